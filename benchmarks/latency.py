"""How long one user waits, on an idle service and on a busy one."""

import json
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import chain
from statistics import median, quantiles
from typing import Any

from benchmarks.inventory import EXAMPLE, inventory
from benchmarks.service import finish, seconds, started, submit

CLIENTS, POLLS = 20, 16


def _median(action: Callable[[], object], runs: int) -> float:
    return median(seconds(action) for _ in range(runs))


def _idle(service: Any) -> Iterator[str]:
    check = _median(lambda: service.api.post("checks/", json=EXAMPLE[0]).raise_for_status(), 100)
    yield f"POST checks/, a pier with its jacket: {1000 * check:.0f} ms"

    file = service.folder / "example.json"
    file.write_text(json.dumps({"members": EXAMPLE}))
    command = _median(lambda: service.run("assess", file).check_returncode(), 9)
    yield f"pierwise assess on the example: {command:.2f} s"

    job = submit(service, inventory(len(EXAMPLE)))
    yield f"The example's report: {seconds(lambda: service.report(job)):.1f} s"
    urls = {EXAMPLE[int(row["name"][1:])]["name"]: row["sheet_url"] for row in service.results(job)}
    for name, what in (
        ("P1", "a pier with its jacket"),
        ("P3", "the example's longest pier"),
        ("G2", "a beam with its retrofit"),
    ):
        brief, full = (
            _median(partial(_get, service, f"{urls[name]}?detail={d}"), 5) for d in ("brief", "full")
        )
        yield f"The sheet of {what}: {brief:.2f} s, and with its calculation {full:.2f} s"


def _get(service: Any, url: str) -> None:
    service.api.get(url).raise_for_status()


def _busy(service: Any) -> Iterator[str]:
    large = submit(service, inventory(10_000))
    behind = _median(lambda: finish(service, submit(service, inventory(1))), 3)
    yield f"A job of one member behind a large one, from upload to result: {behind:.1f} s"

    def poll(client: int) -> Iterator[float]:
        time.sleep(client / CLIENTS)
        for turn in range(client, client + POLLS):
            start = time.perf_counter()
            service.api.get(f"assessments/{large}/{'results/' if turn % 2 else ''}").raise_for_status()
            yield (taken := time.perf_counter() - start)
            time.sleep(max(1 - taken, 0))

    with ThreadPoolExecutor(CLIENTS) as pool:
        polls = list(chain(*pool.map(lambda client: list(poll(client)), range(CLIENTS))))
    assert service.job(large)["status"] == "running"
    yield (
        f"{CLIENTS} clients polling each second: median {1000 * median(polls):.0f} ms, 95th percentile "
        f"{1000 * quantiles(polls, n=20)[-1]:.0f} ms"
    )


def measure() -> Iterator[str]:
    with started() as service:
        yield from _idle(service)
        yield from _busy(service)
