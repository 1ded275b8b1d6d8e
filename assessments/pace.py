"""How much a user may ask a web process to work out itself. Each process keeps its own count.

Too many requests are refused. A check with ground motions is also weighed, and too many of those only wait.
"""

import math
import threading
import time
from collections.abc import Mapping
from typing import Any

from django.conf import settings
from django.core.cache import cache
from django.http import HttpRequest, HttpResponse
from rest_framework.exceptions import Throttled
from rest_framework.request import Request
from rest_framework.throttling import UserRateThrottle

from mechanics.errors import InvalidInput, Problem
from mechanics.phrase import Phrase
from projects.wording import t

WAIT = "pierwise.wait"  # in a request's environ: the seconds after which the web server runs it again
MINUTE, LONGEST_WAIT = 60, 120
SAMPLES_LIKE_A_CHECK, MATCHED_MOTIONS, FRAGILITY_WEIGHT = 10_000, 7, 2
HEAVIEST_STRUCTURE = 200  # in plain checks

_booking = threading.Lock()


class Checks(UserRateThrottle):
    scope = "checks"

    def get_rate(self) -> str:
        return f"{settings.CHECKS_PER_MINUTE}/minute"

    def allow_request(self, request: Request, view: Any) -> bool:
        was_counted = WAIT in request.META
        return was_counted or super().allow_request(request, view)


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


def weight_of(options: Mapping[str, Any]) -> int:
    """A check's time histories, counted in plain checks. The options are as they were sent."""
    motions = options.get("motions")
    if not (isinstance(motions, list) and motions):
        return MATCHED_MOTIONS if options.get("history") is True else 0
    records = [motion.get("acceleration_cm_s2") for motion in motions if isinstance(motion, dict)]
    weight = sum(
        math.ceil(len(samples) / SAMPLES_LIKE_A_CHECK) for samples in records if isinstance(samples, list)
    )
    return weight * FRAGILITY_WEIGHT if options.get("fragility") is True else weight


def weight_of_a_structure(members: object, options: Mapping[str, Any]) -> int:
    """Each member is a check of its own. Raises InvalidInput for more work than one request may ask."""
    count, each = len(members) if isinstance(members, list) else 0, 1 + weight_of(options)
    if count > 1 and count * each > HEAVIEST_STRUCTURE:
        most = max(1, HEAVIEST_STRUCTURE // each)
        too_many = Phrase("too_many_members", "Too many members for one request. Run them as an assessment.")
        allowed = Phrase("allowed", "at most {most} with these options", most=most)
        raise InvalidInput([Problem(too_many, "members", count, allowed)])
    return count * each


def wait_for_turn(request: Request, weight: int) -> None:
    """Raises Throttled if the user is ahead of their pace, and tells the web server how long to wait."""
    if not weight or WAIT in request.META:
        return
    key, now = f"booked_until_{request.user.pk}", time.monotonic()
    with _booking:
        booked_until = max(cache.get(key, now), now)
        wait = booked_until - now - MINUTE  # a minute's worth may come at once
        if wait > LONGEST_WAIT:
            raise Throttled(wait - LONGEST_WAIT)
        cache.set(key, booked_until + weight * MINUTE / settings.CHECKS_PER_MINUTE, timeout=None)
    if wait > 0:
        request.META[WAIT] = wait
        raise Throttled(wait)
