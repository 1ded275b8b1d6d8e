"""Runs jobs while a worker or the broker is killed every few seconds: python -m tests.workers.soak [JOBS]"""

import contextlib
import random
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

import psutil

import mechanics
from tests.installation import Installation
from tests.members import frp_beam, rectangle
from tests.reading import pdf_pages

PAUSE_SECONDS, AT_ONCE = (2, 6), 12
NO_STIRRUPS = {name: None for name in frp_beam() if name.startswith("stirrup")}
MEMBERS = [frp_beam(**NO_STIRRUPS), rectangle(axial_load_kn=60_000)]  # those with the shortest sheets


def kill_one(service, chance):
    part = chance.choice(["--queues=calculations", "--queues=reports", "valkey-server"])
    with contextlib.suppress(IndexError, psutil.NoSuchProcess):  # it has not come back yet
        victim = chance.choice(service.children(part))
        name = part.removeprefix("--queues=") + ("" if victim.ppid() == service.process.pid else " child")
        victim.kill()
        return name
    return None


def faults(service, job):
    stored = sorted(service.results(job), key=lambda result: result["name"])
    if [result["name"] for result in stored] != [member["name"] for member in MEMBERS]:
        yield "a result is lost or doubled"
    for result, member in zip(stored, MEMBERS, strict=False):
        expected = mechanics.assess(member | {"building": "Span"})
        if not service.api.get(result["url"]).json().items() >= expected.items():
            yield "a result is wrong"
    pages = pdf_pages(service.report(job))
    is_ended = f"{len(pages)} / {len(pages)}" in pages[-1]
    if not (all(job in page for page in pages) and "Checked by" in pages[1] and is_ended):
        yield "the report is not whole"
    if len(list(service.home.glob(f"reports/projects/*/assessments/{job}/*"))) != 1:
        yield "there is not exactly one report file"


def soak(service, total):
    chance, project, start = random.Random(1), service.project(MEMBERS), time.monotonic()
    jobs, busy, kills, retried, next_kill = [], set(), Counter(), 0, 0
    while busy or len(jobs) < total:
        if len(jobs) < total and len(busy) < AT_ONCE:
            jobs.append(service.create("assessments/", {"project": project}))
            busy.add(jobs[-1])
        if time.monotonic() > next_kill and (victim := kill_one(service, chance)):
            kills[victim] += 1
            next_kill = time.monotonic() + chance.uniform(*PAUSE_SECONDS)
        for job in service.api.get("assessments/", params={"page_size": total}).json()["results"]:
            if job["status"] == "failed":
                print(f"{job['id']}: {job['error']}")
                retried += service.api.post(f"assessments/{job['id']}/retry/").is_success
            elif job["id"] in busy and job["report"] and job["report"]["status"] == "succeeded":
                busy.remove(job["id"])
        print(f"\r{len(jobs) - len(busy)} of {total} done", end="", file=sys.stderr)
        time.sleep(0.5)
    print(f"\n{total} jobs in {time.monotonic() - start:.0f} s, with {kills.total()} kills: {dict(kills)}")
    print(f"Leases taken over: {service.log.read_text().count('lease ran out')}")
    print(f"Jobs that failed with a reason and were retried: {retried}")
    found = Counter(fault for job in jobs for fault in faults(service, job))
    print(f"Faults: {dict(found) or 'none'}")
    return not found


if __name__ == "__main__":
    with (
        tempfile.TemporaryDirectory() as folder,
        Installation(Path(folder), redis_database=None, PIERWISE_LEASE_SECONDS="5") as installation,
    ):
        total = int(sys.argv[1]) if sys.argv[1:] else 200
        sys.exit(not soak(installation.serve("serve", "--workers", "4"), total))
