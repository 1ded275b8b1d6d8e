"""One member in, one result out."""

from collections.abc import Mapping, Sequence
from typing import Any, cast

from mechanics.beams import cautions as beam_cautions
from mechanics.beams import verdict as beam_verdict
from mechanics.earthquakes import dynamics as dynamic_options
from mechanics.earthquakes.dynamics import USUAL_DAMPING, Dynamics
from mechanics.earthquakes.ground import GroundMotion
from mechanics.equations import Listener, Record
from mechanics.errors import CannotAnalyse, InvalidInput, Problem
from mechanics.members import beam_values, parse_member, pier_defaults
from mechanics.members.beam import Beam
from mechanics.members.pier import Pier
from mechanics.members.pier_unused import unused_fields
from mechanics.messages import Message
from mechanics.messages import beams as of_beams
from mechanics.messages import piers as say
from mechanics.piers import analysis as pier_analysis
from mechanics.piers.capacity.shear_strength import METHODS
from mechanics.piers.shaking import analysis as shaking
from mechanics.results import beam as beam_result
from mechanics.results import hashes, pier_shaking
from mechanics.results import pier as pier_result
from mechanics.results.common import without_findings
from mechanics.results.layout import Result
from mechanics.retrofit.beams import design as beam_design
from mechanics.retrofit.beams import reliance
from mechanics.retrofit.beams import unused as beam_unused
from mechanics.retrofit.piers import calculation, options
from mechanics.retrofit.quantities import Prices, parse_prices

PIER_METHODS = tuple(METHODS)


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
    check_method(deciding_method)
    if not isinstance(verdict_only, bool):
        raise InvalidInput(
            [Problem("Neither true nor false.", "verdict_only", verdict_only, "true or false")]
        )
    dynamics = dynamic_options.parse(history, motions, fragility, damping)
    unit_prices, parsed = parse_prices(prices), parse_member(member)
    record = Listener() if verdict_only else Record()
    try:
        if isinstance(parsed, Beam):
            result = _beam(parsed, unit_prices, verdict_only, record)
        elif verdict_only:
            result = _pier_verdict(parsed, deciding_method, dynamics, record)
        else:
            result = _pier(parsed, deciding_method, unit_prices, dynamics, record)
    except CannotAnalyse as error:
        result = _begun(parsed, record, error.reasons)
    result["run_hash"] = hashes.run_hash(result, hashes.of_options(deciding_method, unit_prices, dynamics))
    return cast(dict[str, Any], result)


def _pier(
    pier: Pier, method: str, prices: Prices | None, dynamics: Dynamics | None, record: Record
) -> Result:
    analysis = pier_analysis.analyse(pier, method, record)
    built = shaking.of(analysis.cases, "pier", dynamics, record)
    retrofits = options.design(pier, analysis, prices)
    calculation.write_down(pier, retrofits, record)
    chosen, given = _shake_retrofits(retrofits, dynamics, record)
    unused = unused_fields(pier, analysis.governing.pushover.pier.fields)
    if calculation.limits_anchors(retrofits):
        unused = [field for field in unused if not field.startswith("footing_depth")]
    unused += [field for field in calculation.unused_fields(pier, retrofits) if field not in unused]
    if unused:
        record.warn(say.UNUSED_FIELDS(fields=unused))
    result = _begun(pier, record, [])
    pier_result.fill_verdict(result, analysis, unused)
    pier_result.fill_details(result, analysis, retrofits)
    if built:
        pier_shaking.fill(result, built, chosen, given)
    result["currency"] = prices.currency if prices else None
    return result


def _shake_retrofits(
    retrofits: options.Options, dynamics: Dynamics | None, record: Record
) -> tuple[shaking.ShakingAnalysis | None, shaking.ShakingAnalysis | None]:
    """The choice, and the user's own where that is shown instead. Only that which is shown has steps."""
    choice, shown, heard = retrofits.choice, retrofits.shown, Listener()
    chosen = given = None
    if choice and choice.trial:
        chosen = shaking.of(choice.trial.cases, choice.kind, dynamics, record if choice is shown else heard)
    if shown and shown.trial and shown.works and shown is not choice:
        given = shaking.of(shown.trial.cases, shown.kind, dynamics, record)
    record.extend(heard)
    return chosen, given


def _pier_verdict(pier: Pier, method: str, dynamics: Dynamics | None, record: Record) -> Result:
    analysis = pier_analysis.analyse(pier, method, record)
    built = shaking.of(analysis.cases, "pier", dynamics, record)
    if unused := unused_fields(pier, analysis.governing.pushover.pier.fields):
        record.warn(say.UNUSED_FIELDS(fields=unused))
    result = _begun(pier, record, [])
    pier_result.fill_verdict(result, analysis, unused)
    if built:
        pier_shaking.fill(result, built, None, None)
    return result


def _beam(beam: Beam, prices: Prices | None, verdict_only: bool, record: Record) -> Result:
    analysis = beam_verdict.analyse(beam, record)
    for caution in beam_cautions.of(beam, analysis):
        record.warn(caution)
    design = None if verdict_only else beam_design.design(beam, analysis, prices, record)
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
    used = pier_defaults.defaults(member) if isinstance(member, Pier) else beam_values.defaults(member)
    return without_findings(member.given(), used, record, reasons)


def check_method(name: object) -> None:
    if name not in PIER_METHODS:
        raise InvalidInput(
            [Problem("Not a shear method for piers.", "deciding_method", name, ", ".join(PIER_METHODS))]
        )


def error_result(inputs: Mapping[str, Any], reason: Message) -> dict[str, Any]:
    """The result of a member whose calculation broke off. It runs nothing that could break again."""
    return cast(dict[str, Any], without_findings(inputs, {}, Record(), [reason]))


def compile_kernel() -> None:
    """Compile the section kernel or load it from its cache, which otherwise delays the first member."""
    section = {"shape": "circular", "diameter_mm": 500, "cover_mm": 40, "bar_count": 8, "bar_size": "D22"}
    rest = {"name": "-", "kind": "pier", "height_mm": 2000, "fy_mpa": 345, "fc_mpa": 24, "axial_load_kn": 0}
    assess(section | rest | {"bar_loss_percent": 5, "cfrp_plies": 0})
