"""The least and the most longitudinal steel, by clause 9.2.1.1."""

from typing import NamedTuple

from prestress.codes.en1992.national import National
from prestress.codes.en1992.strength import EN
from prestress.trace import Sheet, greater

LIMITS = f"{EN} cl. 9.2.1.1"
UNBONDED_MARGIN = 1.15


class TensionZone(NamedTuple):
    """Its mean `width`, and the depth and characteristic yield strength of its steel."""

    width: float
    d: float
    fy: float


def minimum_steel(sheet: Sheet, zone: TensionZone, fctm: float, national: National) -> float:
    ratio = greater(national.steel_min_factor * fctm / zone.fy, national.steel_min_ratio)
    return sheet.let("steel_min", ratio * zone.width * zone.d, "Least tension steel", "mm2", f"{EN} eq. 9.1N")


def maximum_steel(sheet: Sheet, area: float, national: National) -> float:
    label = "Most bars in tension, or in compression"
    return sheet.let("steel_max", national.steel_max_ratio * area, label, "mm2", f"{LIMITS}(3)")


def least_unbonded_capacity(sheet: Sheet, cracking_moment: float) -> float:
    label = "Least moment of resistance with unbonded tendons"
    return sheet.let("moment_required", UNBONDED_MARGIN * cracking_moment, label, "Nmm", f"{LIMITS}(4)")
