import uuid
from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import cached_property
from typing import Any, Self, TypeVar

from django.conf import settings
from django.db import models, transaction
from django.db.models.signals import post_delete
from django.dispatch import receiver
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from assessments.old_results.upgrade import upgraded
from assessments.packing import BULKY, pack, unpack
from assessments.packing.field import PackedJSON
from assessments.ranking import DISPLAYED_VERDICTS, displayed_verdict, probability_of_failure
from assessments.report.volumes import volume_count
from mechanics.earthquakes.dynamics import USUAL_DAMPING
from mechanics.members.fields import LONGEST_NAME
from mechanics.results import layout
from mechanics.results.reading import rank
from projects import audit
from projects.access import InProject
from projects.models import NOTHING_DELETED, Project, StoredMotion
from projects.tags import TagsField

MOST_ATTEMPTS = 3
VERDICTS = ("pass", "fail", "no_demand", "error")
LIKELIEST_FIRST = models.F("probability_of_failure").desc(nulls_last=True)
BY_RATIO = ("tier", "margin", "position")
ORDERINGS = {  # as `ranking.RANKINGS` has them
    "verdict": BY_RATIO,
    "probability": (LIKELIEST_FIRST, *BY_RATIO),
    "spectrum_factor": ("tier", models.F("spectrum_factor").asc(nulls_last=True), "margin", "position"),
}
AnyWork = TypeVar("AnyWork", bound="Work", covariant=True)


class Status(models.TextChoices):
    QUEUED = "queued", _("Queued")
    RUNNING = "running", _("Running")
    SUCCEEDED = "succeeded", _("Succeeded")
    FAILED = "failed", _("Failed")
    CANCELLED = "cancelled", _("Cancelled")


UNFINISHED = (Status.QUEUED, Status.RUNNING)
COMPLETE = (Status.SUCCEEDED, Status.FAILED)  # a job fails only by its report


def no_verdicts() -> dict[str, int]:
    return dict.fromkeys(VERDICTS, 0)


class Assessment(InProject):
    project_path = "project"

    project = models.ForeignKey(
        Project, models.CASCADE, related_name="assessments", verbose_name=_("project")
    )
    project_name = models.TextField(help_text="As it was at submission.")
    submitted_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    idempotency_key = models.CharField(max_length=200, blank=True)
    request_hash = models.CharField(max_length=64, blank=True)
    deciding_method = models.CharField(max_length=40, default="jsce")
    prices = models.JSONField(null=True, blank=True, help_text="The unit prices that it was given.")
    history = models.BooleanField(default=False)
    fragility = models.BooleanField(default=False)
    damping = models.FloatField(default=USUAL_DAMPING)
    scale = models.FloatField(null=True, help_text="The factor on its records. Null where that is not known.")
    language = models.CharField(max_length=10, default="en")
    detail = models.CharField(max_length=10, default="full")
    name = models.CharField(_("Name"), max_length=LONGEST_NAME, blank=True)
    client = models.CharField(max_length=LONGEST_NAME, blank=True)
    firm = models.CharField(max_length=LONGEST_NAME, blank=True)
    document_number = models.CharField(max_length=LONGEST_NAME, blank=True)
    revision = models.CharField(max_length=LONGEST_NAME, blank=True)

    status = models.CharField(
        _("Status"), max_length=10, choices=Status, default=Status.QUEUED, db_index=True
    )
    error = models.TextField(blank=True)
    total = models.PositiveIntegerField()
    left_out = models.PositiveIntegerField(default=0, help_text="The project's members that were not chosen.")
    counts = models.JSONField(default=no_verdicts)
    ductile = models.PositiveIntegerField(default=0, help_text="Of the passes, piers with no earthquake.")
    input_hash = models.CharField(max_length=64, blank=True, help_text="Of all its members.")
    run_hash = models.CharField(max_length=64, blank=True, help_text="Of all that its results depend on.")
    created_at = models.DateTimeField(_("Submitted"), auto_now_add=True)
    started_at = models.DateTimeField(null=True)
    finished_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ("-created_at", "id")
        verbose_name = _("assessment")
        verbose_name_plural = _("assessments")
        constraints = [
            models.UniqueConstraint(
                fields=("submitted_by", "idempotency_key"),
                condition=~models.Q(idempotency_key=""),
                name="one_job_for_a_key",
            )
        ]

    def __str__(self) -> str:
        return f"{self.project_name}, {self.title}"

    @property
    def title(self) -> str:
        """What tells it from the project's other runs."""
        submitted = f"{timezone.localtime(self.created_at):%Y-%m-%d %H:%M}"
        return f"{self.name} ({submitted})" if self.name else submitted

    @transaction.atomic
    def delete(self, *options: Any, **named: Any) -> tuple[int, dict[str, int]]:
        """The job is locked before its batches, as a worker locks them, or each would wait for the other."""
        if self.locked_if_there() is None:
            return NOTHING_DELETED
        audit.note(self.project_id, "deleted", self, self.title)
        return super().delete(*options, **named)

    @property
    def done(self) -> int:
        return sum(self.counts.values())

    @property
    def standings(self) -> dict[str, int]:
        counts = self.counts | {"ductile": self.ductile, "pass": self.counts["pass"] - self.ductile}
        return {name: counts[name] for name in DISPLAYED_VERDICTS}

    @property
    def main_report(self) -> "Report | None":
        """None until every member has its result."""
        return next((report for report in self.reports.all() if not report.volume), None)

    @property
    def volumes(self) -> int:
        """How many volumes hold the sheets, worst first. 0 where the report itself holds them."""
        return volume_count(self.total)

    @property
    def is_busy(self) -> bool:
        report = self.main_report
        return self.status in UNFINISHED or (report is not None and report.status in UNFINISHED)


