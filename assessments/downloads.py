"""PDFs as responses, for the API and the dashboard. The caller has checked access."""

import io
from typing import IO

from django.http import FileResponse
from django.utils.text import slugify

from assessments.jobs.reports import heading
from assessments.models import Report, Result
from assessments.report import document


def _pdf(file: IO[bytes], title: str) -> FileResponse:
    return FileResponse(file, as_attachment=True, filename=f"{slugify(title, allow_unicode=True)[:80]}.pdf")


def report(stored: Report) -> FileResponse:
    return _pdf(stored.file.open("rb"), f"report {stored.assessment.project_name}")


def sheet(result: Result) -> FileResponse:
    return _pdf(io.BytesIO(document.sheet(heading(result.assessment), result.whole())), f"sheet {result}")
