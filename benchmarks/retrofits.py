"""How many of the invented old piers and beams get a design, and how long a pier takes with its options."""

import statistics
import time
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import config  # noqa: F401  (it tunes the garbage collector, as for the service and the command)
import mechanics
from mechanics.assessment import compile_kernel
from projects.files import member_file

OLD_PIERS = Path(__file__).with_name("old-piers.csv")


def old_beams() -> list[dict[str, Any]]:
    file = OLD_PIERS.with_name("old-beams.csv")
    return member_file.read(file.read_bytes(), file.name).complete()


def measure() -> Iterator[str]:
    compile_kernel()
    yield from _piers()
    yield from beams()


def beams() -> Iterator[str]:
    results = map(mechanics.assess, old_beams())
    sheets = [result["retrofit"] for result in results if result["verdict"] != "pass"]
    designs = [sheet for sheet in sheets if sheet["status"] == "designed"]
    anchorages = Counter(sheet["anchorage"] for sheet in designs)
    bolts = [sheet["bolt_count"] for sheet in designs if sheet["bolt_size"]]
    yield (
        f"{len(designs)} of {len(sheets)} beams that do not pass get a design: "
        f"{dict(anchorages.most_common())}"
    )
    yield (
        f"{len(bolts)} designs ({100 * len(bolts) / len(designs):.0f} %) are anchored to the sides, with "
        f"{statistics.median(bolts):.0f} bolts at the median, and {max(bolts)} at most"
    )


def _piers() -> Iterator[str]:
    times, growths = [], []
    choices: Counter[str] = Counter()
    for member in member_file.read(OLD_PIERS.read_bytes(), OLD_PIERS.name).complete():
        start = time.perf_counter()
        result = mechanics.assess(member)
        if result["kind"] == "pier" and result["verdict"] == "fail":
            times.append(1e3 * (time.perf_counter() - start))
            first = result["retrofit_options"][0]
            choices[result["retrofit_choice"] or f"none, for {first['limit']}"] += 1
            if result["retrofit_choice"]:
                growths.append(
                    max(at["moment_after_knm"] / at["moment_before_knm"] for at in first["at_base"])
                )
    yield (f"{len(growths)} of {len(times)} failing piers get a design: {dict(choices.most_common())}")
    yield (f"The base moment grows {statistics.median(growths):.1f} times at the median")
    yield (
        f"Median {statistics.median(times):.0f} ms, mean {statistics.mean(times):.0f}, most {max(times):.0f}"
    )
