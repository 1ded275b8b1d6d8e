"""What a pier's drawing and plots are made from."""

import math
from collections.abc import Iterable, Iterator
from typing import cast

import numpy as np

from mechanics.equations import QUIET
from mechanics.piers.capacity.shear import ShearCheck
from mechanics.piers.column import Column
from mechanics.piers.pushover.envelope import p_delta_loss
from mechanics.piers.pushover.push import Pushover
from mechanics.piers.verdict import Case
from mechanics.results.layout import DrawnSection
from mechanics.results.layout.common import BeforeAndAfter, DrawnRetrofit, EnvelopeTable, RetrofitZone
from mechanics.retrofit.piers.kinds import KINDS
from mechanics.retrofit.piers.options import Option
from mechanics.retrofit.piers.trial import Trial
from mechanics.sections.section import Bar
from mechanics.units import all_rounded, rounded

ROUNDS_UP = 1 - 1e-6  # so that no fewer anchors are drawn than were analysed


def section(pushover: Pushover) -> DrawnSection:
    shape = pushover.span.section
    along, across = shape.tie_positions
    return {
        "round": shape.outline.round,
        "outline_mm": list(shape.outline[:2]),
        "core_mm": [rounded(side) for side in shape.core[:2]],
        "void_mm": [rounded(side) for side in shape.void[:2]] if shape.void else None,
        "hoop_diameter_mm": pushover.pier.hoop_diameter,
        "ties_along_mm": [round(x, 1) for x in along],
        "ties_across_mm": [round(y, 1) for y in across],
        "bars_mm": [
            [round(bar.x, 1) + 0.0, round(bar.y, 1) + 0.0, bar.diameter] for bar in _present(shape.bars)
        ],
    }


def _present(bars: Iterable[Bar], due: float = 0.0) -> Iterator[Bar]:
    """A row with a share of the bars is drawn with that share of them."""
    for bar in bars:
        due += bar.share
        if due > 1 - 1e-9:
            due -= 1
            yield bar


def curves(case: Case, methods: dict[str, ShearCheck]) -> EnvelopeTable:
    envelope, pier, last = case.pushover.envelope, case.pushover.pier, case.capacity.shear.failure.point
    points, strengths = [*envelope.points, last], np.empty((len(methods), len(envelope.points) + 1))
    for row, check in zip(strengths, methods.values(), strict=True):
        row[:-1], row[-1] = check.failure.strengths, check.at(envelope.ductility(last), QUIET)
    curvature, moment, displacement, force = (
        np.array([*envelope.curvatures, last.state.curvature]),
        np.array([point.state.moment for point in points]),
        np.array([point.displacement for point in points]),
        np.array([point.force for point in points]),
    )
    net = force - p_delta_loss(pier.axial_load, cast(float, displacement), pier.height)
    table = np.array([curvature * 1e3, moment / 1e6, displacement, force / 1e3, net / 1e3, *strengths / 1e3])
    columns = all_rounded(table[:, np.unique(curvature, return_index=True)[1]])
    return {
        "curvature_per_m": columns[0],
        "moment_knm": columns[1],
        "displacement_mm": columns[2],
        "force_kn": columns[3],
        "net_force_kn": columns[4],
        "shear_strength_kn": dict(zip(methods, columns[5:], strict=True)),
    }


def retrofit(option: Option | None, as_built: Column) -> DrawnRetrofit | None:
    if option is None or option.trial is None or option.takeoff is None:
        return None
    plan, extent = option.trial.candidate.plan(as_built), option.takeoff.extent
    in_turn = sorted(plan.bars, key=lambda bar: math.atan2(bar.y, bar.x))
    anchored = set(_present(in_turn, due=ROUNDS_UP))
    return {
        "kind": option.kind,
        "outline_mm": [rounded(side) for side in plan.outline[:2]],
        "elliptical": plan.elliptical,
        "hoop_mm": [rounded(side) for side in plan.hoop[:2]] if plan.hoop else None,
        "bars_mm": [
            [
                round(bar.x) + 0.0,
                round(bar.y) + 0.0,
                bar.diameter,
                float(bar in anchored),
            ]
            for bar in plan.bars
        ],
        "ties_along_mm": [round(x, 1) for x in plan.ties[0]],
        "ties_across_mm": [round(y, 1) for y in plan.ties[1]],
        "column_height_mm": as_built.pier.column_height,
        "height_mm": extent.zones.covered_height,
        "ends": extent.zones.ends,
        "zones": zones(option.trial),
        "gap_mm": extent.gap,
        "anchor_depth_mm": rounded(extent.anchor_depth),
        "tie_height_mm": extent.tie_height,
        "tie_pitch_mm": extent.tie_pitch,
        "axial_sheet_mm": list(extent.axial_sheet) if extent.axial_sheet else None,
    }


def zones(trial: Trial) -> list[RetrofitZone]:
    size_key = KINDS[trial.candidate.kind].size_key
    return [
        cast(
            RetrofitZone,
            {
                "zone": zone.name,
                "from_mm": rounded(zone.bottom),
                "to_mm": rounded(zone.top),
                size_key: zone.size,
            },
        )
        for zone in trial.zones.with_size(trial.candidate.size)
    ]


def before_and_after(option: Option | None) -> BeforeAndAfter | None:
    if option is None or option.trial is None:
        return None
    as_built, case = option.trial.directions[0].as_built, option.trial.directions[0].case
    displacements = (point.displacement for point in case.pushover.envelope.points)
    return {
        "kind": option.kind,
        "before": _thinned(_up_to_failure(as_built)),
        "after": _thinned(_up_to_failure(case)),
        "shear_strength": _thinned(
            list(zip(displacements, case.capacity.shear.failure.strengths.tolist(), strict=True))
        ),
    }


def _up_to_failure(case: Case) -> list[tuple[float, float]]:
    capacity, last = case.capacity, case.capacity.shear.failure.point
    points = [point for point in case.pushover.envelope.points if point < last] + [last]
    if capacity.ended_early:
        net = case.pushover.envelope.deformation.net
        points = [point for point in points if net(point) <= capacity.ultimate]
    return [(point.displacement, point.force) for point in points]


def _thinned(points: list[tuple[float, float]]) -> list[list[float]]:
    """Every other point and the last, to the precision of a plot."""
    return [[round(x, 1), round(force / 1e3, 1)] for x, force in [*points[:-1:2], points[-1]]]
