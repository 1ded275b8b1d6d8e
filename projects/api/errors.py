"""The one shape of every error: a `detail` sentence, and `errors` with a Problem for each fault."""

import sys
from collections.abc import Iterator, Sequence
from typing import Any

from django.conf import settings
from django.core.exceptions import ObjectDoesNotExist, RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent
from django.db.models import ProtectedError
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.views import defaults
from rest_framework import exceptions
from rest_framework.response import Response

from mechanics.errors import InvalidInput, Problem
from mechanics.phrase import Phrase
from projects import outages
from projects.access import CHANGED_FIRST, SIGNED
from projects.wording import t


class Conflict(exceptions.APIException):
    status_code = 409
    default_code = "conflict"


def body(problems: Sequence[Problem]) -> dict[str, Any]:
    more = f" ({len(problems) - 1} more in errors)" if len(problems) > 1 else ""
    return {"detail": f"{problems[0]}{more}", "errors": [problem.as_dict() for problem in problems]}


def of_status(status: int, message: str) -> dict[str, Any]:
    """Where the status says what kind of fault it is."""
    return body([Problem(Phrase(f"http_{status}", message))])


def problems_in(detail: Any, field: str | None = None) -> Iterator[Problem]:
    """Flatten the nested messages of a REST framework error."""
    if isinstance(detail, dict):
        for key, inner in detail.items():
            yield from problems_in(inner, field or (None if key == "non_field_errors" else key))
    elif isinstance(detail, list):
        for inner in detail:
            yield from problems_in(inner, field)
    else:
        text = str(detail).encode(errors="replace").decode()
        yield Problem(Phrase(getattr(detail, "code", None) or "invalid", text), field)


def handle(error: Exception, context: dict[str, Any]) -> Response | None:
    from rest_framework.views import exception_handler  # that module reads the settings that name this one

    if isinstance(error, InvalidInput):
        return Response(body(error.problems), status=400)
    if isinstance(error, ProtectedError):
        error = Conflict(SIGNED)
    if outages.is_collision(error):
        error = Conflict(CHANGED_FIRST)
    if isinstance(error, Http404 | ObjectDoesNotExist):  # the second was deleted during the request
        error = exceptions.NotFound()
    response = exception_handler(error, context)
    if response is not None:
        response.data = body(list(problems_in(getattr(error, "detail", str(error)))))
    return response


def _json(request: HttpRequest, message: str, status: int) -> HttpResponse | None:
    if not request.path.startswith("/api/"):
        return None
    return JsonResponse(of_status(status, message), status=status)


def _said(request: HttpRequest, message: str, status: int) -> HttpResponse:
    plain = HttpResponse(t(message), content_type="text/plain; charset=utf-8", status=status)
    return _json(request, message, status) or plain


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    past_a_limit = {
        TooManyFilesSent: f"At most {settings.DATA_UPLOAD_MAX_NUMBER_FILES} files can be sent at once.",
        TooManyFieldsSent: f"At most {settings.DATA_UPLOAD_MAX_NUMBER_FIELDS} fields can be sent at once.",
        RequestDataTooBig: "The form holds too much text.",
    }
    malformed = "The request is malformed, or its host is not in ALLOWED_HOSTS."
    message = next((said for kind, said in past_a_limit.items() if isinstance(exception, kind)), malformed)
    page = render_to_string("admin/bad_request.html", {"cause": message})
    return _json(request, message, 400) or HttpResponse(page, status=400)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return _json(request, "Not found.", 404) or defaults.page_not_found(request, exception)


def server_error(request: HttpRequest) -> HttpResponse:
    error = sys.exception()
    if outages.is_collision(error) or isinstance(error, ObjectDoesNotExist):
        return _said(request, CHANGED_FIRST, 409)
    if cause := outages.cause(error):
        answer = _said(request, cause, 503)
        answer["Retry-After"] = "30"
        return answer
    return _json(request, "An internal error, which is in the server's log.", 500) or defaults.server_error(
        request
    )
