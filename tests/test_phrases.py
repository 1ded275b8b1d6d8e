"""Refusals, headings and titles have codes, and are worded from their named values."""

import ast
import pickle
from string import Formatter

import polib
import pytest

from mechanics import InvalidInput, assess
from mechanics.equations.wording import BY_CODE
from mechanics.phrase import Phrase
from projects import catalogue, language
from tests.installation import ROOT
from tests.members import beam, circle, rectangle

PATTERNS = 149  # for text that is stored without a code. The number may only fall
CATALOGUE = {one.msgid: one.msgstr for one in polib.pofile(language.FOLDER / "ja/LC_MESSAGES/django.po")}


def templates():
    for package in ("mechanics", "projects", "assessments", "config"):
        for file in (ROOT / package).rglob("*.py"):
            for node in ast.walk(ast.parse(file.read_bytes())):
                match node:
                    case ast.Call(func=ast.Name("Phrase" | "declared"), args=[_, ast.Constant(template)]):
                        yield template


def names_in(template):
    return {(name, spec) for _, name, spec, _ in Formatter().parse(template) if name}


def test_each_phrase_with_values_has_its_japanese_with_the_same_values():
    with_values = {template for template in templates() if names_in(template)}
    assert len(with_values) > 80
    assert {one for one in with_values if names_in(CATALOGUE.get(one, "")) != names_in(one)} == set()


@pytest.mark.parametrize(
    "member",
    [
        rectangle(height_mm=60),
        rectangle(spectrum="jra_ground2", seismic_weight_kn=900, zone="B1", zone_factor=1),
    ],
)
def test_a_fixed_refusal_needs_no_pattern(member):
    with pytest.raises(InvalidInput) as refused:
        assess(member)
    assert all(problem.message.template in CATALOGUE for problem in refused.value.problems)


def test_no_new_text_is_translated_by_a_pattern():
    assert sum(bool(catalogue.PLACEHOLDER.search(english)) for english in CATALOGUE) <= PATTERNS


def test_a_users_text_stays_as_it_is_in_either_language():
    phrase = Phrase("units_disagree", "The unit {unit} does not suit this column.", unit="Missing. {x}")
    assert phrase == "The unit Missing. {x} does not suit this column."
    assert "Missing. {x}" in language.translate(phrase, "ja")
    assert "column" not in language.translate(phrase, "ja")


def test_a_refusal_keeps_its_code_between_processes():
    with pytest.raises(InvalidInput) as refused:
        assess(rectangle(fc_mpa=240, height_mm=None))
    problems = {one.field: one for one in pickle.loads(pickle.dumps(refused.value)).problems}
    assert (problems["fc_mpa"].code, problems["height_mm"].code) == ("out_of_range", "missing")
    assert problems["fc_mpa"].message.values == {"likely": "kgf/cm²", "unit": "MPa"}


def test_the_routes_give_a_refusals_code(owner):
    assert owner.send("post", "checks/", rectangle(fc_mpa="24")).json()["errors"][0]["code"] == "not_a_number"
    assert owner.send("post", "projects/", {"name": "x" * 300}).json()["errors"][0]["code"] == "too_long"


@pytest.mark.parametrize("member", [circle(hoop_spacing_mm=300, cfrp_plies=2), beam(shear_demand_kn=200)])
def test_a_steps_heading_and_title_follow_from_its_codes(member):
    for step in assess(member)["steps"]:
        *outer, heading, symbol = step["code"].split(".")
        values = step["values"] or {}
        assert symbol == step["symbol"]
        assert step["group"] == "Jacket: " * len(outer) + BY_CODE[heading].filled(**values)
        if step["title_code"]:
            assert step["title"] == BY_CODE[step["title_code"]].filled(**values)
