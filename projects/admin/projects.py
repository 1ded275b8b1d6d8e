import uuid
from collections.abc import Iterable
from typing import Any

from django.contrib import admin, messages
from django.db import IntegrityError
from django.db.models import Count, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.crypto import salted_hmac
from unfold.widgets import UnfoldAdminTextareaWidget

from mechanics.errors import Problem
from mechanics.members.spectra import SITE, site_problems, site_warnings
from mechanics.phrase import phrase_of
from projects.access import SIGNED, Role
from projects.admin import sharing
from projects.admin.access import InProjectAdmin, VisibleChoices
from projects.admin.as_opened import AsOpenedForm
from projects.admin.form_fields import form_field
from projects.admin.members import RESULTS_STAY
from projects.admin.spreadsheets import SpreadsheetPages
from projects.files.headers import SPECS
from projects.models import Building, Project
from projects.wording import cause, t, t_lazy

LINKS = (
    ("Assessments", "fact_check", "assessments_assessment_changelist", "project__id__exact"),
    ("Structures", "domain", "projects_building_changelist", "project__id__exact"),
    ("Piers", "view_column", "projects_pier_changelist", "building__project__id__exact"),
    ("Beams", "view_stream", "projects_beam_changelist", "building__project__id__exact"),
    ("Records", "earthquake", "projects_motion_changelist", "project__id__exact"),
)


class NamedForm(AsOpenedForm):
    class Meta:
        widgets = {"notes": UnfoldAdminTextareaWidget({"rows": 3})}

    def clean(self) -> dict[str, Any] | None:
        for field, spec in SPECS["building"].items():
            if (value := self.cleaned_data.get(field)) not in (None, ""):
                try:
                    self.cleaned_data[field] = spec.check(value)
                except ValueError as error:
                    self.add_error(field, cause(Problem(phrase_of(error), field, value, spec.allowed)))
        return super().clean()


class ProjectForm(NamedForm):
    def clean(self) -> dict[str, Any] | None:
        if sharing.has_changed_since(self.data, self.instance):
            self.add_error(None, t(sharing.SHARED_SINCE))
        return super().clean()


class BuildingForm(NamedForm):
    spectrum = form_field("spectrum", SITE["spectrum"])
    zone = form_field("zone", SITE["zone"])
    zone_factor = form_field("zone_factor", SITE["zone_factor"])
    ground_acceleration_g = form_field("ground_acceleration_g", SITE["ground_acceleration_g"])
    sds_g = form_field("sds_g", SITE["sds_g"])
    sd1_g = form_field("sd1_g", SITE["sd1_g"])
    performance = form_field("performance", SITE["performance"])
    demand_method = form_field("demand_method", SITE["demand_method"])

    def clean(self) -> dict[str, Any] | None:
        super().clean()
        for problem in site_problems(self.cleaned_data):
            self.add_error(problem.field, cause(problem))
        return self.cleaned_data


