"""Values as spreadsheet cells, and cells as CSV."""

import csv
import re
from collections.abc import Iterable, Mapping, Sequence
from types import SimpleNamespace
from typing import Any, NamedTuple

Answer = Mapping[str, Any]

# A spreadsheet may drop spaces, control characters and invisible marks before it looks for a formula.
_UNSEEN = r"\s\x00-\x1f\x7f-\x9f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff"
_FORMULA = re.compile(rf"[\t\r\n]|[{_UNSEEN}]*[=+\-@＝＋－＠]")
_NUMBER = re.compile(r"\s*[+-]?[.,]?[0-9][0-9.,]*(?:[eE][+-]?[0-9]+)?\s*")


class Dialect(NamedTuple):
    delimiter: str = ","
    decimal: str = "."
    newline: str = "\r\n"
    encoding: str = "utf-8"
    byte_order_mark: bool = False
    separator_line: bool = False

    def preamble(self) -> bytes:
        text = "\ufeff" * self.byte_order_mark + f"sep={self.delimiter}{self.newline}" * self.separator_line
        return text.encode(self.encoding)

    def encode(self, rows: Iterable[Sequence[str]]) -> bytes:
        # Python 3.11 quotes only the line breaks that are in the terminator, and a bare one would start a new row.
        lines: list[str] = []
        csv.writer(SimpleNamespace(write=lines.append), delimiter=self.delimiter, lineterminator="\r\n").writerows(rows)
        text = "".join([line[:-2] + self.newline for line in lines])
        try:
            return text.encode(self.encoding, "surrogateescape")
        except UnicodeEncodeError:
            return text.encode(self.encoding, "replace")


def inert(text: str) -> str:
    """Text that a spreadsheet will show and not run."""
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def cell(value: Any, decimal: str = ".") -> str:
    """A value at full precision. Null is empty."""
    if type(value) is float:
        return repr(value) if decimal == "." else repr(value).replace(".", decimal)
    if value is None:
        return ""
    if isinstance(value, bool):
        return "true" if value else "false"
    return "; ".join(value) if isinstance(value, list) else str(value)


def warnings_text(answer: Answer) -> str:
    return " | ".join([f"{warning['code']}: {warning['message']}" for warning in answer["warnings"]])


def checks_text(answer: Answer, failed_only: bool) -> str:
    return " | ".join(
        [
            f"{check['id']} {'passes' if check['ok'] else 'FAILS'}: {check['label']}, "
            f"{check['demand']:.5g} against {check['capacity']:.5g} {check['unit']}"
            for check in answer["checks"]
            if not (failed_only and check["ok"])
        ]
    )
