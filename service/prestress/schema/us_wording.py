"""A message made in SI, said in US units. Messages are written once, deep in the code, as `<number> <unit>`."""

import math
import re
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal

from prestress.schema.units import US

_UP, _DOWN = ROUND_CEILING, ROUND_FLOOR
_PLAIN = str.maketrans("−²³⁴", "-234", "\u202f")
_SPELT = {"in": "inches", "ft": "feet", "kip": "kips"}

_NUMBER = r"[-−]?[0-9]+(?:\u202f[0-9]{3})*(?:\.[0-9]+)?(?:e[-+]?[0-9]{1,3})?"
_NAMES = "|".join(sorted(US, key=len, reverse=True)).replace("2", "[2²]").replace("3", "[3³]").replace("4", "[4⁴]")
_UNIT = rf"(?:{_NAMES})(?![\w/])"
_PARTS = re.compile(
    # An apostrophe within a word opens no quotation.
    r"(?P<quoted>(?<![\w)])'.*?'(?=[ .,;:)?]|$))"
    rf"|(?<![\w./])(?<![0-9][-,])(?P<figures>{_NUMBER}(?: (?:to|and|or|by) {_NUMBER})*) (?P<unit>{_UNIT})"
    rf"|\((?P<x>{_NUMBER}), (?P<y>{_NUMBER})\) mm\b"
    rf"|(?P<lead>\b[Ii]n |, |\bper )(?!N\b)(?P<bare>{_UNIT})"
)
_HAS_UNIT = re.compile(rf"(?<![\w/]){_UNIT}")
_FIGURE = re.compile(_NUMBER)
# An outline's faults give its sizes with no unit.
_UNSAID = re.compile(rf"near \({_NUMBER}, {_NUMBER}\)(?! mm| in)|(?:outline is|wide and) {_NUMBER}(?= wide| deep)")
_LIMIT = re.compile(
    r"\b(?:(?P<most>at most|less than|no(?:ne|t)? more than|up to|below|within)"
    r"|at least|more than|no(?:ne|t)? less than|above) $",
    re.IGNORECASE,
)
_RANGE = re.compile(r"\b(?:Send(?: \w+)?(?: from)?|(?:is|be|mm,) from|between(?: \w+ of)?) $")


def _rounded(value: float, figures: int, way: str = ROUND_HALF_EVEN) -> float:
    return float(Context(prec=figures, rounding=way).plus(Decimal(f"{value:.13g}")))


def round_range(low: float, high: float, figures: int = 2) -> tuple[float, float]:
    """Round ends that lie inside the range."""
    for count in range(figures, 13):
        if (least := _rounded(low, count, _UP)) < (most := _rounded(high, count, _DOWN)):
            return least, most
    return low, high


def _written(value: float) -> str:
    return f"{value + 0.0:.12g}"


def us_figure(printed: str, unit: str, way: str | None = None) -> str:
    """A figure printed in the SI `unit`, in the US one. A limit is rounded the `way` that keeps it safe to send.

    The shortest figure that the printed digits allow is used, so that 36 ft, printed as 10.97 m, comes back as 36.
    """
    number, size = Decimal(printed.translate(_PLAIN)), US[unit].size
    if not math.isfinite(value := float(number) / size):
        return printed
    _, digits, exponent = number.as_tuple()
    is_rounded = len(number.normalize().as_tuple().digits) >= 5 if way else len(digits) >= 3
    slack = (0.5 * 10.0 ** int(exponent) / size if is_rounded else 0) + 1e-12 * abs(value)
    most = min(max(len(digits), 4), 12) if is_rounded and not way else 5
    for figures in range(1, most + 1):
        if abs((short := _rounded(value, figures)) - value) <= slack:
            return _written(short)
    return _written(_rounded(value, most if is_rounded else 3, way or ROUND_HALF_EVEN))


def _way(before: str, after: str) -> str | None:
    """Which way to round a figure that the words around it make a limit."""
    if limit := _LIMIT.search(before):
        return _DOWN if limit["most"] else _UP
    return _UP if after.startswith(" or more") else _DOWN if after.startswith(" or less") else None


def _figures(printed: str, unit: str, before: str, after: str) -> str:
    found = _FIGURE.findall(printed)
    if len(found) == 2 and before.endswith("a number from "):
        low, high = (float(each.translate(_PLAIN)) / US[unit].size for each in found)
        return " to ".join(map(_written, round_range(low, high)))
    if len(found) == 2 and _RANGE.search(before) and (" to " in printed or "between" in before):
        inward = [us_figure(each, unit, way) for each, way in zip(found, (_UP, _DOWN), strict=True)]
        if float(inward[0]) <= float(inward[1]):
            return _FIGURE.sub(lambda _: inward.pop(0), printed)
    way = _way(before, after)
    return _FIGURE.sub(lambda each: us_figure(each[0], unit, way), printed)


def _said(part: re.Match[str]) -> str:
    if part["quoted"]:
        return part[0]
    if part["x"]:
        return f"({us_figure(part['x'], 'mm')}, {us_figure(part['y'], 'mm')}) in"
    if part["bare"]:
        name = US[part["bare"].translate(_PLAIN)].name
        return part["lead"] + (_SPELT.get(name, name) if part["lead"].lower() == "in " else name)
    unit, text = part["unit"].translate(_PLAIN), part.string
    before = text[max(part.start() - 60, 0) : part.start()]
    return f"{_figures(part['figures'], unit, before, text[part.end() : part.end() + 8])} {US[unit].name}"


def in_us(text: str) -> str:
    """Text in single quotation marks is the caller's own, and stays."""
    text = _UNSAID.sub(r"\g<0> mm", text)
    return _PARTS.sub(_said, text) if _HAS_UNIT.search(text) else text


def with_unit(text: str, name: str, unit: str) -> str:
    """A fault may open with its field's value and no unit, as in `relaxation is 3.`"""
    return re.sub(rf"^{re.escape(name)} (?:is|works out to) {_NUMBER}(?=[.,] )", rf"\g<0> {unit}", text)
