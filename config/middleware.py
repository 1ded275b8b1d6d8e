from collections.abc import Callable

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.middleware.locale import LocaleMiddleware
from django.utils import translation

from mechanics.errors import Problem
from projects.api import errors
from projects.importing import LARGEST_UPLOAD, TOO_LARGE

View = Callable[[HttpRequest], HttpResponse]
ENVELOPE = 2**16  # what a form adds round a file


def body_limit(view: View) -> View:
    """Refuses an oversized request by its declared length, before any of it is read."""

    def guarded(request: HttpRequest) -> HttpResponse:
        length = request.headers.get("Content-Length", "")
        if length.isdecimal() and float(length) > LARGEST_UPLOAD + ENVELOPE:
            return JsonResponse(errors.body([Problem(TOO_LARGE)]), status=413)
        return view(request)

    return guarded


class DashboardLocale(LocaleMiddleware):
    """The dashboard follows the browser's language. The API is read by programs, and stays English."""

    def process_request(self, request: HttpRequest) -> None:
        if request.path.startswith("/admin/"):
            super().process_request(request)
        else:
            translation.activate("en")
