"""The contract's units, how they convert to N and mm, and the other units that people use for the same things."""

import math
from typing import NamedTuple

_INCH, _FOOT, _POUND = 25.4, 304.8, 4.4482216152605
_KIP, _TONNE, _KILOGRAM = 1000 * _POUND, 9806.65, 9.80665

# For each unit of the trace: the size, in that unit, of every unit of the same kind. The likeliest slips come first.
KINDS: dict[str, dict[str, float]] = {
    "mm": {"mm": 1, "m": 1e3, "cm": 10, "in": _INCH, "ft": _FOOT},
    "mm2": {"mm2": 1, "m2": 1e6, "cm2": 100, "in2": _INCH**2, "ft2": _FOOT**2},
    "mm3": {"mm3": 1, "m3": 1e9, "cm3": 1e3, "in3": _INCH**3},
    "mm4": {"mm4": 1, "m4": 1e12, "cm4": 1e4, "in4": _INCH**4},
    "N": {"N": 1, "kN": 1e3, "MN": 1e6, "kip": _KIP, "kips": _KIP, "lbf": _POUND, "lb": _POUND, "tf": _TONNE},
    "Nmm": {
        "Nmm": 1, "kNm": 1e6, "Nm": 1e3, "kNmm": 1e3, "MNm": 1e9,
        "kipft": _KIP * _FOOT, "ftkip": _KIP * _FOOT, "kipin": _KIP * _INCH, "tfm": _TONNE * 1e3, "tm": _TONNE * 1e3,
    },
    "N/mm": {
        "N/mm": 1, "kN/m": 1, "N/m": 1e-3, "kip/ft": _KIP / _FOOT, "klf": _KIP / _FOOT,
        "lb/ft": _POUND / _FOOT, "plf": _POUND / _FOOT,
    },
    "MPa": {
        "MPa": 1, "GPa": 1e3, "Pa": 1e-6, "psi": _POUND / _INCH**2, "ksi": _KIP / _INCH**2, "kPa": 1e-3,
        "N/mm2": 1, "kN/mm2": 1e3, "kN/m2": 1e-3, "N/m2": 1e-6, "MN/m2": 1, "kgf/cm2": 0.0980665,
        "kg/cm2": 0.0980665,
    },
    "N/mm3": {"kN/m3": 1e-6, "N/m3": 1e-9, "pcf": _POUND / _FOOT**3, "N/mm3": 1},
    "rad": {"rad": 1, "deg": math.pi / 180, "°": math.pi / 180},
    "1/mm": {"1/m": 1e-3, "/m": 1e-3, "rad/m": 1e-3, "1/mm": 1, "1/ft": 1 / _FOOT, "/ft": 1 / _FOOT},
    "mm2/mm": {"mm2/mm": 1},
    "kg": {"kg": 1},
    "day": {"day": 1, "days": 1},
    "%": {"%": 1},
    "1": {"1": 1, "%": 0.01},
}  # fmt: skip

_BASE_OF = {"m": "mm", "kN": "N", "kNm": "Nmm", "kN/m": "N/mm", "kN/m3": "N/mm3", "1/m": "1/mm"}

# Checks are written in the trace's units and reported in these.
CHECK_UNITS = {"N": ("kN", 1e3), "Nmm": ("kNm", 1e6)}


class UsUnit(NamedTuple):
    name: str
    size: float


_PSI, _PCF = _POUND / _INCH**2, _POUND / _FOOT**3

# What each SI unit becomes with `units=us`, and the size of that in the SI unit. Any other unit serves both systems.
US = {
    "mm": UsUnit("in", _INCH), "mm2": UsUnit("in2", _INCH**2), "mm3": UsUnit("in3", _INCH**3),
    "mm4": UsUnit("in4", _INCH**4), "mm2/mm": UsUnit("in2/in", _INCH), "m": UsUnit("ft", _FOOT / 1e3),
    "kN": UsUnit("kip", _KIP / 1e3), "kNm": UsUnit("kip-ft", _KIP * _FOOT / 1e6),
    "kN/m": UsUnit("kip/ft", _KIP / _FOOT), "MPa": UsUnit("psi", _PSI), "kN/m3": UsUnit("lb/ft3", _PCF * 1e6),
    "1/m": UsUnit("1/ft", 1e3 / _FOOT), "kg": UsUnit("lb", 0.45359237),
    # Those of steps and messages.
    "N": UsUnit("kip", _KIP), "Nmm": UsUnit("kip-ft", _KIP * _FOOT), "N/mm": UsUnit("kip/ft", _KIP / _FOOT),
    "N/mm3": UsUnit("lb/ft3", _PCF), "1/mm": UsUnit("1/ft", 1 / _FOOT), "Nmm2": UsUnit("kip-in2", _KIP * _INCH**2),
    "N/mm2": UsUnit("psi", _PSI), "GPa": UsUnit("psi", _PSI / 1e3), "m2": UsUnit("ft2", (_FOOT / 1e3) ** 2),
    "kN/m2": UsUnit("lb/ft2", 1e3 * _POUND / _FOOT**2), "1/Nmm": UsUnit("1/kip-ft", 1 / (_KIP * _FOOT)),
}  # fmt: skip
_SI_OF = {us.name: si for si, us in reversed(US.items())}
_CUSTOMARY = {"in", "ft", "in2", "ft2", "lb", "kipin", "lb/ft", "ksi"}

