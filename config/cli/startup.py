"""Brings Django up as far as a command needs it."""

import os
import secrets
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NoReturn

import django
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured

from config import home, system
from projects import outages

BAD_INPUT = 2
STOP_SIGNALS = (signal.SIGTERM, signal.SIGHUP)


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
    with _using_home():
        home.folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        _set_up()
        home.keep_private(home.folder(), database_file())


def database_file() -> Path | None:
    used = settings.DATABASES["default"]
    return Path(used["NAME"]) if used["ENGINE"].endswith("sqlite3") else None


def open_database() -> None:
    """Create the tables, or bring them up to this version."""
    load_settings()
    from config import database

    with _using_home():
        database.migrate()


def find_installation() -> None:
    """For a command that must not make an installation where there is none, or migrate the one there is."""
    load_templates()
    from config import database

    file = database_file()
    if (file and not file.is_file()) or not database.applied():
        place = f"in {file.parent}. Check PIERWISE_HOME" if file else "in that database. Check DATABASE_URL"
        fail(f"There is no Pierwise installation {place}.", BAD_INPUT)


@contextmanager
def explaining() -> Iterator[None]:
    """Ends with a message, and no traceback, on what an operator can mend."""
    try:
        yield
    except ImproperlyConfigured as error:
        fail(str(error))
    except Exception as error:
        if cause := outages.cause(error):
            fail(f"{cause}\n({error})")
        raise


@contextmanager
def tidying_if_stopped() -> Iterator[None]:
    """Being told to stop unwinds the block as Ctrl-C does, so that it can take back what it has half done."""

    def stop(number: int, frame: object) -> NoReturn:
        raise SystemExit(128 + number)

    fatal = [number for number in STOP_SIGNALS if signal.getsignal(number) == signal.SIG_DFL]
    for number in fatal:
        signal.signal(number, stop)
    try:
        yield
    finally:
        for number in fatal:
            signal.signal(number, signal.SIG_DFL)


@contextmanager
def _using_home() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        fail(
            f"Cannot use {home.folder()}: {error.strerror}. "
            "Set PIERWISE_HOME to a folder that you can write to."
        )


def _set_up() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings"
    django.setup()
