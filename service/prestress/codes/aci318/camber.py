"""Camber in the long term by the PCI multipliers. They are not in the code, and were seen only in programs."""

from typing import NamedTuple

from prestress.trace import Sheet

PCI = "PCI multipliers for camber (from weak secondary sources)"


class Elastic(NamedTuple):
    """Each deflection when its load is first applied, downward positive. Prestress and self weight are at transfer."""

    prestress: float
    self_weight: float
    dead: float = 0.0
    topping: float | None = None


def at_erection(sheet: Sheet, elastic: Elastic) -> float:
    """Before any topping or further load."""
    value = 1.8 * elastic.prestress + 1.85 * elastic.self_weight
    return sheet.let("deflection_at_erection", value, "Deflection at erection", "mm", PCI)


def final(sheet: Sheet, elastic: Elastic) -> float:
    """Under permanent load. Give `topping` only for one that acts with the member: any other is `dead`."""
    prestress, self_weight, dead, topping = elastic
    if topping is None:
        value, label = 2.45 * prestress + 2.7 * self_weight + 3 * dead, "no topping"
    else:
        value, label = 2.2 * prestress + 2.4 * self_weight + 3 * dead + 2.3 * topping, "a composite topping"
    return sheet.let("deflection_final", value, f"Final deflection under permanent load: {label}", "mm", PCI)
