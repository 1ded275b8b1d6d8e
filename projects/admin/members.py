from typing import Any

from django import forms
from django.contrib import admin
from unfold.widgets import UnfoldAdminSelectWidget, UnfoldAdminTextareaWidget, UnfoldAdminTextInputWidget

from mechanics.errors import InvalidInput
from mechanics.members import KINDS
from mechanics.members.fields import Spec
from projects.admin.access import InProjectAdmin, VisibleChoices
from projects.models import Member, Pier


class NumberField(forms.Field):
    """Hands what was typed to the member's own rules, so that the errors are the API's."""

    def to_python(self, value: Any) -> float | str | None:
        try:
            return float(value) if value else None
        except ValueError:
            return str(value)

    def prepare_value(self, value: Any) -> Any:
        return int(value) if isinstance(value, float) and value.is_integer() else value


def _form_field(name: str, spec: Spec) -> forms.Field:
    label = f"{spec.label} ({spec.unit})" if spec.unit else spec.label
    options: dict[str, Any] = {"label": label, "help_text": spec.hint, "required": False}
    if spec.bounds:
        return NumberField(widget=UnfoldAdminTextInputWidget({"inputmode": "decimal"}), **options)
    if spec.choices:
        choices = [(choice, choice.replace("_", " ")) for choice in ("", *spec.choices)]
        return forms.CharField(widget=UnfoldAdminSelectWidget(choices=choices), **options)
    widget = UnfoldAdminTextareaWidget({"rows": 2}) if name == "notes" else UnfoldAdminTextInputWidget()
    return forms.CharField(widget=widget, **options)


class MemberForm(forms.ModelForm[Member]):
    def clean(self) -> dict[str, Any] | None:
        super().clean()
        model = type(self.instance)
        try:
            self.cleaned_data |= model.checked(
                {name: self.cleaned_data.get(name) for name in model.own_fields()}
            )
        except InvalidInput as error:
            for problem in error.problems:
                self.add_error(problem.field, problem.explanation())
        return self.cleaned_data


def _form(model: type[Member]) -> type:
    specs = KINDS[model.kind].specs()
    fields = {name: _form_field(name, specs[name]) for name in model.own_fields()}
    return type(f"{model.__name__}Form", (MemberForm,), fields)


class MemberAdmin(InProjectAdmin):
    list_filter = (("building__project", VisibleChoices), ("building", VisibleChoices))
    list_select_related = ("building__project",)
    search_fields = ("name", "building__name")
    compressed_fields = False
    save_as = True

    @admin.display(ordering="building__project__name")
    def project(self, member: Member) -> str:
        return member.building.project.name


@admin.register(Pier)
class PierAdmin(MemberAdmin):
    form = _form(Pier)
    list_display = ("name", "building", "project", "section", "height", "axial_load")
    fieldsets = (
        (None, {"fields": (("building", "name", "shape"), "notes")}),
        (
            "Geometry",
            {
                "fields": (
                    ("width_mm", "depth_mm", "diameter_mm"),
                    ("height_mm", "fixity", "shear_span_mm"),
                )
            },
        ),
        ("Concrete and load", {"fields": (("fc_mpa", "cover_mm", "axial_load_kn"),)}),
        (
            "Main bars",
            {
                "fields": (
                    ("bar_diameter_mm", "bar_size", "corner_bar_diameter_mm"),
                    ("bars_per_end_face", "bars_per_side_between", "bar_count"),
                    ("fy_mpa", "bar_grade", "fu_mpa"),
                )
            },
        ),
        (
            "Hoops (leave empty for none)",
            {
                "fields": (
                    ("hoop_diameter_mm", "hoop_size", "hoop_spacing_mm"),
                    ("fyt_mpa", "hoop_grade", "hoop_type"),
                    ("hoop_legs", "hoop_legs_across"),
                )
            },
        ),
    )

    @admin.display(description="Section (mm)")
    def section(self, pier: Pier) -> str:
        return f"Ø {pier.diameter_mm:g}" if pier.diameter_mm else f"{pier.width_mm:g} × {pier.depth_mm:g}"

    @admin.display(description="Height (mm)", ordering="height_mm")
    def height(self, pier: Pier) -> str:
        return f"{pier.height_mm:,g}"

    @admin.display(description="Axial load (kN)", ordering="axial_load_kn")
    def axial_load(self, pier: Pier) -> str:
        return f"{pier.axial_load_kn:,g}"
