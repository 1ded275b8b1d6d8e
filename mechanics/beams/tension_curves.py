"""How a beam's strengths fall as its axial tension grows, as pairs of tension and strength in N."""

from dataclasses import replace

from mechanics.beams import seismic, shear
from mechanics.beams.verdict import BeamAnalysis
from mechanics.equations import QUIET


def against_tension(analysis: BeamAnalysis) -> dict[str, list[tuple[float, float]]]:
    beam, methods, curves = analysis.beam, analysis.shear, {}
    if methods and methods.deciding_method in methods.design:
        checks = shear.under_other_tensions(beam, beam.fields.shear_span_mm or 0.0)
        for name in set(shear.WITH_AXIAL_TERM) & set(methods.capacities):
            curves[name] = [(load, check.capacities[name].total) for load, check in checks]
        curves["design"] = [(load, check.design[methods.deciding_method]) for load, check in checks]
    if analysis.seismic:
        with_arch = seismic.strengths(seismic.prepare(replace(beam, axial_load=0.0), QUIET), QUIET)["shear"]
        without = seismic.strengths(analysis.seismic, QUIET)["shear"]
        curves["qsu"] = [(0.0, with_arch), (0.0, without), (-1.5 * beam.axial_load, without)]
    return dict(sorted(curves.items()))
