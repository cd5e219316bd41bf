"""Tension at transfer, and the bars that let it pass its limit."""

from collections.abc import Sequence

from prestress.codes.aci318.factors import ACI
from prestress.mechanics.bars import Bar
from prestress.mechanics.section import Section
from prestress.trace import Sheet, lesser, total

BARS = f"{ACI}, bars for tension at transfer (from a secondary source)"
MOST_BAR_STRESS = 210


def check_transfer_tension(
    sheet: Sheet, id: str, section: Section, top: float, bottom: float, limit: float, bars: Sequence[Bar], where: str
) -> None:
    """Past the limit, bars in the tension zone may carry all of the tension instead."""
    stress, other, fibre = (top, bottom, "top") if top > bottom else (bottom, top, "bottom")
    label = f"Tension at transfer, {fibre} fibre{where}"
    if stress > limit and other < 0 and section.outline:
        h = float(section.h)
        height = h * float(stress) / (float(stress) - float(other))
        start, end, axis = (0.0, height, height) if fibre == "top" else (h - height, h, h - height)
        force = abs(section.outline.moments(start, end, axis)[1]) * float(stress) / height
        held = total([bar.area * lesser(0.6 * bar.fy, MOST_BAR_STRESS) for bar in bars if start < bar.depth < end])
        if force * float(limit) < float(held) * float(stress):
            part = sheet.part(reference=BARS)
            force = part.solved(f"{id}_force", force, f"{label}: integrated over the tension zone", "N")
            held = part.let(f"{id}_bars", held, "What the bars in that zone carry", "N")
            part.check(id, f"{label}: past its limit, so carried by bars", force, held, "N")
            return
    sheet.check(id, label, stress, limit, "MPa")
