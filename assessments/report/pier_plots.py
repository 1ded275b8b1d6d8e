"""The two plots of a pier's sheet."""

from typing import Any

from assessments.report.plot import AMBER, GREY, RED, Line, Mark, Pair, draw

POINTS = (("first_yield", "First yield", "circle"), ("nominal", "Nominal moment", "square"))
ULTIMATE = ("ultimate", "Flexural ultimate", "diamond")


def _curve(result: dict[str, Any], x: str, y: str) -> list[Pair]:
    return list(zip(result["curves"][x], result["curves"][y], strict=True))


def _marks(result: dict[str, Any], x: str, y: str) -> list[Mark]:
    flexure, last = result["flexure"], result["flexure"]["ultimate"]["curvature_per_m"]
    return [
        Mark(label, (flexure[key][x], flexure[key][y]), shape)
        for key, label, shape in (*POINTS, ULTIMATE)
        if flexure[key]["curvature_per_m"] <= last
    ]


def moment_curvature(result: dict[str, Any]) -> str:
    flexure, keys = result["flexure"], ("curvature_per_m", "moment_knm")
    corner = flexure["yield_curvature_per_m"], max(flexure[key]["moment_knm"] for key, _, _ in POINTS)
    lines = [
        Line("Section analysis", _curve(result, *keys)),
        Line("To idealised yield", [(0, 0), corner, (corner[0], 0)], GREY, "3 2", 0.8),
    ]
    return draw("Moment-curvature", "Curvature (1/m)", "Moment (kN·m)", lines, _marks(result, *keys))


def envelope(result: dict[str, Any]) -> str:
    keys = ("displacement_mm", "force_kn")
    force, strength = _curve(result, *keys), _curve(result, "displacement_mm", "shear_strength_kn")
    method, marks = result["deciding_method"], _marks(result, *keys)
    lines = [Line("Envelope", force)]
    if crossing := result["methods"][method]["crossing"]:
        point = crossing["displacement_mm"], crossing["force_kn"]
        cut = force.index(point)
        lines = [
            Line("Envelope", force[: cut + 1]),
            Line("Envelope, had shear held", force[cut:], dashes="4 2", width=1),
        ]
        marks.append(Mark("Crossing: shear failure", point, "cross", RED))
    delta_y, top = result["yield_displacement_mm"], max(y for _, y in force + strength)
    lines += [
        Line(f"Shear strength ({method})", strength, RED),
        Line("Envelope less P-delta", _curve(result, "displacement_mm", "net_force_kn"), AMBER, "1 1.5", 1),
        Line("Idealised yield", [(delta_y, 0), (delta_y, top)], GREY, "3 2", 0.8),
    ]
    return draw("Envelope and shear strength", "Displacement (mm)", "Lateral force (kN)", lines, marks)
