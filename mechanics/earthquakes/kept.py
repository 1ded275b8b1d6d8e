"""Matched motions on disk, so that each set is made once.

They only save time, so a file that is damaged, or a folder that cannot be written, is done without.
"""

import hashlib
import os
import tempfile
from contextlib import suppress
from pathlib import Path

import numpy as np

from mechanics.earthquakes.kernel import Samples

MOST_SETS = 200  # of 100 to 340 kB. Those used longest ago go first
CHECKSUM_BYTES = 32


def folder() -> Path:
    """In the installation's own folder if one is named, and otherwise in the user's cache."""
    if home := os.environ.get("PIERWISE_HOME"):
        return Path(home).expanduser() / "matched-motions"
    return Path(os.environ.get("XDG_CACHE_HOME") or "~/.cache").expanduser() / "pierwise" / "matched-motions"


def read(name: str, shape: tuple[int, int]) -> Samples | None:
    try:
        file = folder() / name
        content = file.read_bytes()
    except (OSError, RuntimeError):  # the second where the user has no home folder
        return None
    checksum, samples = content[:CHECKSUM_BYTES], content[CHECKSUM_BYTES:]
    if checksum != _checksum(name, samples):
        return None
    with suppress(OSError):
        file.touch()
    return np.frombuffer(samples, "<f4").astype(np.float32).reshape(shape)


def write(name: str, motions: Samples) -> None:
    samples = motions.astype("<f4").tobytes()
    with suppress(OSError, RuntimeError):
        place = folder()
        place.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        place.mkdir(mode=0o700, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=place, delete=False) as draft:
            draft.write(_checksum(name, samples) + samples)
        Path(draft.name).replace(place / name)  # whole or not at all, as workers run side by side
        for stale in sorted(place.iterdir(), key=lambda file: -file.stat().st_mtime)[MOST_SETS:]:
            stale.unlink()


def _checksum(name: str, samples: bytes) -> bytes:
    return hashlib.sha256(name.encode() + samples).digest()
