"""The WSGI application. A connection's own thread waits: for the body, for its turn, for the client."""

import socket
import time
from collections.abc import Callable, Iterator
from typing import IO, Any

from django.core.handlers.wsgi import WSGIHandler
from django.db import close_old_connections
from django.http import FileResponse

from assessments import pace
from config.web import bodies, stalls
from config.web.refusal import Refusal
from config.web.turns import Turns

Headers = list[tuple[str, str]]


class Front:
    def __init__(self) -> None:
        self._django, self._turns = WSGIHandler(), Turns()

    def __call__(self, environ: dict[str, Any], start_response: Callable[..., object]) -> Iterator[bytes]:
        client = environ.get("gunicorn.socket")
        environ.pop("wsgi.file_wrapper", None)  # which would send a file in one go, with no sign of progress
        try:
            with bodies.received(environ) as body:
                stalls.expect_nothing(client)
                response = self._answer_in_turn(environ, body)
        except Refusal as refusal:
            response = refusal.response()
        try:
            start_response(f"{response.status_code} {response.reason_phrase}", _headers(response))
            yield from _in_pieces(response, client)
        finally:
            response.close()

    def _answer_in_turn(self, environ: dict[str, Any], body: IO[bytes]) -> Any:
        def answer() -> Any:
            body.seek(0)
            try:
                return self._django(environ, lambda *_: None)  # type: ignore[arg-type]
            finally:
                close_old_connections()  # Django does so when the response is closed, in another thread

        as_sent = dict(environ)
        with self._turns.caller_of(environ) as caller:
            response = self._turns.run(caller, answer)
            if pace.WAIT in environ:
                response.close()
                time.sleep(environ[pace.WAIT])
                environ.update(as_sent)  # the middleware writes to it
                response = self._turns.run(caller, answer)
        return response


def _headers(response: Any) -> Headers:
    cookies = [("Set-Cookie", cookie.output(header="").strip()) for cookie in response.cookies.values()]
    return [*response.items(), *cookies]


def _in_pieces(response: Any, client: socket.socket | None) -> Iterator[bytes]:
    if isinstance(response, FileResponse):
        response.block_size = stalls.PIECE
    stalls.expect_output(client)
    for content in response:
        for start in range(0, len(content), stalls.PIECE):
            yield content[start : start + stalls.PIECE]
            stalls.expect_output(client)
