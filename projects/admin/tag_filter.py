from typing import Any

from django.contrib import admin
from django.contrib.admin.options import IncorrectLookupParameters
from django.db.models import QuerySet
from django.http import HttpRequest

from mechanics.errors import InvalidInput
from projects import tags
from projects.wording import t_lazy

MOST_READ, MOST_VALUES = 5000, 60


class ByTag(admin.SimpleListFilter):
    """Offers the tags that sort members into groups, as a route does and a latitude does not."""

    title, parameter_name = t_lazy("Tag"), "tag"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        rows = model_admin.get_queryset(request).filter(tags__isnull=False)
        values: dict[str, set[str]] = {}
        for found in rows.order_by().values_list("tags", flat=True).distinct()[:MOST_READ]:
            for name, text in found.items():
                values.setdefault(name, set()).add(text)
        offered = {name: sorted(texts) for name, texts in values.items() if len(texts) <= MOST_VALUES}
        return [(f"{name}={text}", f"{name}: {text}") for name in offered for text in offered[name]]

    def has_output(self) -> bool:
        return super().has_output() or bool(self.value())

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        try:
            return tags.having(queryset, filter(None, request.GET.getlist("tag")))
        except InvalidInput as error:
            raise IncorrectLookupParameters(error) from None
