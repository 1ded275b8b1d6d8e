"""The elastic base shear of a column with its mass spread, by modal analysis. It shares no code with the
product: the column is a row of beam elements, and the modes are joined by the complete quadratic rule."""

import numpy as np

GRAVITY, ELEMENTS, DAMPING = 9806.65, 24, 0.05
RIGID = 1e5  # times the column's own stiffness


def base_shear(height, stiffness, column_weight, deck_weight, fixed_top, springs, spectrum):
    """In N and mm. `springs` are sway, rocking and bearing, or None. `spectrum` gives g at a period."""
    rigidity = stiffness * height**3 / (12 if fixed_top else 3)
    length, deck = height / ELEMENTS, 2 * (ELEMENTS + 1)
    element = (rigidity / length**3) * np.array(
        [
            [12, 6 * length, -12, 6 * length],
            [6 * length, 4 * length**2, -6 * length, 2 * length**2],
            [-12, -6 * length, 12, -6 * length],
            [6 * length, 2 * length**2, -6 * length, 4 * length**2],
        ]
    )
    matrix, weights = np.zeros((deck + 1, deck + 1)), np.zeros(deck + 1)
    for foot in range(0, 2 * ELEMENTS, 2):
        matrix[foot : foot + 4, foot : foot + 4] += element
        weights[[foot, foot + 2]] += column_weight / ELEMENTS / 2
    sway, rocking, bearing = springs
    matrix[0, 0] += sway or RIGID * stiffness
    matrix[1, 1] += rocking or RIGID * stiffness * height**2
    matrix[deck - 1, deck - 1] += RIGID * stiffness * height**2 if fixed_top else 0
    top_and_deck = np.ix_([deck - 2, deck], [deck - 2, deck])
    matrix[top_and_deck] += (bearing or RIGID * stiffness) * np.array([[1, -1], [-1, 1]])
    weights[deck] = deck_weight

    moving = np.flatnonzero(weights)
    roots = np.sqrt(weights[moving] / GRAVITY)
    flexibility = np.linalg.inv(matrix)[np.ix_(moving, moving)]
    values, shapes = np.linalg.eigh(roots[:, None] * flexibility * roots)
    periods = 2 * np.pi * np.sqrt(np.maximum(values, 1e-14))
    shears = (roots @ shapes) ** 2 * GRAVITY * np.array([spectrum(period) for period in periods])
    r = periods[:, None] / periods
    coupling = 8 * DAMPING**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * DAMPING**2 * r * (1 + r) ** 2)
    return float(np.sqrt(shears @ coupling @ shears))
