"""The bytes of a CSV as text."""

import codecs
import json
import re
from contextlib import suppress
from encodings import normalize_encoding
from encodings.aliases import aliases
from typing import NamedTuple

from prestress.schema.problems import Problem

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
# Python's name and HTTP's, for the charsets that spreadsheets write. Python has other codecs, which are no charsets.
LABELS = {
    "utf-8": "utf-8",
    **{f"utf-{bits}-{order}": f"utf-{bits}{order}" for bits in (16, 32) for order in ("le", "be")},
    **{f"cp{page}": f"windows-{page}" for page in (874, *range(1250, 1259))},
    **{f"cp{page}": f"ibm{page}" for page in (437, 850, 852, 866)},
    **{f"iso8859-{part}": f"iso-8859-{part}" for part in (*range(2, 11), 13, 14, 15, 16)},
    **{name: name for name in ("koi8-r", "koi8-u", "gbk", "gb18030", "big5", "euc-jp")},
    "mac-roman": "macintosh",
    "cp932": "shift_jis",
    "cp949": "euc-kr",
}
_CODECS = {normalize_encoding(name): codec for codec, label in LABELS.items() for name in (codec, label)} | {
    "latin_1": "cp1252",
    "gb2312": "gbk",
    "windows_31j": "cp932",
}
_WIDE = re.compile(r"utf_?16")


class Decoded(NamedTuple):
    text: str
    encoding: str
    has_mark: bool = False


def _declared(body: bytes, charset: str) -> str | None:
    name = normalize_encoding(charset[:40].lower())
    if _WIDE.fullmatch(name) and b"\0" in body:
        return "utf-16-be" if body[::2].count(0) > body[1::2].count(0) else "utf-16-le"
    codec = _CODECS.get(name) or _CODECS.get(aliases.get(name, ""))
    # HTTP libraries put these two on any text, so the bytes know better. Only UTF-16 and UTF-32 have zero bytes.
    if codec in (None, "utf-8", "cp1252") or str(codec).startswith("utf") != (b"\0" in body[:200]):
        return None
    return codec


def decode(body: bytes, charset: str = "") -> Decoded:
    """A byte-order mark decides; then the declared `charset`, if the bytes can be that; then the bytes."""
    mark = next((mark for mark in _BYTE_ORDER_MARKS if body.startswith(mark)), b"")
    if not mark and (declared := _declared(body, charset)):
        with suppress(UnicodeDecodeError):
            return Decoded(body.decode(declared), declared)
    encoding = _BYTE_ORDER_MARKS.get(mark) or json.detect_encoding(body)
    try:
        return Decoded(body[len(mark) :].decode(encoding), encoding, bool(mark))
    except UnicodeDecodeError:
        if mark or encoding != "utf-8":
            raise Problem(400, "invalid_encoding", f"The file is not valid {encoding}. Save it as CSV UTF-8.") from None
    # Names and numbers are ASCII in every Windows code page, and other text goes back as the bytes that came.
    return Decoded(body.decode("cp1252", "surrogateescape"), "cp1252")
