"""One member in, one result out."""

import hashlib
import json
from collections.abc import Mapping
from typing import Any

from mechanics.beams.result import assess_beam
from mechanics.equations import Record
from mechanics.errors import CannotAnalyse, InvalidInput, Problem
from mechanics.members import beam_values, parse_member, pier_values
from mechanics.members.pier import Pier
from mechanics.piers.result import HEADLINE, assess_pier
from mechanics.piers.shear_check import METHODS
from mechanics.version import RESULT_FORMAT, __version__

Result = dict[str, Any]
PIER_METHODS = tuple(METHODS)


def assess(member: Mapping[str, Any], *, deciding_method: str = "jsce") -> Result:
    """Assess a member, given as its fields, and return the result as plain data.

    `deciding_method` names the shear method that decides a pier's verdict. It has no effect on a beam.

    Raises InvalidInput for fields that are refused. A member that is valid but cannot be analysed gets
    the verdict `error`, with the reason.
    """
    check_method(deciding_method)
    parsed, record = parse_member(member), Record()
    used = pier_values.defaults(parsed) if isinstance(parsed, Pier) else beam_values.defaults(parsed)
    try:
        findings = (
            assess_pier(parsed, deciding_method, record)
            if isinstance(parsed, Pier)
            else assess_beam(parsed, record)
        )
    except CannotAnalyse as error:
        findings = {"reason": str(error)}
    return _result(parsed.given(), used, findings, record)


def check_method(name: object) -> None:
    if name not in PIER_METHODS:
        raise InvalidInput(
            [Problem("Not a shear method for piers.", "deciding_method", name, ", ".join(PIER_METHODS))]
        )


def error_result(inputs: Mapping[str, Any], reason: str) -> Result:
    """The result of a member whose calculation broke off. It runs nothing that could break again."""
    return _result(inputs, {}, {"reason": reason}, Record())


def compile_kernel() -> None:
    """Compile the section kernel or load it from its cache, which otherwise delays the first member."""
    section = {"shape": "circular", "diameter_mm": 500, "cover_mm": 40, "bar_count": 8, "bar_size": "D22"}
    rest = {"name": "-", "kind": "pier", "height_mm": 2000, "fy_mpa": 345, "fc_mpa": 24, "axial_load_kn": 0}
    assess(section | rest)


def input_hash(inputs: object) -> str:
    return hashlib.sha256(json.dumps(inputs, sort_keys=True).encode()).hexdigest()


def _result(inputs: Mapping[str, Any], used: dict[str, Any], findings: Result, record: Record) -> Result:
    return {
        "name": inputs["name"],
        "building": inputs.get("building"),
        "kind": inputs["kind"],
        "verdict": "error",
        "reason": None,
        "failure_mode": None,
        "capacity_to_demand": None,
        **dict.fromkeys(HEADLINE if inputs["kind"] == "pier" else ["seismic"]),
        "retrofit": None,
        "warnings": record.warnings,
        "methods": {},
        "not_checked": {},
        **findings,
        "inputs": dict(inputs),
        "defaults": used,
        "assumptions": record.assumptions,
        "steps": record.steps,
        "input_hash": input_hash(inputs),
        "version": __version__,
        "format": RESULT_FORMAT,
    }
