"""Single members: a bar, a purlin, a stay and a bowed chord."""
