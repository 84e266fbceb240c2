"""What is drawn: chords, bracings, walls, trusses and halls. It knows no widget."""
