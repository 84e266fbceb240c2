"""The book as SCORM packages, and the scripts that keep a student's work on a course site."""
