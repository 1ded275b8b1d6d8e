"""Imports, edits and deletions in one project at once, through a real web server."""

import json
import random
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise

import httpx
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection, transaction

from assessments.models import Assessment
from projects.access import CHANGED_FIRST
from projects.audit import Event
from projects.models import Beam, Building, Membership, Motion, Project
from tests.installation import wait_for
from tests.members import beam, rectangle
from tests.motions import peer


@pytest.fixture(scope="module")
def colleagues(server):
    """The logins and clients of three more users."""
    clients = {}
    for name in ("first", "second", "third"):
        headers = {"Authorization": f"Bearer {server.run('token', name).stdout.strip()}"}
        clients[name] = httpx.Client(
            base_url=server.api.base_url, headers=headers, timeout=60, trust_env=False
        )
    yield clients
    for client in clients.values():
        client.close()


def shared_project(server, colleagues, members=()):
    project = server.project(members)
    for name in colleagues:
        server.api.post(
            f"projects/{project}/access/", json={"user": name, "role": "owner"}
        ).raise_for_status()
    return project


def upload(client, project, members):
    content = json.dumps({"members": [member | {"building": "Span"} for member in members]})
    return client.post(f"projects/{project}/imports/", files={"file": ("members.json", content)})


def listed(server, route, **query):
    return server.api.get(route, params=query | {"page_size": 1000}).json()["results"]


def trails(server, project):
    """Each subject's events, oldest first."""
    events, page = [], {"next": f"projects/{project}/history/?page_size=1000"}
    while page["next"]:
        page = server.api.get(page["next"]).json()
        events += page["results"]
    by_subject = {}
    for event in reversed(events):
        by_subject.setdefault(event["subject"], []).append(event)
    return by_subject


def replayed(trail):
    """The fields that a trail leaves. Each old value must be the one that the events before it left."""
    assert all(event["action"] != "deleted" for event, _ in pairwise(trail)), "an event after a deletion"
    fields = {}
    for event in trail:
        for name, (old, new) in event["changes"].items():
            assert old == fields.get(name), (name, trail)
            fields[name] = new
    return fields


def at_once(*requests):
    with ThreadPoolExecutor(len(requests)) as pool:
        return [future.result() for future in [pool.submit(request) for request in requests]]


def test_every_trail_replays_to_its_member_after_imports_beside_edits_and_deletions(server, colleagues):
    project = shared_project(server, colleagues)

    def import_with(strength):
        return upload(server.api, project, [beam(name=f"G{i}", fc_mpa=strength) for i in range(60)])

    def keep_editing(client):
        choices = random.Random(client.headers["Authorization"])
        while not importing.done():
            route = f"beams/{choices.choice(members)['id']}/"
            if choices.random() < 0.1:
                assert client.delete(route).status_code in (204, 404)
            else:
                assert client.patch(route, json={"fc_mpa": choices.randint(40, 60)}).status_code in (200, 404)

    import_with(18)
    members = listed(server, "beams/", project=project)
    with ThreadPoolExecutor(4) as pool:
        importing = pool.submit(lambda: [import_with(strength).status_code for strength in range(19, 29)])
        list(pool.map(keep_editing, colleagues.values()))
    assert importing.result() == [201] * 10

    stored = {row["id"]: row["fc_mpa"] for row in listed(server, "beams/", project=project)}
    found = trails(server, project)
    assert any(event["user"] in colleagues for trail in found.values() for event in trail)
    for subject, trail in found.items():
        assert replayed(trail).get("fc_mpa") == stored.get(subject)


