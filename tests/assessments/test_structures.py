"""A structure's verdict, its governing member and its totals."""

import json

import pytest

from mechanics import InvalidInput, assess, assess_structure
from mechanics.retrofit.quantities import ITEMS
from tests.members import beam, circle

PRICES = dict.fromkeys(ITEMS, 100.0) | {"currency": "EUR"}
SOUND = circle(name="Sound", hoop_spacing_mm=60, seismic_weight_kn=300)
WEAK = circle(name="Weak", hoop_spacing_mm=300, seismic_weight_kn=2500)
WEAKER = circle(name="Weaker", hoop_spacing_mm=300, seismic_weight_kn=3000)
VIADUCT = {"name": "Viaduct", "spectrum": "jra_ground2", "members": [SOUND, WEAKER, WEAK]}


def test_the_worst_member_governs_and_the_retrofits_add_up():
    whole = assess_structure(VIADUCT, prices=PRICES)
    site = {"building": "Viaduct", "spectrum": "jra_ground2"}
    alone = [assess(member | site, prices=PRICES) for member in VIADUCT["members"]]
    assert whole.pop("members") == alone
    assert (whole["verdict"], whole["governing"]["name"]) == ("fail", "Weaker")
    assert whole["spectrum_factor"] == alone[1]["spectrum_factor"] < 1
    assert (whole["counts"]["pass"], whole["retrofitted"], whole["currency"]) == (1, 2, "EUR")
    assert whole["cost"] == pytest.approx(sum(one["retrofit_options"][0]["cost"] for one in alone[1:]))
    assert whole["cost"] == pytest.approx(100 * sum(whole["quantities"].values()), rel=1e-4)

    turned = assess_structure(VIADUCT | {"members": VIADUCT["members"][::-1]}, prices=PRICES)
    assert {key: turned[key] for key in whole} == whole


def test_a_structure_is_never_a_plain_pass_while_a_part_of_it_is_unchecked():
    whole = assess_structure(VIADUCT | {"members": [SOUND]})
    assert (whole["members"][0]["verdict"], whole["verdict"]) == ("pass", "incomplete")
    assert whole["unchecked"] == ["bearing", "foundation", "other_direction", "seat"]
    strong = beam(stirrup_spacing_mm=50, gravity_shear_kn=10)
    assert assess_structure({"name": "School", "members": [strong]})["verdict"] == "pass"


@pytest.mark.parametrize(
    ("changes", "field", "row"),
    [
        ({"members": []}, "members", None),
        ({"name": ""}, "name", None),
        ({"spectra": "asce"}, "spectra", None),
        ({"members": [SOUND, SOUND]}, "name", 2),
        ({"members": [SOUND, WEAK | {"fc_mpa": 240}]}, "fc_mpa", 2),
        ({"members": [SOUND | {"building": "Another"}]}, "building", 1),
    ],
)
def test_a_fault_is_named_with_its_members_place(changes, field, row):
    with pytest.raises(InvalidInput) as refused:
        assess_structure(VIADUCT | changes)
    assert [(problem.field, problem.row) for problem in refused.value.problems] == [(field, row)]


def test_python_the_command_and_the_routes_give_one_structure(owner, work, installation):
    members = [member | {"spectrum": "jra_ground2", "building": "Span"} for member in VIADUCT["members"]]
    whole = assess_structure({"name": "Span", "members": members})
    assert owner.send("post", "checks/", {"name": "Span", "members": members}).json() == whole
    del whole["members"]

    (installation.folder / "m.json").write_text(json.dumps({"members": members}))
    assert json.loads(installation.run("assess", "m.json", "--json").stdout)["structures"] == [whole]

    project = owner.project(*members)
    job, of_one = owner.submit(project), {"project": project.id, "members": project.members[:1]}
    partial = owner.create("assessments/", of_one)
    work()
    assert owner.get(f"assessments/{job}/structures/").json()["results"] == [whole]
    assert "members" in owner.get(f"assessments/{partial}/structures/").json()["results"][0]["unchecked"]


def test_a_structure_too_large_for_one_request_is_sent_to_an_assessment(owner):
    members = [SOUND | {"name": f"P{number}"} for number in range(26)]
    [error] = owner.send("post", "checks/", VIADUCT | {"members": members, "history": True}).json()["errors"]
    assert (error["field"], error["allowed"]) == ("members", "at most 25 with these options")
