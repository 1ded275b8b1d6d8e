"""The lengths of a column over which a retrofit has its full size, and those over which it is lighter."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

ZoneName = Literal["hinge", "cutoff", "rest", "whole"]


class Zone(NamedTuple):
    name: ZoneName
    bottom: float
    top: float
    size: float  # plies, the plate's thickness or the hoops' spacing. 0 is bare

    @property
    def length(self) -> float:
        return self.top - self.bottom


@dataclass(frozen=True)
class Zones:
    column_height: float
    ends: int  # that have a hinge
    hinge: float  # from each of them
    cutoff: tuple[float, float] | None  # from and to
    upper: float | None  # the size outside the hinges and the cut-off. None where it is the same
    ties_in_hinges_only: bool

    def with_size(self, size: float) -> list[Zone]:
        """From the base up. `size` is that of the hinges and the cut-off."""
        if self.upper is None:
            return [Zone("whole", 0.0, self.column_height, size)]
        heavy = [Zone("hinge", 0.0, self.hinge, size)]
        if self.cutoff:
            heavy.append(Zone("cutoff", *self.cutoff, size))
        if self.ends == 2:
            heavy.append(Zone("hinge", self.column_height - self.hinge, self.column_height, size))
        zones, reached = [], 0.0
        for zone in heavy:
            bottom, top = max(zone.bottom, reached), min(zone.top, self.column_height)
            zones += [Zone("rest", reached, bottom, self.upper), zone._replace(bottom=bottom, top=top)]
            reached = max(reached, top)
        zones.append(Zone("rest", reached, self.column_height, self.upper))
        return [zone for zone in zones if zone.length > 0]

    @property
    def covered_height(self) -> float:
        """From each end, where the rest is bare. Otherwise the whole column."""
        return min(self.hinge, self.column_height) if self.upper == 0 else self.column_height

    @property
    def tie_height(self) -> float:
        return self.hinge if self.ties_in_hinges_only else self.covered_height

    @property
    def tied_length(self) -> float:
        return min(self.ends * self.tie_height, self.column_height)

    def fields(self, upper_field: str) -> dict[str, float]:
        if self.upper is None:
            return {}
        fields = {upper_field: self.upper, "jacket_hinge_zone_mm": self.hinge}
        if self.cutoff:
            fields["jacket_cutoff_zone_from_mm"], fields["jacket_cutoff_zone_to_mm"] = self.cutoff
        return fields
