"""The audit trail, and sharing by API."""

import io
import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from projects.audit import Event
from projects.models import Membership
from tests.members import beam, frp_beam
from tests.motions import peer


def trail(person, project, **query):
    events = person.get(f"projects/{project.id}/history/", **query).json()["results"]
    return [(event["user"], event["way"], event["action"], event["changes"]) for event in reversed(events)]


def upload(person, project, *members, query=""):
    file = io.BytesIO(json.dumps({"members": [one | {"building": "Span"} for one in members]}).encode())
    file.name = "members.json"
    assert (
        person.send(
            "post", f"projects/{project.id}/imports/{query}", {"file": file}, format="multipart"
        ).status_code
        < 300
    )


def test_a_members_changes_by_every_way_in_have_their_user_and_both_values(owner, stranger):
    project = owner.project(beam())
    [member] = project.members
    owner.send("post", f"projects/{project.id}/access/", {"user": "stranger", "role": "editor"})
    stranger.send("patch", f"beams/{member}/", {"fc_mpa": 21})
    stranger.send("patch", f"beams/{member}/", {"fc_mpa": 21})
    stranger.send("patch", f"beams/{member}/", {"fc_mpa": 999})
    owner.browser.post(f"/admin/projects/beam/{member}/change/", beam(fc_mpa=24, building=project.building))
    upload(owner, project, beam(fc_mpa=30), query="?dry_run=true")
    upload(stranger, project, beam(fc_mpa=27, notes="<b>cored</b>"))

    page = owner.browser.get(f"/admin/projects/beam/{member}/history/").text
    assert "Concrete strength (MPa): 24 → <b>27</b>" in page and "&lt;b&gt;cored" in page
    owner.browser.post(
        "/admin/projects/beam/", {"action": "delete_selected", "_selected_action": member, "post": "yes"}
    )
    created, *changed, deleted = trail(owner, project, member=member)
    assert (created[:3], created[3]["fc_mpa"]) == (("owner", "api", "created"), [None, 18])
    assert changed == [
        ("stranger", "api", "updated", {"fc_mpa": [18, 21]}),
        ("owner", "dashboard", "updated", {"fc_mpa": [21, 24]}),
        ("stranger", "import", "updated", {"notes": [None, "<b>cored</b>"], "fc_mpa": [24, 27]}),
    ]
    assert (deleted[:3], deleted[3]["fc_mpa"]) == (("owner", "dashboard", "deleted"), [27, None])


def test_an_import_notes_its_rows_in_a_few_queries(owner, django_assert_max_num_queries):
    project = owner.project()
    with django_assert_max_num_queries(80):
        upload(owner, project, *(frp_beam(name=f"B{i}") for i in range(300)))
    assert Event.objects.filter(kind="beam", way="import", action="created").count() == 300


def test_signing_sharing_and_deleting_are_noted_and_outlive_the_project(owner, stranger, work):
    project = owner.project(beam())
    job = owner.submit(project)
    work()
    owner.send("post", f"assessments/{job}/sign/", {"stage": "prepared"})
    assert owner.send("delete", f"assessments/{job}/").status_code == 409
    owner.send("delete", f"assessments/{job}/sign/?stage=prepared")
    owner.send("post", f"projects/{project.id}/access/", {"user": "stranger", "role": "editor"})
    assert stranger.send("delete", f"assessments/{job}/").status_code == 403
    assert owner.send("delete", f"assessments/{job}/").status_code == 204
    stranger.send("delete", f"buildings/{project.building}/")
    assert [event[2] for event in trail(owner, project, kind="assessment")] == [
        "signed",
        "withdrawn",
        "deleted",
    ]
    assert trail(owner, project, action="shared")[-1][3] == {"access:stranger": [None, "editor"]}
    assert trail(owner, project, kind="beam")[-1][:3] == ("stranger", "api", "deleted")
    assert owner.browser.get(f"/admin/projects/project/{project.id}/history/").status_code == 200

    owner.send("delete", f"projects/{project.id}/")
    assert owner.get(f"projects/{project.id}/history/").status_code == 404
    stranger.user.is_superuser = True
    stranger.user.save()
    assert trail(stranger, project)[-1][:3] == ("owner", "api", "deleted")


