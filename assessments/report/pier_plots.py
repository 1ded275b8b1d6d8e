"""The plots of a pier's sheet."""

from typing import Any

from assessments.report.plot import AMBER, BLUE, GREY, INK, RED, Line, Mark, Pair, draw

POINTS = (("first_yield", "First yield", "circle"), ("nominal", "Nominal moment", "square"))
OTHER_METHODS = (("#7b4fa3", "5 2"), ("#1b7f79", "5 1.5 1 1.5"), ("#6b7280", "2 1.5"), ("#a3683a", "8 2"))
HIGHEST = 2.2  # times the peak force; a strength far above it would flatten the envelope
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


def _strength(curves: dict[str, Any], method: str, ceiling: float) -> list[Pair]:
    """The part of a method's strength that lies under the ceiling."""
    points = zip(curves["displacement_mm"], curves["shear_strength_kn"][method], strict=True)
    return [point for point in points if point[1] <= ceiling]


def _up_to_failure(curves: dict[str, Any], outcome: dict[str, Any]) -> tuple[list[Pair], list[Pair]]:
    """The envelope until the pier fails, and what would follow if shear held."""
    force = list(zip(curves["displacement_mm"], curves["force_kn"], strict=True))
    if not (crossing := outcome["crossing"]):
        return force, []
    cut = force.index((crossing["displacement_mm"], crossing["force_kn"]))
    return force[: cut + 1], force[cut:]


def envelope(result: dict[str, Any]) -> str:
    curves, method = result["curves"], result["deciding_method"]
    reached, beyond = _up_to_failure(curves, result)
    ceiling = max(HIGHEST * max(curves["force_kn"]), *curves["shear_strength_kn"][method])
    lines = [Line("Envelope", reached), Line("Envelope, had shear held", beyond, dashes="4 2", width=1)]
    lines.append(
        Line("Envelope less P-delta", _curve(result, "displacement_mm", "net_force_kn"), AMBER, "1 1.5", 1)
    )
    lines.append(Line(f"{method} (decides)", _strength(curves, method, ceiling), RED))
    others = sorted(name for name in curves["shear_strength_kn"] if name != method)
    for name, (colour, dashes) in zip(others, OTHER_METHODS, strict=True):
        lines.append(Line(name, _strength(curves, name, ceiling), colour, dashes, 0.9))
    delta_y, top = result["yield_displacement_mm"], max(y for line in lines for _, y in line.points)
    lines.append(Line("Idealised yield", [(delta_y, 0), (delta_y, top)], GREY, "3 2", 0.8))
    limits = [("Allowable", result["allowable_displacement_mm"], INK)]
    limits += [("Required", result["demand"]["required_displacement_mm"], RED)] if result["demand"] else []
    furthest = 2 * curves["displacement_mm"][-1]  # a demand far beyond would squeeze the envelope
    lines += [
        Line(label, [(x, 0), (x, top)], colour, "1.5 1.5", 0.9) for label, x, colour in limits if x < furthest
    ]
    marks = _marks(result, "displacement_mm", "force_kn")
    marks += [Mark("Crossing: shear failure", beyond[0], "cross", RED)] if beyond else []
    return draw(
        "Envelope and shear strength",
        "Displacement (mm)",
        "Lateral force (kN)",
        [line for line in lines if line.points],
        marks,
    )


def with_retrofit(result: dict[str, Any], option: dict[str, Any]) -> str:
    before, after, strength = (
        [(x, y) for x, y in result["curves"]["retrofit"][key]]
        for key in ("before", "after", "shear_strength")
    )
    lines = [Line("As built", before, GREY, width=2.6), Line("With the retrofit", after)]
    ceiling = HIGHEST * option["peak_force_kn"]
    if within_sight := [point for point in strength if point[1] <= ceiling]:
        lines.append(Line("Its shear strength", within_sight, BLUE, "4 2", 1))
    top = max(y for line in lines for _, y in line.points)
    limits = [
        ("Allowable", option["allowable_displacement_mm"], INK),
        ("Required", option["required_displacement_mm"], RED),
    ]
    lines += [Line(label, [(x, 0), (x, top)], colour, "1.5 1.5", 0.9) for label, x, colour in limits if x]
    marks = [
        Mark("As built: failure", before[-1], "diamond", GREY),
        Mark("Failure", after[-1], "diamond", BLUE),
    ]
    return draw("Before and after", "Displacement (mm)", "Lateral force (kN)", lines, marks)


def before_and_after(result: dict[str, Any]) -> str:
    """Of a result stored by 0.1.0, which has carbon sheet alone."""
    if not (jacketed := result["curves"]["jacketed"]):
        return ""
    method, lines, marks = result["deciding_method"], [], []
    for name, curves, outcome, colour in (
        ("As built", result["curves"], result, GREY),
        ("In the jacket", jacketed, result["retrofit"], BLUE),
    ):
        reached, _ = _up_to_failure(curves, outcome)
        lines.append(Line(name, reached, colour, width=2.6 if colour == GREY else 1.4))
        lines.append(
            Line(f"{name}: shear strength", _strength(curves, method, float("inf")), colour, "4 2", 1)
        )
        marks.append(
            Mark(
                f"{name}: failure",
                reached[-1],
                "cross" if outcome["crossing"] else "diamond",
                RED if outcome["crossing"] else colour,
            )
        )
    after, top = result["retrofit"], max(y for line in lines for _, y in line.points)
    limits = [("Allowable, in the jacket", after["allowable_displacement_mm"], INK)]
    limits += [("Required", after["demand"]["required_displacement_mm"], RED)] if after["demand"] else []
    lines += [Line(label, [(x, 0), (x, top)], colour, "1.5 1.5", 0.9) for label, x, colour in limits]
    return draw("Before and after", "Displacement (mm)", "Lateral force (kN)", lines, marks)
