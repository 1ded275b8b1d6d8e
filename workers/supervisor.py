"""Starts child processes, starts again those that die, and leaves none behind."""

import contextlib
import ctypes
import logging
import os
import signal
import subprocess
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass
from typing import IO

logger = logging.getLogger(__name__)

GRACE_SECONDS = 10
RESTART_SECONDS = 2
PR_SET_PDEATHSIG = 1


class CannotStart(Exception):
    """The message says why, and what to do."""


@dataclass
class Child:
    name: str
    command: Sequence[str]
    descriptors: Sequence[int]
    process: subprocess.Popen[bytes]
    started: float


class Supervisor:
    def __init__(self, log: IO[bytes] | None) -> None:
        self._log = log
        self._children: list[Child] = []

    def start(self, name: str, command: Sequence[str], descriptors: Sequence[int] = ()) -> None:
        self._children.append(
            Child(name, command, descriptors, self._spawn(command, descriptors), time.monotonic())
        )

    def dead(self) -> list[Child]:
        return [child for child in self._children if child.process.poll() is not None]

    def revive(self) -> None:
        for child in self.dead():
            if time.monotonic() - child.started > RESTART_SECONDS:
                logger.warning(
                    "The %s ended with status %s. Starting it again.", child.name, child.process.returncode
                )
                _end_group(child.process)
                child.process, child.started = self._spawn(child.command, child.descriptors), time.monotonic()

    def stop(self, last: str) -> None:
        """Stop them all, and the one named `last` only once the others are gone."""
        for is_last in (False, True):
            processes = [child.process for child in self._children if (child.name == last) == is_last]
            for process in processes:
                process.terminate()
            deadline = time.monotonic() + GRACE_SECONDS
            for process in processes:
                with contextlib.suppress(subprocess.TimeoutExpired):
                    process.wait(max(deadline - time.monotonic(), 0))
                _end_group(process)

    def _spawn(self, command: Sequence[str], descriptors: Sequence[int]) -> subprocess.Popen[bytes]:
        prctl = ctypes.CDLL(None).prctl if sys.platform == "linux" else None

        def in_child() -> None:
            signal.signal(signal.SIGTTOU, signal.SIG_IGN)  # it logs to the terminal from the background
            if prctl:
                prctl(PR_SET_PDEATHSIG, signal.SIGTERM)  # should the supervisor be killed

        return subprocess.Popen(
            command,
            env={"MALLOC_ARENA_MAX": "1", **os.environ},  # or each thread keeps the memory of its largest PDF
            stdin=subprocess.DEVNULL,
            stdout=self._log or sys.stderr,
            stderr=self._log,
            pass_fds=descriptors,
            # Ctrl-C reaches only the supervisor, which stops them in order. A session of its own would do
            # that too, but Linux shares the processor equally between sessions, whatever their niceness.
            process_group=0,
            preexec_fn=in_child,
        )


def _end_group(process: subprocess.Popen[bytes]) -> None:
    """Kill a child together with whatever it forked."""
    with contextlib.suppress(ProcessLookupError, PermissionError):
        os.killpg(process.pid, signal.SIGKILL)
    process.wait()