def test_an_owner_shares_a_project_and_it_always_keeps_one(owner, stranger):
    route = f"projects/{owner.project().id}/access/"
    answers = [
        owner.send("post", route, {"user": "nobody", "role": "viewer"}),
        owner.send("post", route, {"user": "stranger", "role": "viewer"}),
        stranger.send("post", route, {"user": "stranger", "role": "owner"}),
        stranger.send("delete", route + "?user=owner"),
        owner.send("post", route, {"user": "owner", "role": "editor"}),
        owner.send("delete", route + "?user=owner"),
        owner.send("post", route, {"user": "stranger", "role": "owner"}),
        stranger.send("delete", route + "?user=owner"),
        owner.get(route),
    ]
    assert [answer.status_code for answer in answers] == [400, 201, 403, 403, 409, 409, 200, 204, 404]
    assert stranger.get(route).json()["results"] == [{"user": "stranger", "role": "owner"}]
    assert Membership.objects.count() == 1


def test_a_move_is_noted_in_both_projects_and_tells_neither_of_the_other(owner):
    here, there = owner.project(beam()), owner.project(name="Bid")
    [member] = here.members
    owner.send("patch", f"beams/{member}/", {"building": there.building, "notes": "secret"})
    assert [event[2] for event in trail(owner, here, member=member)] == ["created", "deleted"]
    assert "secret" not in str(trail(owner, here))
    [(_, _, action, changes)] = trail(owner, there, member=member)
    assert (action, changes["notes"]) == ("created", [None, "secret"])


def test_records_and_mappings_are_noted(owner):
    project = owner.project()
    for scale in (1, 2):
        record = {"file": SimpleUploadedFile("a.AT2", peer()), "scale": scale}
        owner.send("post", f"projects/{project.id}/motions/", record, format="multipart")
    created, updated = trail(owner, project, kind="motion")
    before, after = updated[3]["pga_cm_s2"]
    assert (created[2], updated[2], after) == ("created", "updated", pytest.approx(2 * before, rel=1e-4))

    fields = frp_beam() | {"building": "Span"}
    table = ",".join(fields).replace("fc_mpa", "odd") + "\n" + ",".join(map(str, fields.values()))
    sent = {"file": SimpleUploadedFile("a.csv", table.encode()), "map": "odd=fc_mpa"}
    assert owner.send("post", f"projects/{project.id}/imports/", sent, format="multipart").status_code == 201
    _, way, _, changes = trail(owner, project, kind="project")[-1]
    assert (way, changes) == ("import", {"mapping": [None, {"odd": "fc_mpa"}]})


def test_a_projects_only_owner_cannot_be_deleted_and_any_other_user_leaves_a_trail(owner, stranger):
    project = owner.project()
    stranger.user.is_superuser = True
    stranger.user.save()
    page = f"/admin/auth/user/{owner.user.pk}/delete/"
    assert "A project needs an owner." in stranger.browser.post(page, {"post": "yes"}).text
    owner.send("post", f"projects/{project.id}/access/", {"user": "stranger", "role": "owner"})
    assert stranger.browser.post(page, {"post": "yes"}).status_code == 302
    assert trail(stranger, project)[-1] == (
        "stranger",
        "dashboard",
        "shared",
        {"access:owner": ["owner", None]},
    )


def test_the_whole_trail_has_ones_own_projects_and_for_a_superuser_the_deleted_ones(owner, stranger):
    kept, deleted = owner.project(), owner.project(name="Old")
    owner.send("delete", f"projects/{deleted.id}/")

    def projects_of(person, **query):
        return {event["project"] for event in person.get("history/", **query).json()["results"]}

    assert (projects_of(owner), projects_of(stranger)) == ({kept.id}, set())
    stranger.user.is_superuser = True
    stranger.user.save()
    assert projects_of(stranger, kind="project", action="deleted") == {deleted.id}
