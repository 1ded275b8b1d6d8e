"""Damages sample files at random and reads them, under a cap on memory. Each must be read or refused.

python -m tests.fuzz [CASES [SEED]]
"""

import io
import json
import random
import re
import resource
import signal
import sys
import traceback
import zipfile
from collections import Counter
from pathlib import Path

from mechanics import InvalidInput, read_motion
from projects.files import member_file, prices
from tests import motions

ROOT = Path(__file__).parent.parent
MEMORY, SECONDS = 2**30, 60
TOKEN = re.compile(rb"-?\d+\.?\d*|[A-Za-z_]+|[\x80-\xff]+")
ODD = [
    *b"0 -1 1e308 1e-320 nan inf 99999999999999999999 2147483648".split(),
    *(b"1048577", b"XFD1048576", b"0x10", b"1_0", b".", b"-", b"null", b"true"),
    *(b"", b"\x00", b"\xff\xfe", b'"', b"\n", b",", b";", b"[]", b"{}", b"&amp;", b"9" * 5000, b"a " * 3000),
    *(word.encode() for word in ("²", "٣", "①", "D32@0", "0×0", "3-D25+", "φ", "〃", "\u202e", "1/0")),
]


def damaged(content, chance):
    for _ in range(chance.choice([1, 1, 2, 5])):
        start = chance.randrange(min(len(content), chance.choice([600, 10**9])) + 1)
        end = start + chance.choice([1, 8, 200])
        how = chance.random()
        if how < 0.65 and (token := TOKEN.search(content, start)):
            content = content[: token.start()] + chance.choice(ODD) + content[token.end() :]
        elif how < 0.95:
            piece = chance.choice([b"", content[start:end] * 3, chance.randbytes(end - start)])
            content = content[:start] + piece + content[end:]
        else:
            content = content[:start]
    return content


def damaged_within(content, chance):
    """One part of a workbook, so that the damage gets past the checksums."""
    with (
        zipfile.ZipFile(io.BytesIO(content)) as source,
        zipfile.ZipFile(packed := io.BytesIO(), "w") as target,
    ):
        chosen = chance.choice(
            [n for n in source.namelist() if re.search("sheet|String|content|styles|workbook", n)]
        )
        for name in source.namelist():
            target.writestr(name, damaged(source.read(name), chance) if name == chosen else source.read(name))
    return packed.getvalue()


def samples():
    """For each reader, its files."""
    files = [*sorted((ROOT / "tests/data/spreadsheets").iterdir()), *sorted((ROOT / "examples").iterdir())]
    for suffix in sorted({file.suffix for file in files}):
        yield member_file.read, [(file.name, file.read_bytes()) for file in files if file.suffix == suffix]
    for write in (motions.peer, motions.knet, motions.jma, motions.esm, motions.two_columns):
        options = {motions.jma: {"component": "NS"}, motions.two_columns: {"unit": "gal"}}.get(write, {})
        yield (
            lambda content, name, options=options: read_motion(content, name, **options),
            [(write.__name__, write())],
        )
    priced = json.dumps({"sheet_m2": 30000, "concrete_m3": 25000.5, "currency": "JPY"}).encode()
    yield lambda content, name: prices.read(content), [("prices.json", priced)]


def hung(*_):
    raise SystemExit(f"A file took over {SECONDS} s of processor time.")


def main(cases=20_000, seed=0):
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY, MEMORY))
    signal.signal(signal.SIGVTALRM, hung)
    readers, outcomes = list(samples()), Counter()
    for case in range(cases):
        chance = random.Random(f"{seed} {case}")
        read, files = chance.choice(readers)
        name, content = chance.choice(files)
        is_packed = content.startswith(b"PK") and chance.random() < 0.9
        content = (damaged_within if is_packed else damaged)(content, chance)
        signal.setitimer(signal.ITIMER_VIRTUAL, SECONDS)
        try:
            read(content, name)
            outcomes["read"] += 1
        except InvalidInput:
            outcomes["refused"] += 1
        except BaseException:
            outcomes["broke"] += 1
            print(f"Case {case}, from {name}: {traceback.format_exc(limit=-3)[-900:]}")
    print(dict(outcomes))
    return bool(outcomes["broke"]) or not (outcomes["read"] and outcomes["refused"])


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
