"""Creep and shrinkage, by clause 3.1.4 and Annex B, at 20 °C. Ages are in days."""

from typing import NamedTuple

from prestress.codes.en1992.concrete import CEMENTS, Grade
from prestress.codes.en1992.strength import EN
from prestress.trace import Sheet, exp, greater, interpolate, lesser, root, sqrt

SIZES, SIZE_FACTORS = (100, 200, 300, 500), (1.0, 0.85, 0.75, 0.7)
LINEAR_CREEP = 0.45


class Drying(NamedTuple):
    """`humidity` is in per cent, `notional_size` is 2 Ac/u, and `start` is the age at which curing ends."""

    cement: str
    humidity: float
    notional_size: float
    start: float = 1.0


class Shrinkage(NamedTuple):
    """Strains, as magnitudes: since casting, and since transfer."""

    total: float
    after_transfer: float


def creep_coefficient(sheet: Sheet, grade: Grade, drying: Drying, loaded: float, age: float) -> float:
    """At `age`, for a stress applied at the age `loaded`. It goes with the tangent modulus, 1.05 Ecm."""
    fcm, (cement, humidity, size, _) = grade.fcm, drying
    dryness, delay = (1 - humidity / 100) / (0.1 * root(size, 3)), 1.5 * (1 + (0.012 * humidity) ** 18) * size
    if fcm > 35:
        ratio = sheet.let("alpha_fcm", 35 / fcm, "Base of the three factors for strength", "1", f"{EN} eq. B.8c")
        climate, delay = (1 + dryness * ratio**0.7) * ratio**0.2, lesser(delay + 250 * sqrt(ratio), 1500 * sqrt(ratio))
    else:
        climate, delay = 1 + dryness, lesser(delay + 250, 1500)
    climate = sheet.let("creep_humidity", climate, "Factor for humidity", "1", f"{EN} eq. B.3")
    strength = sheet.let("beta_fcm", 16.8 / sqrt(fcm), "Factor for strength", "1", f"{EN} eq. B.4")
    power = CEMENTS[cement].alpha
    adjusted = greater(loaded * (9 / (2 + loaded**1.2) + 1) ** power if power else loaded, 0.5)
    adjusted = sheet.let("age_adjusted", adjusted, f"Age at loading, for cement {cement}", "day", f"{EN} eq. B.9")
    youth = sheet.let("beta_t0", 1 / (0.1 + adjusted**0.2), "Factor for that age", "1", f"{EN} eq. B.5")
    final = sheet.let("creep_notional", climate * strength * youth, "Notional creep coefficient", "1", f"{EN} eq. B.2")
    delay = sheet.let("beta_h", delay, "Delay, from humidity and size", "day", f"{EN} eq. B.8")
    share = ((age - loaded) / (delay + age - loaded)) ** 0.3 if age > loaded else 0.0
    share = sheet.let("beta_c", share, "Share of the creep that has happened", "1", f"{EN} eq. B.7")
    return sheet.let("creep", final * share, "Creep coefficient", "1", f"{EN} eq. B.1")


def warn_if_too_dry(sheet: Sheet, drying: Drying) -> None:
    if drying.humidity < 40:
        sheet.warn("table_edge", "The standard gives creep for a humidity of 40% or more. Its formula was extended.")


def nonlinear_creep(sheet: Sheet, creep: float, compression: float, fc_at_loading: float) -> float:
    """The coefficient under a lasting `compression`. Up to 0.45 of the strength it is `creep` itself."""
    if compression <= LINEAR_CREEP * float(fc_at_loading):
        return creep
    raised = creep * exp(1.5 * (compression / fc_at_loading - LINEAR_CREEP))
    return sheet.let("creep_nonlinear", raised, "Creep coefficient, raised for high stress", "1", f"{EN} eq. 3.7")


def shrinkage_strains(sheet: Sheet, grade: Grade, drying: Drying, transfer: float, age: float) -> Shrinkage:
    cement, size = CEMENTS[drying.cement], drying.notional_size
    dryness = 1.55 * (1 - (drying.humidity / 100) ** 3)
    dryness = sheet.let("beta_rh", dryness, "Factor for humidity", "1", f"{EN} eq. B.12")
    basic = 0.85 * dryness * (220 + 110 * cement.alpha_ds1) * exp(-cement.alpha_ds2 * grade.fcm / 10) / 1e6
    label = f"Basic drying shrinkage, with cement {drying.cement}"
    basic = sheet.let("drying_basic", basic, label, "1", f"{EN} eq. B.11")
    factor = sheet.read("kh", interpolate(size, SIZES, SIZE_FACTORS), "Factor for size", "1", f"{EN} Table 3.3")
    sealed = sheet.let(
        "autogenous_final", 2.5 * (grade.fc - 10) / 1e6, "Final autogenous shrinkage", "1", f"{EN} eq. 3.12"
    )

    def until(day: float, tag: str, when: str) -> float:
        dried = day - drying.start
        share = dried / (dried + 0.04 * size**1.5) if dried > 0 else 0.0
        share = sheet.let(f"beta_ds{tag}", share, f"Share of the drying {when}", "1", f"{EN} eq. 3.10")
        dry = sheet.let(f"drying{tag}", share * factor * basic, f"Drying shrinkage {when}", "1", f"{EN} eq. 3.9")
        own = (1 - exp(-0.2 * sqrt(day))) * sealed
        return dry + sheet.let(f"autogenous{tag}", own, f"Autogenous shrinkage {when}", "1", f"{EN} eq. 3.11, 3.13")

    clause = f"{EN} eq. 3.8"
    early = sheet.let(
        "shrinkage_transfer", until(transfer, "_transfer", "at transfer"), "Both, at transfer", "1", clause
    )
    whole = sheet.let("shrinkage_total", until(age, "", "at the end"), "Both, at the end", "1", clause)
    return Shrinkage(whole, sheet.let("shrinkage", whole - early, "Shrinkage after transfer", "1", clause))
