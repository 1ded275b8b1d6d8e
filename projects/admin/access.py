"""The access rules of `projects.access`, as the dashboard applies them."""

from typing import Any

from django.contrib.admin import RelatedFieldListFilter
from django.core.paginator import Paginator
from django.db.models import ForeignKey, QuerySet
from django.http import Http404, HttpRequest
from django.template.response import TemplateResponse

from projects.access import InProject, Role
from projects.admin.deletion import CountedDeletion
from projects.admin.history import HistoryFilters
from projects.wording import t

SHOWN_EVENTS = 100


class InProjectAdmin(CountedDeletion):
    """Roles in a project decide here, not Django's permissions on models."""

    role_to_delete: Role | None = None  # if it is not the one that changes a row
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
        return obj is None or obj.allows(request.user, self.role_to_delete)

    def page(self, request: HttpRequest, template: str, title: str, **context: Any) -> TemplateResponse:
        common = self.admin_site.each_context(request) | {"opts": self.opts, "title": title}
        return TemplateResponse(request, template, common | context)

    def not_theirs_to_delete(self, request: HttpRequest, rows: QuerySet[Any]) -> QuerySet[Any]:
        role = self.role_to_delete or self.model.role_to_change
        return rows.exclude(pk__in=self.model.objects.visible_to(request.user, role).values("pk"))

    def history_view(self, request: HttpRequest, object_id: str, *_: Any, **__: Any) -> TemplateResponse:
        """The audit trail, in place of Django's log, which knows only of the dashboard."""
        row = self.get_object(request, object_id)
        filters = HistoryFilters(request.GET, row)
        page = Paginator(filters.events(), SHOWN_EVENTS).get_page(request.GET.get("page"))
        return self.page(
            request, "admin/history.html", t("History"), original=row, events=page, filters=filters
        )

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
