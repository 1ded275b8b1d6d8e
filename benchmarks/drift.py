"""How far the results have moved since a commit: python -m benchmarks.drift REVISION"""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from itertools import cycle
from typing import Any

from hypothesis import HealthCheck, given, settings

import mechanics
from benchmarks.inventory import EXAMPLE
from mechanics.options import PIER_METHODS
from tests.installation import ROOT
from tests.members import members

MEMBERS, TOLERANCE = 3000, 0.001
WORKING = ("steps", "curves")  # a tie on a flat stretch of a curve may add a point to these, or drop one
FIGURES = re.compile(r"(?<= )[\d.,]+")
EARLIER = """import json, sys, mechanics
for member, method in json.load(sys.stdin):
    print(json.dumps(mechanics.assess(member, deciding_method=method)))"""


def _members() -> list[dict[str, Any]]:
    found = list(EXAMPLE)

    @settings(max_examples=MEMBERS, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
    @given(members())
    def keep(member: dict[str, Any]) -> None:
        found.append(member)

    keep()
    return found


def _changes(then: Any, now: Any, path: str) -> Iterator[tuple[float, str]]:
    """A change of words counts as 100 %. The figures in a sentence are compared where they stand alone."""
    if isinstance(then, dict) and isinstance(now, dict):
        for key in then.keys() - {*WORKING, "version"}:
            yield from _changes(then[key], now.get(key), f"{path}.{key}")
    elif isinstance(then, list) and isinstance(now, list) and len(then) == len(now):
        for index, pair in enumerate(zip(then, now, strict=True)):
            yield from _changes(*pair, f"{path}[{index}]")
    elif then != now and isinstance(then, float) and isinstance(now, float):
        floor = 0.01 if "probabilities" in path else 0  # they are rounded to six places, not six figures
        yield abs(now - then) / max(abs(then), abs(now), floor), path
    elif then != now and FIGURES.sub("", str(then)) != FIGURES.sub("", str(now)):
        yield 1.0, path


def main(revision: str) -> None:
    cases = list(zip(_members(), cycle(PIER_METHODS)))
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.check_output(["git", "archive", revision, "mechanics"], cwd=ROOT)
        subprocess.run(["tar", "x"], input=archive, cwd=folder, check=True)
        lines = subprocess.check_output(
            [sys.executable, "-c", EARLIER], input=json.dumps(cases).encode(), cwd=folder
        ).splitlines()
    changes = [(0.0, "none")]
    for number, (line, (member, method)) in enumerate(zip(lines, cases, strict=True)):
        changes += _changes(json.loads(line), mechanics.assess(member, deciding_method=method), str(number))
    beyond = sorted(change for change in changes if change[0] > TOLERANCE)
    for share, path in beyond or [max(changes)]:
        print(f"{share:.3%} in {path}")
    print(f"{len(cases)} members: {len(beyond)} values moved by more than {TOLERANCE:.1%}")
    raise SystemExit(bool(beyond))


if __name__ == "__main__":
    main(sys.argv[1])
