"""The verdict, ratio and choice of every member of the invented inventories, as they are meant to be."""

import csv
from pathlib import Path

import mechanics
from projects.files import member_file

FOLDER = Path(__file__).parent
INVENTORIES = ("old-piers.csv", "old-beams.csv")


def members_of(inventory):
    file = FOLDER.parent.parent / "benchmarks" / inventory
    return member_file.read(file.read_bytes(), file.name).complete()


def row_of(result):
    ratio = result["capacity_to_demand"]
    return {
        "name": result["name"],
        "verdict": result["verdict"],
        "ratio": "" if ratio is None else f"{ratio:.3f}",
        "choice": result["retrofit_choice"] or "",
    }


def kept(inventory):
    with (FOLDER / inventory).open(newline="") as file:
        return list(csv.DictReader(file))


def rewrite(inventory):
    rows = [row_of(mechanics.assess(member)) for member in members_of(inventory)]
    with (FOLDER / inventory).open("w", newline="") as file:
        writer = csv.DictWriter(file, rows[0], lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
