"""Reads the settings that an installation changes. One that is wrong is named, with what is allowed."""

import os
import zoneinfo
from typing import Any

import environ
from django.core.exceptions import ImproperlyConfigured

YES, NO = ("true", "on", "ok", "y", "yes", "1"), ("false", "off", "n", "no", "0")


def _refusal(name: str, allowed: str) -> ImproperlyConfigured:
    return ImproperlyConfigured(f"{name} is {text(name)!r}. It must be {allowed}.")


def text(name: str, default: str = "") -> str:
    return os.environ.get(name, "").strip() or default


def listed(name: str) -> list[str]:
    return [entry.strip() for entry in text(name).split(",") if entry.strip()]


def flag(name: str) -> bool:
    if (word := text(name, "false").lower()) not in YES + NO:
        raise _refusal(name, "true or false")
    return word in YES


def number(name: str, default: float, least: float = 0) -> float:
    try:
        if least <= (value := float(text(name, str(default)))) <= 10**9:
            return value
    except ValueError:
        pass
    raise _refusal(name, f"a number, {least:g} or more")


def time_zone(name: str) -> str:
    try:
        return zoneinfo.ZoneInfo(text(name, "UTC")).key
    except (KeyError, ValueError, OSError):
        raise _refusal(name, "a zone such as Asia/Tokyo or UTC") from None


def database(name: str) -> dict[str, Any]:
    """The message leaves the URL out, as it holds a password."""
    try:
        if text(name).startswith(("postgres", "psql", "pgsql", "sqlite")):
            return dict(environ.Env.db_url_config(text(name)))
    except ValueError:
        pass
    raise ImproperlyConfigured(f"{name} must be like postgres://user:password@host:5432/name.")
