"""Each folder here holds what a release stored and answered. `record.py` makes one."""

import gzip
import json
from pathlib import Path

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/backup.zip"))


def kept(release, name):
    """None if that release did not keep it."""
    if (packed := release / f"{name}.json.gz").exists():
        return json.loads(gzip.decompress(packed.read_bytes()))
    plain = release / f"{name}.json"
    return json.loads(plain.read_bytes()) if plain.exists() else None


def stored_results(release):
    return [answer for answer in kept(release, "answers").values() if "steps" in answer]
