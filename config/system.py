"""The system libraries and fonts that reports need, and how to install them.

It uses the standard library alone, because `./run` calls it before anything is installed.
"""

import ctypes
import os
import shutil
import subprocess
import sys
from collections.abc import Callable, Sequence
from typing import NamedTuple

MANAGERS = {
    "apt-get": ["apt-get", "install", "-y", "--no-install-recommends"],
    "dnf": ["dnf", "install", "-y"],
    "pacman": ["pacman", "-S", "--needed", "--noconfirm"],
    "brew": ["brew", "install"],
}


class Need(NamedTuple):
    name: str
    is_met: Callable[[], bool]
    without_it: str
    packages: dict[str, str]


def _has_library(name: str) -> bool:
    homebrew = (f"{prefix}/lib/lib{name}.0.dylib" for prefix in ("/opt/homebrew", "/usr/local"))
    for file in (f"lib{name}.so.0", *homebrew):
        try:
            ctypes.CDLL(file)
        except OSError:
            continue
        return True
    return False


def _has_font(*patterns: str) -> bool:
    return shutil.which("fc-list") is not None and any(
        subprocess.run(["fc-list", pattern], capture_output=True, check=False).stdout for pattern in patterns
    )


PANGO = Need(
    "Pango",
    lambda: _has_library("pango-1.0") and _has_library("pangoft2-1.0"),
    "no PDF can be made",
    {"apt-get": "libpango-1.0-0 libpangoft2-1.0-0", "dnf": "pango", "pacman": "pango", "brew": "pango"},
)
LIBRARIES = (
    PANGO,
    Need(
        "HarfBuzz subsetting",
        lambda: _has_library("harfbuzz-subset"),
        "PDFs take several times longer",
        {"apt-get": "libharfbuzz-subset0", "dnf": "harfbuzz", "pacman": "harfbuzz", "brew": "harfbuzz"},
    ),
)
FONTS = (
    Need(
        "Latin font",
        lambda: _has_font("Liberation Sans", "Arial"),
        "reports are set in whatever font there is",
        {
            "apt-get": "fontconfig fonts-liberation",
            "dnf": "fontconfig liberation-fonts",
            "pacman": "fontconfig ttf-liberation",
            "brew": "font-liberation",
        },
    ),
    Need(
        "Japanese font",
        lambda: _has_font(":lang=ja"),
        "Japanese prints as boxes",
        {
            "apt-get": "fontconfig fonts-morisawa-bizud-gothic",
            "dnf": "google-noto-sans-cjk-fonts",
            "pacman": "noto-fonts-cjk",
            "brew": "font-biz-udpgothic",
        },
    ),
)
NEEDS = LIBRARIES + FONTS


def _manager() -> str | None:
    return next((name for name in MANAGERS if shutil.which(name)), None)


def _commands(manager: str, needs: Sequence[Need]) -> list[list[str]]:
    packages = dict.fromkeys(name for need in needs for name in need.packages.get(manager, "").split())
    refresh = [["apt-get", "update"]] if manager == "apt-get" else []
    sudo = [] if manager == "brew" or os.geteuid() == 0 else ["sudo"]
    return [sudo + command for command in [*refresh, [*MANAGERS[manager], *packages]]]


def remedy(need: Need) -> str:
    manager = _manager()
    if manager is None or manager not in need.packages:
        how = f"Install your system's equivalent of Debian's {need.packages['apt-get']}."
    else:
        how = "Run: " + " && ".join(" ".join(command) for command in _commands(manager, [need]))
    return f"{need.name} is missing, so {need.without_it}. {how}"


def install(needs: Sequence[Need]) -> list[Need]:
    """Install what is missing where that needs no password, and return what is still missing."""
    missing, manager = [need for need in needs if not need.is_met()], _manager()
    if not missing or manager is None or os.environ.get("PIERWISE_NO_INSTALL"):
        return missing
    commands = _commands(manager, missing)
    if commands[0][0] == "sudo" and not (
        shutil.which("sudo") and subprocess.run(["sudo", "-n", "true"], capture_output=True).returncode == 0
    ):
        return missing
    print(f"Installing {', '.join(need.name for need in missing)} with {manager}.", file=sys.stderr)
    for command in commands:
        environment = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        subprocess.run(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, env=environment)
    return [need for need in missing if not need.is_met()]
