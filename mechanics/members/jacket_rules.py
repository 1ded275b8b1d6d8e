"""Which of a jacket's fields go together."""

from collections.abc import Iterator

from mechanics.errors import Problem
from mechanics.members import bars
from mechanics.members.pier import Pier
from mechanics.members.presence import Presence

SIZES = (
    "jacket_form",
    "jacket_thickness_mm",
    "jacket_bar_size",
    "jacket_bar_spacing_mm",
    "jacket_anchored_fraction",
    "jacket_hoop_size",
    "jacket_hoop_spacing_mm",
    "jacket_tie_spacing_mm",
)
LEAST_CONCRETE = 50  # mm of a jacket's thickness, beside its bars and hoops
THICKNESS = {"concrete": (100, 2000), "steel": (3, 50)}
FORMS = {"circular": ("round",), "hollow_circular": ("round",), "rectangular": ("flat", "elliptical")}


def combination_problems(fields: Presence) -> Iterator[Problem]:
    jacket = fields.given.get("jacket")
    if any(map(fields.has, SIZES)):
        yield from fields.needs(["jacket"], "say whether the jacket is of concrete or steel")
    if jacket == "concrete":
        yield from fields.refuses(["jacket_form"], "a concrete jacket")
    if jacket == "steel":
        yield from fields.refuses(["jacket_hoop_size", "jacket_hoop_spacing_mm"], "a steel jacket")
    if fields.given.get("axial_plies") and fields.given.get("cfrp_plies") == 0:
        yield Problem("Sheet along the axis needs a wrap over it.", "cfrp_plies", 0, "at least 1")


def value_problems(pier: Pier) -> Iterator[Problem]:
    if pier.jacket and pier.jacket_thickness_mm:
        thinnest, thickest = THICKNESS[pier.jacket]
        if not thinnest <= pier.jacket_thickness_mm <= thickest:
            yield pier.problem("jacket_thickness_mm", "Out of range.", f"{thinnest} to {thickest} mm")
        elif pier.jacket == "concrete":
            steel = sum(
                bars.diameter_of(size) for size in (pier.jacket_bar_size, pier.jacket_hoop_size) if size
            )
            if pier.jacket_thickness_mm < steel + LEAST_CONCRETE:
                yield pier.problem(
                    "jacket_thickness_mm",
                    "The cover, hoops and bars do not fit in the wall.",
                    f"at least {steel + LEAST_CONCRETE:g} mm",
                )
    forms = FORMS.get(pier.shape, ("flat",))
    if pier.jacket_form and pier.jacket_form not in forms:
        yield pier.problem("jacket_form", f"Does not apply to the shape {pier.shape}.", " or ".join(forms))
    if 0 < (pier.jacket_tie_spacing_mm or 0) < 200:
        yield pier.problem("jacket_tie_spacing_mm", "Out of range.", "at least 200 mm")
