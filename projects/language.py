"""English and Japanese for all text but a result's messages. Nothing here needs Django."""

import gettext
from functools import cache
from pathlib import Path

from mechanics.earthquakes.presets import BOTH_TYPES
from mechanics.messages.words import word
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
    "cutoff": "Cut-off yield ratio",
    "cutoff_shear": "Shear at the cut-off",
    "p_delta": "P-delta loss",
    "ductile": "Ductile, earthquake not checked",
    "fails_history": "Fails its time histories",
    "base_shear": "Base shear, with own inertia",
    "elastic_shear": "Shear, 1.2 × elastic force",
    "covers_hinge": "Column round the hinge",
    "congestion": "Bars in the concrete",
    "anchor_depth": "Footing for the anchors",
    "tie_holes": "Gap for a tie's hole",
    "zone_lengths": "Hinge and cut-off zones",
    "upper_shear": "Shear outside the hinges",
    "upper_flexure": "Yield ratio of the thinner plates",
    "along": "Along its depth",
    "across": "Along its width",
    "other_direction": "One direction only",
    "other_motion": "One type of motion only",
    "stronger_bars": "Shear margin, bars 20 % stronger",
    "cutoff_stronger_bars": "Cut-off ratio, bars 20 % stronger",
    "above_anchors": "Yield ratio above the anchors",
    "bypass": "Strength without the old bars",
    "room": "Room for a jacket",
    "bond_above_hinge": "Bond clear of the hinge",
    "bond_below_top": "Bond below the top",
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
    "stays_upright": "Motions that do not overturn it",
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
    return LABELS.get(key, key.replace("_", " ").capitalize())


@cache
def _catalogue(language: str) -> Catalogue:
    """The one that Django reads too."""
    found = gettext.translation("django", FOLDER, [language], fallback=True)
    return Catalogue(getattr(found, "_catalog", {}))


def translate(text: str, language: str) -> str:
    return text if language == "en" else _catalogue(language).translate(text)


def spectrum(name: str, language: str) -> str:
    if name in BOTH_TYPES:
        return translate(f"JRA Types I and II, ground {name[-1]}", language)
    return word("spectrum", name, language)
