"""How two assessments of a project differ. Members are matched on kind, building and name."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple, cast

from assessments import runs
from assessments.models import Assessment, in_brief
from assessments.report import quantities, retrofits, words
from mechanics.results.layout import Result

OUTCOME = ("verdict", "failure_mode", "capacity_to_demand")
KEPT = (
    "name",
    "building",
    "kind",
    "inputs",
    "basis",
    "retrofit",
    "retrofit_options",
    "retrofit_choice",
    "currency",
    "unchecked",
    "spectrum_factor",
    "history",
    "fragility",
    "version",
    *OUTCOME,
)


class Difference(NamedTuple):
    change: str  # added, removed or changed
    before: Result | None
    after: Result | None
    fields: dict[str, tuple[Any, Any]]  # each changed input, before and after

    @property
    def member(self) -> Result:
        return cast(Result, self.after or self.before)


@dataclass
class Comparison:
    totals: list[quantities.Totals]  # of the earlier, and of the later
    options: list[tuple[str, str, str]]  # those of the runs that differ: each title, before and after
    differences: list[Difference] = field(default_factory=list)  # worst first by the later one
    in_one_only: int = 0  # members that the other run left out, or did not reach


def _by_member(job: Assessment) -> dict[tuple[str, str | None, str], Result]:
    by_member = {}
    for result in in_brief(job.results.all()):
        kept = {key: value for key, value in result.items() if key in KEPT}
        by_member[result["kind"], result["building"], result["name"]] = cast(Result, kept)
    return by_member


def _outcome(result: Result) -> tuple[Any, ...]:
    return (
        *(result.get(key) for key in OUTCOME),
        words.retrofit(result),
        words.in_retrofit(result),
        words.history(result),
        words.risk(result),
        [(one["kind"], one["status"], one["fields"], one["cost"]) for one in retrofits.options(result)],
    )


def _changed(before: dict[str, Any], after: dict[str, Any]) -> dict[str, tuple[Any, Any]]:
    pairs = {name: (before.get(name), after.get(name)) for name in before | after}
    return {name: pair for name, pair in pairs.items() if pair[0] != pair[1]}


def _options(job: Assessment, results: list[Result]) -> dict[str, str]:
    basis = runs.basis(job)
    versions = ", ".join(sorted({result["version"] for result in results}))
    return dict([*words.options(basis), *words.prices(basis), (words.label("version"), versions)])


def _covers_the_project(job: Assessment) -> bool:
    return job.done == job.total and not job.left_out


def of(earlier: Assessment, later: Assessment) -> Comparison:
    """Members that are the same in both are left out."""
    old, new = _by_member(earlier), _by_member(later)
    options = _changed(_options(earlier, [*old.values()]), _options(later, [*new.values()]))
    found = Comparison(
        [quantities.Totals(results.values()) for results in (old, new)],
        [
            (title, before or words.NOTHING, after or words.NOTHING)
            for title, (before, after) in options.items()
        ],
    )
    for key, after in new.items():
        before = old.pop(key, None)
        if before:
            fields = _changed(before["inputs"], after["inputs"])
            if fields or _outcome(before) != _outcome(after):
                found.differences.append(Difference("changed", before, after, fields))
        elif _covers_the_project(earlier):
            found.differences.append(Difference("added", None, after, {}))
        else:
            found.in_one_only += 1
    if _covers_the_project(later):
        found.differences += [Difference("removed", before, None, {}) for before in old.values()]
    else:
        found.in_one_only += len(old)
    return found
