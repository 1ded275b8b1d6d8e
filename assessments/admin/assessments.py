from collections.abc import Callable, Iterable
from typing import Any

from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import redirect
from django.template.loader import render_to_string
from django.urls import URLPattern, path
from django.utils.http import urlencode
from django.views.decorators.http import require_POST

from assessments import comparison, downloads, latest, runs, signing
from assessments.admin.overview import by_building, why_waiting
from assessments.admin.pages import ReadOnlyAdmin
from assessments.admin.submission_form import SubmissionForm
from assessments.jobs import store, submission
from assessments.models import UNFINISHED, Assessment
from assessments.report.heading import STAGES
from mechanics.errors import InvalidInput
from projects.access import SIGNED, Role
from projects.admin.access import VisibleChoices
from projects.wording import cause, t, t_lazy

SHOWN_RESULTS = 50


@admin.register(Assessment)
class AssessmentAdmin(ReadOnlyAdmin):
    list_display = (
        "project_title",
        "name",
        "created_at",
        "state",
        "progress",
        "verdicts",
        "report",
        "signed",
    )
    list_filter = ("status", ("project", VisibleChoices))
    search_fields = ("project_name", "name", "document_number")
    role_to_delete = Role.OWNER
    deleted_with_it = {"Results": "results", "Reports": "reports"}

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        return super().get_queryset(request).prefetch_related("reports", "signatures")

    def has_add_permission(self, request: HttpRequest) -> bool:
        return True

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return obj is None or obj.allows(request.user, self.role_to_delete)

    def reasons_to_keep(self, rows: QuerySet[Any]) -> Iterable[str]:
        return [f"{job}: {t(SIGNED)}" for job in rows.filter(signatures__isnull=False).distinct()]

    def get_urls(self) -> list[URLPattern]:
        view = self.admin_site.admin_view
        return [
            path("<object_id>/report.pdf", view(self.report_view), name="assessment_report"),
            path("<object_id>/results.xlsx", view(self.workbook_view), name="assessment_workbook"),
            path("<object_id>/compare/", view(self.compare_view), name="assessment_compare"),
            path("<object_id>/cancel/", view(self._change(submission.cancel)), name="assessment_cancel"),
            path("<object_id>/retry/", view(self._change(submission.retry)), name="assessment_retry"),
            path("<object_id>/sign/", view(self.sign_view), name="assessment_sign"),
            *super().get_urls(),
        ]

    def add_view(self, request: HttpRequest, *_: Any, **__: Any) -> HttpResponse:
        form = SubmissionForm(request)
        if form.is_filled_for_another_project():
            messages.info(request, t("The form is now filled in for this project. Check it, then assess."))
            return redirect(f"{request.path}?{urlencode({'project': form.data['project']})}")
        if form.is_valid():
            try:
                job = submission.submit(user=request.user, key=form.idempotency_key(), **form.options())
                return redirect("admin:assessments_assessment_change", job.pk)
            except InvalidInput as error:
                form.add_error("project", [cause(problem) for problem in error.problems])
            except submission.TooMany as error:
                form.add_error("project", t(error))
        return self.page(request, "admin/new_assessment.html", t("New assessment"), form=form)

    def change_view(self, request: HttpRequest, object_id: str, *_: Any, **__: Any) -> HttpResponse:
        job = self.get_object(request, object_id)
        others = job.project.assessments.exclude(pk=job.pk)[:SHOWN_RESULTS]
        return self.page(
            request,
            "admin/assessment.html",
            str(job),
            original=job,
            job=job,
            may_edit=job.allows(request.user),
            volumes=(volumes := job.reports.exclude(volume=0).order_by("volume")),
            is_busy=job.is_busy or any(volume.status in UNFINISHED for volume in volumes),
            basis=runs.basis(job),
            may_delete=self.has_delete_permission(request, job),
            obstacle=why_waiting(job),
            buildings=by_building(job),
            others=sorted(others, key=lambda other: other.done < other.total),
            stages=_stages(job, request),
            since=not job.is_busy and latest.named(job, latest.since(job)),
            rows=[(row.in_brief, row.pk) for row in job.results.defer("packed")[:SHOWN_RESULTS]],
        )

    def report_view(self, request: HttpRequest, object_id: str) -> HttpResponseBase:
        job = self.get_object(request, object_id)
        try:
            if report := store.ready(job, downloads.volume_asked(job, request.GET)):
                return downloads.report(report)
        except store.Unavailable as error:
            messages.error(request, t(error))
        return redirect("admin:assessments_assessment_change", job.pk)

    def workbook_view(self, request: HttpRequest, object_id: str) -> HttpResponseBase:
        job = self.get_object(request, object_id)
        if job.done < job.total:
            raise Http404
        return downloads.results(job)

    def compare_view(self, request: HttpRequest, object_id: str) -> HttpResponse:
        job = self.get_object(request, object_id)
        other = self.get_object(request, request.GET.get("with", object_id))
        if other.project_id != job.project_id:
            raise Http404
        jobs = sorted([job, other], key=lambda one: one.created_at)
        found = comparison.of(*jobs)
        shown = {"runs": list(zip(jobs, found.totals, strict=True)), "rows": found.differences[:500]}
        return self.page(request, "admin/compare.html", str(job), original=job, comparison=found, **shown)

    def sign_view(self, request: HttpRequest, object_id: str) -> HttpResponse:
        def change(job: Assessment) -> None:
            for button, action in (("sign", signing.sign), ("withdraw", signing.withdraw)):
                if (stage := request.POST.get(button)) in STAGES:
                    action(job, request.user, stage)

        return self._change(change)(request, object_id)

    def _change(self, change: Callable[[Assessment], None]) -> Callable[..., HttpResponse]:
        @require_POST
        def view(request: HttpRequest, object_id: str) -> HttpResponse:
            job = self.get_object(request, object_id)
            if not job.allows(request.user):
                raise PermissionDenied
            try:
                change(job)
            except submission.WrongState as error:
                messages.warning(request, t(error))
            return redirect("admin:assessments_assessment_change", job.pk)

        return view

    @admin.display(description=t_lazy("Project"), ordering="project_name")
    def project_title(self, job: Assessment) -> str:
        return job.project_name

    @admin.display(description=t_lazy("Status"), ordering="status")
    def state(self, job: Assessment) -> str:
        return _cell("status", job)

    @admin.display(description=t_lazy("Progress"))
    def progress(self, job: Assessment) -> str:
        return _cell("progress", job)

    @admin.display(description=t_lazy("Verdicts"))
    def verdicts(self, job: Assessment) -> str:
        return _cell("verdicts", job)

    @admin.display(description=t_lazy("Report"))
    def report(self, job: Assessment) -> str:
        return _cell("report", job)

    @admin.display(description=t_lazy("Sign-off"))
    def signed(self, job: Assessment) -> str:
        return _cell("signed", job)


def _stages(job: Assessment, request: HttpRequest) -> list[dict[str, Any]]:
    """Each stage of the sign-off, with the one button that this user has for it."""
    signatures = {signature.stage: signature for signature in job.signatures.all()}
    prepared, checked = signatures.get("prepared"), signatures.get("checked")
    last = checked or prepared
    is_open = {
        "prepared": not prepared,
        "checked": prepared and not checked and prepared.user != request.user,
    }
    may_edit = job.allows(request.user)
    return [
        {
            "stage": stage,
            "title": title,
            "signature": signatures.get(stage),
            "may_sign": may_edit and is_open[stage],
            "may_withdraw": may_edit
            and last
            and last.stage == stage
            and signing.may_withdraw(last, request.user),
        }
        for stage, title in STAGES.items()
    ]


def _cell(part: str, job: Assessment) -> str:
    return render_to_string("admin/job_part.html", {"part": part, "job": job})
