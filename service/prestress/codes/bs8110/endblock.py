"""Bursting behind anchors. The table is from secondary sources; the steel's working stress is recalled."""

from collections.abc import Sequence
from functools import partial

from prestress.methods.endblock import prisms
from prestress.methods.endblock.prisms import Anchor, Bars, Prism
from prestress.trace import Results, Sheet, interpolate, lesser

TABLE = "BS 8110 Table 4.7 (from a secondary source)"

STEEL_STRESS = 200
RATIO = (0.2, 0.3, 0.4, 0.5, 0.6, 0.7)
BURSTING = (0.23, 0.23, 0.20, 0.17, 0.14, 0.11)


def endblock(
    sheet: Sheet,
    *,
    b: float,
    h: float,
    anchors: Sequence[Anchor],
    steel_stress: float,
    fy: float | None = None,
    bar_diameter: float | None = None,
) -> Results:
    sheet = sheet.part(reference=TABLE)
    bars = Bars(working_stress(sheet, steel_stress, fy), bar_diameter)
    sheet.warn(
        "not_checked",
        "Bearing is not checked. Nor is the ultimate check for unbonded tendons: for that, send their "
        "characteristic force, and a steel_stress of 0.87 fy.",
    )
    rows = prisms.each_way(sheet, prisms.prisms_of(sheet, b, h, anchors), partial(bursting, bars=bars))
    return prisms.governing(sheet, rows, prisms.PRISM_NAMES)


def working_stress(sheet: Sheet, steel_stress: float, fy: float | None) -> float | None:
    if fy is None:
        return None
    sheet.unverified(f"that BS 8110 works bursting steel at {STEEL_STRESS} MPa under the jacking force")
    return lesser(steel_stress, 0.87 * fy)


def bursting(sheet: Sheet, prism: Prism, axis: int, bars: Bars) -> Results:
    row = prisms.distribution_ratio(sheet, prism, axis, prism.sides[axis])
    side, ratio = row["prism_side"], row["ratio"]
    prisms.warn_ratio(sheet, prism, axis, ratio, RATIO[0], RATIO[-1], below=f"{RATIO[0]} is used")
    share = sheet.read("bursting_ratio", interpolate(ratio, RATIO, BURSTING), "Bursting over jacking force")
    force = sheet.let("bursting_force", share * prism.plate.anchor.force, "Bursting force", "N")
    return row | prisms.steel_for(sheet, force, bars, 0.1 * side, side)
