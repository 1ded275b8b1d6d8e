"""Results as they are stored: JSON, compressed by zlib from a dictionary of the phrases that most share.

The dictionaries are part of the stored format and must never change. New wording needs no place in them. A
better one goes beside them, as each zlib stream names its own by checksum, or has none.
"""

import zlib
from pathlib import Path
from typing import Any

from pydantic_core import from_json, to_json

PHRASES = Path(__file__).with_name("phrases.txt").read_bytes()
OF_PIER_SUMMARIES = Path(__file__).with_name("pier_summaries.txt").read_bytes()
DICTIONARIES = {zlib.adler32(phrases).to_bytes(4): phrases for phrases in (PHRASES, OF_PIER_SUMMARIES)}
BULKY = ("assumptions", "steps", "curves", "section")  # the keys of a result that only its sheet needs


def pack(data: dict[str, Any]) -> bytes:
    """Steps are stored as columns, in which like stands beside like."""
    if steps := data.get("steps"):
        data = data | {"steps": {key: [step[key] for step in steps] for key in steps[0]}}
    packer = zlib.compressobj(
        zdict=OF_PIER_SUMMARIES if "retrofit_options" in data and not steps else PHRASES
    )
    return packer.compress(to_json(data)) + packer.flush()


def unpack(packed: bytes | memoryview) -> dict[str, Any]:
    phrases = DICTIONARIES.get(bytes(packed[2:6]), PHRASES)
    data: dict[str, Any] = from_json(zlib.decompressobj(zdict=phrases).decompress(packed))
    if isinstance(steps := data.get("steps"), dict):
        data["steps"] = [dict(zip(steps, step, strict=True)) for step in zip(*steps.values(), strict=True)]
    return data
