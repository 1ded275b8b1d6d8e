"""The words of a step that a result stores by code. A code and the names of its values never change."""

from mechanics.phrase import Phrase

BY_CODE: dict[str, Phrase] = {}
IN_RETROFIT = Phrase("retrofit", "Jacket: {heading}")


def declared(code: str, template: str) -> Phrase:
    if code in BY_CODE:
        raise ValueError(f"the code {code} is declared twice")
    BY_CODE[code] = Phrase(code, template)
    return BY_CODE[code]
