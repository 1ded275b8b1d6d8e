"""What a verdict leaves out, and whether that would overturn a pass."""

from dataclasses import replace

from mechanics.earthquakes.design_spectrum import DesignSpectrum
from mechanics.earthquakes.site import other_type
from mechanics.equations import QUIET, Record
from mechanics.errors import CannotAnalyse
from mechanics.members.pier import Pier
from mechanics.members.pier_values import PierValues, resolve
from mechanics.messages import Message
from mechanics.messages import piers as say
from mechanics.piers import cases
from mechanics.piers.column import column_as_built
from mechanics.piers.verdict import Case


def left_out(pier: PierValues) -> list[str]:
    direction = ["other_direction"] if pier.fields.directions == "one" else []
    return direction + (["other_motion"] if other_type(pier.fields.given()) else [])


def scope(governing: Case, count: int) -> list[Message]:
    """What stands beside the verdict."""
    pier, spectrum, said = governing.pushover.pier, governing.spectrum, []
    if count > 1 and spectrum:
        said.append(say.GOVERNING_CASE(count=count, direction=pier.direction, spectrum=spectrum.name))
    elif count > 1:
        said.append(say.GOVERNING_DIRECTION(direction=pier.direction))
    if "other_direction" in left_out(pier):
        said.append(say.ONE_DIRECTION())
    if spectrum and "other_motion" in left_out(pier):
        said.append(say.ONE_MOTION(**_types(spectrum)))
    return said


def of_pass(given: Pier, directions: list[PierValues], governing: Case, record: Record) -> None:
    pier, rules = governing.pushover.pier, governing.rules
    spectra = cases.spectra_of(pier)

    def worst(piers: list[PierValues], spectra: list[DesignSpectrum | None]) -> Case:
        tried = [
            case
            for one in piers
            for case in cases.assess(column_as_built(one, QUIET), spectra, rules, QUIET, compared=False)
        ]
        return min(tried, key=lambda case: case.rank)

    across = resolve(given, "across") if len(directions) == 1 else None
    if across and not is_alike(across, pier):
        try:
            turned = worst([across], spectra)
        except CannotAnalyse as error:
            record.warn(say.NO_ANSWER_WHEN_TURNED(reasons=error.reasons))
        else:
            if not turned.passes:
                record.warn(say.FAILS_WHEN_TURNED(ratio=turned.rank[1]))
    other = other_type(pier.fields.given())
    if other and not (under_other := worst(directions, [other])).passes:
        record.warn(say.FAILS_OTHER_MOTION(motion_type=motion_type(other), ratio=under_other.rank[1]))
    weight = (given.seismic_weight_kn or 0) * 1000
    if 0 < weight < pier.axial_load - 0.75 * pier.own_weight:  # nearer the deck's load than it should be
        heavier = worst(
            [replace(one, seismic_weight=weight + pier.own_weight / 2) for one in directions], spectra
        )
        if not heavier.passes:
            record.warn(say.OWN_WEIGHT_LEFT_OUT(own_weight_kn=pier.own_weight / 1e3, ratio=heavier.rank[1]))


def motion_type(spectrum: DesignSpectrum) -> str:
    return _types(spectrum)["checked"]


def _types(spectrum: DesignSpectrum) -> dict[str, str]:
    return (
        {"checked": "I", "unchecked": "II"}
        if spectrum.is_long_lasting
        else {"checked": "II", "unchecked": "I"}
    )


def is_alike(across: PierValues, along: PierValues) -> bool:
    """As most round and square piers are."""
    return across.shape in ("circular", "rectangular") and replace(across, direction="along") == along
