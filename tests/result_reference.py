"""Writes the tables of the manual: python -m tests.result_reference"""

import re
from typing import Literal, get_args, get_origin

from typing_extensions import is_typeddict

from mechanics.members import KINDS, bars
from mechanics.messages import LEVELS, TEMPLATES
from mechanics.results.layout import Result
from mechanics.results.layout.keys import keys_of
from mechanics.results.layout.structure import StructureResult
from projects.files import vocabulary
from tests.installation import ROOT

MARK = "<!-- generated -->\n"
BY_NAME = {bars.SIZES: "a [size](#sizes-and-grades)", bars.GRADES: "a [grade](#sizes-and-grades)"}
SIMPLE = {str: "text", float: "number", int: "whole number", bool: "true or false"}


def type_in_words(declared, parts):
    origin, arguments = get_origin(declared), get_args(declared)
    if is_typeddict(declared):
        parts += [] if declared in parts else [declared]
        return f"[{declared.__name__}](#{declared.__name__.lower()})"
    if origin is Literal:
        return ", ".join(f"`{choice}`" for choice in arguments)
    if origin in (list, dict):
        return f"{'list' if origin is list else 'object'} of {type_in_words(arguments[-1], parts)}"
    return SIMPLE.get(declared, "any value")


def keys():
    parts, lines = [Result, StructureResult], []
    for part in parts:  # it grows as parts are met
        lines += [
            "",
            f"### {part.__name__}",
            "",
            part.__doc__,
            "",
            "| Key | Type | Meaning |",
            "| --- | --- | --- |",
        ]
        for key in sorted(keys_of(part), key=lambda key: not key.required):
            kind = type_in_words(key.type, parts) + (", or null" if key.nullable else "")
            lines.append(f"| `{key.name}`{'' if key.required else ' †'} | {kind} | {key.meaning} |")
    return "\n".join(lines) + "\n"


def codes():
    lines = []
    for level in LEVELS:
        lines += ["", f"## {level.title()}", "", "| Code | Text, with its values |", "| --- | --- |"]
        for template in TEMPLATES.values():
            if template.level == level:
                text = re.sub(r"\{(\w+)[^}]*\}", r"`\1`", template.sentences["en"]).replace("``", "` `")
                lines.append(f"| `{template.code}` | {text} |")
    return "\n".join(lines) + "\n"


def headers():
    def cell(entry):
        return ", ".join(vocabulary.listed(entry))

    data = vocabulary.DATA
    lines = ["", "| Field | Also headed |", "| --- | --- |"]
    for field, entry in data["fields"].items():
        loose = f"; loosely {cell(data['loose'][field])}" if field in data["loose"] else ""
        lines.append(f"| `{field}` | {cell(entry)}{loose} |")
    lines += [f"| `{bars['size']}` | {cell(bars['words'])} |" for bars in data["bars"]]
    lines.append(f"| `kind` or `shape`, if its cells say so | {cell(data['by_values']['words'])} |")
    lines += ["", "| Before or after the words for bars | Gives their |", "| --- | --- |"]
    lines += [f"| {cell(entry)} | {aspect} |" for aspect, entry in data["of_bars"].items()]
    return "\n".join(lines) + "\n"


def fields():
    lines = []
    for kind, member in KINDS.items():
        lines += [
            "",
            f"### {kind.title()}s",
            "",
            "| Field | Label | Allowed | Note |",
            "| --- | --- | --- | --- |",
        ]
        for group, names in member.grouped().items():
            lines.append(f"| **{group.title}** | | | |")
            for name in names:
                declared = member.declared()[name]
                spec, shown = declared.spec, f"**`{name}`**" if declared.is_required else f"`{name}`"
                allowed = BY_NAME.get(spec.allowed, spec.allowed.removeprefix("a number from "))
                lines.append(f"| {shown} | {spec.label} | {allowed} | {spec.hint} |")
    return "\n".join(lines) + "\n"


def reference():
    return {
        "members.md": fields(),
        "results.md": keys(),
        "messages.md": codes(),
        "spreadsheets.md": headers(),
    }


if __name__ == "__main__":
    for name, text in reference().items():
        page = ROOT / "docs" / name
        page.write_text(page.read_text("utf-8").split(MARK)[0] + MARK + text, "utf-8")
