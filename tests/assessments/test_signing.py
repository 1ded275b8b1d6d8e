import io

import pytest
from pypdf import PdfReader, PdfWriter

from assessments.models import Assessment, Report
from projects.models import Membership, Project
from tests.members import beam
from tests.reading import pdf_pages


@pytest.fixture
def job(owner, stranger, work):
    project = owner.project(beam(), beam(name="G2"))
    Membership.objects.create(project_id=project.id, user=stranger.user, role="editor")
    project.route = f"assessments/{owner.submit(project)}/"
    work(with_reports=True)
    return project


def sign(person, job, stage):
    return person.send("post", job.route + "sign/", {"stage": stage})


def withdraw(person, job, stage):
    return person.send("delete", f"{job.route}sign/?stage={stage}")


def report(person, job):
    return person.get(job.route + "report.pdf").getvalue()


def test_one_user_prepares_and_another_checks(owner, stranger, job):
    steps = [
        (sign, stranger, "checked", 409),
        (sign, owner, "approved", 400),
        (sign, owner, "prepared", 200),
        (sign, stranger, "prepared", 409),
        (sign, owner, "checked", 409),
        (withdraw, stranger, "prepared", 403),
        (sign, stranger, "checked", 200),
        (withdraw, owner, "prepared", 409),
        (withdraw, owner, "checked", 200),
        (withdraw, owner, "checked", 409),
    ]
    assert [act(person, job, stage).status_code for act, person, stage, _ in steps] == [s[-1] for s in steps]
    [signature] = owner.get(job.route).json()["signatures"]
    assert (signature["stage"], signature["name"]) == ("prepared", "owner")


def test_neither_a_viewer_nor_an_unfinished_job_takes_a_signature(owner, stranger, job):
    Membership.objects.filter(user=stranger.user).update(role="viewer")
    assert sign(stranger, job, "prepared").status_code == 403
    assert (
        stranger.browser.post(
            f"/admin/assessments/{job.route.replace('s/', '/', 1)}sign/", {"sign": "prepared"}
        ).status_code
        == 403
    )
    job.route = f"assessments/{owner.submit(job)}/"
    assert sign(owner, job, "prepared").status_code == 409


def test_the_names_go_into_the_report_and_nothing_else_changes(owner, stranger, job):
    stranger.user.first_name, stranger.user.last_name = "<b>照査</b>", "#read"
    stranger.user.save()
    unsigned = report(owner, job)
    sign(owner, job, "prepared")
    hashed = sign(stranger, job, "checked").json()["signatures"][1]["input_hash"]
    before, after = pdf_pages(unsigned), pdf_pages(report(owner, job))
    assert "Prepared by owner 20" in after[1] and "Checked by <b>照査</b> #read 20" in after[1]
    assert hashed in before[1] and after[1].count(hashed) == 1
    assert before[:1] + before[2:] == after[:1] + after[2:]
    assert Report.objects.get().file.read() == unsigned


def test_a_report_from_before_the_sign_off_page_gains_one(owner, job):
    stored, older = Report.objects.get(), PdfWriter()
    for page in PdfReader(stored.file).pages[2:]:
        older.add_page(page)
    older.write(pdf := io.BytesIO())
    stored.file.save("older.pdf", pdf, save=False)
    Report.objects.update(file=stored.file.name, size=len(pdf.getvalue()))
    sign(owner, job, "prepared")
    first, sign_off, *rest = pdf_pages(report(owner, job))
    assert "Prepared by owner" in sign_off
    assert [first, *rest] == pdf_pages(pdf.getvalue())


def test_a_signed_assessment_is_not_deleted_by_any_route(owner, job):
    sign(owner, job, "prepared")
    refused = owner.send("delete", f"projects/{job.id}/")
    assert (refused.status_code, "Withdraw its signatures" in refused.json()["detail"]) == (409, True)
    for page, key in (("projects/project", job.id), ("assessments/assessment", Assessment.objects.get().pk)):
        chosen = {"action": "delete_selected", "_selected_action": key, "post": "yes"}
        assert "Withdraw its signatures" in owner.browser.post(f"/admin/{page}/", chosen).text
        assert (
            "Withdraw its signatures"
            in owner.browser.post(f"/admin/{page}/{key}/delete/", {"post": "yes"}).text
        )
    withdraw(owner, job, "prepared")
    assert owner.send("delete", f"projects/{job.id}/").status_code == 204
    assert not Project.objects.exists()


def test_a_job_shows_which_members_have_changed_since(owner, job):
    def changes():
        page = owner.browser.get(f"/admin/assessments/assessment/{Assessment.objects.get().pk}/change/").text
        found = owner.get(job.route + "changes/").json()
        assert ("no longer those that were assessed" in page) == any(found.values())
        return found

    first, second = job.members
    owner.send("patch", f"beams/{first}/", {"fc_mpa": beam()["fc_mpa"]})
    assert changes() == {"changed": [], "removed": [], "added": []}
    owner.send("patch", f"buildings/{job.building}/", {"name": "Renamed"})
    owner.send("delete", f"beams/{second}/")
    third = owner.create("beams/", beam(name="G3", building=job.building))
    assert changes() == {"changed": [first], "removed": [second], "added": [third]}


def test_the_report_of_some_members_says_that_it_leaves_others_out(owner, job, work):
    job.route = (
        f"assessments/{owner.create('assessments/', {'project': job.id, 'members': job.members[:1]})}/"
    )
    work(with_reports=True)
    sign(owner, job, "prepared")
    assert all("leaves out 1 of the project's members" in page for page in pdf_pages(report(owner, job))[:2])
