"""Carbon sheet for a beam: the strengths that it changes, its anchorage, and its design."""
