"""Brings records into a project: all of them or none. One replaces another of its name."""

from collections.abc import Sequence
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction

from mechanics.earthquakes import ground
from projects.files import motions
from projects.models import Motion, Project


def add(
    project: Project,
    uploads: "Sequence[UploadedFile[Any]]",
    motion_unit: str | None = None,
    component: str | None = None,
    scale: float | None = None,
) -> list[Motion]:
    """Raises InvalidInput."""
    files: Any = [(upload.name or "", upload) for upload in uploads]
    scaled = {"scale": 1.0 if scale is None else scale}
    found = motions.read(files, motion_unit or None, component or None, scaled["scale"])
    with transaction.atomic():
        project.locked()  # one upload at a time
        rows = [
            project.motions.update_or_create(name=one.name, defaults=Motion.columns(one) | scaled)[0]
            for one in found
        ]
        ground.check_amount(list(project.motions.values_list("sample_count", flat=True)))
    return rows
