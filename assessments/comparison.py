"""How two assessments of a project differ. Members are matched on kind, building and name."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from assessments.models import Assessment
from assessments.report import words

OUTCOME = ("verdict", "failure_mode", "capacity_to_demand")


class Difference(NamedTuple):
    change: str  # added, removed or changed
    before: dict[str, Any] | None
    after: dict[str, Any] | None
    fields: dict[str, tuple[Any, Any]]  # each changed input, before and after

    @property
    def member(self) -> dict[str, Any]:
        return self.after or self.before or {}


def _by_member(job: Assessment) -> dict[tuple[str, str, str], dict[str, Any]]:
    kept = (
        "name",
        "building",
        "kind",
        "inputs",
        "retrofit",
        "retrofit_options",
        "retrofit_choice",
        "unchecked",
        "spectrum_factor",
        "history",
        "fragility",
        *OUTCOME,
    )
    summaries = job.results.values_list("summary", flat=True).iterator()
    return {
        (r["kind"], r["building"], r["name"]): {key: r[key] for key in kept if key in r} for r in summaries
    }


def _outcome(result: dict[str, Any]) -> tuple[Any, ...]:
    return (
        *(result[key] for key in OUTCOME),
        words.retrofit(result),
        words.in_retrofit(result),
        words.history(result),
        words.risk(result),
    )


def differences(earlier: Assessment, later: Assessment) -> Iterator[Difference]:
    """Worst first by the later one. Members that are the same in both are left out."""
    old = _by_member(earlier)
    for key, after in _by_member(later).items():
        if (before := old.pop(key, None)) is None:
            yield Difference("added", None, after, {})
            continue
        pairs = {
            name: (before["inputs"].get(name), after["inputs"].get(name))
            for name in before["inputs"] | after["inputs"]
        }
        fields = {name: pair for name, pair in pairs.items() if pair[0] != pair[1]}
        if fields or _outcome(before) != _outcome(after):
            yield Difference("changed", before, after, fields)
    yield from (Difference("removed", before, None, {}) for before in old.values())
