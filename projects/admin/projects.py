from collections.abc import Iterable
from typing import Any

from django import forms
from django.contrib import admin
from django.contrib.auth.models import User
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from unfold.admin import TabularInline
from unfold.forms import PaginationInlineFormSet
from unfold.widgets import UnfoldAdminTextareaWidget, UnfoldAdminTextInputWidget

from mechanics.errors import Problem
from mechanics.members.spectra import SITE, site_problems
from projects.access import Role
from projects.admin.access import InProjectAdmin, VisibleChoices
from projects.admin.as_opened import AsOpenedForm
from projects.admin.form_fields import form_field
from projects.admin.spreadsheets import SpreadsheetPages
from projects.files.headers import SPECS
from projects.models import Building, Membership, Project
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
                    self.add_error(field, cause(Problem(str(error), field, value, spec.allowed)))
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


class MembershipForm(forms.ModelForm[Membership]):
    # Typed, not picked from a list, which would show every user's name to every owner.
    user = forms.ModelChoiceField(
        User.objects.filter(is_active=True),
        label=t_lazy("User"),
        to_field_name="username",
        widget=UnfoldAdminTextInputWidget,
        error_messages={"invalid_choice": t_lazy("There is no user of that name.")},
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk:
            self.initial["user"] = self.instance.user.username


class Memberships(PaginationInlineFormSet):
    def clean(self) -> None:
        super().clean()
        kept = [form.cleaned_data for form in self.forms if not form.cleaned_data.get("DELETE")]
        if not any(self.errors) and not any(row.get("role") == Role.OWNER for row in kept):
            raise forms.ValidationError(t("A project needs an owner."))


class MembershipInline(TabularInline):
    model = Membership
    form = MembershipForm
    formset = Memberships
    extra = 0
    hide_title = True
    verbose_name = t_lazy("person")
    verbose_name_plural = t_lazy("who has access")

    def has_view_permission(self, request: HttpRequest, obj: Project | None = None) -> bool:
        return True  # to whoever sees the project

    def has_change_permission(self, request: HttpRequest, obj: Project | None = None) -> bool:
        return obj is not None and obj.allows(request.user)

    has_add_permission = has_delete_permission = has_change_permission


@admin.register(Project)
class ProjectAdmin(SpreadsheetPages):
    form = NamedForm
    fields = ("name", "notes")
    list_display = ("name", "building_count", "created_at")
    search_fields = ("name",)
    change_form_outer_before_template = "admin/project_actions.html"
    deleted_with_it = ", with all its structures, members, assessments and reports"

    def get_queryset(self, request: HttpRequest) -> Any:
        return (
            super().get_queryset(request).annotate(building_count=Count("buildings")).order_by("-created_at")
        )

    def get_inlines(self, request: HttpRequest, obj: Project | None) -> list[type]:
        return [MembershipInline] if obj else []

    @admin.display(description=t_lazy("Structures"), ordering="building_count")
    def building_count(self, project: Any) -> int:
        return int(project.building_count)

    def render_change_form(self, request: HttpRequest, context: dict[str, Any], **options: Any) -> Any:
        if project := options["obj"]:
            context |= {"title": project.name, "subtitle": None}
            context["may_edit"] = project.allows(request.user, Role.EDITOR)
            context["links"] = [
                (t(title), icon, f"{reverse(f'admin:{page}')}?{key}={project.pk}")
                for title, icon, page, key in LINKS
            ]
        return super().render_change_form(request, context, **options)

    def signed_with(self, obj: Project) -> Iterable[object]:
        return obj.assessments.filter(signatures__isnull=False).distinct()

    def response_add(self, request: HttpRequest, obj: Project, *others: Any, **named: Any) -> HttpResponse:
        if "_save" in request.POST and "_popup" not in request.POST:
            return redirect("admin:project_upload", obj.pk)
        response: HttpResponse = super().response_add(request, obj, *others, **named)
        return response

    def save_model(self, request: HttpRequest, obj: Project, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        if not change:
            obj.give_to(request.user)


@admin.register(Building)
class BuildingAdmin(InProjectAdmin):
    form = BuildingForm
    fields = ("project", "name", "notes", *SITE)
    list_display = ("name", "project", "created_at")
    list_filter = (("project", VisibleChoices),)
    search_fields = ("name",)
    deleted_with_it = ", with all its members"

    def get_form(self, request: HttpRequest, obj: Building | None = None, **options: Any) -> Any:
        form = super().get_form(request, obj, **options)
        if obj and "project" in form.base_fields:
            form.base_fields["project"].disabled = True  # unlike a read-only field, it still counts as unique
        return form
