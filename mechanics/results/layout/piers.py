"""The parts of a pier's result."""

from typing import Annotated, NotRequired

from typing_extensions import TypedDict

from mechanics.check import Verdict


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
    yield_force_kn: NotRequired[
        Annotated[float, "That resists: with the grade's least strength, and any corrosion"]
    ]
    yield_displacement_mm: NotRequired[Annotated[float, "At that force, without what diagonal cracking adds"]]
    deck_displacement_mm: NotRequired[Annotated[float, "With what the springs add"]]
    weight_kn: NotRequired[
        Annotated[float | None, "That the acceleration acts on: with all of a pier that fails in shear"]
    ]
    flexibility_ratio: NotRequired[
        Annotated[float | None, "At the deck, over the pier's own. 1 without springs"]
    ]
    base_shear_kn: NotRequired[
        Annotated[float | None, "With the column's own inertia. Null without a spectrum"]
    ]


class Probabilities(TypedDict):
    """Of each failure mode."""

    shear: float
    flexure_shear: float
    flexure: float


class BestEstimateResult(TypedDict):
    """What the pier would most likely do. Only its displacement counts, as a bound on the allowable one."""

    failure_mode: str
    probabilities: Probabilities
    peak_force_kn: float
    ultimate_displacement_mm: float
    force_ratio: Annotated[float, "The flexural peak over the strength by `sezen_moehle`"]
    outside_tests: Annotated[list[str], "In what the pier lies outside the tests"]
    axial_failure_displacement_mm: NotRequired[
        Annotated[
            float | None, "Where a pier that has failed in shear drops its load. Null if it fails in flexure"
        ]
    ]
    axial_failure_drift: NotRequired[Annotated[float | None, "That over the height"]]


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
        "In shear: `diagonal_tension`, `strut_crushing`, `upper_hoops`, `bar_cutoff` or `cutoff_shear`. In "
        "flexure: "
        "`core_crushing`, `bar_strain`, `moment_loss`, `bar_buckling` or `axial_collapse`. By a defect: "
        "`lap_splice` or `corroded_bars`",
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


class CaseResult(Headline):
    """One direction under one motion."""

    direction: Annotated[str, "`along` its depth or `across`, which is along its width"]
    spectrum: Annotated[str | None, "The motion's preset, or `table`. Null without a spectrum"]
    verdict: Verdict
    capacity_to_demand: float
    failure_mode: str
    governing_check: Annotated[str, "The name of the check with the least ratio"]
    governs: Annotated[bool, "The rest of the result describes this case"]


class Loads(TypedDict):
    """As used in the case that governs."""

    axial_load_kn: Annotated[float, "At the base"]
    seismic_weight_kn: Annotated[float | None, "Null without a spectrum"]
    own_weight_kn: Annotated[float, "Of the column. It is added only to a deck's load or weight"]
