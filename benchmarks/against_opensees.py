"""The section analysis and a whole assessment, each against OpenSeesPy's moment-curvature."""

import json
import os
import subprocess
from collections.abc import Callable, Iterator
from pathlib import Path
from statistics import median
from timeit import timeit
from typing import Any

import numpy as np

import mechanics
from mechanics.equations import QUIET
from mechanics.members import parse_member
from mechanics.members.pier import Pier
from mechanics.members.pier_values import resolve
from mechanics.piers.column import column_as_built
from mechanics.piers.pushover.push import bend
from mechanics.sections import kernel
from mechanics.sections.moment_curvature import MomentCurvature
from tests.members import circle, rectangle

MESHES = (6, 8, 10, 12, 16, 20, 24, 32, 48, 64, 96, 128)
TOLERANCE, ROUNDS, REPEATS = 0.005, 15, 100


def _laws(model: kernel.Model) -> list[tuple[list[float], list[float]]]:
    """Pierwise's own laws as tables, with compression negative: cover, core, steel."""
    corners = (-1, kernel.SPALLING_BEGINS, kernel.SPALLING_ENDS, 1)
    strains = sorted({*corners, *np.linspace(0, 0.004, 21), *np.geomspace(0.004, 0.05, 15)}, reverse=True)
    laws = [
        ([-e for e in strains], [-kernel.concrete_stress(law, float(e))[0] for e in strains])
        for law in (model["cover"], model["core"])
    ]
    half = [model["fy"] / kernel.STEEL_MODULUS, *np.linspace(kernel.HARDENING_STRAIN, 0.12, 12)]
    steel = sorted(sign * e for e in half for sign in (-1, 1))
    return [*laws, (steel, [kernel.steel_stress(model["fy"], model["fu"], e)[0] for e in steel])]


def _fibres(model: kernel.Model, strips: int) -> Iterator[tuple[float, float, int]]:
    """Strips across the whole width, which is the cheapest mesh for bending about one axis."""
    y = (np.arange(strips * 500) + 0.5) / (strips * 250) * model["top"] - model["top"]
    patches = model["patches"][: model["patch_count"]]
    for is_core in (0, 1):
        width = np.zeros_like(y)
        for bottom, top, flat, radius, centre, sign, _ in patches[patches[:, 6] == is_core]:
            across = 2 * np.sqrt(np.maximum(radius**2 - (y - centre) ** 2, 0)) if radius else flat
            width += sign * across * ((bottom < y) & (y < top))
        for heights, widths in zip(np.split(y, strips), np.split(width, strips), strict=True):
            if widths.sum() > 0:
                yield np.average(heights, weights=widths), widths.sum() * (y[1] - y[0]), 1 + is_core
    for height, area, *_ in model["layers"][: model["layer_count"]]:
        yield from ((height, area, 3), (height, -area, 2))  # a bar displaces concrete


def _opensees(python: Path, problem: dict[str, Any], repeats: int) -> Any:
    return run_opensees(python, "opensees_curve.py", problem | {"repeats": repeats})


def run_opensees(python: Path, script: str, problem: dict[str, Any]) -> Any:
    libraries = os.pathsep.join(
        map(str, python.parent.parent.glob("lib/*/site-packages/openseespylinux/lib"))
    )
    done = subprocess.run(
        [python, Path(__file__).with_name(script)],
        input=json.dumps(problem).encode(),
        env=os.environ | {"LD_LIBRARY_PATH": libraries},
        capture_output=True,
        check=True,
    )
    return json.loads(done.stdout)


def _coarsest(python: Path, curve: MomentCurvature, curvatures: list[float]) -> tuple[int, dict[str, Any]]:
    """The problem with the fewest strips that gives Pierwise's moment at every one of the curvatures."""
    model, ours = curve.model.view(kernel.MODEL)[0], np.array([curve.at(x).moment for x in curvatures])
    for strips in MESHES:
        problem = {
            "laws": _laws(model),
            "fibres": list(_fibres(model, strips)),
            "axial_load": model["axial_load"],
            "moment": curve.nominal.moment,
            "steps": np.diff([0, *curvatures]).tolist(),
        }
        if np.abs(_opensees(python, problem, 1)["moments"] / ours - 1).max() <= TOLERANCE:
            return strips, problem
    raise SystemExit(f"No mesh agrees within {TOLERANCE:.1%}.")


def _compare(python: Path, member: dict[str, Any]) -> Iterator[str]:
    pier = parse_member(member)
    assert isinstance(pier, Pier) and mechanics.assess(member)["retrofit"]["status"] == "not_needed"
    built = column_as_built(resolve(pier), QUIET)
    curve = bend(built, QUIET)
    own = [state.curvature for state in curve.states[1:]]
    for name, curvatures in (
        ("the same curvatures, limit points among them", own),
        ("equal steps, with no limit points", np.linspace(0, own[-1], len(own) + 1)[1:].tolist()),
    ):
        strips, problem = _coarsest(python, curve, curvatures)
        rounds = [
            (
                _opensees(python, problem, REPEATS)["seconds"],
                _seconds(lambda: bend(built, QUIET)),
                _seconds(lambda: mechanics.assess(member)),
                _seconds(lambda: mechanics.assess(member, verdict_only=True)),
            )
            for _ in range(ROUNDS)
        ]
        theirs, section, whole, verdict = (1000 * median(times) for times in zip(*rounds, strict=True))
        yield (
            f"{member['shape']}, {name}: OpenSeesPy {theirs:.2f} ms ({len(own)} steps, {strips} strips); "
            f"section {section:.3f} ms, {median(a / b for a, b, _, _ in rounds):.1f} times as fast; whole "
            f"assessment {whole:.2f} ms, {median(c / a for a, _, c, _ in rounds):.2f} times as long; "
            f"verdict only {verdict:.2f} ms, {median(d / a for a, _, _, d in rounds):.2f} times as long"
        )


def _seconds(action: Callable[[], object]) -> float:
    action()
    return timeit(action, number=REPEATS) / REPEATS


def measure(python: Path) -> Iterator[str]:
    for member in (rectangle(height_mm=9000), circle(height_mm=9000)):
        yield from _compare(python, member)
