"""The folder that holds one installation's database, reports, broker files and secret."""

import contextlib
import hashlib
import os
import secrets
import tempfile
from pathlib import Path

LONGEST_SOCKET_PATH = 100  # bytes; Linux allows 107 and macOS 103


def folder() -> Path:
    return Path(os.environ.get("PIERWISE_HOME") or "~/.pierwise").expanduser().resolve()


def secret_key(home: Path) -> str:
    path = home / "secret_key"
    if path.exists() and not path.read_bytes().strip(b"\0\n "):  # as a power cut can leave it
        path.unlink(missing_ok=True)
    if not path.exists():
        home.mkdir(mode=0o700, parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile("w", dir=home) as draft:
            draft.write(secrets.token_urlsafe(50))
            draft.flush()
            os.fsync(draft.fileno())
            with contextlib.suppress(FileExistsError):
                os.link(draft.name, path)  # whole or not at all, and only the first process succeeds
    return path.read_text().strip()


def keep_private(home: Path, database: Path | None) -> None:
    """The folder may have been there before, and open to all. What Pierwise keeps in it never is."""
    if database and not database.exists():
        database.touch(mode=0o600)  # SQLite gives its other files the mode of this one
    kept = [database.with_name(database.name + end) for end in ("", "-wal", "-shm")] if database else []
    for path in (*kept, home / "reports", *home.glob("*.log")):
        with contextlib.suppress(FileNotFoundError):
            if (found := path.stat()).st_mode & 0o077 and found.st_uid == os.getuid():
                path.chmod(found.st_mode & 0o700)


def broker_socket(home: Path) -> Path:
    """In the home folder, unless its path is too long for a socket or has characters that a URL reserves."""
    path = home / "broker" / "socket"
    if len(bytes(path)) <= LONGEST_SOCKET_PATH and not set(str(path)) & set("%?#;"):
        return path
    return Path("/tmp") / f"pierwise-{hashlib.sha256(bytes(home)).hexdigest()[:16]}" / "socket"
