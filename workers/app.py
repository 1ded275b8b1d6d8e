"""The Celery application. Its tasks take an id, and may safely run twice."""

import gc
import os
import threading
import time
from importlib import import_module
from typing import Any

import django
from celery import Celery, signals

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
django.setup()

from assessments.jobs import batches, broker, reports  # noqa: E402
from mechanics.assessment import compile_kernel  # noqa: E402

LONGEST_BATCH_SECONDS = 600  # a calculation that hangs is ended, and then counts as a crash
CALCULATING_NICENESS, REPORTING_NICENESS = 5, 10  # where they share cores: requests first, and reports last

app = Celery("pierwise", broker=broker.url())
app.conf.update(
    task_acks_late=True,
    task_reject_on_worker_lost=True,
    task_ignore_result=True,
    worker_prefetch_multiplier=1,
    worker_enable_remote_control=False,
    broker_connection_max_retries=None,
    broker_connection_retry_on_startup=True,
    broker_transport_options={
        "visibility_timeout": 3600,
        "unacked_restore_interval": 10,
        "socket_keepalive": True,
    },
)
app.task(name=broker.CALCULATIONS.task, time_limit=LONGEST_BATCH_SECONDS)(batches.run)
app.task(name=broker.REPORTS.task)(reports.run)


def _prepare(**_: Any) -> None:
    """Before the pool forks, so that a child that replaces a dead one starts at once."""
    if broker.CALCULATIONS.name in app.amqp.queues.consume_from:
        compile_kernel()
        os.nice(CALCULATING_NICENESS)
    else:
        import_module("weasyprint")
        os.nice(REPORTING_NICENESS)
    gc.freeze()  # or each collection would walk all that is loaded, and copy its pages into the child


def _announce(**_: Any) -> None:
    def beat() -> None:
        while True:
            broker.note_alive(app.amqp.queues.consume_from)
            time.sleep(broker.HEARTBEAT_SECONDS)

    threading.Thread(target=beat, daemon=True).start()


def _keep_django_logging(**_: Any) -> None:
    """Celery leaves logging alone once this signal has a receiver."""


signals.worker_init.connect(_prepare)
signals.worker_ready.connect(_announce)
signals.setup_logging.connect(_keep_django_logging)
