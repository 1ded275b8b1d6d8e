"""Django takes a request with no Content-Length for an empty one, so a chunked body is measured first."""

from tempfile import SpooledTemporaryFile
from typing import Any

from django.core.handlers.wsgi import WSGIHandler

from config.middleware import BROKEN_BODY, LARGEST_BODY

PIECE = 2**16
IN_MEMORY = 2**20


class Handler(WSGIHandler):
    def __call__(self, environ: Any, start_response: Any) -> Any:
        if environ.get("CONTENT_LENGTH") or "HTTP_TRANSFER_ENCODING" not in environ:
            return super().__call__(environ, start_response)
        with SpooledTemporaryFile(IN_MEMORY) as body:
            try:
                while body.tell() <= LARGEST_BODY and (piece := environ["wsgi.input"].read(PIECE)):
                    body.write(piece)
            except Exception:  # each server has errors of its own for a body that breaks off
                environ[BROKEN_BODY] = True
            environ |= {"CONTENT_LENGTH": str(body.tell()), "wsgi.input": body}
            body.seek(0)
            return super().__call__(environ, start_response)
