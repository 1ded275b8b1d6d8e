"""A member or a structure in, its result out."""

from collections.abc import Mapping, Sequence
from typing import Any, cast

from mechanics.beams import cautions as beam_cautions
from mechanics.beams import verdict as beam_verdict
from mechanics.earthquakes.dynamics import USUAL_DAMPING, Dynamics
from mechanics.earthquakes.ground import GroundMotion
from mechanics.equations import Listener, Record
from mechanics.errors import CannotAnalyse
from mechanics.members import beam_values, parse_member
from mechanics.members.beam import Beam
from mechanics.members.pier import Pier
from mechanics.members.structure import parse_structure
from mechanics.messages import Message
from mechanics.messages import beams as of_beams
from mechanics.messages import piers as say
from mechanics.options import RunOptions
from mechanics.piers import analysis as pier_analysis
from mechanics.piers.time_history import analysis as time_history
from mechanics.results import beam as beam_result
from mechanics.results import pier as pier_result
from mechanics.results import pier_time_history
from mechanics.results import structure as structure_result
from mechanics.results.common import without_findings
from mechanics.results.layout import Result
from mechanics.retrofit.beams import design as beam_design
from mechanics.retrofit.beams import reliance
from mechanics.retrofit.beams import unused as beam_unused
from mechanics.retrofit.piers import calculation, options


def assess(
    member: Mapping[str, Any],
    *,
    deciding_method: str = "jsce",
    prices: Mapping[str, Any] | None = None,
    history: bool = False,
    motions: Sequence[GroundMotion | Mapping[str, Any]] | None = None,
    fragility: bool = False,
    damping: float = USUAL_DAMPING,
    verdict_only: bool = False,
) -> dict[str, Any]:
    """Assess a member, given as its fields, and return the result as plain data.

    `deciding_method` names the shear method that decides a pier's verdict. It has no effect on a beam.
    `prices` are unit prices, by the keys of an option's `quantities`, with an optional `currency`.

    `history` shakes a pier with seven motions matched to its spectrum, and `motions` with those records
    instead. Each is from `read_motion`, or has a `name`, a `step_s` and its `acceleration_cm_s2`.
    `fragility` scales the records until each state of damage is reached.

    `verdict_only` is for screening: the verdict as built with its checks and warnings, and no steps,
    retrofit or curves. For a pier it leaves out the other methods too.

    Raises InvalidInput for fields that are refused. A member that is valid but cannot be analysed gets
    the verdict `error`, with the reason.
    """
    asked = RunOptions.parse(deciding_method, prices, history, motions, fragility, damping, verdict_only)
    return _assess(parse_member(member), asked)


def assess_structure(structure: Mapping[str, Any], **options: Any) -> dict[str, Any]:
    """Assess a structure, given as its `name`, any fields of its site, and its `members`.

    It takes the options of `assess`. Returns the structure's verdict and totals, with each member's result
    under `members`, in the order given. Raises InvalidInput.
    """
    asked, parsed = RunOptions.parse(**options), parse_structure(structure)
    results = [_assess(member, asked) for member in parsed.members]
    [whole] = structure_result.worst_first(results)
    return {**whole, "members": results}


def _assess(member: Pier | Beam, asked: RunOptions) -> dict[str, Any]:
    record = Listener() if asked.verdict_only else Record()
    try:
        if isinstance(member, Beam):
            result = _beam(member, asked, record)
        elif asked.verdict_only:
            result = _pier_verdict(member, asked, record)
        else:
            result = _pier(member, asked, record)
    except CannotAnalyse as error:
        result = _begun(member, record, error.reasons)
    result["run_hash"] = asked.run_hash(result)
    return cast(dict[str, Any], result)


def _pier(pier: Pier, asked: RunOptions, record: Record) -> Result:
    prices, dynamics = asked.prices, asked.dynamics
    analysis = pier_analysis.analyse(pier, asked.rules, record)
    built = time_history.of(analysis.cases, "pier", dynamics, record)
    retrofits = options.design(pier, analysis, prices)
    calculation.write_down(pier, retrofits, record)
    chosen, given = _histories_of_retrofits(retrofits, dynamics, record)
    unused = pier.unused_fields(analysis.governing.pushover.pier.fields)
    if calculation.limits_anchors(retrofits):
        unused = [field for field in unused if not field.startswith("footing_depth")]
    unused += [field for field in calculation.unused_fields(pier, retrofits) if field not in unused]
    if unused:
        record.warn(say.UNUSED_FIELDS(fields=unused))
    result = _begun(pier, record, [])
    pier_result.fill_verdict(result, analysis, unused)
    pier_result.fill_details(result, analysis, retrofits)
    if built:
        pier_time_history.fill(result, built, chosen, given)
    result["currency"] = prices.currency if prices else None
    return result


def _histories_of_retrofits(
    retrofits: options.Options, dynamics: Dynamics | None, record: Record
) -> tuple[time_history.TimeHistoryAnalysis | None, time_history.TimeHistoryAnalysis | None]:
    """The choice, and the user's own where that is shown instead. Only that which is shown has steps."""
    choice, shown, heard = retrofits.choice, retrofits.shown, Listener()
    chosen = given = None
    if choice and choice.trial:
        chosen = time_history.of(
            choice.trial.cases, choice.kind, dynamics, record if choice is shown else heard
        )
    if shown and shown.trial and shown.works and shown is not choice:
        given = time_history.of(shown.trial.cases, shown.kind, dynamics, record)
    record.extend(heard)
    return chosen, given


def _pier_verdict(pier: Pier, asked: RunOptions, record: Record) -> Result:
    analysis = pier_analysis.analyse(pier, asked.rules, record)
    built = time_history.of(analysis.cases, "pier", asked.dynamics, record)
    if unused := pier.unused_fields(analysis.governing.pushover.pier.fields):
        record.warn(say.UNUSED_FIELDS(fields=unused))
    result = _begun(pier, record, [])
    pier_result.fill_verdict(result, analysis, unused)
    if built:
        pier_time_history.fill(result, built, None, None)
    return result


def _beam(beam: Beam, asked: RunOptions, record: Record) -> Result:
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
    result = _begun(beam, record, [])
    beam_result.fill(result, analysis, design, unused)
    result["currency"] = prices.currency if prices else None
    return result


def _begun(member: Pier | Beam, record: Record, reasons: list[Message]) -> Result:
    used = member.declared_defaults() if isinstance(member, Pier) else beam_values.defaults(member)
    return without_findings(member.given(), used, record, reasons)


def error_result(inputs: Mapping[str, Any], reason: Message) -> dict[str, Any]:
    """The result of a member whose calculation broke off. It runs nothing that could break again."""
    return cast(dict[str, Any], without_findings(inputs, {}, Record(), [reason]))


def compile_kernel() -> None:
    """Compile the section kernel or load it from its cache, which otherwise delays the first member."""
    section = {"shape": "circular", "diameter_mm": 500, "cover_mm": 40, "bar_count": 8, "bar_size": "D22"}
    rest = {"name": "-", "kind": "pier", "height_mm": 2000, "fy_mpa": 345, "fc_mpa": 24, "axial_load_kn": 0}
    assess(section | rest | {"bar_loss_percent": 5, "cfrp_plies": 0})
