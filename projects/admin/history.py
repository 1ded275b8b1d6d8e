"""What the History page lists: the events of one row, each with its structure, and filters on them."""

from typing import Any

from django import forms
from django.db.models import Case, F, OuterRef, QuerySet, Subquery, TextField, When
from django.db.models.fields.json import KT
from django.db.models.functions import Cast, Coalesce
from django.http import QueryDict

from projects.access import InProject
from projects.audit import ACTIONS, Event
from projects.language import label
from projects.models import MEMBER_MODELS, Member, Project
from projects.wording import t, t_lazy

KINDS = ("project", "building", "pier", "beam", "motion", "assessment")
LOOKUPS = {"name": "name__icontains"}  # the others are exact
SUGGESTED_STRUCTURES = 500


def _choice(title: str, keys: tuple[str, ...]) -> forms.ChoiceField:
    choices = [("", ""), *((key, t_lazy(label(key))) for key in keys)]
    return forms.ChoiceField(label=t_lazy(title), choices=choices, required=False)


class HistoryFilters(forms.Form):
    structure = forms.CharField(
        label=t_lazy("Structure"), required=False, widget=forms.TextInput({"list": "structures"})
    )
    name = forms.CharField(label=t_lazy("Name"), required=False)
    kind = _choice("Subject", KINDS)
    user = forms.CharField(label=t_lazy("User"), required=False)
    action = _choice("Change", ACTIONS)

    def __init__(self, asked: QueryDict, row: InProject) -> None:
        super().__init__(asked)
        self.row = row
        if not isinstance(row, Project):
            self.fields = {name: self.fields[name] for name in ("user", "action")}

    def structures(self) -> list[str]:
        if not isinstance(self.row, Project):
            return []
        return list(self.row.buildings.values_list("name", flat=True)[:SUGGESTED_STRUCTURES])

    def refusal(self) -> str:
        return "" if self.is_valid() else t("That filter cannot be used, so the whole list is shown.")

    def events(self) -> QuerySet[Any]:
        events = _events_of(self.row).annotate(structure=_structure())
        asked = self.cleaned_data if self.is_valid() else {}
        return events.filter(**{LOOKUPS.get(name, name): value for name, value in asked.items() if value})


def _events_of(row: InProject) -> QuerySet[Event]:
    if isinstance(row, Project):
        return Event.objects.filter(project_id=row.pk)
    if isinstance(row, Member):  # with its structure, whose site it may take
        return Event.objects.filter(subject__in=[row.pk, row.building_id], project_id=row.project_key())
    return Event.objects.filter(subject=row.pk)


def _structure() -> Coalesce:
    """The name of the structure that holds the event's member, or that held it when it left the project."""
    project = OuterRef("project_id")
    members = [
        model.objects.filter(pk=OuterRef("subject"), building__project=project) for model in MEMBER_MODELS
    ]
    deletions = Event.objects.filter(subject=OuterRef("subject"), project_id=project, action="deleted")
    return Coalesce(
        Case(When(kind="building", then=F("name"))),
        *(Subquery(member.order_by().values("building__name")) for member in members),
        Subquery(deletions.values(last=Cast(KT("changes__building__0"), TextField()))[:1]),
        output_field=TextField(),
    )
