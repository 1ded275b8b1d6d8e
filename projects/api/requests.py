"""How every route reads a request."""

from collections.abc import Iterable, Mapping
from typing import IO, Any

from rest_framework.exceptions import APIException
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.pagination import PageNumberPagination
from rest_framework.parsers import BaseParser
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request

from mechanics.errors import InvalidInput, Problem
from mechanics.phrase import Phrase
from projects.files import strict_json

LARGEST_JSON = 4 * 2**20


class TooLarge(APIException):
    status_code = 413


class StrictJSONParser(BaseParser):
    media_type = "application/json"

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> dict[str, Any]:
        content = stream.read(LARGEST_JSON + 1)
        if len(content) > LARGEST_JSON:
            raise TooLarge(f"A JSON body may hold {LARGEST_JSON // 2**20} MB at most.")
        body = strict_json.parse(content)
        if not isinstance(body, dict):
            raise InvalidInput(
                [
                    Problem(
                        Phrase("not_an_object", "The body is not a JSON object."),
                        given=body,
                        allowed="an object of fields",
                    )
                ]
            )
        return body


class AnyAccept(DefaultContentNegotiation):
    """Each route has one form of answer, and a client that asks for a PDF still gets its errors as JSON."""

    def select_renderer(
        self, request: Request, renderers: Iterable[BaseRenderer], format_suffix: str | None = None
    ) -> tuple[BaseRenderer, str]:
        renderer = next(iter(renderers))
        return renderer, renderer.media_type


class Pages(PageNumberPagination):
    page_size = 100
    page_size_query_param = "page_size"
    max_page_size = 1000
