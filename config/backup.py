"""A whole installation as one ZIP file, which either kind of database and of store can take in.

It holds manifest.json, a file of JSON lines for each table, and the reports. The manifest names the
migrations that the rows belong to, so a later version loads them into those tables and then migrates.
"""

import base64
import json
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import count, islice
from pathlib import Path
from typing import IO, Any
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile
from zlib import crc32
from zlib import error as ZlibError

from django.contrib.auth.models import User
from django.core.exceptions import SuspiciousOperation, ValidationError
from django.core.files import File
from django.core.files.storage import default_storage
from django.core.management.color import no_style
from django.db import DatabaseError, DataError, IntegrityError, connection, transaction
from django.db.migrations.loader import MigrationLoader

from assessments.jobs import store
from assessments.models import Status
from config import database
from config.progress import progress
from mechanics import __version__
from projects.models import Project

FORMAT = 1
BORROWED = ("auth.user", "knox.authtoken")
REPORTS = "reports/"

AT_A_TIME = 500
# All that zipfile, json and the models raise for a file that is not as it was written.
DAMAGE = (
    *(BadZipFile, ZlibError, EOFError, RuntimeError),
    *(LookupError, TypeError, ValueError, AttributeError, OverflowError),
    *(ValidationError, SuspiciousOperation, IntegrityError, DataError),
)


class CannotRestore(Exception):
    """The message says why."""


class NotMigrated(Exception):
    """All is restored, in the tables of the version that saved it."""


def is_empty() -> bool:
    present = connection.introspection.table_names()
    tables = (model for model in (User, Project) if model._meta.db_table in present)
    return not any(model._base_manager.exists() for model in tables)


def write(target: IO[bytes]) -> list[str]:
    """Saves the tables as they are, of whichever version. Returns the reports whose files are lost.

    It is safe while the service runs.
    """
    with ZipFile(target, "w", ZIP_DEFLATED) as archive, _snapshot():
        last = dict(database.applied())
        migrations = [(app, last[app]) for app in ("auth", "knox", *database.OWN_APPS) if app in last]
        apps = MigrationLoader(None).project_state(migrations).apps
        own = [
            model._meta.label_lower
            for model in apps.get_models()
            if model._meta.app_label in database.OWN_APPS
        ]
        rows = {table: apps.get_model(table)._base_manager.order_by() for table in (*BORROWED, *sorted(own))}
        counts = {table: found.count() for table, found in rows.items()}
        manifest = {"format": FORMAT, "version": __version__, "migrations": migrations, "tables": list(rows)}
        archive.writestr("manifest.json", json.dumps(manifest | {"rows": counts}))
        with progress("Saving tables", sum(counts.values())) as show:
            done = count(1)
            for table, found in rows.items():
                with archive.open(f"tables/{table}.jsonl", "w", force_zip64=True) as lines:
                    for row in found.values().iterator(AT_A_TIME):
                        lines.write(json.dumps(row, default=_as_text).encode() + b"\n")
                        show(next(done))
        return _write_reports(list(rows["assessments.report"].filter(status=Status.SUCCEEDED)), archive)


def _write_reports(reports: list[Any], archive: ZipFile) -> list[str]:
    lost = []
    with progress("Saving reports", len(reports)) as show:
        for done, report in enumerate(reports, 1):
            if store.is_whole(report):
                pdf = store.opened(report)
                with pdf, archive.open(f"{REPORTS}{report.file}", "w", force_zip64=True) as copy:
                    shutil.copyfileobj(pdf, copy)
            else:
                lost.append(f"report {report.pk} of job {report.assessment_id}")
            show(done)
    return lost


def verify(source: Path | IO[bytes]) -> None:
    """Reads the whole file back: every checksum, and the number of each table's rows."""
    with _opened(source) as (archive, manifest), progress("Verifying", len(archive.namelist())) as show:
        lines = {}
        for done, name in enumerate(archive.namelist(), 1):
            with archive.open(name) as part:
                lines[name] = sum(piece.count(b"\n") for piece in iter(lambda: part.read(2**20), b""))
            show(done)
        found = {table: lines[f"tables/{table}.jsonl"] for table in manifest["tables"]}
        if found != manifest.get("rows", found):
            raise BadZipFile


