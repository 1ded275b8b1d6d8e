import pytest

from projects.models import MEMBER_MODELS, Building, Membership, Pier, Project
from tests.members import EVERY_KIND, rectangle


def as_typed(member, building):
    return {key: "" if value is None else value for key, value in member.items()} | {"building": building}


def test_a_project_a_building_and_a_pier_are_created_in_the_dashboard(owner):
    owner.browser.post("/admin/projects/project/add/", {"name": "Viaduct"})
    owner.browser.post("/admin/projects/building/add/", {"name": "Span", "project": Project.objects.get().pk})
    owner.browser.post("/admin/projects/pier/add/", as_typed(rectangle(), Building.objects.get().pk))
    assert rectangle().items() <= owner.get("piers/").json()["results"][0].items()


@pytest.mark.parametrize("model", MEMBER_MODELS)
def test_a_members_form_has_every_field_and_stores_what_was_typed(owner, model):
    [member] = (member for member in EVERY_KIND if member["kind"] == model.kind)
    page = f"/admin/projects/{model.kind}/add/"
    shown = owner.browser.get(page).content.decode()
    assert all(f'name="{field}"' in shown for field in model.own_fields())
    owner.browser.post(page, as_typed(member, owner.project().building))
    assert model.objects.get().given() == member | {"building": "Span"}


@pytest.mark.parametrize(
    "changes",
    [
        {"fc_mpa": 240},
        {"fc_mpa": "abc"},
        {"height_mm": None},
        {"bars_per_end_face": 40},
        {"bars_per_end_face": 2.5},
    ],
)
def test_the_form_shows_the_same_errors_as_the_api(owner, changes):
    building = owner.project().building
    [error] = owner.send("post", "piers/", rectangle(building=building, **changes)).json()["errors"]
    page = owner.browser.post("/admin/projects/pier/add/", as_typed(rectangle(**changes), building))
    [(field, [shown])] = page.context["adminform"].form.errors.items()
    assert field == error["field"]
    assert error["message"] in shown
    assert error["allowed"] in shown
    assert not Pier.objects.exists()


def test_a_name_that_is_taken_is_a_form_error(owner):
    project = owner.project(rectangle())
    page = owner.browser.post("/admin/projects/pier/add/", as_typed(rectangle(), project.building))
    assert b"already exists" in page.content
    other = owner.create("buildings/", {"project": project.id, "name": "Other"})
    assert (
        b"already exists"
        in owner.browser.post(f"/admin/projects/building/{other}/change/", {"name": "Span"}).content
    )


def test_an_owner_shares_a_project_by_name_and_cannot_leave_it_ownerless(owner, stranger):
    project = owner.project()
    page = f"/admin/projects/project/{project.id}/change/"
    assert b"stranger" not in owner.browser.get(page).content
    rows = {"TOTAL_FORMS": 2, "INITIAL_FORMS": 1, "0-id": Membership.objects.get().pk, "0-user": "owner"}
    rows |= {"1-user": "stranger", "1-role": "viewer"}

    def save(own_role):
        fields = {f"memberships-{key}": value for key, value in (rows | {"0-role": own_role}).items()}
        return owner.browser.post(page, fields | {"name": "Viaduct"})

    assert b"needs an owner" in save("editor").content
    assert save("owner").status_code == 302
    assert stranger.get(f"projects/{project.id}/").status_code == 200
