"""What an operator meets: wrong settings, a full or locked disk, file modes, caches and proxies."""

import json
import os
import resource
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from django.contrib import admin
from django.db import transaction
from django.test import Client

from config import home
from projects import accounts
from tests.installation import ROOT
from tests.members import frp_beam

ON_SQLITE = pytest.mark.skipif(bool(os.environ.get("PIERWISE_TEST_DATABASE_URL")), reason="is about SQLite")


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("TIME_ZONE", "Tokyo"),
        ("PIERWISE_LEASE_SECONDS", "soon"),
        ("PIERWISE_HTTPS", "ture"),
        ("DATABASE_URL", "mysql://user:secret@host/name"),
        ("REDIS_URL", "localhost:6379"),
    ],
)
def test_a_wrong_setting_is_named(installation, name, value):
    installation.environment[name] = value
    said = installation.run("doctor").stderr
    assert said.startswith(name) and said.count("\n") == 1 and "secret" not in said


@ON_SQLITE
def test_the_database_is_private_in_a_folder_that_is_not(installation):
    (installation.home / "reports").mkdir(0o755, parents=True)
    database = installation.home / "pierwise.sqlite3"
    for _ in ("made", "found open to all"):
        assert installation.run("migrate").returncode == 0
        assert [path.stat().st_mode & 0o077 for path in (database, installation.home / "reports")] == [0, 0]
        database.chmod(0o644)


@ON_SQLITE
def test_a_home_that_cannot_be_used_gets_a_message(installation):
    (installation.home / "migrate.lock").mkdir(parents=True)  # unlike a mode, this stops root too
    assert installation.run("migrate").stderr.startswith("Cannot use")
    (installation.home / "migrate.lock").rmdir()
    (installation.home / "pierwise.sqlite3").write_bytes(b"not a database" * 100)
    assert installation.run("token", "someone").stderr.startswith("The database's file is damaged")


@ON_SQLITE
def test_a_full_or_locked_database_gets_a_503_that_says_so(installation):
    def small_disk():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (2**22, 2**22))

    assert installation.run("migrate").returncode == 0
    installation.serve("web", preexec_fn=small_disk)
    members = json.dumps({"members": [frp_beam(name=f"B{i}") for i in range(10_000)]})
    project = installation.project([])
    answer = installation.api.post(f"projects/{project}/imports/", files={"file": ("many.json", members)})
    assert (answer.status_code, "full" in answer.json()["detail"]) == (503, True)
    assert installation.api.get("beams/").json()["count"] == 0

    with closing(sqlite3.connect(installation.home / "pierwise.sqlite3")) as other:
        other.execute("BEGIN IMMEDIATE")
        answer = installation.api.post("projects/", json={"name": "P"})
    assert (answer.status_code, "is locked" in answer.json()["detail"]) == (503, True)


def test_a_compiler_cache_that_is_emptied_or_unwritable_is_done_without(tmp_path):
    (tmp_path / "sums.py").write_text(
        "from mechanics.compiling import compiler\n"
        "@compiler()\ndef double(x):\n    return 2 * x\n"
        "print(double(21), sum(double.stats.cache_hits.values()))\n"
    )

    def said(folder):
        settings = {"NUMBA_CACHE_DIR": str(folder), "NUMBA_CACHE_LOCATOR_CLASSES": "UserProvidedCacheLocator"}
        environment = os.environ | settings | {"PYTHONPATH": str(ROOT)}
        return subprocess.check_output(
            [sys.executable, tmp_path / "sums.py"], env=environment, text=True
        ).split()

    cache = tmp_path / "cache"
    assert said(cache) == ["42", "0"]
    for ending in ("nbi", "nbc"):
        for file in cache.rglob(f"*.{ending}"):
            file.write_bytes(b"")
        assert said(cache) == ["42", "0"]
    assert said(cache) == ["42", "1"]
    assert said(tmp_path / "sums.py" / "not a folder") == ["42", "0"]


def log_in(browser, name, password, **headers):
    token = browser.get("/admin/login/").cookies["csrftoken"].value
    form = {"username": name, "password": password, "csrfmiddlewaretoken": token}
    return browser.post("/admin/login/", form, headers=headers).status_code


