"""The parts that piers and beams share."""

from typing import Annotated, Any, NotRequired, Required

from typing_extensions import TypedDict

from mechanics.messages import Level
from mechanics.results.layout.piers import Crossing


class CodedMessage(TypedDict):
    """A warning, or a part of a reason."""

    code: Annotated[str, "Stable: act on this, and not on the text"]
    level: Level
    text: Annotated[str, "In English"]
    values: Annotated[
        dict[str, Any], "What the text is made from. A phrase in it has its own `code` and `values`"
    ]
    about: Annotated[
        str,
        "The key that holds this text, such as `warnings`, `reason`, `retrofit.reason` or "
        "`retrofit_options.steel_jacket`",
    ]


class CheckResult(TypedDict):
    """An inequality that decides."""

    name: str
    required: float
    provided: float
    unit: str
    ratio: Annotated[float, "Provided over required"]
    holds: bool


class Balance(TypedDict):
    """A section at a solved point. Heights are from its centroid, and compression is positive."""

    top_mm: Annotated[float, "The height of the compression face"]
    bar_mm: Annotated[float, "That of the outermost bar"]
    top_strain: float
    bar_strain: float
    axial_load_kn: float
    forces_kn: Annotated[list[float], "Of the concrete, the bars in compression and the bars in tension"]
    arms_mm: Annotated[list[float], "The heights at which they act"]


class Step(TypedDict):
    """A line of the calculation."""

    group: str
    title: str
    symbol: str
    formula: Annotated[str | None, "A Python expression in N, mm, MPa and degrees. Null for a solved value"]
    numbers: Annotated[str | None, "The same with its numbers, to five figures"]
    value: float
    unit: str
    condition: Annotated[str | None, "The branch that held"]
    limits: Annotated[list[str], "The caps that applied"]
    method: str
    source: str
    evidence: str
    balance: NotRequired[Annotated[Balance | None, "Of a solved moment"]]
    code: NotRequired[
        Annotated[
            str,
            "Its heading's code and its symbol, as in `shear_strength.V_s`, after `retrofit.` for a pier "
            "in its jacket. Absent before 0.3.0, as are the next two",
        ]
    ]
    title_code: NotRequired[Annotated[str | None, "Of a title that is made from `values`"]]
    values: NotRequired[Annotated[dict[str, Any] | None, "What the heading and the title are made from"]]


class MethodResult(TypedDict, total=False):
    """One shear method. Each has the parts of its own formula."""

    shear_strength_kn: Required[Annotated[float, "With no safety factors, and for a pier before cycling"]]
    failure_mode: Required[Annotated[str | None, "Null where a beam's method gives none"]]
    concrete_kn: float
    crushing_kn: Annotated[float, "The force that crushes the web"]
    hoops_kn: Annotated[float, "Of a pier, as are the next six"]
    axial_kn: float
    shear_margin: float
    peak_force_kn: float
    ultimate_displacement_mm: float
    ductility: float
    crossing: Crossing | None
    design_strength_kn: Annotated[
        float | None, "Of a beam, as are all that follow. Null where none is defined"
    ]
    stirrups_kn: float
    compression_zone_kn: float
    crack_kn: float
    horizontal_zone_kn: float
    axial_factor: float
    span_factor: float
    steel_factor: float
    earlier_factor: Annotated[float, "Tamura's earlier factor for tension"]
    earlier_concrete_kn: float
    stirrup_strain: float
    stirrup_stress_mpa: float
    bend_strength_mpa: float | None
    least_stirrup_ratio: float
    strain_profile: Annotated[list[list[float]], "Pairs of distance in mm and stirrup strain"]


class EnvelopeTable(TypedDict, total=False):
    """A pier's curves as columns of one table, with a row for each point of the envelope."""

    curvature_per_m: list[float]
    moment_knm: list[float]
    displacement_mm: list[float]
    force_kn: list[float]
    net_force_kn: Annotated[list[float], "Less the P-delta loss"]
    shear_strength_kn: Annotated[dict[str, list[float]], "By method"]


class BeforeAndAfter(TypedDict):
    """The retrofit whose calculation is shown, in its worst direction, as pairs of mm and kN."""

    kind: str
    before: Annotated[list[list[float]], "The envelope as built, up to failure"]
    after: list[list[float]]
    shear_strength: Annotated[list[list[float]], "With the retrofit"]


class HistoryTrace(TypedDict):
    """The motion with the greatest peak, thinned to its turning points and corners."""

    name: str
    time_s: list[float]
    displacement_mm: list[float]
    force_kn: list[float]


class HistoryCurves(TypedDict):
    """Of the case that governs the time histories as built."""

    period_s: list[float]
    target_cm_s2: list[float]
    mean_cm_s2: Annotated[list[float], "Of the motions' spectra, as are the next two"]
    least_cm_s2: list[float]
    most_cm_s2: list[float]
    as_built: HistoryTrace
    retrofit: Annotated[HistoryTrace | None, "In the retrofit whose calculation is shown"]


class Curves(EnvelopeTable, total=False):
    """What is plotted."""

    jacketed: Annotated[EnvelopeTable | None, "Of a pier in its carbon sheet"]
    retrofit: BeforeAndAfter | None
    history: HistoryCurves
    tension: Annotated[
        dict[str, list[list[float]]], "Of a beam: pairs of tension and strength in kN, by method"
    ]


class RetrofitZone(TypedDict):
    """A length of a pier's retrofit that has one size. Heights are from the base."""

    zone: Annotated[str, "`hinge`, `cutoff` or `rest`, or `whole` where it is not zoned"]
    from_mm: float
    to_mm: float
    plies: NotRequired[Annotated[int, "Of a wrap. 0 where the column is bare"]]
    thickness_mm: NotRequired[Annotated[float, "Of a steel jacket's plates. Likewise"]]
    hoop_spacing_mm: NotRequired[Annotated[float, "In a concrete jacket"]]


class DrawnRetrofit(TypedDict):
    """The retrofit whose calculation is shown, placed as the section is. Heights are from the base."""

    kind: str
    outline_mm: list[float]
    elliptical: bool
    hoop_mm: list[float] | None
    bars_mm: Annotated[list[list[float]], "Each bar's x, y and diameter, and 1 if it is anchored"]
    ties_along_mm: list[float]
    ties_across_mm: list[float]
    column_height_mm: float
    height_mm: Annotated[float, "That is covered, at any size"]
    zones: NotRequired[list[RetrofitZone]]
    ends: Annotated[int, "2 where the same is done from the top"]
    gap_mm: float
    anchor_depth_mm: float
    tie_height_mm: float
    tie_pitch_mm: float
    axial_sheet_mm: Annotated[list[float] | None, "From and to"]


class DrawnSection(TypedDict, total=False):
    """What is drawn. A pier's is placed from its centre, and a beam's from the middle of its bottom face."""

    bars_mm: Required[Annotated[list[list[float]], "Each bar's x, y and diameter"]]
    round: Annotated[bool, "Of a pier, as are the next seven. Its shorter sides are half circles"]
    outline_mm: Annotated[list[float], "Width and depth"]
    core_mm: list[float]
    void_mm: list[float] | None
    hoop_diameter_mm: float
    ties_along_mm: list[float]
    ties_across_mm: list[float]
    retrofit: DrawnRetrofit | None
    depth_mm: Annotated[float, "Of a beam, as are the next two"]
    reach_mm: Annotated[float, "From the middle to the outer bars"]
    strips_mm: Annotated[list[list[float]], "Bars given by their area: height, width and thickness"]
