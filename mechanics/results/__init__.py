"""Findings as plain data. `layout` declares every key, and the other modules fill them in."""