# Text may also use these. They are kept apart, so that a message need not list them.
_SPELLINGS: dict[str, dict[str, float]] = {
    "mm": {"inch": _INCH, "inches": _INCH, "foot": _FOOT, "feet": _FOOT, '"': _INCH, "'": _FOOT, "ft-in": _FOOT},
    "mm2/mm": {"in2/in": _INCH, "in2/ft": _INCH / 12},
    # A mass stands for its weight. "ton" is left out: it has three sizes.
    "N": {"lbs": _POUND, **dict.fromkeys(("t", "tonne", "tonnes"), _TONNE), "kg": _KILOGRAM, "kgf": _KILOGRAM},
    "Nmm": {
        **dict.fromkeys(("kgm", "kgfm"), _KILOGRAM * 1e3),
        **dict.fromkeys(("kipsft", "ftkips", "kft", "ftk"), _KIP * _FOOT),
        **dict.fromkeys(("kipsin", "inkip", "inkips"), _KIP * _INCH),
        **dict.fromkeys(("lbft", "ftlb", "lbfft"), _POUND * _FOOT),
        **dict.fromkeys(("lbin", "inlb", "lbfin"), _POUND * _INCH),
    },
    "N/mm": {
        **dict.fromkeys(("kips/ft", "k/ft"), _KIP / _FOOT),
        **dict.fromkeys(("t/m", "tf/m", "tonne/m", "tonnes/m"), _TONNE / 1e3),
        **dict.fromkeys(("kg/m", "kgf/m"), _KILOGRAM / 1e3),
        "kip/in": _KIP / _INCH,
        "lb/in": _POUND / _INCH,
    },
    "MPa": {"lb/in2": _PSI, "lbf/in2": _PSI, "kip/in2": 1e3 * _PSI, "psf": _PSI / 144, "ksf": _PSI / 0.144},
    "N/mm3": {
        **dict.fromkeys(("lb/ft3", "lbf/ft3"), _PCF),
        **dict.fromkeys(("kcf", "kip/ft3"), 1e3 * _PCF),
        **dict.fromkeys(("t/m3", "tf/m3", "tonne/m3", "tonnes/m3"), _TONNE / 1e9),
        **dict.fromkeys(("kg/m3", "kgf/m3"), _KILOGRAM / 1e9),
    },
}


def us_unit(unit: str) -> str:
    return US[unit].name if unit in US else unit


def _clean(value: float) -> float:
    """Without the noise of a conversion, so that 12 in is 304.8 mm and not 304.79999999999995."""
    short = float(f"{value:.10g}")
    return short if abs(short - value) <= 1e-14 * abs(value) else value


def to_us(value: float, unit: str) -> float:
    """A value in the SI `unit`, in the US one."""
    return _clean(value / US[unit].size) if unit in US else value


def from_us(value: float, unit: str) -> float:
    """The reverse: `unit` is still the SI one."""
    return _clean(value * US[unit].size)


def base_unit(unit: str) -> str:
    return _BASE_OF.get(unit, unit)


def size_in_base(unit: str) -> float:
    return float(KINDS[base_unit(unit)][unit])


def _sized_in(unit: str, table: dict[str, dict[str, float]]) -> dict[str, float]:
    si = _SI_OF.get(unit, unit)
    own = size_in_base(si) * (1 if si == unit else US[si].size)
    return {name: size / own for name, size in table.get(base_unit(si), {}).items()}


def alternatives(unit: str) -> dict[str, float]:
    """Every unit of the same kind, with its size in `unit`, which may be of either system."""
    return _sized_in(unit, KINDS)


def spellings(unit: str) -> dict[str, float]:
    """The same, with every other way of writing them."""
    return alternatives(unit) | _sized_in(unit, _SPELLINGS)


def slips(unit: str) -> dict[str, float]:
    """The units that a value out of range may have been meant in."""
    return {name: size for name, size in alternatives(unit).items() if unit not in _SI_OF or name in _CUSTOMARY}
