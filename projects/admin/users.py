"""Django's pages for users, in the dashboard's style and without the permissions that it does not use."""

from collections.abc import Collection, Iterable
from typing import Any

from django.contrib import admin
from django.contrib.auth.admin import UserAdmin as DjangoUserAdmin
from django.contrib.auth.models import Group, User
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.html import format_html
from unfold.forms import AdminPasswordChangeForm, UserChangeForm, UserCreationForm

from projects import accounts
from projects.access import Role
from projects.admin.as_opened import CHANGED_SINCE
from projects.admin.deletion import CountedDeletion
from projects.models import Membership
from projects.wording import t, t_lazy

ACCESS = ("is_active", "is_staff", "is_superuser")
LAST_ADMINISTRATOR = "The service needs an administrator. Make another user one first."

admin.site.unregister([User, Group])


def _are_the_last_administrators(keys: Collection[int]) -> bool:
    """Their rows are locked, so that two of them cannot each demote the other at once."""
    held = accounts.administrators().select_for_update(no_key=True).order_by("pk")
    administrators = set(held.values_list("pk", flat=True))
    return bool(administrators) and administrators <= set(keys)


def _stored_access(user: User) -> str:
    return str(User.objects.filter(pk=user.pk).values_list(*ACCESS).first())


class UserForm(UserChangeForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["password"].help_text = format_html(  # Unfold's own has no translation
            '{} <a href="../password/" class="text-primary-600">{}</a>',
            t("Raw passwords are not stored."),
            t("Set a new password"),
        )

    def clean(self) -> dict[str, Any] | None:
        stays_one = all(self.cleaned_data.get(field) for field in ACCESS)
        if not stays_one and _are_the_last_administrators([self.instance.pk]):
            self.add_error(None, t(LAST_ADMINISTRATOR))
        stored = _stored_access(self.instance)
        if self.data.get("access_as_opened", stored) != stored:
            self.add_error(None, t(CHANGED_SINCE))
        cleaned: dict[str, Any] | None = super().clean()
        return cleaned


@admin.register(User)
class UserAdmin(DjangoUserAdmin[User], CountedDeletion):
    form = UserForm
    add_form = UserCreationForm
    change_password_form = AdminPasswordChangeForm
    change_form_before_template = "admin/as_opened.html"
    list_filter = ("is_staff", "is_superuser", "is_active")
    fieldsets = (
        (None, {"fields": ("username", "password", "first_name", "last_name", "email")}),
        (t_lazy("Access"), {"fields": ACCESS}),
    )
    deleted_with_it = {"Roles in projects": "memberships", "API tokens": "auth_token_set"}
    deletion_note = "A user's assessments, signatures and entries in the history stay."

    def render_change_form(self, request: HttpRequest, context: dict[str, Any], **options: Any) -> Any:  # type: ignore[override]
        if options["obj"]:
            context["access_as_opened"] = _stored_access(options["obj"])
        return super().render_change_form(request, context, **options)

    def save_model(self, request: HttpRequest, obj: User, form: Any, change: bool) -> None:
        obj.is_staff |= not change  # lets a new user into the dashboard, where roles decide what is shown
        super().save_model(request, obj, form, change)

    @transaction.atomic
    def reasons_to_keep(self, rows: QuerySet[User]) -> Iterable[str]:
        owners = Membership.objects.filter(role=Role.OWNER)
        left = owners.exclude(user__in=rows).values("project")
        orphaned = owners.filter(user__in=rows).exclude(project__in=left)
        reasons = [f"{row.project}: {t('A project needs an owner.')}" for row in orphaned]
        if _are_the_last_administrators([user.pk for user in rows]):
            reasons.append(t(LAST_ADMINISTRATOR))
        return reasons

    @transaction.atomic
    def delete_model(self, request: HttpRequest, obj: User) -> None:
        for membership in obj.memberships.all():
            membership.delete()  # which, unlike the cascade, leaves its trail
        obj.delete()