class Signature(models.Model):
    """A user's word that they prepared or checked a job. While it stands, the job cannot be deleted."""

    assessment = models.ForeignKey(Assessment, models.PROTECT, related_name="signatures")
    stage = models.CharField(max_length=10)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    name = models.TextField(help_text="The user's, as it was at signing.")
    signed_at = models.DateTimeField(default=timezone.now)
    input_hash = models.CharField(max_length=64, help_text="Of all the job's members.")
    run_hash = models.CharField(max_length=64, blank=True, help_text="Empty where only the input was signed.")

    class Meta:
        ordering = ("id",)
        constraints = [models.UniqueConstraint(fields=("assessment", "stage"), name="each_stage_once")]

    def __str__(self) -> str:
        return f"{self.stage} by {self.name}"


class UsedMotion(StoredMotion):
    """A job's own copy of a record, as it was scaled at submission."""

    assessment = models.ForeignKey(Assessment, models.CASCADE, related_name="motions")

    class Meta:
        ordering = ("id",)


def _lease_end() -> datetime:
    return timezone.now() + timedelta(seconds=settings.LEASE_SECONDS)


class WorkQuerySet(models.QuerySet[AnyWork]):
    def claim(self, key: int, lease: uuid.UUID | None = None) -> AnyWork | None:
        """Take queued work. Of any number of workers that try at once, one gets it."""
        lease = lease or uuid.uuid4()
        self.filter(pk=key, status=Status.QUEUED).update(
            status=Status.RUNNING, lease=lease, lease_ends_at=_lease_end(), attempts=models.F("attempts") + 1
        )
        return self.filter(pk=key, lease=lease).first()

    def abandoned(self) -> Self:
        return self.filter(status=Status.RUNNING, lease_ends_at__lt=timezone.now())

    def queue_again(self) -> None:
        self.update(status=Status.QUEUED, attempts=0, lease=None, published_at=None, due_at=timezone.now())


class Work(models.Model):
    """Something that one worker does for a job, under a lease that lets another take over if it dies."""

    status = models.CharField(max_length=10, choices=Status, default=Status.QUEUED, db_index=True)
    attempts = models.PositiveSmallIntegerField(default=0)
    due_at = models.DateTimeField(
        default=timezone.now, help_text="When it was queued, or may be tried again."
    )
    published_at = models.DateTimeField(null=True)
    lease = models.UUIDField(null=True)
    lease_ends_at = models.DateTimeField(null=True)

    objects = WorkQuerySet.as_manager()

    class Meta:
        abstract = True

    def update_if_held(self, **changes: Any) -> bool:
        """Change the row and renew the lease, unless the work was cancelled or taken over."""
        held = type(self).objects.filter(pk=self.pk, status=Status.RUNNING, lease=self.lease)
        return bool(held.update(lease_ends_at=_lease_end(), **changes))


