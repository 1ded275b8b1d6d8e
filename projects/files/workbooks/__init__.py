"""Reads the sheets of an XLSX, XLS or ODS workbook."""

import io
import zipfile
import zlib
from xml.etree import ElementTree

from python_calamine import CalamineError

from mechanics.errors import InvalidInput
from mechanics.phrase import Phrase
from projects.files.table import Table, refusal
from projects.files.workbooks import ods, xls, xlsx

LARGEST_UNPACKED = 200 * 2**20
ZIP, COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    ElementTree.ParseError,
    CalamineError,
    EOFError,
    OSError,
    LookupError,
    ValueError,
    RuntimeError,  # of a part that is encrypted, or packed in an unknown way
)


def is_one(content: bytes, name: str) -> bool:
    return content.startswith((ZIP, COMPOUND)) or name.lower().endswith((".xlsx", ".ods"))


def read(content: bytes) -> tuple[list[Table], list[str]]:
    """The visible sheets, and the names of the hidden ones. Raises InvalidInput."""
    if content.startswith(COMPOUND):
        return xls.read(content)
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > LARGEST_UNPACKED:
                raise refusal(
                    Phrase(
                        "too_large",
                        "The workbook unpacks to more than {megabytes} MB.",
                        megabytes=LARGEST_UNPACKED // 2**20,
                    )
                )
            return ods.read(archive) if "content.xml" in archive.namelist() else xlsx.read(archive, content)
    except InvalidInput:
        raise
    except DAMAGE:
        raise refusal(
            Phrase("broken_file", "The file is not an XLSX workbook or an ODS one, or is damaged or locked.")
        ) from None
