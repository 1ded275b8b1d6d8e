"""The dashboard's pages for projects, members and users. Importing them registers them."""

from projects.admin import members, motions, projects, tokens, users

__all__ = ["members", "motions", "projects", "tokens", "users"]
