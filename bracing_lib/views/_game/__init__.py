"""The game "Brace this hall": its levels, its rules, and how a notebook and the book show it."""
