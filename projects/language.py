"""English and Japanese for all text but a result's messages. Nothing here needs Django."""

import gettext
from functools import cache
from pathlib import Path

from mechanics import check_kinds
from mechanics.earthquakes.presets import BOTH_TYPES
from mechanics.messages.words import word
from mechanics.phrase import Phrase, fill
from projects.catalogue import Catalogue

LANGUAGES = {"en": "English", "ja": "日本語"}
FOLDER = Path(__file__).parent / "locale"

LABELS = {
    "flexure_shear": "Shear after yield",
    "strut_crushing": "Web crushing",
    "bar_strain": "Bar strain of 0.06",
    "bar_stretch": "Bar strain of 0.015",
    "bar_yield": "Bar yields",
    "concrete_peak": "Concrete strain of 0.002",
    "cover_crushing": "Concrete strain of 0.004",
    "moment_loss": "20 % loss of moment",
    "bar_cutoff": "Bar cut-off",
    "cutoff_shear": "Shear at the cut-off",
    "ductile": "Ductile, earthquake not checked",
    "fails_history": "Fails its time histories",
    "along": "Longitudinal",
    "across": "Transverse",
    "other_direction": "One direction only",
    "other_motion": "One type of motion only",
    "hook_90": "90° hooks",
    "upper_hoops": "Shear among the wider hoops",
    "api": "API",
    "building": "Structure",
    "motion": "Record",
    "step_s": "Time step (s)",
    "sample_count": "Samples",
    "pga_cm_s2": "Peak acceleration (cm/s²)",
    "prepared": "Prepared by",
    "withdrawn": "Signature withdrawn",
    "one": "One direction",
    "both": "Both directions",
    **{zone: zone for zone in ("A1", "A2", "B1", "B2", "C")},
    "web_ratio": "Reinforcement round a hinge",
    "bar_loss": "Bars lost to corrosion",
    "gravity": "Bending under gravity",
    "net_section": "Plate stress at the holes",
    "plate_bearing": "Bearing on the plate",
    "side_anchor": "Side anchors",
    "side_through": "Through-bolts",
    "closed": "Closed wrap",
    "fixed_fixed": "Fixed at both ends",
    **{f"{fibre}frp": f"{fibre}frp".upper() for fibre in ("", "c", "g", "a", "b")},
}


def label(key: str) -> str:
    """A key of a member or a result, in English words."""
    if key in check_kinds.KINDS:
        return check_kinds.KINDS[key].label
    return LABELS.get(key, key.replace("_", " ").capitalize())


@cache
def _catalogue(language: str) -> Catalogue:
    """The one that Django reads too."""
    found = gettext.translation("django", FOLDER, [language], fallback=True)
    return Catalogue(getattr(found, "_catalog", {}))


def translate(text: str, language: str) -> str:
    if language == "en":
        return text
    catalogue = _catalogue(language)

    def part(value: str) -> str:
        return translate(value, language) if isinstance(value, Phrase) else catalogue.part(value)

    if isinstance(text, Phrase) and text.values:
        return fill(catalogue.entry(text.template), text.values, language, part)
    return catalogue.translate(str(text))


def spectrum(name: str, language: str) -> str:
    if name in BOTH_TYPES:
        return translate(f"JRA Types I and II, ground {name[-1]}", language)
    return word("spectrum", name, language)
