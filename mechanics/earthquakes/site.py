"""The motions that a site's fields stand for."""

from collections.abc import Mapping
from typing import Any

from mechanics.earthquakes.asce import AsceMotion
from mechanics.earthquakes.design_spectrum import DesignSpectrum
from mechanics.earthquakes.eurocode import EurocodeMotion
from mechanics.earthquakes.jra import JraMotion
from mechanics.earthquakes.presets import BOTH_TYPES, EUROCODE, ZONES
from mechanics.earthquakes.table import TableMotion


def spectra_at(site: Mapping[str, Any]) -> list[DesignSpectrum]:
    spectrum, scale = site["spectrum"], site.get("zone_factor", 1.0)
    if not isinstance(spectrum, str):
        return [
            TableMotion("table", scale, tuple((period, acceleration) for period, acceleration in spectrum))
        ]
    if spectrum in EUROCODE:
        return [EurocodeMotion(spectrum, scale, site["ground_acceleration_g"])]
    if spectrum == "asce":
        return [AsceMotion(spectrum, scale, site["sds_g"], site["sd1_g"])]
    return [_of_jra(name, site) for name in BOTH_TYPES.get(spectrum, [spectrum])]


def other_type(site: Mapping[str, Any]) -> DesignSpectrum | None:
    """Where a site names one of the Japan Road Association's two types of motion, the other one."""
    for first, second in BOTH_TYPES.values():
        if site.get("spectrum") in (first, second):
            return _of_jra(second if site["spectrum"] == first else first, site)
    return None


def _of_jra(name: str, site: Mapping[str, Any]) -> DesignSpectrum:
    if "zone" not in site:
        return JraMotion(name, site.get("zone_factor", 1.0))
    type_1, type_2 = ZONES[site["zone"]]
    return JraMotion(name, type_1 if name.startswith("jra_type1") else type_2)
