from collections.abc import Iterator
from functools import cache
from typing import Any, ClassVar, cast
from uuid import UUID

import numpy as np
from django.conf import settings
from django.contrib.auth.models import User
from django.db import IntegrityError, models, transaction
from django.utils.translation import gettext_lazy as _

from mechanics.earthquakes.ground import GroundMotion
from mechanics.errors import InvalidInput, Problem
from mechanics.members import KINDS, parse_member
from mechanics.members.fields import LONGEST_NAME, LONGEST_NOTE
from mechanics.members.spectra import SITE, inherit
from projects import audit
from projects.access import CHANGED_FIRST, InProject, Role, Visitor, lock_projects
from projects.columns import add_columns
from projects.files.table import MOST_MEMBERS, TOO_MANY
from projects.tags import TagsField

NOTHING_DELETED: tuple[int, dict[str, int]] = (0, {})


class Named(InProject):
    name = models.CharField(_("Name"), max_length=LONGEST_NAME)
    notes = models.TextField(_("Notes"), max_length=LONGEST_NOTE, blank=True)
    created_at = models.DateTimeField(_("Created at"), auto_now_add=True)
    updated_at = models.DateTimeField(auto_now=True)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.name

    @transaction.atomic
    def save(self, *options: Any, **named: Any) -> None:
        """Every column is written, so a row that was changed or deleted since it was read is refused."""
        old = None
        if self._state.adding:
            lock_projects(self.project_key())
        else:
            old = self.locked_if_there(destination=self.project_key())
            if old is None or old.updated_at != self.updated_at:
                raise IntegrityError(CHANGED_FIRST)
        self.read_parent_again()
        super().save(*options, **named)
        if old and old.project_key() != self.project_key():  # neither project may learn of the other
            audit.note(old.project_key(), "deleted", old, old.name, audit.between(old.audited(), {}))
            old = None
        if changes := audit.between(old.audited() if old else {}, self.audited()):
            audit.note(self.project_key(), "updated" if old else "created", self, self.name, changes)

    @transaction.atomic
    def delete(self, *options: Any, **named: Any) -> tuple[int, dict[str, int]]:
        stored = self.locked_if_there()
        if stored is None:
            return NOTHING_DELETED
        audit.note_all(
            audit.event(stored.project_key(), "deleted", row, row.name, audit.between(row.audited(), {}))
            for row in stored.with_its_parts()
        )
        return super().delete(*options, **named)

    def read_parent_again(self) -> None:
        """For a row whose trail names its parent, which may have changed before the project was locked."""

    def project_key(self) -> UUID:
        raise NotImplementedError

    def audited(self) -> dict[str, Any]:
        """The fields that have a value, for the audit trail."""
        raise NotImplementedError

    def with_its_parts(self) -> Iterator["Named"]:
        yield self

    def _filled(self, *names: str) -> dict[str, Any]:
        return {name: value for name in names if (value := getattr(self, name)) not in (None, "", {})}


class Project(Named):
    project_path = "pk"
    role_to_change = Role.OWNER

    mapping = models.JSONField(default=dict, blank=True, help_text="How to read a column, by its header.")
    value_mapping = models.JSONField(default=dict, blank=True, help_text="What a cell means, by FIELD:TEXT.")

    class Meta:
        ordering = ("-created_at", "id")
        verbose_name = _("project")
        verbose_name_plural = _("projects")

    @transaction.atomic
    def delete(self, *options: Any, **named: Any) -> tuple[int, dict[str, int]]:
        lock_projects(self.pk)
        for job in self.assessments.all():
            job.delete()  # one by one, as each first locks out its workers
        return super().delete(*options, **named)

    def project_key(self) -> UUID:
        return self.pk

    def audited(self) -> dict[str, Any]:
        return self._filled("name", "notes", "mapping", "value_mapping")

    def member_count(self) -> int:
        return sum(model.objects.filter(building__project=self).count() for model in MEMBER_MODELS)

    def check_room(self, more: int, field: str) -> None:
        """Raises InvalidInput if the project cannot hold so many more members."""
        if self.member_count() + more > MOST_MEMBERS:
            raise InvalidInput([Problem(TOO_MANY, field)])

    def give_to(self, user: Visitor) -> None:
        self.memberships.create(user=cast(User, user), role=Role.OWNER)


