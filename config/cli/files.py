"""What the commands that work on a file have in common."""

import gc
import sys
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from rich.console import Console
from rich.progress import Progress

import mechanics
from config.cli import startup
from config.cli.spool import Packed, Spool, assess_and_pack
from mechanics.assessment import check_method, compile_kernel
from projects.files import member_file
from projects.files import prices as prices_file

WORTH_ALL_CORES = 200


@contextmanager
def refusing(file: Path) -> Iterator[None]:
    try:
        yield
    except mechanics.InvalidInput as error:
        startup.fail(f"{file} was not assessed:\n{error}", startup.BAD_INPUT)


def content_of(file: Path) -> bytes:
    try:
        return file.read_bytes()
    except OSError as error:
        startup.fail(f"Cannot read {file}: {error.strerror}.", startup.BAD_INPUT)


def read_prices(file: Path) -> dict[str, Any]:
    try:
        return prices_file.read(content_of(file))
    except mechanics.InvalidInput as error:
        startup.fail(f"The prices in {file} were refused:\n{error}", startup.BAD_INPUT)


def read(file: Path, pdf: Path | None) -> member_file.MemberFile:
    """Also makes sure, before any work is done, that the PDF can be written."""
    members = member_file.read(content_of(file), file.name)
    for warning in members.warnings:
        print(f"warning: {warning}", file=sys.stderr)
    if pdf:
        if pdf.is_dir() or not pdf.parent.is_dir() or pdf.resolve() == file.resolve():
            startup.fail(
                f"--pdf needs a file of its own in a folder that exists, not {pdf}.", startup.BAD_INPUT
            )
        startup.need_pdfs()
    return members


@contextmanager
def progress(what: str, total: int) -> Iterator[Callable[[int], None]]:
    """A bar on standard error, if that is a terminal. Call what it yields with the number done."""
    with Progress(console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty()) as bar:
        task = bar.add_task(what, total=total)
        yield lambda done: bar.update(task, completed=done)


def assess_all(members: list[dict[str, Any]], method: str, prices: dict[str, Any] | None = None) -> Spool:
    check_method(method)  # here, not in another process
    assess = partial(assess_and_pack, method=method, prices=prices)
    results = Spool(tempfile.TemporaryFile(), [])  # noqa: SIM115  (it lasts as long as the command)
    with ExitStack() as stack:
        found: Iterator[Packed] = map(assess, members)
        if len(members) >= WORTH_ALL_CORES:
            compile_kernel()
            gc.freeze()  # or each child's collections would copy all that it inherits
            pool = ProcessPoolExecutor()
            stack.callback(pool.shutdown, cancel_futures=True)
            found = pool.map(assess, members, chunksize=25)
        show = stack.enter_context(progress("Assessing", len(members)))
        for packed in found:
            results.add(packed)
            show(len(results))
    return results


def write(path: Path, render: Callable[[], bytes]) -> None:
    startup.load_templates()
    content = render()
    try:
        path.write_bytes(content)
    except OSError as error:
        startup.fail(f"Cannot write {path}: {error.strerror}.")
