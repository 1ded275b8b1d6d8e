"""A program that reads a release's results finds every key again, with the same type."""

import json

import pytest

import mechanics
from mechanics.messages import Message
from tests.released import RELEASES, kept

EXAMPLES = [release for release in RELEASES if kept(release, "example")]
RETIRED = ("at_usual_rotation", "rests_on_rotation")


def types_in(value, place=""):
    """Each place in a result with its JSON type. A list's items share one place."""
    if isinstance(value, dict):
        inside = [types_in(item, f"{place}.{key}") for key, item in value.items()]
    elif isinstance(value, list):
        inside = [types_in(item, f"{place}[]") for item in value]
    else:
        inside = []
    name = "number" if type(value) in (int, float) else type(value).__name__
    return {(place, name)}.union(*inside)


def without_retired_messages(results):
    """A message that is no longer raised takes its values with it, but must still read as it was stored."""
    for result in results:
        for message in result.get("messages", []):
            if message["code"] in RETIRED:
                assert Message(message["code"], message["values"]).text() == message["text"]
    return [
        result | {"messages": [one for one in result["messages"] if one["code"] not in RETIRED]}
        if "messages" in result
        else result
        for result in results
    ]


def lost(then, now):
    """A corrected result may be null where it had a value, but no key goes and none changes its type."""
    old, new = types_in(then), types_in(now)
    empty = tuple(f"{place}{inside}" for place, name in new if name == "NoneType" for inside in ".[")
    places = {place for place, _ in new}
    return sorted(
        (place, name)
        for place, name in old - new
        if not place.startswith(empty)
        and not (place in places and {name} | _names(new, place) >= {"NoneType"})
    )


def _names(types, place):
    return {name for other, name in types if other == place}


@pytest.mark.parametrize("release", EXAMPLES, ids=lambda path: path.name)
def test_the_library_keeps_every_key_and_type(release):
    then = without_retired_messages(kept(release, "example")["python"])
    for kind in ("pier", "beam"):
        earlier = [result for result in then if result["kind"] == kind]
        assert lost(earlier, [mechanics.assess(result["inputs"]) for result in earlier]) == []


@pytest.mark.parametrize("release", EXAMPLES, ids=lambda path: path.name)
def test_the_command_keeps_every_key_and_type(release, installation):
    example = kept(release, "example")
    (installation.folder / "example.json").write_text(json.dumps(example["file"]))
    then = example["command"] | {"members": without_retired_messages(example["command"]["members"])}
    assert lost(then, json.loads(installation.run("assess", "example.json", "--json").stdout)) == []


def test_a_lost_key_and_a_changed_type_are_noticed():
    then = {"a": 1, "b": {"c": [1.5]}, "d": "text"}
    assert lost(then, {"a": 2.5, "b": None, "d": "other", "new": 1}) == []
    assert lost(then, {"a": "1", "b": {"c": [1]}}) == [(".a", "number"), (".d", "str")]