class Membership(models.Model):
    project = models.ForeignKey(Project, models.CASCADE, related_name="memberships")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="memberships")
    role = models.CharField(_("Role"), max_length=10, choices=Role)

    class Meta:
        constraints = [models.UniqueConstraint(fields=("project", "user"), name="one_role_in_a_project")]

    def __str__(self) -> str:
        return f"{self.user}: {self.role}"

    @transaction.atomic
    def save(self, *options: Any, **named: Any) -> None:
        lock_projects(self.project_id)
        old = Membership.objects.filter(pk=self.pk).first()
        super().save(*options, **named)
        self._note(audit.between(old._audited() if old else {}, self._audited()))

    @transaction.atomic
    def delete(self, *options: Any, **named: Any) -> tuple[int, dict[str, int]]:
        lock_projects(self.project_id)
        stored = Membership.objects.filter(pk=self.pk).first()
        if stored is None:
            return NOTHING_DELETED
        self._note(audit.between(stored._audited(), {}))
        return super().delete(*options, **named)

    def _audited(self) -> dict[str, str]:
        return {f"access:{self.user.get_username()}": str(self.role)}

    def _note(self, changes: audit.Changes) -> None:
        if changes:
            audit.note(self.project_id, "shared", self.project, self.project.name, changes)


class Building(Named):
    """Any structure, a viaduct too."""

    project_path = "project"

    project = models.ForeignKey(Project, models.CASCADE, related_name="buildings", verbose_name=_("project"))

    class Meta:
        ordering = ("created_at", "id")
        verbose_name = _("structure")
        verbose_name_plural = _("structures")
        constraints = [models.UniqueConstraint(fields=("project", "name"), name="building_name_in_project")]

    def project_key(self) -> UUID:
        return self.project_id

    def audited(self) -> dict[str, Any]:
        return self._filled("name", "notes", *SITE)

    def with_its_parts(self) -> Iterator[Named]:
        yield from self.piers.iterator(500)
        yield from self.beams.iterator(500)
        yield self

    def site(self) -> dict[str, Any]:
        return {field: getattr(self, field) for field in SITE}

    @classmethod
    def columns(cls, given: dict[str, Any]) -> dict[str, Any]:
        """The value of the notes and of every column of the site, for these fields."""
        blank = cls()
        return {name: given.get(name) or getattr(blank, name) for name in ("notes", *SITE)}


class Member(Named):
    """The columns only store. What may go into them is decided in `mechanics.members`."""

    project_path = "building__project"
    kind: ClassVar[str]

    building = models.ForeignKey(
        Building, models.CASCADE, related_name="%(class)ss", verbose_name=_("structure")
    )
    tags = TagsField(null=True, blank=True)
    import_warnings = models.JSONField(null=True, blank=True)

    class Meta:
        abstract = True
        ordering = ("created_at", "id")
        constraints = [
            models.UniqueConstraint(fields=("building", "name"), name="%(class)s_name_in_building")
        ]

    @classmethod
    @cache
    def own_fields(cls) -> tuple[str, ...]:
        return tuple(field for field in KINDS[cls.kind].model_fields if field not in ("kind", "building"))

    @classmethod
    @cache
    def _blanks(cls) -> dict[str, Any]:
        texts = [field.name for field in cls._meta.fields if field.get_default() == ""]
        return {name: "" if name in texts else None for name in cls.own_fields()}

    @classmethod
    def checked(cls, fields: dict[str, Any], building: Building | None) -> dict[str, Any]:
        """The value of every column for these fields. Raises InvalidInput."""
        given = parse_member(
            inherit(fields, building.site() if building else {}) | {"kind": cls.kind}
        ).given()
        return cls.columns(
            {name: value for name, value in given.items() if fields.get(name) not in (None, "")}
        )

    @classmethod
    def columns(cls, given: dict[str, Any]) -> dict[str, Any]:
        return {name: given.get(name, blank) for name, blank in cls._blanks().items()}

    def check_room_in(self, building: Building) -> None:
        """Raises InvalidInput if the member is new to the building's project, and that is full."""
        if self._state.adding or self.building.project_id != building.project_id:
            building.project.check_room(1, "building")

    def read_parent_again(self) -> None:
        building = Building.objects.filter(pk=self.building_id).first()
        if building is None:
            raise IntegrityError(CHANGED_FIRST)
        self.building = building

    def project_key(self) -> UUID:
        return self.building.project_id

    def audited(self) -> dict[str, Any]:
        return self._filled(*self.own_fields()) | {"building": self.building.name}

    def given(self) -> dict[str, Any]:
        return self.audited() | {"kind": self.kind}

    def complete(self) -> dict[str, Any]:
        """The member as `mechanics.assess` takes it, with what it inherits from its building."""
        return inherit(self.given(), self.building.site())


