"""PostgreSQL goes away in the middle of a member or a report. Neither is blamed for it."""

import contextlib
import os
import time
from pathlib import Path
from urllib.parse import urlsplit

import psutil
import psycopg
import pytest

from tests.installation import ROOT, Installation, wait_for
from tests.workers.test_faults import assert_whole, caught_mid_job, kill, submit

pytestmark = pytest.mark.skipif(not os.environ.get("PIERWISE_TEST_DATABASE_URL"), reason="needs PostgreSQL")
LEASE_SECONDS = 2


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    folder = tmp_path_factory.mktemp("outages")
    traps = {"TRAP": str(folder / "trap"), "PYTHONPATH": f"{ROOT}:{Path(__file__).parent / 'traps'}"}
    with Installation(folder, PIERWISE_LEASE_SECONDS=str(LEASE_SECONDS), **traps) as installation:
        installation.trap = folder / "trap"
        yield installation.serve()


@contextlib.contextmanager
def database_down(service):
    """As in a restart, every connection ends and new ones are refused. It lasts longer than a lease."""
    name = urlsplit(service.environment["DATABASE_URL"]).path.lstrip("/")
    with psycopg.connect(os.environ["PIERWISE_TEST_DATABASE_URL"], autocommit=True) as server:
        server.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS false")
        try:
            server.execute(
                "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = %s", [name]
            )
            yield
            time.sleep(1.5 * LEASE_SECONDS)
        finally:
            server.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS true")


def is_held_again(service, job):
    """False if the job has ended instead."""
    wait_for(lambda: service.trap.read_text() or service.job(job)["status"] == "succeeded")
    return bool(service.trap.read_text())


def test_a_member_whose_result_meets_an_outage_each_time_still_gets_it(service):
    job, _ = caught_mid_job(service)
    for _ in range(3):
        with database_down(service):
            service.trap.unlink()
            time.sleep(1)  # in which it is calculated
            service.trap.touch()
        if not is_held_again(service, job):
            break
    assert_whole(service, job)


def test_a_member_whose_worker_goes_down_with_the_database_each_time_still_gets_its_result(service):
    job, _ = caught_mid_job(service)
    for _ in range(3):
        holder = psutil.Process(int(service.trap.read_text()))
        with database_down(service):
            kill([holder])
            service.trap.write_text("")
        assert is_held_again(service, job)
    assert_whole(service, job)


def test_a_report_that_meets_an_outage_is_made_with_no_failure(service):
    service.trap.unlink(missing_ok=True)
    job = submit(service)
    wait_for(lambda: (service.job(job)["report"] or {}).get("status") == "running")
    with database_down(service):
        time.sleep(3)
    assert_whole(service, job)
    assert f"job {job}: the report failed" not in service.log.read_text()
