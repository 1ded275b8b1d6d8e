"""The fields of a beam that were given, and that neither its checks nor its retrofit used."""

from mechanics.beams.cautions import legs_apart
from mechanics.beams.verdict import BeamAnalysis
from mechanics.members.beam import Beam
from mechanics.members.beam_rules import OF_FIXING, OF_SHEET
from mechanics.members.beam_unused import idle_fields
from mechanics.retrofit.beams.design import BeamDesign


def unused_fields(given: Beam, analysis: BeamAnalysis, design: BeamDesign | None) -> list[str]:
    idle, scheme = set(idle_fields(given, analysis.beam)), design.scheme if design else None
    methods = analysis.shear.capacities if analysis.shear else {}
    if given.direct_support and "jsce_deep" not in methods:
        idle.add("direct_support")
    if not ("niwa_deep" in methods or ("zhao_maruyama" in methods and analysis.beam.stirrups)):
        idle.add("bearing_length_mm")
    if legs_apart(analysis.beam):
        idle.discard("stirrup_legs")

    if design is None or scheme is None:
        idle |= {*OF_SHEET, *OF_FIXING} - ({"cfrp_plies"} if given.cfrp_plies == 0 else set())
    elif not (scheme.sheet.closed and design.takeoff is None):
        idle -= {"slab_thickness_mm", "depth_mm"}
    if scheme is None or scheme.fixing is None:
        idle.add("concrete_modulus_mpa")
    return [field for field in given.given() if field in idle]
