"""Whether each part of the running service works, for `/healthz` and `pierwise doctor`."""

from collections.abc import Callable
from typing import NamedTuple

from django.core.cache import cache
from django.db import DatabaseError, connection
from django.db.migrations.executor import MigrationExecutor
from django.http import HttpRequest, JsonResponse

from assessments.jobs import broker, store
from config import system

FONTS_REMEMBERED_SECONDS = 300


class Check(NamedTuple):
    name: str
    passes: Callable[[], bool]
    remedy: str


def _database_is_ready() -> bool:
    try:
        executor = MigrationExecutor(connection)
        return not executor.migration_plan(executor.loader.graph.leaf_nodes())
    except DatabaseError:
        return False


CHECKS = (
    Check(
        "storage",
        store.is_writable,
        "Check that PIERWISE_HOME/reports, or PIERWISE_S3_BUCKET if it is set, can be written to.",
    ),
    Check(
        "database",
        _database_is_ready,
        "Check DATABASE_URL if it is set. `pierwise migrate` makes the tables.",
    ),
    Check("broker", broker.is_up, "Start `pierwise serve`, or check REDIS_URL if it is set."),
    Check(
        "workers",
        lambda: all(broker.workers_alive().values()),
        "Start `pierwise serve` or `pierwise worker`.",
    ),
    Check(
        "sweeper", lambda: broker.is_alive(broker.SWEEPER), "Start `pierwise serve` or `pierwise sweeper`."
    ),
)


def view(request: HttpRequest) -> JsonResponse:
    """Jobs still finish without a font, so a missing one is shown but keeps the status 200."""
    found = {check.name: check.passes() for check in CHECKS}
    fonts = cache.get_or_set("fonts", lambda: all(f.is_met() for f in system.FONTS), FONTS_REMEMBERED_SECONDS)
    status = "failing" if not all(found.values()) else "ok" if fonts else "degraded"
    return JsonResponse(
        {"status": status, **found, "fonts": fonts}, status=503 if status == "failing" else 200
    )
