"""Puts a file's faults in the order in which they help: the cause first, and each missing field once."""

from collections.abc import Iterable
from dataclasses import replace

from mechanics import causes
from mechanics.errors import InvalidInput, Problem, quotable
from mechanics.phrase import Phrase
from projects.files import questions
from projects.files.columns import Reading
from projects.files.notation import BARS, SIZE_OF

MOST_PROBLEMS, MOST_LISTED = 10_000, 8


class Refused(InvalidInput):
    """With how each column was read, so that the user can mend that."""

    def __init__(self, problems: Iterable[Problem], columns: Iterable[Reading] = ()) -> None:
        super().__init__(problems)
        self.columns = list(columns)


def in_order(
    of_headers: list[Problem], of_members: Iterable[Problem], columns: list[Reading]
) -> list[Problem]:
    lost = {p.field or p.allowed for p in of_headers if p.column}  # each row would repeat its header's fault
    lost |= {"axial_load_kn", "seismic_weight_kn"} if "deck_load_kn" in lost else set()
    for size in {SIZE_OF[name] for name in lost if name in SIZE_OF}:
        lost |= {*BARS[size], "bars_per_end_face", "bottom_bar_area_mm2"}
    lost |= {"width_mm", "depth_mm", "diameter_mm", "shape"} if "section" in lost else set()
    missing: dict[tuple[str | None, ...], list[Problem]] = {}
    others = []
    for problem in of_members:
        if problem.field and problem.field in lost:
            continue
        if problem.sheet and problem.code == causes.MISSING.code:
            missing.setdefault((problem.sheet, problem.field, problem.message), []).append(problem)
        else:
            others.append(problem)
        if len(others) >= MOST_PROBLEMS:
            others.append(
                Problem(
                    Phrase(
                        "checking_stopped", "Checking stopped after {count:,} faults.", count=MOST_PROBLEMS
                    )
                )
            )
            break
    lacking = {first.sheet for first, *_ in missing.values() if not (first.row and first.column)}
    return [*_not_understood(columns, lacking), *of_headers, *map(_once, missing.values()), *others]


def _not_understood(columns: list[Reading], sheets: set[str | None]) -> list[Problem]:
    unknown = [one for one in columns if one.sheet in sheets and not (one.is_understood or one.has_fault)]
    if not unknown:
        return []
    names = list(dict.fromkeys(one.name for one in unknown))
    listed = ", ".join(f"'{quotable(name)}'" for name in names[:40])
    cause = Phrase(
        "unknown_column",
        "Fields are missing, and these columns were not understood: {columns}.",
        columns=listed,
    )
    return [replace(questions.which_fields(cause, names[0]), sheet=unknown[0].sheet)]


def _once(problems: list[Problem]) -> Problem:
    first, *rest = problems
    if not rest:
        return first
    names = [str(quotable(problem.member or problem.row or problem.column)) for problem in rest[:MOST_LISTED]]
    more = f" +{len(rest) - MOST_LISTED}" if len(rest) > MOST_LISTED else ""
    others = Phrase("also", "The same goes for {members}.", members=", ".join(names) + more)
    return replace(first, message=first.message.then(others))
