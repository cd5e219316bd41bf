"""Flexural strength at a station, by strain compatibility with every row and bar, and any topping."""

from prestress.mechanics.bars import BAR_MODULUS
from prestress.mechanics.outline import Outline, Strip
from prestress.member.code import Code, Unbonded
from prestress.member.model import Model
from prestress.member.records import Station, Strength
from prestress.member.steel import bars_here, depth_from_face
from prestress.member.tendons import sheet_for
from prestress.methods.strain.failure import COMPATIBILITY, Layer, Zone, at_failure, neutral_axis, plain_layers
from prestress.methods.strain.steel import PROOF_OFFSET
from prestress.trace import Sheet, plain, refuse, total

_REMEMBERED = 500
_NONE = Strength(0.0, method="none")


class Solver:
    """Neighbouring stations have much the same neutral axis, and mirror images the very same strength."""

    def __init__(self) -> None:
        self.guesses: dict[bool, float] = {}
        self.known: dict[tuple[object, ...], Strength] = {}
        self.zones: dict[tuple[int, bool], list[Zone]] = {}


def _zones(model: Model, station: Station, hogging: bool) -> list[Zone]:
    part, laws, topping = station.part, model.laws, model.setting.member.topping
    assert laws is not None and part.flipped is not None
    own = Zone(part.flipped if hogging else part.outline, laws.concrete, 0.0 if hogging else part.topping_h)
    if topping is None or laws.topping is None:
        return [own]
    slab = Outline([Strip(0.0, float(topping.h), float(topping.b), float(topping.b))])
    return [own, Zone(slab, laws.topping, part.section.h if hogging else 0.0, suffix="_topping")]


def _compression_width(zones: list[Zone], force: float) -> float:
    """The mean width of a block that balances `force`."""
    zones = plain(zones)
    face = min(zones, key=lambda zone: zone.top)
    area, h = force / face.law.stress, max(zone.top + zone.outline.strips[-1].bottom for zone in zones)
    depth = h / 10
    for _ in range(6):
        width = sum(zone.outline.moments(0, depth - zone.top)[0] for zone in zones) / depth
        depth = min(area / width, h)
    return width


def _layers(sheet: Sheet, model: Model, code: Code, station: Station, hogging: bool, zones: list[Zone]) -> list[Layer]:
    assert model.laws is not None
    section, ec, layers = station.part.section, model.setting.materials.ec, []
    sliding = [each for each in station.strands if each.cable.given.tendon == "unbonded"]
    if sliding:
        area = total([each.cable.area for each in sliding])
        width = _compression_width(zones, sum([float(each.fpe) * float(each.cable.area) for each in station.strands]))
        width = sheet.solved("b_mean", width, "Mean width of the compression zone", "mm")
        span = sheet.solved("span", model.analysis.spots(station.place).bare.bay.length, "Length of this span", "mm")
    final = station.final
    for strand in station.strands:
        cable = strand.cable
        tag, name, tendon = f"p{cable.number}", f"Tendon {cable.number}", cable.given
        depth = depth_from_face(station, strand.depth, hogging)
        if (curve := model.laws.curves[cable.number - 1]) is None:
            length = cable.path.end - cable.path.start if cable.path.start else cable.path.end
            unbonded = Unbonded(strand, area, depth, width, station.part.overall, span, length)
            stress = code.unbonded_stress(sheet_for(sheet, cable), unbonded)
            layers.append(Layer(tag, name, cable.area, depth, stress, held=True))
        elif strand.share > 0:
            prestrain = strand.fpe / tendon.ep
            if code.counts_decompression:
                squeezed = final.force / section.area + final.moment * (strand.depth - section.y_top) / section.inertia
                prestrain = prestrain + squeezed / ec
            factor = code.prestress_factor()
            prestrain = sheet.let(
                f"prestrain_{tag}", prestrain if factor == 1 else factor * prestrain, f"{name}: prestrain"
            )
            if prestrain >= curve.strains[-1]:
                refuse(
                    f"/tendons/{cable.number - 1}", "impossible", "This prestress would break the tendon. Send less."
                )
            limit = None
            if tendon.tendon == "pretensioned" and cable.transmission.final:
                # Far from its ends a strand is fully developed, which is not worth a step.
                limit = code.developed_stress(Sheet(), strand)
                limit = None if limit >= curve.stresses[-1] else code.developed_stress(sheet_for(sheet, cable), strand)
            layers.append(Layer(tag, name, cable.area, depth, limit, curve, prestrain))
    for number, bar, share in bars_here(model.setting.member, station):
        stress = code.bar_yield(bar.fy)
        depth = depth_from_face(station, bar.depth, hogging)
        layers.append(Layer(f"s{number}", f"Bar {number}", bar.area, depth, stress if share == 1 else share * stress))
    return layers


