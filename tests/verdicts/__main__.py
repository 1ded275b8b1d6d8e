"""Rewrites the kept verdicts, after a change that is meant to move them: python -m tests.verdicts."""

from tests.verdicts import INVENTORIES, rewrite

for inventory in INVENTORIES:
    rewrite(inventory)
