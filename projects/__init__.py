"""Projects, their buildings and members, and who may see them."""
