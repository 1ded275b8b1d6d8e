"""Brings the tables to this version, one process at a time."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from filelock import FileLock

from config.progress import progress

LOCK = int.from_bytes(b"pierwise")
OWN_APPS = ("projects", "assessments")
Migration = tuple[str, str]


class FromLaterVersion(ImproperlyConfigured):
    def __init__(self, what: str) -> None:
        super().__init__(f"{what} was written by a later version of Pierwise. Upgrade this one first.")


@contextmanager
def alone() -> Iterator[None]:
    if connection.vendor != "postgresql":
        with FileLock(settings.HOME / "migrate.lock"):
            yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [LOCK])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [LOCK])


@cache
def known() -> list[Migration]:
    """This version's migrations, each after those that it needs."""
    graph = MigrationLoader(None).graph
    return list(dict.fromkeys(node for leaf in graph.leaf_nodes() for node in graph.forwards_plan(leaf)))


def applied() -> list[Migration]:
    """In that order. Empty where Pierwise has made no tables."""
    recorded = MigrationRecorder(connection).applied_migrations()
    own = {node for node in recorded if node[0] in OWN_APPS}
    if own - set(known()):
        raise FromLaterVersion("The database")
    return [node for node in known() if node in recorded] if own else []


def is_up_to_date() -> bool:
    return applied() == known()


def advance_to(targets: list[Migration]) -> None:
    """Backwards too, for tables that are to take an older backup."""
    executor = MigrationExecutor(connection)
    plan, done = executor.migration_plan(targets), []
    with progress("Migrating", len(plan)) as show:

        def note(action: str, *_: object) -> None:
            done.extend([action] if action.endswith("apply_success") else [])
            show(len(done))

        executor.progress_callback = note
        executor.migrate(targets)


def migrate() -> None:
    with alone():
        if not is_up_to_date():
            advance_to(list(dict(known()).items()))
        call_command("migrate", verbosity=0, skip_checks=True)  # for what Django adds after its migrations
