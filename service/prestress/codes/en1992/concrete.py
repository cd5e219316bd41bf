"""The concrete's strength and stiffness: at 28 days, at another age, and for design."""

from typing import NamedTuple

from prestress.codes.en1992.national import National
from prestress.codes.en1992.strength import EN, mean_tensile_strength
from prestress.trace import Sheet, exp, greater, root, sqrt

TABLE = f"{EN} Table 3.1"


class Cement(NamedTuple):
    """The coefficients of equations 3.2, B.9 and B.11."""

    s: float
    alpha: int
    alpha_ds1: float
    alpha_ds2: float


CEMENTS = {"S": Cement(0.38, -1, 3, 0.13), "N": Cement(0.25, 0, 4, 0.12), "R": Cement(0.2, 1, 6, 0.11)}


class Grade(NamedTuple):
    """A concrete at one age. `fc` is the characteristic cylinder strength, which the standard calls fck."""

    fc: float
    fcm: float
    fctm: float
    ec: float


class Strengths(NamedTuple):
    """A concrete for design, with the national values that gave it."""

    fc: float
    fcd: float
    fctd: float
    national: National


def grade_of(sheet: Sheet, fc: float) -> Grade:
    fcm = sheet.let("fcm", fc + 8, "Mean compressive strength", "MPa", TABLE)
    fctm = sheet.let("fctm", mean_tensile_strength(fc), "Mean tensile strength", "MPa", TABLE)
    ec = sheet.let("ecm", 22_000 * (fcm / 10) ** 0.3, "Secant modulus, with quartzite aggregate", "MPa", TABLE)
    return Grade(fc, fcm, fctm, ec)


def at_age(sheet: Sheet, grade: Grade, cement: str, age: float) -> Grade:
    """Cured at 20 °C. Up to 3 days, the standard asks for tests in place of this `fc`."""
    gain = exp(CEMENTS[cement].s * (1 - sqrt(28 / age)))
    gain = sheet.let("beta_cc", gain, f"Share of the 28-day strength, with cement {cement}", "1", f"{EN} eq. 3.2")
    fcm = sheet.let("fcm_t", gain * grade.fcm, "Mean compressive strength at that age", "MPa", f"{EN} eq. 3.1")
    fc = greater(fcm - 8, 0) if age < 28 else grade.fc
    fc = sheet.let("fc_t", fc, "Characteristic strength at that age", "MPa", f"{EN} cl. 3.1.2(5)")
    return _matured(sheet, grade, fc, fcm, gain if age < 28 else root(gain, 3) ** 2)


def at_strength(sheet: Sheet, grade: Grade, fc: float) -> Grade:
    """The same concrete when tests show a characteristic strength of `fc`, which is at most that at 28 days."""
    fcm = sheet.let("fcm_t", fc + 8, "Mean compressive strength at that age", "MPa", f"{EN} cl. 3.1.2(5)")
    gain = sheet.let("beta_cc", fcm / grade.fcm, "Share of the 28-day strength", "1", f"{EN} eq. 3.1")
    return _matured(sheet, grade, fc, fcm, gain)


def _matured(sheet: Sheet, grade: Grade, fc: float, fcm: float, tensile_gain: float) -> Grade:
    fctm = sheet.let("fctm_t", tensile_gain * grade.fctm, "Mean tensile strength at that age", "MPa", f"{EN} eq. 3.4")
    ec = sheet.let("ecm_t", (fcm / grade.fcm) ** 0.3 * grade.ec, "Modulus at that age", "MPa", f"{EN} eq. 3.5")
    return Grade(fc, fcm, fctm, ec)


def design_compression(fc: float, national: National) -> float:
    return national.alpha_cc * fc / national.gamma_c


def design_tension(fctm: float, national: National) -> float:
    return 0.7 * fctm * national.alpha_ct / national.gamma_c


def design_strengths(sheet: Sheet, grade: Grade, national: National) -> Strengths:
    fcd, fctd = design_compression(grade.fc, national), design_tension(grade.fctm, national)
    return Strengths(
        grade.fc,
        sheet.let("fcd", fcd, "Design compressive strength", "MPa", f"{EN} eq. 3.15"),
        sheet.let("fctd", fctd, "Design tensile strength", "MPa", f"{EN} eq. 3.16"),
        national,
    )
