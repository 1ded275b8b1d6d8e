"""The parts of a pier's result."""

from typing import Annotated

from typing_extensions import TypedDict


class Crossing(TypedDict):
    """Where the force meets the shear strength."""

    force_kn: float
    displacement_mm: float
    ductility: float


class FailureResult(TypedDict):
    failure_mode: str
    shear_margin: float
    peak_force_kn: float
    ultimate_displacement_mm: float
    ductility: float
    crossing: Crossing | None


class DemandResult(TypedDict):
    """What the earthquake asks for."""

    period_s: Annotated[float | None, "Null with a given `ductility_demand`"]
    acceleration_cm_s2: Annotated[float | None, "With the zone factor"]
    ductility: float
    required_displacement_mm: float
    residual_displacement_mm: float
    p_delta_share: Annotated[float, "Of the yield force, at the required displacement"]


class Probabilities(TypedDict):
    """Of each failure mode."""

    shear: float
    flexure_shear: float
    flexure: float


class BestEstimateResult(TypedDict):
    """What the pier would most likely do. It decides nothing."""

    failure_mode: str
    probabilities: Probabilities
    peak_force_kn: float
    ultimate_displacement_mm: float
    force_ratio: Annotated[float, "The flexural peak over the strength by `sezen_moehle`"]
    outside_tests: Annotated[list[str], "In what the pier lies outside the tests"]


class CutoffResult(TypedDict):
    """The section where some bars stop."""

    governs: bool
    effective_height_mm: Annotated[float, "Less a development length"]
    yield_force_kn: float
    base_yield_force_kn: float
    ratio: Annotated[float, "Of those two. Below 1.2 the cut-off governs"]
    shear_strength_kn: float


class LimitPoint(TypedDict):
    """A point of the envelope."""

    limit: Annotated[str, "What sets it"]
    curvature_per_m: float
    moment_knm: float
    force_kn: float
    displacement_mm: float


class FlexureResult(TypedDict):
    """The envelope, as if shear held."""

    shear_span_mm: float
    plastic_hinge_mm: float
    strain_penetration_mm: float
    yield_curvature_per_m: float
    peak_force_kn: float
    first_yield: LimitPoint
    nominal: LimitPoint
    ultimate: LimitPoint


class TrussVariant(FailureResult):
    """One of the truss's four variants, laid over the envelope."""

    concrete: Annotated[str, "`constant` or `degrading`"]
    strut: Annotated[str, "`fixed` or `rotating`"]


class TrussResult(TypedDict):
    """The classical truss. It decides nothing."""

    main_bars_kn: float
    hoops_kn: float
    strut_kn: float
    weakest_member: Annotated[str, "`main_bars`, `hoops` or `strut`"]
    moment_shift_mm: float
    hoop_stress_at_yield_mpa: Annotated[float | None, "When the main bars yield"]
    hoop_force_at_yield_kn: float | None
    variants: list[TrussVariant]


class Headline(TypedDict, total=False):
    """What a pier has both as built and in a retrofit."""

    governing_limit: Annotated[
        str | None,
        "In shear: `diagonal_tension`, `strut_crushing`, `bar_cutoff` or `cutoff_shear`. In flexure: "
        "`core_crushing`, `bar_strain`, `moment_loss`, `bar_buckling` or `axial_collapse`",
    ]
    shear_margin: Annotated[
        float | None, "The least ratio of shear strength to force, up to the flexural ultimate point"
    ]
    peak_force_kn: Annotated[float | None, "The largest force before failure: moment over shear span"]
    p_delta_loss_kn: Annotated[float, "At failure. It is not taken off the peak force"]
    yield_displacement_mm: Annotated[float | None, "The idealised yield point, whether or not it is reached"]
    ultimate_displacement_mm: Annotated[float | None, "At failure"]
    allowable_displacement_mm: Annotated[float | None, "The safe limit, against which a demand is checked"]
    ductility: Annotated[float | None, "Ultimate over yield displacement"]
    crossing: Crossing | None
    demand: DemandResult | None
