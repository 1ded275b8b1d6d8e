"""Names what is wrong with the database or the disk, for a request or a command that met it."""

import errno

from django.db import DatabaseError, IntegrityError, InterfaceError, OperationalError

SERIALIZATION_FAILURE, DEADLOCK = "40001", "40P01"  # PostgreSQL's codes
CAUSES = {
    "is locked": "The database is locked by another program. Try again shortly.",
    "lock timeout": "The database is locked by another program. Try again shortly.",
    "statement timeout": "The database took longer than its statement_timeout allows. Nothing was saved.",
    "too many clients": "The database has no connection to spare. Try again shortly.",
    "is full": "The disk is full. Nothing was saved. Free some room, and try again.",
    "No space left": "The disk is full. Nothing was saved. Free some room, and try again.",
    "disk I/O error": "The database's disk is full or failing. Nothing was saved.",
    "readonly database": "The database cannot be written to. Check the permissions of PIERWISE_HOME.",
    "unable to open database": "The database cannot be opened. Check PIERWISE_HOME and DATABASE_URL.",
    "not a database": "The database's file is damaged. Restore a backup into a new PIERWISE_HOME.",
    "is malformed": "The database's file is damaged. Restore a backup into a new PIERWISE_HOME.",
}


def is_collision(error: BaseException | None) -> bool:
    """Whether the database undid one of two changes that met. It is sound, and a second try may pass."""
    state = getattr(error and error.__cause__, "sqlstate", None)
    return isinstance(error, IntegrityError) or state in (SERIALIZATION_FAILURE, DEADLOCK)


def cause(error: BaseException | None) -> str | None:
    """None for any other error."""
    if isinstance(error, OSError):
        return CAUSES["is full"] if error.errno in (errno.ENOSPC, errno.EDQUOT) else None
    if isinstance(error, DatabaseError) and (
        known := [said for sign, said in CAUSES.items() if sign in str(error)]
    ):
        return known[0]
    if isinstance(error, OperationalError | InterfaceError):
        return "The database does not answer. Check DATABASE_URL, and that its server is running."
    return None
