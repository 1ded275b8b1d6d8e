import json

import pytest
from knox.models import AuthToken
from rest_framework.test import APIClient

from mechanics.members import KINDS
from projects import accounts
from projects.models import MEMBER_MODELS, Building, Pier, Project
from tests.members import circle, rectangle


@pytest.mark.parametrize("model", MEMBER_MODELS)
def test_each_field_of_a_member_is_a_column(model):
    columns = {field.name for field in model._meta.fields} - {"id", "created_at", "updated_at"}
    assert columns == set(KINDS[model.kind].model_fields) - {"kind"}


def test_a_pier_is_read_back_as_given_and_can_be_put_back(owner):
    project = owner.project(circle())
    route = f"piers/{project.members[0]}/"
    pier = owner.get(route).json()
    assert circle().items() <= pier.items()
    assert (pier["building"], pier["fixity"], pier["width_mm"]) == (project.building, None, None)
    assert owner.send("put", route, pier | {"fu_mpa": None}).json()["fu_mpa"] is None
    assert owner.send("delete", route).status_code == 204
    assert owner.get(route).status_code == 404


def test_a_patch_is_checked_together_with_the_fields_that_it_leaves(owner):
    route = f"piers/{owner.project(rectangle()).members[0]}/"
    assert owner.send("patch", route, {"fc_mpa": 30}).json()["depth_mm"] == 1200
    refused = owner.send("patch", route, {"width_mm": 300})
    assert refused.json()["errors"][0]["field"] == "bars_per_end_face"
    assert owner.get(route).json()["width_mm"] == 1000


def test_lists_are_paged_and_filtered(owner):
    first, _ = owner.project(rectangle(), circle()), owner.project(rectangle())
    page = owner.get("piers/", page_size=2).json()
    assert (page["count"], len(page["results"]), page["previous"]) == (3, 2, None)
    assert "page=2" in page["next"]
    assert owner.get("piers/", project=first.id).json()["count"] == 2
    assert owner.get("piers/", building=first.building, shape="circular").json()["count"] == 1
    assert owner.get("piers/", project="nonsense").json()["errors"][0]["field"] == "project"


@pytest.mark.parametrize(
    ("changes", "field", "given"),
    [
        ({"fc_mpa": float("nan")}, "fc_mpa", "NaN"),
        ({"fc_mpa": "24"}, "fc_mpa", "24"),
        ({"fc_mpa": True}, "fc_mpa", True),
        ({"height_mm": None}, "height_mm", None),
        ({"height_mm": 7.5}, "height_mm", 7.5),
        ({"bars_per_end_face": 40}, "bars_per_end_face", 40),
        ({"fc": 24}, "fc", 24),
        ({"kind": "beam"}, "kind", "beam"),
        ({"building": "Span"}, "building", "Span"),
        ({"notes": "\ud800"}, "notes", "\\ud800"),
        ({}, "name", "P1"),
    ],
)
def test_a_bad_pier_gets_400_with_member_field_and_range_and_is_not_stored(owner, changes, field, given):
    body = json.dumps(rectangle(building=owner.project(rectangle()).building) | changes)
    response = owner.send("post", "piers/", body, content_type="application/json")
    [error] = response.json()["errors"]
    assert (response.status_code, error["member"], error["field"], error["given"]) == (
        400,
        "P1",
        field,
        given,
    )
    assert error["allowed"]
    assert Pier.objects.count() == 1


@pytest.mark.parametrize(
    ("body", "status"),
    [
        ("{", 400),
        ("[]", 400),
        ("", 400),
        ("[" * 100_000, 400),
        ('{"name": "a", "name": "b"}', 400),
        ('{"name": 7}', 400),
        ('{"name": " "}', 400),
        ('{"name": "a\\u0000"}', 400),
        ('{"name": "a", "owner": "b"}', 400),
        (" " * 5_000_000 + "{}", 413),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_bad_body_gets_the_one_error_shape(owner, body, status):
    response = owner.send("post", "projects/", body, content_type="application/json")
    assert response.status_code == status
    assert set(response.json()["errors"][0]) == {
        "code",
        "message",
        "member",
        "sheet",
        "row",
        "column",
        "field",
        "given",
        "allowed",
    }
    assert not Project.objects.exists()


def test_a_building_name_is_unique_in_its_project_where_the_building_stays(owner):
    project, other = owner.project(), owner.project()
    assert owner.send("post", "buildings/", {"project": project.id, "name": "Span"}).status_code == 400
    assert owner.send("patch", f"buildings/{project.building}/", {"project": other.id}).status_code == 400
    assert owner.send("patch", f"buildings/{project.building}/", {"notes": "1972"}).status_code == 200
    assert Building.objects.count() == 2


@pytest.mark.parametrize("header", ["", "Bearer", "Bearer 0123", "Bearer \xff\xfe", "Basic YTpi"])
def test_a_request_without_a_valid_token_gets_401(db, header):
    response = APIClient().get("/api/v1/projects/", headers={"Authorization": header})
    assert (response.status_code, response["WWW-Authenticate"]) == (401, "Bearer")


def test_a_token_is_not_stored(owner):
    assert accounts.new_token(owner.user) not in str(list(AuthToken.objects.values()))


def test_an_unknown_route_is_a_json_404(owner):
    assert owner.get("piers/not-an-id/").json()["detail"] == "Not found."
