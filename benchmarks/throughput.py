"""An inventory through the service, from its CSV to the last stored result."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing
from statistics import median
from typing import Any, NamedTuple

import psycopg

from benchmarks.inventory import FIRST_MIX, MIX, inventory
from benchmarks.service import finish, peaks, seconds, started, submit

SIZES = "SELECT kind, avg(length(summary) + length(packed)) FROM assessments_result GROUP BY kind"


class Run(NamedTuple):
    submitting: float
    calculating: float
    described: str

    @property
    def total(self) -> float:
        return self.submitting + self.calculating


def _stored(service: Any, count: int) -> str:
    if url := service.environment.get("DATABASE_URL"):
        with psycopg.connect(url) as server:
            [(whole,)] = server.execute("SELECT pg_database_size(current_database())")
            name, sizes = "PostgreSQL", server.execute(SIZES).fetchall()
    else:
        with closing(sqlite3.connect(service.home / "pierwise.sqlite3")) as file:
            [(whole,)] = file.execute(
                "SELECT page_count * page_size FROM pragma_page_count, pragma_page_size"
            )
            name, sizes = "SQLite", file.execute(SIZES).fetchall()
    results = ", ".join(f"a {kind}'s result {size / 1000:.1f} kB" for kind, size in sizes)
    return f"{results}; all of {name} {whole / count / 1000:.1f} kB a member"


def _run(count: int, workers: int = 2, reports: bool = True, mix: Any = FIRST_MIX, **options: object) -> Run:
    with started(workers) as service:
        content, jobs = inventory(count, mix), []
        submitting = seconds(lambda: jobs.append(submit(service, content, **options)))
        calculating = seconds(lambda: finish(service, jobs[0]))
        if not reports:
            return Run(submitting, calculating, "")
        summary = seconds(lambda: service.report(jobs[0]))
        route = f"assessments/{jobs[0]}/results.xlsx"
        workbook = seconds(lambda: service.api.get(route, timeout=600).raise_for_status())
        failing = service.job(jobs[0])["counts"]["fail"]
        described = (
            f"{count} members, {failing} failing: {submitting + calculating:.1f} s, "
            f"of which {submitting:.1f} s to upload and submit; summary {summary:.1f} s more; workbook "
            f"{workbook:.1f} s; {peaks(service)}; {_stored(service, count)}"
        )
        return Run(submitting, calculating, described)


def whole_inventory() -> Iterator[str]:
    yield _run(10_000).described


def with_four_cases() -> Iterator[str]:
    yield f"Today's example, {_run(10_000, mix=MIX).described}"


def shaken_inventory() -> Iterator[str]:
    yield f"With time histories, {_run(10_000, mix=MIX, history=True).described}"


def second_worker() -> Iterator[str]:
    pairs = [[_run(4000, workers, reports=False) for workers in (1, 2)] for _ in range(3)]
    gains = [one.calculating / two.calculating for one, two in pairs]
    yield (
        f"Two workers against one: {median(gains):.2f} times the throughput ({min(gains):.2f} to "
        f"{max(gains):.2f}), or {median(one.total / two.total for one, two in pairs):.2f} with the upload"
    )


def ten_times_as_many() -> Iterator[str]:
    before, large, after = _run(5000, reports=False), _run(50_000), _run(5000, reports=False)
    yield large.described
    yield (
        f"5000 members before and after: {before.total:.1f} and {after.total:.1f} s, so 50000 take "
        f"{2 * large.total / (before.total + after.total):.1f} times as long"
    )
