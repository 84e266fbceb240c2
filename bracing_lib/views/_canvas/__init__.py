"""Lines, labels, charts, colours and pages. It knows no structure."""
