"""Sees to a request's body where Django and gunicorn do not."""

from contextlib import suppress
from tempfile import SpooledTemporaryFile
from typing import Any

from django.core.handlers.wsgi import WSGIHandler

from config.middleware import BROKEN_BODY, LARGEST_BODY

PIECE = 2**16
IN_MEMORY = 2**20


class Handler(WSGIHandler):
    def __call__(self, environ: Any, start_response: Any) -> Any:
        length = environ.get("CONTENT_LENGTH")
        if not length and "HTTP_TRANSFER_ENCODING" in environ:
            return self._chunked(environ, start_response)
        response = super().__call__(environ, start_response)
        if length and int(length) <= LARGEST_BODY:
            _read_the_rest(environ["wsgi.input"])
        return response

    def _chunked(self, environ: Any, start_response: Any) -> Any:
        """Django takes a request with no Content-Length for an empty one, so the body is measured first."""
        with SpooledTemporaryFile(IN_MEMORY) as body:
            try:
                while body.tell() <= LARGEST_BODY and (piece := environ["wsgi.input"].read(PIECE)):
                    body.write(piece)
            except Exception:  # each server has errors of its own for a body that breaks off
                environ[BROKEN_BODY] = True
            environ |= {"CONTENT_LENGTH": str(body.tell()), "wsgi.input": body}
            body.seek(0)
            return super().__call__(environ, start_response)


def _read_the_rest(body: Any) -> None:
    """Or gunicorn says that it keeps the connection, then closes it, and the next request is reset."""
    with suppress(OSError):
        while body.read(PIECE):
            pass
