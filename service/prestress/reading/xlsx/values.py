"""What a workbook's cell holds, as the text of a schedule's cell."""

import math
import re
from collections.abc import Sequence
from datetime import datetime
from functools import lru_cache
from typing import NamedTuple

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.datetime import from_excel
from openpyxl.utils.escape import unescape

from prestress.reading.cells import Exact, Unusable
from prestress.reading.xlsx.package import Section
from prestress.schema.fields import shown

_TOKEN = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]|(General|.)', re.IGNORECASE | re.DOTALL)
# The built-in date formats of East Asian locales, which openpyxl does not list.
_LOCAL_DATES = {*range(27, 37), *range(50, 59)}


class Look(NamedTuple):
    """What a number format adds to a number's meaning."""

    unit: str = ""
    is_date: bool = False
    is_percent: bool = False
    is_scaled: bool = False


@lru_cache(maxsize=256)
def _look(code: str) -> Look:
    marks, unit = "", ""
    for quoted, escaped, mark in _TOKEN.findall(code):
        if mark == ";":
            break
        marks += mark
        unit = "" if mark and mark.lower() in ("0", "#", "?", "general") else unit + quoted + escaped + mark.strip(",.")
    unit = unit.strip(" ()@")
    is_scaled = bool(re.search(r"[0#?],+(?![0#?,])", marks))
    return Look(unit, is_date_format(re.sub("(?i)general", "", marks)), "%" in marks, is_scaled)


def looks(styles: dict[str, Section]) -> dict[str, Look]:
    """For each cell style that adds something, by its number."""
    codes = {str(number): code for number, code in BUILTIN_FORMATS.items()}
    codes |= {str(number): "yyyy" for number in _LOCAL_DATES}
    if "numFmts" in styles:
        codes |= {each.get("numFmtId", ""): each.get("formatCode", "")[:255] for each in styles["numFmts"].items[:2000]}
    by_format = {number: _look(code) for number, code in codes.items()}
    formats = [each.get("numFmtId", "0") for each in styles["cellXfs"].items] if "cellXfs" in styles else []
    return {str(at): look for at, number in enumerate(formats) if any(look := by_format.get(number, Look()))}


class Stored(NamedTuple):
    """A cell as the file has it."""

    place: str
    kind: str
    style: str
    value: str | None
    formula: str | None


class Values(NamedTuple):
    """`uncalculated` marks a workbook from a program that stores 0 for each formula, and asks for a recalculation."""

    strings: Sequence[str]
    looks: dict[str, Look]
    epoch: datetime
    uncalculated: bool

    def text(self, cell: Stored) -> str:
        """Raises `ValueError` or `IndexError` for what no spreadsheet would store."""
        place, kind, style, value, formula = cell
        if formula is not None and self._lacks_value(kind, value):
            why = f"Cell {place} has a formula with no stored value. Recalculate it in a spreadsheet, and save."
            return Unusable(f"={formula}", why)
        if not value:
            return ""
        if kind == "n":
            return self._number(place, float(value), self.looks.get(style))
        if kind == "b":
            return "true" if value.strip() in ("1", "true") else "false"
        if kind == "e":
            return Unusable(value, f"Cell {place} holds the error {shown(value)}. Mend its formula.")
        if kind == "d":
            return _date(place, value)
        if kind == "s" and int(value) < 0:
            raise IndexError(value)
        text = self.strings[int(value)] if kind == "s" else value
        return str(unescape(text)) if "_x" in text else text

    def _lacks_value(self, kind: str, value: str | None) -> bool:
        if self.uncalculated and value in ("", "0"):
            return True
        return value is None or (not value and kind not in ("str", "inlineStr"))

    def _number(self, place: str, number: float, look: Look | None) -> str:
        if not math.isfinite(number):
            return Unusable(str(number), f"Cell {place} holds no finite number. Type it again.")
        text = repr(number).removesuffix(".0")
        if look is None:
            return Exact(text)
        if look.is_date:
            day = from_excel(number, self.epoch) if 0 <= number < 2e6 else text
            return _date(place, str(day).removesuffix(" 00:00:00"))
        if look.is_scaled:
            return Unusable(text, f"Cell {place} holds {text}, but is formatted to show it in thousands. Use General.")
        return Exact(f"{number * 100:.15g}%" if look.is_percent else f"{text} {look.unit}")


def _date(place: str, text: str) -> Unusable:
    return Unusable(text, f"Cell {place} is a date or a time. Format it as a number, and type the value again.")
