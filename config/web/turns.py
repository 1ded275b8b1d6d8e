"""Shares the threads that run Django. No caller gets them all, so another's request is always next."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, TypeVar

from django.conf import settings
from django.http import parse_cookie

from config.middleware import USER
from config.web.refusal import Refusal

THREADS, THREADS_OF_A_CALLER = 4, 3  # each keeps a connection to the database
MOST_REQUESTS_OF_A_CALLER = 200
REMEMBERED_CREDENTIALS = 10_000
Answer = TypeVar("Answer")


@dataclass
class Caller:
    threads: threading.Semaphore = field(default_factory=lambda: threading.Semaphore(THREADS_OF_A_CALLER))
    requests: int = 0


class Turns:
    def __init__(self) -> None:
        self._pool = ThreadPoolExecutor(THREADS, "django")
        self._lock = threading.Lock()
        self._callers: dict[Hashable, Caller] = {}
        self._users: OrderedDict[Hashable, int] = OrderedDict()  # by the credentials that they came with

    @contextmanager
    def caller_of(self, environ: dict[str, Any]) -> Iterator[Caller]:
        """A user is one caller with all their tokens and sessions, once each has been used."""
        credentials = _credentials(environ)
        with self._lock:
            name = self._users.get(credentials, credentials)
            caller = self._callers.setdefault(name, Caller())
            if caller.requests >= MOST_REQUESTS_OF_A_CALLER:
                raise Refusal(429, "Too many of your requests are waiting. Send fewer at once.")
            caller.requests += 1
        try:
            yield caller
        finally:
            with self._lock:
                caller.requests -= 1
                if not caller.requests:
                    del self._callers[name]
                if USER in environ:
                    self._remember(credentials, environ[USER])

    def run(self, caller: Caller, work: Callable[[], Answer]) -> Answer:
        with caller.threads:
            return self._pool.submit(work).result()

    def _remember(self, credentials: Hashable, user: int) -> None:
        self._users[credentials] = user
        self._users.move_to_end(credentials)
        if len(self._users) > REMEMBERED_CREDENTIALS:
            self._users.popitem(last=False)


def _credentials(environ: dict[str, Any]) -> Hashable:
    """Those who bring none count as one caller for each path, so that logins do not hold up /healthz."""
    token = environ.get("HTTP_AUTHORIZATION")
    session = parse_cookie(environ.get("HTTP_COOKIE", "")).get(settings.SESSION_COOKIE_NAME)
    if token or session:
        return "credentials", hash((token, session))
    return "path", environ.get("PATH_INFO")
