"""The parts of a result that describe a retrofit."""

from typing import Annotated, Any, NotRequired, Required

from typing_extensions import TypedDict

from mechanics.check import Verdict
from mechanics.results.layout.common import CheckResult, RetrofitZone
from mechanics.results.layout.piers import Headline
from mechanics.retrofit.status import Status


class Retrofit(Headline, total=False):
    """Carbon sheet, in its heaviest zone. Its figures are null or absent unless designed or checked."""

    status: Required[Annotated[Status, "`checked` is the user's own"]]
    reason: Required[Annotated[str, "What it is, or the limit and the shortfall"]]
    plies: Required[int | None]
    ply_mm: Required[float | None]
    verdict: Required[Annotated[Verdict | None, "With the sheet. A design always passes"]]
    capacity_to_demand: Required[float | None]
    checks: list[CheckResult]
    sheet_area_m2: float

    limit: Annotated[
        str | None,
        "What stops a pier's sheet: `bar_cutoff`, `strut_crushing`, `shear_strength`, `no_confinement` or "
        "`flexural_strength`",
    ]
    confines: bool
    wrap_height_mm: Annotated[float, "That is wrapped at all. The option's `zones` say with how many plies"]
    wrap_count: Annotated[int, "1 from the base, or 2 at both ends"]
    axial_plies: Annotated[int, "Along the axis, at the cut-off"]
    axial_ply_mm: float | None
    failure_mode: Annotated[str | None, "Of the pier in its sheet"]

    anchorage: Annotated[str | None, "Of a beam, as are all that follow"]
    qsu_kn: Annotated[float | None, "The strength in shear, with the sheet"]
    qbu_kn: Annotated[float | None, "In bond"]
    qsp_kn: Annotated[float | None, "Against parting from the slab"]
    design_strength_kn: Annotated[float | None, "Against a shear demand"]
    length_mm: Annotated[float, "That is covered: the clear span, or else one shear span"]
    plate_thickness_mm: float | None
    plate_height_mm: float | None
    plate_yield_mpa: float | None
    plate_length_m: Annotated[float, "Of both sides"]
    plate_mass_kg: float
    bolt_size: str | None
    bolt_class: str | None
    bolt_yield_mpa: float | None
    bolt_pitch_mm: float | None
    bolt_count: Annotated[int, "A through-bolt serves both sides"]
    embedment_mm: Annotated[float | None, "Null for a through-bolt"]


class Quantities(TypedDict):
    """Net. A file of prices has the same keys."""

    concrete_m3: float
    bars_kg: Annotated[float, "Main bars, hoops, anchors and ties"]
    formwork_m2: float
    drilling_m: float
    plate_kg: float
    grout_m3: float
    sheet_m2: Annotated[float, "Of all plies"]
    bolts: Annotated[float, "How many hold a beam's sheet"]
    slots_m: Annotated[float, "Cut through a slab for a beam's closed wrap"]


class AtBase(TypedDict):
    """What the foundation and the bearings are given in one direction, at the bars' stated strength."""

    direction: str
    moment_before_knm: Annotated[float, "At failure"]
    flexural_moment_before_knm: NotRequired[Annotated[float, "At the flexural capacity, if shear held"]]
    moment_after_knm: float
    overstrength_moment_knm: NotRequired[
        Annotated[float, "With main bars 20 % stronger. The footing must take this"]
    ]
    shear_before_kn: float
    shear_after_kn: float


class RetrofitOption(TypedDict):
    """One kind of retrofit; a beam has only sheet. If it is not possible, the figures are the nearest's."""

    kind: Annotated[str, "`carbon_sheet`, `steel_jacket` or `concrete_jacket`"]
    status: Status
    reason: str
    limit: Annotated[
        str | None,
        "What stops it: as for `retrofit`, or `ductility`, `lap_splice`, `footing`, `room`, `detailing`, "
        "`zones` or `analysis`. Of a beam, the name of a check",
    ]
    verdict: Annotated[Verdict | None, "Null unless it is designed or checked"]
    capacity_to_demand: Annotated[
        float | None, "Where it holds, as for a pier as built. Otherwise the least ratio of its `checks`"
    ]
    spectrum_factor: NotRequired[
        Annotated[float | None, "As for a pier as built. It leaves out the checks that do not scale with it"]
    ]
    failure_mode: Annotated[str | None, "In its worst case, as are the next six"]
    direction: str | None
    spectrum: str | None
    peak_force_kn: float | None
    ductility: float | None
    allowable_displacement_mm: float | None
    required_displacement_mm: float | None
    base_moment_knm: Annotated[float | None, "The larger of its directions'"]
    at_base: list[AtBase]
    checks: Annotated[list[CheckResult], "Of each name, the weakest in any case"]
    zones: NotRequired[Annotated[list[RetrofitZone], "Of a pier's, where it is designed or checked"]]
    quantities: Quantities | None
    cost: Annotated[float | None, "Null unless each of its items has a price"]
    fields: Annotated[
        dict[str, Any] | None,
        "Member fields. In place of any jacket that the member has, they make this option `checked`",
    ]
    tried: Annotated[dict[str, Any] | None, "Where it is not possible, those of the strongest"]
