"""The one reader of JSON, CSV and workbooks: all of a file's members, or every fault in it."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from itertools import islice
from pathlib import PurePath
from typing import Any

from mechanics import causes
from mechanics.errors import InvalidInput, Problem, first_few
from mechanics.members import parse_member, structure
from mechanics.members.labels import MOST_WARNINGS
from mechanics.members.parsing import unknown_field
from mechanics.members.spectra import inherit, site_warnings
from mechanics.phrase import Phrase, phrase_of
from mechanics.piers.capacity.best_estimate import MODES
from projects.files import cells, questions, refusals, sheets, strict_json
from projects.files.columns import Reading
from projects.files.entry import Entry
from projects.files.headers import SPECS
from projects.files.mapping import ColumnMap
from projects.files.notices import Notice
from projects.files.table import MOST_MEMBERS, TOO_MANY, refusal

FORM = '{"name": "...", "members": [{...}]}, with at least one member'
FURTHER_WARNINGS = "There were further warnings, which are left out."
MEASURED = ("test_peak_kn", "test_yield_displacement_mm", "test_ultimate_displacement_mm")

Fields = dict[str, Any]


@dataclass
class MemberFile:
    name: str
    entries: list[Entry] = field(default_factory=list)
    members: list[Fields] = field(default_factory=list)  # as given, one for each entry
    buildings: dict[str, Fields] = field(default_factory=dict)
    notices: list[Notice] = field(default_factory=list)
    columns: list[Reading] = field(default_factory=list)
    building_fields: set[str] = field(default_factory=set)  # those that the file gives of any structure

    def fields_beside(self, entry: Entry) -> Collection[str]:
        """Those that have a column in its table, or in JSON that any member of its kind names."""
        return entry.columns if entry.table else self._named[entry.fields["kind"]]

    @cached_property
    def _named(self) -> dict[str, set[str]]:
        named: dict[str, set[str]] = defaultdict(set)
        for entry in self.entries:
            named[entry.fields["kind"]].update(entry.fields)
        return named

    @property
    def warnings(self) -> list[str]:
        return [str(notice) for notice in self.notices]

    def complete(self) -> list[Fields]:
        """The members as `mechanics.assess` takes them, with what they inherit from their buildings."""
        return [
            inherit(member, self.buildings.get(member.get("building", ""), {})) for member in self.members
        ]

    def tests(self) -> list[Fields]:
        """Each member's `test_*` fields. Raises InvalidInput."""
        tests, problems = [], []
        for entry in self.entries:
            test = {
                key: value
                for key, value in entry.fields.items()
                if key.startswith("test_") and value not in (None, "")
            }
            if "test_failure_mode" in test:
                test["test_failure_mode"] = mode = cells.choice(str(test["test_failure_mode"]), MODES)
                if mode not in MODES:
                    problems.append(
                        entry.placed(
                            Problem(
                                Phrase("not_a_choice", "Not a failure mode."),
                                "test_failure_mode",
                                mode,
                                " or ".join(MODES),
                            )
                        )
                    )
            for key in MEASURED:
                if key in test and not (isinstance(test[key], int | float) and 0 < test[key] < 1e9):
                    problems.append(
                        entry.placed(
                            Problem(
                                Phrase("not_a_number", "Not a measurement."),
                                key,
                                test[key],
                                "a number above 0",
                            )
                        )
                    )
            tests.append(test)
        if not any(key in test for test in tests for key in ("test_failure_mode", *MEASURED)):
            problems.append(
                Problem(
                    Phrase("no_tests", "No member has a test result."),
                    allowed=", ".join(("test_failure_mode", *MEASURED)),
                )
            )
        if problems:
            raise InvalidInput(problems)
        return tests


