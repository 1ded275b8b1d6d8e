"""A job's results as a workbook, worst first, with sheets for materials, structures, cases and options."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from assessments.ranking import displayed_verdict, displayed_verdict_in, fragility_in, history_in
from assessments.report import quantities, retrofits, sentences, words
from assessments.report.heading import Heading
from mechanics.results import reading
from mechanics.results.layout import Result
from mechanics.results.reading import has_no_earthquake
from mechanics.retrofit.quantities import ITEMS
from projects.files.writer import MOST_TAG_COLUMNS, Book, tag_titles
from projects.wording import current, t

QUANTITIES = {f"{name} ({unit})": item for item, (name, unit) in ITEMS.items()}


def _key(*path: str) -> Callable[[Any], Any]:
    def value(found: Any) -> Any:
        for key in path:
            found = (found or {}).get(key)
        return found

    return value


def _word(*path: str) -> Callable[[Any], Any]:
    return lambda result: (key := _key(*path)(result)) and words.label(key)


def _status(result: Result) -> Any:
    return _word("status")(next(iter(retrofits.to_show(result)), result["retrofit"]))


def _shown_kind(result: Result) -> str | None:
    """Of the same retrofit as the columns beside it: the user's own, or else the choice."""
    return next((option["kind"] for option in retrofits.to_show(result)), None)


def _of_sheet(key: str) -> Callable[[Result], Any]:
    """Empty unless carbon sheet is the choice."""
    return lambda result: (chosen := reading.chosen(result)) and _key(key)(chosen.sheet)


def _amount(item: str) -> Callable[[Result], Any]:
    return lambda result: (chosen := reading.chosen(result)) and (chosen.amounts.get(item) or None)


def _warnings(result: Result) -> str:
    return "\n".join(f"{words.label(level)}: {text}" for level, text in sentences.remarks(result))


COLUMNS: dict[str, Callable[[Result], Any]] = {
    "Name": _key("name"),
    "Building": _key("building"),
    "Kind": _word("kind"),
    "Verdict": lambda result: words.label(displayed_verdict(result)),
    "Failure mode": lambda result: result["failure_mode"] and words.mode(result["failure_mode"]),
    "Capacity / demand": lambda result: None if has_no_earthquake(result) else result["capacity_to_demand"],
    "Ductility": _key("ductility"),
    "Peak force (kN)": _key("peak_force_kn"),
    "Yield displacement (mm)": _key("yield_displacement_mm"),
    "Ultimate displacement (mm)": _key("ultimate_displacement_mm"),
    "Allowable displacement (mm)": _key("allowable_displacement_mm"),
    "Required displacement (mm)": _key("demand", "required_displacement_mm"),
    "Shear at flexural yield (kN)": _key("seismic", "qmu_kn"),
    "Seismic shear strength (kN)": _key("seismic", "qsu_kn"),
    "Design value (kN)": lambda result: _key(
        "methods", result.get("deciding_method", ""), "design_strength_kn"
    )(result),
    "Retrofit": _status,
    "Plies": _of_sheet("plies"),
    "Ply thickness (mm)": _of_sheet("ply_mm"),
    "Anchorage": lambda result: (anchorage := _of_sheet("anchorage")(result)) and words.label(anchorage),
    "Area of sheet (m²)": _amount("sheet_m2"),
    "Flat bar (kg)": _of_sheet("plate_mass_kg"),
    "Bolts": _amount("bolts"),
    "Reason": lambda result: sentences.said(result, "reason"),
    "What to do": words.what_to_do,
    "Warnings": _warnings,
    "Not checked": lambda result: "; ".join(map(words.label, reading.unchecked(result))),
    "Shear margin": _key("shear_margin"),
    "Axial load (kN)": _key("loads", "axial_load_kn"),
    "Seismic weight (kN)": _key("loads", "seismic_weight_kn"),
    "Own weight (kN)": _key("loads", "own_weight_kn"),
    "Drift at loss of the axial load": _key("best_estimate", "axial_failure_drift"),
    "Unused fields": lambda result: ", ".join(result.get("unused_fields", [])),
    "Input hash": _key("input_hash"),
    "Version": _key("version"),
    "Choice": words.retrofit,
    "Cost": lambda result: (chosen := reading.chosen(result)) and chosen.cost,
    "Currency": _key("currency"),
    "Time history": _word("history", "verdict"),
    "Time history: capacity / demand": _key("history", "capacity_to_demand"),
    "Mean peak displacement (mm)": _key("history", "mean_peak_displacement_mm"),
    "Time history with the retrofit": lambda result: _word("verdict")(
        history_in(result, _shown_kind(result))
    ),
    "Damping ratio": _key("history", "damping"),
    "Probability of failure": _key("fragility", "probability_of_failure"),
    "Probability of failure with the retrofit": lambda result: _key("probability_of_failure")(
        fragility_in(result, _shown_kind(result))
    ),
    "Verdict with the retrofit": lambda result: (
        (after := words.in_retrofit(result)) and words.label(after[0])
    ),
    "Capacity / demand with the retrofit": lambda result: (after := words.in_retrofit(result)) and after[1],
    "Spectrum factor": _key("spectrum_factor"),
    **{title: _amount(item) for title, item in QUANTITIES.items() if item not in ("sheet_m2", "bolts")},
    "Run hash": _key("run_hash"),
}


