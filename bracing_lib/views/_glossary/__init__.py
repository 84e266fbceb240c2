"""The glossary: its terms and symbols, and the hall whose parts can be tapped."""
