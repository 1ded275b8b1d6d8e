"""Measures speed: python -m benchmarks. See docs/performance.md."""

import argparse
from collections.abc import Callable, Iterator
from pathlib import Path

from benchmarks import against_opensees, latency, neighbours, reports, retrofits, shaking, throughput

PARTS: dict[str, Callable[[], Iterator[str]]] = {
    "sections": lambda: against_opensees.measure(asked.opensees),
    "retrofits": retrofits.measure,
    "histories": lambda: shaking.histories(asked.opensees, asked.records),
    "static": shaking.static_rule,
    "deciding": shaking.by_histories,
    "latency": latency.measure,
    "neighbours": neighbours.measure,
    "reports": reports.measure,
    "inventory": throughput.whole_inventory,
    "cases": throughput.with_four_cases,
    "shaken": throughput.shaken_inventory,
    "workers": throughput.second_worker,
    "scale": throughput.ten_times_as_many,
}

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("parts", nargs="*", metavar="PART", help=f"{', '.join(PARTS)}; all by default")
parser.add_argument("--opensees", type=Path, metavar="PYTHON", help="of an environment that has OpenSeesPy")
parser.add_argument("--records", type=Path, metavar="FOLDER", help="of records; two columns are read in g")
asked: argparse.Namespace = parser.parse_args()
if unknown := set(asked.parts) - set(PARTS):
    parser.error(f"no such part: {', '.join(sorted(unknown))}")

for part in asked.parts or PARTS:
    if part == "sections" and not asked.opensees:
        print("The sections are passed over, as they need --opensees.")
        continue
    for line in PARTS[part]():
        print(line, flush=True)
