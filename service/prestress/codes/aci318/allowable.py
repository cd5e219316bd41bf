"""The classes of member, and the allowable stresses in the concrete. All are magnitudes."""

from typing import NamedTuple

from prestress.codes.aci318.edition import Edition
from prestress.codes.aci318.factors import rupture
from prestress.trace import Sheet


class Classes(NamedTuple):
    """The largest service tension, on the uncracked section, of classes U and T."""

    u: float
    t: float

    def of(self, tension: float) -> str:
        return "U" if tension <= self.u else "T" if tension <= self.t else "C"


class AtTransfer(NamedTuple):
    compression: float
    tension: float


class InService(NamedTuple):
    """Compression under sustained load, and under all of it."""

    sustained: float
    total: float


def cite_classes(edition: Edition) -> str:
    return edition.cite("24.5.2.1", "classes of prestressed member", in_notes=True)


def cite_transfer(edition: Edition) -> str:
    return edition.cite("24.5.3", "permissible stresses", in_notes=True)


def cite_service(edition: Edition) -> str:
    return edition.cite("24.5.4.1", "permissible stresses", in_notes=True)


def cite_crack_control(edition: Edition) -> str:
    return edition.cite("24.3.2", "crack control in class C")


def classes(sheet: Sheet, edition: Edition, fc: float) -> Classes:
    sheet = sheet.part(reference=cite_classes(edition))
    return Classes(
        sheet.let("class_u_limit", rupture(edition, fc), "Largest tension for class U", "MPa"),
        sheet.let("class_t_limit", edition.root(edition.class_t, fc), "Largest tension for class T", "MPa"),
    )


def at_transfer(sheet: Sheet, edition: Edition, fci: float, at_ends: bool) -> AtTransfer:
    """`at_ends` is for the ends of a simply supported member only."""
    sheet = sheet.part(reference=cite_transfer(edition))
    share, roots = (0.7, edition.transfer_tension_end) if at_ends else (0.6, edition.transfer_tension)
    end = "_end" if at_ends else ""
    return AtTransfer(
        _limit(sheet, f"transfer_compression{end}", share * fci),
        _limit(sheet, f"transfer_tension{end}", edition.root(roots, fci)),
    )


def in_service(sheet: Sheet, edition: Edition, fc: float) -> InService:
    sheet = sheet.part(reference=cite_service(edition))
    return InService(_limit(sheet, "sustained_compression", 0.45 * fc), _limit(sheet, "service_compression", 0.6 * fc))


def _limit(sheet: Sheet, name: str, value: float) -> float:
    label = f"Limit on {name.replace('_end', ' at the ends').replace('_', ' ')}"
    return sheet.let(f"limit_{name}", value, label, "MPa")
