"""Reading members from files. Nothing here needs Django."""
