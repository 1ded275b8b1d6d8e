"""The routes that store nothing."""

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.generics import GenericAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

import mechanics
from assessments import pace
from assessments.api.serializers import AnyMember, FindingsSerializer, Methods
from mechanics.options import PIER_METHODS

OPTIONS = ("prices", "history", "motions", "fragility", "damping", "verdict_only")
METHOD = OpenApiParameter("deciding_method", enum=PIER_METHODS, description="For a pier; jsce by default.")


class CheckView(APIView):
    throttle_classes = (pace.Checks,)

    @extend_schema(request=AnyMember, responses=FindingsSerializer, parameters=[METHOD])
    def post(self, request: Request) -> Response:
        """Assess one member at once, with any options beside its fields. Nothing is stored.

        A body with `members` is a structure. It gets a StructureResult, with their results under `members`.
        """
        fields, method = dict(request.data), request.query_params.get(METHOD.name, "jsce")
        options = {name: value for name in OPTIONS if (value := fields.pop(name, None)) is not None}
        if "members" not in fields:
            pace.wait_for_turn(request, pace.weight_of(options))
            return Response(mechanics.assess(fields, deciding_method=method, **options))
        pace.wait_for_turn(request, pace.weight_of_a_structure(fields["members"], options))
        return Response(mechanics.assess_structure(fields, deciding_method=method, **options))


class MethodsView(GenericAPIView):  # type: ignore[type-arg]
    filter_backends = ()

    @extend_schema(responses=Methods)
    def get(self, request: Request) -> Response:
        """Each method's source, range, evidence and measured accuracy."""
        return self.get_paginated_response(self.paginate_queryset(mechanics.methods()))
