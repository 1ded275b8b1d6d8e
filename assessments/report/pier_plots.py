"""The plots of a pier's sheet."""

from assessments import old_results
from assessments.report import words
from assessments.report.plot import AMBER, BLUE, GREY, INK, RED, Line, Mark, Pair, draw
from mechanics.earthquakes.design_spectrum import DesignSpectrum
from mechanics.earthquakes.site import spectra_at
from mechanics.equations import QUIET, headings
from mechanics.results import reading
from mechanics.results.layout import Result
from mechanics.results.layout.common import BeforeAndAfter, Curves
from mechanics.results.layout.retrofits import RetrofitOption

HIGHEST = 2.2  # times the peak force; a strength far above it would flatten the envelope


def moment_curvature(result: Result) -> str:
    flexure, curves = result["flexure"], result["curves"]
    first_yield, nominal, ultimate = flexure["first_yield"], flexure["nominal"], flexure["ultimate"]
    corner = flexure["yield_curvature_per_m"], max(first_yield["moment_knm"], nominal["moment_knm"])
    lines = [
        Line("Section analysis", list(zip(curves["curvature_per_m"], curves["moment_knm"], strict=True))),
        Line("To idealised yield", [(0, 0), corner, (corner[0], 0)], GREY, "3 2", 0.8),
    ]
    points = (
        ("First yield", first_yield, "circle"),
        ("Nominal moment", nominal, "square"),
        ("Flexural ultimate", ultimate, "diamond"),
    )
    marks = [
        Mark(label, (point["curvature_per_m"], point["moment_knm"]), shape)
        for label, point, shape in points
        if point["curvature_per_m"] <= ultimate["curvature_per_m"]
    ]
    return draw("Moment-curvature", "Curvature (1/m)", "Moment (kN·m)", lines, marks)


def _strength(curves: Curves, method: str, ceiling: float) -> list[Pair]:
    """The part of a method's strength that lies under the ceiling."""
    points = zip(curves["displacement_mm"], curves["shear_strength_kn"][method], strict=True)
    return [point for point in points if point[1] <= ceiling]


def envelope(result: Result) -> str:
    curves, method = result["curves"], result["deciding_method"]
    reached, beyond = reading.up_to_failure(curves, result["crossing"])
    strengths = curves["shear_strength_kn"][method]
    ceiling = max(HIGHEST * max(curves["force_kn"]), min(strengths))
    lines = [
        Line("Envelope", reached),
        Line("Envelope, had shear held", beyond, dashes="4 2", width=1),
        Line(headings.SHEAR_STRENGTH.filled(method=method), _strength(curves, method, ceiling), AMBER),
    ]
    top = 1.05 * max(y for line in lines for _, y in line.points)
    limits = [("Allowable displacement", result["allowable_displacement_mm"] or 0, INK, "")]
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


def spectrum(result: Result) -> str:
    """The design spectra, with the period and the acceleration of the case that governs."""
    demand = result["demand"]
    if not (demand and demand["period_s"] and demand["acceleration_cm_s2"]):
        return ""
    period, used = demand["period_s"], demand["acceleration_cm_s2"]
    periods = [max(3, 1.2 * period) * (step / 60) ** 2 for step in range(4, 61)]
    lines = []
    for design, colour in zip(spectra_at(result["inputs"] | result["defaults"]), (BLUE, GREY), strict=False):
        if old_results.is_old(result) and abs(_acceleration(design, period) / used - 1) > 0.01:
            return ""  # that release read it otherwise
        points = [(one, _acceleration(design, one)) for one in sorted([*periods, period])]
        lines.append(Line(words.spectrum(design.name), points, colour))
    lines.append(Line("The pier's period", [(period, 0), (period, used)], RED, "4 2", 1.2))
    marks = [Mark("Acceleration that is used", (period, used), "circle", RED)]
    return draw("Spectrum", "Period (s)", "Acceleration (cm/s²)", lines, marks)


def _acceleration(design: DesignSpectrum, period: float) -> float:
    return design.zone_factor * design.acceleration(period, QUIET)


def with_retrofit(curves: BeforeAndAfter, option: RetrofitOption) -> str:
    before, after, strength = (
        [(x, y) for x, y in points]
        for points in (curves["before"], curves["after"], curves["shear_strength"])
    )
    lines = [Line("As built", before, GREY, width=2.6), Line(words.label(option["kind"]), after)]
    ceiling = HIGHEST * max(force for _, force in after)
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
