"""How long one user waits for a small request while another holds connections open or asks for much."""

import contextlib
import socket
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from statistics import median
from typing import Any
from urllib.parse import urlsplit

import httpx
import numpy as np

from benchmarks.inventory import EXAMPLE
from benchmarks.service import finish, seconds, started

ASKS, PATIENCE, AT_ONCE, STALLED = 10, 20, 16, 100


def _waits(service: Any, token: str) -> str:
    """Each on a new connection, which may reach either web process."""
    headers, waits = {"Authorization": f"Bearer {token}", "Connection": "close"}, []
    for _ in range(ASKS):
        try:
            waits.append(seconds(partial(service.api.get, "projects/", headers=headers, timeout=PATIENCE)))
        except httpx.TimeoutException:
            return f"no answer in {PATIENCE} s"
        time.sleep(0.3)
    return f"median {median(waits):.2f} s, longest {max(waits):.2f} s"


@contextlib.contextmanager
def _stalled_uploads(service: Any) -> Iterator[None]:
    with contextlib.ExitStack() as clients:
        for _ in range(STALLED):
            client = socket.create_connection(("127.0.0.1", urlsplit(service.address).port))
            clients.enter_context(client)
            client.sendall(
                b"POST /api/v1/checks/ HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9999\r\n\r\n{"
            )
        yield


@contextlib.contextmanager
def _repeating(request: Callable[[], httpx.Response]) -> Iterator[None]:
    is_over = threading.Event()

    def repeat() -> None:
        while not is_over.is_set():
            request().raise_for_status()

    with ThreadPoolExecutor(AT_ONCE) as pool:
        clients = [pool.submit(repeat) for _ in range(AT_ONCE)]
        time.sleep(2)
        try:
            yield
        finally:
            is_over.set()
    for client in clients:
        client.result()


def measure() -> Iterator[str]:
    shaking = np.random.default_rng(1).normal(0, 100, (83, 3000)) * np.hanning(3000)
    motions = [
        {"name": f"R{number}", "step_s": 0.01, "acceleration_cm_s2": samples}
        for number, samples in enumerate(shaking.round().tolist())
    ]
    with started() as service:
        other = service.run("token", "other").stdout.strip()
        with _stalled_uploads(service):
            yield f"Beside {STALLED} stalled uploads: {_waits(service, other)}"

        check = partial(service.api.post, "checks/", json=EXAMPLE[0] | {"motions": motions}, timeout=300)
        check().raise_for_status()
        with _repeating(check):
            yield f"Beside {AT_ONCE} checks at once, of 83 records each: {_waits(service, other)}"

        tags = {f"Note {number}": "inspected after the flood " * 75 for number in range(200)}
        job = service.create("assessments/", {"project": service.project([EXAMPLE[0] | {"tags": tags}])})
        finish(service, job)
        service.report(job)
        sheet = partial(service.api.get, service.results(job)[0]["sheet_url"], timeout=300)
        yield f"The sheet of a pier with 200 long tags: {median(seconds(sheet) for _ in range(5)):.1f} s"
        with _repeating(sheet):
            yield f"Beside {AT_ONCE} such sheets at once: {_waits(service, other)}"
