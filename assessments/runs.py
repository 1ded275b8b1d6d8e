"""A job as a whole: what it was run with, the hashes that cover it, and its structures."""

from django.core.cache import cache

from assessments.models import Assessment, in_brief
from assessments.report.heading import Basis, Hashes, Record
from mechanics.options import RunOptions
from mechanics.results import structure
from mechanics.results.layout.structure import StructureResult


def basis(job: Assessment) -> Basis:
    rows = job.motions.values_list("name", "scale", "pga_cm_s2")
    return Basis(
        job.deciding_method,
        job.prices,
        job.history,
        job.fragility,
        job.damping,
        job.scale,
        tuple(Record(*row) for row in rows),
    )


def sealed(job: Assessment) -> Hashes | None:
    """None until every member has its result. They are worked out once, and then stored."""
    if job.done < job.total:
        return None
    if not job.run_hash:
        records = [row.motion() for row in job.motions.all()]
        options = RunOptions.parse(
            job.deciding_method, job.prices, job.history, records, job.fragility, job.damping
        )
        summaries = in_brief(job.results.all())
        # Older results, and those of a calculation that broke off, have no run hash of their own.
        found = Hashes.of_all({**one, "run_hash": options.run_hash(one)} for one in summaries)
        job.input_hash, job.run_hash = found
        Assessment.objects.filter(pk=job.pk).update(input_hash=job.input_hash, run_hash=job.run_hash)
    return Hashes(job.input_hash, job.run_hash)


def structures(job: Assessment) -> list[StructureResult]:
    """Worst first. They are kept for a while, as reading thousands of results takes seconds."""

    def worked_out() -> list[StructureResult]:
        summaries = in_brief(job.results.all())
        return structure.worst_first(summaries, is_partial=job.done < job.total or job.left_out > 0)

    return cache.get_or_set(f"structures:{job.pk}:{job.done}", worked_out, timeout=3600) or []
