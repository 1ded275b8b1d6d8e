"""A beam's retrofit as plain data. A sheet that does not hold is never offered as a design."""

from typing import Any

from mechanics.equations import Record
from mechanics.retrofit import beam_design
from mechanics.retrofit.anchorage import BOLT_CLASSES
from mechanics.retrofit.beam_design import Scheme
from mechanics.retrofit.beam_strength import SeismicBeam
from mechanics.units import kn, rounded

KEYS = (
    *("plies", "ply_mm", "verdict", "capacity_to_demand", "anchorage", "qsu_kn", "qbu_kn", "qsp_kn"),
    *("plate_thickness_mm", "plate_height_mm", "plate_yield_mpa"),
    *("bolt_size", "bolt_yield_mpa", "bolt_pitch_mm", "embedment_mm"),
)
STRENGTH_KEYS = {"shear": "qsu_kn", "bond": "qbu_kn", "separation": "qsp_kn"}
ANCHORED = {"side_anchor": "side anchors", "side_through": "through-bolts", "closed": "a closed wrap"}
LIMITS = {
    "shear": "shear strength",
    "bond": "bond of the bottom bars",
    "separation": "separation from the slab",
    "plate_stress": "the plate's strength",
    "bolt_shear": "the bolts' shear strength",
    "bolt_bearing": "bearing under the bolts",
    "bolt_pitch": "the bolt pitch",
    "plate_height": "the plate's height",
    "room_for_plate": "the room for the plate",
    "embedment": "the embedment",
    "room_for_anchors": "the room for the anchors",
}


def without_sheet(status: str, reason: str, verdict: str | None = None) -> dict[str, Any]:
    return {"status": status, "reason": reason, **dict.fromkeys(KEYS), "verdict": verdict}


def with_sheet(
    beam: SeismicBeam, as_built_shear: float, other_fault: str | None, record: Record
) -> dict[str, Any]:
    """`other_fault` is what else keeps the beam from passing, which no sheet here mends."""
    tried = beam_design.choose(beam, as_built_shear)
    scheme = max(tried, key=lambda scheme: (scheme.holds, scheme.weakest.ratio))
    obstacles = " ".join(_obstacle(other) for other in tried if not other.holds and _differs(other, tried))
    given = beam.values.fields.cfrp_plies is not None
    if not given and not scheme.holds:
        reason = f"No sheet makes flexure come first. {obstacles} The section must be enlarged."
        return without_sheet("not_possible", reason) | {
            "checks": [check.as_data() for check in scheme.checks]
        }
    if not given and other_fault:
        return without_sheet("not_possible", f"Sheet alone does not show the beam to be safe. {other_fault}")

    plies, ply, kind = scheme.sheet
    what = f"{plies} {'ply' if plies == 1 else 'plies'} of {ply:g} mm with {ANCHORED[kind]}"
    outcome = "flexure comes first" if scheme.holds else "not enough"
    quantities = beam_design.write_down(beam, scheme, as_built_shear, record)
    strengths = [check for check in scheme.checks if check.name in STRENGTH_KEYS]
    result = without_sheet(
        "checked" if given else "designed",
        " ".join(filter(None, [f"{what}: {outcome}.", obstacles, other_fault])),
        "pass" if scheme.holds and not other_fault else "fail",
    )
    result |= {
        "plies": plies,
        "ply_mm": ply,
        "anchorage": kind,
        "checks": [check.as_data() for check in scheme.checks],
    }
    result |= {STRENGTH_KEYS[check.name]: kn(check.provided) for check in strengths}
    result["capacity_to_demand"] = rounded(
        min(c.ratio for c in (strengths if scheme.holds else scheme.checks))
    )
    if fixing := scheme.fixing:
        result |= dict(zip(KEYS[-7:], fixing, strict=True)) | {
            "bolt_class": BOLT_CLASSES.get(fixing.bolt_yield)
        }
    return result | {
        key: value if isinstance(value, int) else rounded(value) for key, value in quantities.items()
    }


def _differs(scheme: Scheme, tried: list[Scheme]) -> bool:
    """Through-bolts need no mention of their own when the same strength stops them as stops side anchors."""
    same = (
        scheme is not tried[0] and scheme.weakest == tried[0].weakest and scheme.weakest.name in STRENGTH_KEYS
    )
    return not (same and scheme.sheet.anchorage == "side_through")


def _obstacle(scheme: Scheme) -> str:
    check, kind = scheme.weakest, scheme.sheet.anchorage
    how = "side anchoring" if kind != "closed" and check.name in STRENGTH_KEYS else ANCHORED[kind]
    return f"With {how}, {LIMITS[check.name]} gives {check.shortfall()}."
