"""Brings Django up as far as a command needs it."""

import os
import secrets
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NoReturn

import django
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured

from config import home, system

BAD_INPUT = 2


def fail(message: str, status: int = 1) -> NoReturn:
    print(message, file=sys.stderr)
    raise SystemExit(status)


def need_pdfs() -> None:
    if not system.PANGO.is_met():
        fail(system.remedy(system.PANGO))


def load_templates() -> None:
    """For rendering alone: nothing is read from or written to the home folder."""
    if not settings.configured:
        os.environ["SECRET_KEY"] = secrets.token_urlsafe(50)
        _set_up()


def load_settings() -> None:
    try:
        home.folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        _set_up()
    except OSError as error:
        fail(
            f"Cannot use {home.folder()}: {error.strerror}. Set PIERWISE_HOME to a folder that you can "
            "write to."
        )
    except ImproperlyConfigured as error:
        fail(str(error))


def open_database() -> None:
    """Create the tables, or bring them up to this version."""
    load_settings()
    from config import database

    with using_database():
        database.migrate()


@contextmanager
def using_database() -> Iterator[None]:
    from django.db import OperationalError

    from config.database import FromLaterVersion

    try:
        yield
    except OperationalError as error:
        fail(f"Cannot open the database: {error}\nCheck DATABASE_URL, and that its server is running.")
    except FromLaterVersion as error:
        fail(str(error))


def _set_up() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings"
    django.setup()
