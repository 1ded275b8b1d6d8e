"""The commands that look after stored data."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from config import drafts, home
from config.cli import startup
from mechanics.errors import quotable

Archive = Annotated[Path, typer.Argument(help="A ZIP file.", show_default=False)]


def migrate() -> None:
    """Create the tables, or bring them up to this version."""
    startup.open_database()
    print("The database is up to date.")


def backup(file: Archive) -> None:
    """Save all users, projects, results and reports in one file. The service may keep running."""
    startup.find_installation()
    from assessments.jobs import store
    from config import backup

    if _is_in_use(file.resolve()):
        startup.fail(f"{file} is part of the installation. Name another file.", startup.BAD_INPUT)
    if file.exists() and backup.is_empty():
        startup.fail(
            f"This installation has no users and no projects, so {file} is left as it was. "
            "Check PIERWISE_HOME and DATABASE_URL.",
            startup.BAD_INPUT,
        )
    try:
        with startup.tidying_if_stopped(), drafts.replacing(file) as draft:
            lost = backup.write(draft)
            backup.verify(draft)
    except OSError as error:
        startup.fail(f"Cannot write {file}: {error.strerror}.")
    except backup.CannotRestore:
        startup.fail(f"What was written could not be read back, so {file} is left as it was.")
    except store.Unavailable as error:
        startup.fail(f"Nothing was saved. {error} ({error.__cause__})")
    for report in lost:
        print(f"warning: the file of {report} is lost. It is made again when asked for.", file=sys.stderr)
    print(f"Saved {file}.")


def _is_in_use(file: Path) -> bool:
    database = startup.database_file()
    own = [Path(f"{database.resolve()}{end}") for end in ("", "-wal", "-shm")] if database else []
    return file in (*own, home.folder() / "secret_key") or file.is_relative_to(home.folder() / "reports")


def restore(file: Archive) -> None:
    """Load a backup into an empty installation, and bring it up to this version."""
    startup.load_settings()
    from assessments.jobs import store
    from config import backup

    try:
        with startup.tidying_if_stopped():
            backup.restore(file)
    except OSError as error:
        startup.fail(f"Nothing was restored. {error.filename or file}: {error.strerror}.", startup.BAD_INPUT)
    except store.Unavailable as error:
        startup.fail(f"Nothing was restored. {error} ({error.__cause__})")
    except backup.CannotRestore as error:
        startup.fail(str(error), startup.BAD_INPUT)
    except backup.NotMigrated as error:
        startup.fail(
            f"{file} is restored, but was not brought up to this version ({error.__cause__}). "
            "Mend that, then run `pierwise migrate`."
        )
    print(f"Restored {file}.")


def prune(
    older_than: Annotated[float, typer.Option(min=0, max=36500, metavar="DAYS", help="Of the jobs.")] = 365,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="List them, and delete nothing.")] = False,
) -> None:
    """Delete old unsigned jobs that later ones have replaced, and report files that belong to no job."""
    startup.find_installation()
    from assessments import pruning
    from assessments.jobs import store
    from config import database

    if not database.is_up_to_date():
        startup.fail("The database is from an earlier version. Run `pierwise migrate` first.")
    did = "Would delete" if dry_run else "Deleted"
    jobs = files = 0
    for job in pruning.old_jobs(older_than):
        name = f"job {job.pk}: {quotable(str(job))}"
        if dry_run or pruning.delete(job):
            jobs += 1
            print(did, name)
    try:
        for name in pruning.orphaned_files(delete=not dry_run):
            files += 1
            print(did, "file", name)
    except store.Unavailable as error:
        startup.fail(f"{error} ({error.__cause__})")
    print(f"{did} {jobs} jobs and {files} orphaned files.")
