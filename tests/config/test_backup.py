"""Backup, restore and upgrade. Each folder in tests/released holds what a release stored and answered."""

import zipfile

import httpx
import pytest
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

from config import database
from tests.installation import Installation
from tests.mechanics.test_shaking import DUCTILE
from tests.members import frp_beam
from tests.motions import peer
from tests.reading import pdf_text
from tests.released import RELEASES, kept

OLDEST = RELEASES[0] / "backup.zip"


def contents(backup):
    with zipfile.ZipFile(backup) as archive:
        return {name: sorted(archive.read(name).splitlines()) for name in archive.namelist()}


def holds(now, then):
    """An answer may have gained keys."""
    if isinstance(then, dict):
        return all(key in now and holds(now[key], value) for key, value in then.items())
    if isinstance(then, list):
        return len(now) == len(then) and all(map(holds, now, then))
    return now == then


def test_the_oldest_backup_restores_into_tables_that_were_already_made(installation):
    assert installation.run("migrate").returncode == 0
    outcome = installation.run("restore", OLDEST)
    assert outcome.returncode == 0, outcome.stderr
    assert installation.run("backup", "again.zip").returncode == 0
    assert len(contents(installation.folder / "again.zip")["tables/assessments.result.jsonl"]) == 2


def test_a_backup_holds_a_projects_records_and_those_that_a_job_used(installation, tmp_path_factory):
    project = installation.serve().project([DUCTILE])
    added = installation.api.post(f"projects/{project}/motions/", files={"file": ("a.AT2", peer())}).json()
    asked = {"project": project, "motions": [added["results"][0]["id"]]}
    first = installation.create("assessments/", asked)
    installation.report(first)
    assert installation.run("backup", "saved.zip").returncode == 0
    with Installation(tmp_path_factory.mktemp("restored")) as restored:
        assert restored.run("restore", installation.folder / "saved.zip").returncode == 0
        restored.token = installation.token
        again = restored.serve().create("assessments/", asked)
        restored.report(again)
        assert restored.job(first)["motions"] == restored.job(again)["motions"]
        assert restored.results(again)[0]["history"] == installation.results(first)[0]["history"]


def logs_in(address, login):
    with httpx.Client(base_url=address, trust_env=False) as browser:
        form = {"csrfmiddlewaretoken": browser.get("/admin/login/").cookies["csrftoken"]}
        return browser.post("/admin/login/", data=form | login).status_code == 302


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_what_a_release_stored_opens_whole(installation, release):
    assert installation.run("restore", release / "backup.zip").returncode == 0
    login = kept(release, "login")
    installation.token = login and login["token"]
    installation.serve().api.headers["Host"] = "localhost"
    assert login is None or logs_in(installation.address, login)
    for route, answer in kept(release, "answers").items():
        assert holds(installation.api.get(route).json(), answer), route

    jobs = installation.api.get("assessments/").json()["results"]
    with zipfile.ZipFile(release / "backup.zip") as archive:
        for job in jobs:
            [name] = [name for name in archive.namelist() if job["id"] in name]
            assert installation.report(job["id"]) == archive.read(name)
            assert installation.api.get(f"assessments/{job['id']}/results.xlsx").is_success
    job = jobs[0]
    passes = [result for result in installation.results(job["id"]) if result["verdict"] == "pass"]
    assert job["ductile"] == sum(result["kind"] == "pier" and not result["demand"] for result in passes)
    for result in installation.results(job["id"]):
        sheet = installation.api.get(f"assessments/{job['id']}/results/{result['id']}/sheet.pdf")
        assert result["name"] in pdf_text(sheet.content)
    again = installation.create("assessments/", {"project": job["project"]})
    assert installation.job(again)["progress"]["total"] == job["progress"]["total"]


def test_a_running_service_is_backed_up_and_restored_with_its_unfinished_job(installation, tmp_path_factory):
    backup, copy = installation.folder / "backup.zip", installation.folder / "copy.zip"
    job = installation.serve("web").create("assessments/", {"project": installation.project([frp_beam()])})
    assert installation.run("backup", backup).returncode == 0
    assert backup.stat().st_mode & 0o077 == 0
    assert "This installation has data" in installation.run("restore", backup).stderr

    with Installation(tmp_path_factory.mktemp("restored"), redis_database=None) as restored:
        assert restored.run("migrate").returncode == 0
        assert restored.run("restore", backup).returncode == 0
        restored.run("backup", copy)
        assert contents(copy) == contents(backup)
        restored.token = installation.token
        assert "Span / F1" in pdf_text(restored.serve().report(job))
        restored.run("backup", copy)
        with zipfile.ZipFile(copy) as archive:
            assert archive.read(archive.namelist()[-1]) == restored.report(job)


def test_a_damaged_backup_and_a_later_one_are_refused_and_leave_room_for_a_good_one(installation):
    good, bad = OLDEST, installation.folder / "bad.zip"
    bad.write_bytes(good.read_bytes()[:-100])
    assert "is damaged" in installation.run("restore", bad).stderr
    with zipfile.ZipFile(good) as source, zipfile.ZipFile(bad, "w") as target:
        target.writestr("manifest.json", source.read("manifest.json").replace(b"0001_initial", b"9999_later"))
    assert "later version" in installation.run("restore", bad).stderr
    assert installation.run("restore", good).returncode == 0


def test_a_database_from_a_later_version_is_left_alone(db):
    MigrationRecorder(connection).record_applied("assessments", "9999_later")
    with pytest.raises(database.FromLaterVersion):
        database.migrate()
