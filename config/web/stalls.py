"""Ends the connections of clients that stall, in a request or in its answer. Gunicorn would wait for good."""

import socket
import time
from contextlib import suppress
from typing import Any, NamedTuple

from django.conf import settings
from gunicorn import util
from gunicorn.workers.gthread import ThreadWorker

PIECE = 2**14  # the least that a client must send or take in STALL_SECONDS


class Deadline(NamedTuple):
    time: float
    side: int  # of the socket, to shut. One that is shut for reading can still be told why


_deadlines: dict[socket.socket, Deadline | None] = {}


def expect_input(client: socket.socket | None) -> None:
    _set(client, Deadline(time.monotonic() + settings.STALL_SECONDS, socket.SHUT_RD))


def expect_output(client: socket.socket | None) -> None:
    _set(client, Deadline(time.monotonic() + settings.STALL_SECONDS, socket.SHUT_RDWR))


def expect_nothing(client: socket.socket | None) -> None:
    """For as long as it is the client that waits."""
    _set(client, None)


def is_overdue(client: socket.socket | None) -> bool:
    deadline = _deadlines.get(client) if client else None
    return deadline is not None and deadline.time < time.monotonic()


def _set(client: socket.socket | None, deadline: Deadline | None) -> None:
    if client is not None and client in _deadlines:
        _deadlines[client] = deadline


class Worker(ThreadWorker):
    def handle(self, conn: Any) -> Any:
        """One request, in a thread of its own. Gunicorn keeps the connection if the answer is true."""
        client = conn.sock
        _deadlines[client] = None
        expect_input(client)
        try:
            is_kept = super().handle(conn)
        finally:
            del _deadlines[client]
        if not is_kept:
            _linger(client)
        return is_kept

    def notify(self) -> None:
        """Gunicorn's loop calls it at least once a second."""
        super().notify()
        now = time.monotonic()
        for client, deadline in _deadlines.copy().items():
            if deadline and deadline.time < now:
                with suppress(OSError):
                    client.shutdown(deadline.side)


def _linger(client: socket.socket) -> None:
    """Gunicorn gives a client two seconds to close, and would spend them in its main loop."""
    with suppress(OSError):
        util.close_graceful(client.dup())
        client.shutdown(socket.SHUT_RD)
