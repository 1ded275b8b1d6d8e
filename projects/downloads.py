"""Files as responses, for the API and the dashboard. The caller has checked access."""

import io
from typing import IO, Any

from django.http import FileResponse
from django.utils.text import slugify

from mechanics.members.spectra import SITE
from projects.files import writer
from projects.models import MEMBER_MODELS, Project


def attachment(content: bytes | IO[bytes], title: str, suffix: str) -> FileResponse:
    file = io.BytesIO(content) if isinstance(content, bytes) else content
    name, media_type = (
        slugify(title, allow_unicode=True)[:80],
        writer.MEDIA_TYPE if suffix == "xlsx" else None,
    )
    return FileResponse(file, as_attachment=True, filename=f"{name}.{suffix}", content_type=media_type)


def template(code: str) -> FileResponse:
    return attachment(writer.template(code), "pierwise template", "xlsx")


def members(project: Project, code: str) -> FileResponse:
    rows: dict[str, Any] = {
        model.kind: map(
            model.given, model.objects.filter(building__project=project).select_related("building").iterator()
        )
        for model in MEMBER_MODELS
    }
    rows["building"] = project.buildings.values("name", "notes", *SITE)
    return attachment(writer.members(rows, code), f"members {project.name}", "xlsx")
