"""A lesson as a lecture: its pieces, the screens that they fill, and the steps that show them."""
