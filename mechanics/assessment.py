"""A member or a structure in, its result out."""

from collections.abc import Mapping, Sequence
from typing import Any

from mechanics.earthquakes.dynamics import USUAL_DAMPING
from mechanics.earthquakes.ground import GroundMotion
from mechanics.equations import Listener, Record
from mechanics.errors import CannotAnalyse
from mechanics.kinds import KINDS
from mechanics.kinds.kind import MemberKind
from mechanics.members import Member, parse_member
from mechanics.members.structure import parse_structure
from mechanics.messages import Message
from mechanics.options import RunOptions
from mechanics.results import structure as structure_result
from mechanics.results.common import without_findings
from mechanics.results.layout import Result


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
    return dict(_assess(parse_member(member), asked))


def assess_structure(structure: Mapping[str, Any], **options: Any) -> dict[str, Any]:
    """Assess a structure, given as its `name`, any fields of its site, and its `members`.

    It takes the options of `assess`. Returns the structure's verdict and totals, with each member's result
    under `members`, in the order given. Raises InvalidInput.
    """
    asked, parsed = RunOptions.parse(**options), parse_structure(structure)
    results = [_assess(member, asked) for member in parsed.members]
    [whole] = structure_result.worst_first(results)
    return {**whole, "members": results}


def _assess(member: Member, asked: RunOptions) -> Result:
    kind: MemberKind[Any] = KINDS[member.kind]
    record = Listener() if asked.verdict_only else Record()
    try:
        result = kind.assess(member, asked, record)
    except CannotAnalyse as error:
        result = kind.begun(member, record, error.reasons)
    result["run_hash"] = asked.run_hash(result)
    return result


def error_result(inputs: Mapping[str, Any], reason: Message) -> dict[str, Any]:
    """The result of a member whose calculation broke off. It runs nothing that could break again."""
    own_keys = KINDS[inputs["kind"]].own_keys(inputs)
    return dict(without_findings(inputs, {}, own_keys, Record(), [reason]))


def compile_kernel() -> None:
    """Compile the section kernel or load it from its cache, which otherwise delays the first member."""
    section = {"shape": "circular", "diameter_mm": 500, "cover_mm": 40, "bar_count": 8, "bar_size": "D22"}
    rest = {"name": "-", "kind": "pier", "height_mm": 2000, "fy_mpa": 345, "fc_mpa": 24, "axial_load_kn": 0}
    assess(section | rest | {"bar_loss_percent": 5, "cfrp_plies": 0})
