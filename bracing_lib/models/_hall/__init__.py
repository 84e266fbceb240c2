"""The whole hall: its description, its file, its loads and its checks."""
