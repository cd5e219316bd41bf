"""The parts of a workbook, unpacked and parsed within bounds."""

import codecs
import io
import re
import zipfile
import zlib
from collections.abc import Callable
from typing import NamedTuple, NoReturn
from xml.parsers import expat

from prestress.reading.xlsx import kinds
from prestress.schema import limits
from prestress.schema.problems import Problem

_CHUNK = 64 * 1024
_LONGEST_TAG = 1024 * 1024
_MOST_NAMES = 5000
DEEPEST = 64
_DECLARATION = re.compile(r"\A<\?xml[^>]*>")


def too_large(what: str) -> Problem:
    return Problem(413, "too_large", f"The workbook {what}. Copy the schedule into a new one, or send it as CSV.")


def unpack(body: bytes) -> dict[str, bytes]:
    kinds.require_zip(body)
    if body.count(b"PK\x01\x02") > limits.WORKBOOK_PARTS:
        raise too_large(f"has over {limits.WORKBOOK_PARTS} parts")
    try:
        with zipfile.ZipFile(io.BytesIO(body)) as archive:
            entries = archive.infolist()
            kinds.require_xlsx({entry.filename for entry in entries})
            if sum(entry.file_size for entry in entries) > limits.WORKBOOK_BYTES:
                raise too_large(f"unpacks to over {limits.WORKBOOK_BYTES // 2**20} MiB")
            parts = {entry.filename: _unpacked(archive, entry) for entry in entries}
    except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError, OverflowError):
        raise kinds.damaged() from None
    if len(parts) < len(entries) or "" in parts:
        raise kinds.damaged()
    return parts


def _unpacked(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    if entry.flag_bits & 1:
        raise kinds.encrypted()
    # A size may be a lie. Only these two methods, and only a read of a given length, stop at it.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise kinds.damaged()
    with archive.open(entry) as part:
        return part.read(entry.file_size + 1)


def as_utf8(part: bytes) -> bytes:
    if part.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return _DECLARATION.sub("", part.decode("utf-16", "replace")).encode()
    return part


def _no_doctype(*_: object) -> NoReturn:
    raise Problem(400, "invalid_csv", "This workbook declares XML entities, as no spreadsheet does. Save it afresh.")


def new_parser() -> expat.XMLParserType:
    parser = expat.ParserCreate("utf-8")
    parser.StartDoctypeDeclHandler, parser.buffer_text = _no_doctype, True
    return parser


def feed(parser: expat.XMLParserType, part: bytes, is_done: Callable[[], bool] = bool) -> None:
    if b"\0" in part[:4]:
        raise kinds.damaged()
    try:
        for at in range(0, len(part), _CHUNK):
            parser.Parse(part[at : at + _CHUNK])
            if at - parser.CurrentByteIndex > _LONGEST_TAG or len(parser.intern) > _MOST_NAMES:
                raise too_large("has XML that is too intricate")
            if is_done():
                return
        parser.Parse(b"", True)
    except (expat.ExpatError, ValueError, LookupError, OverflowError):
        raise kinds.damaged() from None


class Section(NamedTuple):
    """A child of a part's root. `close` is where its end tag starts, and `items` has its children's attributes."""

    prefix: str
    start: int
    close: int
    items: list[dict[str, str]]
    attributes: dict[str, str]


def sections(part: bytes) -> dict[str, Section]:
    """By name. A part that passes is small and plain enough to be held whole."""
    found: dict[str, Section] = {}
    parser, depth, elements = new_parser(), 0, 0
    current = Section("", 0, 0, [], {})

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal depth, elements, current
        depth, elements = depth + 1, elements + 1 + len(attributes) // 8
        if depth > DEEPEST or elements > limits.WORKBOOK_ELEMENTS:
            raise too_large("has too many styles, names or texts")
        if depth == 2:
            current = Section(name[: name.find(":") + 1], parser.CurrentByteIndex, 0, [], attributes)
        elif depth == 3:
            current.items.append(attributes)

    def end(name: str) -> None:
        nonlocal depth
        if depth == 2:
            found[name.rpartition(":")[2]] = current._replace(close=parser.CurrentByteIndex)
        depth -= 1

    parser.StartElementHandler, parser.EndElementHandler = start, end
    feed(parser, part)
    return found


class Vetted:
    """Stands for the archive, so that openpyxl parses no part that has not passed `sections`."""

    def __init__(self, parts: dict[str, bytes]) -> None:
        self.parts = parts

    def namelist(self) -> list[str]:
        return list(self.parts)

    def read(self, name: str) -> bytes:
        part = self.parts[name] = as_utf8(self.parts[name])
        sections(part)
        return part

    def open(self, name: str) -> io.BytesIO:
        return io.BytesIO(self.read(name))
