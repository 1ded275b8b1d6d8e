"""Measures speed: python -m benchmarks. See docs/performance.md."""

import argparse
from itertools import chain
from pathlib import Path

from benchmarks import against_opensees, service

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--opensees", type=Path, metavar="PYTHON", help="of an environment that has OpenSeesPy")
parser.add_argument("--members", type=int, nargs="*", default=[10_000], help="the sizes of the inventories")
parser.add_argument("--workers", type=int, nargs="+", default=[2])
parser.add_argument("--no-latency", action="store_true")
asked = parser.parse_args()

for line in chain(
    against_opensees.measure(asked.opensees) if asked.opensees else (),
    () if asked.no_latency else service.latency(),
    *(service.throughput(count, workers) for count in asked.members for workers in asked.workers),
):
    print(line, flush=True)
