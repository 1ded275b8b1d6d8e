"""The dashboard's forms, its history and its refusals, as a browser without scripts meets them."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from assessments.models import Assessment
from mechanics import assess
from mechanics.members import KINDS
from projects.models import Beam, Membership, Motion, Project
from tests.assessments.test_desk import WEAK, text_of
from tests.members import beam, frp_beam, rectangle
from tests.motions import noise, peer
from tests.projects.test_deleting import hidden_fields

ASSESS = "/admin/assessments/assessment/add/"
USUAL = {"deciding_method": "jsce", "language": "en"}


def test_use_this_design_never_saves_a_member_that_has_none_and_save_does(owner):
    project = owner.project(beam())
    address = f"/admin/projects/beam/{project.members[0]}/change/"
    typed = beam(building=project.building, notes="Cored")
    refused = owner.browser.post(address, typed | {"_design": ""})
    assert "There is no retrofit design to use" in refused.text and "Cored" in refused.text
    assert Beam.objects.get().notes == ""
    assert owner.browser.post(address, typed | {"_save": ""}).status_code == 302
    assert owner.browser.post(address, typed | {"_design": "", "cfrp_plies": 2}).status_code == 302
    assert (Beam.objects.get().notes, Beam.objects.get().cfrp_plies) == ("Cored", 2)


@pytest.mark.parametrize("member", [beam(), WEAK, rectangle(seismic_weight_kn=4000, spectrum="jra_ground2")])
def test_try_this_writes_only_fields_that_clearing_the_retrofit_empties(member):
    cleared = KINDS[member["kind"]].retrofit_fields()
    written = {name for option in assess(member)["retrofit_options"] for name in option["fields"] or ()}
    assert written and written <= set(cleared)


def test_one_projects_cover_and_prices_never_reach_anothers_run(owner):
    first, second = owner.project(rectangle()), owner.project(rectangle(), name="Other")
    for project, client, price in ((first, "Harbour board", 10), (second, "Railway", 20)):
        owner.create("assessments/", {"project": project.id, "client": client, "prices": {"sheet_m2": price}})
    page = owner.browser.get(ASSESS, {"project": first.id, "firm": "From a link"})
    assert "Harbour board" in page.text and "From a link" not in page.text

    sent = hidden_fields(page) | USUAL | {"project": second.id, "client": "Harbour board", "sheet_m2": 10}
    form = owner.browser.post(f"{ASSESS}?project={first.id}", sent, follow=True).context["form"]
    assert (form["client"].value(), form["sheet_m2"].value(), Assessment.objects.count()) == (
        "Railway",
        20,
        2,
    )


@pytest.mark.parametrize("motions", ["", "matched", "records", "fragility"])
def test_the_next_run_starts_from_the_last_ones_time_histories(owner, motions):
    project = owner.project(rectangle())
    Motion.objects.create(project_id=project.id, **Motion.columns(noise(1)))
    sent = {"project": project.id, "motions": motions, "damping": 0.02, "scale": 1.5}
    assert owner.browser.post(ASSESS, USUAL | sent).status_code == 302
    form = owner.browser.get(ASSESS, {"project": project.id}).context["form"]
    assert (form["motions"].value(), form["damping"].value()) == (motions, 0.02)
    assert form["scale"].value() == (1.5 if motions in ("records", "fragility") else 1)


def test_a_form_that_is_sent_twice_starts_one_run(owner):
    project = owner.project(rectangle())

    def opened():
        return hidden_fields(owner.browser.get(ASSESS)) | USUAL | {"project": project.id}

    form = opened()
    assert owner.browser.post(ASSESS, form).url == owner.browser.post(ASSESS, form).url
    assert Assessment.objects.count() == 1
    owner.browser.post(ASSESS, form | {"name": "Corrected"})
    owner.browser.post(ASSESS, opened())
    assert Assessment.objects.count() == 3


@pytest.mark.parametrize("page", ["/admin/", "/admin/projects/project/add/"])
def test_a_form_that_is_sent_twice_makes_one_project(owner, stranger, page):
    form = hidden_fields(owner.browser.get(page)) | {"name": "Viaduct", "_save": ""}
    first, second, theirs = (
        person.browser.post("/admin/projects/project/add/", form).url for person in (owner, owner, stranger)
    )
    assert first == second != theirs
    assert (Project.objects.count(), Membership.objects.count()) == (2, 2)


def test_the_history_names_each_members_structure_and_is_filtered(owner, stranger):
    project = owner.project(beam(name="G1"))
    annex = owner.create("buildings/", {"project": project.id, "name": "<i>Annex"})
    gone, moved = (owner.create("beams/", beam(name=name, building=annex)) for name in ("G1", "G2"))
    Membership.objects.create(project_id=project.id, user=stranger.user, role="editor")
    stranger.send("patch", f"beams/{gone}/", {"fc_mpa": 21})
    stranger.send("patch", f"beams/{moved}/", {"building": stranger.project().building})
    owner.send("delete", f"beams/{gone}/")
    address = f"/admin/projects/project/{project.id}/history/"

    def listed(**query):
        events = owner.browser.get(address, query).context["events"]
        return [(event.action, event.name, event.structure) for event in events]

    assert listed(name="g1", action="created") == [("created", "G1", "<i>Annex"), ("created", "G1", "Span")]
    assert listed(user="stranger") == [("deleted", "G2", "<i>Annex"), ("updated", "G1", "<i>Annex")]
    assert listed(structure="Span") == [("created", "G1", "Span"), ("created", "Span", "Span")]
    assert listed(kind="building", structure="<i>Annex") == [("created", "<i>Annex", "<i>Annex")]
    page = owner.browser.get(address, {"name": "\x00"}).text
    assert "Beam, &lt;i&gt;Annex" in page and "<i>Annex" not in page and "filter cannot be used" in page


def test_the_historys_pages_keep_its_filter(owner, monkeypatch):
    monkeypatch.setattr("projects.admin.access.SHOWN_EVENTS", 1)
    project = owner.project(beam(name="G1"), beam(name="G2"))
    page = owner.browser.get(f"/admin/projects/project/{project.id}/history/", {"kind": "beam"})
    assert 'href="?kind=beam&amp;page=2"' in page.text


def test_every_refusal_says_why_and_leads_back(owner):
    strict = Client(enforce_csrf_checks=True)
    many = {"file": [SimpleUploadedFile(f"{number}.AT2", peer()) for number in range(101)]}
    for answer, code, said in (
        (owner.browser.get("/admin/auth/user/"), 403, "Your role does not allow this."),
        (owner.browser.get("/admin/projects/pier/none/change/"), 404, "not shared with you"),
        (strict.get("/nowhere"), 404, "It does not exist"),
        (strict.post("/admin/login/"), 403, "The page was out of date"),
        (owner.browser.post("/admin/projects/motion/add/", many), 400, "At most 100 files"),
        (owner.browser.post("/admin/projects/pier/", {"id": range(1001)}), 400, "At most 1000 fields"),
    ):
        assert (answer.status_code, said in answer.text, 'href="/admin/"' in answer.text) == (
            code,
            True,
            True,
        )


def test_the_api_names_the_limit_on_files_too(owner):
    many = {"file": [SimpleUploadedFile(f"{number}.AT2", peer()) for number in range(101)]}
    answer = owner.send("post", f"projects/{owner.project().id}/motions/", many, format="multipart")
    assert (answer.status_code, answer.json()["detail"]) == (400, "At most 100 files can be sent at once.")


@pytest.mark.parametrize(
    ("site", "lacking", "rest"),
    [
        (
            {"spectrum": "asce"},
            "Short-period acceleration, One-second acceleration",
            {"sds_g": 1, "sd1_g": 0.6},
        ),
        ({"spectrum": "asce", "sds_g": 1}, "One-second acceleration", {"sd1_g": 0.6}),
        ({"spectrum": "ec8_type1_c"}, "Ground acceleration", {"ground_acceleration_g": 0.3}),
    ],
)
def test_a_structures_spectrum_with_no_size_is_saved_with_a_warning(owner, site, lacking, rest):
    key = owner.project().building
    address, said = f"/admin/projects/building/{key}/change/", f"The spectrum lacks: {lacking}."
    assert said in owner.browser.post(address, site | {"name": "Span"}, follow=True).text
    assert said in owner.browser.get(address).text
    assert "値がありません" in owner.browser.get(address, headers={"Accept-Language": "ja"}).text
    stored = owner.get(f"buildings/{key}/").json()
    assert said in stored["warnings"][0]
    assert owner.send("put", f"buildings/{key}/", stored | rest).json()["warnings"] == []
    assert "The spectrum lacks" not in owner.browser.get(address).text


def test_ranking_by_probability_says_when_there_is_none(owner, work):
    job = owner.submit(owner.project(frp_beam()))
    work()
    route, listed = f"assessments/{job}/results/", "/admin/assessments/result/"
    assert "has a fragility analysis" in owner.get(route, rank_by="probability").json()["warnings"][0]
    assert "warnings" not in owner.get(route).json()
    column = owner.browser.get(listed).context["cl"].list_display.index("probability")
    assert "has a fragility analysis" in text_of(owner.browser.get(listed, {"o": column}))
    assert "has a fragility analysis" not in text_of(owner.browser.get(listed, {"o": "1.99"}))

    Assessment.objects.get().results.update(probability_of_failure=0.1)
    assert "warnings" not in owner.get(route, rank_by="probability").json()
    assert "has a fragility analysis" not in text_of(owner.browser.get(listed, {"o": column}))
