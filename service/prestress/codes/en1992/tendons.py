"""The tendon's stress: its limits, its relaxation, and what it loses with time."""

from typing import NamedTuple

from prestress.codes.en1992.national import National
from prestress.codes.en1992.strength import EN
from prestress.trace import Sheet, exp, lesser

FINAL_HOURS = 500_000
PROOF_RATIO = 0.9
STRAND_MODULUS = 195_000


class RelaxationClass(NamedTuple):
    factor: float
    exponent: float
    at_1000_hours: float
    equation: str


RELAXATION = {
    1: RelaxationClass(5.39, 6.7, 8, "3.28"),
    2: RelaxationClass(0.66, 9.1, 2.5, "3.29"),
    3: RelaxationClass(1.98, 8, 4, "3.30"),
}


class Relaxing(NamedTuple):
    """A steel. `at_1000_hours` is its certified loss in per cent, if that is not its class's."""

    fp: float
    relaxation_class: int = 2
    at_1000_hours: float | None = None


class Ageing(NamedTuple):
    """What happens after transfer. `relaxation` is in MPa, at the stress under quasi-permanent load."""

    creep: float
    shrinkage: float
    relaxation: float


class Seat(NamedTuple):
    """`restraint` is Ap (1/Ac + zcp²/Ic), and `compression` the concrete's at the tendon under quasi-permanent load.

    For unbonded tendons, both are means along them.
    """

    ep: float
    ec: float
    restraint: float
    compression: float


class TimeLoss(NamedTuple):
    """In MPa. Each part has its share of the relief that the loss itself gives."""

    total: float
    creep: float
    shrinkage: float
    relaxation: float


def jacking_limit(sheet: Sheet, fp: float, fpy: float, national: National) -> float:
    limit = lesser(national.jack_fp_ratio * fp, national.jack_fpy_ratio * fpy)
    return sheet.let("jacking_limit", limit, "Largest stress at the jack", "MPa", f"{EN} eq. 5.41")


def initial_limit(sheet: Sheet, fp: float, fpy: float, national: National) -> float:
    limit = lesser(national.initial_fp_ratio * fp, national.initial_fpy_ratio * fpy)
    return sheet.let("initial_limit", limit, "Largest stress just after transfer", "MPa", f"{EN} eq. 5.43")


def relaxation_loss(sheet: Sheet, steel: Relaxing, stress: float, hours: float = FINAL_HOURS) -> float:
    """At constant length, from `stress`."""
    kind = RELAXATION[steel.relaxation_class]
    clause, percent = f"{EN} eq. {kind.equation}", steel.at_1000_hours or kind.at_1000_hours
    hours = sheet.let("hours", hours, "Time under stress, in hours", "1", f"{EN} cl. 3.3.2(8)")
    ratio = sheet.let("initial_ratio", stress / steel.fp, "Initial stress over the strength", "1", clause)
    loss = stress * kind.factor * percent * exp(kind.exponent * ratio) * (hours / 1000) ** (0.75 * (1 - ratio)) / 1e5
    label = f"Loss by relaxation, in class {steel.relaxation_class}"
    return sheet.let("relaxation", loss, label, "MPa", clause)


def time_dependent_loss(sheet: Sheet, seat: Seat, ageing: Ageing) -> TimeLoss:
    clause, ratio = f"{EN} eq. 5.46", seat.ep / seat.ec
    relief = 1 + ratio * seat.restraint * (1 + 0.8 * ageing.creep)
    relief = sheet.let("loss_relief", relief, "Relief, as the concrete recovers from the force lost", "1", clause)
    parts = (
        sheet.let("loss_creep", ratio * ageing.creep * seat.compression / relief, "Loss by creep", "MPa", clause),
        sheet.let("loss_shrinkage", ageing.shrinkage * seat.ep / relief, "Loss by shrinkage", "MPa", clause),
        sheet.let("loss_relaxation", 0.8 * ageing.relaxation / relief, "Loss by relaxation", "MPa", clause),
    )
    return TimeLoss(sheet.let("loss_time", parts[0] + parts[1] + parts[2], "Loss with time", "MPa", clause), *parts)