def test_a_structure_is_deleted_beside_an_import_and_the_deletion_of_its_pier(server, colleagues):
    first, second, third = colleagues.values()
    project = shared_project(server, colleagues)
    for strength in range(20, 30):
        piers = [rectangle(name=f"P{i}", fc_mpa=strength) for i in range(40)]
        upload(server.api, project, [pier | {"fc_mpa": 18} for pier in piers[:30]])
        pier = listed(server, "piers/", project=project)[0]
        imported, *deleted = at_once(
            lambda piers=piers: upload(server.api, project, piers[::-1]),
            lambda pier=pier: first.delete(f"buildings/{pier['building']}/"),
            lambda pier=pier: second.delete(f"buildings/{pier['building']}/"),
            lambda pier=pier: third.delete(f"piers/{pier['id']}/"),
        )
        assert imported.status_code == 201, imported.text
        assert sorted(answer.status_code for answer in deleted) in ([204, 204, 404], [204, 404, 404])
    stored = {row["id"] for row in listed(server, "piers/", project=project)}
    for subject, trail in trails(server, project).items():
        if trail[0]["kind"] == "pier":
            assert bool(replayed(trail)["name"]) == (subject in stored)


def test_members_cross_between_two_projects_at_once(server, colleagues):
    projects = [shared_project(server, colleagues, [beam(name=name)]) for name in ("G1", "G2")]
    one, other = (listed(server, "beams/", project=project)[0] for project in projects)
    places = [one["building"], other["building"]]
    for _ in range(20):
        places.reverse()
        answers = at_once(
            lambda: server.api.patch(f"beams/{one['id']}/", json={"building": places[0]}),
            lambda: colleagues["first"].patch(f"beams/{other['id']}/", json={"building": places[1]}),
        )
        assert [answer.status_code for answer in answers] == [200, 200]


def test_a_project_is_deleted_while_it_is_added_to_and_submitted(server, colleagues):
    first, second, third = colleagues.values()
    for _ in range(8):
        project = shared_project(server, colleagues, [beam()])
        [member] = listed(server, "beams/", project=project)
        deleted, *others = at_once(
            lambda project=project: server.api.delete(f"projects/{project}/"),
            lambda member=member: first.post("beams/", json=beam(name="G9", building=member["building"])),
            lambda project=project: second.post("assessments/", json={"project": project}),
            lambda member=member: third.delete(f"beams/{member['id']}/"),
        )
        assert deleted.status_code == 204
        assert {answer.status_code for answer in others} <= {201, 202, 204, 400, 404}


@pytest.mark.parametrize("model", [Beam, Building, Motion, Membership, Project, Assessment])
def test_what_two_people_delete_from_open_pages_is_noted_once(owner, model):
    project = owner.project(beam())
    record = {"file": SimpleUploadedFile("a.AT2", peer())}
    owner.send("post", f"projects/{project.id}/motions/", record, format="multipart")
    owner.submit(project)
    mine, theirs = model.objects.get(), model.objects.get()
    theirs.delete()
    noted = Event.objects.count()
    mine.delete()
    assert Event.objects.count() == noted


def test_a_deletion_notes_the_values_that_were_deleted_and_not_those_that_were_read(owner):
    [member] = owner.project(beam()).members
    as_read = Beam.objects.get()
    owner.send("patch", f"beams/{member}/", {"fc_mpa": 30})
    as_read.delete()
    assert Event.objects.first().changes["fc_mpa"] == [30, None]


@pytest.mark.django_db(transaction=True)
def test_a_deadlock_is_answered_as_a_conflict_and_not_as_an_outage(owner):
    if connection.vendor != "postgresql":
        pytest.skip("needs PostgreSQL")
    project = owner.project(beam())

    def edit():
        answer = owner.send("patch", f"beams/{project.members[0]}/", {"fc_mpa": 30})
        connection.close()
        return answer

    def is_waiting():
        with connection.cursor() as cursor:
            cursor.execute(
                "SELECT 1 FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))"
            )
            return cursor.fetchone()

    with ThreadPoolExecutor(1) as thread, transaction.atomic():  # another program, locking in another order
        connection.cursor().execute("SET LOCAL deadlock_timeout = '60s'")
        Beam.objects.select_for_update().get()
        editing = thread.submit(edit)
        wait_for(is_waiting, 30)
        Project.objects.select_for_update().get()
        answer = editing.result(timeout=30)
    assert (answer.status_code, answer.json()["detail"]) == (409, CHANGED_FIRST)
