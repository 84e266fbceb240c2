"""The design studio: its form, the answers to what its script may ask, and that script."""
