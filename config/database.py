"""Brings the tables to this version, one process at a time."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.core.management import call_command
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from filelock import FileLock

LOCK = int.from_bytes(b"pierwise")


class FromLaterVersion(Exception):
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


def migrate() -> None:
    with alone():
        loader = MigrationLoader(connection)
        unknown = {
            app for app, name in loader.applied_migrations if (app, name) not in loader.disk_migrations
        }
        if unknown & {"projects", "assessments"}:
            raise FromLaterVersion("The database")
        call_command("migrate", verbosity=0, skip_checks=True)
