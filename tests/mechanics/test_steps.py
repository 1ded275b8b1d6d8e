import math

import pytest
from hypothesis import given, settings
from pytest import approx

from mechanics import assess, methods
from mechanics.equations import Record, equation
from mechanics.errors import CannotAnalyse
from mechanics.members import KINDS
from mechanics.registry.method import EVIDENCE, STATICS
from tests.members import beam, frp_beam, members, rectangle
from tests.reading import agrees, evaluate


@given(members())
@settings(max_examples=300)
def test_each_printed_formula_gives_the_printed_result_from_its_printed_numbers(member):
    for step in assess(member)["steps"]:
        if step["formula"]:
            assert agrees(step["numbers"], step["value"]), step


@given(members())
@settings(max_examples=300)
def test_each_symbol_in_a_formula_has_the_value_that_the_sheet_last_gave_it(member):
    result = assess(member)
    specs = KINDS[result["kind"]].specs()
    known = {
        specs[field].symbol: float(f"{value * {'kn': 1e3, 'knm': 1e6}.get(field.split('_')[-1], 1):.5g}")
        for field, value in (result["inputs"] | result["defaults"]).items()
        if specs[field].symbol
    }
    for step in result["steps"]:
        if step["formula"]:
            assert evaluate(step["formula"], known) == approx(evaluate(step["numbers"])), step
        known[step["symbol"]] = step["value"]


def test_every_step_names_a_registered_method_and_its_evidence():
    registered = {method["name"] for method in methods()} | {STATICS.method}
    examples = rectangle(axial_load_kn=-500), beam(shear_span_mm=2000), frp_beam()
    for step in (step for member in examples for step in assess(member)["steps"]):
        assert step["method"] in registered
        assert step["evidence"] in EVIDENCE
        assert step["source"]


@equation("y", "", "A capped line with a branch", STATICS)
def capped(x):
    return min(2 * x, 5) if x >= 0 else x**2


@pytest.mark.parametrize(
    ("x", "numbers", "value", "condition", "limits"),
    [
        (1.234567, "min(2 * 1.2346, 5)", 2.4691, "x >= 0", []),
        (3, "min(2 * 3, 5)", 5, "x >= 0", ["5"]),
        (-3, "(-3) ** 2", 9, "x < 0", []),
    ],
)
def test_a_step_says_which_branch_and_cap_applied(x, numbers, value, condition, limits):
    record = Record()
    record(capped, x)
    [step] = record.steps
    assert (step["numbers"], step["value"], step["condition"], step["limits"]) == (
        numbers,
        value,
        condition,
        limits,
    )


def hiding(x):
    return x * math.tau


def test_an_equation_cannot_hide_a_quantity_from_the_sheet():
    with pytest.raises(TypeError, match="cannot be printed"):
        equation("y", "", "Hides a constant", STATICS)(hiding)


def test_a_step_with_no_finite_value_stops_the_member():
    with pytest.raises(CannotAnalyse, match="capped line"):
        Record()(capped, math.nan)
