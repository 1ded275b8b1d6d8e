"""The charts of a beam's sheet. Each is empty where the beam has nothing to show in it."""

from assessments.report import bar_chart, plot
from assessments.report.bar_chart import Series
from assessments.report.plot import AMBER, BLUE, GREY, INK, RED, Line, Mark
from assessments.report.retrofits import carbon_sheet_of
from mechanics.results.layout import Result

TENSION_CURVES = {
    "tamura": ("tamura (mean)", AMBER, "4 2"),
    "jsce": ("jsce (no factors)", GREY, "4 2"),
    "jsce_frp": ("jsce_frp (no factors)", GREY, "4 2"),
    "design": ("Design strength", BLUE, ""),
    "qsu": ("Seismic shear strength", INK, "1 1.5"),
}


def all_of(result: Result) -> list[str]:
    return [_seismic(result), _methods(result), _tension(result), _stirrup_strain(result)]


def _seismic(result: Result) -> str:
    if not (seismic := result["seismic"]):
        return ""
    sheet = carbon_sheet_of(result)
    as_built = {"Shear": seismic["qsu_kn"], "Bond": seismic["qbu_kn"], "Separation": None}
    with_sheet = {
        "Shear": sheet.get("qsu_kn"),
        "Bond": sheet.get("qbu_kn"),
        "Separation": sheet.get("qsp_kn"),
    }
    series = [Series("As built", GREY, as_built), Series("With the sheet", BLUE, with_sheet)]
    return bar_chart.draw(
        "Seismic strengths", "Shear force (kN)", series, ("Flexural yield", seismic["qmu_kn"])
    )


def _methods(result: Result) -> str:
    if not (methods := result["methods"]):
        return ""
    series = [
        Series(
            "With no safety factors", GREY, {name: one["shear_strength_kn"] for name, one in methods.items()}
        ),
        Series("Design value", BLUE, {name: one["design_strength_kn"] for name, one in methods.items()}),
    ]
    if with_sheet := carbon_sheet_of(result).get("design_strength_kn"):
        series[1].values["With the sheet"] = with_sheet
        series[0].values["With the sheet"] = None
    demand = result["inputs"].get("shear_demand_kn")
    return bar_chart.draw(
        "Methods compared", "Shear strength (kN)", series, ("Demand", demand) if demand else None
    )


def _tension(result: Result) -> str:
    if not (curves := result["curves"].get("tension")):
        return ""
    lines = [
        Line(label, [(x, y) for x, y in curves[name]], colour, dashes)
        for name, (label, colour, dashes) in TENSION_CURVES.items()
        if name in curves
    ]
    tension, top = -result["inputs"]["axial_load_kn"], max(y for line in lines for _, y in line.points)
    lines.append(Line("This beam's tension", [(tension, 0), (tension, top)], RED, "3 2", 0.8))
    demand = result["inputs"].get("shear_demand_kn")
    marks = [Mark("Demand", (tension, demand), "cross", RED)] if demand else []
    return plot.draw("Strength against tension", "Axial tension (kN)", "Shear strength (kN)", lines, marks)


def _stirrup_strain(result: Result) -> str:
    method = result["methods"].get("zhao_maruyama")
    profile = method.get("strain_profile") if method else None
    if not profile:
        return ""
    line = Line("At failure, by zhao_maruyama", [(x, 100 * strain) for x, strain in profile])
    return plot.draw(
        "Stirrup strain", "Distance from the loading plate (mm)", "Stirrup strain (%)", [line], []
    )
