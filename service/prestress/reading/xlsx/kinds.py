"""Telling a workbook from the files that are mistaken for one."""

from collections.abc import Collection

from prestress.schema.problems import Problem

MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SAVE = "Save it as an Excel Workbook (.xlsx) or as CSV, and send that."
_TELLTALES = {
    "xl/workbook.bin": "a binary workbook (.xlsb)",
    "xl/vbaProject.bin": "a workbook with macros (.xlsm)",
    "content.xml": "an OpenDocument file (.ods)",
    "Index/Document.iwa": "an Apple Numbers file",
    "word/document.xml": "a Word document, and no workbook",
}


def is_workbook(body: bytes) -> bool:
    """Of any kind, so that one that cannot be read is told what it is."""
    return body.startswith((_ZIP, _COMPOUND))


def other_kind(what: str) -> Problem:
    return Problem(400, "invalid_csv", f"This is {what}. {_SAVE}")


def damaged() -> Problem:
    return Problem(400, "invalid_csv", f"This workbook is damaged or cut short. Open it in a spreadsheet. {_SAVE}")


def encrypted() -> Problem:
    return Problem(400, "invalid_csv", "This workbook is encrypted. Save a copy with no password, and send that.")


def require_zip(body: bytes) -> None:
    if body.startswith(_COMPOUND):
        if "EncryptedPackage".encode("utf-16-le") in body:
            raise encrypted()
        raise other_kind("an Excel 97-2003 workbook (.xls), or another old Office file")


def require_xlsx(names: Collection[str]) -> None:
    for name, what in _TELLTALES.items():
        if name in names:
            raise other_kind(what)
    if "[Content_Types].xml" not in names:
        raise Problem(400, "invalid_csv", "This is a zip archive, and no workbook. Send the .xlsx or CSV file itself.")
