"""The service's use of its broker. A broker that is down delays work, and never fails a request."""

import contextlib
import logging
import os
import socket
import time
from collections.abc import Iterable
from functools import cache
from typing import Any, NamedTuple

import redis
from celery import Celery
from django.conf import settings
from django.utils import timezone
from kombu.exceptions import KombuError
from redis.backoff import NoBackoff
from redis.retry import Retry

from assessments.jobs import broker_address
from assessments.models import Batch, Report, Status

logger = logging.getLogger(__name__)

TIMEOUTS = {"socket_timeout": 2, "socket_connect_timeout": 2}
HEARTBEAT_SECONDS = 2
ALIVE, MOVED, KEPT = "pierwise:alive:", "pierwise:moved:", "pierwise:kept"
SWEEPER = "sweeper"


class Queue(NamedTuple):
    name: str
    task: str


CALCULATIONS = Queue("calculations", "pierwise.run_batch")
REPORTS = Queue("reports", "pierwise.make_report")
WORK: dict[Queue, type[Batch | Report]] = {CALCULATIONS: Batch, REPORTS: Report}

_next_note: dict[Queue, float] = {}


@cache
def client() -> redis.Redis:
    options: dict[str, Any] = TIMEOUTS | broker_address.parts(settings.REDIS_URL)
    return redis.Redis(connection_pool=redis.ConnectionPool(retry=Retry(NoBackoff(), 1), **options))


@cache
def _sender() -> Celery:
    sender = Celery(set_as_current=False)
    sender.conf.update(
        broker_address.for_celery(settings.REDIS_URL, max_retries=0, **TIMEOUTS), task_publish_retry=False
    )
    return sender


def send(queue: Queue, key: int) -> bool:
    """Tell the workers of queued work. False if the broker did not take it."""
    try:
        _sender().send_task(queue.task, [key], queue=queue.name, ignore_result=True)
    except (KombuError, redis.RedisError, OSError) as error:
        logger.warning("The broker did not take work for %s, which stays queued: %s", queue.name, error)
        return False
    WORK[queue].objects.filter(pk=key, status=Status.QUEUED).update(published_at=timezone.now())
    return True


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
            for name in (part, here(part)):
                client().set(ALIVE + name, 1, ex=5 * HEARTBEAT_SECONDS)


def here(part: str) -> str:
    """That part on this machine or in this container."""
    return f"{part}@{os.environ.get('HOSTNAME') or socket.gethostname()}"


def is_alive(part: str) -> bool:
    """Whether a queue's workers, or the sweeper, were heard from in the last few seconds."""
    return _has(ALIVE + part)


def _has(key: str) -> bool:
    try:
        return bool(client().exists(key))
    except redis.RedisError:
        return False


def workers_alive() -> dict[str, bool]:
    return {queue.name: is_alive(queue.name) for queue in (CALCULATIONS, REPORTS)}


def has_lost_its_data() -> bool:
    """True once after the broker was emptied, or started with nothing."""
    try:
        return bool(client().set(KEPT, 1, nx=True))
    except redis.RedisError:
        return False


def patience() -> float:
    """For how many seconds work may stand still."""
    return 4 * float(settings.LEASE_SECONDS)


def note_progress(queue: Queue) -> None:
    if time.monotonic() > _next_note.get(queue, 0):
        with contextlib.suppress(redis.RedisError):
            client().set(MOVED + queue.name, 1, px=round(1000 * patience()))
        _next_note[queue] = time.monotonic() + patience() / 16


def has_moved(queue: Queue) -> bool:
    return _has(MOVED + queue.name)
