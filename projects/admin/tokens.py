"""API tokens: each user's own page, and the administrators' list of them all."""

from typing import Any, cast

from django import forms
from django.apps import apps
from django.contrib import admin, messages
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from knox.admin import AuthTokenAdmin
from knox.models import AuthToken
from unfold.widgets import UnfoldAdminIntegerFieldWidget

from projects import accounts
from projects.admin.deletion import CountedDeletion
from projects.wording import t, t_lazy

MOST_TOKENS = 100  # each request with a token reads all of its user's
LABELS = {
    "digest": "Hash",
    "token_key": "Start of the token",
    "user": "User",
    "created": "Created at",
    "expiry": "Expires at",
}


class NewTokenForm(forms.Form):
    days = forms.IntegerField(
        label=t_lazy("Days until it expires"),
        help_text=t_lazy("If this is left empty, it never expires."),
        required=False,
        min_value=1,
        max_value=accounts.LONGEST_TOKEN_DAYS,
        widget=UnfoldAdminIntegerFieldWidget,
    )


def own_tokens(request: HttpRequest) -> HttpResponse:
    """A new token is in this one answer, and in no session or cookie."""
    user = cast(User, request.user)
    tokens = AuthToken.objects.filter(user=user).order_by("-created")
    if "revoke" in request.POST:
        for token in tokens:
            if token.token_key == request.POST["revoke"]:
                token.delete()
                messages.success(request, t("The token is revoked."))
        return redirect("tokens")

    form, new_token = NewTokenForm(request.POST if request.method == "POST" else None), None
    if form.is_valid():
        if tokens.count() < MOST_TOKENS:
            new_token = accounts.new_token(user, form.cleaned_data["days"])
        else:
            form.add_error("days", t(f"You have {MOST_TOKENS} tokens. Revoke one first."))
    context = {"title": t("API tokens"), "form": form, "tokens": tokens, "new_token": new_token}
    return TemplateResponse(request, "admin/tokens.html", admin.site.each_context(request) | context)


def _translate_knox() -> None:
    """It marks none of its names for translation."""
    options: Any = AuthToken._meta
    options.verbose_name, options.verbose_name_plural = t_lazy("API token"), t_lazy("API tokens")
    apps.get_app_config("knox").verbose_name = t_lazy("Access")
    for field, title in LABELS.items():
        options.get_field(field).verbose_name = t_lazy(title)
    for field, form_field in AuthTokenAdmin.add_form.base_fields.items():
        form_field.label = t_lazy(LABELS[field])


_translate_knox()
admin.site.unregister(AuthToken)


@admin.register(AuthToken)
class TokenAdmin(AuthTokenAdmin, CountedDeletion):
    list_display = ("token_key", "user", "created", "expiry")
