"""The top of a result."""

from typing import Annotated, Any, NotRequired

from typing_extensions import TypedDict

from mechanics.check import Verdict
from mechanics.results.layout.common import (
    CheckResult,
    CodedMessage,
    Curves,
    DrawnSection,
    MethodResult,
    Step,
)
from mechanics.results.layout.piers import (
    BestEstimateResult,
    CaseResult,
    CutoffResult,
    FlexureResult,
    Headline,
    Loads,
    TrussResult,
)
from mechanics.results.layout.retrofits import Retrofit, RetrofitOption
from mechanics.results.layout.shaking import FragilityResult, History

# Keys that every new result has, and that those stored by an earlier release lack.
ADDED_LATER = ("messages", "spectrum_factor", "run_hash")


class SeismicResult(TypedDict):
    """A beam's seismic check, as built."""

    qmu_kn: Annotated[float, "The shear at flexural yield"]
    qsu_kn: Annotated[float, "The strength in shear"]
    qbu_kn: Annotated[float | None, "In bond"]


class PierKeys(Headline, total=False):
    """The keys of a pier, in the case that governs. Where the verdict is `error` they are null or absent."""

    basis: Annotated[
        str,
        "`demand`, or `failure_mode` where no earthquake was given. A pass then means only that it is "
        "ductile",
    ]
    cases: list[CaseResult]
    unchecked: Annotated[list[str], "`other_direction` and `other_motion`, where the verdict leaves them out"]
    loads: Loads
    best_estimate: BestEstimateResult | None
    cutoff: CutoffResult | None
    flexure: FlexureResult
    truss: TrussResult
    history: Annotated[History, "Where it was asked for, and the pier has a spectrum"]
    fragility: Annotated[FragilityResult, "The same"]


class BeamKeys(TypedDict, total=False):
    """The keys of a beam."""

    seismic: SeismicResult | None
    flexural_capacity_knm: Annotated[
        float, "With a shear demand or an axial load: the capacity that was used"
    ]


class SharedKeys(TypedDict, total=False):
    """Keys of both kinds that a result may lack."""

    tags: Annotated[dict[str, str], "The member's own"]
    unused_fields: Annotated[list[str], "Fields that were given, and that nothing used"]
    retrofit_options: Annotated[list[RetrofitOption], "Best first"]
    retrofit_choice: Annotated[str | None, "The `kind` of the first that holds"]
    currency: Annotated[str | None, "Of the options' `cost`"]
    checks: list[CheckResult]


class Result(SharedKeys, PierKeys, BeamKeys):
    """A member's result."""

    name: str
    building: str | None
    kind: str
    verdict: Annotated[
        Verdict,
        "As built. `no_demand` is a beam with strengths only, and `error` a valid member whose check cannot "
        "be made",
    ]
    reason: str
    failure_mode: Annotated[
        str | None,
        "Of a pier `shear`, `flexure_shear` or `flexure`. Of a beam `flexure`, `shear` or `bond`, or null "
        "where only a shear demand was checked, and met",
    ]
    capacity_to_demand: Annotated[
        float | None,
        "The least ratio of all its checks. The API lists errors first, then fails and passes, each by this "
        "ratio",
    ]
    spectrum_factor: Annotated[
        float | None,
        "The factor on its spectrum up to which a pier passes. Null for a beam, or with no spectrum. Absent "
        "from results stored before 0.3.0",
    ]
    messages: Annotated[list[CodedMessage], "Every warning and reason. Absent from results stored by 0.1.0"]
    warnings: Annotated[list[str], "The texts of the warnings, of every level"]
    retrofit: Retrofit | None
    deciding_method: NotRequired[
        Annotated[
            str,
            "Of a beam: `jsce` for steel, or `jsce_deep` where that applies and gives more, and `jsce_frp` "
            "for any FRP. Only its design value is checked",
        ]
    ]
    methods: Annotated[dict[str, MethodResult], "By name"]
    not_checked: Annotated[dict[str, str], "Each method or check that does not apply, with the reason"]
    inputs: Annotated[dict[str, Any], "The fields that were given, but for `import_warnings`"]
    defaults: Annotated[dict[str, Any], "Those that were filled in"]
    assumptions: list[str]
    steps: list[Step]
    curves: NotRequired[Curves]
    section: NotRequired[DrawnSection]
    input_hash: Annotated[str, "SHA-256 of `inputs`"]
    run_hash: Annotated[
        str | None,
        "SHA-256 of all that it depends on: `input_hash`, the version, the deciding method, the prices, the "
        "records' samples and the other options of the time histories. Null where a worker broke off",
    ]
    version: Annotated[str, "Of Pierwise"]
    format: Annotated[int, "Of this layout"]