class Batch(Work):
    assessment = models.ForeignKey(Assessment, models.CASCADE, related_name="batches")
    members = models.JSONField(help_text="Each member's position, id and fields, as they were at submission.")

    def __str__(self) -> str:
        return f"batch {self.pk} of job {self.assessment_id}"


class Report(Work):
    assessment = models.ForeignKey(Assessment, models.CASCADE, related_name="reports")
    volume = models.PositiveIntegerField(default=0, help_text="0 for the job's own report.")
    sheets_done = models.PositiveIntegerField(default=0)
    file = models.FileField(max_length=255, blank=True)
    size = models.PositiveBigIntegerField(default=0, help_text="Of the whole file, in bytes.")

    class Meta:
        ordering = ("id",)
        constraints = [models.UniqueConstraint(fields=("assessment", "volume"), name="each_volume_once")]

    def __str__(self) -> str:
        return f"report {self.pk} of job {self.assessment_id}"


@receiver(post_delete, sender=Report)
def _delete_file(instance: Report, **signal: Any) -> None:
    transaction.on_commit(lambda: instance.file.delete(save=False), robust=True)


class Result(InProject):
    """One member's result. The columns beside `summary` and `packed` repeat it, for filters and order."""

    project_path = "assessment__project"

    assessment = models.ForeignKey(
        Assessment, models.CASCADE, related_name="results", verbose_name=_("assessment")
    )
    position = models.PositiveIntegerField()
    member_id = models.UUIDField(
        db_index=True, help_text="Not a foreign key: the result outlives the member."
    )
    name = models.TextField(_("Name"))
    building = models.TextField(_("Structure"))
    kind = models.CharField(_("Kind"), max_length=10)
    verdict = models.CharField(_("Verdict"), max_length=10)
    standing = models.CharField(_("Verdict"), max_length=10, help_text="The verdict as it is shown.")
    failure_mode = models.CharField(_("Failure mode"), max_length=40, blank=True)
    tier = models.PositiveSmallIntegerField()
    margin = models.FloatField()
    spectrum_factor = models.FloatField(null=True)
    probability_of_failure = models.FloatField(null=True)
    tags = TagsField(null=True)
    summary = PackedJSON()
    packed = models.BinaryField(help_text="The bulky keys, as JSON compressed with zlib.")

    class Meta:
        ordering = ORDERINGS["spectrum_factor"]
        verbose_name = _("result")
        verbose_name_plural = _("results")
        constraints = [
            models.UniqueConstraint(fields=("assessment", "position"), name="one_result_for_a_member")
        ]
        indexes = [models.Index(fields=("assessment", "tier", "margin", "position"), name="worst_first")]

    def __str__(self) -> str:
        return f"{self.building} / {self.name}"

    @classmethod
    def of(cls, result: dict[str, Any], **place: Any) -> Self:
        read = upgraded(result)
        tier, margin = rank(read)
        bulky = {key: result[key] for key in BULKY if key in result}
        return cls(
            **{key: result.get(key) or "" for key in ("name", "building", "kind", "verdict", "failure_mode")},
            standing=displayed_verdict(read),
            tags=result.get("tags"),
            tier=tier,
            margin=margin,
            spectrum_factor=result.get("spectrum_factor"),
            probability_of_failure=probability_of_failure(read),
            summary={key: value for key, value in result.items() if key not in bulky},
            packed=pack(bulky),
            **place,
        )

    def whole(self) -> dict[str, Any]:
        """The result just as `mechanics.assess` returned it."""
        return self.summary | unpack(self.packed)

    def in_full(self) -> layout.Result:
        """In today's layout, for a report or a screen."""
        return upgraded(self.whole())

    @cached_property
    def in_brief(self) -> layout.Result:
        """The same without its bulky keys."""
        return upgraded(self.summary)


def in_brief(results: models.QuerySet[Result]) -> Iterator[layout.Result]:
    """They are read a few at a time."""
    return map(upgraded, results.values_list("summary", flat=True).iterator(200))
