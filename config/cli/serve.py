import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from config.cli import startup

if TYPE_CHECKING:
    from workers.service import Service

LOOPBACK = "127.0.0.1"
USUAL_PORT = 8000
USUAL_WORKERS = min(os.cpu_count() or 1, 4)
Workers = Annotated[int, typer.Option(min=1, max=256, help="Worker processes.")]
Port = Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")]
Host = Annotated[str, typer.Option(help="The address to listen on.")]


@contextmanager
def running(log: Path | None = None) -> Iterator["Service"]:
    """A service that is stopped again on the way out, whatever the way."""
    startup.need_pdfs()
    startup.open_database()
    from workers.service import Service
    from workers.supervisor import CannotStart

    try:
        with Service(log) as service:
            yield service
    except CannotStart as error:
        startup.fail(f"{error}\nThe log is {log}." if log else str(error))


def serve(port: Port = USUAL_PORT, workers: Workers = USUAL_WORKERS, host: Host = LOOPBACK) -> None:
    """Run the web server, the workers, the sweeper and, unless REDIS_URL is set, the embedded broker."""
    with running() as service:
        address = service.start_everything(host, [port], workers)
        print(f"Pierwise is serving at {address}/admin/ (Ctrl-C stops it).", flush=True)
        service.run()


def web(port: Port = USUAL_PORT, host: Host = LOOPBACK) -> None:
    """Run the web server alone."""
    with running() as service:
        address = service.start_web(host, [port])
        print(f"Pierwise is serving at {address}/admin/ (Ctrl-C stops it).", flush=True)
        service.run()


def worker(
    workers: Workers = USUAL_WORKERS,
    queue: Annotated[
        Literal["calculations", "reports"] | None,
        typer.Option(help="Work on this queue only, and leave sweeping to `pierwise sweeper`."),
    ] = None,
) -> None:
    """Run workers alone, on the broker and database of a service that runs elsewhere."""
    with running() as service:
        service.start_workers(workers, queue)
        if queue is None:
            service.start_sweeping()
        print("Pierwise workers are running (Ctrl-C stops them).", flush=True)
        service.run()


def sweeper() -> None:
    """Run the sweeper alone. It queues again whatever a dead worker or a lost message left."""
    with running() as service:
        service.start_sweeping()
        print("The Pierwise sweeper is running (Ctrl-C stops it).", flush=True)
        service.run()
