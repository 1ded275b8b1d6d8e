from collections.abc import Callable
from typing import Any

from django.db import transaction
from django.db.models import Prefetch
from django.http.response import HttpResponseBase
from django_filters import rest_framework as filters
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import exceptions, mixins
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse

from assessments import downloads, latest, runs, signing
from assessments.api.serializers import (
    AssessmentSerializer,
    SinceSerializer,
    StageSerializer,
    SubmissionSerializer,
)
from assessments.jobs import store, submission
from assessments.models import Assessment, Status, UsedMotion
from assessments.report.heading import STAGES
from mechanics.errors import InvalidInput, Problem
from mechanics.phrase import Phrase
from projects.access import Role
from projects.api.access import InProjectViewSet, VisibleFilter, require
from projects.api.errors import Conflict
from projects.api.schema import ErrorSerializer
from projects.api.spreadsheets import XLSX
from projects.models import Project

KEY = OpenApiParameter(
    "Idempotency-Key", location="header", description="Sending the same key again gives the same job."
)
VOLUME = OpenApiParameter("volume", int, description="A volume of sheets, from 1 to the job's `volumes`.")
STAGE = OpenApiParameter("stage", enum=list(STAGES), required=True)
PDF = {(200, "application/pdf"): OpenApiTypes.BINARY}


class Unprocessable(exceptions.APIException):
    status_code = 422


class Unavailable(exceptions.APIException):
    status_code = 503


class AssessmentFilters(filters.FilterSet):
    project = VisibleFilter(Project, "project")
    status = filters.ChoiceFilter(choices=Status.choices)


def _idempotency_key(request: Request) -> str:
    key = request.headers.get(KEY.name, "")
    if len(key) > 200 or not key.isprintable():
        raise InvalidInput(
            [Problem(Phrase("bad_key", "Not a usable key."), KEY.name, key, "up to 200 printable characters")]
        )
    return key


def _stage(given: Any) -> str:
    asked = StageSerializer(data=given)
    asked.is_valid(raise_exception=True)
    return str(asked.validated_data["stage"])


class AssessmentViewSet(
    InProjectViewSet, mixins.ListModelMixin, mixins.RetrieveModelMixin, mixins.DestroyModelMixin
):
    """Jobs, newest first. A job whose members fail their checks has still succeeded."""

    queryset = Assessment.objects.prefetch_related(
        "reports", "signatures", Prefetch("motions", UsedMotion.objects.defer("samples"))
    )
    serializer_class = AssessmentSerializer
    filterset_class = AssessmentFilters

    @extend_schema(request=SubmissionSerializer, responses={202: AssessmentSerializer}, parameters=[KEY])
    def create(self, request: Request) -> Response:
        """Assess a project's members as they are now."""
        asked = SubmissionSerializer(data=request.data, context={"request": request})
        asked.is_valid(raise_exception=True)
        try:
            job = submission.submit(user=request.user, key=_idempotency_key(request), **asked.validated_data)
        except submission.KeyReused:
            raise Unprocessable({KEY.name: "This key was first sent with a different body."}) from None
        except submission.TooMany as error:
            raise exceptions.Throttled(error.wait, str(error)) from None
        location = reverse("assessment-detail", [job.pk], request=request)
        return Response(self.get_serializer(job).data, status=202, headers={"Location": location})

    def retrieve(self, request: Request, *_: Any, **__: Any) -> Response:
        """Once every member has its result, the job has its `run_hash`."""
        job = self.get_object()
        runs.sealed(job)
        return Response(self.get_serializer(job).data)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def cancel(self, request: Request, pk: Any) -> Response:
        """Stop a queued or running job. Results that are already stored are kept."""
        return self._change(submission.cancel, 200)

    @extend_schema(request=None, responses={202: AssessmentSerializer})
    @action(detail=True, methods=["post"])
    def retry(self, request: Request, pk: Any) -> Response:
        """Finish a cancelled or failed job, with its members as they were submitted."""
        return self._change(submission.retry, 202)

    @extend_schema(request=StageSerializer, responses=AssessmentSerializer)
    @action(detail=True, methods=["post"])
    def sign(self, request: Request, pk: Any) -> Response:
        """Mark the job as prepared by you, or as checked if another user prepared it."""
        return self._change(lambda job: signing.sign(job, request.user, _stage(request.data)), 200)

    @extend_schema(parameters=[STAGE], responses={200: AssessmentSerializer})
    @sign.mapping.delete
    def withdraw(self, request: Request, pk: Any) -> Response:
        """Withdraw your signature. An owner may withdraw anyone's."""
        asked = request.query_params.dict()
        return self._change(lambda job: signing.withdraw(job, request.user, _stage(asked)), 200)

    @extend_schema(responses=SinceSerializer)
    @action(detail=True)
    def changes(self, request: Request, pk: Any) -> Response:
        """Which of the project's members were changed, removed or added since the job was submitted."""
        return Response(
            {kind: sorted(keys) for kind, keys in latest.since(self.get_object())._asdict().items()}
        )

    @extend_schema(responses={**PDF, 202: AssessmentSerializer, 503: ErrorSerializer}, parameters=[VOLUME])
    def report(self, request: Request, pk: Any) -> HttpResponseBase:
        """The stored report, or 202 with Retry-After while it is being made."""
        job = self.get_object()
        volume = downloads.volume_asked(job, request.query_params)
        try:
            report = store.ready(job, volume)
            return downloads.report(report) if report else self._not_ready(job, volume)
        except store.Unavailable as error:
            raise Unavailable(str(error)) from None

    @extend_schema(responses={**XLSX, 202: AssessmentSerializer})
    def workbook(self, request: Request, pk: Any) -> HttpResponseBase:
        """The results as a workbook, or 202 with Retry-After until every member has one."""
        job = self.get_object()
        return downloads.results(job) if job.done == job.total else self._not_ready(job)

    def perform_destroy(self, instance: Assessment) -> None:
        require(instance, self.request.user, Role.OWNER)
        with transaction.atomic():
            instance.locked().delete()

    def _not_ready(self, job: Assessment, volume: int = 0) -> Response:
        if job.is_busy or (volume and job.done == job.total):
            return Response(self.get_serializer(job).data, status=202, headers={"Retry-After": "2"})
        raise Conflict(job.error or "The job was cancelled before it was complete. Retry it to finish it.")

    def _change(self, change: Callable[[Assessment], None], status: int) -> Response:
        try:
            change(self.get_object())
        except submission.WrongState as error:
            raise Conflict(str(error)) from None
        return Response(self.get_serializer(self.get_object()).data, status=status)
