"""What `./run` does: set up whatever is missing in a checkout, then run the command.

It uses the standard library alone, and says everything on standard error.
"""

import fcntl
import hashlib
import importlib.util
import os
import shutil
import subprocess
import sys
from pathlib import Path

from config import system

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / "bin" / "python"


def _has_ensurepip() -> bool:
    importlib.invalidate_caches()
    return importlib.util.find_spec("ensurepip") is not None


VENV_MODULE = system.Need(
    "Python's venv module",
    _has_ensurepip,
    "nothing can be installed",
    {"apt-get": f"python3.{sys.version_info.minor}-venv"},
)


def _run(*command: str | Path) -> None:
    if subprocess.run(command, stdin=subprocess.DEVNULL, stdout=sys.stderr, cwd=ROOT).returncode:
        sys.exit(f"Set-up failed at: {' '.join(map(str, command))}\nMend the cause above, and run it again.")


def _install(lock: str) -> None:
    """Install one lock file, unless this very file is already installed in this very place."""
    requirements = ROOT / "requirements" / lock
    inputs = requirements.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)
    stamp = VENV / f"installed-{requirements.stem}-{hashlib.sha256(inputs).hexdigest()[:16]}"
    if stamp.exists() and PYTHON.exists():
        return
    if not (PYTHON.exists() and (VENV / "bin" / "pip").exists()):
        if system.install([VENV_MODULE]):
            sys.exit(system.remedy(VENV_MODULE))
        shutil.rmtree(VENV, ignore_errors=True)
        _run(sys.executable, "-m", "venv", VENV)
    print(f"Installing requirements/{lock} into .venv. This takes a minute, once.", file=sys.stderr)
    pip = (PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-deps")
    _run(*pip, "--require-hashes", "-r", requirements)
    _run(*pip, "--no-build-isolation", "--editable", ROOT)
    for old in VENV.glob(f"installed-{requirements.stem}-*"):
        old.unlink()
    stamp.touch()


def main(arguments: list[str]) -> None:
    testing = arguments[:1] == ["test"]
    with (ROOT / "run").open() as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)  # two first runs at once must not install over each other
        _install("main.txt")
        if testing or arguments == ["setup"]:
            _install("dev.txt")
        for need in system.install(system.NEEDS):
            print(system.remedy(need), file=sys.stderr)
    if testing:
        os.chdir(ROOT)
        os.execv(PYTHON, [str(PYTHON), "-m", "pytest", *arguments[1:]])
    if arguments != ["setup"]:
        os.execv(PYTHON, [str(PYTHON), str(VENV / "bin" / "pierwise"), *arguments])
