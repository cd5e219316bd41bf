"""The least and the most longitudinal steel, by clause 9.2.1.1."""

from collections.abc import Sequence
from typing import NamedTuple

from prestress.codes.en1992.concrete import TABLE
from prestress.codes.en1992.laws import EnConcrete
from prestress.codes.en1992.national import National
from prestress.codes.en1992.strength import EN, mean_tensile_strength
from prestress.mechanics.bars import Bar
from prestress.mechanics.section import Section
from prestress.trace import Sheet, greater, total

LIMITS = f"{EN} cl. 9.2.1.1"
UNBONDED_MARGIN = 1.15
# Equation 9.1N is written for bars. Other steel counts as the area of these that would yield at the same force.
_REFERENCE_FY = 500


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


def check_least_steel(sheet: Sheet, section: Section, steel: Sequence[Bar], concrete: EnConcrete, above: float) -> None:
    """The tension zone is what lies below the section's own centroid."""
    steel = [each for each in steel if each.depth > section.y_top] or [max(steel, key=lambda each: each.depth)]
    below = section.drawn("Flexure").moments(float(section.y_top), float(section.h))[0]
    width = sheet.solved("tension_width", below / float(section.y_bottom), "Mean width below the centroid", "mm")
    label = f"Tension steel, as bars of {_REFERENCE_FY} MPa that yield at the same force"
    provided = sheet.let("steel_provided", total(each.area * each.fy for each in steel) / _REFERENCE_FY, label, "mm2")
    depth = total(each.area * each.fy * each.depth for each in steel) / (_REFERENCE_FY * provided)
    depth = sheet.let("effective_depth", depth + above if above else depth, "Its depth", "mm")
    fctm = sheet.let("fctm", mean_tensile_strength(concrete.strength), "Mean tensile strength", "MPa", TABLE)
    least = minimum_steel(sheet, TensionZone(width, depth, _REFERENCE_FY), fctm, concrete.national)
    sheet.detail("minimum_steel", "Least tension steel", least, provided, "mm2")
