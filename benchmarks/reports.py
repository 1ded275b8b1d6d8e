"""The time and memory of many pages, in Japanese, whose fonts make it the heavier language."""

import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any

from assessments.report.volumes import MOST_SHEETS_IN_REPORT
from benchmarks.inventory import inventory
from benchmarks.service import finish, peaks, seconds, started, submit

VOLUMES, READERS = 3, 8


def _fetch(service: Any, route: str) -> None:
    while service.api.get(route).raise_for_status().status_code == 202:
        time.sleep(0.2)


def measure() -> Iterator[str]:
    with started() as service:
        job = submit(service, inventory(1000), language="ja")
        finish(service, job)
        for volume in range(VOLUMES + 1):
            taken = seconds(partial(_fetch, service, f"assessments/{job}/report.pdf?volume={volume}"))
            yield f"{f'Volume {volume}' if volume else 'Summary'}: {taken:.0f} s; {peaks(service)}"

        sheets = [result["sheet_url"] for result in service.results(job)[:24]]
        with ThreadPoolExecutor(READERS) as pool:
            taken = seconds(lambda: list(pool.map(partial(_fetch, service), sheets)))
        yield f"{len(sheets)} sheets for {READERS} clients at once: {taken:.0f} s; {peaks(service)}"

        whole = submit(service, inventory(MOST_SHEETS_IN_REPORT), language="ja")
        taken = seconds(lambda: service.report(whole))
        yield f"A report that holds all its {MOST_SHEETS_IN_REPORT} sheets: {taken:.0f} s; {peaks(service)}"
