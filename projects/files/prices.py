"""A file of unit prices, as a JSON object."""

from typing import Any

from mechanics.errors import InvalidInput, Problem
from mechanics.phrase import Phrase
from mechanics.retrofit.quantities import PRICES, parse_prices
from projects.files import strict_json


def read(content: bytes) -> dict[str, Any]:
    """Raises InvalidInput."""
    prices = parse_prices(strict_json.parse(content))
    if prices is None:
        raise InvalidInput(
            [Problem(Phrase("not_prices", "The file has no prices."), allowed=", ".join(PRICES))]
        )
    return prices.given()
