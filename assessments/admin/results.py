from collections.abc import Iterator
from typing import Any

from django.contrib import admin, messages
from django.db.models import F, OuterRef, QuerySet, Subquery
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.template.loader import render_to_string
from django.urls import URLPattern, path

from assessments import downloads, latest, pace
from assessments.admin import what_if
from assessments.admin.pages import ReadOnlyAdmin
from assessments.models import LIKELIEST_FIRST, Assessment, Result, Status
from assessments.ranking import NO_FRAGILITY
from assessments.report import calculation, sheet, time_history, typeset, words
from projects.admin.access import VisibleChoices
from projects.admin.tag_filter import ByTag
from projects.models import Beam, Pier, Project
from projects.wording import t, t_lazy


class ByKey(admin.AllValuesFieldListFilter):
    """Offers the stored keys in words."""

    def choices(self, changelist: Any) -> Iterator[Any]:
        everything, *keys = super().choices(changelist)
        name = words.mode if self.field_path == "failure_mode" else words.label
        yield from (everything, *(choice | {"display": name(str(choice["display"]))} for choice in keys))


class ByRun(admin.SimpleListFilter):
    """Unless a run is asked for, only the latest of each project is listed."""

    title = t_lazy("Run")
    parameter_name = "runs"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [("all", t("All runs"))]

    def choices(self, changelist: Any) -> Iterator[Any]:
        usual, *others = super().choices(changelist)
        yield from ({**usual, "display": t("Latest run")}, *others)

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        if self.value() or {"assessment__id__exact", "member_id"} & request.GET.keys():
            return queryset
        runs = Assessment.objects.filter(project=OuterRef("pk"), status=Status.SUCCEEDED).values("pk")
        projects = Project.objects.visible_to(request.user).annotate(run=Subquery(runs[:1]))
        return queryset.filter(assessment__in=[run for run in projects.values_list("run", flat=True) if run])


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
        "factor",
        "retrofit",
        "in_retrofit",
        "assessment",
    )
    list_filter = (
        ByRun,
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

    def get_changelist_instance(self, request: HttpRequest) -> Any:
        listed = super().get_changelist_instance(request)
        sorted_by = [
            listed.list_display[column]
            for column in listed.get_ordering_field_columns()
            if column < len(listed.list_display)
        ]
        if "probability" in sorted_by and not listed.queryset.exclude(probability_of_failure=None).exists():
            messages.warning(request, t(NO_FRAGILITY))
        return listed

    def get_urls(self) -> list[URLPattern]:
        view = self.admin_site.admin_view
        return [
            path("what-if/pier/", view(what_if.view), {"model": Pier}, name="what_if_pier"),
            path("what-if/beam/", view(what_if.view), {"model": Beam}, name="what_if_beam"),
            path("<object_id>/sheet.pdf", view(self.sheet_view), name="result_sheet"),
            *super().get_urls(),
        ]

    def change_view(self, request: HttpRequest, object_id: str, *_: Any, **__: Any) -> HttpResponse:
        row = self.get_object(request, object_id)
        result, member = row.in_full(), latest.member_of(row)
        return self.page(
            request,
            "admin/result.html",
            str(row),
            original=row,
            member=member,
            is_stale=member and latest.differs(member, result),
            blocks=calculation.of(
                result,
                "all" if row.assessment.detail == "all" else "full",
                typeset.MATHML,
                with_histories=False,
            ),
            histories=list(time_history.of(result)),
            **sheet.context(result),
        )

    def sheet_view(self, request: HttpRequest, object_id: str) -> HttpResponseBase:
        return pace.refusal(pace.Sheets, request) or downloads.sheet(
            self.get_object(request, object_id), request.GET
        )

    @admin.display(description=t_lazy("Verdict"), ordering="tier")
    def outcome(self, row: Result) -> str:
        return render_to_string("report/verdict.html", {"result": row.in_brief})

    @admin.display(description=t_lazy("Failure mode"), ordering="failure_mode")
    def mode(self, row: Result) -> str:
        return words.mode(row.failure_mode)

    @admin.display(description=t_lazy("Capacity / demand"), ordering="margin")
    def ratio(self, row: Result) -> str:
        return words.capacity_to_demand(row.in_brief)

    @admin.display(description=t_lazy("Spectrum factor"), ordering=F("spectrum_factor").asc(nulls_last=True))
    def factor(self, row: Result) -> str:
        return words.ratio(row.spectrum_factor)

    @admin.display(description=t_lazy("Time history"))
    def history(self, row: Result) -> str:
        return words.history(row.in_brief)

    @admin.display(description=t_lazy("Probability of failure"), ordering=LIKELIEST_FIRST)
    def probability(self, row: Result) -> str:
        return words.risk(row.in_brief)

    @admin.display(description=t_lazy("Retrofit"))
    def retrofit(self, row: Result) -> str:
        return words.retrofit(row.in_brief)

    @admin.display(description=t_lazy("With the retrofit"))
    def in_retrofit(self, row: Result) -> str:
        return render_to_string("admin/in_retrofit.html", {"result": row.in_brief})
