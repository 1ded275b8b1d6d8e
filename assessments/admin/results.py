from collections.abc import Iterator
from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import FileResponse, HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.urls import URLPattern, path

from assessments import downloads
from assessments.admin.pages import ReadOnlyAdmin
from assessments.models import LIKELIEST_FIRST, Result
from assessments.report import sheet, words
from projects.admin.access import VisibleChoices
from projects.admin.tag_filter import ByTag
from projects.wording import t_lazy


class ByKey(admin.AllValuesFieldListFilter):
    """Offers the stored keys in words."""

    def choices(self, changelist: Any) -> Iterator[Any]:
        everything, *keys = super().choices(changelist)
        name = words.mode if self.field_path == "failure_mode" else words.label
        yield from (everything, *(choice | {"display": name(str(choice["display"]))} for choice in keys))


@admin.register(Result)
class ResultAdmin(ReadOnlyAdmin):
    list_display = (
        "name",
        "building",
        "outcome",
        "mode",
        "ratio",
        "history",
        "probability",
        "retrofit",
        "assessment",
    )
    list_filter = (
        ("standing", ByKey),
        ("kind", ByKey),
        ("failure_mode", ByKey),
        ("assessment", VisibleChoices),
        ByTag,
    )
    list_select_related = ("assessment",)
    search_fields = ("name", "building", "tags")

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        return super().get_queryset(request).defer("packed")

    def get_urls(self) -> list[URLPattern]:
        view = self.admin_site.admin_view(self.sheet_view)
        return [path("<object_id>/sheet.pdf", view, name="result_sheet"), *super().get_urls()]

    def change_view(self, request: HttpRequest, object_id: str, *_: Any, **__: Any) -> HttpResponse:
        row = self.get_object(request, object_id)
        return self.page(request, "admin/result.html", str(row), original=row, **sheet.context(row.whole()))

    def sheet_view(self, request: HttpRequest, object_id: str) -> FileResponse:
        return downloads.sheet(self.get_object(request, object_id))

    @admin.display(description=t_lazy("Verdict"), ordering="tier")
    def outcome(self, row: Result) -> str:
        return render_to_string("report/verdict.html", {"result": row.summary})

    @admin.display(description=t_lazy("Failure mode"), ordering="failure_mode")
    def mode(self, row: Result) -> str:
        return words.mode(row.failure_mode)

    @admin.display(description=t_lazy("Capacity / demand"), ordering="margin")
    def ratio(self, row: Result) -> str:
        return words.capacity_to_demand(row.summary)

    @admin.display(description=t_lazy("Time history"))
    def history(self, row: Result) -> str:
        return words.history(row.summary)

    @admin.display(description=t_lazy("Probability of failure"), ordering=LIKELIEST_FIRST)
    def probability(self, row: Result) -> str:
        return words.risk(row.summary)

    @admin.display(description=t_lazy("Retrofit"))
    def retrofit(self, row: Result) -> str:
        return words.retrofit(row.summary)
