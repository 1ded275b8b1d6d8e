"""Reads the declarations, for whatever describes them."""

from collections.abc import Iterator
from types import NoneType, UnionType
from typing import Annotated, Any, NamedTuple, NotRequired, Required, Union, get_args, get_origin


class Key(NamedTuple):
    name: str
    type: Any
    nullable: bool
    required: bool
    meaning: str


def keys_of(part: Any) -> Iterator[Key]:
    for name, declared in part.__annotations__.items():
        meaning, nullable = "", False
        if get_origin(declared) in (Required, NotRequired):
            [declared] = get_args(declared)
        if get_origin(declared) is Annotated:
            declared, meaning = get_args(declared)
        if get_origin(declared) in (Union, UnionType):
            [declared] = [option for option in get_args(declared) if option is not NoneType]
            nullable = True
        yield Key(name, declared, nullable, name in part.__required_keys__, meaning)
