"""A job's files as responses, in the job's language. The caller has checked access."""

from collections.abc import Mapping
from typing import Any

from django.http import FileResponse, Http404
from django.utils import translation

from assessments.jobs.reports import heading
from assessments.models import Assessment, Report, Result
from assessments.report import document, workbook
from projects.downloads import attachment


def volume_asked(job: Assessment, query: Mapping[str, Any]) -> int:
    asked = query.get("volume", "0")
    if asked not in map(str, range(job.volumes + 1)):
        raise Http404
    return int(asked)


def report(stored: Report) -> FileResponse:
    what = f"volume {stored.volume}" if stored.volume else "report"
    return attachment(stored.file.open("rb"), f"{what} {stored.assessment.project_name}", "pdf")


def sheet(result: Result) -> FileResponse:
    return attachment(document.sheet(heading(result.assessment), result.whole()), f"sheet {result}", "pdf")


def results(job: Assessment) -> FileResponse:
    with translation.override(job.language):
        content = workbook.results(lambda: job.results.values_list("summary", flat=True).iterator())
    return attachment(content, f"results {job.project_name}", "xlsx")
