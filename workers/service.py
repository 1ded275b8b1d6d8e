"""The whole service on one machine: broker, workers, web server and sweeper."""

import os
import signal
import socket
import sys
import time
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from pathlib import Path
from types import FrameType
from typing import Self

import httpx
from django.conf import settings
from filelock import FileLock, Timeout

from assessments.jobs import broker
from mechanics.assessment import compile_kernel
from workers import embedded_broker, sweeper
from workers.supervisor import CannotStart, Supervisor

STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
START_SECONDS = 120
PYTHON = (sys.executable, "-P", "-m")  # -P keeps a `config` or `workers` in the current folder out of it
GUNICORN = (
    "--workers=2",
    "--worker-class=config.web.stalls.Worker",
    "--threads=500",  # at most. They only wait, for a client or for one of the few that run Django
    "--preload",
    "--timeout=120",
    "--keep-alive=75",  # longer than clients and proxies keep an idle connection, or a reuse may be reset
    "--graceful-timeout=5",
    "--log-level=warning",
    "--no-control-socket",
)


class Service:
    def __init__(self, log: Path | None) -> None:
        self._cleanup = ExitStack()
        self._supervisor = Supervisor(self._cleanup.enter_context(log.open("wb")) if log else None)
        self._stop_asked = False
        broker.client()  # refuses a wrong REDIS_URL before anything is started

    def __enter__(self) -> Self:
        for number in STOP_SIGNALS:
            is_under_nohup = number == signal.SIGHUP and signal.getsignal(number) == signal.SIG_IGN
            if not is_under_nohup:
                signal.signal(number, self._ask_to_stop)
        return self

    def __exit__(self, *_: object) -> None:
        with self._cleanup:
            self._supervisor.stop(last="broker")

    def start_everything(self, host: str, ports: Sequence[int], workers: int) -> str:
        """Returns the address once all parts answer."""
        if settings.BROKER_SOCKET:
            self._start_broker(settings.BROKER_SOCKET)
        address = self.start_web(host, ports)
        self.start_workers(workers)
        self.start_sweeping()
        return address

    def start_web(self, host: str, ports: Sequence[int]) -> str:
        """Serve on the first free one of the ports, and return the address."""
        listener = self._cleanup.enter_context(_listen(host, ports))
        command = [*PYTHON, "gunicorn", "config.wsgi", f"--bind=fd://{listener.fileno()}", *GUNICORN]
        self._supervisor.start("web server", command, [listener.fileno()])
        shown = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
        address = f"http://{f'[{shown}]' if ':' in shown else shown}:{listener.getsockname()[1]}"
        self._wait_for(lambda: _answers(address))
        return address

    def start_workers(self, workers: int, only: str | None = None) -> None:
        if not broker.is_up():
            raise CannotStart("The broker does not answer. Check REDIS_URL, or start `pierwise serve` first.")
        both = {broker.CALCULATIONS.name: workers, broker.REPORTS.name: max(workers // 2, 1)}
        queues = {only: workers} if only else both
        if broker.CALCULATIONS.name in queues:
            compile_kernel()  # once, into the cache that every child then reads
        for queue, processes in queues.items():
            celery = ["celery", "--quiet", "--app=workers.app", "worker", f"--queues={queue}"]
            options = [f"--concurrency={processes}", f"--hostname={queue}-{os.getpid()}@%h"]
            silent = ["--without-gossip", "--without-mingle", "--without-heartbeat"]
            self._supervisor.start(f"worker for {queue}", [*PYTHON, *celery, *options, *silent])
        self._wait_for(lambda: all(broker.is_alive(broker.here(queue)) for queue in queues))

    def start_sweeping(self) -> None:
        sweeper.start()

    def run(self) -> None:
        while True:
            self.tend()

    def tend(self) -> None:
        """One short round of looking after the service. Exits the program once it is told to stop."""
        self._pause()
        self._supervisor.revive()

    def _ask_to_stop(self, number: int, frame: FrameType | None) -> None:
        self._stop_asked = True

    def _pause(self) -> None:
        time.sleep(0.1)
        if self._stop_asked:
            raise SystemExit(0)

    def _start_broker(self, path: Path) -> None:
        try:
            self._cleanup.enter_context(FileLock(settings.HOME / "serve.lock", timeout=0))
        except Timeout:
            raise CannotStart(
                f"Pierwise is already running on {settings.HOME}. Stop it, or set another PIERWISE_HOME."
            ) from None
        embedded_broker.stop_leftover()
        self._supervisor.start("broker", embedded_broker.command(settings.HOME / "broker", path))
        self._wait_for(broker.is_up)

    def _wait_for(self, is_ready: Callable[[], bool]) -> None:
        deadline = time.monotonic() + START_SECONDS
        while not is_ready():
            for child in self._supervisor.dead():
                raise CannotStart(f"The {child.name} ended at once, with status {child.process.returncode}.")
            if time.monotonic() > deadline:
                raise CannotStart(f"The service was not ready after {START_SECONDS} s.")
            self._pause()


def _listen(host: str, ports: Sequence[int]) -> socket.socket:
    for port in ports:
        try:
            return socket.create_server(
                (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
            )
        except OSError as error:
            reason = error.strerror
    raise CannotStart(f"Cannot listen on {host}, port {port}: {reason}. Choose another with --port.")


def _answers(address: str) -> bool:
    try:
        httpx.get(address, headers={"Host": "localhost"}, timeout=2, trust_env=False)
    except httpx.TransportError:
        return False
    return True
