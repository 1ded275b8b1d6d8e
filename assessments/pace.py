"""How often a user may ask for what a web process works out itself. Each process keeps its own count."""

import math
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from rest_framework.throttling import UserRateThrottle

from projects.wording import t


class Checks(UserRateThrottle):
    scope = "checks"

    def get_rate(self) -> str:
        return f"{settings.CHECKS_PER_MINUTE}/minute"


class Sheets(UserRateThrottle):
    scope = "sheets"

    def get_rate(self) -> str:
        return f"{settings.SHEETS_PER_MINUTE}/minute"


def refusal(kind: type[UserRateThrottle], request: HttpRequest) -> HttpResponse | None:
    """For the dashboard, which shares the API's counts."""
    throttle: Any = kind()
    if throttle.allow_request(request, None):
        return None
    wait = {"Retry-After": str(math.ceil(throttle.wait() or 60))}
    return HttpResponse(
        t("Too many requests. Wait a minute."), "text/plain; charset=utf-8", 429, headers=wait
    )
