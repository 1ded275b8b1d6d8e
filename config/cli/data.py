"""The commands that look after stored data."""

import sys
import tempfile
from pathlib import Path
from typing import Annotated

import typer

from config.cli import startup

Archive = Annotated[Path, typer.Argument(help="A ZIP file.", show_default=False)]


def migrate() -> None:
    """Create the tables, or bring them up to this version."""
    startup.open_database()
    print("The database is up to date.")


def backup(file: Archive) -> None:
    """Save all users, projects, results and reports in one file. The service may keep running."""
    startup.open_database()
    from assessments.jobs import store
    from config import backup

    try:
        with tempfile.TemporaryDirectory(dir=file.parent) as folder:  # an earlier backup stays until then
            draft = Path(folder) / "draft"
            draft.touch(mode=0o600)
            with draft.open("wb") as target:
                lost = backup.write(target)
            draft.replace(file)
    except OSError as error:
        startup.fail(f"Cannot write {file}: {error.strerror}.")
    except store.Unavailable as error:
        startup.fail(str(error))
    for report in lost:
        print(f"warning: the file of {report} is lost. It is made again when asked for.", file=sys.stderr)
    print(f"Saved {file}.")


def restore(file: Archive) -> None:
    """Load a backup into an empty installation, and bring it up to this version."""
    startup.load_settings()
    from config import backup

    try:
        with startup.using_database():
            backup.restore(file)
    except OSError as error:
        startup.fail(f"Nothing was restored. {error.filename}: {error.strerror}.", startup.BAD_INPUT)
    except backup.CannotRestore as error:
        startup.fail(str(error), startup.BAD_INPUT)
    print(f"Restored {file}.")
