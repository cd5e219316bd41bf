"""The ends of a member: bond of pretensioned tendons, and bearing and bursting behind an anchor."""

from typing import NamedTuple

from prestress.codes.en1992.concrete import design_tension
from prestress.codes.en1992.national import National
from prestress.codes.en1992.strength import EN, mean_tensile_strength
from prestress.trace import Sheet, greater, lesser, sqrt

UNCRACKED_TIE_STRESS = 300
_STRONGEST_BOND = 60


class Surface(NamedTuple):
    """ηp1, ηp2 and α2."""

    at_release: float
    at_failure: float
    shape: float


# The standard gives no bond for smooth wire.
SURFACES = {"strand": Surface(3.2, 1.2, 0.19), "indented": Surface(2.7, 1.4, 0.25)}

WIRES = {"strand": "strand", "crimped": "indented"}


class Bond(NamedTuple):
    """A pretensioned tendon. `wire` is a key of `SURFACES`, and `diameter` is the nominal one."""

    wire: str
    diameter: float
    sudden_release: bool = False
    good_bond: bool = True


class Transmission(NamedTuple):
    """`lower` is for stresses at release, and `upper` for shear and anchorage."""

    basic: float
    lower: float
    upper: float


class Spread(NamedTuple):
    """In one direction, a force spreads from a `plate` to a `prism`, in a member that is `length` long."""

    plate: float
    prism: float
    length: float = float("inf")


def transmission(sheet: Sheet, bond: Bond, stress: float, fctm_at_release: float, national: National) -> Transmission:
    """`stress` is the tendon's, just after release."""
    surface = SURFACES[bond.wire]
    grip = design_tension(fctm_at_release, national) * surface.at_release * (1 if bond.good_bond else 0.7)
    label = f"Bond stress at release, in {'good' if bond.good_bond else 'poor'} conditions"
    grip = sheet.let("fbpt", grip, label, "MPa", f"{EN} eq. 8.15")
    basic = bond.diameter * (1.25 if bond.sudden_release else 1) * surface.shape * stress / grip
    label = f"Transmission length, with {'sudden' if bond.sudden_release else 'gradual'} release"
    basic = sheet.let("lpt", basic, label, "mm", f"{EN} eq. 8.16")
    return Transmission(
        basic,
        sheet.let("lpt1", 0.8 * basic, "Its lower design value", "mm", f"{EN} eq. 8.17"),
        sheet.let("lpt2", 1.2 * basic, "Its upper design value", "mm", f"{EN} eq. 8.18"),
    )


def anchorage_gradient(sheet: Sheet, bond: Bond, fc: float, national: National) -> float:
    """The stress that a tendon gains in each mm beyond the upper transmission length."""
    surface, fctm = SURFACES[bond.wire], mean_tensile_strength(lesser(fc, _STRONGEST_BOND))
    grip = design_tension(fctm, national) * surface.at_failure * (1 if bond.good_bond else 0.7)
    label = "Bond strength at failure" + (", held at that of C60/75" if fc > _STRONGEST_BOND else "")
    grip = sheet.let("fbpd", grip, label, "MPa", f"{EN} eq. 8.20")
    gradient = grip / (surface.shape * bond.diameter)
    return sheet.let("bond_gradient", gradient, "Stress that it develops per length", "N/mm3", f"{EN} eq. 8.21")


def anchor_design_force(sheet: Sheet, force: float, national: National) -> float:
    return sheet.let(
        "force_design", national.gamma_p_local * force, "Design force of the anchor", "N", f"{EN} cl. 8.10.3(2)"
    )


def bearing_resistance(sheet: Sheet, loaded: float, spread: float, fcd: float) -> float:
    """`spread` is the largest area with the shape and centre of the `loaded` one. `fcd` is that at stressing."""
    label = "Bearing resistance" + (": the limit of 3 fcd governs" if spread > 9 * float(loaded) else "")
    return sheet.let(
        "bearing_resistance", loaded * fcd * lesser(sqrt(spread / loaded), 3), label, "N", f"{EN} eq. 6.63"
    )


def bursting_force(sheet: Sheet, force: float, spread: Spread) -> float:
    """The tie across one direction, for an anchor's design `force`."""
    plate, prism, length = spread
    if prism <= float(length) / 2:
        tie, label, equation = force * greater(prism - plate, 0) / prism / 4, "Bursting force", "6.58"
    else:
        tie = force * greater(1 - 0.7 * plate / (length / 2), 0) / 4
        label, equation = "Bursting force, in a member too short for the force to spread", "6.59"
    return sheet.let("bursting_force", tie, label, "N", f"{EN} eq. {equation}")


def bursting_steel(sheet: Sheet, tie: float, fy: float, national: National) -> float:
    """At a stress low enough that crack widths need no check."""
    area = tie / lesser(fy / national.gamma_s, UNCRACKED_TIE_STRESS)
    return sheet.let("steel_area", area, "Steel for that force", "mm2", f"{EN} cl. 8.10.3(4)")
