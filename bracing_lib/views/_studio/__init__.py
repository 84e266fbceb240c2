"""The design studio: one description of its form, and the answers to what a front end may ask."""
