"""The code's defaults for creep, shrinkage, relaxation and transmission length."""

from prestress.methods.bond import transmission_by_diameters
from prestress.methods.losses import Defaults
from prestress.trace import Sheet, interpolate, log10, refuse

SHRINKAGE = "IS 1343:1980, shrinkage (from a secondary source)"
CREEP = "IS 1343:1980, creep (from a secondary source)"
EARLY_CREEP = f"{CREEP}, with EN 1992-1-1:2004 eq. B.5"
RELAXATION = "IS 1343:1980 Table 4 (from a secondary source)"
TRANSMISSION = "IS 1343:1980, transmission length (recalled, unverified)"

AGES, CREEP_COEFFICIENTS = (7, 28, 365), (2.2, 1.6, 1.1)
STRESS_RATIOS, RELAXATION_LOSSES = (0.5, 0.6, 0.7, 0.8), (0, 35, 70, 90)


def shrinkage_strain(sheet: Sheet, pretensioned: bool, age: float) -> float:
    strain = 0.0003 if pretensioned else 0.0002 / log10(age + 2)
    label = f"Shrinkage strain after transfer, {'pre' if pretensioned else 'post-'}tensioned"
    return sheet.default("shrinkage", strain, label, "1", SHRINKAGE)


def creep_coefficient(sheet: Sheet, age: float) -> float:
    if age < AGES[0]:
        sheet.warn(
            "table_edge",
            "The creep table starts at 7 days. For this earlier transfer, its first value is scaled by Eurocode 2's "
            "factor for the age at loading.",
        )
        first = sheet.given("age_tabled", AGES[0], "First age in the creep table", "day")
        scaled = CREEP_COEFFICIENTS[0] * (0.1 + first**0.2) / (0.1 + age**0.2)
        return sheet.default("creep", scaled, "Creep coefficient, scaled from that at 7 days", "1", EARLY_CREEP)
    if age > AGES[-1]:
        sheet.warn("table_edge", "The creep table ends at one year. Its last value is used, which is on the safe side.")
    return sheet.default("creep", interpolate(age, AGES, CREEP_COEFFICIENTS), "Creep coefficient", "1", CREEP, "table")


def relaxation_loss(sheet: Sheet, stress: float, fp: float) -> float:
    ratio = sheet.let("initial_ratio", stress / fp, "Initial stress over tensile strength")
    if ratio > STRESS_RATIOS[-1] * (1 + 1e-9):
        detail = (
            f"The initial stress is {ratio:.3f} fp, and the relaxation table ends at 0.8. Send less, or relaxation."
        )
        refuse("/force_jacking", "outside_method", detail)
    loss = interpolate(ratio, STRESS_RATIOS, RELAXATION_LOSSES)
    return sheet.read("loss_relaxation", loss, "Loss by relaxation", "MPa", RELAXATION)


def transmission_length(sheet: Sheet, wire: str, diameter: float) -> float:
    return transmission_by_diameters(sheet, wire, diameter, TRANSMISSION)


DEFAULTS = Defaults(creep_coefficient, shrinkage_strain, relaxation_loss, transmission_length)