def test_a_user_who_is_added_in_the_dashboard_can_log_in(owner):
    owner.user.is_superuser = True
    owner.user.save()
    password = "a long and odd phrase"
    form = {"username": "new", "password1": password, "password2": password, "usable_password": "true"}
    assert owner.browser.post("/admin/auth/user/add/", form).status_code == 302
    assert log_in(Client(), "new", password) == 302


def test_behind_a_proxy_only_the_address_that_failed_is_locked_out(owner, settings):
    settings.PROXIES = 1
    password = accounts.new_password(owner.user)
    for attempt in range(5):  # what the visitor puts first counts for nothing
        log_in(Client(), "owner", "wrong", **{"X-Forwarded-For": f"192.0.2.{attempt}, 198.51.100.1"})
    assert log_in(Client(), "owner", password, **{"X-Forwarded-For": "198.51.100.1"}) == 429
    assert log_in(Client(), "owner", password, **{"X-Forwarded-For": "198.51.100.2"}) == 302


@pytest.mark.parametrize(
    ("origin", "status"), [("http://localhost:8443", 302), ("http://elsewhere.test:8443", 403)]
)
def test_behind_a_proxy_a_changed_port_passes_the_csrf_check(owner, settings, origin, status):
    settings.PROXIES = 1
    browser = Client(enforce_csrf_checks=True, headers={"Host": "localhost"})
    assert log_in(browser, "owner", accounts.new_password(owner.user), Origin=origin) == status


FILTERS = [
    "created_at__year=99999",
    "id=1",
    "name__regex=(",
    "name=%00",
    "q=%00",
    "pk__in=a,b",
    "created_at__gte=0000-00-00",
    "created_at__range=1",
    "id__gt=" + "9" * 30,
    "o=99.-x",
    "p=-1",
    "name__isnull=maybe",
    "tags__a__contains=1",
    "date_joined__year=0",
    "created__year=99999",
]


def test_no_filter_in_a_lists_address_gives_a_500(owner):
    owner.user.is_superuser = True
    owner.user.save()
    owner.project(frp_beam())
    for model in admin.site._registry:
        for query in FILTERS:
            with transaction.atomic():
                answer = owner.browser.get(
                    f"/admin/{model._meta.app_label}/{model._meta.model_name}/?{query}"
                )
                transaction.set_rollback(True)
            assert answer.status_code in (200, 302, 400), (model, query)
    assert (
        "That filter cannot be used"
        in owner.browser.get(f"/admin/projects/beam/?{FILTERS[0]}", follow=True).text
    )


def test_checks_and_sheets_have_a_rate_limit(owner, stranger, work, settings):
    settings.CHECKS_PER_MINUTE, settings.SHEETS_PER_MINUTE = 2, 1
    answers = [person.send("post", "checks/", frp_beam()) for person in (owner, owner, owner, stranger)]
    assert [answer.status_code for answer in answers] == [200, 200, 429, 200]
    assert int(answers[2].headers["Retry-After"]) <= 60
    job = owner.submit(owner.project(frp_beam()))
    work()
    [result] = owner.get(f"assessments/{job}/results/").json()["results"]
    assert [owner.api.get(result["sheet_url"]).status_code for _ in range(2)] == [200, 429]
    assert owner.browser.get(f"/admin/assessments/result/{result['id']}/sheet.pdf").status_code == 429


@pytest.mark.parametrize("rows", ["projects/pier", "projects/project", "assessments/assessment", "auth/user"])
def test_a_selection_that_is_no_id_gets_a_message(owner, rows):
    owner.user.is_superuser = True
    owner.user.save()
    chosen = {"action": "delete_selected", "_selected_action": "x", "index": 0}
    assert "That selection cannot be used" in owner.browser.post(f"/admin/{rows}/", chosen, follow=True).text


def test_a_secret_that_a_power_cut_emptied_is_made_again(tmp_path):
    (tmp_path / "secret_key").write_bytes(bytes(67))
    assert len(secret := home.secret_key(tmp_path)) > 50 and secret.isprintable()
    assert home.secret_key(tmp_path) == secret
