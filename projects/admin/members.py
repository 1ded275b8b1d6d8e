from typing import Any

from django import forms
from django.contrib import admin

from mechanics.errors import InvalidInput
from mechanics.members import KINDS
from projects.admin.access import InProjectAdmin, VisibleChoices
from projects.admin.form_fields import form_field
from projects.admin.tag_filter import ByTag
from projects.language import label
from projects.models import Beam, Member, Pier
from projects.wording import cause, t_lazy


class MemberForm(forms.ModelForm[Member]):
    def clean(self) -> dict[str, Any] | None:
        super().clean()
        model, building = type(self.instance), self.cleaned_data.get("building")
        try:
            fields = {name: self.cleaned_data.get(name) for name in model.own_fields()}
            self.cleaned_data |= model.checked(fields, building)
            if building:
                self.instance.check_room_in(building)
        except InvalidInput as error:
            for problem in error.problems:
                self.add_error(problem.field, cause(problem))
        return self.cleaned_data


def _form(model: type[Member]) -> type:
    specs = KINDS[model.kind].specs()
    fields = {name: form_field(name, specs[name]) for name in model.own_fields()}
    return type(f"{model.__name__}Form", (MemberForm,), fields)


def _group(title: str | None, *rows: str) -> tuple[Any, dict[str, Any]]:
    return title and t_lazy(title), {"fields": [tuple(row.split()) for row in rows]}


def _load(value: float | None) -> str:
    return "–" if value is None else f"{value:,g}"


class MemberAdmin(InProjectAdmin):
    list_filter = (("building__project", VisibleChoices), ("building", VisibleChoices), ByTag)
    list_select_related = ("building__project",)
    search_fields = ("name", "building__name", "tags")
    compressed_fields = False
    save_as = True

    @admin.display(description=t_lazy("Project"), ordering="building__project__name")
    def project(self, member: Member) -> str:
        return member.building.project.name


@admin.register(Pier)
class PierAdmin(MemberAdmin):
    form = _form(Pier)
    list_display = ("name", "building", "project", "section", "height", "deck_load", "axial_load")
    fieldsets = (
        _group(None, "building name shape", "notes tags", "import_warnings"),
        _group("Geometry", "width_mm depth_mm diameter_mm wall_mm", "height_mm fixity shear_span_mm"),
        _group("Concrete and load", "fc_mpa cover_mm deck_load_kn axial_load_kn"),
        _group(
            "Main bars",
            "bar_diameter_mm bar_size corner_bar_diameter_mm",
            "bars_per_end_face bars_per_side_between bar_count",
            "side_bar_diameter_mm side_bar_size bar_surface",
            "fy_mpa bar_grade fu_mpa",
            "bar_rows row_spacing_mm inner_row_fraction",
        ),
        _group(
            "Hoops (leave empty for none)",
            "hoop_diameter_mm hoop_size hoop_spacing_mm",
            "fyt_mpa hoop_grade hoop_type",
            "hoop_legs hoop_legs_across",
        ),
        _group(
            "Defects (optional)",
            "cutoff_height_mm cutoff_fraction lap_length_mm",
            "hoop_closure upper_hoop_spacing_mm upper_hoop_height_mm",
            "bar_loss_percent hoop_loss_percent",
        ),
        _group(
            "Earthquake demand (optional)",
            "spectrum zone zone_factor performance",
            "ground_acceleration_g sds_g sd1_g",
            "deck_weight_kn seismic_weight_kn ductility_demand",
        ),
        _group(
            "Foundation and bearings (optional)",
            "base_sway_kn_per_m base_rotation_knm_per_rad footing_depth_mm bearing_stiffness_kn_per_m",
        ),
        _group(
            "The other direction (optional)",
            "directions height_across_mm fixity_across deck_weight_across_kn",
            "base_sway_across_kn_per_m base_rotation_across_knm_per_rad footing_depth_across_mm "
            "bearing_stiffness_across_kn_per_m",
        ),
        _group("Limits on a retrofit", "largest_jacket_mm footing_moment_knm"),
        _group(
            "Sheet to check (leave empty to have it designed)",
            "cfrp_plies cfrp_ply_mm cfrp_modulus_mpa cfrp_strength_mpa",
            "axial_plies axial_ply_mm",
        ),
        _group(
            "Jacket to check (leave empty to have it designed)",
            "jacket jacket_form jacket_thickness_mm jacket_gap_mm",
            "jacket_bar_size jacket_bar_spacing_mm jacket_anchored_fraction",
            "jacket_hoop_size jacket_hoop_spacing_mm jacket_tie_spacing_mm",
            "jacket_fc_mpa jacket_fy_mpa jacket_fyt_mpa jacket_plate_yield_mpa",
        ),
    )

    @admin.display(description=t_lazy("Section (mm)"))
    def section(self, pier: Pier) -> str:
        return f"Ø {pier.diameter_mm:g}" if pier.diameter_mm else f"{pier.width_mm:g} × {pier.depth_mm:g}"

    @admin.display(description=t_lazy("Height (mm)"), ordering="height_mm")
    def height(self, pier: Pier) -> str:
        return f"{pier.height_mm:,g}"

    @admin.display(description=t_lazy("Axial load (kN)"), ordering="axial_load_kn")
    def axial_load(self, pier: Pier) -> str:
        return _load(pier.axial_load_kn)

    @admin.display(description=t_lazy("Deck load (kN)"), ordering="deck_load_kn")
    def deck_load(self, pier: Pier) -> str:
        return _load(pier.deck_load_kn)


