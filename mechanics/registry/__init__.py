"""Every method's source, range and evidence, for the API, the docs and the report."""

from dataclasses import asdict

from mechanics.registry import beams, piers, retrofits
from mechanics.registry.method import Method


def methods() -> list[dict[str, str]]:
    """Each method's name, title, source, evidence, range and measured accuracy."""
    declared = [*vars(piers).values(), *vars(retrofits).values(), *vars(beams).values()]
    return [asdict(method) for method in declared if isinstance(method, Method)]
