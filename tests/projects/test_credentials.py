from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.utils import timezone
from knox.models import AuthToken

from config import home
from projects import accounts


def status(client, token):
    return client.get("/api/v1/projects/", headers={"Authorization": f"Bearer {token}"}).status_code


def log_in(client, password, name="owner"):
    return client.post("/admin/login/", {"username": name, "password": password})


def test_a_token_is_stored_hashed_and_stops_working_once_it_expires(owner, client):
    token = accounts.new_token(owner.user, days=2)
    assert token not in str(list(AuthToken.objects.values()))
    stored = AuthToken.objects.exclude(expiry=None)
    assert stored.get().expiry - timezone.now() == pytest.approx(timedelta(2), abs=timedelta(hours=1))
    assert status(client, token) == 200
    stored.update(expiry=timezone.now())
    assert status(client, token) == 401


def test_the_token_of_a_user_who_was_deactivated_stops_working(owner):
    owner.user.is_active = False
    owner.user.save()
    assert owner.get("projects/").status_code == 401


def test_tokens_are_issued_and_revoked_by_command(server):
    def works(token):
        return server.api.get("projects/", headers={"Authorization": f"Bearer {token}"}).is_success

    first, second, expired = (server.run("token", "leaver", "--days", d).stdout.strip() for d in (1, 1, 0))
    assert server.run("revoke", "leaver", "--token", first).returncode == 0
    assert [works(token) for token in (first, second, expired)] == [False, True, False]
    assert server.run("revoke", "leaver").returncode == 0
    assert not works(second) and works(server.token)
    assert server.run("revoke", "leaver").returncode == 2


def test_five_failed_logins_lock_that_user_out_for_a_while(owner, stranger, client):
    password = accounts.new_password(owner.user)
    assert [log_in(client, "wrong").status_code for _ in range(5)] == [200] * 4 + [429]
    assert "Too many failed logins" in log_in(client, password).text
    assert client.get("/admin/").status_code == 302
    AccessAttempt.objects.update(attempt_time=timezone.now() - timedelta(minutes=16))
    assert log_in(client, password).status_code == 302


def test_a_lock_out_spares_colleagues_and_a_new_password_lifts_it(owner, stranger, client):
    for _ in range(5):
        log_in(client, "wrong")
    assert log_in(client, accounts.new_password(stranger.user), "stranger").status_code == 302
    client.logout()
    assert log_in(client, accounts.new_password(owner.user)).status_code == 302


def test_there_is_no_default_password_or_secret(db, tmp_path):
    assert not accounts.user_named("new").has_usable_password()
    assert (
        home.secret_key(tmp_path / "a") == home.secret_key(tmp_path / "a") != home.secret_key(tmp_path / "b")
    )
    assert (tmp_path / "a" / "secret_key").stat().st_mode & 0o077 == 0


def test_a_service_listens_on_loopback_shows_no_debug_page_and_serves_no_stored_file(server):
    assert server.address.startswith("http://127.0.0.1:")
    (server.home / "reports").mkdir(exist_ok=True)
    (server.home / "reports" / "open.txt").write_text("secret")
    for path in ("open.txt", "media/open.txt", "reports/open.txt", "static/open.txt"):
        answer = server.api.get(f"{server.address}/{path}")
        assert answer.status_code == 404 and "URLconf" not in answer.text
