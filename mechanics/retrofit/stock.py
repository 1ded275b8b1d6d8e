"""The carbon sheet that can be bought."""

from mechanics.members.bars import PLIES_MM
from mechanics.messages import Message, retrofits

SHEET_STRENGTH = 1961.0  # MPa: the 20,000 kgf/cm² that Hagio et al. design with
SHEET_MODULUS = 205_900.0


def layups(plies: int | None, ply: float | None, most_plies: int) -> list[tuple[int, float]]:
    """Each count and thickness that the user left open, from the least carbon up. Fewer plies win a tie."""
    options: dict[float, tuple[int, float]] = {}
    for count in [plies] if plies else range(1, most_plies + 1):
        for thickness in [ply] if ply else PLIES_MM:
            options.setdefault(round(count * thickness, 6), (count, thickness))
    return [options[total] for total in sorted(options)]


def layup_in_words(plies: int, ply: float) -> Message:
    return retrofits.ONE_PLY(ply_mm=ply) if plies == 1 else retrofits.PLIES(plies=plies, ply_mm=ply)
