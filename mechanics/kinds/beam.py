"""A beam: as built, and its sheet."""

from mechanics.beams import cautions as beam_cautions
from mechanics.beams import verdict as beam_verdict
from mechanics.equations import Record
from mechanics.kinds.kind import MemberKind
from mechanics.members import beam_values
from mechanics.members.beam import Beam
from mechanics.messages import beams as of_beams
from mechanics.messages import piers as say
from mechanics.options import RunOptions
from mechanics.results import beam as beam_result
from mechanics.results.layout import Result
from mechanics.retrofit.beams import design as beam_design
from mechanics.retrofit.beams import reliance
from mechanics.retrofit.beams import unused as beam_unused


def assess(beam: Beam, asked: RunOptions, record: Record) -> Result:
    prices = asked.prices
    analysis = beam_verdict.analyse(beam, record)
    for caution in beam_cautions.of(beam, analysis):
        record.warn(caution)
    design = None if asked.verdict_only else beam_design.design(beam, analysis, prices, record)
    reliance.warn(beam, analysis, design, record)
    unused = beam_unused.unused_fields(beam, analysis, design)
    if beam.gravity_shear_kn and "gravity_shear_kn" in unused:
        record.warn(of_beams.UNUSED_LOAD(load_kn=beam.gravity_shear_kn))
    if unused:
        record.warn(say.UNUSED_FIELDS(fields=unused))
    result = KIND.begun(beam, record, [])
    beam_result.fill(result, analysis, design, unused)
    result["currency"] = prices.currency if prices else None
    return result


KIND: MemberKind[Beam] = MemberKind("beam", assess, beam_values.defaults, lambda inputs: {"seismic": None})
