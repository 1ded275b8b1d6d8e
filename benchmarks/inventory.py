"""A made-up inventory of any size."""

import csv
import io
import random

from projects.files import member_file, writer

EXAMPLE = member_file.read(writer.EXAMPLE.read_bytes(), "demo.json").complete()
# Eight of the example's members need a retrofit. With those that pass repeated, seven do not.
MIX = EXAMPLE + [member for member in EXAMPLE if member["name"] in ("P5", "G1")] * 2


def inventory(count: int) -> bytes:
    """A CSV file of those piers and beams in turn, each with a concrete strength of its own."""
    chance, text = random.Random(1), io.StringIO()
    table = csv.DictWriter(text, list(dict.fromkeys(field for member in EXAMPLE for field in member)))
    table.writeheader()
    for number in range(count):
        member = MIX[number % len(MIX)]
        strength = round(member["fc_mpa"] * chance.uniform(0.9, 1.2), 2)
        table.writerow(member | {"name": f"M{number}", "fc_mpa": strength})
    return text.getvalue().encode()
