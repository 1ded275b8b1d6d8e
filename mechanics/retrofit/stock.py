"""The carbon sheet that can be bought."""

PLIES_MM = (0.111, 0.167, 0.222, 0.333)  # of 200, 300, 400 and 600 g/m²


def layups(plies: int | None, ply: float | None, most_plies: int) -> list[tuple[int, float]]:
    """Each count and thickness that the user left open, from the least carbon up. Fewer plies win a tie."""
    options: dict[float, tuple[int, float]] = {}
    for count in [plies] if plies else range(1, most_plies + 1):
        for thickness in [ply] if ply else PLIES_MM:
            options.setdefault(round(count * thickness, 6), (count, thickness))
    return [options[total] for total in sorted(options)]
