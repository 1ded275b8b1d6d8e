"""Scores against tests, as tables and plots for the terminal and the PDF."""

from collections.abc import Callable, Iterator
from typing import Any

from assessments.report import plot, words
from assessments.report.plot import GREY, Line, Scatter
from mechanics.piers.capacity.best_estimate import MODES

RATIO_HEADS = ["Tests", "Mean", "Median", "COV", "Overrated"]
OF_PIERS = {
    "yield_displacement": "Yield displacement",
    "allowable_displacement": "Allowable displacement",
    "allowable_displacement_in_flexure": "The same, flexural failures",
}
OF_WRAPS = {"carbon": "Beams in a closed wrap of carbon", "any_fibre": "Beams in a closed wrap of any fibre"}
Rows = list[list[str]]
Naming = Callable[[str], str]  # the terminal shows a method by the name that --method takes


def _ratios(named: dict[str, dict[str, Any] | None]) -> Rows:
    return [
        [
            name,
            str(found["count"]),
            *(
                words.NOTHING if found[key] is None else f"{found[key]:.2f}"
                for key in ("mean", "median", "cov")
            ),
            f"{found['overrated']:.1%}",
        ]
        for name, found in named.items()
        if found
    ]


def _series(scores: dict[str, Any], called: Naming) -> Iterator[tuple[str, str, dict[str, Any]]]:
    """Each table of ratios: its title, its unit, and its rows by name."""
    piers, beams = ((scores[kind] or {}).get("methods", {}) for kind in ("piers", "beams"))
    for title, unit, key, methods in (
        ("Columns: peak force", "kN", "peak_force", piers),
        ("Columns: ultimate displacement", "mm", "ultimate_displacement", piers),
        ("Beams: shear strength with no safety factors", "kN", "shear_strength", beams),
        ("Beams: design strength", "kN", "design_strength", beams),
    ):
        yield title, unit, {called(name): method[key] for name, method in methods.items()}
    for fibre, found in (scores["beams"] or {}).get("wrapped", {}).items():
        yield (
            OF_WRAPS[fibre],
            "kN",
            {"Seismic strength": found["seismic"], "Design value": found["design_strength"]},
        )
    if scores["piers"]:
        yield (
            "Columns: by the deciding method",
            "mm",
            {label: scores["piers"][key] for key, label in OF_PIERS.items()},
        )


def tables(scores: dict[str, Any], called: Naming = str) -> Iterator[tuple[str, list[str], Rows]]:
    methods = (scores["piers"] or {}).get("methods", {})
    rows = [
        [
            called(name),
            f"{modes['right']:.1%}",
            f"{len(modes['unsafe_misses'])} of {modes['not_flexural']}",
            *(" / ".join(str(modes["confusion"][tested][mode]) for mode in MODES) for tested in MODES),
        ]
        for name, method in methods.items()
        if (modes := method["modes"])
    ]
    if rows:
        heads = ["Method", "Right", "Unsafe misses", *(f"Test: {called(mode)}" for mode in MODES)]
        yield (
            f"Columns: failure mode, with how many were called {' / '.join(map(called, MODES))}",
            heads,
            rows,
        )
    for title, _, named in _series(scores, called):
        if rows := _ratios(named):
            yield f"{title}, test over predicted", ["Method", *RATIO_HEADS], rows


def remarks(scores: dict[str, Any], called: Naming = str) -> Iterator[str]:
    yield f"{scores['members']} members, of which {len(scores['errors'])} could not be analysed."
    yield from (f"{name}: {reason}" for name, reason in scores["errors"].items())
    for name, method in (scores["piers"] or {}).get("methods", {}).items():
        if misses := (method["modes"] or {}).get("unsafe_misses"):
            yield f"Failed in shear but called flexure by {called(name)}: {', '.join(misses)}."
    for name, method in (scores["beams"] or {}).get("methods", {}).items():
        if misses := method["unsafe_misses"]:
            yield f"Failed below the design strength of {called(name)}: {', '.join(misses)}."
    if left_out := (scores["beams"] or {}).get("left_out"):
        yield f"{left_out} beams are left out, as they have no peak force or failed in flexure."
    for title, _, named in _series(scores, called):
        for name, found in named.items():
            if found and found["zero_predictions"]:
                yield f"{title}: {name} predicted zero for {found['zero_predictions']}, which have no ratio."


def plots(scores: dict[str, Any], called: Naming = str) -> list[tuple[str, str]]:
    drawn = []
    for title, unit, named in _series(scores, called):
        for name, found in named.items():
            if found:
                top = max(max(point) for point in found["points"])
                equal = Line("Test equals prediction", [(0, 0), (top, top)], GREY, width=0.8)
                svg = plot.draw(
                    name,
                    f"Predicted ({unit})",
                    f"Test ({unit})",
                    [equal],
                    [],
                    Scatter("A test", found["points"]),
                )
                drawn.append((f"{title}: {name}", svg))
    return drawn
