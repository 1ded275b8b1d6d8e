"""A whole installation as one ZIP file, which either kind of database and of store can take in.

It holds manifest.json, a file of JSON lines for each table, and the reports. The manifest names the
migrations that the rows belong to, so a later version loads them into those tables and then migrates.
"""

import base64
import json
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import IO, Any
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile
from zlib import error as ZlibError

from django.apps import apps
from django.contrib.auth.models import User
from django.core.files import File
from django.core.files.storage import default_storage
from django.core.management.color import no_style
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

from assessments.jobs import store
from assessments.models import Report, Status
from config import database
from mechanics import __version__
from projects.models import Project

FORMAT = 1
OWN_APPS = ("projects", "assessments")
BORROWED = ("auth.user", "knox.authtoken")
REPORTS = "reports/"


class CannotRestore(Exception):
    """The message says why."""


def write(target: IO[bytes]) -> list[Report]:
    """Safe while the service runs. Returns the reports whose files were lost, and so are left out."""
    own = [model._meta.label_lower for app in OWN_APPS for model in apps.get_app_config(app).get_models()]
    tables, lost = [*BORROWED, *own], []
    with ZipFile(target, "w", ZIP_DEFLATED) as archive, _snapshot():
        leaves = MigrationLoader(connection).graph.leaf_nodes()
        migrations = [leaf for leaf in leaves if leaf[0] in ("auth", "knox", *OWN_APPS)]
        manifest = {"format": FORMAT, "version": __version__, "migrations": migrations, "tables": tables}
        archive.writestr("manifest.json", json.dumps(manifest))
        for table in tables:
            with archive.open(f"tables/{table}.jsonl", "w", force_zip64=True) as lines:
                for row in apps.get_model(table)._base_manager.order_by().values().iterator(500):
                    lines.write(json.dumps(row, default=_as_text).encode() + b"\n")
        for report in Report.objects.filter(status=Status.SUCCEEDED).iterator():
            if not store.is_whole(report):
                lost.append(report)
                continue
            with (
                report.file.open("rb"),
                archive.open(f"{REPORTS}{report.file}", "w", force_zip64=True) as copy,
            ):
                shutil.copyfileobj(report.file, copy)
    return lost


def restore(source: Path) -> None:
    """Into an installation with no users and no projects. All rows or none."""
    try:
        with ZipFile(source) as archive, database.alone():
            if archive.testzip():
                raise BadZipFile
            _restore(archive, json.loads(archive.read("manifest.json")))
    except (BadZipFile, ZlibError, KeyError, json.JSONDecodeError):
        raise CannotRestore(f"{source} is not a Pierwise backup, or is damaged.") from None
    database.migrate()


def _restore(archive: ZipFile, manifest: dict[str, Any]) -> None:
    executor = MigrationExecutor(connection)
    targets = [(app, name) for app, name in manifest["migrations"]]
    if manifest["format"] > FORMAT or not all(target in executor.loader.graph.nodes for target in targets):
        raise database.FromLaterVersion("The backup")
    present = connection.introspection.table_names()
    if any(model._meta.db_table in present and model._base_manager.exists() for model in (User, Project)):
        raise CannotRestore("This installation has data. Restore into a new PIERWISE_HOME or database.")
    executor.migrate(targets)
    models = map(executor.loader.project_state(targets).apps.get_model, manifest["tables"])
    with transaction.atomic():
        for model in models:
            _load(model, archive)
        for name in archive.namelist():
            if (stored := name.removeprefix(REPORTS)) != name and not default_storage.exists(stored):
                with archive.open(name) as pdf:
                    default_storage.save(stored, File(pdf))


def _load(model: Any, archive: ZipFile) -> None:
    fields = {field.attname: field for field in model._meta.concrete_fields}
    for field in fields.values():
        field.auto_now = field.auto_now_add = False  # on the migrations' copy of the model: times are kept
    with archive.open(f"tables/{model._meta.label_lower}.jsonl") as lines:
        while rows := [json.loads(line) for line in islice(lines, 500)]:
            model._base_manager.bulk_create(
                model(**{name: fields[name].to_python(value) for name, value in row.items()}) for row in rows
            )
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
