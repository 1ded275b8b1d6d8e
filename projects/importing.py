"""Brings a file's members into a project: all of them or none. They are matched on building and name."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple
from uuid import UUID

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.utils import timezone

from mechanics import causes
from mechanics.errors import InvalidInput, Problem
from mechanics.phrase import Phrase
from projects import audit, keeping
from projects.files import mapping, member_file
from projects.files.columns import mapped_texts_in, names_in
from projects.files.mapping import ColumnMap
from projects.files.member_file import MemberFile
from projects.files.refusals import Refused
from projects.models import MEMBER_MODELS, Building, Member, Project

LARGEST_UPLOAD = 50 * 2**20
TOO_LARGE = Phrase("too_large", "The file is larger than {megabytes} MB.", megabytes=LARGEST_UPLOAD // 2**20)
UNNAMED = "Unnamed"  # the building of a member that names none
AT_A_TIME = 500  # a row takes several kB as a model


class Change(NamedTuple):
    action: str  # created, updated or unchanged
    kind: str
    building: str
    name: str
    fields: dict[str, tuple[Any, Any]]  # each changed field, before and after
    as_read: dict[str, Any]  # all its fields
    kept: tuple[str, ...] = ()  # those of them that are not from the file

    @property
    def removed(self) -> dict[str, Any]:
        return keeping.removed(self.fields)


@dataclass
class Import:
    file: MemberFile
    changes: list[Change] = field(default_factory=list)
    misfits: list[Problem] = field(default_factory=list)  # of retrofits that are kept

    def counts(self) -> dict[str, int]:
        actions = [change.action for change in self.changes]
        return {action: actions.count(action) for action in ("created", "updated", "unchanged")}


def run(
    project: Project,
    upload: "UploadedFile[Any] | None",
    dry_run: bool,
    rules: Iterable[str] = (),
    value_rules: Iterable[str] = (),
    are_carried: bool = False,
    keep: bool = False,
) -> Import:
    """`rules` are HEADER=FIELD[:UNIT], and `value_rules` FIELD:TEXT=VALUE. The project remembers them for its
    next file. Those that `are_carried` over from another file need not apply.

    With `keep`, saved retrofits and notes stay where the file has no columns for them. Raises InvalidInput.
    """
    if upload is None:
        raise InvalidInput([Problem(causes.MISSING, "file", allowed="a CSV, XLSX, XLS, ODS or JSON file")])
    if (upload.size or 0) > LARGEST_UPLOAD:
        raise InvalidInput([Problem(TOO_LARGE, "file")])
    sites = {building.name: building.site() for building in project.buildings.all()}
    column_map = ColumnMap(
        mapping.parse(rules),
        project.mapping,
        mapping.parse_values(value_rules),
        project.value_mapping,
        are_carried,
    )
    file = member_file.read(upload.read(), upload.name or "upload", sites, UNNAMED, column_map)
    with transaction.atomic(), audit.importing():
        project = project.locked()  # one import at a time
        done = _store(project, file, keep)
        if column_map.asked or column_map.asked_values:
            latest = replace(column_map, remembered=project.mapping, remembered_values=project.value_mapping)
            project.mapping = latest.to_remember(names_in(file.columns))
            project.value_mapping = latest.values_to_remember(mapped_texts_in(file.columns))
            project.save()
        project.check_room(0, "file")
        transaction.set_rollback(dry_run)
    return done


def _store(project: Project, file: MemberFile, keep: bool) -> Import:
    done, buildings = Import(file), {building.name: building for building in project.buildings.all()}
    named = dict.fromkeys([*file.buildings, *(member["building"] for member in file.members)])
    new = [Building(project=project, name=name) for name in named if name not in buildings]
    buildings |= {building.name: building for building in Building.objects.bulk_create(new)}
    audit.note_all(_event("created", building, {"name": (None, building.name)}) for building in new)
    for name, given in file.buildings.items():
        kept = keeping.kept(buildings[name], file.building_fields) if keep else {}
        if changed := _assign(buildings[name], Building.columns(kept | given)):
            buildings[name].save()
            if buildings[name] not in new:
                done.changes.append(
                    Change("updated", "building", name, name, changed, kept | given, tuple(kept))
                )

    for model in MEMBER_MODELS:
        rows = model.objects.filter(building__project=project).values_list("building__name", "name", "pk")
        keys = {(building, name): key for building, name, key in rows}
        places = [place for place, member in enumerate(file.members) if member["kind"] == model.kind]
        for start in range(0, len(places), AT_A_TIME):
            _store_members(done, model, places[start : start + AT_A_TIME], buildings, keys, keep)
    if done.misfits:
        raise Refused(done.misfits, file.columns)
    return done


def _store_members(
    done: Import,
    model: type[Member],
    places: list[int],
    buildings: dict[str, Building],
    keys: dict[tuple[str, str], UUID],
    keep: bool,
) -> None:
    """`places` are in the file. `keys` has the id of each stored member, by its building and name."""
    members = [done.file.members[place] for place in places]
    known = [keys.get((member["building"], member["name"])) for member in members]
    stored, created, events = model.objects.in_bulk([*filter(None, known)]), [], []
    for place, given, key in zip(places, members, known, strict=True):
        row, building, entry = stored.get(key), buildings[given["building"]], done.file.entries[place]
        kept = keeping.kept(row, done.file.fields_beside(entry)) if row and keep else {}
        member = kept | given
        if kept.keys() - {"notes"}:
            done.misfits += map(entry.placed, keeping.misfits(model, member, building))
        columns = model.columns(member)
        if row is None:
            created.append(row := model(building=building, **columns))
            events.append(_event("created", row, audit.between({}, row.audited())))
            action, changed = "created", {}
        elif changed := _assign(row, columns):
            model.objects.filter(pk=row.pk).update(
                updated_at=timezone.now(), **{name: columns[name] for name in changed}
            )
            row.building = building
            events.append(_event("updated", row, {name: _nulled(pair) for name, pair in changed.items()}))
            action = "updated"
        else:
            action = "unchanged"
        change = Change(action, model.kind, building.name, member["name"], changed, member, tuple(kept))
        done.changes.append(change)
    model.objects.bulk_create(created)
    audit.note_all(events)


def _event(action: str, row: Building | Member, changes: audit.Changes) -> audit.Event:
    return audit.event(row.project_key(), action, row, row.name, changes)


def _nulled(pair: tuple[Any, Any]) -> tuple[Any, Any]:
    old, new = (None if value == "" else value for value in pair)
    return old, new


def _assign(row: Building | Member, columns: dict[str, Any]) -> dict[str, tuple[Any, Any]]:
    changed = {
        name: (getattr(row, name), value) for name, value in columns.items() if getattr(row, name) != value
    }
    for name in changed:
        setattr(row, name, columns[name])
    return changed
