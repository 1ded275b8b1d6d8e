"""Backup, restore and upgrade. Each folder in tests/released holds what a release stored and answered."""

import contextlib
import json
import os
import re
import resource
import signal
import subprocess
import zipfile
from pathlib import Path

import httpx
import pytest
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

from config import backup, database, drafts
from config.cli import startup
from tests.installation import COMMAND, Installation, wait_for
from tests.mechanics.test_shaking import DUCTILE
from tests.members import frp_beam
from tests.motions import peer
from tests.reading import pdf_pages, pdf_text
from tests.released import RELEASES, kept

OLDEST = RELEASES[0] / "backup.zip"


def contents(file):
    with zipfile.ZipFile(file) as archive:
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


def is_the_stored_report(downloaded, stored, signatures):
    """Page 2 of a signed report is set anew, with its signatures."""
    if not signatures:
        return downloaded == stored
    cover, sign_off, *rest = pdf_pages(downloaded)
    stored_cover, _, *stored_rest = pdf_pages(stored)
    return (cover, rest) == (stored_cover, stored_rest) and all(one["name"] in sign_off for one in signatures)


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
            assert is_the_stored_report(installation.report(job["id"]), archive.read(name), job["signatures"])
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
    saved, copy = installation.folder / "backup.zip", installation.folder / "copy.zip"
    job = installation.serve("web").create("assessments/", {"project": installation.project([frp_beam()])})
    assert installation.run("backup", saved).returncode == 0
    assert saved.stat().st_mode & 0o077 == 0
    assert "This installation has data" in installation.run("restore", saved).stderr

    with Installation(tmp_path_factory.mktemp("restored"), redis_database=None) as restored:
        assert restored.run("migrate").returncode == 0
        assert restored.run("restore", saved).returncode == 0
        restored.run("backup", copy)
        assert contents(copy) == contents(saved)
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


def test_with_no_installation_nothing_is_made_and_the_last_backup_stays(installation):
    (last := installation.folder / "last.zip").write_bytes(OLDEST.read_bytes())
    for command in (("backup", last), ("prune",), ("revoke", "someone")):
        outcome = installation.run(*command)
        assert (outcome.returncode, "There is no Pierwise installation" in outcome.stderr) == (2, True)
    assert last.read_bytes() == OLDEST.read_bytes() and not installation.home.exists()

    installation.run("migrate")
    assert "no users and no projects" in installation.run("backup", last).stderr
    assert last.read_bytes() == OLDEST.read_bytes()


def test_a_backup_replaces_no_file_of_the_installation(installation):
    installation.run("token", "engineer")
    own = ["secret_key", "reports/a.pdf"]
    own += [] if installation.environment.get("DATABASE_URL") else ["pierwise.sqlite3-wal"]
    for name in own:
        assert "part of the installation" in installation.run("backup", installation.home / name).stderr


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_an_older_database_is_saved_as_it_is(installation, release):
    unmigrated = (
        "import sys; from config.cli import startup; startup.load_settings();"
        "from config import backup, database; database.migrate = lambda: None; backup.restore(sys.argv[1])"
    )
    subprocess.run(
        [COMMAND[0], "-c", unmigrated, release / "backup.zip"], env=installation.environment, check=True
    )
    assert installation.run("backup", "again.zip").returncode == 0
    then, now = contents(release / "backup.zip"), contents(installation.folder / "again.zip")
    manifests = [json.loads(saved.pop("manifest.json")[0]) for saved in (then, now)]
    assert sorted(manifests[0]["migrations"]) == sorted(manifests[1]["migrations"])
    assert {name: len(rows) for name, rows in now.items()} == {name: len(rows) for name, rows in then.items()}
    assert "Run `pierwise migrate` first" in installation.run("prune").stderr


def rewritten(path, name, change):
    with zipfile.ZipFile(OLDEST) as source, zipfile.ZipFile(path, "w") as target:
        for part in source.namelist():
            target.writestr(part, change(source.read(part)) if part == name else source.read(part))
    return path


def test_a_backup_that_lacks_rows_does_not_verify(tmp_path):
    def promise_more(manifest):
        found = json.loads(manifest)
        return json.dumps(found | {"rows": dict.fromkeys(found["tables"], 99)})

    backup.verify(OLDEST)
    with pytest.raises(backup.CannotRestore):
        backup.verify(rewritten(tmp_path / "short.zip", "manifest.json", promise_more))


def test_damage_within_a_backup_gets_a_message_and_restores_nothing(installation):
    for name, change in (
        ("manifest.json", lambda _: "[]"),
        ("manifest.json", lambda text: text.replace(b'"auth.user"', b'"auth.nobody"')),
        ("tables/projects.project.jsonl", lambda text: text.replace(b'"id": "', b'"id": "x')),
        ("tables/projects.project.jsonl", lambda _: ""),
    ):
        outcome = installation.run("restore", rewritten(installation.folder / "bad.zip", name, change))
        assert outcome.stderr.endswith("or is damaged.\n") and "Traceback" not in outcome.stderr
    assert installation.run("restore", OLDEST).returncode == 0


