"""A result keeps to its declaration, and says everything through coded messages."""

import json
import re
from collections import defaultdict
from string import Formatter

import pytest
from hypothesis import given, settings
from pydantic import TypeAdapter, ValidationError

from mechanics import assess
from mechanics.messages import TEMPLATES, Message
from mechanics.results.layout import Result
from tests.installation import ROOT
from tests.members import circle, members, rectangle
from tests.released import RELEASES, kept
from tests.result_reference import reference

DECLARED = TypeAdapter(Result)


def check_layout(result):
    DECLARED.validate_python(result, strict=True, extra="forbid")


@given(members())
@settings(max_examples=200)
def test_a_result_has_only_declared_keys_and_each_text_is_made_of_its_messages(member):
    result = json.loads(json.dumps(assess(member)))
    check_layout(result)
    texts = defaultdict(list)
    for message in result["messages"]:
        assert Message(message["code"], message["values"]).text() == message["text"]
        assert Message(message["code"], message["values"]).text("ja") != message["text"]
        texts[message["about"]].append(message["text"])
    assert texts.pop("warnings", []) == result["warnings"]
    assert {about: " ".join(parts) for about, parts in texts.items()} == dict(reasons_in(result))


def reasons_in(result):
    yield "reason", result["reason"]
    if result["retrofit"]:
        yield "retrofit.reason", result["retrofit"]["reason"]
    for option in result.get("retrofit_options", []):
        yield f"retrofit_options.{option['kind']}", option["reason"]
    yield from ((f"not_checked.{name}", reason) for name, reason in result["not_checked"].items())


def test_an_undeclared_key_is_noticed():
    result = assess(circle())
    result["retrofit"]["colour"] = "black"
    with pytest.raises(ValidationError, match="colour"):
        check_layout(result)


def test_what_a_release_gave_fits_the_declaration():
    for result in kept(RELEASES[1], "example")["python"]:
        check_layout(result | {"messages": [], "spectrum_factor": None, "run_hash": None})


def test_each_language_uses_the_same_values():
    for template in TEMPLATES.values():
        english, japanese = (
            {name for _, name, _, _ in Formatter().parse(template.sentences[code]) if name}
            for code in ("en", "ja")
        )
        assert english == japanese, template.code


def test_a_message_has_its_code_level_and_values():
    [message] = [m for m in assess(rectangle(fc_mpa=100))["messages"] if m["code"] == "strong_concrete"]
    assert (message["level"], message["values"], message["about"]) == (
        "critical",
        {"fc_mpa": 100},
        "warnings",
    )


def test_what_holds_for_every_real_pier_is_only_a_note():
    levels = {message["code"]: message["level"] for message in assess(rectangle(height_mm=3000))["messages"]}
    assert (levels["methods_disagree"], levels["outside_tests"]) == ("note", "note")


def test_the_manual_has_every_key_and_every_code():
    """After a change, run: python -m tests.result_reference"""
    for name, text in reference().items():
        assert re.sub(r"(?s).*<!-- generated -->\n", "", (ROOT / "docs" / name).read_text("utf-8")) == text
