"""Puts words in place of the identifiers in Pierwise's own sentences. It is never given a user's text."""

import re
from functools import cache, lru_cache

from mechanics import methods
from mechanics.earthquakes.presets import BOTH_TYPES
from mechanics.members import KINDS
from mechanics.messages.words import WORDS
from projects import language
from projects.wording import current

SHORT = {
    "jsce": "JSCE",
    "jra": "JRA",
    "kowalsky_priestley": "Kowalsky–Priestley",
    "sezen_moehle": "Sezen–Moehle",
    "eurocode_8_3": "Eurocode 8-3",
    "tamura": "Tamura",
    "niwa": "Niwa",
    "hagio": "Hagio",
    "zhao_maruyama": "Zhao–Maruyama",
    "sato_ueda": "Sato–Ueda",
    "kato_sato": "Kato–Sato",
    "jsce_frp": "JSCE for FRP",
    "jsce_frp_kato": "JSCE for FRP with Kato's strain",
    "aci_440_1r": "ACI 440.1R",
    "aci_440_2r": "ACI 440.2R",
    "jsce_deep": "JSCE for deep beams",
    "niwa_deep": "Niwa for deep beams",
}
QUOTES = {"en": "“{}”", "ja": "「{}」"}
WORD = re.compile(r"(?<![A-Za-z0-9_])[a-z][a-z0-9]*(?:_[a-z0-9]+)*(?![A-Za-z0-9_])")


@cache
def _table(code: str, kind: str) -> dict[str, str]:
    """Where piers and beams call a field differently, `kind` decides."""
    found = {}
    for model in (*KINDS.values(), KINDS[kind]):
        for field, spec in model.specs().items():
            found[field] = QUOTES[code].format(language.translate(spec.label, code))
            for choice in spec.choices:
                found[choice] = QUOTES[code].format(language.translate(language.label(choice), code))
    found |= {
        method["name"]: QUOTES[code].format(language.translate(method["title"], code)) for method in methods()
    }
    found["flexure_shear"] = language.translate(language.label("flexure_shear"), code).lower()
    if code == "en":  # there, a name of one word reads as it is
        found = {name: words for name, words in found.items() if "_" in name}
    found |= {
        name: language.spectrum(name, code) for name in (*BOTH_TYPES, *WORDS["spectrum"]) if name != "table"
    }
    return found | {name: language.translate(short, code) for name, short in SHORT.items()}


@lru_cache(4096)
def _in_words(text: str, code: str, kind: str) -> str:
    text = WORD.sub(lambda found: _table(code, kind).get(found[0], found[0]), text)
    return re.sub(" (?=「)|(?<=」) ", "", text)


def in_words(text: str, kind: str = "pier") -> str:
    return _in_words(str(text), current(), kind)
