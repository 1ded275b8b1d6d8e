"""A member's form. Its fields and their checks are the member's own, so that the errors are the API's."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from django import forms

from mechanics.errors import InvalidInput, Problem
from mechanics.members import KINDS, jacket_rules
from mechanics.phrase import Phrase
from projects.admin.as_opened import AsOpenedForm
from projects.admin.form_fields import form_field
from projects.models import Member
from projects.wording import cause, t

MAKE_A_DESIGN = ("cfrp_plies", *(size for size in jacket_rules.SIZES if size != "jacket_form"))
NO_DESIGN = (
    "There is no retrofit design to use, so nothing was saved. Choose Save to keep the member as it is typed."
)


class MemberForm(AsOpenedForm):
    def clean(self) -> dict[str, Any] | None:
        super().clean()
        model, building = type(self.instance), self.cleaned_data.get("building")
        try:
            fields = {name: self.cleaned_data.get(name) for name in model.own_fields()}
            self.cleaned_data |= model.checked(fields, building)
            if building:
                self.instance.check_room_in(building)
        except InvalidInput as error:
            for problem in error.problems:
                self.add_error(problem.field, cause(problem))
        has_a_design = any(self.cleaned_data.get(field) for field in MAKE_A_DESIGN)
        if "_design" in self.data and not (has_a_design or self.errors):
            self.add_error(None, t(NO_DESIGN))
        return self.cleaned_data


@cache
def form_for(model: type[Member]) -> Any:
    specs = KINDS[model.kind].specs()
    fields = {name: form_field(name, specs[name]) for name in model.own_fields()}
    meta = type("Meta", (), {"model": model, "fields": model.own_fields()})
    return type(f"{model.__name__}Form", (MemberForm,), fields | {"Meta": meta})


def typed_fields(model: type[Member], posted: Mapping[str, Any]) -> dict[str, Any]:
    """What a form holds, as a member's fields. Raises InvalidInput only for what cannot be read at all."""
    given = {}
    for name, field in form_for(model).base_fields.items():
        try:
            value = field.clean(field.widget.value_from_datadict(posted, {}, name))
        except forms.ValidationError as error:
            raise InvalidInput([Problem(Phrase("invalid", " ".join(error.messages)), name)]) from None
        if value not in (None, ""):
            given[name] = value
    return given
