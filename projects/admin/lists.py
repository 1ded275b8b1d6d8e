from typing import Any

from django.contrib import messages
from django.contrib.admin.helpers import ACTION_CHECKBOX_NAME
from django.contrib.admin.options import IncorrectLookupParameters
from django.core.exceptions import FieldError, ValidationError
from django.db import DataError, NotSupportedError, ProgrammingError
from django.db.models import QuerySet
from django.http import HttpRequest
from unfold.admin import ModelAdmin

from projects.wording import t

# What the fields and the databases raise for a value that they cannot compare.
UNUSABLE = (ValueError, TypeError, OverflowError, LookupError, ValidationError, FieldError)
UNUSABLE_IN_SQL = (DataError, NotSupportedError, ProgrammingError)


class ForgivingAdmin(ModelAdmin):
    """A list whose address has a filter that cannot be used is shown without it, and says so."""

    def lookup_allowed(self, lookup: str, value: str, request: HttpRequest) -> bool:
        """A pattern could be malformed, or take for ever."""
        return not lookup.endswith("regex") and bool(super().lookup_allowed(lookup, value, request))

    def get_changelist_instance(self, request: HttpRequest) -> Any:
        try:
            return super().get_changelist_instance(request)
        except (IncorrectLookupParameters, *UNUSABLE, *UNUSABLE_IN_SQL) as error:
            messages.warning(request, t("That filter cannot be used, so the whole list is shown."))
            raise IncorrectLookupParameters(error) from error

    def response_action(self, request: HttpRequest, queryset: QuerySet[Any]) -> Any:
        try:
            queryset.filter(pk__in=request.POST.getlist(ACTION_CHECKBOX_NAME)).exists()
        except (*UNUSABLE, *UNUSABLE_IN_SQL):
            messages.warning(request, t("That selection cannot be used, so nothing was done."))
            return None
        return super().response_action(request, queryset)
