"""An inventory through a real service, from its CSV to the last stored result."""

import contextlib
import json
import tempfile
import threading
import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import chain
from pathlib import Path
from statistics import median, quantiles
from typing import Any

import psutil

from benchmarks.inventory import EXAMPLE, inventory
from tests.installation import Installation

CLIENTS = 20


def _seconds(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


@contextlib.contextmanager
def _service(workers: int) -> Iterator[Any]:
    with tempfile.TemporaryDirectory() as folder, Installation(Path(folder)) as installation:
        yield installation.serve("serve", "--workers", str(workers))


def _submit(service: Any, content: bytes) -> str:
    project = service.project([])
    service.api.post(
        f"projects/{project}/imports/", files={"file": ("m.csv", content)}, timeout=600
    ).raise_for_status()
    return service.create("assessments/", {"project": project})


def _finish(service: Any, job: str) -> None:
    while service.job(job)["status"] in ("queued", "running"):
        time.sleep(0.25)


def throughput(count: int, workers: int) -> Iterator[str]:
    with _service(workers) as service:
        content, memory, stop = inventory(count), Counter[str](), threading.Event()

        def watch() -> None:
            while not stop.wait(1):
                for part in ("gunicorn", "calculations", "reports"):
                    with contextlib.suppress(psutil.NoSuchProcess):
                        sizes = [child.memory_info().rss // 10**6 for child in service.children(part)]
                        memory[part] = max([memory[part], *sizes])

        threading.Thread(target=watch, daemon=True).start()
        start = time.perf_counter()
        job = _submit(service, content)
        accepted = time.perf_counter() - start
        _finish(service, job)
        done = time.perf_counter() - start
        report = _seconds(lambda: service.report(job))
        stop.set()
        stored = sum(file.stat().st_size for file in service.home.glob("*.sqlite3")) / count / 1000
        yield (
            f"{count} members, {workers} workers: {done:.1f} s, of which {accepted:.1f} s to upload and "
            f"submit; summary {report:.1f} s later; {service.job(job)['counts']}; largest processes in MB "
            f"{dict(memory)}" + (f"; {stored:.1f} kB a member in SQLite" if stored else "")
        )


def latency() -> Iterator[str]:
    with _service(2) as service:
        pier = EXAMPLE[0]
        checks = [
            _seconds(lambda: service.api.post("checks/", json=pier).raise_for_status()) for _ in range(40)
        ]
        yield f"POST checks/, a pier with its jacket: median {1000 * median(checks):.0f} ms"

        file = service.folder / "example.json"
        file.write_text(json.dumps({"members": EXAMPLE}))
        runs = [_seconds(lambda: service.run("assess", file).check_returncode()) for _ in range(3)]
        yield f"pierwise assess on the example: median {median(runs):.1f} s"

        small = _submit(service, inventory(1))
        service.report(small)
        sheet = service.results(small)[0]["sheet_url"]
        sheets = [_seconds(lambda: service.api.get(sheet).raise_for_status()) for _ in range(3)]
        yield f"The sheet of a pier with its jacket: median {median(sheets):.1f} s"

        large = _submit(service, inventory(4000))
        behind = _seconds(lambda: _finish(service, _submit(service, inventory(1))))
        yield f"A job of one member behind a large one: done after {behind:.1f} s"

        def poll(client: int) -> Iterator[float]:
            time.sleep(client / CLIENTS)
            for route in (f"assessments/{large}/", f"assessments/{large}/results/") * 5:
                start = time.perf_counter()
                service.api.get(route).raise_for_status()
                yield (taken := time.perf_counter() - start)
                time.sleep(max(1 - taken, 0))

        with ThreadPoolExecutor(CLIENTS) as pool:
            polls = list(chain(*pool.map(lambda client: list(poll(client)), range(CLIENTS))))
        assert service.job(large)["status"] == "running"
        slow = 1000 * quantiles(polls, n=20)[-1]
        yield f"{CLIENTS} clients polling each second: 95th percentile {slow:.0f} ms"
