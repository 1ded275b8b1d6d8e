"""The dashboard's pages for a project's recorded ground motions."""

from typing import Any

from django import forms
from django.contrib import admin, messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from unfold.widgets import UnfoldAdminDecimalFieldWidget, UnfoldAdminSelectWidget

from mechanics.earthquakes.ground import MOST_MOTIONS
from mechanics.earthquakes.records import COMPONENTS, UNITS
from mechanics.errors import InvalidInput
from projects import motions
from projects.access import Role
from projects.admin.access import InProjectAdmin, VisibleChoices
from projects.importing import LARGEST_UPLOAD
from projects.models import Motion, Project
from projects.wording import cause, t, t_lazy


def _choice(label: str, choices: tuple[str, ...], hint: str) -> forms.ChoiceField:
    return forms.ChoiceField(
        label=t_lazy(label),
        choices=[(choice, choice) for choice in ("", *choices)],
        required=False,
        widget=UnfoldAdminSelectWidget,
        help_text=t_lazy(hint),
    )


class MotionUploadForm(forms.Form):
    """The files come beside it, and `motions` checks them."""

    project = forms.ModelChoiceField(
        Project.objects.none(), label=t_lazy("Project"), widget=UnfoldAdminSelectWidget
    )
    motion_unit = _choice("Unit", tuple(UNITS), "For files that name none.")
    component = _choice("Component", COMPONENTS, "For JMA files, which hold three.")
    scale = forms.FloatField(
        label=t_lazy("Scale"),
        initial=1,
        required=False,
        widget=UnfoldAdminDecimalFieldWidget({"step": "any"}),
    )


@admin.register(Motion)
class MotionAdmin(InProjectAdmin):
    list_display = fields = ("name", "project", "step_s", "sample_count", "pga_cm_s2", "created_at")
    list_filter = (("project", VisibleChoices),)
    list_select_related = ("project",)
    search_fields = ("name",)
    deletion_note = "Assessments that used a record keep their own copy of it."

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        return super().get_queryset(request).defer("samples")

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def add_view(self, request: HttpRequest, *_: Any, **__: Any) -> HttpResponse:
        form = MotionUploadForm(
            request.POST if request.method == "POST" else None, initial=request.GET.dict()
        )
        field: Any = form.fields["project"]
        field.queryset = Project.objects.visible_to(request.user, Role.EDITOR)
        faults = []
        if form.is_valid():
            try:
                added = motions.add(uploads=request.FILES.getlist("file"), **form.cleaned_data)
            except InvalidInput as error:
                faults = [(problem.member, cause(problem)) for problem in error.problems]
            else:
                messages.success(request, t(f"Records saved: {len(added)}."))
                return redirect(
                    f"{reverse('admin:projects_motion_changelist')}?project__id__exact={added[0].project_id}"
                )
        return self.page(
            request,
            "admin/upload_motions.html",
            t("Upload records"),
            form=form,
            faults=faults,
            most_files=MOST_MOTIONS,
            most_bytes=LARGEST_UPLOAD,
            too_much=t(f"Choose at most {MOST_MOTIONS} files, with {LARGEST_UPLOAD // 2**20} MB in all."),
        )
