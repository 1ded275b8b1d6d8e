"""`dataclasses.replace` for plain frozen classes, without their slow `__init__`. A search makes thousands."""

from dataclasses import fields
from functools import cache
from typing import TYPE_CHECKING, Any

__all__ = ["replace"]


@cache
def _names(kind: type) -> tuple[str, ...]:
    return tuple(field.name for field in fields(kind))


if TYPE_CHECKING:  # mypy checks the fields' names and types for this one alone
    from dataclasses import replace
else:

    def replace(original: Any, /, **changes: Any) -> Any:
        kind, values = type(original), original.__dict__
        names = _names(kind)
        if len(values) > len(names):  # what a cached property has found may not hold for the copy
            values = {name: values[name] for name in names}
        copy = object.__new__(kind)
        object.__setattr__(copy, "__dict__", values | changes)
        if len(copy.__dict__) > len(names):
            raise TypeError(f"{kind.__name__} has no field {sorted(changes.keys() - names)}")
        return copy
