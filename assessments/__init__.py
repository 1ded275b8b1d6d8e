"""Jobs, their results and their reports."""
