"""The properties of a concrete and its tendons through their life."""

from prestress.codes.en1992.concrete import TABLE, Grade, at_age, grade_of
from prestress.codes.en1992.creep import Drying, creep_coefficient, shrinkage_strains, warn_if_too_dry
from prestress.codes.en1992.strength import EN
from prestress.codes.en1992.tendons import Relaxing, relaxation_loss
from prestress.trace import Results, Sheet, plain

_HISTORY = (1, 3, 7, 14, 28, 90, 365, 1000, 3650, 10_000)
_TESTED_UP_TO = 3


def materials(
    sheet: Sheet,
    *,
    fc: float,
    cement: str,
    humidity: float,
    age_at_drying: float,
    age_at_transfer: float,
    age: float,
    relaxation_class: float,
    notional_size: float | None = None,
    fp: float | None = None,
    fpi: float | None = None,
    relaxation_1000: float | None = None,
) -> Results:
    mature = sheet.part("Concrete at 28 days", TABLE)
    grade = grade_of(mature, fc)
    results: Results = {"fcm": grade.fcm, "fctm": grade.fctm, "ec": mature.let("ec", grade.ec, "Modulus", "MPa")}

    early = sheet.part("Concrete at transfer", f"{EN} cl. 3.1.2, 3.1.3")
    young = at_age(early, grade, cement, age_at_transfer)
    results["eci"] = early.let("eci", young.ec, "Modulus at transfer", "MPa")
    results["fctm_transfer"] = early.let("fctm_transfer", young.fctm, "Mean tensile strength at transfer", "MPa")
    if age_at_transfer > _TESTED_UP_TO:
        results["fci"] = early.let("fci", young.fc, "Cylinder strength at transfer", "MPa")

    drying = None if notional_size is None else Drying(cement, humidity, notional_size, age_at_drying)
    if drying:
        results["creep"] = creep_coefficient(sheet.part("Creep"), grade, drying, age_at_transfer, age)
        strains = shrinkage_strains(sheet.part("Shrinkage"), grade, drying, age_at_transfer, age)
        results |= {"shrinkage_total": strains.total, "shrinkage": strains.after_transfer}
        warn_if_too_dry(sheet, drying)
    if fp is not None and fpi is not None:
        steel = Relaxing(fp, round(relaxation_class), relaxation_1000)
        results["relaxation"] = relaxation_loss(sheet.part("Relaxation"), steel, fpi)
    return results | {"history": _history(plain(grade), cement, plain(drying), float(age_at_transfer), float(age))}


def _history(grade: Grade, cement: str, drying: Drying | None, transfer: float, end: float) -> list[Results]:
    quiet, rows = Sheet(), []
    for day in sorted({transfer, end, *(float(day) for day in _HISTORY if day < end)}):
        row = {"age": day, "fcm": at_age(quiet, grade, cement, day).fcm}
        if drying:
            row["creep"] = creep_coefficient(quiet, grade, drying, transfer, day)
            row["shrinkage_total"] = shrinkage_strains(quiet, grade, drying, transfer, day).total
        rows.append(row)
    return rows
