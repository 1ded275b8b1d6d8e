"""What the commands that work on a file have in common."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import mechanics
from config.cli import startup
from projects.files import member_file


@contextmanager
def refusing(file: Path) -> Iterator[None]:
    try:
        yield
    except mechanics.InvalidInput as error:
        startup.fail(f"{file} was not assessed:\n{error}", startup.BAD_INPUT)


def read(file: Path, pdf: Path | None) -> member_file.MemberFile:
    """Also makes sure, before any work is done, that the PDF can be written."""
    try:
        content = file.read_bytes()
    except OSError as error:
        startup.fail(f"Cannot read {file}: {error.strerror}.", startup.BAD_INPUT)
    members = member_file.read(content, file.name)
    for warning in members.warnings:
        print(f"warning: {warning}", file=sys.stderr)
    if pdf:
        if pdf.is_dir() or not pdf.parent.is_dir() or pdf.resolve() == file.resolve():
            startup.fail(
                f"--pdf needs a file of its own in a folder that exists, not {pdf}.", startup.BAD_INPUT
            )
        startup.need_pdfs()
    return members


def assess_all(members: list[dict[str, Any]], method: str) -> list[dict[str, Any]]:
    return [mechanics.assess(member, deciding_method=method) for member in members]


def write(path: Path, render: Callable[[], bytes]) -> None:
    startup.load_templates()
    content = render()
    try:
        path.write_bytes(content)
    except OSError as error:
        startup.fail(f"Cannot write {path}: {error.strerror}.")
