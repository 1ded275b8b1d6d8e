"""Walks every route and page, so that a new one cannot be forgotten."""

import re
from types import SimpleNamespace

import pytest
from django.urls import URLResolver, get_resolver

from assessments.models import Assessment, Result
from projects.models import MEMBER_MODELS, Membership, Motion, Project
from tests.members import EVERY_KIND, rectangle
from tests.motions import noise

SECRET = "Secret viaduct"
METHODS = ("get", "post", "put", "patch", "delete", "head", "options")


def routes(patterns=None, prefix="/"):
    for entry in get_resolver().url_patterns if patterns is None else patterns:
        route = prefix + str(entry.pattern)
        yield from routes(entry.url_patterns, route) if isinstance(entry, URLResolver) else [route]


@pytest.fixture
def secret(owner, work):
    project = owner.project(*(member | {"name": SECRET} for member in EVERY_KIND), name=SECRET)
    job = owner.submit(project)
    work()
    ids = {
        "project": project.id,
        "building": project.building,
        "assessment": job,
        "motion": Motion.objects.create(
            project_id=project.id, **Motion.columns(noise(1)) | {"name": SECRET}
        ).pk,
        "result": Result.objects.first().pk,
    }
    return SimpleNamespace(**ids, **{model.kind: model.objects.get().pk for model in MEMBER_MODELS})


def filled(route, secret):
    """Each id in the route becomes that of the secret thing that the segment before it names."""
    return re.sub(r"(\w+?)s?/<[^>]+>", lambda m: m[0].split("/")[0] + f"/{getattr(secret, m[1])}", route)


def own_routes(*prefixes):
    return [route for route in routes() if route.startswith(prefixes)]


def test_every_other_route_is_either_public_or_closed_to_a_stranger(secret, owner, stranger, client):
    walked = own_routes("/api/v1/", "/admin/projects/", "/admin/assessments/")
    public = {"/api/schema/", "/api/docs/", "/healthz", "/admin/login/"}
    lookup = {"app_label": "projects", "model_name": "pier", "field_name": "building", "term": "S"}
    queries = {"/admin/autocomplete/": lookup, "/admin/search/": {"s": "Secret", "extended": "1"}}
    for route in sorted(set(routes()) - set(walked) - public):
        key = owner.user.auth_token_set.get().pk if "/knox/" in route else owner.user.pk
        address = re.sub(r"<[^>]+>", str(key), re.sub(r"\(\?P<.*?\)|[$^]", "projects", route))
        assert client.get(address).status_code in (302, 401, 404), route
        answer = stranger.browser.get(address, queries.get(route), follow=True)
        assert SECRET not in answer.text and secret.building not in answer.text, route
        if route.startswith(("/admin/auth/", "/admin/knox/")):
            assert answer.status_code in (403, 404), route


def test_every_api_route_needs_a_token(secret, client):
    for route in own_routes("/api/v1/"):
        assert client.get(filled(route, secret)).status_code == 401, route


def test_a_stranger_finds_nothing_on_any_api_route(secret, stranger):
    for route in own_routes("/api/v1/"):
        answers = [getattr(stranger.api, method)(filled(route, secret)) for method in METHODS]
        assert not any(SECRET in answer.getvalue().decode(errors="replace") for answer in answers), route
        if "<" in route:
            assert {answer.status_code for answer in answers} == {404, 405}, route


def test_a_stranger_finds_nothing_on_any_dashboard_page(secret, stranger):
    for route in ["/admin/", *own_routes("/admin/projects/", "/admin/assessments/")]:
        for visit in (stranger.browser.get, stranger.browser.post):
            answer = visit(filled(route, secret), follow=True)
            assert SECRET not in answer.getvalue().decode(errors="replace"), route
            assert answer.status_code in ((404, 405) if "<" in route else (200, 403)), route


def test_the_owner_opens_every_dashboard_page(secret, owner):
    pages = [r for r in own_routes("/admin/projects/", "/admin/assessments/") if not r.endswith(".pdf")]
    refused = {
        r for r in pages if owner.browser.get(filled(r, secret), follow=True).status_code not in (200, 405)
    }
    assert refused == {"/admin/assessments/result/add/", "/admin/assessments/result/<path:object_id>/delete/"}


def test_a_stranger_cannot_reach_a_project_through_a_field_or_a_filter(secret, stranger):
    mine = stranger.project(rectangle())
    answers = [
        stranger.send("post", "buildings/", {"project": secret.project, "name": "Mine"}),
        stranger.send("post", "piers/", rectangle(building=secret.building)),
        stranger.send("patch", f"piers/{mine.members[0]}/", {"building": secret.building}),
        stranger.send("post", "assessments/", {"project": secret.project}),
        stranger.get("piers/", building=secret.building),
        *(stranger.get(route, project=secret.project) for route in ("buildings/", "piers/", "assessments/")),
        stranger.browser.get("/admin/projects/building/", {"project__id__exact": secret.project}),
    ]
    assert {answer.status_code for answer in answers} == {404}
    assert (
        stranger.send("post", "assessments/", {"project": mine.id, "members": [secret.pier]}).status_code
        == 400
    )
    stranger.browser.post("/admin/assessments/assessment/add/", {"project": secret.project})
    assert Assessment.objects.count() == 1


@pytest.mark.parametrize(
    ("role", "statuses"),
    [("viewer", [200, 403, 403, 403]), ("editor", [200, 200, 202, 403]), ("owner", [200, 200, 202, 204])],
)
def test_a_role_allows_what_it_says(secret, stranger, role, statuses):
    Membership.objects.create(project_id=secret.project, user=stranger.user, role=role)
    answers = [
        stranger.get(f"assessments/{secret.assessment}/results/"),
        stranger.send("patch", f"piers/{secret.pier}/", {"fc_mpa": 30}),
        stranger.send("post", "assessments/", {"project": secret.project}),
        stranger.send("delete", f"projects/{secret.project}/"),
    ]
    assert [answer.status_code for answer in answers] == statuses


def test_a_viewer_changes_nothing_in_the_dashboard(secret, stranger):
    Membership.objects.create(project_id=secret.project, user=stranger.user, role="viewer")
    assert stranger.browser.get(f"/admin/projects/pier/{secret.pier}/change/").status_code == 200
    chosen = {"action": "delete_selected", "_selected_action": secret.project, "post": "yes"}
    answers = [
        stranger.browser.post(f"/admin/projects/pier/{secret.pier}/change/", {"name": "Mine"}),
        stranger.browser.post(f"/admin/assessments/assessment/{secret.assessment}/cancel/"),
        stranger.browser.post("/admin/projects/project/", chosen),
    ]
    assert {answer.status_code for answer in answers} == {403}
    assert Project.objects.exists()