def test_a_terminal_is_shown_the_progress_of_restoring_migrating_and_saving(installation):
    def shown(*arguments):
        screen, terminal = os.openpty()
        environment = installation.environment | {"TERM": "xterm"}
        with (
            subprocess.Popen([*COMMAND, *arguments], env=environment, stderr=terminal),
            os.fdopen(screen, "rb", 0) as file,
        ):
            os.close(terminal)
            pieces = []
            with contextlib.suppress(OSError):
                while piece := file.read(4096):
                    pieces.append(piece)
        return set(re.findall(r"([A-Z][a-z]+ing(?: [a-z]+)?) [^\r\n]*100%", b"".join(pieces).decode()))

    assert shown("restore", OLDEST) >= {"Verifying", "Migrating", "Restoring tables", "Restoring reports"}
    assert shown("backup", installation.folder / "again.zip") >= {
        "Saving tables",
        "Saving reports",
        "Verifying",
    }


@pytest.fixture
def large(tmp_path):
    """The oldest backup, with a report of 40 MB. Gives the file, and the report's name and content."""
    with zipfile.ZipFile(OLDEST) as archive:
        [name] = [name for name in archive.namelist() if name.endswith(".pdf")]
        pdf = archive.read(name) + os.urandom(40 * 2**20)

    def with_its_size(line):
        return json.dumps(json.loads(line) | {"size": len(pdf)}) + "\n"

    file = rewritten(tmp_path / "large.zip", "tables/assessments.report.jsonl", with_its_size)
    with zipfile.ZipFile(file) as source:
        parts = {part: source.read(part) for part in source.namelist()} | {name: pdf}
    with zipfile.ZipFile(file, "w") as target:
        for part, content in parts.items():
            target.writestr(part, content)
    return file, name, pdf


def run_with_room_for(size, installation, *arguments):
    """No file can grow past that size."""
    return subprocess.run(
        [*COMMAND, *arguments],
        env=installation.environment,
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size)),
    )


def test_a_restore_that_runs_out_of_room_leaves_no_stump_and_can_be_repeated(installation, large):
    file, name, pdf = large
    assert "Nothing was restored" in run_with_room_for(20 * 2**20, installation, "restore", file).stderr
    assert list(installation.home.rglob("*.pdf")) == []
    assert "Restored" in installation.run("restore", file).stdout
    assert (installation.home / name).read_bytes() == pdf


@pytest.mark.parametrize("harm", [lambda pdf: pdf[:1000], lambda pdf: bytes(len(pdf))], ids=["cut", "blank"])
def test_a_restore_replaces_what_a_kill_or_a_power_cut_left_of_an_earlier_one(installation, harm):
    with zipfile.ZipFile(OLDEST) as archive:
        [name] = [name for name in archive.namelist() if name.endswith(".pdf")]
        pdf = archive.read(name)
    stump = installation.home / name
    stump.parent.mkdir(parents=True)
    stump.write_bytes(harm(pdf))
    assert installation.run("restore", OLDEST).returncode == 0
    assert [file.read_bytes() for file in stump.parent.iterdir()] == [pdf]


def test_a_backup_that_is_stopped_or_runs_out_of_room_leaves_only_the_earlier_one(installation, large):
    assert installation.run("restore", large[0]).returncode == 0
    folder = installation.folder / "backups"
    folder.mkdir()
    earlier = folder / "saved.zip"
    earlier.write_text("the earlier backup")

    def is_writing(process):
        descriptors = Path(f"/proc/{process.pid}/fd").iterdir()
        with contextlib.suppress(FileNotFoundError):
            return any(file.readlink().is_relative_to(folder) for file in descriptors)

    for stop in (signal.SIGTERM, signal.SIGKILL):
        with subprocess.Popen([*COMMAND, "backup", earlier], env=installation.environment) as process:
            wait_for(lambda: is_writing(process), 60)
            process.send_signal(stop)
        assert process.returncode != 0
        assert list(folder.iterdir()) == [earlier]
    assert "Cannot write" in run_with_room_for(20 * 2**20, installation, "backup", earlier).stderr
    assert (list(folder.iterdir()), earlier.read_text()) == ([earlier], "the earlier backup")


def test_a_draft_is_also_removed_where_files_cannot_be_nameless(tmp_path, monkeypatch):
    monkeypatch.delattr(os, "O_TMPFILE", raising=False)
    file = tmp_path / "saved.zip"
    with drafts.replacing(file) as draft:
        draft.write(b"whole")
    with pytest.raises(SystemExit), startup.tidying_if_stopped(), drafts.replacing(file) as draft:
        draft.write(b"half")
        assert len(list(tmp_path.iterdir())) == 2
        signal.raise_signal(signal.SIGTERM)
    assert (list(tmp_path.iterdir()), file.read_bytes()) == ([file], b"whole")
