"""The stress in a tendon: its limits, and the code's approximations at nominal strength."""

from typing import NamedTuple

from prestress.codes.aci318.edition import Edition
from prestress.mechanics.bars import Bar
from prestress.trace import Sheet, greater, lesser, refuse

# The least fpy/fp for each value of the factor for the type of tendon.
GAMMA_P = ((0.90, 0.28), (0.85, 0.40), (0.80, 0.55))
ELSEWHERE = "use /flexure/strain-compatibility"


class Stresses(NamedTuple):
    """A tendon's tensile and yield strengths, and its stress after losses, which is zero if it is not known."""

    fp: float
    fpy: float
    fpe: float


def cite_limits(edition: Edition) -> str:
    return edition.cite("20.3.2.5.1", "permissible tendon stress")


def jacking_limit(sheet: Sheet, edition: Edition, fp: float, fpy: float) -> float:
    label = "Largest stress at the jack, unless the supplier's limit is lower"
    return sheet.let("limit_jacking", lesser(0.94 * fpy, 0.8 * fp), label, "MPa", cite_limits(edition))


def anchorage_limit(sheet: Sheet, edition: Edition, fp: float) -> float:
    label = "Largest stress at a post-tensioning anchorage, just after transfer"
    return sheet.let("limit_anchorage", 0.7 * fp, label, "MPa", cite_limits(edition))


def require_prestress(sheet: Sheet, steel: Stresses) -> None:
    fp, _, fpe = steel
    if not fpe:
        sheet.warn("prestress_assumed", "The tendon stress formula needs fpe of at least 0.5 fp. Send fpe to check it.")
    elif fpe < 0.5 * float(fp):
        detail = f"The code's tendon stress needs fpe of at least 0.5 fp, {0.5 * fp:g} MPa. Below that, {ELSEWHERE}."
        refuse("/fpe", "outside_method", detail)


def unbonded_stress(
    sheet: Sheet, edition: Edition, steel: Stresses, *, rho: float, fc: float, span_ratio: float
) -> float:
    """`rho` is ap/(b d), and `span_ratio` the span over the overall depth."""
    slender = span_ratio > 35 * (1 + 1e-12)
    divisor, most = (300, edition.unbonded_most_slender) if slender else (100, edition.unbonded_most)
    options = {
        "the formula": steel.fpe + edition.stress(edition.unbonded_rise) + fc / (divisor * rho),
        "fpy": steel.fpy,
        f"fpe + {edition.stress_text(most)}": steel.fpe + edition.stress(most),
    }
    governing = min(options, key=options.__getitem__)
    label = f"Tendon stress, span/h {'over' if slender else 'up to'} 35: {governing} governs"
    reference = edition.cite("20.3.2.4.1", "approximate tendon stress", in_notes=True)
    return sheet.let("tendon_stress", lesser(*options.values()), label, "MPa", reference)


def bonded_index(sheet: Sheet, index: float, concrete: float, d: float, tension: Bar, compression: Bar) -> float:
    label = "Reinforcement index"
    if tension.area:
        index = index + tension.area * tension.fy / concrete
    if compression.area and compression.depth > 0.15 * float(d):
        label += ": the compression bars are deeper than 0.15 d, so they are left out of it"
    elif compression.area:
        index = greater(index - compression.area * compression.fy / concrete, 0.17)
        label += ", at least 0.17 as compression bars are counted"
    return sheet.let("omega", index, label)


def bonded_stress(sheet: Sheet, steel: Stresses, index: float, beta1: float) -> float:
    fp, fpy, fpe = steel
    ratio = sheet.let("yield_ratio", fpy / fp, "Yield over tensile strength")
    row = next((row for row in GAMMA_P if ratio >= row[0] - 1e-9), None)
    if row is None:
        detail = f"fpy/fp is {ratio:.3f}, and the formula starts at 0.80. Below that, {ELSEWHERE}."
        refuse("/fpy", "outside_method", detail)
    gamma = sheet.read("gamma_p", row[1], f"Factor for the type of tendon: fpy/fp is at least {row[0]:.2f}")
    stress = sheet.let("tendon_stress", fp * (1 - gamma / beta1 * index), "Tendon stress at nominal strength", "MPa")
    if stress < (fpe or 0.5 * fp):
        detail = f"With this much steel, the code's tendon stress falls below the prestress. Use less, or {ELSEWHERE}."
        refuse("/ap", "outside_method", detail)
    return stress
