"""All that is declared of a field, beside its range. Its column, form, schema and manual follow from that."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, ClassVar, Self, get_args

from pydantic import BaseModel, ConfigDict
from pydantic.fields import FieldInfo

from mechanics.errors import Problem
from mechanics.members import groups
from mechanics.members.fields import Spec
from mechanics.members.groups import Group
from mechanics.members.pier_traits import has_both_directions
from mechanics.phrase import Phrase

Trait = Callable[[Any], bool]  # of a member

ONE_OF_TWO = "It or another field is required."


@dataclass(frozen=True)
class Default:
    """What is taken where the field is left out. A function sees the defaults of the fields before it."""

    value: Any
    when: Trait | None = None


class UsedIf:
    """Without all of these traits, a value that is given is reported as unused."""

    def __init__(self, *traits: Trait) -> None:
        self.traits = traits


@dataclass(frozen=True)
class NamedBy:
    """Another field may give it by a name, such as D22."""

    field: str
    look_up: Callable[[str], float]


@dataclass(frozen=True)
class TransverseOf:
    """The transverse form of a longitudinal field."""

    field: str
    is_alike: bool = True  # by default


@dataclass(frozen=True)
class Declaration:
    spec: Spec
    types: tuple[Any, ...]  # that its value may have
    is_required: bool
    is_one_of_two: bool
    group: Group
    default: Default | None
    used_if: tuple[Trait, ...]
    named_by: NamedBy | None
    transverse_of: TransverseOf | None


def _declaration(field: FieldInfo) -> Declaration:
    marks: dict[type, Any] = {type(mark): mark for mark in field.metadata}
    spec, default = marks[Spec], marks.get(Default)
    if default and spec.bounds and not spec.hint and isinstance(default.value, int | float):
        spec = replace(spec, hint=Phrase("default", "{value:,g} if left empty.", value=default.value))
    return Declaration(
        spec=spec,
        types=get_args(field.annotation) or (field.annotation,),
        is_required=field.is_required(),
        is_one_of_two=ONE_OF_TWO in field.metadata,
        group=marks[Group],
        default=default,
        used_if=marks[UsedIf].traits if UsedIf in marks else (),
        named_by=marks.get(NamedBy),
        transverse_of=marks.get(TransverseOf),
    )


class _Known(dict[str, Any]):
    """A member's fields so far, read as its attributes are."""

    __getattr__ = dict.get


class Fields(BaseModel):
    """A frozen set of fields, each annotated with its Spec, its Group and any of the marks above."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    links: ClassVar[str]  # the word for its transverse bars, with which their fields begin
    parts_beside: ClassVar[tuple[str, ...]] = ()  # that a structure has with it, and that are not checked

    @classmethod
    @cache
    def declared(cls) -> dict[str, Declaration]:
        return {name: _declaration(field) for name, field in cls.model_fields.items()}

    @classmethod
    def specs(cls) -> dict[str, Spec]:
        return {name: one.spec for name, one in cls.declared().items()}

    @classmethod
    def grouped(cls) -> dict[Group, list[str]]:
        by_group: dict[Group, list[str]] = {group: [] for group in groups.IN_ORDER}
        for name, one in cls.declared().items():
            by_group[one.group].append(name)
        return {group: names for group, names in by_group.items() if names}

    @classmethod
    @cache
    def retrofit_fields(cls) -> tuple[str, ...]:
        return tuple(name for name, one in cls.declared().items() if one.group.is_retrofit)

    @classmethod
    @cache
    def stand_ins(cls) -> dict[str, NamedBy]:
        return {name: one.named_by for name, one in cls.declared().items() if one.named_by}

    @classmethod
    @cache
    def transverse_forms(cls) -> dict[str, str]:
        """By the longitudinal field."""
        return {one.transverse_of.field: name for name, one in cls.declared().items() if one.transverse_of}

    @classmethod
    @cache
    def _with_defaults(cls) -> dict[str, Declaration]:
        return {name: one for name, one in cls.declared().items() if one.default or one.transverse_of}

    def given(self) -> dict[str, Any]:
        return self.model_dump(exclude_none=True)

    def declared_defaults(self) -> dict[str, Any]:
        """The value that is taken for each field that matters to this member and was left out."""
        given = self.given()
        known = _Known(_looked_up(given, self.stand_ins()) | given)
        for name, one in self._with_defaults().items():
            if name not in known and (value := _default(one, known)) is not None:
                known[name] = value
        return {name: value for name, value in known.items() if name not in given}

    def declared_idle(self) -> list[str]:
        """Of a member with its defaults: the fields that it has no use for, whether they are given or not."""
        idle = []
        for name, one in self.declared().items():
            if (one.transverse_of and not has_both_directions(self)) or not all(
                trait(self) for trait in one.used_if
            ):
                idle.append(name)
        return idle

    def problem(self: Self, field: str, message: Phrase, allowed: str | None = None) -> Problem:
        return Problem(message, field, getattr(self, field), allowed or self.specs()[field].allowed)


def _looked_up(given: Mapping[str, Any], stand_ins: Mapping[str, NamedBy]) -> dict[str, Any]:
    return {name: by.look_up(given[by.field]) for name, by in stand_ins.items() if by.field in given}


def _default(field: Declaration, known: _Known) -> Any:
    if field.transverse_of and field.transverse_of.is_alike:
        return known.get(field.transverse_of.field) if has_both_directions(known) else None
    default = field.default
    if default is None or (default.when and not default.when(known)):
        return None
    return default.value(known) if callable(default.value) else default.value
