"""The table "Who has access" on a project's page."""

import hashlib
from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.db.models import Q
from django.http import HttpRequest, QueryDict
from unfold.admin import TabularInline
from unfold.forms import PaginationInlineFormSet
from unfold.widgets import UnfoldAdminTextInputWidget

from mechanics import causes
from projects.access import Role
from projects.models import Membership, Project
from projects.wording import t, t_lazy

SHARED_SINCE = (
    "Someone changed who has access after you opened this page. "
    "The table now shows the present roles, so make your changes to it again."
)


def state(project: Project) -> str:
    """A hash of who has which role. The page carries it, as its table sends every role back."""
    roles = project.memberships.order_by("pk").values_list("pk", "user_id", "role")
    return hashlib.sha256(repr(list(roles)).encode()).hexdigest()


def has_changed_since(posted: QueryDict | Any, project: Project) -> bool:
    return "sharing_as_opened" in posted and posted["sharing_as_opened"] != state(project)


class MembershipForm(forms.ModelForm[Membership]):
    # Typed, not picked from a list, which would show every user's name to every owner.
    user = forms.ModelChoiceField(
        User.objects.filter(is_active=True),
        label=t_lazy("User"),
        to_field_name="username",
        widget=UnfoldAdminTextInputWidget,
        error_messages={"invalid_choice": t_lazy(causes.UNKNOWN_USER)},
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk and "user" in self.fields:
            self.initial["user"] = self.instance.user.username
            field: Any = self.fields["user"]  # one who was deactivated keeps the role, for their return
            field.queryset = User.objects.filter(Q(is_active=True) | Q(pk=self.instance.user_id))


class Memberships(PaginationInlineFormSet):
    def clean(self) -> None:
        super().clean()
        if any(self.errors):
            return
        kept = [form.cleaned_data for form in self.forms if not form.cleaned_data.get("DELETE")]
        owners = [row["user"] for row in kept if row.get("role") == Role.OWNER]
        had_an_active_one = self.instance.memberships.filter(role=Role.OWNER, user__is_active=True).exists()
        if not owners or (had_an_active_one and not any(owner.is_active for owner in owners)):
            raise forms.ValidationError(t("A project needs an owner."))

    def faults(self) -> list[str]:
        """Every error, each with the name in its row."""
        found = [str(error) for error in self.non_form_errors()]
        for form in self.forms:
            name = form["user"].value()
            for errors in form.errors.values():
                found += [f"{name}: {error}" if name else str(error) for error in errors]
        return found


class MembershipInline(TabularInline):
    model = Membership
    form = MembershipForm
    formset = Memberships
    extra = 0
    hide_title = True
    verbose_name = t_lazy("person")
    verbose_name_plural = t_lazy("who has access")

    def has_view_permission(self, request: HttpRequest, obj: Project | None = None) -> bool:
        return True  # to whoever sees the project

    def has_change_permission(self, request: HttpRequest, obj: Project | None = None) -> bool:
        return obj is not None and obj.allows(request.user)

    has_add_permission = has_delete_permission = has_change_permission
