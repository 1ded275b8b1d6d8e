"""A made-up inventory of any size."""

import csv
import io
import random
from pathlib import Path
from typing import Any

from projects.files import member_file, writer

EXAMPLE = member_file.read(writer.EXAMPLE.read_bytes(), "demo.json").complete()
# Eight of the example's members need a retrofit. With those that pass repeated, seven do not.
MIX = EXAMPLE + [member for member in EXAMPLE if member["name"] in ("P5", "G1")] * 2
# The inventory of 0.1.0, whose piers have one direction and one type of motion. Half need a retrofit.
FIRST = member_file.read(Path(__file__).with_name("first-example.json").read_bytes(), "first.json").complete()
FIRST_MIX = FIRST + [member for member in FIRST if member["name"] in ("P4", "P5", "G1")]


def inventory(count: int, mix: list[dict[str, Any]] = MIX) -> bytes:
    """A CSV file of those piers and beams in turn, each with a concrete strength of its own."""
    chance, text = random.Random(1), io.StringIO()
    table = csv.DictWriter(text, list(dict.fromkeys(field for member in mix for field in member)))
    table.writeheader()
    for number in range(count):
        member = mix[number % len(mix)]
        strength = round(member["fc_mpa"] * chance.uniform(0.9, 1.2), 2)
        table.writerow(member | {"name": f"M{number}", "fc_mpa": strength})
    return text.getvalue().encode()
