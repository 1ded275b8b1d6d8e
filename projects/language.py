"""English and Japanese. Nothing here needs Django, though it reads the same catalogue.

Results are stored in English, figures and all, and are translated when they are shown.
So a catalogue entry may be a pattern: `{}` stands for a part that is translated in its turn, and `{=}`
for one that is kept as it is. A translation names the parts by number. Text with no entry stays English.
"""

import gettext
import re
from functools import cache, lru_cache
from pathlib import Path

LANGUAGES = {"en": "English", "ja": "日本語"}
FOLDER = Path(__file__).parent / "locale"
PLACEHOLDER = re.compile(r"\{(=?)\}")
SENTENCE_END = re.compile(r"(?<=[.?]) (?=[A-Z0-9])")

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
def _catalogue(language: str) -> tuple[dict[str, str], list[tuple[re.Pattern[str], list[str], str]]]:
    """The plain entries, and the patterns with the most fixed text first."""
    found = gettext.translation("django", FOLDER, [language], fallback=True)
    entries: dict[str, str] = getattr(found, "_catalog", {})
    patterns = []
    for english in sorted(entries, key=lambda english: -len(PLACEHOLDER.sub("", english))):
        if len(parts := PLACEHOLDER.split(english)) > 1:
            gaps = ["(.+?)" if kept else r"((?:(?![.?] [A-Z0-9]).)+?)" for kept in parts[1::2]]
            pattern = "".join(
                re.escape(fixed) + gap for fixed, gap in zip(parts[::2], [*gaps, ""], strict=True)
            )
            patterns.append((re.compile(pattern, re.S), parts[1::2], entries[english]))
    return {english: text for english, text in entries.items() if english}, patterns


def _whole(text: str, language: str) -> str | None:
    entries, patterns = _catalogue(language)
    if text in entries:
        return entries[text]
    for pattern, kept, translation in patterns:
        if found := pattern.fullmatch(text):
            parts = zip(found.groups(), kept, strict=True)
            return translation.format(*(part if keep else _list(part, language) for part, keep in parts))
    return None


def _list(text: str, language: str) -> str:
    if text in _catalogue(language)[0]:
        return _catalogue(language)[0][text]
    for separator in ("; ", ", "):
        items = [(item, _whole(item, language)) for item in text.split(separator)]
        if len(items) > 1 and all(translated for _, translated in items):
            return "、".join(translated or item for item, translated in items)
    return translate(text, language)


@lru_cache(maxsize=8192)
def translate(text: str, language: str) -> str:
    if language == "en" or len(text) > 2000:
        return text
    sentences = SENTENCE_END.split(text)
    for count in range(len(sentences), 0, -1):
        if (first := _whole(" ".join(sentences[:count]), language)) is not None:
            return first + (translate(" ".join(sentences[count:]), language) if sentences[count:] else "")
    return f"{sentences[0]} {translate(' '.join(sentences[1:]), language)}" if sentences[1:] else text
