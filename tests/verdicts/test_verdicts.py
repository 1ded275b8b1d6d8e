import pytest
from pytest import approx

from mechanics import assess
from tests.verdicts import INVENTORIES, kept, members_of, row_of


def with_number(row):
    return row | {"ratio": float(row["ratio"] or 0)}


@pytest.mark.parametrize("inventory", INVENTORIES)
def test_no_verdict_ratio_or_choice_moves_unnoticed(inventory):
    """If the change is meant, run `python -m tests.verdicts` and commit what it rewrites."""
    rows = [row_of(assess(member)) for member in members_of(inventory)]
    last_figure = 0.0011
    moved = [
        (before, now)
        for before, now in zip(kept(inventory), rows, strict=True)
        if with_number(now) != approx(with_number(before), abs=last_figure)
    ]
    assert moved == []
