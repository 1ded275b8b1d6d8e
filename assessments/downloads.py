"""A job's files as responses, in the job's language. The caller has checked access."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from django.http import FileResponse, Http404
from django.utils import timezone, translation

from assessments.jobs import store
from assessments.jobs.reports import heading
from assessments.models import Assessment, Report, Result, in_brief
from assessments.report import document, workbook
from assessments.report.heading import DETAILS, Signed
from projects.downloads import attachment


def volume_asked(job: Assessment, query: Mapping[str, Any]) -> int:
    asked = query.get("volume", "0")
    if asked not in map(str, range(job.volumes + 1)):
        raise Http404
    return int(asked)


def _file_name(what: str, job: Assessment) -> str:
    """The time and the start of its id tell one run's files from another's."""
    submitted = timezone.localtime(job.created_at)
    return f"{what} {job.project_name[:24]} {job.name[:16]} {submitted:%Y%m%d-%H%M} {job.pk.hex[:4]}"


def report(stored: Report) -> FileResponse:
    """The stored file never changes. Signatures are set on its sign-off page as it is sent.

    Raises store.Unavailable.
    """
    job = stored.assessment
    what = f"volume {stored.volume}" if stored.volume else "report"
    signatures = {
        one.stage: Signed(one.name, one.signed_at, covers_the_run=bool(one.run_hash))
        for one in job.signatures.all()
    }
    if not signatures:
        return attachment(store.opened(stored), _file_name(what, job), "pdf")
    own, version = heading(job), job.results.all()[0].summary["version"]
    assert own.hashes  # a job is signed only once it is complete
    with store.opened(stored) as file:
        pdf = document.signed(file.read(), own, signatures, own.hashes, version)
    return attachment(pdf, _file_name(f"signed {what}", job), "pdf")


def sheet(result: Result, query: Mapping[str, Any]) -> FileResponse:
    if (detail := query.get("detail", result.assessment.detail)) not in DETAILS:
        raise Http404
    pdf = document.sheet(replace(heading(result.assessment), detail=detail), result.in_full())
    return attachment(pdf, f"sheet {result}", "pdf")


def results(job: Assessment) -> FileResponse:
    with translation.override(job.language):
        content = workbook.results(lambda: in_brief(job.results.all()), heading(job))
    return attachment(content, _file_name("results", job), "xlsx")
