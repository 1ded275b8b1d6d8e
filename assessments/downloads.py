"""A job's files as responses, in the job's language. The caller has checked access."""

from django.http import FileResponse
from django.utils import translation

from assessments.jobs.reports import heading
from assessments.models import Assessment, Report, Result
from assessments.report import document, workbook
from projects.downloads import attachment


def report(stored: Report) -> FileResponse:
    return attachment(stored.file.open("rb"), f"report {stored.assessment.project_name}", "pdf")


def sheet(result: Result) -> FileResponse:
    return attachment(document.sheet(heading(result.assessment), result.whole()), f"sheet {result}", "pdf")


def results(job: Assessment) -> FileResponse:
    with translation.override(job.language):
        content = workbook.results(lambda: job.results.values_list("summary", flat=True).iterator())
    return attachment(content, f"results {job.project_name}", "xlsx")
