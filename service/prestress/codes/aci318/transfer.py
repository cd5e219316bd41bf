"""Tension at transfer, and the bars that let it pass its limit."""

from collections.abc import Sequence
from typing import NamedTuple

from prestress.codes.aci318.edition import Edition
from prestress.mechanics.bars import Bar
from prestress.mechanics.section import Section
from prestress.trace import Sheet, lesser, total


class TensionZone(NamedTuple):
    """The depths between which an uncracked section is in tension, and the force there."""

    start: float
    end: float
    force: float


def tension_zone(section: Section, top: float, bottom: float) -> TensionZone | None:
    """None unless the section is drawn, with one fibre in tension and the other in compression."""
    stress, other = float(max(top, bottom)), float(min(top, bottom))
    if not (other < 0 < stress and section.outline):
        return None
    h = float(section.h)
    height = h * stress / (stress - other)
    start, end, axis = (0.0, height, height) if top > bottom else (h - height, h, h - height)
    return TensionZone(start, end, abs(section.outline.moments(start, end, axis)[1]) * stress / height)


def bar_stress(edition: Edition, fy: float) -> float:
    return lesser(0.6 * fy, edition.stress(edition.transfer_bar_stress))


def bars_needed(sheet: Sheet, edition: Edition, zone: TensionZone, fy: float) -> float:
    """The area that carries all of the tension."""
    sheet = sheet.part(reference=_cite(edition))
    force = sheet.solved("transfer_force", zone.force, "Tension at transfer, integrated over its zone", "N")
    return sheet.let("transfer_steel", force / bar_stress(edition, fy), "Bonded bars that carry it", "mm2")


def check_transfer_tension(
    sheet: Sheet,
    edition: Edition,
    id: str,
    section: Section,
    *,
    top: float,
    bottom: float,
    limit: float,
    bars: Sequence[Bar],
    where: str = "",
    when: str = "at transfer",
    always: bool = False,
) -> None:
    """Past the limit, bars in the tension zone may carry all of the tension instead.

    With `always` they are tried below the limit too, so that the check is smooth along a member.
    """
    stress, fibre = (top, "top") if top > bottom else (bottom, "bottom")
    label = f"Tension {when}, {fibre} fibre{where}"
    if (stress > limit or (always and bars)) and (zone := tension_zone(section, top, bottom)):
        held = total([bar.area * bar_stress(edition, bar.fy) for bar in bars if zone.start < bar.depth < zone.end])
        if zone.force * float(limit) < float(held) * float(stress):
            part = sheet.part(reference=_cite(edition))
            force = part.solved(f"{id}_force", zone.force, f"{label}: integrated over the tension zone", "N")
            held = part.let(f"{id}_bars", held, "What the bars in that zone carry", "N")
            part.check(id, f"{label}: {'past its limit, so ' * (stress > limit)}carried by bars", force, held, "N")
            return
    sheet.check(id, label, stress, limit, "MPa")


def _cite(edition: Edition) -> str:
    return edition.cite("24.5.3", "bars for tension at transfer")
