"""The 3D view: its data in Python, and its painter in scene.js. It knows no widget."""
