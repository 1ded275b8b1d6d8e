"""Two people at one member: neither undoes the other in silence."""

import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import IntegrityError
from django.http import Http404

from projects import importing, motions
from projects.files import writer
from projects.models import Beam, Project
from tests.members import beam
from tests.motions import peer


def test_changes_that_arrive_together_are_both_kept_and_bring_nothing_back(server):
    project = server.project([beam(name=f"G{i}") for i in range(8)])
    routes = [f"beams/{row['id']}/" for row in server.api.get(f"beams/?project={project}").json()["results"]]
    with ThreadPoolExecutor(2) as pool:
        for route in routes:
            changes = ({"fc_mpa": 30}, {"notes": "cored"})
            sent = [pool.submit(server.api.patch, route, json=change) for change in changes]
            assert [one.result().status_code for one in sent] == [200, 200]
            stored = server.api.get(route).json()
            assert (stored["fc_mpa"], stored["notes"]) == (30, "cored")

            changed = pool.submit(server.api.patch, route, json={"fc_mpa": 24})
            assert server.api.delete(route).status_code == 204
            assert changed.result().status_code in (200, 404)
            assert server.api.get(route).status_code == 404


def test_a_row_that_changed_or_went_since_it_was_read_is_not_written_over(owner):
    [member] = owner.project(beam()).members
    for method, body in (("patch", {"fc_mpa": 30}), ("delete", None)):
        as_read = Beam.objects.get()
        owner.send(method, f"beams/{member}/", body)
        with pytest.raises(IntegrityError):
            as_read.save()


def test_a_form_that_stood_open_says_what_it_would_replace_and_keeps_what_was_typed(owner):
    project = owner.project(beam())
    address = f"/admin/projects/beam/{project.members[0]}/change/"

    def save(page):
        opened = re.search(r'name="as_opened" value="(.*?)"', page.text)[1]
        return owner.browser.post(address, beam(notes="mine", building=project.building, as_opened=opened))

    page = owner.browser.get(address)
    owner.send("patch", f"beams/{project.members[0]}/", {"fc_mpa": 13})
    page = save(page)
    assert "Someone changed this after you opened it" in page.text and "mine" in page.text
    assert (Beam.objects.get().fc_mpa, Beam.objects.get().notes) == (13, "")
    assert save(page).status_code == 302
    assert Beam.objects.get().notes == "mine"


def test_a_project_that_is_deleted_while_its_file_is_read_is_not_found(owner):
    project = Project.objects.get(pk=owner.project().id)
    owner.send("delete", f"projects/{project.pk}/")
    with pytest.raises(Http404):
        importing.run(project, SimpleUploadedFile("a.json", writer.EXAMPLE.read_bytes()), dry_run=False)
    with pytest.raises(Http404):
        motions.add(project, [SimpleUploadedFile("a.AT2", peer())])
