from typing import Any

from django.db.models import QuerySet
from django.http import FileResponse
from django.shortcuts import get_object_or_404
from django_filters import rest_framework as filters
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import mixins, viewsets
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.throttling import BaseThrottle

from assessments import downloads, pace
from assessments.api.assessments import PDF
from assessments.api.rendering import QuickJSON
from assessments.api.serializers import ResultSerializer, WholeResultSerializer
from assessments.models import ORDERINGS, VERDICTS, Assessment, Result
from assessments.ranking import NO_FRAGILITY, RANKINGS
from assessments.report.heading import DETAILS
from projects.api.requests import Pages
from projects.api.views import TagFilters

DETAIL = OpenApiParameter("detail", enum=DETAILS, description="By default, that of the job's report.")


class ResultFilters(TagFilters):
    building = filters.CharFilter(help_text="The building's name at submission.")
    member = filters.UUIDFilter(field_name="member_id")
    kind = filters.CharFilter()
    verdict = filters.ChoiceFilter(choices=[(verdict, verdict) for verdict in VERDICTS])
    failure_mode = filters.CharFilter()
    rank_by = filters.ChoiceFilter(
        choices=[(name, name) for name in RANKINGS],
        method="ranked",
        help_text="By `verdict` and then ratio, unless this is given. By `spectrum_factor`, as the screens "
        "and the report are. By `probability` of failure, those with no fragility come last.",
    )

    def ranked(self, rows: QuerySet[Result], name: str, value: str) -> QuerySet[Result]:
        return rows.order_by(*ORDERINGS[value])


class ResultPages(Pages):
    """A page also says if the order that was asked for could not be applied."""

    def paginate_queryset(self, queryset: Any, request: Request, view: Any = None) -> list[Any] | None:
        by_probability = request.query_params.get("rank_by") == "probability"
        self.is_unranked = (
            by_probability and not queryset.filter(probability_of_failure__isnull=False).exists()
        )
        return super().paginate_queryset(queryset, request, view)

    def get_paginated_response(self, data: Any) -> Response:
        response = super().get_paginated_response(data)
        if self.is_unranked:
            response.data["warnings"] = [NO_FRAGILITY]
        return response

    def get_paginated_response_schema(self, schema: Any) -> Any:
        page = super().get_paginated_response_schema(schema)
        page["properties"]["warnings"] = {"type": "array", "items": {"type": "string"}}
        return page


class ResultViewSet(mixins.ListModelMixin, mixins.RetrieveModelMixin, viewsets.GenericViewSet[Result]):
    """A job's results, worst first. They can be read while it runs."""

    queryset = Result.objects.none()
    filterset_class = ResultFilters
    pagination_class = ResultPages
    renderer_classes = (QuickJSON,)

    def get_queryset(self) -> QuerySet[Result]:
        job = get_object_or_404(
            Assessment.objects.visible_to(self.request.user), pk=self.kwargs["assessment_id"]
        )
        results = job.results.order_by(*ORDERINGS["verdict"])
        return results.defer("packed") if self.action == "list" else results

    def get_throttles(self) -> list[BaseThrottle]:
        return [pace.Sheets()] if self.action == "sheet" else []

    def get_serializer_class(self) -> type[ResultSerializer]:
        return ResultSerializer if self.action == "list" else WholeResultSerializer

    @extend_schema(responses=PDF, parameters=[DETAIL])
    def sheet(self, request: Request, **_: Any) -> FileResponse:
        """This member's sheet as a PDF of its own."""
        return downloads.sheet(self.get_object(), request.query_params)
