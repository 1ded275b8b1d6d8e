"""The parts of a result that describe a retrofit."""

from typing import Annotated, Required

from mechanics.check import Verdict
from mechanics.results.layout.common import CheckResult
from mechanics.results.layout.piers import Headline
from mechanics.retrofit.status import Status


class Retrofit(Headline, total=False):
    """Carbon sheet. Its figures are null or absent unless a sheet is designed or checked."""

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
    wrap_height_mm: float
    wrap_count: Annotated[int, "1 from the base, or 2 at both ends"]
    failure_mode: Annotated[str | None, "Of the pier in its sheet"]

    anchorage: Annotated[str | None, "Of a beam, as are all that follow"]
    qsu_kn: Annotated[float | None, "The strength in shear, with the sheet"]
    qbu_kn: Annotated[float | None, "In bond"]
    qsp_kn: Annotated[float | None, "Against parting from the slab"]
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
