"""The Celery application. Its tasks take an id, and may safely run twice."""

import gc
import os
from importlib import import_module
from typing import Any

import django
from celery import Celery, bootsteps, signals
from django.conf import settings

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
django.setup()

from assessments.jobs import batches, broker, broker_address, reports  # noqa: E402
from mechanics.assessment import compile_kernel  # noqa: E402

SILENT_SECONDS = 10  # after which a connection to the broker is dropped, and made again
CALCULATING_NICENESS, REPORTING_NICENESS = 5, 10  # where they share cores: requests first, and reports last

app = Celery("pierwise")
app.conf.update(
    broker_address.for_celery(
        settings.REDIS_URL,
        # Leases recover lost work. An acknowledgement that the broker missed would stall its worker for good.
        ack_emulation=False,
        socket_keepalive=True,
        socket_timeout=SILENT_SECONDS,
        socket_connect_timeout=SILENT_SECONDS,
        health_check_interval=SILENT_SECONDS,
    ),
    task_time_limit=settings.LONGEST_TASK_SECONDS,  # a process that hangs is ended, which counts as a crash
    task_acks_late=True,
    task_ignore_result=True,
    worker_prefetch_multiplier=1,
    worker_enable_remote_control=False,
    broker_connection_max_retries=None,
    broker_connection_retry_on_startup=True,
)
app.task(name=broker.CALCULATIONS.task)(batches.run)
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


class Heartbeat(bootsteps.StartStopStep):
    """It beats from the loop that takes work, so it stops when that hangs or loses the broker."""

    requires = ("celery.worker.consumer.tasks:Tasks",)
    beating: Any = None

    def start(self, consumer: Any) -> None:
        queues = list(app.amqp.queues.consume_from)
        broker.note_alive(queues)
        self.beating = consumer.timer.call_repeatedly(broker.HEARTBEAT_SECONDS, broker.note_alive, [queues])

    def stop(self, consumer: Any) -> None:
        if self.beating:
            self.beating.cancel()


def _keep_django_logging(**_: Any) -> None:
    """Celery leaves logging alone once this signal has a receiver."""


signals.worker_init.connect(_prepare)
app.steps["consumer"].add(Heartbeat)
signals.setup_logging.connect(_keep_django_logging)
