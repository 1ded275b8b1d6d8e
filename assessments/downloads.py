"""A job's files as responses, in the job's language. The caller has checked access."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from django.http import FileResponse, Http404
from django.utils import translation

from assessments.jobs.reports import heading
from assessments.models import Assessment, Report, Result
from assessments.report import document, workbook
from assessments.report.heading import DETAILS, Signed
from projects.downloads import attachment


def volume_asked(job: Assessment, query: Mapping[str, Any]) -> int:
    asked = query.get("volume", "0")
    if asked not in map(str, range(job.volumes + 1)):
        raise Http404
    return int(asked)


def report(stored: Report) -> FileResponse:
    """The stored file never changes. Signatures are set on its sign-off page as it is sent."""
    job = stored.assessment
    name = f"{f'volume {stored.volume}' if stored.volume else 'report'} {job.project_name}"
    if not (signatures := list(job.signatures.all())):
        return attachment(stored.file.open("rb"), name, "pdf")
    names = {signature.stage: Signed(signature.name, signature.signed_at) for signature in signatures}
    version = job.results.all()[0].summary["version"]
    with stored.file.open("rb") as file:
        return attachment(
            document.signed(file.read(), heading(job), names, signatures[0].input_hash, version), name, "pdf"
        )


def sheet(result: Result, query: Mapping[str, Any]) -> FileResponse:
    if (detail := query.get("detail", result.assessment.detail)) not in DETAILS:
        raise Http404
    pdf = document.sheet(replace(heading(result.assessment), detail=detail), result.whole())
    return attachment(pdf, f"sheet {result}", "pdf")


def results(job: Assessment) -> FileResponse:
    with translation.override(job.language):
        content = workbook.results(lambda: job.results.values_list("summary", flat=True).iterator())
    return attachment(content, f"results {job.project_name}", "xlsx")
