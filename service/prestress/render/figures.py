"""Numbers and units as an engineer writes them."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_THIN_SPACE = "\u202f"
_BESIDE = {"N": ("kN", 1e3), "Nmm": ("kNm", 1e6)}


class Lettering(NamedTuple):
    """How a value in an SI unit, that unit, and a text made in SI are shown to the caller."""

    value: Callable[[float, str], float]
    unit: Callable[[str], str]
    words: Callable[[str], str]


AS_CALCULATED = Lettering(lambda value, _: value, str, str)
_LETTERING = ContextVar("lettering", default=AS_CALCULATED)
lettering = _LETTERING.get


@contextmanager
def lettered(style: Lettering) -> Iterator[None]:
    """Within this, drawings work in SI as ever, and their figures come out in the caller's units."""
    token = _LETTERING.set(style)
    try:
        yield
    finally:
        _LETTERING.reset(token)


def significant(value: float, figures: int = 4) -> tuple[str, int]:
    """The digits and the power of ten, which is a multiple of three, and 0 for numbers of ordinary size."""
    if value == 0:
        return "0", 0
    exponent = int(f"{value:.{figures - 1}e}".partition("e")[2])
    power = 0 if -4 <= exponent < 6 else exponent // 3 * 3
    digits = f"{value / 10.0**power:,.{max(figures - 1 - exponent + power, 0)}f}"
    digits = digits.rstrip("0").rstrip(".") if "." in digits else digits
    return digits.replace(",", _THIN_SPACE if exponent - power >= 4 else "").replace("-", "−"), power


def number(value: float, figures: int = 4) -> str:
    digits, power = significant(value, figures)
    return f"{digits} × 10{str(power).translate(_SUPERSCRIPTS)}" if power else digits


def unit_text(unit: str) -> str:
    return "" if unit == "1" else unit.replace("2", "²").replace("3", "³").replace("4", "⁴")


def measure(value: float, unit: str = "mm", figures: int = 4) -> str:
    """A value whose unit is said elsewhere, as in a caption. `number` is for those that have none."""
    return number(lettering().value(value, unit), figures)


def quantity(value: float, unit: str, figures: int = 4) -> str:
    return f"{measure(value, unit, figures)} {unit_text(lettering().unit(unit))}".strip()


def beside(value: float, unit: str) -> str:
    """The same value in kN or kNm, if it is in N or Nmm."""
    if unit not in _BESIDE:
        return ""
    name, size = _BESIDE[unit]
    return quantity(value / size, name)
