from collections.abc import Mapping
from typing import Any

from pydantic_core import to_json
from rest_framework.renderers import JSONRenderer


class QuickJSON(JSONRenderer):
    """A page of results is 2 MB of numbers, which the standard library writes four times as slowly."""

    def render(
        self,
        data: Any,
        accepted_media_type: str | None = None,
        renderer_context: Mapping[str, Any] | None = None,
    ) -> bytes:
        if renderer_context and renderer_context["response"].exception:
            return super().render(data, accepted_media_type, renderer_context)
        return to_json(data)
