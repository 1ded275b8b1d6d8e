"""The service's use of its broker. A broker that is down delays work, and never fails a request."""

import contextlib
import logging
from collections.abc import Iterable
from functools import cache
from typing import Any, NamedTuple

import redis
from celery import Celery
from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from kombu.exceptions import KombuError
from redis.backoff import NoBackoff
from redis.retry import Retry

from assessments.models import Status

logger = logging.getLogger(__name__)

TIMEOUTS = {"socket_timeout": 2, "socket_connect_timeout": 2}
HEARTBEAT_SECONDS = 2
ALIVE = "pierwise:alive:"
SWEEPER = "sweeper"


class Queue(NamedTuple):
    name: str
    task: str


CALCULATIONS = Queue("calculations", "pierwise.run_batch")
REPORTS = Queue("reports", "pierwise.make_report")


def url() -> str:
    """REDIS_URL, as Celery spells it."""
    scheme, rest = str(settings.REDIS_URL).split("://", 1)
    return f"{'redis+socket' if scheme == 'unix' else scheme}://{rest}"


@cache
def client() -> redis.Redis:
    return redis.Redis.from_url(settings.REDIS_URL, retry=Retry(NoBackoff(), 1), **TIMEOUTS)


@cache
def _sender() -> Celery:
    sender = Celery(broker=url(), set_as_current=False)
    sender.conf.update(task_publish_retry=False, broker_transport_options=TIMEOUTS | {"max_retries": 0})
    return sender


def publish(queue: Queue, work: QuerySet[Any]) -> None:
    """Tell the workers of queued work, once the transaction has committed. The sweeper repeats what fails."""

    def send() -> None:
        sent = []
        try:
            for key in work.filter(status=Status.QUEUED).order_by("pk").values_list("pk", flat=True):
                _sender().send_task(queue.task, [key], queue=queue.name, ignore_result=True)
                sent.append(key)
        except (KombuError, redis.RedisError, OSError) as error:
            logger.warning("The broker did not take work for %s, which stays queued: %s", queue.name, error)
        work.model.objects.filter(pk__in=sent, status=Status.QUEUED).update(published_at=timezone.now())

    transaction.on_commit(send)


def length(queue: Queue) -> int | None:
    """How many messages wait. None if the broker does not answer."""
    try:
        return int(client().llen(queue.name))
    except redis.RedisError:
        return None


def is_up() -> bool:
    return length(CALCULATIONS) is not None


def note_alive(parts: Iterable[str]) -> None:
    with contextlib.suppress(redis.RedisError):
        for part in parts:
            client().set(ALIVE + part, 1, ex=5 * HEARTBEAT_SECONDS)


def is_alive(part: str) -> bool:
    """Whether a queue's workers, or the sweeper, were heard from in the last few seconds."""
    try:
        return bool(client().exists(ALIVE + part))
    except redis.RedisError:
        return False


def workers_alive() -> dict[str, bool]:
    return {queue.name: is_alive(queue.name) for queue in (CALCULATIONS, REPORTS)}


def forget_workers() -> None:
    """For a broker that has just read the last run's heartbeats back from its disk."""
    client().delete(*(ALIVE + part for part in (CALCULATIONS.name, REPORTS.name, SWEEPER)))
