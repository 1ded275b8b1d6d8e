"""A client written against a released schema keeps working."""

import copy

import pytest

from tests.released import RELEASES, kept

ANY_OBJECT = {"type": "object", "additionalProperties": {}}
PROSE = ("description", "title", "summary")


def is_any_object(schema):
    return ANY_OBJECT.items() <= schema.items() and "properties" not in schema


def names_an_object(schema):
    """An object of any keys loses nothing by having them described."""
    named = schema.get("$ref")
    return named is not None and not named.endswith("Enum")


def losses_of_keys(then, now, place):
    now = now | now.get("allOf", [{}])[0]  # a reference is wrapped so to carry a description
    if is_any_object(then) and names_an_object(now):
        then = {key: value for key, value in then.items() if key not in ANY_OBJECT}
    asked = "Request" in place or "Check" in place or "/parameters" in place
    if asked and isinstance(then.get("required"), list):  # a request may come to need less
        then = then | {"required": [name for name in then["required"] if name in now.get("required", [])]}
    for key, value in then.items():
        if key not in now:
            yield f"{place}/{key} is gone"
        elif not (key in PROSE and isinstance(value, str)):
            yield from losses(value, now[key], f"{place}/{key}")
    if asked and (required := now.get("required")) and required != then.get("required"):
        yield f"{place} requires more"


def losses(then, now, place=""):
    if isinstance(then, dict) and isinstance(now, dict):
        yield from losses_of_keys(then, now, place)
    elif place.endswith("/parameters"):
        named = [{parameter["name"]: parameter for parameter in side} for side in (then, now)]
        yield from losses(*named, f"{place}/")
        yield from (
            f"{place} requires {n}" for n, p in named[1].items() if p.get("required") and n not in named[0]
        )
    elif isinstance(then, list):
        yield from (f"{place} lost {item}" for item in then if item not in now)
    elif then != now:
        wider = {"minimum": now < then, "maximum": now > then, "maxLength": now > then}
        if not wider.get(place.rsplit("/", 1)[-1]):
            yield f"{place} was {then}"


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_the_schema_keeps_all_that_a_release_offered(client, release):
    then, now = kept(release, "openapi"), client.get("/api/schema/?format=json").json()
    assert [loss for part in ("paths", "components") for loss in losses(then[part], now[part], part)] == []


@pytest.mark.parametrize(
    "change",
    [
        lambda schemas: schemas["Assessment"]["properties"].pop("status"),
        lambda schemas: schemas["PierRequest"]["required"].append("notes"),
        lambda schemas: schemas["PierRequest"]["properties"]["fc_mpa"].update(maximum=60),
        lambda schemas: schemas["ShapeEnum"]["enum"].pop(),
    ],
)
def test_a_loss_is_noticed(change):
    then = kept(RELEASES[-1], "openapi")
    change((now := copy.deepcopy(then))["components"]["schemas"])
    assert len(list(losses(then, now))) == 1
