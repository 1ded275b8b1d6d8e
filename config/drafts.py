"""Writes a private file whole or not at all. An earlier file of its name stays until then."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

OPEN_FILES = Path("/proc/self/fd")
PRIVATE = 0o600


@contextmanager
def replacing(file: Path) -> Iterator[IO[bytes]]:
    """The draft can be read back, and becomes the file once the block has ended well."""
    draft_name = file.with_name(f".pierwise-draft-{secrets.token_hex(8)}")
    nameless = _open_nameless(file.parent)
    try:
        descriptor = nameless or os.open(draft_name, os.O_RDWR | os.O_CREAT | os.O_EXCL, PRIVATE)
        with os.fdopen(descriptor, "w+b") as draft:
            yield draft
            draft.flush()
            os.fsync(descriptor)
            if nameless:
                _give_name(descriptor, draft_name)
        draft_name.replace(file)
    finally:
        draft_name.unlink(missing_ok=True)


def _open_nameless(folder: Path) -> int | None:
    """Such a file goes with its process, even one that is killed. None where the system has none."""
    if not (hasattr(os, "O_TMPFILE") and OPEN_FILES.is_dir()):
        return None
    try:
        return os.open(folder, os.O_TMPFILE | os.O_RDWR, PRIVATE)
    except OSError:
        return None


def _give_name(descriptor: int, name: Path) -> None:
    open_files = os.open(OPEN_FILES, os.O_RDONLY)
    try:
        os.link(str(descriptor), name, src_dir_fd=open_files, follow_symlinks=True)
    finally:
        os.close(open_files)
