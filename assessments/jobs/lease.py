"""Work can take far longer than a lease, which is kept short so that a worker's death is noticed soon."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.db import DatabaseError, connection

from assessments.models import Batch, Report

logger = logging.getLogger(__name__)


@contextmanager
def kept(work: Batch | Report) -> Iterator[None]:
    finished = threading.Event()

    def renew() -> None:
        while not finished.wait(settings.LEASE_SECONDS / 4):
            try:
                work.update_if_held()
            except DatabaseError:
                logger.warning("job %s: could not renew a lease", work.assessment_id)
            finally:
                connection.close()

    thread = threading.Thread(target=renew, daemon=True)
    thread.start()
    try:
        yield
    finally:
        finished.set()
        thread.join()
