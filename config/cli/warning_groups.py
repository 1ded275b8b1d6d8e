"""The warnings of many members, gathered under their codes. Only what will be printed is kept."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from assessments.report import sentences, words
from mechanics.messages import LEVELS, Level
from mechanics.results.layout import CodedMessage, Result

PREFIXES = {"critical": "critical warning", "caution": "warning"}  # notes are left to the report
FEW_MEMBERS = 20  # up to this many, a code keeps every name and every sentence
FEW_SENTENCES = 5  # that a code with more members may still list
NAMES_IN_A_SHORT_LIST = 8
WHERE_ALL_ARE = "`pierwise assess FILE --json` gives every warning of every member."


@dataclass
class Members:
    """Those that have a warning. A critical one names them all."""

    level: Level
    count: int = 0
    names: list[str] = field(default_factory=list)

    @property
    def are_few(self) -> bool:
        return self.count <= FEW_MEMBERS

    @property
    def are_all_named(self) -> bool:
        return self.are_few or self.level == "critical"

    def add(self, name: str) -> None:
        self.count += 1
        if self.are_all_named:
            self.names.append(name)

    def listed(self) -> str:
        if self.are_all_named:
            return "; ".join(self.names)  # a name may hold a comma
        return (
            f"{'; '.join(self.names[:NAMES_IN_A_SHORT_LIST])} and {self.count - NAMES_IN_A_SHORT_LIST:,} more"
        )


@dataclass
class Group:
    code: str
    members: Members
    example: str
    by_sentence: dict[str, Members] | None = field(default_factory=dict)  # None once they are too many

    def add(self, name: str, texts: list[str]) -> None:
        self.members.add(name)
        if self.by_sentence is None:
            return
        for text in dict.fromkeys(texts):  # a reason may be given in two places of a result
            self.by_sentence.setdefault(text, Members(self.members.level)).add(name)
        if not self.members.are_few and len(self.by_sentence) > FEW_SENTENCES:
            self.by_sentence = None

    def lines(self) -> Iterator[str]:
        count = self.members.count
        noun = "member" if count == 1 else "members"
        yield f"{PREFIXES[self.members.level]}: {self.code} ({count:,} {noun})"
        if self.by_sentence is None:
            yield f"  For example, {self.example}"
            yield f"    Members: {self.members.listed()}"
            return
        for text, members in self.by_sentence.items():
            if members.are_few:
                yield f"  {members.listed()}: {text}"
            else:
                yield f"  {text}"
                yield f"    Members: {members.listed()}"


class WarningGroups:
    """Add the worst member first: it gives the example, and heads each list of names."""

    def __init__(self) -> None:
        self._groups: dict[str, Group] = {}

    def add(self, result: Result) -> None:
        name = words.full_name(result)
        for (level, code), texts in _alerts(result).items():
            if code not in self._groups:
                self._groups[code] = Group(code, Members(level), example=f"{name}: {texts[0]}")
            self._groups[code].add(name, texts)

    def lines(self) -> Iterator[str]:
        for group in sorted(self._groups.values(), key=_gravest_then_commonest):
            yield from group.lines()
        if self._groups:
            yield WHERE_ALL_ARE


def _gravest_then_commonest(group: Group) -> tuple[int, int]:
    return LEVELS.index(group.members.level), -group.members.count


def _alerts(result: Result) -> dict[tuple[Level, str], list[str]]:
    """A member may have several sentences under one code."""
    alerts: dict[tuple[Level, str], list[str]] = {}
    for message in result["messages"]:
        if _asks_for_attention(message, result):
            texts = alerts.setdefault((message["level"], message["code"]), [])
            texts.append(sentences.sentence(message, result["kind"]))
    return alerts


def _asks_for_attention(message: CodedMessage, result: Result) -> bool:
    """A reason, as built or of a retrofit, can be critical too. That of an error has a line of its own."""
    if message["about"] == "warnings":
        return message["level"] in PREFIXES
    is_printed = result["verdict"] == "error" and message["text"] in result["reason"]
    is_critical: bool = message["level"] == "critical"
    return is_critical and not is_printed
