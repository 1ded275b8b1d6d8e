"""A program that reads a release's results finds every key again, with the same type."""

import json

import pytest

import mechanics
from tests.released import RELEASES, kept

EXAMPLES = [release for release in RELEASES if kept(release, "example")]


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
    then = kept(release, "example")["python"]
    for kind in ("pier", "beam"):
        earlier = [result for result in then if result["kind"] == kind]
        assert lost(earlier, [mechanics.assess(result["inputs"]) for result in earlier]) == []


@pytest.mark.parametrize("release", EXAMPLES, ids=lambda path: path.name)
def test_the_command_keeps_every_key_and_type(release, installation):
    example = kept(release, "example")
    (installation.folder / "example.json").write_text(json.dumps(example["file"]))
    assert (
        lost(example["command"], json.loads(installation.run("assess", "example.json", "--json").stdout))
        == []
    )


def test_a_lost_key_and_a_changed_type_are_noticed():
    then = {"a": 1, "b": {"c": [1.5]}, "d": "text"}
    assert lost(then, {"a": 2.5, "b": None, "d": "other", "new": 1}) == []
    assert lost(then, {"a": "1", "b": {"c": [1]}}) == [(".a", "number"), (".d", "str")]
