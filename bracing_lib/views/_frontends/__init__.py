"""What a user touches: a notebook's widgets, and the book's scripts."""