@admin.register(Project)
class ProjectAdmin(SpreadsheetPages):
    form = ProjectForm
    fields = ("name", "notes")
    list_display = ("name", "building_count", "created_at")
    search_fields = ("name",)
    change_form_outer_before_template = "admin/project_actions.html"
    deleted_with_it = {
        "Structures": "buildings",
        "Piers": "buildings__piers",
        "Beams": "buildings__beams",
        "Records": "motions",
        "Assessments": "assessments",
        "Results": "assessments__results",
        "Reports": "assessments__reports",
    }
    deletion_note = (
        "A project's history goes from the dashboard with it. "
        "Only an administrator can still read it, through the API."
    )

    def get_queryset(self, request: HttpRequest) -> Any:
        return (
            super().get_queryset(request).annotate(building_count=Count("buildings")).order_by("-created_at")
        )

    def get_inlines(self, request: HttpRequest, obj: Project | None) -> list[type]:
        return [sharing.MembershipInline] if obj else []

    def get_formset_kwargs(
        self, request: HttpRequest, obj: Project, inline: Any, prefix: str
    ) -> dict[str, Any]:
        """Roles that changed while the page stood open are shown as they are, and not as it sent them."""
        options: dict[str, Any] = super().get_formset_kwargs(request, obj, inline, prefix)
        if request.method == "POST":
            obj.locked()  # as the API does before it shares
            if sharing.has_changed_since(request.POST, obj):
                options |= {"data": None, "files": None}
        return options

    def add_view(self, request: HttpRequest, *others: Any, **named: Any) -> HttpResponse:
        """A form that is sent twice makes one project, as both requests give it the same id."""
        try:
            response: HttpResponse = super().add_view(request, *others, **named)
        except IntegrityError:
            made = self.get_queryset(request).filter(pk=_new_id(request)).first()
            if made is None:
                raise
            return self.response_add(request, made)
        return response

    @admin.display(description=t_lazy("Structures"), ordering="building_count")
    def building_count(self, project: Any) -> int:
        return int(project.building_count)

    def render_change_form(self, request: HttpRequest, context: dict[str, Any], **options: Any) -> Any:
        if project := options["obj"]:
            context |= {"title": project.name, "subtitle": None}
            context["sharing_as_opened"] = sharing.state(project)
            context["sharing_faults"] = [
                fault for table in context["inline_admin_formsets"] for fault in table.formset.faults()
            ]
            context["may_edit"] = project.allows(request.user, Role.EDITOR)
            context["links"] = [
                (t(title), icon, f"{reverse(f'admin:{page}')}?{key}={project.pk}")
                for title, icon, page, key in LINKS
            ]
        else:
            context["form_key"] = uuid.uuid4()
        return super().render_change_form(request, context, **options)

    def reasons_to_keep(self, rows: QuerySet[Any]) -> Iterable[str]:
        for project in rows:
            for job in project.assessments.filter(signatures__isnull=False).distinct():
                yield f"{job}: {t(SIGNED)}"

    def response_add(self, request: HttpRequest, obj: Project, *others: Any, **named: Any) -> HttpResponse:
        if "_save" in request.POST and "_popup" not in request.POST:
            return redirect("admin:project_upload", obj.pk)
        response: HttpResponse = super().response_add(request, obj, *others, **named)
        return response

    def save_model(self, request: HttpRequest, obj: Project, form: Any, change: bool) -> None:
        if not change:
            obj.pk = _new_id(request)
        super().save_model(request, obj, form, change)
        if not change:
            obj.give_to(request.user)


def _new_id(request: HttpRequest) -> uuid.UUID:
    """The same for each sending of one form, with one name, by one user."""
    if not request.POST.get("form_key"):
        return uuid.uuid4()
    sent = [request.user.pk, request.POST["form_key"], request.POST.get("name")]
    return uuid.UUID(bytes=salted_hmac("new project", ascii(sent)).digest()[:16], version=4)


@admin.register(Building)
class BuildingAdmin(InProjectAdmin):
    form = BuildingForm
    fields = ("project", "name", "notes", *SITE)
    list_display = ("name", "project", "created_at")
    list_filter = (("project", VisibleChoices),)
    search_fields = ("name",)
    change_form_outer_before_template = "admin/site_warnings.html"
    deleted_with_it = {"Piers": "piers", "Beams": "beams"}
    deletion_note = RESULTS_STAY

    def render_change_form(self, request: HttpRequest, context: dict[str, Any], **options: Any) -> Any:
        if options["obj"] and request.method == "GET":
            context["site_warnings"] = site_warnings(options["obj"].site())
        return super().render_change_form(request, context, **options)

    def save_model(self, request: HttpRequest, obj: Building, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        if "_continue" not in request.POST:  # or the page that follows says it
            for warning in site_warnings(obj.site()):
                messages.warning(request, f"{obj}: {t(warning)}")

    def get_form(self, request: HttpRequest, obj: Building | None = None, **options: Any) -> Any:
        form = super().get_form(request, obj, **options)
        if obj and "project" in form.base_fields:
            form.base_fields["project"].disabled = True  # unlike a read-only field, it still counts as unique
        return form
