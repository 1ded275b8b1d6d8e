"""Takes in a request's whole body before Django sees any of it."""

import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from tempfile import SpooledTemporaryFile
from typing import IO, Any

from config.middleware import LARGEST_BODY
from config.web import stalls
from config.web.refusal import Refusal
from projects import outages

IN_MEMORY = 2**20
MOST_ON_DISK = 2**30  # of all the bodies in one process, as none of their senders is known yet

_room_on_disk = threading.Semaphore(MOST_ON_DISK // IN_MEMORY)


@contextmanager
def received(environ: dict[str, Any]) -> Iterator[IO[bytes]]:
    """Puts it in `environ`, with its length. One that is too large is left for the middleware to refuse."""
    declared = int(environ.get("CONTENT_LENGTH") or 0)
    is_chunked = not declared and "HTTP_TRANSFER_ENCODING" in environ
    with ExitStack() as cleanup:
        body = cleanup.enter_context(SpooledTemporaryFile(IN_MEMORY))
        if is_chunked or 0 < declared <= LARGEST_BODY:
            for piece in _pieces(environ, declared):
                _store(piece, body, cleanup)
            environ["CONTENT_LENGTH"] = str(body.tell())
        environ["wsgi.input"] = body
        yield body


def _pieces(environ: dict[str, Any], declared: int) -> Iterator[bytes]:
    client, length = environ.get("gunicorn.socket"), 0
    while length < (declared or LARGEST_BODY + 1):
        stalls.expect_input(client)
        try:
            piece = environ["wsgi.input"].read(stalls.PIECE)
        except Exception:  # each server has errors of its own for a body that breaks off
            piece = None
        if stalls.is_overdue(client):
            raise Refusal(408, "The body stopped arriving. Nothing was saved.")
        if piece is None or (declared and not piece):
            raise Refusal(400, "The body could not be read to its end. Nothing was saved.")
        if not piece:
            return
        length += len(piece)
        yield piece


def _store(piece: bytes, body: IO[bytes], cleanup: ExitStack) -> None:
    needs_more_room = (body.tell() + len(piece)) // IN_MEMORY > body.tell() // IN_MEMORY
    if needs_more_room:
        if not _room_on_disk.acquire(blocking=False):
            raise Refusal(503, "Too many large uploads are arriving at once. Try again shortly.")
        cleanup.callback(_room_on_disk.release)
    try:
        body.write(piece)
    except OSError as error:
        raise Refusal(503, outages.cause(error) or f"The body cannot be stored: {error.strerror}.") from error
