from collections.abc import Callable
from contextlib import suppress
from ipaddress import ip_address

from django.conf import settings
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.http.request import split_domain_port
from django.middleware.locale import LocaleMiddleware
from django.utils import translation

from mechanics.errors import Problem
from projects import audit
from projects.api import errors
from projects.importing import LARGEST_UPLOAD, TOO_LARGE

View = Callable[[HttpRequest], HttpResponse]
ENVELOPE = 2**16  # what a form adds round a file
LARGEST_BODY = LARGEST_UPLOAD + ENVELOPE
USER = "pierwise.user"


def body_limit(view: View) -> View:
    """Refuses an oversized request by its declared length, before any of it is read."""

    def guarded(request: HttpRequest) -> HttpResponse:
        length = request.headers.get("Content-Length", "")
        if length.isdecimal() and float(length) > LARGEST_BODY:
            return JsonResponse(errors.body([Problem(TOO_LARGE)]), status=413)
        return view(request)

    return guarded


def behind_proxies(view: View) -> View:
    """Restores the visitor's address, for the lock-out, and the port that a proxy left out of Host."""

    def restored(request: HttpRequest) -> HttpResponse:
        if settings.PROXIES:
            # Each proxy appends to the list. What stands before their entries is the visitor's own word.
            hops = request.META.get("HTTP_X_FORWARDED_FOR", "").split(",")[-settings.PROXIES :]
            with suppress(ValueError):
                request.META["REMOTE_ADDR"] = str(ip_address(hops[0].strip()))
            if port := _lost_port(request):
                request.META["HTTP_HOST"] += f":{port}"
        return view(request)

    return restored


def _lost_port(request: HttpRequest) -> str:
    """The Origin's will do: a browser sends a host's cookies to all its ports, so they trust each other."""
    host, port = split_domain_port(request.META.get("HTTP_HOST", ""))
    if port or not host:
        return ""
    origin_host, origin_port = split_domain_port(request.META.get("HTTP_ORIGIN", "").partition("://")[2])
    port = origin_port if origin_host == host else request.META.get("HTTP_X_FORWARDED_PORT", "")
    return port if port.isdecimal() and port not in ("80", "443") else ""


def audited(view: View) -> View:
    def as_its_user(request: HttpRequest) -> HttpResponse:
        with audit.during(request):
            return view(request)

    return as_its_user


def naming_the_user(view: View) -> View:
    """Tells the web server whose request it was, if the view found out. Users take turns there."""

    def named(request: HttpRequest) -> HttpResponse:
        response = view(request)
        has_token = type(request.user) is User  # and not the stand-in that would look the session up
        is_known = has_token or (request.session.accessed and response.status_code < 500)
        if is_known and request.user.is_authenticated:
            request.META[USER] = request.user.pk
        return response

    return named


class DashboardLocale(LocaleMiddleware):
    """The dashboard follows the browser's language. The API is read by programs, and stays English."""

    def process_request(self, request: HttpRequest) -> None:
        if request.path.startswith("/admin/"):
            super().process_request(request)
        else:
            translation.activate("en")
