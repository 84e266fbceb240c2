"""What comes in from outside: checks and errors, quantities as people type them, and files."""
