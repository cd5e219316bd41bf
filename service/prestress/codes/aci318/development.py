"""How far bond takes to anchor a pretensioned strand. Distances are from where its bond starts."""

from typing import NamedTuple

from prestress.codes.aci318.edition import Edition
from prestress.trace import Sheet, clamp, lesser


class Bond(NamedTuple):
    """A strand reaches `fpe` at `transfer` and `fps` at `development`, which is already doubled if it is `doubled`."""

    transfer: float
    development: float
    fpe: float
    fps: float
    doubled: bool


def transfer_length(sheet: Sheet, edition: Edition, *, fpe: float, diameter: float) -> float:
    length = edition.as_printed(fpe) / edition.transfer_bond * diameter
    return sheet.let("transmission_length", length, "Transfer length", "mm", edition.cite("21.2.3", "transfer length"))


def transfer_length_for_shear(sheet: Sheet, edition: Edition, diameter: float, strand: bool) -> float:
    label = f"Transfer length for shear: {'strand' if strand else 'wire'}"
    reference = edition.cite("22.5.7", "shear near a pretensioned end")
    return sheet.let("transmission_length_shear", (50 if strand else 100) * diameter, label, "mm", reference)


def bond(sheet: Sheet, edition: Edition, *, fpe: float, fps: float, diameter: float, doubled: bool = False) -> Bond:
    """`doubled` is for a debonded strand in a member with tension in service."""
    transfer = transfer_length(sheet, edition, fpe=fpe, diameter=diameter)
    length = transfer + edition.as_printed(fps - fpe) / edition.flexural_bond * diameter if fps > fpe else transfer
    label = "Development length" + (", doubled for a debonded strand" if doubled else "")
    reference = edition.cite("25.4.8", "development of strand")
    length = sheet.let("development_length", 2 * length if doubled else length, label, "mm", reference)
    return Bond(transfer, length, fpe, fps, doubled)


def developed_stress(bond: Bond, distance: float) -> float:
    """Bilinear. Where the development length is doubled, so is its first part, which is the safe side."""
    knee = 2 * bond.transfer if bond.doubled else bond.transfer
    if distance <= knee or bond.development <= knee:
        return lesser(bond.fpe * clamp(distance / knee, 0, 1), bond.fps)
    return bond.fpe + (bond.fps - bond.fpe) * lesser((distance - knee) / (bond.development - knee), 1)


def phi_near_end(sheet: Sheet, edition: Edition, bond: Bond, *, distance: float, phi: float) -> float:
    """0.75 over the transfer length, rising to the section's own `phi`. It is never more than that."""
    if distance >= bond.development or phi <= 0.75:
        return phi
    value = 0.75
    if distance > bond.transfer:
        value = 0.75 + (phi - 0.75) * (distance - bond.transfer) / (bond.development - bond.transfer)
    label = "Strength reduction factor where the strand is not fully developed"
    return sheet.let("phi_end", value, label, "1", edition.cite("21.2.3", "strength reduction"))