@admin.register(Beam)
class BeamAdmin(MemberAdmin):
    form = _form(Beam)
    list_display = ("name", "building", "project", "section", "bars")
    fieldsets = (
        _group(None, "building name", "notes tags", "import_warnings"),
        _group(
            "Section",
            "width_mm depth_mm effective_depth_mm",
            "flange_width_mm slab_thickness_mm",
            "fc_mpa concrete_modulus_mpa",
        ),
        _group("Seismic check", "clear_span_mm gravity_shear_kn hinge_rotation"),
        _group(
            "Shear check", "shear_span_mm bearing_length_mm shear_demand_kn", "tension_face direct_support"
        ),
        _group("Axial load", "axial_load_kn flexural_capacity_knm"),
        _group(
            "Bars (a count with a size, or an area)",
            "bottom_bar_count bottom_bar_size bottom_bar_diameter_mm bottom_bar_area_mm2",
            "top_bar_count top_bar_size top_bar_diameter_mm top_bar_area_mm2",
            "bar_material fy_mpa bar_grade bar_modulus_mpa",
            "slab_bar_area_mm2 slab_fy_mpa bar_side_distance_mm bar_surface",
        ),
        _group(
            "Mixed sizes and second rows (optional)",
            "bottom_other_bar_count bottom_other_bar_size bottom_other_bar_diameter_mm",
            "bottom_inner_bar_count bottom_inner_bar_size bottom_inner_bar_diameter_mm",
            "top_other_bar_count top_other_bar_size top_other_bar_diameter_mm",
            "top_inner_bar_count top_inner_bar_size top_inner_bar_diameter_mm",
            "row_spacing_mm",
        ),
        _group(
            "Stirrups (leave empty for none)",
            "stirrup_size stirrup_legs stirrup_area_mm2 stirrup_spacing_mm",
            "stirrup_material fyt_mpa stirrup_grade stirrup_modulus_mpa",
            "stirrup_strength_mpa stirrup_bend_strength_mpa stirrup_bend_ratio",
        ),
        _group("Defects (optional)", "bar_loss_percent stirrup_loss_percent"),
        _group(
            "Retrofit to check (leave empty to have it designed)",
            "anchorage cfrp_plies cfrp_ply_mm",
            "cfrp_modulus_mpa cfrp_strength_mpa",
            "plate_thickness_mm plate_height_mm plate_yield_mpa",
            "bolt_size bolt_yield_mpa bolt_pitch_mm embedment_mm",
        ),
    )

    @admin.display(description=t_lazy("Section (mm)"))
    def section(self, beam: Beam) -> str:
        return f"{beam.width_mm:g} × {beam.depth_mm or beam.effective_depth_mm:g}"

    @admin.display(description=t_lazy("Bar material"))
    def bars(self, beam: Beam) -> Any:
        return t_lazy(label(beam.bar_material or "steel"))
