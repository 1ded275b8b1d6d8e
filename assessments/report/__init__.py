"""Draws stored results as pages. Nothing here calculates, or needs the database."""
