"""What the commands that work on a file have in common."""

import gc
import sys
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from typing import IO, Any

import mechanics
from config.cli import startup
from config.cli.spool import Packed, Spool, assess_and_pack
from config.progress import progress
from mechanics.assessment import compile_kernel
from mechanics.earthquakes.ground import GroundMotion
from mechanics.options import check_method
from projects.files import mapping, member_file
from projects.files import motions as motion_files
from projects.files import prices as prices_file
from projects.files.questions import Question

WORTH_ALL_CORES, FRAGILITY_COST = 200, 5  # in members

MOTION_HINTS = {  # by what a refusal asks for
    "Give its unit.": "--motion-unit gives the unit.",
    "Choose one.": "--component gives the component.",
}


@contextmanager
def refusing(file: Path) -> Iterator[None]:
    try:
        yield
    except mechanics.InvalidInput as error:
        is_a_question = any(isinstance(problem, Question) for problem in error.problems)
        hint = "\nMap a column with --map, and a value with --map-value." if is_a_question else ""
        startup.fail(f"{file} was not assessed:\n{error}{hint}", startup.BAD_INPUT)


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


def read_motions(
    paths: list[Path], unit: str | None, component: str | None, scale: float
) -> list[GroundMotion]:
    """A folder stands for the files in it."""

    def opened() -> Iterator[tuple[str, IO[bytes]]]:
        for path in paths:
            for file in sorted(path.glob("[!.]*")) if path.is_dir() else [path]:
                if not file.is_dir():
                    with file.open("rb") as content:
                        yield file.name, content

    try:
        return motion_files.read(opened(), unit, component, scale)
    except OSError as error:
        startup.fail(f"Cannot read {error.filename}: {error.strerror}.", startup.BAD_INPUT)
    except mechanics.InvalidInput as error:
        hints = [hint for asked, hint in MOTION_HINTS.items() if asked in str(error)]
        startup.fail("\n".join(["The records were refused:", str(error), *hints]), startup.BAD_INPUT)


def read(
    file: Path, pdf: Path | None, rules: list[str] | None, value_rules: list[str] | None
) -> member_file.MemberFile:
    """Also makes sure, before any work is done, that the PDF can be written."""
    asked = mapping.ColumnMap(
        mapping.parse(rules or []), asked_values=mapping.parse_values(value_rules or [])
    )
    members = member_file.read(content_of(file), file.name, column_map=asked)
    for warning in members.warnings:
        print(f"warning: {warning}", file=sys.stderr)
    if pdf:
        if pdf.is_dir() or not pdf.parent.is_dir() or pdf.resolve() == file.resolve():
            startup.fail(
                f"--pdf needs a file of its own in a folder that exists, not {pdf}.", startup.BAD_INPUT
            )
        startup.need_pdfs()
    return members


def assess_all(members: list[dict[str, Any]], rank_by: str = "spectrum_factor", **options: Any) -> Spool:
    """`options` are those of `mechanics.assess`."""
    check_method(options["deciding_method"])  # here, not in another process
    assess = partial(assess_and_pack, options=options, rank_by=rank_by)
    results = Spool(tempfile.TemporaryFile(), [])  # noqa: SIM115  (it lasts as long as the command)
    with ExitStack() as stack:
        found: Iterator[Packed] = map(assess, members)
        if len(members) * (FRAGILITY_COST if options.get("fragility") else 1) >= WORTH_ALL_CORES:
            compile_kernel()
            gc.freeze()  # or each child's collections would copy all that it inherits
            pool = ProcessPoolExecutor()
            stack.callback(pool.shutdown, cancel_futures=True)
            found = pool.map(assess, members, chunksize=min(25, len(members) // 8))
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
