"""The general zone behind post-tensioning anchors, by the simplified formulas of the commentary to 25.9.4."""

from dataclasses import dataclass
from math import degrees
from typing import NamedTuple

from prestress.codes.aci318.edition import Edition
from prestress.codes.aci318.factors import PHI_ANCHORAGE
from prestress.codes.aci318.tendons import jacking_limit
from prestress.member.code import Anchorage
from prestress.methods.endblock.prisms import DIRECTIONS, loaded_area
from prestress.trace import Results, Sheet, lesser

_BEARING = "AASHTO's rule for a plain bearing plate, to which ACI 318 refers (recalled, unverified)"


@dataclass(kw_only=True)
class Zone:
    """An end block and its anchors, in one direction.

    `h` is the block's size that way, and `plate` that of the anchor or of one close group. `e` is from the block's
    centroid to the force, either way. `slope` is in radians, and positive if the force points towards the centroid.
    """

    h: float
    plate: float
    e: float
    slope: float = 0.0
    groups: int = 1
    rectangular: bool = True
    discontinuous: bool = False


class Bursting(NamedTuple):
    """`distance` is from the loaded face to the centroid of the force."""

    force: float
    distance: float


def factored_force(sheet: Sheet, edition: Edition, largest_jacking_force: float) -> float:
    """From the largest force that `tendons.jacking_limit` permits, and not the force that is specified."""
    reference = edition.cite("25.9.2 and 5.3.12", "anchorage zones")
    return sheet.let("ppu", 1.2 * largest_jacking_force, "Factored force at the anchors", "N", reference)


def why_not_simplified(zone: Zone) -> list[str]:
    """The reasons of 25.9.4.3 for which `bursting` may not be used. It may if there are none."""
    h, e = float(zone.h), abs(float(zone.e))
    reasons = {
        "the section is not rectangular": not zone.rectangular,
        "there is a discontinuity in or near the zone": zone.discontinuous,
        # From the anchor's centre.
        "the edge distance is less than 1.5 times the plate": h / 2 - e < 1.5 * float(zone.plate) * (1 - 1e-9),
        "the anchors are not one close group": zone.groups > 1,
        "the force is outside the kern": e > h / 6 * (1 + 1e-9),
        "the tendon's slope is outside −5° to +20°": not -5 - 1e-9 <= degrees(zone.slope) <= 20 + 1e-9,
    }
    return [reason for reason, applies in reasons.items() if applies]


def bursting(sheet: Sheet, edition: Edition, zone: Zone, ppu: float) -> Bursting | None:
    """None where the formulas do not apply. The caller then names `why_not_simplified` as not checked."""
    if why_not_simplified(zone):
        return None
    sheet = sheet.part(reference=edition.cite("R25.9.4", "anchorage zones"))
    return Bursting(
        sheet.let("bursting_force", 0.25 * ppu * (1 - zone.plate / zone.h), "Bursting force", "N"),
        sheet.let("bursting_at", 0.5 * (zone.h - 2 * abs(zone.e)), "Its distance from the loaded face", "mm"),
    )


def bursting_steel(sheet: Sheet, edition: Edition, force: float, fy: float) -> float:
    return sheet.let("steel_area", force / (PHI_ANCHORAGE * fy), "Bars for bursting", "mm2", _cite(edition))


def spalling_steel(sheet: Sheet, edition: Edition, ppu: float, fy: float) -> float:
    area = 0.02 * ppu / (PHI_ANCHORAGE * fy)
    return sheet.let("steel_area_spalling", area, "Bars for spalling, each way", "mm2", _cite(edition))


def tie_back_steel(sheet: Sheet, edition: Edition, ppu: float, fy: float) -> float:
    area, label = 0.35 * ppu / (PHI_ANCHORAGE * fy), "Bars that tie back an anchor away from the end"
    return sheet.let("steel_area_tie", area, label, "mm2", _cite(edition))


def compression_limit(sheet: Sheet, edition: Edition, fci: float) -> float:
    """For unconfined concrete of normal weight in the general zone, under `factored_force`."""
    label = "Design compressive strength in the general zone"
    return sheet.let("limit_zone", PHI_ANCHORAGE * (0.7 * fci), label, "MPa", _cite(edition))


def _cite(edition: Edition) -> str:
    return edition.cite("25.9.4", "anchorage zones")


def check_anchor(sheet: Sheet, edition: Edition, anchorage: Anchorage, fci: float) -> list[Results]:
    """A row for each direction. Where the formulas do not apply, it has the `reasons` in place of a force."""
    (number, anchor, _, plate), sides = anchorage.prism
    tendon, section, fy = anchorage.tendon, anchorage.part.section, anchorage.fy
    ppu = factored_force(sheet, edition, tendon.area * jacking_limit(sheet, edition, tendon.fp, tendon.fpy or 0.0))
    sheet = sheet.part(reference=_BEARING)
    sheet.unverified("the bearing strength under an anchor")
    loaded, spread = loaded_area(sheet, anchorage.prism)
    limit = lesser(compression_limit(sheet, edition, fci) * spread, PHI_ANCHORAGE * (2.25 * fci))
    limit = sheet.let("bearing_limit", limit, "Design bearing strength", "MPa")
    stress = sheet.let("bearing_stress", ppu / loaded, "Factored force over the plate", "MPa")
    sheet.check("bearing", f"Bearing under anchor {number}", stress, limit, "MPa")

    outline, e = anchorage.part.outline, anchor.depth - section.y_top
    solid = len(outline.rectangles()) == 1 and not any(void.hollow for void in outline.voids)
    shared = {"rectangular": solid, "discontinuous": not anchorage.at_an_end or anchorage.plain_length < section.h}
    towards = -anchorage.slope if e > 1e-6 else anchorage.slope if e < -1e-6 else abs(anchorage.slope)
    zones = (
        Zone(h=section.h, plate=plate[0], e=e, slope=towards, groups=anchorage.levels, **shared),
        Zone(h=sides[1], plate=plate[1], e=0.0, **shared),
    )
    common: Results = {"bearing_stress": stress, "bearing_limit": limit}
    if fy:
        common["spalling_area"] = spalling_steel(sheet, edition, ppu, fy)
        common["tie_area"] = None if anchorage.at_an_end else tie_back_steel(sheet, edition, ppu, fy)
    rows = []
    for direction, zone in zip(DIRECTIONS, zones, strict=True):
        part, row = sheet.part(suffix=f"_{direction[0]}"), {"direction": direction, "prism_side": zone.h, **common}
        if found := bursting(part, edition, zone, ppu):
            row |= {"bursting_force": found.force, "bursting_at": found.distance}
            row["steel_area"] = bursting_steel(part, edition, found.force, fy) if fy else None
        rows.append(row | {"reasons": why_not_simplified(zone)})
    return rows
