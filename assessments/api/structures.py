from typing import Any

from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework.generics import GenericAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from assessments import runs
from assessments.api.result_schema import serializer_of
from assessments.models import Assessment
from mechanics.results.layout.structure import StructureResult


class StructuresView(GenericAPIView):  # type: ignore[type-arg]
    filter_backends = ()

    @extend_schema(responses=serializer_of(StructureResult)(many=True))
    def get(self, request: Request, assessment_id: Any) -> Response:
        """Each structure's verdict, governing member and totals, worst first."""
        job = get_object_or_404(Assessment.objects.visible_to(request.user), pk=assessment_id)
        return self.get_paginated_response(self.paginate_queryset(runs.structures(job)))
