"""How a pretensioned wire or strand takes hold of the concrete."""

from prestress.trace import Sheet

TRANSMISSION_DIAMETERS = {"plain": 100, "crimped": 65, "strand": 30}
DEVELOPMENT = "Development by ACI 318's rule, which is borrowed (from a secondary source)"

_GAIN_PER_DIAMETER = 7


def transmission_by_diameters(sheet: Sheet, wire: str, diameter: float, reference: str) -> float:
    sheet.unverified("the transmission lengths of 100, 65 and 30 diameters")
    length = TRANSMISSION_DIAMETERS[wire] * diameter
    return sheet.let("transmission_length", length, f"Transmission length: {wire}", "mm", reference)


def developed_stress(fpe: float, bonded_length: float, transmission_length: float, diameter: float) -> float:
    """The most that a strand can hold at failure, `bonded_length` from where its bond starts."""
    if bonded_length < transmission_length:
        return fpe * bonded_length / transmission_length
    return fpe + _GAIN_PER_DIAMETER * (bonded_length - transmission_length) / diameter
