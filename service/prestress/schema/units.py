"""The contract's units, how they convert to N and mm, and the other units that people use for the same things."""

import math

_INCH, _FOOT, _POUND = 25.4, 304.8, 4.4482216152605
_KIP, _TONNE = 1000 * _POUND, 9806.65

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
    "day": {"day": 1, "days": 1},
    "%": {"%": 1},
    "1": {"1": 1, "%": 0.01},
}  # fmt: skip

_BASE_OF = {"m": "mm", "kN": "N", "kNm": "Nmm", "kN/m": "N/mm", "kN/m3": "N/mm3", "1/m": "1/mm"}

# Checks are written in the trace's units and reported in these.
CHECK_UNITS = {"N": ("kN", 1e3), "Nmm": ("kNm", 1e6)}


def base_unit(unit: str) -> str:
    return _BASE_OF.get(unit, unit)


def size_in_base(unit: str) -> float:
    return float(KINDS[base_unit(unit)][unit])


def alternatives(unit: str) -> dict[str, float]:
    """Every unit of the same kind, with its size in `unit`."""
    own = size_in_base(unit)
    return {name: size / own for name, size in KINDS[base_unit(unit)].items()}