def read(
    content: bytes,
    filename: str,
    sites: Mapping[str, Fields] | None = None,
    unnamed: str = "",
    column_map: ColumnMap | None = None,
) -> MemberFile:
    """`sites` has the site fields of buildings that exist already, and `unnamed` is the
    building of a member that names none. Raises InvalidInput.
    """
    path = PurePath(filename)
    file = MemberFile(path.stem)
    findings = sheets.Findings()
    problems = findings.problems
    is_json = path.suffix.lower() == ".json" or content.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{")
    found = (
        _json_entries(content, file, problems)
        if is_json
        else sheets.entries(content, path.name, column_map or ColumnMap(), findings)
    )
    entries = list(islice(found, 2 * MOST_MEMBERS + 1))  # each member may have a building of its own
    file.entries = [entry for entry in entries if not entry.is_building]
    if max(len(file.entries), len(entries) - len(file.entries)) > MOST_MEMBERS:
        raise refusal(TOO_MANY)
    if not (file.entries or problems):
        raise refusal(Phrase("no_members", "The file has no members under its header."))

    for entry in entries:
        if entry.is_building and len(problems) >= refusals.MOST_PROBLEMS:
            continue
        if entry.is_building:
            file.building_fields.update(entry.columns, entry.fields)
            problems += entry.problems or map(
                entry.placed, first_few(_add_building(entry.fields, file.buildings))
            )
        elif (
            unnamed and isinstance(entry.fields, dict) and not str(entry.fields.get("building") or "").strip()
        ):
            entry.fields["building"] = unnamed
    for name, site in file.buildings.items():
        for text in site_warnings(site):
            findings.notices.add(name, text)
    file.notices, file.columns = list(findings.notices), findings.columns
    of_buildings = {one.fields.get("name"): one.warnings for one in entries if one.is_building and one.table}
    faults = _add_members(file, {**(sites or {}), **file.buildings}, of_buildings)
    if problems := refusals.in_order(problems, faults, file.columns):
        raise refusals.Refused(problems, file.columns)
    return file


def _json_entries(content: bytes, file: MemberFile, problems: list[Problem]) -> Iterator[Entry]:
    document = strict_json.parse(content)
    if not (isinstance(document, dict) and isinstance(document.get("members"), list) and document["members"]):
        raise InvalidInput([Problem(causes.NO_LIST_OF_MEMBERS, "members", allowed=FORM)])
    keys, name = ("name", "buildings", "members"), SPECS["building"]["name"]
    problems += first_few(
        unknown_field(key, value, keys) for key, value in document.items() if key not in keys
    )
    try:
        file.name = name.check(document.get("name") or file.name)
    except ValueError as error:
        problems.append(Problem(phrase_of(error), "name", document.get("name"), name.allowed))
    buildings = document.get("buildings") or []
    if isinstance(buildings, list) and all(isinstance(building, dict) for building in buildings):
        yield from (Entry(building, 0, is_building=True) for building in buildings)
    else:
        problems.append(
            Problem(
                Phrase("not_a_list", "Not a list of buildings."),
                "buildings",
                buildings,
                "a list of objects with a name",
            )
        )
    yield from (Entry(member, row) for row, member in enumerate(document["members"], start=1))


def _add_building(given: Fields, buildings: dict[str, Fields]) -> Iterator[Problem]:
    checked, problems = structure.checked_fields(given)
    yield from problems
    if not checked.get("name") or checked["name"] in buildings:
        yield Problem(structure.NEEDS_A_NAME, "name", given.get("name"))
    buildings[checked.get("name", "")] = checked


def _with_earlier(earlier: str, warnings: list[str]) -> list[str]:
    lines = list(dict.fromkeys(filter(None, [*earlier.split("\n"), *warnings])))
    return lines if len(lines) <= MOST_WARNINGS else [*lines[: MOST_WARNINGS - 1], FURTHER_WARNINGS]


def _telling_apart(entries: list[Entry]) -> str | None:
    """The tag, such as a floor, that could stand for the structure so that no name is in one twice."""
    if any(entry.table is None or "building" in entry.columns for entry in entries):
        return None
    rows = [entry.fields for entry in entries]
    found = {}
    for tag in rows[0].get("tags", ()):
        places, place = set(), ""
        for row in rows:
            place = row.get("tags", {}).get(tag, place).strip()  # an empty cell repeats the one above
            places.add((row.get("kind"), place, str(row.get("name")).strip()))
        if len(places) == len(rows):
            found[tag] = len({place for _, place, _ in places})
    return min(found, key=found.__getitem__, default=None)  # not the running number, if another will do


def _add_members(
    file: MemberFile, sites: Mapping[str, Fields], of_buildings: Mapping[Any, list[str]]
) -> Iterator[Problem]:
    """`of_buildings` has the warnings of each structure's own row."""
    telling_apart = cache(lambda: _telling_apart(file.entries))
    seen: dict[tuple[str, str | None, str], Entry] = {}
    for entry in file.entries:
        yield from entry.problems
        fields, unread = entry.fields, entry.unread
        if None in unread:
            continue
        if isinstance(fields, dict) and entry.table:
            entry.warnings += of_buildings.get(fields.get("building"), [])
        if entry.warnings:
            fields["import_warnings"] = _with_earlier(fields.get("import_warnings", ""), entry.warnings)
        whole = (
            inherit(fields, sites.get(str(fields.get("building")).strip(), {}))
            if isinstance(fields, dict)
            else fields
        )
        try:
            member = parse_member(whole)
        except InvalidInput as error:
            yield from (entry.placed(problem) for problem in error.problems if problem.field not in unread)
            continue
        file.members.append(
            {key: value for key, value in member.given().items() if fields.get(key) not in (None, "")}
        )
        if (first := seen.setdefault((member.kind, member.building, member.name), entry)) is not entry:
            cause, tag = (
                Phrase("name_taken", "{first} has the same name and structure.", first=first.where()),
                telling_apart(),
            )
            problem = questions.which_structure(cause, tag) if tag else Problem(cause)
            allowed = "each name once in a structure"
            yield entry.placed(replace(problem, field="name", given=member.name, allowed=allowed))
