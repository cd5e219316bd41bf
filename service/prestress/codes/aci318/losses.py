"""Losses by the method of Zia, Preston, Scott and Workman. It is not in the code.

Its coefficients were seen only in a textbook and some small programs, and not in the paper. Stresses in the concrete
are at the tendons' centroid, with compression positive, as the method has them.
"""

from dataclasses import dataclass
from typing import NamedTuple

from prestress.codes.aci318.edition import Edition
from prestress.trace import Sheet, greater, interpolate, refuse

ZIA = "Losses by the Zia method (from weak secondary sources)"

# For each kind of strand and its tensile strength: Kre in MPa, Kre in psi, and J.
_RELAXATION = {
    (True, 1860): (34.5, 5000, 0.040),
    (True, 1725): (31.9, 4630, 0.037),
    (False, 1860): (138, 20_000, 0.15),
    (False, 1725): (128, 18_500, 0.14),
}
_SAME_GRADE = 0.03
# C for low-relaxation strand, by fpi/fp. It has one source.
_RATIOS = (0.64, 0.66, 0.68, 0.69, 0.70, 0.71, 0.72, 0.73, 0.74, 0.75, 0.76, 0.77, 0.78, 0.79, 0.80)
_C = (0.49, 0.57, 0.66, 0.70, 0.75, 0.80, 0.85, 0.90, 0.95, 1.00, 1.05, 1.11, 1.16, 1.22, 1.28)


@dataclass(kw_only=True)
class Strand:
    """`stress` is before these losses: after friction and draw-in. `relaxation_factor` is C, if the caller sent it."""

    pretensioned: bool
    fp: float
    ep: float
    stress: float
    low_relaxation: bool = True
    relaxation_factor: float | None = None


@dataclass(kw_only=True)
class Surroundings:
    """`humidity` is in per cent, and `volume_to_surface` in mm. `shrinkage_factor` is Ksh, if the caller sent it."""

    eci: float
    ec: float
    humidity: float
    volume_to_surface: float
    lightweight: bool = False
    shrinkage_factor: float | None = None


@dataclass(kw_only=True)
class Place:
    """A section and its tendons' `force` before these losses. `moment_dead` is of the permanent load added later."""

    area: float
    inertia: float
    e: float
    force: float
    moment_self_weight: float
    moment_dead: float


class Losses(NamedTuple):
    elastic: float
    creep: float
    shrinkage: float
    relaxation: float
    total: float


def concrete_stresses(sheet: Sheet, place: Place, pretensioned: bool) -> tuple[float, float]:
    """fcir, just after transfer, and fcds, which the later permanent load takes from it."""
    e, inertia = place.e, place.inertia
    squeeze = place.force / place.area + place.force * e**2 / inertia
    fcir = (0.9 * squeeze if pretensioned else squeeze) - place.moment_self_weight * e / inertia
    return (
        sheet.let("fcir", fcir, "Compression at the tendons just after transfer", "MPa", ZIA),
        sheet.let("fcds", place.moment_dead * e / inertia, "Tension there from later permanent load", "MPa", ZIA),
    )


def zia(sheet: Sheet, edition: Edition, strand: Strand, concrete: Surroundings, *, fcir: float, fcds: float) -> Losses:
    """Post-tensioned tendons are taken as stressed in sequence. No part of the loss is allowed to be a gain."""
    sheet = sheet.part(reference=ZIA)
    sheet.unverified("the coefficients of the Zia method for losses, which only weak sources give")
    kes, kcr = (1.0, 2.0) if strand.pretensioned else (0.5, 1.6)
    elastic = kes * strand.ep / concrete.eci * greater(fcir, 0)
    elastic = sheet.let("loss_elastic", elastic, "Loss by elastic shortening", "MPa")
    creep = kcr * strand.ep / concrete.ec * greater(fcir - fcds, 0)
    creep = sheet.let("loss_creep", 0.8 * creep if concrete.lightweight else creep, "Loss by creep", "MPa")
    shrinkage = _shrinkage(sheet, edition, strand, concrete)
    kre, j = _relaxation_constants(edition, strand)
    relaxation = greater(kre - j * (shrinkage + creep + elastic), 0) * _relaxation_factor(sheet, strand)
    relaxation = sheet.let("loss_relaxation", relaxation, "Loss by relaxation", "MPa")
    whole = sheet.let("loss_total", elastic + creep + shrinkage + relaxation, "All these losses", "MPa")
    return Losses(elastic, creep, shrinkage, relaxation, whole)


def _shrinkage(sheet: Sheet, edition: Edition, strand: Strand, concrete: Surroundings) -> float:
    ksh, size = concrete.shrinkage_factor, concrete.volume_to_surface
    if ksh is None and not strand.pretensioned:
        detail = "The Zia method's table of Ksh for post-tensioning is not built in. Send it as shrinkage_factor."
        refuse("/shrinkage_factor", "required", detail)
    bulk = 0.06 * size / edition.inch if edition.inch_pound else 0.0024 * size
    loss = 8.2e-6 * strand.ep * greater(1 - bulk, 0) * (100 - concrete.humidity)
    return sheet.let("loss_shrinkage", loss if ksh is None else ksh * loss, "Loss by shrinkage", "MPa")


def _relaxation_constants(edition: Edition, strand: Strand) -> tuple[float, float]:
    grade = next((fp for _, fp in _RELAXATION if abs(float(strand.fp) / fp - 1) <= _SAME_GRADE), None)
    if grade is None:
        detail = "The Zia method covers strand of 1725 and 1860 MPa. For other steel, send the stresses fpi and fpe."
        refuse("/fp", "outside_method", detail)
    in_mpa, in_psi, j = _RELAXATION[strand.low_relaxation, grade]
    return edition.stress(in_psi if edition.inch_pound else in_mpa), j


def _relaxation_factor(sheet: Sheet, strand: Strand) -> float:
    if strand.relaxation_factor is not None:
        return strand.relaxation_factor
    if not strand.low_relaxation:
        detail = "The Zia method's table of C for stress-relieved strand is not built in. Send it as relaxation_factor."
        refuse("/relaxation_factor", "required", detail)
    ratio = sheet.let("initial_ratio", strand.stress / strand.fp, "Initial stress over tensile strength")
    if not _RATIOS[0] - 1e-9 <= ratio <= _RATIOS[-1] + 1e-9:
        detail = (
            f"The initial stress is {ratio:.3f} fp, and the table of C covers 0.64 to 0.80. Send relaxation_factor."
        )
        refuse("/relaxation_factor", "required", detail)
    return sheet.read("relaxation_factor", interpolate(ratio, _RATIOS, _C), "Factor C for that stress")
