"""The plots of a pier's sheet."""

from typing import Any

from assessments import old_results
from assessments.report import words
from assessments.report.plot import AMBER, BLUE, GREY, INK, RED, Line, Mark, Pair, draw
from mechanics.earthquakes.design_spectrum import DesignSpectrum
from mechanics.earthquakes.site import motions_at
from mechanics.equations import QUIET

POINTS = (("first_yield", "First yield", "circle"), ("nominal", "Nominal moment", "square"))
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
    strengths = curves["shear_strength_kn"][method]
    ceiling = max(HIGHEST * max(curves["force_kn"]), min(strengths))
    lines = [
        Line("Envelope", reached),
        Line("Envelope, had shear held", beyond, dashes="4 2", width=1),
        Line(f"Shear strength ({method})", _strength(curves, method, ceiling), AMBER),
    ]
    top = 1.05 * max(y for line in lines for _, y in line.points)
    limits = [("Allowable displacement", result["allowable_displacement_mm"], INK, "")]
    if result["demand"]:
        limits.append(("Required displacement", result["demand"]["required_displacement_mm"], RED, "4 2"))
    lines += [Line(label, [(x, 0), (x, top)], colour, dashes, 1.2) for label, x, colour, dashes in limits]
    marks = [
        Mark("Shear failure", beyond[0], "cross", RED)
        if beyond
        else Mark("Flexural ultimate", reached[-1], "diamond")
    ]
    lines = [line for line in lines if line.points]
    return draw("Envelope and shear strength", "Displacement (mm)", "Lateral force (kN)", lines, marks)


def spectrum(result: dict[str, Any]) -> str:
    """The design spectra, with the period and the acceleration of the case that governs."""
    demand = result["demand"]
    if not (demand and demand["period_s"]):
        return ""
    period, used = demand["period_s"], demand["acceleration_cm_s2"]
    periods = [max(3, 1.2 * period) * (step / 60) ** 2 for step in range(4, 61)]
    lines = []
    for motion, colour in zip(motions_at(result["inputs"] | result["defaults"]), (BLUE, GREY), strict=False):
        if old_results.is_old(result) and abs(_acceleration(motion, period) / used - 1) > 0.01:
            return ""  # that release read it otherwise
        points = [(one, _acceleration(motion, one)) for one in sorted([*periods, period])]
        lines.append(Line(words.spectrum(motion.name), points, colour))
    lines.append(Line("The pier's period", [(period, 0), (period, used)], RED, "4 2", 1.2))
    marks = [Mark("Acceleration that is used", (period, used), "circle", RED)]
    return draw("Spectrum", "Period (s)", "Acceleration (cm/s²)", lines, marks)


def _acceleration(motion: DesignSpectrum, period: float) -> float:
    return motion.zone_factor * motion.acceleration(period, QUIET)


def with_retrofit(result: dict[str, Any], option: dict[str, Any]) -> str:
    before, after, strength = (
        [(x, y) for x, y in result["curves"]["retrofit"][key]]
        for key in ("before", "after", "shear_strength")
    )
    lines = [Line("As built", before, GREY, width=2.6), Line(words.label(option["kind"]), after)]
    ceiling = HIGHEST * option["peak_force_kn"]
    if within_sight := [point for point in strength if point[1] <= ceiling]:
        lines.append(Line("Shear strength with the retrofit", within_sight, AMBER))
    top = max(y for line in lines for _, y in line.points)
    limits = [
        ("Allowable displacement", option["allowable_displacement_mm"], INK, ""),
        ("Required displacement", option["required_displacement_mm"], RED, "4 2"),
    ]
    lines += [
        Line(label, [(x, 0), (x, top)], colour, dashes, 1.2) for label, x, colour, dashes in limits if x
    ]
    marks = [Mark("Failure", after[-1], "diamond", BLUE)]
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
    limits += (
        [("Required displacement", after["demand"]["required_displacement_mm"], RED)]
        if after["demand"]
        else []
    )
    lines += [Line(label, [(x, 0), (x, top)], colour, "1.5 1.5", 0.9) for label, x, colour in limits]
    return draw("Before and after", "Displacement (mm)", "Lateral force (kN)", lines, marks)
