"""Compiles with numba. Its cache only saves time, so one that is damaged or unwritable is done without."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar, cast

from numba import njit
from numba.core.caching import FunctionCache

Function = TypeVar("Function", bound=Callable[..., Any])


class _ForgivingCache(FunctionCache):
    def load_overload(self, sig: Any, target_context: Any) -> Any:
        try:
            return super().load_overload(sig, target_context)
        except Exception:  # unpickling a damaged file can raise anything
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, sig: Any, data: Any) -> None:
        with suppress(Exception):
            super().save_overload(sig, data)


def compiler(**options: Any) -> Callable[[Function], Function]:
    def compile_(function: Function) -> Function:
        dispatcher = njit(error_model="numpy", **options)(function)
        with suppress(RuntimeError):  # there is no folder to write to
            dispatcher._cache = _ForgivingCache(function)
        return cast(Function, dispatcher)

    return compile_
