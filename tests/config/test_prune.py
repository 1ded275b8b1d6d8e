import os
import time
import uuid
from datetime import timedelta

from django.utils import timezone

from assessments import pruning
from assessments.models import Report
from projects.audit import Event
from tests.members import frp_beam


def test_prune_deletes_old_unsigned_jobs_and_orphans_and_a_dry_run_only_lists_them(installation):
    project = installation.serve().project([frp_beam()])
    old, signed, latest = (installation.create("assessments/", {"project": project}) for _ in range(3))
    for job in (old, signed, latest):
        installation.report(job)
    installation.api.post(f"assessments/{signed}/sign/", json={"stage": "prepared"})
    folder = installation.home / "reports/projects" / project / "assessments"
    orphan, fresh, foreign = (
        folder / latest / name for name in ("report-a.pdf", "report-b.pdf", "notes.txt")
    )
    probe = installation.home / f"reports/probe-{uuid.uuid4()}"
    for file in (orphan, fresh, foreign, probe):
        file.touch()
    for file in {*folder.rglob("*.*"), probe} - {fresh}:
        os.utime(file, (0, 0))

    def jobs():
        return {job["id"] for job in installation.api.get("assessments/").json()["results"]}

    assert "Would delete 0 jobs" in installation.run("prune", "--dry-run").stdout
    listed = installation.run("prune", "--older-than", 0, "--dry-run").stdout
    assert old in listed and "Would delete 1 jobs and 2 orphaned files" in listed
    assert (jobs(), orphan.exists()) == ({old, signed, latest}, True)

    assert installation.run("prune", "--older-than", 0).returncode == 0
    assert jobs() == {signed, latest}
    assert [file.exists() for file in (orphan, probe, fresh, foreign)] == [False, False, True, True]
    assert [len(list((folder / job).glob("report-*-*.pdf"))) for job in (old, signed, latest)] == [0, 1, 1]
    [event, *_] = installation.api.get(f"projects/{project}/history/").json()["results"]
    assert (event["way"], event["action"], event["subject"]) == ("command", "deleted", old)


def test_a_job_stays_while_it_has_the_newest_result_of_any_member(owner, work):
    project = owner.project(frp_beam(name="B1"), frp_beam(name="B2"))
    whole = owner.submit(project)
    for member, replaced in zip(project.members, ([], [whole]), strict=True):
        owner.create("assessments/", {"project": project.id, "members": [member]})
        work()
        Report.objects.update(status="succeeded")
        assert [str(job.pk) for job in pruning.old_jobs(0)] == replaced


def test_an_old_copy_of_the_database_takes_no_later_file_for_an_orphan(owner, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path
    file = tmp_path / f"projects/{uuid.uuid4()}/assessments/{uuid.uuid4()}/report-a.pdf"
    file.parent.mkdir(parents=True)
    file.touch()
    os.utime(file, (time.time() - 7200,) * 2)
    assert list(pruning.orphaned_files(delete=False)) == []  # this one is empty
    owner.project()
    assert len(list(pruning.orphaned_files(delete=False))) == 1
    Event.objects.update(at=timezone.now() - timedelta(days=1))
    assert list(pruning.orphaned_files(delete=False)) == []
