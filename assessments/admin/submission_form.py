"""What the Assess page asks."""

import uuid
from contextlib import suppress
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.http import HttpRequest
from unfold.widgets import UnfoldAdminDecimalFieldWidget, UnfoldAdminSelectWidget, UnfoldAdminTextInputWidget

from assessments.models import Assessment
from assessments.report import words
from assessments.report.heading import COVER_TEXTS, DETAILS, PARTICULARS
from mechanics.earthquakes.dynamics import MOST_DAMPING, USUAL_DAMPING
from mechanics.errors import InvalidInput, Problem
from mechanics.members.fields import LONGEST_NAME
from mechanics.options import PIER_METHODS
from mechanics.phrase import Phrase
from mechanics.results.hashes import input_hash
from mechanics.retrofit.quantities import ITEMS, LONGEST_CURRENCY, PRICES, parse_prices
from projects import wording
from projects.access import Role
from projects.language import LANGUAGES
from projects.models import Project
from projects.wording import t, t_lazy

PRICED = (*ITEMS, "currency")  # those of the prices that a member's retrofit can take
HOLDS = {
    "brief": "Sheets only",
    "full": "Sheets, and the calculation that decides",
    "all": "Sheets, and the calculation of every method",
}


def _chosen_project(projects: QuerySet[Project], key: str | None) -> Project | None:
    """A user with one project need not choose."""
    if key is None:
        return projects.first() if projects.count() == 1 else None
    with suppress(ValidationError):
        return projects.filter(pk=key).first()
    return None


def _as_last_time(project: Project) -> dict[str, Any]:
    """The cover, method, prices and time histories of the project's last run."""
    last = project.assessments.first()
    if last is None:
        return {}
    kept = (*PARTICULARS, "deciding_method", "language", "detail", "damping")
    settings = {field: getattr(last, field) for field in kept}
    settings |= {"motions": _motions_of(last), "scale": last.scale or 1}
    return settings | (last.prices or {})


def _motions_of(job: Assessment) -> str:
    if job.fragility:
        return "fragility"
    if job.motions.exists():
        return "records"
    return "matched" if job.history else ""


class SubmissionForm(forms.Form):
    project = forms.ModelChoiceField(
        Project.objects.none(),
        label=t_lazy("Project"),
        widget=UnfoldAdminSelectWidget({"data-fills-the-form": True, "autocomplete": "off"}),
    )
    deciding_method = forms.ChoiceField(
        label=t_lazy("Deciding method"),
        choices=lambda: [(name, words.method(name)) for name in PIER_METHODS],
        widget=UnfoldAdminSelectWidget,
        help_text=t_lazy("For piers. All are shown; JSCE has a size effect, and misses few shear failures."),
    )
    language = forms.ChoiceField(
        label=t_lazy("Language of the report"),
        choices=list(LANGUAGES.items()),
        widget=UnfoldAdminSelectWidget,
    )
    detail = forms.ChoiceField(
        label=t_lazy("What the report holds"),
        choices=[(detail, t_lazy(HOLDS[detail])) for detail in DETAILS],
        initial="full",
        required=False,
        widget=UnfoldAdminSelectWidget,
    )

    motions = forms.ChoiceField(
        label=t_lazy("Time history"),
        choices=[
            ("", t_lazy("None")),
            ("matched", t_lazy("With seven motions matched to each pier's spectrum")),
            ("records", t_lazy("With the project's records")),
            ("fragility", t_lazy("With the project's records, and fragility")),
        ],
        required=False,
        widget=UnfoldAdminSelectWidget,
        help_text=t_lazy("For piers that have a spectrum. It stands beside the static verdict."),
    )
    damping = forms.FloatField(
        label=t_lazy("Damping ratio"),
        initial=USUAL_DAMPING,
        required=False,
        min_value=0,
        max_value=MOST_DAMPING,
        widget=UnfoldAdminDecimalFieldWidget({"step": "any"}),
    )
    scale = forms.FloatField(
        label=t_lazy("Scale of the records"),
        initial=1,
        required=False,
        min_value=0.001,
        max_value=1000,
        widget=UnfoldAdminDecimalFieldWidget({"step": "any"}),
    )

    def __init__(self, request: HttpRequest) -> None:
        posted = request.POST if request.method == "POST" else None
        projects = Project.objects.visible_to(request.user, Role.EDITOR)
        self.chosen = _chosen_project(projects, (posted or request.GET).get("project"))
        initial = {"language": wording.current(), "project": self.chosen}
        super().__init__(posted, initial=initial | (_as_last_time(self.chosen) if self.chosen else {}))
        self.form_key = uuid.uuid4()
        field: Any = self.fields["project"]
        field.queryset = projects
        for name, spec in COVER_TEXTS.items():
            self.fields[name] = forms.CharField(
                label=t(spec.label),
                required=False,
                max_length=LONGEST_NAME,
                widget=UnfoldAdminTextInputWidget,
            )
        self.order_fields(["project", "name"])
        for item, (name, unit) in ITEMS.items():
            low, high = PRICES[item].bounds or (None, None)
            self.fields[item] = forms.FloatField(
                label=f"{t(name)} ({t(unit)})",
                required=False,
                min_value=low,
                max_value=high,
                widget=UnfoldAdminDecimalFieldWidget,
            )
        self.fields["currency"] = forms.CharField(
            label=t("Currency"),
            required=False,
            max_length=LONGEST_CURRENCY,
            widget=UnfoldAdminTextInputWidget,
        )

    def is_filled_for_another_project(self) -> bool:
        """Its cover and prices are then another client's."""
        if self.chosen is None or "filled_for" not in self.data:
            return False
        return bool(self.data["filled_for"] != str(self.chosen.pk))

    def idempotency_key(self) -> str:
        """The same for each sending of one form with the same entries, so that it starts one run."""
        if not self.data.get("form_key"):
            return ""
        return input_hash(
            [self.data["form_key"], str(self.cleaned_data["project"].pk), ascii(self.options())]
        )

    def job_fields(self) -> list[forms.BoundField]:
        return [field for field in self if field.name not in ("project", *PRICED, *PARTICULARS)]

    def cover_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in PARTICULARS]

    def price_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in PRICED]

    def has_prices(self) -> bool:
        return any(name in self.initial for name in PRICED)

    def options(self) -> dict[str, Any]:
        chosen = dict(self.cleaned_data)
        prices = parse_prices({name: chosen.pop(name) for name in PRICED})
        shaking = chosen.pop("motions")
        chosen = {name: value for name, value in chosen.items() if value not in (None, "")}
        chosen |= {"history": bool(shaking), "fragility": shaking == "fragility"}
        if shaking in ("records", "fragility"):
            chosen["motions"] = list(chosen["project"].motions.values_list("pk", flat=True))
            if not chosen["motions"]:
                raise InvalidInput(
                    [
                        Problem(
                            Phrase("no_records", "The project has no records. Upload some first."), "motions"
                        )
                    ]
                )
        else:
            chosen.pop("scale", None)  # it may be left from a run that had records
        return chosen | {"prices": prices and prices.given()}
