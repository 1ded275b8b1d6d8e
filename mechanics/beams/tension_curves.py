"""How a beam's strengths fall as its axial tension grows, as pairs of tension and strength in N."""

from collections.abc import Iterator
from dataclasses import replace

from mechanics.beams import bending, seismic, shear
from mechanics.beams.verdict import BeamAnalysis
from mechanics.equations import QUIET
from mechanics.errors import CannotAnalyse

WITH_AXIAL_TERM = ("jsce", "tamura", "jsce_frp")
POINTS = 12


def against_tension(analysis: BeamAnalysis) -> dict[str, list[tuple[float, float]]]:
    """From no tension to half as much again as the beam's, or as far as its bars carry it."""
    curves: dict[str, list[tuple[float, float]]] = {}
    for i in range(POINTS + 1):
        load = analysis.beam.axial_load * 1.5 * i / POINTS
        try:
            strengths = list(_under(load, analysis))
        except CannotAnalyse:
            break
        for name, strength in strengths:
            curves.setdefault(name, []).append((-load, strength))
    return dict(sorted(curves.items()))


def _under(load: float, analysis: BeamAnalysis) -> Iterator[tuple[str, float]]:
    beam, methods = replace(analysis.beam, axial_load=load), analysis.shear
    bending.check_axial_load(beam)
    if methods and methods.strength is not None:
        loaded = shear.check(beam.facing(methods.span.beam.face), methods.span.length, QUIET)
        yield from (
            (name, loaded.capacities[name].total) for name in WITH_AXIAL_TERM if name in methods.capacities
        )
        yield "design", loaded.design[loaded.deciding_method]
    if analysis.seismic:
        yield "qsu", seismic.strengths(seismic.prepare(beam, QUIET), QUIET)["shear"]
