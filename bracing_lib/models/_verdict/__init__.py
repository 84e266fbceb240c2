"""One verdict on a hall: its load cases, the forces by each model, and a row for each check."""
