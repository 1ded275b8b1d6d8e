"""Whether each part of the running service works, for `/healthz` and `pierwise doctor`."""

import threading
import time
from collections.abc import Callable, Iterable
from concurrent.futures import Future
from datetime import timedelta
from typing import NamedTuple

from django.core.cache import cache
from django.db import connection
from django.http import HttpRequest, JsonResponse
from django.utils import timezone

from assessments.jobs import broker, store
from assessments.models import UNFINISHED
from config import database, system

FONTS_REMEMBERED_SECONDS = 300
ANSWER_SECONDS = 3


class Check(NamedTuple):
    name: str
    passes: Callable[[], bool]
    remedy: str


def _work_is_moving() -> bool:
    """False where work has been due for a while, and in that while its queue has got nothing done."""
    since = timezone.now() - timedelta(seconds=broker.patience())
    return all(
        broker.has_moved(queue) or not work.objects.filter(status__in=UNFINISHED, due_at__lt=since).exists()
        for queue, work in broker.WORK.items()
    )


CHECKS = (
    Check(
        "storage",
        store.is_writable,
        "Check that PIERWISE_HOME/reports, or PIERWISE_S3_BUCKET if it is set, can be written to.",
    ),
    Check(
        "database",
        database.is_up_to_date,
        "Check DATABASE_URL if it is set. `pierwise migrate` makes the tables.",
    ),
    Check(
        "broker",
        lambda: bool(broker.client().ping()),
        "Start `pierwise serve`, or check REDIS_URL if it is set.",
    ),
    Check(
        "workers",
        lambda: all(broker.workers_alive().values()),
        "Start `pierwise serve` or `pierwise worker`.",
    ),
    Check(
        "sweeper",
        lambda: broker.is_alive(broker.SWEEPER),
        "Start `pierwise serve` or `pierwise sweeper`, or end the program that has locked the database.",
    ),
    Check(
        "moving", _work_is_moving, "Work waits, and none gets done. Read the workers' log, and restart them."
    ),
)

_asked: dict[str, Future[bool]] = {}
_asking = threading.Lock()


def run(checks: Iterable[Check], seconds: float = ANSWER_SECONDS) -> dict[str, bool]:
    """All at once. One that has not answered in time fails, and is not begun again until it has."""
    deadline, found = time.monotonic() + seconds, {}
    for name, answer in [(check.name, _ask(check)) for check in checks]:
        try:
            found[name] = answer.result(max(deadline - time.monotonic(), 0))
        except Exception:
            found[name] = False
    return found


def error_of(check: Check) -> BaseException | None:
    """What it raised when it was last run."""
    return _asked[check.name].exception() if _asked[check.name].done() else None


def _ask(check: Check) -> Future[bool]:
    def find_out(answer: Future[bool]) -> None:
        try:
            answer.set_result(check.passes())
        except Exception as error:
            answer.set_exception(error)
        finally:
            connection.close()

    with _asking:
        if check.name not in _asked or _asked[check.name].done():
            _asked[check.name] = Future()
            threading.Thread(target=find_out, args=[_asked[check.name]], daemon=True).start()
        return _asked[check.name]


def view(request: HttpRequest) -> JsonResponse:
    """Jobs still finish without a font, so a missing one is shown but keeps the status 200."""
    found = run(CHECKS)
    fonts = cache.get_or_set("fonts", lambda: all(f.is_met() for f in system.FONTS), FONTS_REMEMBERED_SECONDS)
    status = "failing" if not all(found.values()) else "ok" if fonts else "degraded"
    return JsonResponse(
        {"status": status, **found, "fonts": fonts}, status=503 if status == "failing" else 200
    )
