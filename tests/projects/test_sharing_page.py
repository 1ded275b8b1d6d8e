"""The table "Who has access", and the pages for users and their tokens."""

import re

import pytest
from django.contrib.auth.models import User
from knox.models import AuthToken

from projects.models import Membership, Project
from tests.assessments.test_desk import text_of
from tests.assessments.test_japanese import english_in, words_of
from tests.conftest import Person
from tests.projects.test_credentials import log_in, status
from tests.projects.test_deleting import hidden_fields

TOKENS = "/admin/tokens/"


@pytest.fixture
def shared(owner, stranger):
    project = owner.project()
    Membership.objects.create(project_id=project.id, user=stranger.user, role="editor")
    project.page = f"/admin/projects/project/{project.id}/change/"
    return project


@pytest.fixture
def administrator(owner):
    User.objects.filter(pk=owner.user.pk).update(is_superuser=True)
    return owner


def as_shown(page):
    """The project's form, as a browser would send it untouched."""
    formset = page.context["inline_admin_formsets"][0].formset
    forms = [page.context["adminform"].form, formset.management_form, *formset]
    shown = {field.html_name: field.value() for form in forms for field in form}
    return hidden_fields(page) | {name: value for name, value in shown.items() if value not in (None, False)}


def roles():
    return dict(Membership.objects.values_list("user__username", "role"))


def test_a_deactivated_user_keeps_their_role_and_blocks_no_save(owner, stranger, shared):
    User.objects.filter(pk=stranger.user.pk).update(is_active=False)
    form = as_shown(owner.browser.get(shared.page))
    changes = {"notes": "Surveyed", "memberships-1-role": "viewer"}
    assert owner.browser.post(shared.page, form | changes).status_code == 302
    assert (Project.objects.get().notes, roles()["stranger"]) == ("Surveyed", "viewer")


def test_a_project_is_not_left_to_a_deactivated_owner(owner, stranger, shared):
    User.objects.filter(pk=stranger.user.pk).update(is_active=False)
    swapped = {"memberships-0-role": "viewer", "memberships-1-role": "owner"}
    page = owner.browser.post(shared.page, as_shown(owner.browser.get(shared.page)) | swapped)
    assert "Nothing was saved A project needs an owner." in text_of(page)
    assert roles()["owner"] == "owner"


@pytest.mark.parametrize("role", ["viewer", None])
def test_an_open_page_restores_no_role_that_was_lowered_or_taken_away(owner, shared, role):
    form = as_shown(owner.browser.get(shared.page)) | {"notes": "Surveyed"}
    if role:
        owner.send("post", f"projects/{shared.id}/access/", {"user": "stranger", "role": role})
    else:
        owner.send("delete", f"projects/{shared.id}/access/?user=stranger")
    refused = owner.browser.post(shared.page, form)
    assert "Someone changed who has access" in refused.text
    assert owner.browser.post(shared.page, as_shown(refused)).status_code == 302
    assert (Project.objects.get().notes, roles().get("stranger")) == ("Surveyed", role)


def test_an_open_users_page_does_not_reactivate_them_in_silence(administrator, stranger):
    address = f"/admin/auth/user/{stranger.user.pk}/change/"
    form = hidden_fields(administrator.browser.get(address))
    User.objects.filter(pk=stranger.user.pk).update(is_active=False)
    page = administrator.browser.post(address, form | {"username": "stranger", "is_active": "on"})
    assert "Someone changed this after you opened it" in page.text
    assert not User.objects.get(username="stranger").is_active


def test_a_password_that_an_administrator_sets_lifts_a_lock_out(administrator, stranger, client):
    assert [log_in(client, "wrong", "stranger").status_code for _ in range(5)][-1] == 429
    password = "a long new phrase"
    administrator.browser.post(
        f"/admin/auth/user/{stranger.user.pk}/password/", {"password1": password, "password2": password}
    )
    assert log_in(client, password, "stranger").status_code == 302


@pytest.mark.parametrize("dropped", ["is_active", "is_staff", "is_superuser"])
def test_the_last_administrator_stays_one_until_there_is_another(administrator, stranger, dropped):
    address = f"/admin/auth/user/{administrator.user.pk}/change/"
    form = {"username": "owner", "is_active": "on", "is_staff": "on", "is_superuser": "on"}
    del form[dropped]
    User.objects.filter(pk=stranger.user.pk).update(is_superuser=True, is_active=False)
    assert "needs an administrator" in administrator.browser.post(address, form).text
    User.objects.filter(pk=stranger.user.pk).update(is_active=True)
    assert administrator.browser.post(address, form).status_code == 302


def test_the_last_administrator_cannot_be_deleted(administrator, stranger):
    key, browser = administrator.user.pk, administrator.browser
    chosen = {"action": "delete_selected", "_selected_action": [key, stranger.user.pk], "post": "yes"}
    assert "needs an administrator" in browser.post(f"/admin/auth/user/{key}/delete/", {"post": "yes"}).text
    assert "needs an administrator" in browser.post("/admin/auth/user/", chosen).text
    assert User.objects.count() == 2


def test_a_user_makes_a_token_sees_it_once_and_revokes_it(owner, stranger, client):
    made = owner.browser.post(TOKENS, {"days": 30})
    token = re.search(r'class="token">(\w+)<', made.text)[1]
    assert status(client, token) == 200 and "no-store" in made["Cache-Control"]
    stored = AuthToken.objects.exclude(expiry=None).get()
    assert (stored.user, (stored.expiry - stored.created).days in (29, 30)) == (owner.user, True)
    listed = owner.browser.get(TOKENS).text
    assert token[:8] in listed and token not in listed

    assert token[:8] not in stranger.browser.get(TOKENS).text
    stranger.browser.post(TOKENS, {"revoke": stored.token_key})
    assert status(client, token) == 200
    owner.browser.post(TOKENS, {"revoke": stored.token_key})
    assert (status(client, token), owner.get("projects/").status_code) == (401, 200)


def test_no_token_is_made_without_a_login_for_no_days_or_past_the_limit(owner, client, monkeypatch):
    assert client.post(TOKENS).url.startswith("/admin/login/")
    assert "greater than or equal to 1" in owner.browser.post(TOKENS, {"days": 0}).text
    monkeypatch.setattr("projects.admin.tokens.MOST_TOKENS", 1)
    assert "Revoke one first." in owner.browser.post(TOKENS).text
    assert AuthToken.objects.count() == 1


def test_the_pages_for_users_and_tokens_have_no_english_left(administrator):
    user = Person("X1").user
    token = user.auth_token_set.get()
    AuthToken.objects.update(token_key="0")  # its letters may spell a word
    pages = ["tokens/", "password_change/", "auth/user/", "auth/user/add/", "no/such/page/"]
    pages += [f"auth/user/{user.pk}/{page}/" for page in ("change", "password", "history", "delete")]
    pages += ["knox/", "knox/authtoken/", "knox/authtoken/add/", f"knox/authtoken/{token.pk}/change/"]
    for page in pages:
        answer = administrator.browser.get(f"/admin/{page}", headers={"Accept-Language": "ja"})
        words = words_of(answer.text).replace(token.pk, "").replace("Pierwise", "").replace("English", "")
        assert english_in(words.lower()) - {"api", "utc", "ldap"} == set(), page
