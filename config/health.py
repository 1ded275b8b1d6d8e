"""Whether each part of the running service works, for `/healthz` and `pierwise doctor`."""

from collections.abc import Callable
from typing import NamedTuple

from django.db import DatabaseError, connection
from django.db.migrations.executor import MigrationExecutor
from django.http import HttpRequest, JsonResponse

from assessments.jobs import broker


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
        "database",
        _database_is_ready,
        "Check DATABASE_URL if it is set. `pierwise serve` creates the tables.",
    ),
    Check("broker", broker.is_up, "Start `pierwise serve`, or check REDIS_URL if it is set."),
    Check(
        "workers",
        lambda: all(broker.workers_alive().values()),
        "Start `pierwise serve` or `pierwise worker`.",
    ),
)


def view(request: HttpRequest) -> JsonResponse:
    found = {check.name: check.passes() for check in CHECKS}
    healthy = all(found.values())
    return JsonResponse({"status": "ok" if healthy else "failing", **found}, status=200 if healthy else 503)
