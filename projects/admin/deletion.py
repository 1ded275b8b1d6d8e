"""Deleting in the dashboard. The confirmation counts all that goes, however much was chosen."""

import hashlib
from collections.abc import Iterable
from typing import Any

from django.contrib import admin, messages
from django.contrib.admin.actions import delete_selected as django_action
from django.db import transaction
from django.db.models import Count, QuerySet
from django.http import HttpRequest
from django.template.response import TemplateResponse

from projects.admin.lists import ForgivingAdmin
from projects.wording import t

NAMED = 20
OTHER_ROWS = "The list has changed since you were asked, so nothing was deleted. Check it again."


class CountedDeletion(ForgivingAdmin):
    """Django would list, and ask permission for, each of thousands of results."""

    delete_confirmation_template: Any = "admin/delete.html"
    delete_selected_confirmation_template: Any = "admin/delete.html"
    actions: Any = ("delete_selected",)
    deleted_with_it: dict[str, str] = {}  # the path to each kind of row that goes too, by its title
    deletion_note = ""

    def not_theirs_to_delete(self, request: HttpRequest, rows: QuerySet[Any]) -> QuerySet[Any]:
        return rows.none()

    def reasons_to_keep(self, rows: QuerySet[Any]) -> Iterable[str]:
        """Why they cannot be deleted, whoever asks."""
        return ()

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> tuple[Any, ...]:
        keys = objs.order_by().values("pk") if isinstance(objs, QuerySet) else [obj.pk for obj in objs]
        rows = self.model._default_manager.filter(pk__in=keys)
        total = rows.count()
        counts = {str(self.opts.verbose_name_plural): total}
        for title, path in self.deleted_with_it.items():
            counts[t(title)] = rows.aggregate(count=Count(path))["count"]
        summary = {
            "names": [str(row) for row in rows[:NAMED]],
            "unnamed": max(total - NAMED, 0),
            "note": t(self.deletion_note),
        }
        refused = {str(row) for row in self.not_theirs_to_delete(request, rows)[:NAMED]}
        return summary, counts, refused, list(self.reasons_to_keep(rows))

    @admin.action(permissions=["delete"], description=django_action.short_description)  # type: ignore[attr-defined]
    @transaction.atomic
    def delete_selected(self, request: HttpRequest, queryset: QuerySet[Any]) -> TemplateResponse | None:
        """A form cannot carry thousands of ids, so it repeats the request, with a hash of what that chose."""
        chosen = _hash_of(queryset)
        if request.POST.get("chosen", chosen) != chosen:
            messages.warning(request, t(OTHER_ROWS))
            return None
        confirmation: Any = django_action(self, request, queryset)
        if confirmation is None:
            return None
        confirmation.context_data |= {
            "deleted_objects": confirmation.context_data["deletable_objects"][0],
            "chosen": chosen,
            "ticked": request.POST.getlist(admin.helpers.ACTION_CHECKBOX_NAME),
        }
        page: TemplateResponse = confirmation
        return page

    def delete_queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> None:
        for row in queryset:
            self.delete_model(request, row)  # which, unlike the queryset's, takes locks and leaves a trail


def _hash_of(rows: QuerySet[Any]) -> str:
    keys = rows.order_by("pk").values_list("pk", flat=True)
    return hashlib.sha256(" ".join(map(str, keys)).encode()).hexdigest()
