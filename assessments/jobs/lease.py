"""Work can take far longer than a lease, which is kept short so that a worker's death is noticed soon.

Attempts count the workers that the work has killed, so one that an outage cut short is given back.
"""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar
from uuid import uuid4

from django.conf import settings
from django.db import Error, connection
from django.db.models import F
from django.db.models.functions import Greatest

from assessments.models import UNFINISHED, AnyWork, Batch, Report, WorkQuerySet
from projects import outages

logger = logging.getLogger(__name__)

RETRY_SECONDS = 1
ONE_ATTEMPT_FEWER = Greatest(F("attempts") - 1, 0)
Answer = TypeVar("Answer")


def patiently(step: Callable[[], Answer]) -> Answer:
    """Waits for a database that is down, locked or full. The step must be safe to repeat."""
    has_warned = False
    while True:
        try:
            return step()
        except Error as error:
            cause = outages.cause(error)
            if cause is None:
                raise
            if not has_warned:
                logger.warning("A worker is waiting for the database. %s", cause)
                has_warned = True
            connection.close()
            time.sleep(RETRY_SECONDS)


def claim(rows: WorkQuerySet[AnyWork], key: int) -> AnyWork | None:
    """Each try asks for the same lease, as one whose answer was lost may have been granted."""
    lease = uuid4()
    return patiently(lambda: rows.claim(key, lease))


@contextmanager
def kept(work: Batch | Report) -> Iterator[None]:
    finished, was_cut_off = threading.Event(), threading.Event()

    def renew() -> None:
        while not finished.wait(settings.LEASE_SECONDS / 4):
            try:
                work.update_if_held()
            except Error:
                logger.warning("job %s: could not renew a lease", work.assessment_id)
                was_cut_off.set()
            finally:
                connection.close()

    thread = threading.Thread(target=renew, daemon=True)
    thread.start()
    try:
        yield
    finally:
        finished.set()
        thread.join()
        if was_cut_off.is_set():
            patiently(lambda: _give_back_if_lost(work))


def _give_back_if_lost(work: Batch | Report) -> None:
    """A sweeper that could reach the database all along has taken this worker for dead."""
    rows: Any = type(work).objects
    taken_over = rows.filter(pk=work.pk, status__in=UNFINISHED).exclude(lease=work.lease)
    taken_over.update(attempts=ONE_ATTEMPT_FEWER)
