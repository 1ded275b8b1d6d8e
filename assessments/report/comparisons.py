"""The methods that decide nothing, as one table beside the one that does."""

from collections.abc import Iterator
from typing import Any

from assessments.report import blocks, words
from assessments.report.blocks import Block
from assessments.report.words import NOTHING, figure, mode, ratio
from projects.wording import t


def _named(name: str, result: dict[str, Any]) -> str:
    return words.method(name) + (f" {t('(decides)')}" if name == result["deciding_method"] else "")


def _outcome(found: dict[str, Any]) -> list[str]:
    return [
        figure(found["peak_force_kn"]),
        figure(found["ultimate_displacement_mm"]),
        ratio(found.get("shear_margin")),
    ]


def of_pier(result: dict[str, Any]) -> Iterator[Block]:
    truss, best = result["truss"], result["best_estimate"]
    rows = [
        [
            _named(name, result),
            mode(method["failure_mode"]),
            figure(method["shear_strength_kn"]),
            *_outcome(method),
        ]
        for name, method in result["methods"].items()
    ]
    for variant in truss["variants"]:
        name = t(f"Truss: {variant['concrete']} concrete share, {variant['strut']} strut")
        rows.append([name, mode(variant["failure_mode"]), NOTHING, *_outcome(variant)])
    likely = f"{mode(best['failure_mode'])} ({words.chance(best['probabilities'][best['failure_mode']])})"
    rows.append([t("Best estimate"), likely, NOTHING, *_outcome(best)])
    heads = [
        "Method",
        "Failure mode",
        "Before cycling (kN)",
        "Peak force (kN)",
        "Ultimate displacement (mm)",
        "Shear margin",
    ]
    yield blocks.heading(t("Methods compared"))
    yield blocks.table(heads, rows, texts=2)
    bars, hoops, strut = (figure(truss[key]) for key in ("main_bars_kn", "hoops_kn", "strut_kn"))
    said = [
        f"In the classical truss the main bars yield at {bars} kN, the hoops at {hoops} kN, and the "
        f"strut crushes at {strut} kN.",
        "The best estimate is fitted to small columns, and has no size effect and no safety margin. Only its "
        "displacement counts, as a bound on the allowable one.",
    ]
    if collapse := best.get("axial_failure_displacement_mm"):
        said.append(f"It expects the pier to drop its axial load at {figure(collapse)} mm.")
    yield blocks.paragraph(t(" ".join(said)), quiet=True)


def of_beam(result: dict[str, Any]) -> Iterator[Block]:
    if not result["methods"]:
        return
    keys = ("concrete_kn", "stirrups_kn", "shear_strength_kn", "design_strength_kn")
    rows = (
        [_named(name, result), mode(method["failure_mode"]), *(figure(method.get(key)) for key in keys)]
        for name, method in result["methods"].items()
    )
    heads = [
        "Method",
        "Failure mode",
        "Concrete (kN)",
        "Stirrups (kN)",
        "No safety factors (kN)",
        "Design value (kN)",
    ]
    yield blocks.heading(t("Methods compared"))
    yield blocks.table(heads, rows, texts=2)
    yield blocks.paragraph(
        t(
            "Only the deciding method's design value can pass a beam. The other figures are "
            "estimates, for comparison."
        ),
        quiet=True,
    )
