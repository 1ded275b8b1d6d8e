"""What `assess` asks of a kind of member."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from mechanics.equations import Record
from mechanics.members.declaration import Fields
from mechanics.messages import Message
from mechanics.options import RunOptions
from mechanics.results.common import without_findings
from mechanics.results.layout import Result

M = TypeVar("M", bound=Fields)


@dataclass(frozen=True)
class MemberKind(Generic[M]):
    name: str
    assess: Callable[[M, RunOptions, Record], Result]  # raises CannotAnalyse
    defaults: Callable[[M], dict[str, Any]]
    own_keys: Callable[[Mapping[str, Any]], dict[str, Any]]  # of a result with no findings, from its inputs

    def begun(self, member: M, record: Record, reasons: list[Message]) -> Result:
        inputs = member.given()
        return without_findings(inputs, self.defaults(member), self.own_keys(inputs), record, reasons)
