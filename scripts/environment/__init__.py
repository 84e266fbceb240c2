"""The work of start.py: place, make, fill and run the environment. Standard library only."""
