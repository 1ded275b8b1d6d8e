"""The result's layout, declared once. The OpenAPI schema and docs/results.md are made from it.

A key is only ever added. Its text says what the key's name does not.
"""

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
    Crossing,
    CutoffResult,
    DemandResult,
    FailureResult,
    FlexureResult,
    LimitPoint,
    TrussResult,
    TrussVariant,
)
from mechanics.results.layout.result import Result
from mechanics.results.layout.retrofits import Retrofit

__all__ = [
    "BestEstimateResult",
    "CheckResult",
    "CodedMessage",
    "Crossing",
    "Curves",
    "CutoffResult",
    "DemandResult",
    "DrawnSection",
    "FailureResult",
    "FlexureResult",
    "LimitPoint",
    "MethodResult",
    "Result",
    "Retrofit",
    "Step",
    "TrussResult",
    "TrussVariant",
]
