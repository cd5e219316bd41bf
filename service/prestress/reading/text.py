"""Values as people type them: any case, either decimal mark, grades and units. What is ambiguous is refused."""

import math
import re
import unicodedata
from functools import cache
from typing import Any, NamedTuple

from prestress.reading.feet_inches import inches_of
from prestress.schema import units
from prestress.schema.fields import Choice, Input, Number, Switch, Unreadable, shown
from prestress.schema.records import Record, Rows


class Notation(NamedTuple):
    """What the mark in `1,650` and in `1.650` means: True for a decimal mark, False for thousands, None if unknown."""

    comma: bool | None
    point: bool | None
    refuse_decimal_comma: bool = False


UNDECIDED = Notation(comma=None, point=True)
NOTATIONS = {"point": Notation(False, True, refuse_decimal_comma=True), "comma": Notation(True, False)}

# Superscripts and fractions are kept apart from the other digits, so that 10³ is not read as 103, nor 1½ as 11/2.
_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("\u200b\u200e\u200f\ufeff\u2060") | dict.fromkeys("\u2212\u2013", "-")
    | dict.fromkeys("’‘′", "'") | dict.fromkeys("”“″", '"') | {mark: f" {mark}" for mark in "¼½¾⅛⅜⅝⅞"}
    | {"²": "^2", "³": "^3", "⁴": "^4"} | {mark: f"^{mark}" for mark in "⁰¹⁵⁶⁷⁸⁹"}
)  # fmt: skip
_PLAIN = re.compile(r"-?[0-9]{1,15}(\.(?:[0-9]{1,2}|[0-9]{4,20}))?")
# A plus sign that was not escaped in a URL arrives as a space.
_QUANTITY = re.compile(r"([+-]?) ?([0-9.,](?:[0-9.,' ]*[0-9.,])?)(?:[eE]([-+ ]?[0-9]{1,4}))? ?(.*)", re.DOTALL)
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
# Western and Indian grouping.
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,' ])(?:(?:[0-9]{3}\1)*|(?:[0-9]{2}\1)*)[0-9]{3}")
_STRENGTH_CLASS = re.compile(r"C ?([0-9]{1,3})(?: ?/ ?([0-9]{2,3}))?", re.IGNORECASE)
_LONGEST = 100
_TRUTH = {"true": True, "yes": True, "y": True, "1": True, "false": False, "no": False, "n": False, "0": False}


class _Unclear(Exception):
    def __init__(self, code: str, remedy: str) -> None:
        self.code, self.remedy = code, remedy


def tidy(text: str) -> str:
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(_TYPOGRAPHY))
    return " ".join(text.split())


def _unit_key(text: str) -> str:
    key = re.sub(r"[\s^*·⋅.\-_]", "", tidy(text).lower())
    return re.sub(r"sq(mm|cm|m|in|ft)$", r"\g<1>2", key)


@cache
def _sizes(unit: str) -> dict[str, float]:
    return {_unit_key(name): size for name, size in units.spellings(unit).items()}


def size_of(written: str, unit: str) -> float | None:
    """The size, in `unit`, of a unit as someone wrote it. None if it is unknown or of another kind."""
    key = _unit_key(written)
    return 1.0 if not key and unit == "1" else _sizes(unit).get(key)


def unit_remedy(field: Number) -> str:
    return "It takes no unit" if field.unit == "1" else f"Use one of {', '.join(units.alternatives(field.unit))}"


def decimal_mark(text: str) -> str | None:
    """The decimal mark that a number shows beyond doubt, if any."""
    match = _QUANTITY.fullmatch(tidy(text[:_LONGEST]))
    if not match or (_AMBIGUOUS.fullmatch(digits := match[2]) and not match[3]):
        return None
    if _GROUPED.fullmatch(digits) and not match[3]:
        return "." if "," in digits else "," if "." in digits else None
    return max(".,", key=digits.rfind) if "," in digits or "." in digits else None


