"""Django's pages for users, in the dashboard's style and without the permissions that it does not use."""

from typing import Any

from django.contrib import admin
from django.contrib.auth.admin import UserAdmin as DjangoUserAdmin
from django.contrib.auth.models import Group, User
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest
from knox.admin import AuthTokenAdmin
from knox.models import AuthToken
from unfold.forms import AdminPasswordChangeForm, UserChangeForm, UserCreationForm

from projects.access import Role
from projects.admin.lists import ForgivingAdmin
from projects.models import Membership
from projects.wording import t, t_lazy

admin.site.unregister([User, Group, AuthToken])


@admin.register(User)
class UserAdmin(DjangoUserAdmin[User], ForgivingAdmin):
    form = UserChangeForm
    add_form = UserCreationForm
    change_password_form = AdminPasswordChangeForm
    list_filter = ("is_staff", "is_superuser", "is_active")
    fieldsets = (
        (None, {"fields": ("username", "password", "first_name", "last_name", "email")}),
        (t_lazy("Access"), {"fields": ("is_active", "is_staff", "is_superuser")}),
    )

    def save_model(self, request: HttpRequest, obj: User, form: Any, change: bool) -> None:
        obj.is_staff |= not change  # lets a new user into the dashboard, where roles decide what is shown
        super().save_model(request, obj, form, change)

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        names, counts, refused, kept = super().get_deleted_objects(objs, request)
        owners = Membership.objects.filter(role=Role.OWNER)
        left = owners.exclude(user__in=objs).values("project")
        orphaned = owners.filter(user__in=objs).exclude(project__in=left)
        kept = [*kept, *(f"{row.project}: {t('A project needs an owner.')}" for row in orphaned)]
        return names, counts, refused, kept

    @transaction.atomic
    def delete_model(self, request: HttpRequest, obj: User) -> None:
        for membership in obj.memberships.all():
            membership.delete()  # which, unlike the cascade, leaves its trail
        obj.delete()

    @transaction.atomic
    def delete_queryset(self, request: HttpRequest, queryset: QuerySet[User]) -> None:
        for user in queryset:
            self.delete_model(request, user)


@admin.register(AuthToken)
class TokenAdmin(AuthTokenAdmin, ForgivingAdmin):
    pass
