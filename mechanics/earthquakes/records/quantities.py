"""Tells accelerations from velocities, displacements and spectra, by the words of a file."""

import re
from collections.abc import Sequence

from mechanics.earthquakes.records import units
from mechanics.earthquakes.records.reading import other_quantity

ACCELERATIONS, SPECTRA = "accelerations", "a spectrum"
ACCELERATION = re.compile(rf"{units.ACCELERATION}|^acc|^a[gxyz]?(?![a-z])", re.I)
SPECTRUM = re.compile(r"(?<![a-z])(period|spectr|p?sa(?![a-z]))|周期|スペクトル", re.I)
OTHERS = {
    SPECTRA: SPECTRUM,
    "velocities": re.compile(r"(?<![a-z])vel(oci[td]|(?![a-z]))|(?<!加)速度", re.I),
    "displacements": re.compile(r"(?<![a-z])disp(lacement|l?(?![a-z]))|変位", re.I),
}
# These speak of how a record was made, of its site or of its peaks, and not of what the file holds.
MATCHING = re.compile(r"match|compatib|target|fitted|scaled|long.period|適合|目標|長周期", re.I)
ASIDE = re.compile(
    r"(?:peak|max(?:imum|\.)?|wave|from|permanent)[- ](?:ground )?(?:vel|disp)[a-z]*|(?:最大|波)(?:速度|変位)"
    r"|(?:velocity|速度)[- ]?(?:pulse|パルス)"
    r"|(?:predominant|natural|sampling|corner|return) period|(?:卓越|固有|サンプリング)周期"
    r"|(?:velocity|displacement|period|速度|変位|周期)\s*[:=]\s*[-+.]?\d",
    re.I,
)


def of_column(header: str) -> str | None:
    """None where its header does not say."""
    by_words = _other_than_accelerations(header)
    if by_words:
        return by_words
    return units.quantity_of(header) or (ACCELERATIONS if ACCELERATION.search(header) else None)


def refuse_others(lines: Sequence[str]) -> None:
    for line in lines:
        if quantity := _other_than_accelerations(line):
            raise other_quantity(quantity)


def _other_than_accelerations(line: str) -> str | None:
    words = ASIDE.sub(" ", line)
    if MATCHING.search(words):
        words = SPECTRUM.sub(" ", words)
    return next((quantity for quantity, pattern in OTHERS.items() if pattern.search(words)), None)
