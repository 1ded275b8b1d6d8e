"""The REST routes of assessments, checks and methods."""