CASE_COLUMNS: dict[str, Callable[[Any], Any]] = {
    **{title: COLUMNS[title] for title in ("Name", "Building")},
    "Direction": _word("direction"),
    "Spectrum": lambda case: case["spectrum"] and words.spectrum(case["spectrum"]),
    **{
        title: COLUMNS[title]
        for title in ("Verdict", "Failure mode", "Capacity / demand", "Ductility", "Peak force (kN)")
    },
    "Check": _word("governing_check"),
    "Period (s)": _key("demand", "period_s"),
    **{title: COLUMNS[title] for title in ("Allowable displacement (mm)", "Required displacement (mm)")},
}


OPTION_COLUMNS: dict[str, Callable[[Any], Any]] = {
    **{title: COLUMNS[title] for title in ("Name", "Building")},
    "Retrofit": _word("option", "kind"),
    "Status": _word("option", "status"),
    "Verdict": lambda row: row["option"]["verdict"] and words.label(displayed_verdict_in(row, row["option"])),
    "Choice": lambda row: t("Yes") if row["option"]["kind"] == row["retrofit_choice"] else None,
    "Capacity / demand": _key("option", "capacity_to_demand"),
    "Base moment (kN·m)": _key("option", "base_moment_knm"),
    **{title: _key("option", "quantities", item) for title, item in QUANTITIES.items()},
    "Cost": _key("option", "cost"),
    "Reason": lambda row: sentences.said(row, row["option"]["about"]),
    "Spectrum factor": _key("option", "spectrum_factor"),
    "Overstrength moment (kN·m)": lambda row: retrofits.overstrength_moment(row["option"]),
}


def _title(english: str) -> str:
    return words.amount_title(QUANTITIES[english]) if english in QUANTITIES else t(english)


def results(summaries: Callable[[], Iterable[Result]], heading: Heading) -> bytes:
    """`summaries` is called once for each sheet, so that the results need not all be held at once."""
    book = Book()
    tags = list(dict.fromkeys(name for one in summaries() for name in one.get("tags", ())))[:MOST_TAG_COLUMNS]
    cells = [*COLUMNS.values(), *(_key("tags", name) for name in tags)]
    heads = [*map(_title, COLUMNS), *tag_titles(tags, current())]
    sheet = book.sheet(t("Results"), [heads], ([cell(result) for cell in cells] for result in summaries()))
    sheet.autofilter(0, 0, sheet.dim_rowmax, len(cells) - 1)
    totals = quantities.Totals(summaries())
    materials = ((t(item), *rest) for item, *rest in totals.materials)
    book.sheet(t("Materials"), [[*map(t, ("Item", "Specification", "Quantity", "Unit"))]], materials)
    cases = ({**result, **case} for result in summaries() for case in result.get("cases", []))
    _table(book, "Cases", CASE_COLUMNS, cases)
    options = ({**result, "option": one} for result in summaries() for one in retrofits.options(result))
    _table(book, "Options", OPTION_COLUMNS, options)
    titles = ("Building", "Retrofitted", "With no retrofit", *QUANTITIES, "Cost", "Not priced")
    structures = (
        (name, one.retrofitted, one.without_retrofit, *one.amounts.values(), one.cost, one.unpriced)
        for name, one in totals.structures
    )
    book.sheet(t("Structures"), [[*map(_title, titles)]], structures)
    book.sheet(t("Run"), [[t("Item"), t("Value")]], _of_the_run(heading, totals))
    return book.close()


def _of_the_run(heading: Heading, totals: quantities.Totals) -> Iterator[tuple[str, Any]]:
    yield from (
        (t("Project"), heading.project),
        (t("Name of the run"), heading.name),
        (t("Job"), heading.job),
    )
    if heading.hashes:
        yield from zip(map(t, ("Input hash", "Run hash")), heading.hashes, strict=True)
    if heading.basis:
        yield from (*words.options(heading.basis), *words.prices(heading.basis))
    overall = totals.overall
    yield from ((t("Retrofitted"), overall.retrofitted), (t("With no retrofit"), overall.without_retrofit))
    if totals.has_costs:
        yield from ((t("Cost"), overall.cost), (t("Not priced"), overall.unpriced))


def _table(book: Book, title: str, columns: dict[str, Callable[[Any], Any]], rows: Iterable[Any]) -> None:
    book.sheet(
        t(title), [[*map(_title, columns)]], ([cell(row) for cell in columns.values()] for row in rows)
    )
