"""Which of a jacket's fields go together."""

from collections.abc import Iterator

from mechanics import causes
from mechanics.errors import Problem
from mechanics.members import bars
from mechanics.members.pier import Pier
from mechanics.members.presence import Presence
from mechanics.phrase import Phrase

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
# The field of each size outside the hinge and cut-off zones, and that of the size within them.
UPPER_SIZES = {
    "cfrp_upper_plies": "cfrp_plies",
    "jacket_upper_thickness_mm": "jacket_thickness_mm",
    "jacket_upper_hoop_spacing_mm": "jacket_hoop_spacing_mm",
}
CUTOFF_ZONE = ("jacket_cutoff_zone_from_mm", "jacket_cutoff_zone_to_mm")
LEAST_CONCRETE = 50  # mm of a jacket's thickness, beside its bars and hoops
THICKNESS = {"concrete": (100, 2000), "steel": (3, 50)}
FORMS = {"circular": ("round",), "hollow_circular": ("round",), "rectangular": ("flat", "elliptical")}


def combination_problems(fields: Presence) -> Iterator[Problem]:
    jacket = fields.given.get("jacket")
    if any(map(fields.has, SIZES)):
        yield from fields.needs(["jacket"], "say whether the jacket is of concrete or steel")
    if jacket == "concrete":
        yield from fields.refuses(["jacket_form", "jacket_upper_thickness_mm"], "a concrete jacket")
    if jacket == "steel":
        yield from fields.refuses(["jacket_hoop_size", "jacket_hoop_spacing_mm"], "a steel jacket")
    if fields.given.get("axial_plies") and fields.given.get("cfrp_plies") == 0:
        yield Problem(
            Phrase("inconsistent", "Sheet along the axis needs a wrap over it."),
            "cfrp_plies",
            0,
            "at least 1",
        )
    for upper, in_hinge in UPPER_SIZES.items():
        if fields.has(upper):
            yield from fields.needs([in_hinge], "an upper size needs that of the hinge zone")
    yield from fields.together(CUTOFF_ZONE, "a cut-off zone needs both of its heights")
    for zone in ("jacket_hinge_zone_mm", *CUTOFF_ZONE):
        if fields.has(zone) and not any(map(fields.has, UPPER_SIZES)):
            allowed = f"with {', '.join(UPPER_SIZES)}"
            yield Problem(
                Phrase("inconsistent", "A zone needs the size outside it."), zone, fields.given[zone], allowed
            )


def _zone_problems(pier: Pier) -> Iterator[Problem]:
    for upper, in_hinge in UPPER_SIZES.items():
        size, full = getattr(pier, upper), getattr(pier, in_hinge)
        is_spacing = upper.endswith("spacing_mm")
        if size is not None and (size < full if is_spacing else size > full):
            allowed = f"at least {full:g} mm" if is_spacing else f"at most {full:g}"
            yield pier.problem(upper, Phrase("inconsistent", "Heavier than in the hinge zone."), allowed)
    thinnest = THICKNESS["steel"][0]
    if 0 < (pier.jacket_upper_thickness_mm or 0) < thinnest:
        yield pier.problem("jacket_upper_thickness_mm", causes.OUT_OF_RANGE, f"at least {thinnest} mm")
    bottom, top = pier.jacket_cutoff_zone_from_mm, pier.jacket_cutoff_zone_to_mm
    if bottom is not None and top is not None and top <= bottom:
        yield pier.problem(
            "jacket_cutoff_zone_to_mm",
            Phrase("inconsistent", "Not above the zone's start."),
            f"more than {bottom:g} mm",
        )


def value_problems(pier: Pier) -> Iterator[Problem]:
    yield from _zone_problems(pier)
    if pier.jacket and pier.jacket_thickness_mm:
        thinnest, thickest = THICKNESS[pier.jacket]
        if not thinnest <= pier.jacket_thickness_mm <= thickest:
            yield pier.problem("jacket_thickness_mm", causes.OUT_OF_RANGE, f"{thinnest} to {thickest} mm")
        elif pier.jacket == "concrete":
            steel = sum(
                bars.diameter_of(size) for size in (pier.jacket_bar_size, pier.jacket_hoop_size) if size
            )
            if pier.jacket_thickness_mm < steel + LEAST_CONCRETE:
                yield pier.problem(
                    "jacket_thickness_mm",
                    causes.WALL_TOO_THIN,
                    f"at least {steel + LEAST_CONCRETE:g} mm",
                )
    forms = FORMS.get(pier.shape, ("flat",))
    if pier.jacket_form and pier.jacket_form not in forms:
        yield pier.problem(
            "jacket_form",
            Phrase("does_not_apply", "Does not apply to the shape {shape:t}.", shape=pier.shape),
            " or ".join(forms),
        )
    if 0 < (pier.jacket_tie_spacing_mm or 0) < 200:
        yield pier.problem("jacket_tie_spacing_mm", causes.OUT_OF_RANGE, "at least 200 mm")
