"""The right half of a member's page: the result of the fields as they are typed. Nothing is stored."""

from contextlib import suppress
from typing import Any

from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

import mechanics
from assessments import latest, pace
from assessments.old_results.upgrade import upgraded
from assessments.report import retrofits, sheet
from mechanics.errors import InvalidInput
from mechanics.members.spectra import inherit
from projects.admin.member_form import typed_fields
from projects.models import Building, Member
from projects.wording import t


def _visible(model: Any, request: HttpRequest, key: str) -> Any:
    with suppress(ValidationError):
        return model.objects.visible_to(request.user).filter(pk=request.POST.get(key)).first()
    return None


def view(request: HttpRequest, model: type[Member]) -> HttpResponse:
    """It uses the method and the prices of the member's last run, so that the two results compare."""
    if refusal := pace.refusal(pace.Checks, request):
        return refusal
    member, building = _visible(model, request, "member"), _visible(Building, request, "building")
    stored = member and latest.result_of(member)
    options = (
        {"deciding_method": stored.assessment.deciding_method, "prices": stored.assessment.prices}
        if stored
        else {}
    )
    context: dict[str, Any] = {"kind": model.kind, "stored": stored, "is_desk": True}
    context["is_stale"] = stored and latest.differs(member, stored.in_brief)
    try:
        fields = {"name": t("Unnamed")} | typed_fields(model, request.POST) | {"kind": model.kind}
        result = upgraded(mechanics.assess(inherit(fields, building.site() if building else {}), **options))
    except InvalidInput as error:
        context["problems"] = error.problems
    else:
        context |= retrofits.table(result) | sheet.context(result)
    return render(request, "admin/what_if.html", context)