@contextmanager
def _opened(source: Path | IO[bytes]) -> Iterator[tuple[ZipFile, dict[str, Any]]]:
    try:
        with ZipFile(source) as archive:
            manifest = json.loads(archive.read("manifest.json"))
            known = all(tuple(node) in database.known() for node in manifest["migrations"])
            if manifest["format"] > FORMAT or not known:
                raise database.FromLaterVersion("The backup")
            yield archive, manifest
    except DAMAGE:
        raise CannotRestore(f"{source} is not a Pierwise backup, or is damaged.") from None


def restore(source: Path) -> None:
    """Into an installation with no users and no projects. All rows and reports, or none."""
    verify(source)
    with _opened(source) as (archive, manifest), database.alone():
        _restore(archive, manifest)
    try:
        database.migrate()
    except (DatabaseError, OSError) as error:
        raise NotMigrated from error


def _restore(archive: ZipFile, manifest: dict[str, Any]) -> None:
    targets = [(app, name) for app, name in manifest["migrations"]]
    if not is_empty():
        raise CannotRestore("This installation has data. Restore into a new PIERWISE_HOME or database.")
    database.advance_to(targets)
    models = [*map(MigrationLoader(None).project_state(targets).apps.get_model, manifest["tables"])]
    reports = [name for name in archive.namelist() if name.startswith(REPORTS)]
    sizes = [archive.getinfo(f"tables/{table}.jsonl").file_size for table in manifest["tables"]]
    with _removed_on_failure() as written, transaction.atomic():
        with progress("Restoring tables", sum(sizes)) as show:
            for index, model in enumerate(models):
                before = sum(sizes[:index])
                _load(model, archive, lambda read, before=before: show(before + read))
        with progress("Restoring reports", len(reports)) as show:
            for done, name in enumerate(reports, 1):
                with store.reaching():
                    _restore_report(archive, name, written)
                show(done)


def _restore_report(archive: ZipFile, name: str, written: list[str]) -> None:
    """A file that is there already may be the stump of an earlier try, so it stays only if it is the same."""
    stored = name.removeprefix(REPORTS)
    if default_storage.exists(stored):
        with default_storage.open(stored) as present:
            if crc32(present.read()) == archive.getinfo(name).CRC:
                return
        default_storage.delete(stored)
    written.append(stored)
    with archive.open(name) as pdf:
        default_storage.save(stored, File(pdf))


@contextmanager
def _removed_on_failure() -> Iterator[list[str]]:
    """Gives a list, for the names of the files that the block stores."""
    written: list[str] = []
    try:
        yield written
    except BaseException:
        with suppress(store.Unavailable), store.reaching():
            for name in written:
                default_storage.delete(name)
        raise


def _load(model: Any, archive: ZipFile, on_read: Callable[..., None]) -> None:
    fields = {field.attname: field for field in model._meta.concrete_fields}
    for field in fields.values():
        field.auto_now = field.auto_now_add = False  # on the migrations' copy of the model: times are kept
    with archive.open(f"tables/{model._meta.label_lower}.jsonl") as lines:
        while rows := [json.loads(line) for line in islice(lines, AT_A_TIME)]:
            model._base_manager.bulk_create(
                model(**{name: fields[name].to_python(value) for name, value in row.items()}) for row in rows
            )
            on_read(lines.tell())
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), [model]):
            cursor.execute(statement)


def _as_text(value: object) -> str:
    return base64.b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)


@contextmanager
def _snapshot() -> Iterator[None]:
    """Every query sees the same moment, and no writer has to wait."""
    isolation = "ISOLATION LEVEL REPEATABLE READ" if connection.vendor == "postgresql" else "DEFERRED"
    with connection.cursor() as cursor:
        cursor.execute(f"BEGIN {isolation}")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")