def by_strain(sheet: Sheet, model: Model, code: Code, station: Station, hogging: bool, solver: Solver) -> Strength:
    sheet, key = sheet.part(reference=COMPATIBILITY), (id(station.part.section), hogging)
    if key not in solver.zones:
        solver.zones[key] = _zones(model, station, hogging)
    zones = solver.zones[key]
    layers, h = _layers(sheet, model, code, station, hogging, zones), float(station.part.overall)
    if sheet.recording:
        return _strength(sheet, code, zones, layers, neutral_axis(plain(zones), plain_layers(layers), h))
    state = (
        *key,
        *[(each.tag, round(each.depth, 7), round(each.prestrain, 13), round(each.limit or 0, 7)) for each in layers],
    )
    if state not in solver.known:
        if len(solver.known) > _REMEMBERED:
            solver.known.clear()
        axis = neutral_axis(zones, layers, h, solver.guesses.get(hogging)) if layers else None
        solver.guesses[hogging] = axis or 0.0
        fpe = {f"p{each.cable.number}": each.fpe for each in station.strands}
        gains = [(layer.limit or 0) > fpe[layer.tag] for layer in layers if layer.held]
        solver.known[state] = _strength(sheet, code, zones, layers, axis)._replace(regime=gains)
    return solver.known[state]


def _strength(sheet: Sheet, code: Code, zones: list[Zone], layers: list[Layer], axis: float | None) -> Strength:
    failure = at_failure(sheet, zones, layers, axis) if axis and layers else None
    if failure is None or failure.moment <= 0:
        sheet.let("moment_capacity", 0.0, "The steel that is here gives no strength in this sense", "Nmm")
        return _NONE
    deepest = max(range(len(layers)), key=lambda index: layers[index].depth)
    bar = layers[deepest].limit if layers[deepest].curve is None and not layers[deepest].held else None
    strain = failure.curvature * (layers[deepest].depth - failure.axis)
    results = code.design_moment(sheet, failure.moment, strain, bar)
    # The bonded tendons say whether failure is ductile, or else the bars, or else the strain beside unbonded ones.
    stretched = [index for index, layer in enumerate(layers) if not layer.held and layer.depth > failure.axis]
    judges = [index for index in stretched if layers[index].curve and 2 * layers[index].depth > layers[deepest].depth]
    needed, strain = PROOF_OFFSET, float(failure.curvature) * (float(layers[deepest].depth) - float(failure.axis))
    if stretched:
        index = max(judges or stretched, key=lambda index: layers[index].depth)
        strain, layer = float(failure.states[index].strain), layers[index]
        needed = layer.curve.ductile_strain() if layer.curve else float(layer.limit or 0) / BAR_MODULUS
    h = max(float(zone.top) + zone.outline.strips[-1].bottom for zone in zones)
    pulls = [
        (layer.depth > 0.4 * h, float(state.force))
        for layer, state in zip(layers, failure.states, strict=True)
        if state.force > 0
    ]
    chord = sum([force for deep, force in pulls if deep]) or sum([force for _, force in pulls])
    return Strength(
        results["moment_capacity"],
        strain < needed,
        brittleness=needed / max(strain, 1e-6),
        results=results | {"neutral_axis": failure.axis, "lever_arm": float(failure.moment) / chord if chord else 0.0},
    )
