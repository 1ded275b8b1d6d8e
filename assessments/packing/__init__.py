"""Results as they are stored: JSON, compressed by zlib from a dictionary of the phrases that most share.

The dictionaries are part of the stored format and must never change. New wording needs no place in them. A
better one goes beside them, as each zlib stream names its own by checksum, or has none.
"""

import re
import zlib
from pathlib import Path
from typing import Any

from pydantic_core import from_json, to_json

PHRASES = Path(__file__).with_name("phrases.txt").read_bytes()
OF_PIER_SUMMARIES = Path(__file__).with_name("pier_summaries.txt").read_bytes()
OF_ZONED_SUMMARIES = Path(__file__).with_name("zoned_summaries.txt").read_bytes()
OF_PIER_STEPS = Path(__file__).with_name("pier_steps.txt").read_bytes()
OF_STEP_CODES = Path(__file__).with_name("step_codes.txt").read_bytes()
DICTIONARIES = {
    zlib.adler32(phrases).to_bytes(4): phrases
    for phrases in (PHRASES, OF_PIER_SUMMARIES, OF_ZONED_SUMMARIES, OF_PIER_STEPS, OF_STEP_CODES)
}
BULKY = ("assumptions", "steps", "curves", "section")  # the keys of a result that only its sheet needs
LONG_COLUMNS = re.compile(
    rb'(?="(?:title|symbol|formula|numbers|value|unit|method|balance|code)":\[|"curves":\{)'
)


def pack(data: dict[str, Any]) -> bytes:
    """Steps are stored as columns, in which like stands beside like.

    zlib looks back only 32 kB, so each long column of a pier is a stream of its own, beside the dictionary.
    """
    if steps := data.get("steps"):
        data = data | {"steps": {key: [step[key] for step in steps] for key in steps[0]}}
    text = to_json(data)
    if steps and "moment_knm" in data.get("curves", {}):
        parts = LONG_COLUMNS.split(text)
        return b"".join(
            _stream(part, OF_STEP_CODES if part.startswith(b'"code"') else OF_PIER_STEPS) for part in parts
        )
    return _stream(text, OF_ZONED_SUMMARIES if "retrofit_options" in data and not steps else PHRASES)


def _stream(text: bytes, phrases: bytes) -> bytes:
    packer = zlib.compressobj(zdict=phrases)
    return packer.compress(text) + packer.flush()


def unpack(packed: bytes | memoryview) -> dict[str, Any]:
    parts = []
    while packed:
        unpacker = zlib.decompressobj(zdict=DICTIONARIES.get(bytes(packed[2:6]), PHRASES))
        parts.append(unpacker.decompress(packed))
        packed = unpacker.unused_data
    data: dict[str, Any] = from_json(b"".join(parts))
    if isinstance(steps := data.get("steps"), dict):
        data["steps"] = [dict(zip(steps, step, strict=True)) for step in zip(*steps.values(), strict=True)]
    return data
