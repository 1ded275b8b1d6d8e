"""The access rules of `projects.access`, as the dashboard applies them."""

from collections.abc import Iterable
from typing import Any

from django.contrib.admin import RelatedFieldListFilter
from django.core.paginator import Paginator
from django.db import transaction
from django.db.models import ForeignKey, QuerySet
from django.http import Http404, HttpRequest
from django.template.response import TemplateResponse

from projects.access import SIGNED, InProject, Role
from projects.admin.lists import ForgivingAdmin
from projects.audit import Event
from projects.models import Member, Project
from projects.wording import t

SHOWN_EVENTS = 100


class InProjectAdmin(ForgivingAdmin):
    """Roles in a project decide here, not Django's permissions on models."""

    deleted_with_it = ""
    change_form_before_template = "admin/as_opened.html"

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        rows: QuerySet[Any] = super().get_queryset(request).visible_to(request.user)
        return rows

    def get_object(self, request: HttpRequest, object_id: str, from_field: str | None = None) -> Any:
        if (found := super().get_object(request, object_id, from_field)) is None:
            raise Http404
        return found

    def has_module_permission(self, request: HttpRequest) -> bool:
        return request.user.is_staff

    def has_add_permission(self, request: HttpRequest) -> bool:
        return True

    def has_view_permission(self, request: HttpRequest, obj: InProject | None = None) -> bool:
        return True  # what may not be seen is never found

    def has_change_permission(self, request: HttpRequest, obj: InProject | None = None) -> bool:
        return obj is None or obj.allows(request.user)

    def has_delete_permission(self, request: HttpRequest, obj: InProject | None = None) -> bool:
        return obj is None or obj.allows(request.user)

    def page(self, request: HttpRequest, template: str, title: str, **context: Any) -> TemplateResponse:
        common = self.admin_site.each_context(request) | {"opts": self.opts, "title": title}
        return TemplateResponse(request, template, common | context)

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> tuple[Any, ...]:
        """Name what was chosen. Django would list, and ask permission for, each of thousands of results."""
        refused = {str(obj) for obj in objs if not self.has_delete_permission(request, obj)}
        names = [f"{obj}{t(self.deleted_with_it)}" for obj in objs]
        kept = [f"{job}: {t(SIGNED)}" for obj in objs for job in self.signed_with(obj)]
        return names, {self.opts.verbose_name_plural: len(names)}, refused, kept

    @transaction.atomic
    def delete_queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> None:
        for row in queryset:
            row.delete()  # which, unlike the queryset's, takes its locks and leaves its trail

    def history_view(self, request: HttpRequest, object_id: str, *_: Any, **__: Any) -> TemplateResponse:
        """The audit trail, in place of Django's log, which knows only of the dashboard."""
        row = self.get_object(request, object_id)
        if isinstance(row, Project):
            events = Event.objects.filter(project_id=row.pk)
        elif isinstance(row, Member):  # with its structure, whose site it may take
            events = Event.objects.filter(subject__in=[row.pk, row.building_id], project_id=row.project_key())
        else:
            events = Event.objects.filter(subject=row.pk)
        page = Paginator(events, SHOWN_EVENTS).get_page(request.GET.get("page"))
        return self.page(request, "admin/history.html", t("History"), original=row, events=page)

    def signed_with(self, obj: Any) -> Iterable[object]:
        """The signed assessments that would be deleted with it."""
        return ()

    def formfield_for_foreignkey(
        self, db_field: "ForeignKey[Any, Any]", request: HttpRequest, **kwargs: Any
    ) -> Any:
        model: Any = db_field.related_model
        field = super().formfield_for_foreignkey(
            db_field,
            request,
            queryset=model.objects.visible_to(request.user, Role.EDITOR).select_related(),
            **kwargs,
        )
        field.label_from_instance = lambda row: (
            f"{row.project} / {row}" if hasattr(row, "project") else str(row)
        )
        return field


class VisibleChoices(RelatedFieldListFilter):
    """A filter by project or structure that offers only what the user may see."""

    def field_choices(self, field: Any, request: HttpRequest, model_admin: Any) -> list[tuple[str, Any]]:
        return [(row.pk, str(row)) for row in field.related_model.objects.visible_to(request.user)]

    def has_output(self) -> bool:
        return True  # Django ignores a filter that has one choice, even when a link asks for another

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any] | None:
        if set(self.lookup_val or ()) - {str(key) for key, _ in self.lookup_choices}:
            raise Http404
        return super().queryset(request, queryset)
