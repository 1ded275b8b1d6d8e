"""The section analysis and a whole assessment, each against OpenSeesPy's moment-curvature."""

import json
import os
import subprocess
from collections.abc import Iterator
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
from mechanics.piers.response import as_built
from mechanics.sections import kernel, moment_curvature
from mechanics.sections.moment_curvature import MomentCurvature
from tests.members import circle, rectangle

MESHES = (6, 8, 10, 12, 16, 20, 24, 32, 48, 64, 96, 128)
TOLERANCE, ROUNDS, REPEATS = 0.005, 7, 20


def _laws(model: kernel.Model) -> list[tuple[list[float], list[float]]]:
    """Pierwise's own laws as tables, with compression negative: cover, core, steel."""
    corners = (-1, kernel.SPALLING_BEGINS, kernel.SPALLING_ENDS, 1)
    strains = sorted({*corners, *np.linspace(0, 0.004, 21), *np.geomspace(0.004, 0.05, 15)}, reverse=True)
    laws = [
        ([-e for e in strains], [-kernel.concrete_stress(law, float(e))[0] for e in strains])
        for law in (model.cover, model.core)
    ]
    half = [model.fy / kernel.STEEL_MODULUS, *np.linspace(kernel.HARDENING_STRAIN, 0.12, 12)]
    steel = sorted(sign * e for e in half for sign in (-1, 1))
    return [*laws, (steel, [kernel.steel_stress(model.fy, model.fu, e)[0] for e in steel])]


def _fibres(model: kernel.Model, strips: int) -> Iterator[tuple[float, float, int]]:
    """Strips across the whole width, which is the cheapest mesh for bending about one axis."""
    y = (np.arange(strips * 500) + 0.5) / (strips * 250) * model.top - model.top
    for is_core in (0, 1):
        width = np.zeros_like(y)
        for bottom, top, flat, radius, centre, sign, _ in model.patches[model.patches[:, 6] == is_core]:
            across = 2 * np.sqrt(np.maximum(radius**2 - (y - centre) ** 2, 0)) if radius else flat
            width += sign * across * ((bottom < y) & (y < top))
        for heights, widths in zip(np.split(y, strips), np.split(width, strips), strict=True):
            if widths.sum() > 0:
                yield np.average(heights, weights=widths), widths.sum() * (y[1] - y[0]), 1 + is_core
    for height, area in model.bars:
        yield from ((height, area, 3), (height, -area, 2))  # a bar displaces concrete


def _opensees(python: Path, curve: MomentCurvature, strips: int, repeats: int) -> Any:
    problem = {
        "laws": _laws(curve.model),
        "fibres": list(_fibres(curve.model, strips)),
        "axial_load": curve.model.axial_load,
        "moment": curve.nominal.moment,
        "curvature": curve.ultimate.curvature,
        "steps": len(curve.states) - 1,
        "repeats": repeats,
    }
    libraries = os.pathsep.join(
        map(str, python.parent.parent.glob("lib/*/site-packages/openseespylinux/lib"))
    )
    done = subprocess.run(
        [python, Path(__file__).with_name("opensees_curve.py")],
        input=json.dumps(problem).encode(),
        env=os.environ | {"LD_LIBRARY_PATH": libraries},
        capture_output=True,
        check=True,
    )
    return json.loads(done.stdout)


def _compare(python: Path, member: dict[str, Any]) -> str:
    pier = parse_member(member)
    assert isinstance(pier, Pier) and mechanics.assess(member)["retrofit"]["status"] == "not_needed"
    curve = as_built(resolve(pier), QUIET).envelope.deformation.curve
    steps = np.linspace(0, curve.ultimate.curvature, len(curve.states))[1:]
    ours = np.array([curve.at(curvature).moment for curvature in steps])
    for strips in MESHES:
        if np.abs(_opensees(python, curve, strips, 1)["moments"] / ours - 1).max() <= TOLERANCE:
            break
    else:
        return f"{member['shape']}: no mesh agrees within {TOLERANCE:.1%}"
    rounds = [
        (
            _opensees(python, curve, strips, REPEATS)["seconds"],
            timeit(lambda: moment_curvature.analyse(curve.model, QUIET), number=REPEATS) / REPEATS,
            timeit(lambda: mechanics.assess(member), number=REPEATS) / REPEATS,
        )
        for _ in range(ROUNDS)
    ]
    theirs, section, whole = (1000 * median(times) for times in zip(*rounds, strict=True))
    return (
        f"{member['shape']}, {len(steps)} steps, {strips} strips: OpenSeesPy {theirs:.2f} ms; section "
        f"{section:.2f} ms, {median(a / b for a, b, _ in rounds):.1f} times as fast; whole assessment "
        f"{whole:.1f} ms, {median(c / a for a, _, c in rounds):.1f} times as long"
    )


def measure(python: Path) -> Iterator[str]:
    for member in (rectangle(height_mm=9000), circle(height_mm=9000)):
        yield _compare(python, member)
