from typing import Any

from django.contrib import admin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from projects.admin import member_groups
from projects.admin.access import InProjectAdmin, VisibleChoices
from projects.admin.member_form import form_for
from projects.admin.tag_filter import ByTag
from projects.language import label
from projects.models import Beam, Member, Pier
from projects.wording import t_lazy

RESULTS_STAY = "Results that are already stored stay with their assessments."


def _load(value: float | None) -> str:
    return "–" if value is None else f"{value:,g}"


class MemberAdmin(InProjectAdmin):
    list_filter = (("building__project", VisibleChoices), ("building", VisibleChoices), ByTag)
    list_select_related = ("building__project",)
    search_fields = ("name", "building__name", "tags")
    change_form_template = "admin/member.html"
    save_as = True
    deletion_note = RESULTS_STAY

    def render_change_form(self, request: HttpRequest, context: dict[str, Any], **options: Any) -> Any:
        """A viewer gets the fields too, to try a change that they cannot save."""
        member, kind = options["obj"], self.model.kind
        may_save = self.has_change_permission(request, member)
        form = context["adminform"].form if may_save else form_for(self.model)(instance=member)
        context |= {"kind": kind, "may_save": may_save, "groups": list(member_groups.of(form, kind))}
        return super().render_change_form(request, context, **options)

    def response_post_save_change(self, request: HttpRequest, obj: Member) -> HttpResponse:
        return redirect("admin:projects_project_change", obj.building.project_id)

    response_post_save_add = response_post_save_change

    @admin.display(description=t_lazy("Project"), ordering="building__project__name")
    def project(self, member: Member) -> str:
        return member.building.project.name


@admin.register(Pier)
class PierAdmin(MemberAdmin):
    form = form_for(Pier)
    list_display = ("name", "building", "project", "section", "height", "deck_load", "axial_load")
    fields = ("building", *Pier.own_fields())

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
    form = form_for(Beam)
    list_display = ("name", "building", "project", "section", "bars")
    fields = ("building", *Beam.own_fields())

    @admin.display(description=t_lazy("Section (mm)"))
    def section(self, beam: Beam) -> str:
        return f"{beam.width_mm:g} × {beam.depth_mm or beam.effective_depth_mm:g}"

    @admin.display(description=t_lazy("Bar material"))
    def bars(self, beam: Beam) -> Any:
        return t_lazy(label(beam.bar_material or "steel"))
