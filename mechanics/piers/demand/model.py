"""A pier as an oscillator."""

import numpy as np

from mechanics.earthquakes.oscillator import Oscillator
from mechanics.equations import equation
from mechanics.piers.capacity.best_estimate import chance_of_shear
from mechanics.piers.capacity.capacity import Capacity
from mechanics.registry.piers import HISTORY


@equation("alpha_u", "", "Exponent by which unloading softens", HISTORY.cite())
def unloading_exponent(p_s: float) -> float:
    return 0.4 + 0.3 * p_s


def oscillator(capacity: Capacity, weight: float, flexibility: float, damping: float) -> Oscillator:
    """The envelope is that of the strongest likely bars, and is scaled to the yield point that resists.

    `flexibility` is that at the deck over the pier's own.
    """
    pier, envelope, resists = capacity.pushover.pier, capacity.pushover.envelope, capacity.resistance
    curve, member = capacity.pushover.curve, envelope.deformation
    first_yield = member.at(curve.first_yield.curvature)
    points = [
        first_yield,
        *(point for point in envelope.points if point.displacement > first_yield.displacement),
    ]
    shortening = resists.displacement / (curve.yield_ratio * member.net(first_yield))
    return Oscillator(
        weight=weight,
        displacements=shortening * np.array([point.displacement for point in points]),
        forces=resists.share * np.array([point.force for point in points]),
        yield_displacement=shortening * envelope.yield_displacement,
        alpha=unloading_exponent(chance_of_shear(capacity)),
        p_delta=max(pier.axial_load, 0) / pier.height,
        springs=(flexibility - 1) * resists.displacement / resists.force,
        damping=damping,
    )
