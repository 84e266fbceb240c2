"""The 3D view: its data in Python, and its painter in JavaScript. It knows no widget."""
