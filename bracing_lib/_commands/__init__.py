"""What `bracing` runs, and what only its commands need."""