class Pier(Member):
    kind = "pier"

    class Meta(Member.Meta):
        verbose_name = _("pier")
        verbose_name_plural = _("piers")


class Beam(Member):
    kind = "beam"

    class Meta(Member.Meta):
        verbose_name = _("beam")
        verbose_name_plural = _("beams")


MEMBER_MODELS: tuple[type[Member], ...] = (Pier, Beam)

add_columns(Building, {name: KINDS["pier"].declared()[name] for name in SITE})
for _model in MEMBER_MODELS:
    add_columns(_model, {name: KINDS[_model.kind].declared()[name] for name in _model.own_fields()})


class StoredMotion(models.Model):
    """A ground motion's samples, in cm/s² as little-endian floats of 4 bytes."""

    name = models.CharField(_("Name"), max_length=LONGEST_NAME)
    step_s = models.FloatField(_("Time step (s)"))
    sample_count = models.PositiveIntegerField(_("Samples"))
    pga_cm_s2 = models.FloatField(_("Peak acceleration (cm/s²)"))
    scale = models.FloatField(null=True, help_text="As it was uploaded with. Null where that is not known.")
    samples = models.BinaryField()

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.name

    @staticmethod
    def columns(motion: GroundMotion) -> dict[str, Any]:
        return {
            "name": motion.name,
            "step_s": motion.step,
            "sample_count": len(motion.samples),
            "pga_cm_s2": float(f"{motion.pga:.6g}"),
            "samples": motion.samples.astype("<f4").tobytes(),
        }

    def motion(self) -> GroundMotion:
        return GroundMotion(self.name, self.step_s, np.frombuffer(self.samples, "<f4").astype(np.float32))


class Motion(StoredMotion, InProject):
    """A record that was uploaded to a project."""

    project_path = "project"

    project = models.ForeignKey(Project, models.CASCADE, related_name="motions", verbose_name=_("project"))
    created_at = models.DateTimeField(_("Created at"), auto_now_add=True)

    class Meta:
        ordering = ("name", "id")
        verbose_name = _("ground motion")
        verbose_name_plural = _("ground motions")
        constraints = [models.UniqueConstraint(fields=("project", "name"), name="motion_name_in_project")]

    @transaction.atomic
    def save(self, *options: Any, **named: Any) -> None:
        lock_projects(self.project_id)
        figures = Motion.objects.filter(pk=self.pk).values("step_s", "sample_count", "pga_cm_s2")
        old = figures.first()
        super().save(*options, **named)
        changes = audit.between(old or {}, figures.get())
        audit.note(self.project_id, "updated" if old else "created", self, self.name, changes)

    @transaction.atomic
    def delete(self, *options: Any, **named: Any) -> tuple[int, dict[str, int]]:
        if self.locked_if_there() is None:
            return NOTHING_DELETED
        audit.note(self.project_id, "deleted", self, self.name)
        return super().delete(*options, **named)
