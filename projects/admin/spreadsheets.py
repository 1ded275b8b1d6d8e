"""The dashboard's pages for a project's spreadsheets."""

from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import URLPattern, path
from unfold.widgets import UnfoldAdminFileFieldWidget

from mechanics.errors import InvalidInput
from projects import downloads, importing, wording
from projects.access import Role
from projects.admin import preview
from projects.admin.access import InProjectAdmin
from projects.files.refusals import Refused
from projects.language import LANGUAGES
from projects.wording import t, t_lazy

SHOWN_ROWS = 200


class UploadForm(forms.Form):
    """It only draws the field. `importing` checks the file."""

    file = forms.FileField(
        widget=UnfoldAdminFileFieldWidget(
            {
                "accept": ".csv,.tsv,.txt,.xlsx,.xls,.ods,.json",
                "data-preview": t_lazy("Reading the file…"),
                "data-largest": importing.LARGEST_UPLOAD,
                "data-too-large": t_lazy(importing.TOO_LARGE),
            }
        )
    )


def _language(request: HttpRequest) -> str:
    asked = request.GET.get("language", "")
    return asked if asked in LANGUAGES else wording.current()


class SpreadsheetPages(InProjectAdmin):
    def get_urls(self) -> list[URLPattern]:
        view = self.admin_site.admin_view
        return [
            path(
                "template.xlsx", view(lambda request: downloads.template(_language(request))), name="template"
            ),
            path("<object_id>/upload/", view(self.upload_view), name="project_upload"),
            path("<object_id>/members.xlsx", view(self.export_view), name="project_export"),
            *super().get_urls(),
        ]

    def export_view(self, request: HttpRequest, object_id: str) -> FileResponse:
        return downloads.members(self.get_object(request, object_id), _language(request))

    def upload_view(self, request: HttpRequest, object_id: str) -> HttpResponse:
        """The file is sent once for the preview and again to be saved, so nothing is kept between."""
        project = self.get_object(request, object_id)
        if not project.allows(request.user, Role.EDITOR):
            raise PermissionDenied
        context: dict[str, Any] = {"keep": True}
        if request.method == "POST":
            rules, value_rules = request.POST.getlist("map"), request.POST.getlist("map_value")
            keep = context["keep"] = "replace" not in request.POST
            saving, file = "save" in request.POST, request.FILES.get("file")
            try:
                done = importing.run(
                    project, file, not saving, rules, value_rules, are_carried=True, keep=keep
                )
            except InvalidInput as error:
                context |= _refusal(error)
            else:
                if saving:
                    saved = "Saved: {created} new, {updated} changed, {unchanged} unchanged."
                    messages.success(request, t(saved.format(**done.counts())))
                    return redirect("admin:projects_project_change", project.pk)
                context |= _preview(done)
            context["choices"] = [
                (name, rule.rpartition("=")[0], rule)
                for name in ("map", "map_value")
                for rule in request.POST.getlist(name)
            ]
        return self.page(
            request, "admin/upload.html", t("Upload members"), original=project, form=UploadForm(), **context
        )


def _refusal(error: InvalidInput) -> dict[str, Any]:
    readings = error.columns if isinstance(error, Refused) else []
    return {
        "problems": preview.faults(error.problems[:SHOWN_ROWS], readings),
        "total": len(error.problems),
        "columns": preview.columns(readings),
        "texts": preview.texts(readings),
    }


def _preview(done: importing.Import) -> dict[str, Any]:
    changes = sorted(
        done.changes, key=lambda change: ("updated", "created", "unchanged").index(change.action)
    )
    return {
        "preview": done,
        "tables": preview.values(changes[:SHOWN_ROWS]),
        "removals": preview.removals(changes),
        "kept": sum(bool(change.kept) for change in changes),
        "is_cut": len(changes) > SHOWN_ROWS,
        "columns": preview.columns(done.file.columns),
        "texts": preview.texts(done.file.columns),
    }
