from typing import Any

from django.http import HttpRequest

from projects.admin.access import InProjectAdmin


class ReadOnlyAdmin(InProjectAdmin):
    """Rows that only workers write, each shown on a page of its own design."""

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False
