"""What a job was run with, and the hashes that cover it all."""

from assessments.models import Assessment
from assessments.report.heading import Basis, Hashes, Record
from mechanics.earthquakes import dynamics
from mechanics.results import hashes
from mechanics.retrofit.quantities import parse_prices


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
        shaking = dynamics.parse(job.history, records, job.fragility, job.damping)
        options = hashes.of_options(job.deciding_method, parse_prices(job.prices), shaking)
        summaries = job.results.values_list("summary", flat=True).iterator()
        # Older results, and those of a calculation that broke off, have no run hash of their own.
        found = Hashes.of_all(one | {"run_hash": hashes.run_hash(one, options)} for one in summaries)
        job.input_hash, job.run_hash = found
        Assessment.objects.filter(pk=job.pk).update(input_hash=job.input_hash, run_hash=job.run_hash)
    return Hashes(job.input_hash, job.run_hash)
