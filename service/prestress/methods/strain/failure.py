"""Plane sections and equilibrium, at the first of crushing or tendon fracture. Depths are from the compression face."""

from bisect import bisect
from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from prestress.mechanics.bars import BAR_MODULUS, bar_stress
from prestress.mechanics.outline import Outline
from prestress.mechanics.section import Section
from prestress.mechanics.solvers import find_root, refine_root
from prestress.methods.strain.concrete import ConcreteLaw
from prestress.methods.strain.steel import Curve
from prestress.trace import Sheet, lesser, plain, total

COMPATIBILITY = "Strain compatibility"


class Zone(NamedTuple):
    """One concrete, whose outline starts `top` below the compression face.

    With its `section`, a uniform block is written as a formula. `suffix` tells a second concrete's steps apart.
    """

    outline: Outline
    law: ConcreteLaw
    top: float = 0.0
    section: Section | None = None
    suffix: str = ""


class Layer(NamedTuple):
    """Steel that strains as one. `tag` ends the symbols of its steps, and `name` starts their labels.

    A bonded tendon has a `curve`, and a `limit` if bond has not developed its strength. A bar has only a `limit`, its
    yield stress. An unbonded tendon is `held` at its `limit`, whatever the section's strain.
    """

    tag: str
    name: str
    area: float
    depth: float
    limit: float | None = None
    curve: Curve | None = None
    prestrain: float = 0.0
    held: bool = False


class State(NamedTuple):
    strain: float
    stress: float
    force: float


class Failure(NamedTuple):
    """`moment` has no factor on it yet. `compressions` has the force in each zone, and `states` is by layer."""

    moment: float
    axis: float
    curvature: float
    concrete_strain: float
    broken: bool
    compressions: list[float]
    states: list[State]


def plain_layers(layers: Sequence[Layer]) -> list[Layer]:
    """As `plain` gives them, but a curve that they share is stripped once."""
    curves = {id(layer.curve): layer.curve for layer in layers}
    curves = {key: plain(curve) for key, curve in curves.items()}
    return [
        Layer(tag, name, float(area), float(depth), limit and float(limit), curves[id(curve)], float(prestrain), held)
        for tag, name, area, depth, limit, curve, prestrain, held in layers
    ]


def neutral_axis(zones: Sequence[Zone], layers: Sequence[Layer], h: float, guess: float | None = None) -> float | None:
    """The depth at which the forces balance, if that is within the section. Everything must be plain."""
    # This is the inner loop of every member, so the steel is sorted by kind and unpacked once.
    pull = 0.0
    bars, tendons = [], []
    for _, _, area, depth, limit, curve, prestrain, held in layers:
        if curve is not None:
            tendons.append((area, depth, prestrain, curve.strains, curve.stresses, inf if limit is None else limit))
        elif held:
            pull += area * (limit or 0)
        else:
            bars.append((area, depth, limit or 0))
    reaches = [(strains[-1] - prestrain, depth) for _, depth, prestrain, strains, _, _ in tendons]
    faces = [(zone.law.ultimate_strain, zone.top) for zone in zones]

    def unbalance(axis: float) -> float:
        curvature = inf
        for crushing, top in faces:
            if axis > top and crushing < curvature * (axis - top):
                curvature = crushing / (axis - top)
        for reach, depth in reaches:
            if curvature * (depth - axis) > reach:
                curvature = reach / (depth - axis)
        net = -pull
        for outline, law, top, _, _ in zones:
            if axis > top:
                net += law.resultant(outline, axis, curvature, top)[0]
        for area, depth, prestrain, strains, stresses, most in tendons:
            strain = prestrain + curvature * (depth - axis)
            size = strain if strain > 0 else -strain
            above = bisect(strains, size, 1, len(strains) - 1)
            low, start = stresses[above - 1], strains[above - 1]
            stress = low + (size - start) / (strains[above] - start) * (stresses[above] - low)
            net -= area * (-stress if strain < 0 else stress if stress < most else most)
        for area, depth, most in bars:
            stress = BAR_MODULUS * curvature * (depth - axis)
            net -= area * (most if stress > most else -most if stress < -most else stress)
        return net

    low = 1e-9 * h
    return (guess and refine_root(unbalance, guess, low, h)) or find_root(unbalance, low, h)


