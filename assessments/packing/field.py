from typing import Any

from django.db import models

from assessments.packing import pack, unpack


class PackedJSON(models.Field[dict[str, Any], dict[str, Any]]):
    """A JSON object that takes a fifth of the room, and cannot be searched."""

    def get_internal_type(self) -> str:
        return "BinaryField"

    def from_db_value(self, value: bytes | memoryview, *_: object) -> dict[str, Any]:
        return unpack(value)

    def get_prep_value(self, value: dict[str, Any]) -> bytes:
        return pack(value)
