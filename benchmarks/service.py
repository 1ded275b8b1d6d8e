"""A real service, used through its API as a client would."""

import contextlib
import re
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from tests.installation import Installation

PARTS = {"web": "gunicorn", "calculation": "queues=calculations", "report": "queues=reports"}


def seconds(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


@contextlib.contextmanager
def started(workers: int = 2) -> Iterator[Any]:
    with (
        tempfile.TemporaryDirectory() as folder,
        Installation(Path(folder), PIERWISE_SHEETS_PER_MINUTE="1000") as installation,
    ):
        yield installation.serve("serve", "--workers", str(workers))


def submit(service: Any, content: bytes, **options: object) -> str:
    """Upload a CSV file to a new project, and start its assessment."""
    project = service.project([])
    upload = {"file": ("members.csv", content)}
    service.api.post(f"projects/{project}/imports/", files=upload, timeout=600).raise_for_status()
    return service.create("assessments/", {"project": project} | options)


def finish(service: Any, job: str) -> None:
    while (found := service.job(job))["status"] in ("queued", "running"):
        time.sleep(1 if found["progress"]["total"] > 100 else 0.1)  # asking takes from the workers' cores
    assert found["status"] == "succeeded" and not found["counts"]["error"], found


def peaks(service: Any) -> str:
    """The most memory that a process of each part has ever held, as Linux counts it."""

    def megabytes(word: str) -> int:
        statuses = "".join(Path(f"/proc/{child.pid}/status").read_text() for child in service.children(word))
        return max(map(int, re.findall(r"VmHWM:\s*(\d+)", statuses))) * 1024 // 10**6

    return "peaks: " + ", ".join(f"{part} {megabytes(word)} MB" for part, word in PARTS.items())