def _digits(digits: str, has_exponent: bool, notation: Notation) -> str:
    """The digits as Python reads them."""
    if _AMBIGUOUS.fullmatch(digits) and not has_exponent:
        mark = digits[-4]
        is_decimal = notation.comma if mark == "," else notation.point
        if is_decimal is None:
            whole, small = digits.replace(mark, ""), digits.replace(mark, ".")
            raise _Unclear(
                "ambiguous_number",
                f"That may mean {whole} or {small}. Write it with no thousands mark, or add decimal=point or "
                "decimal=comma to say which mark is decimal",
            )
        return digits.replace(mark, "." if is_decimal else "")
    if _GROUPED.fullmatch(digits) and not _AMBIGUOUS.fullmatch(digits):
        return re.sub("[^0-9]", "", digits)
    mark = max(".,", key=digits.rfind)
    whole, _, fraction = digits.partition(mark)
    if mark == "," and notation.refuse_decimal_comma:
        raise _Unclear("invalid_number", "It has a decimal comma, but decimal is point. Use a point")
    whole = re.sub("[^0-9]", "", whole) if _GROUPED.fullmatch(whole) else whole
    if not (whole + fraction).isdigit():
        raise _Unclear("invalid_number", "That is not a number")
    return f"{whole}.{fraction}" if mark in digits else whole


def _strength_of_class(specimen: str, cylinder: str, cube: str | None) -> int:
    if cube is None:
        remedy = (
            f"That may be a cylinder or a cube strength. Write both, as in C40/50, or the {specimen} strength alone"
        )
        raise _Unclear("ambiguous_number", remedy)
    if not 1.1 * int(cylinder) <= int(cube) <= 1.3 * int(cylinder):
        raise _Unclear("invalid_number", "A class is the cylinder strength and then the cube strength, as in C40/50")
    return int(cube if specimen == "cube" else cylinder)


def _inches(text: str) -> float | None:
    try:
        return inches_of(text)
    except ValueError as error:
        raise _Unclear("invalid_number", str(error)) from None


def _number(field: Number, text: str, notation: Notation, size: float) -> float:
    if field.grade and (grade := re.fullmatch(rf"{field.grade}[ -]?([0-9]{{2,3}})", text, re.IGNORECASE)):
        return _scaled(int(grade[1]), _sizes(field.unit)["mpa"])
    if field.specimen and (strengths := _STRENGTH_CLASS.fullmatch(text)):
        return _scaled(_strength_of_class(field.specimen, strengths[1], strengths[2]), _sizes(field.unit)["mpa"])
    if "mpa" in _sizes(field.unit) and _STRENGTH_CLASS.fullmatch(text):
        raise _Unclear(
            "invalid_number", "This field takes no class. Send the one strength that it stands for, in figures"
        )
    if len(text) > _LONGEST:
        raise _Unclear("invalid_number", f"Send {field.wanted()}")
    text = text.removeprefix("'")
    if (inch := _sizes(field.unit).get("in")) and (inches := _inches(text)) is not None:
        return _scaled(inches, inch)
    if not (match := _QUANTITY.fullmatch(text.replace(" 1/", " /"))):
        raise _Unclear("invalid_number", f"Send {field.wanted()}")
    sign, digits, exponent, unit = match.groups()
    if unit:
        own = size_of(unit, field.unit)
        if own is None or not _unit_key(unit):
            raise _Unclear("wrong_unit", f"'{shown(unit)}' is not a unit for it. {unit_remedy(field)}")
        size = own
    literal = sign + _digits(digits, bool(exponent), notation) + (f"e{exponent.strip()}" if exponent else "")
    value = int(literal) if literal.lstrip("+-").isdigit() else float(literal)
    return _scaled(value, size)


def _scaled(value: float, size: float) -> float:
    # Fifteen figures, so that 0.41 m is 410 mm and not 409.99999999999994.
    return value if math.isclose(size, 1) else float(f"{value * size:.15g}")


def read_value(field: Input, name: str, text: str, notation: Notation, size: float = 1.0) -> Any:
    """The JSON value that a text stands for: None if it is empty, and `Unreadable` if it is unclear.

    `size` is that of the unit in a column's header, for numbers that have none of their own.
    """
    if isinstance(field, Number) and (plain := _PLAIN.fullmatch(text)):
        return _scaled(float(text) if plain[1] else int(text), size)
    if not isinstance(field, Number | Choice | Switch | Record | Rows):
        return text.strip() or None
    if not (text := tidy(text)):
        return None
    if isinstance(field, Choice):
        word = re.sub("[ _-]", "", text.lower())
        return next((choice for choice in field.choices if re.sub("[_-]", "", choice.lower()) == word), text)
    if isinstance(field, Switch):
        return _TRUTH.get(text.lower(), text)
    if not isinstance(field, Number):
        return Unreadable("wrong_type", f"{name} has parts of its own. Send each with a dotted name.")
    try:
        return _number(field, text, notation, size)
    except _Unclear as unclear:
        return Unreadable(unclear.code, f"{name} is '{shown(text)}'. {unclear.remedy}.")