def _curvature(zones: Sequence[Zone], layers: Sequence[Layer], axis: float) -> tuple[float, bool]:
    """The curvature at failure, and whether a tendon breaks before the concrete crushes."""
    x = float(axis)
    first = min((z for z in zones if z.top < x), key=lambda z: float(z.law.ultimate_strain) / (x - float(z.top)))
    curvature, broken = first.law.ultimate_strain / (axis - first.top if first.top else axis), False
    for _, _, _, depth, _, curve, prestrain, _ in layers:
        if curve and float(curvature) * (float(depth) - x) > float(curve.strains[-1]) - float(prestrain):
            curvature, broken = (curve.strains[-1] - prestrain) / (depth - axis), True
    return curvature, broken


def _compression(sheet: Sheet, zone: Zone, axis: float, curvature: float) -> tuple[float, float]:
    outline, law, top, section, _ = zone
    if not sheet.recording and section is None:
        return law.resultant(outline, axis, curvature, top)
    if law.block_ratio is not None:
        block = sheet.let("block_depth", law.block_ratio * axis, "Depth of the stress block", "mm")
        if section is not None:
            piece = section.zone(sheet, block, "zone", "the block")
            return sheet.let("compression", law.stress * piece.area, "Force in the concrete", "N"), piece.depth
    else:
        sheet.let("parabola_depth", law.peak_strain / curvature, "Height of the parabola above the neutral axis", "mm")
    force, depth = plain(law).resultant(outline, float(axis), float(curvature), float(top))
    return (
        sheet.solved("compression", force, "Force in the concrete, integrated over the outline", "N"),
        sheet.solved("compression_depth", depth, "Depth of that force", "mm"),
    )


def _state(sheet: Sheet, layer: Layer, axis: float, curvature: float) -> State:
    tag, name, area, depth, limit, curve, prestrain, held = layer
    strain = curvature * (depth - axis)
    if curve is not None:
        strain = sheet.let(f"strain_{tag}", prestrain + strain, f"{name}: strain")
        stress, label = curve.stress(strain), f"{name}: stress"
        if limit is not None and limit < stress:
            stress, label = lesser(stress, limit), f"{label}, as far as bond has developed it"
        stress = sheet.read(f"stress_{tag}", stress, label, "MPa", curve.reference)
    elif held:
        stress = limit or 0.0
    else:
        strain = sheet.let(f"strain_{tag}", strain, f"{name}: strain")
        stress = sheet.let(f"stress_{tag}", bar_stress(strain, limit or 0), f"{name}: stress", "MPa")
    return State(strain, stress, sheet.let(f"force_{tag}", area * stress, f"{name}: force", "N"))


def at_failure(sheet: Sheet, zones: Sequence[Zone], layers: Sequence[Layer], axis: float) -> Failure:
    """Write the forces for the neutral axis that was found, and show that they balance."""
    axis = sheet.solved("neutral_axis", axis, "Depth of the neutral axis, found so that the forces balance", "mm")
    curvature, broken = _curvature(zones, layers, axis)
    label = "Curvature when a tendon breaks" if broken else "Curvature when the concrete crushes"
    curvature = sheet.let("curvature", curvature, label, "1/mm")
    top_strain = sheet.let("concrete_strain", -curvature * axis, "Strain at the compression face")
    concrete = [
        _compression(sheet.part(suffix=zone.suffix), zone, axis, curvature) if axis > zone.top else (0.0, 0.0)
        for zone in zones
    ]
    states = [_state(sheet, layer, axis, curvature) for layer in layers]
    tension = sheet.let("tension", total([state.force for state in states]), "Net force in the steel", "N")
    forces = [force for force, _ in concrete]
    sheet.let("balance", tension / total(filter(None, forces)), "Balance: force in the steel over that in the concrete")
    moment = total([state.force * layer.depth for state, layer in zip(states, layers, strict=True)])
    for force, depth in concrete:
        if force:
            moment = moment - force * depth
    return Failure(moment, axis, curvature, top_strain, broken, forces, states)
