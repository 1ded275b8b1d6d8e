"""The methods that decide nothing, as one table beside the one that does."""

from collections.abc import Iterator

from assessments.report import blocks, words
from assessments.report.blocks import Block
from assessments.report.words import NOTHING, figure, mode, ratio
from mechanics.results.layout import BestEstimateResult, MethodResult, Result, TrussVariant
from projects.wording import t


def _named(name: str, result: Result) -> str:
    return words.method(name) + (f" {t('(decides)')}" if name == result["deciding_method"] else "")


def _outcome(found: MethodResult | TrussVariant | BestEstimateResult, margin: float | None) -> list[str]:
    return [
        figure(found["peak_force_kn"]),
        figure(found["ultimate_displacement_mm"]),
        ratio(margin),
    ]


def of_pier(result: Result) -> Iterator[Block]:
    truss, best = result["truss"], result["best_estimate"]
    assert best, "a pier that was analysed has one"
    rows = [
        [
            _named(name, result),
            mode(method["failure_mode"]),
            figure(method["shear_strength_kn"]),
            *_outcome(method, method.get("shear_margin")),
        ]
        for name, method in result["methods"].items()
    ]
    for variant in truss["variants"]:
        name = t(f"Truss: {variant['concrete']} concrete share, {variant['strut']} strut")
        rows.append(
            [name, mode(variant["failure_mode"]), NOTHING, *_outcome(variant, variant["shear_margin"])]
        )
    likely = f"{mode(best['failure_mode'])} ({words.chance(words.likelihood(best))})"
    rows.append([t("Best estimate"), likely, NOTHING, *_outcome(best, None)])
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
    bars, hoops, strut = map(figure, (truss["main_bars_kn"], truss["hoops_kn"], truss["strut_kn"]))
    said = [
        f"In the classical truss the main bars yield at {bars} kN, the hoops at {hoops} kN, and the "
        f"strut crushes at {strut} kN.",
        "The best estimate is fitted to small columns, and has no size effect and no safety margin. Only its "
        "displacement counts, as a bound on the allowable one.",
    ]
    if collapse := best.get("axial_failure_displacement_mm"):
        said.append(f"It expects the pier to drop its axial load at {figure(collapse)} mm.")
    yield blocks.paragraph(t(" ".join(said)), quiet=True)


def of_beam(result: Result) -> Iterator[Block]:
    if not result["methods"]:
        return
    rows = (
        [
            _named(name, result),
            mode(method["failure_mode"]),
            figure(method.get("concrete_kn")),
            figure(method.get("stirrups_kn")),
            figure(method["shear_strength_kn"]),
            figure(method.get("design_strength_kn")),
        ]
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
