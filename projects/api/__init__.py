"""The REST routes of projects, and the parsing and error shape that every route shares."""
