"""The dashboard's pages for projects, members and users. Importing them registers them."""

from projects.admin import members, projects, users

__all__ = ["members", "projects", "users"]
