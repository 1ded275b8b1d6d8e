"""What the dashboard says before it deletes, and that it deletes no more than that."""

import re

import pytest

from projects.models import Membership, Motion, Pier, Project
from tests.assessments.test_desk import text_of
from tests.members import frp_beam, rectangle
from tests.motions import noise

PIERS = "/admin/projects/pier/"


def hidden_fields(page):
    """What a browser would send from the page's own form."""
    fields = {}
    for name, value in re.findall(r'<input type="hidden" name="(\w+)" value="(.*?)"', page.text):
        fields.setdefault(name, []).append(value)
    return fields


def add_piers(project, count):
    columns = Pier.checked(rectangle(), None)
    Pier.objects.bulk_create(
        Pier(building_id=project.building, **columns | {"name": f"Old{number}"}) for number in range(count)
    )


def choose_all(person, address):
    ticked = Pier.objects.first().pk
    asked = {"action": "delete_selected", "index": 0, "select_across": 1, "_selected_action": ticked}
    return person.browser.post(address, asked)


def test_each_confirmation_counts_what_goes(owner, stranger, work):
    stranger.project(rectangle())
    project = owner.project(frp_beam(name="B1"), frp_beam(name="B2"), name="<b>Viaduct</b>")
    job = owner.submit(project)
    work()
    add_piers(project, 3)
    Motion.objects.create(project_id=project.id, **Motion.columns(noise(1)))

    whole = "Projects 1 Structures 1 Piers 3 Beams 2 Records 1 Assessments 1 Results 2 Reports 1"
    chosen = {"action": "delete_selected", "index": 0, "_selected_action": project.id}
    for page in (
        owner.browser.get(f"/admin/projects/project/{project.id}/delete/"),
        owner.browser.post("/admin/projects/project/", chosen),
    ):
        assert whole in text_of(page) and "history goes" in page.text
        assert "<b>Viaduct" not in page.text
    for address, counts in {
        f"projects/building/{project.building}": "Structures 1 Piers 3 Beams 2 Results that",
        f"assessments/assessment/{job}": "Assessments 1 Results 2 Reports 1",
    }.items():
        assert counts in text_of(owner.browser.get(f"/admin/{address}/delete/"))


def test_more_members_than_a_form_has_fields_are_deleted_and_only_those_in_the_list(owner):
    project = owner.project(rectangle(name="Kept"))
    add_piers(project, 1001)
    page = choose_all(owner, f"{PIERS}?q=Old")
    assert "Others: 981 Piers 1,001" in text_of(page)
    assert owner.browser.post(f"{PIERS}?q=Old", hidden_fields(page)).status_code == 302
    assert [pier.name for pier in Pier.objects.all()] == ["Kept"]
    assert owner.get(f"projects/{project.id}/history/", action="deleted").json()["count"] == 1001


def test_a_member_that_was_added_after_the_question_is_not_deleted(owner):
    project = owner.project(rectangle())
    page = choose_all(owner, PIERS)
    add_piers(project, 1)
    assert "The list has changed" in owner.browser.post(PIERS, hidden_fields(page), follow=True).text
    assert Pier.objects.count() == 2


@pytest.mark.parametrize(
    ("role", "address"), [("viewer", PIERS), ("editor", "/admin/assessments/assessment/")]
)
def test_choosing_all_deletes_nothing_that_the_role_does_not_allow(owner, stranger, role, address):
    project = owner.project(rectangle())
    owner.submit(project)
    Membership.objects.create(project_id=project.id, user=stranger.user, role=role)
    assert "Your role does not allow this." in choose_all(stranger, address).text
    forced = {"action": "delete_selected", "select_across": 1, "post": "yes", "_selected_action": project.id}
    assert stranger.browser.post(address, forced).status_code == 403
    assert Pier.objects.exists() and Project.objects.get().assessments.exists()
