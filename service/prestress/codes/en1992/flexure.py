"""The sagging strength of one section, which may have a topping, by clause 6.1."""

from collections.abc import Sequence
from typing import NamedTuple

from prestress.codes.en1992.detailing import LIMITS, check_least_steel, maximum_steel
from prestress.codes.en1992.laws import EnConcrete, EnSteel
from prestress.codes.en1992.national import National
from prestress.codes.en1992.strength import EN
from prestress.codes.en1992.tendons import PROOF_RATIO
from prestress.mechanics.bars import BAR_MODULUS, Bar
from prestress.mechanics.outline import Outline, Strip
from prestress.mechanics.section import Section, measure
from prestress.mechanics.shape import Shape
from prestress.methods.strain.compatibility import Tendon
from prestress.methods.strain.failure import Failure, Layer, Zone, at_failure, neutral_axis, plain_layers
from prestress.trace import Fault, Refusal, Results, Sheet, plain, refuse, total

BENDING = f"{EN} cl. 6.1"


class Topping(NamedTuple):
    b: float
    h: float
    strength: float


def flexure(
    sheet: Sheet,
    *,
    national: National,
    section: Shape,
    fc: float,
    ep: float,
    tendons: Sequence[Tendon] = (),
    bars: Sequence[Bar] = (),
    fp: float = 0.0,
    fpy: float | None = None,
    ec: float | None = None,
    topping: Topping | None = None,
    fracture_strain: float | None = None,
    moment: float | None = None,
) -> Results:
    own, above = measure(sheet, section), topping.h if topping else 0.0
    _require_inside(own, above, tendons, bars)
    sheet, concrete = sheet.part("Materials", BENDING), EnConcrete(fc, ec, national)
    zones = [Zone(own.drawn("Flexure"), concrete.law(sheet), above)]
    if topping:
        law = EnConcrete(topping.strength, None, national).law(sheet.part("Topping", suffix="_topping"))
        slab = Outline([Strip(0.0, float(above), float(topping.b), float(topping.b))])
        zones.append(Zone(slab, law, suffix="_topping"))
    layers, yields = [], [bar.fy for bar in bars]
    if tendons:
        if fpy is None:
            fpy = sheet.default("fpy", PROOF_RATIO * fp, "0.1% proof stress", "MPa", f"{EN} cl. 3.3.6(7)")
        layers = _tendon_layers(
            sheet.part("Tendons"), own, tendons, EnSteel(ep, fp, fpy, fracture_strain, national), ec
        )
        yields = [fpy] * len(tendons) + yields
    layers += [
        Layer(f"s{n}", f"Bar {n}", bar.area, bar.depth, concrete.bar_yield(bar.fy)) for n, bar in enumerate(bars, 1)
    ]
    lowered = [layer._replace(depth=layer.depth + above) for layer in layers] if topping else layers

    blame = "/tendons" if tendons else "/bars"
    own.require_room(blame, sum(float(layer.area) for layer in layers))
    axis = neutral_axis(plain(zones), plain_layers(lowered), float(own.h) + float(above))
    if axis is None:
        detail = "The whole section cannot balance this steel. Use less steel, or a larger or stronger section."
        refuse(blame, "no_equilibrium", detail)
    failure = at_failure(sheet.part("Equilibrium at failure"), zones, lowered, axis)
    if failure.moment <= 0:
        refuse(blame, "no_equilibrium", "The steel lies too high for the section to resist sagging. Turn it over.")

    sheet = sheet.part("Moment of resistance")
    results = concrete.design_moment(sheet, failure.moment, 0.0) | _described(sheet, layers, failure)
    if moment is not None:
        sheet.check("moment", "Factored moment", moment, results["moment_capacity"], "Nmm")
    limits = sheet.part("Limits on the steel", LIMITS)
    steel = [Bar(a.area, a.depth, fy) for a, fy in zip(layers, yields, strict=True)]
    check_least_steel(limits, own, steel, concrete, above)
    if bars:
        forces = [
            (float(bar.area), state.force > 0) for bar, state in zip(bars, failure.states[len(tendons) :], strict=True)
        ]
        most = max(sum(area for area, pulls in forces if pulls == side) for side in (True, False))
        area = own.gross_area + topping.b * above if topping else own.gross_area
        limits.detail(
            "maximum_steel", "Bars in tension, or in compression", most, maximum_steel(limits, area, national), "mm2"
        )
    return results


def _require_inside(section: Section, above: float, tendons: Sequence[Tendon], bars: Sequence[Bar]) -> None:
    faults = [
        fault
        for index, tendon in enumerate(tendons)
        for fault in section.depth_fault(f"/tendons/{index}/depth", tendon.depth, "This tendon")
    ]
    detail = f"This bar is outside the concrete. Send a depth between {0 - float(above):g} and {section.h:g} mm."
    outside = [index for index, bar in enumerate(bars) if not -float(above) < bar.depth < section.h]
    if faults := faults + [Fault(f"/bars/{index}/depth", "impossible", detail) for index in outside]:
        raise Refusal(faults)


def _tendon_layers(
    sheet: Sheet, section: Section, tendons: Sequence[Tendon], steel: EnSteel, ec: float | None
) -> list[Layer]:
    curve, layers = steel.curve(sheet), []
    if ec is not None:
        force = sheet.let("force", total(each.area * each.fpe for each in tendons), "Prestress after losses", "N")
        moment = total(each.area * each.fpe * (each.depth - section.y_top) for each in tendons)
        moment = sheet.let("prestress_moment", moment, "Its moment about the centroid", "Nmm")
    for number, (area, depth, fpe) in enumerate(tendons, 1):
        strain, label = fpe / steel.ep, f"Tendon {number}: design prestrain"
        if ec is not None:
            strain = strain + (force / section.area + moment * (depth - section.y_top) / section.inertia) / ec
            label += ", with decompression"
        strain = sheet.let(
            f"prestrain_p{number}", steel.national.gamma_p_fav * strain, label, "1", f"{EN} cl. 5.10.8(1)"
        )
        if fpe > steel.fpy or strain >= curve.strains[-1]:
            detail = f"This prestress is past the tendon's strain limit, or its fpy of {steel.fpy:g} MPa. Send less."
            refuse(f"/tendons/{number - 1}/fpe", "impossible", detail)
        layers.append(Layer(f"p{number}", f"Tendon {number}", area, depth, None, curve, strain))
    return layers


def _described(sheet: Sheet, layers: Sequence[Layer], failure: Failure) -> Results:
    pairs = list(zip(layers, failure.states, strict=True))
    tendons = [pair for pair in pairs if pair[0].curve]
    deepest, (strain, stress, _) = max(tendons or pairs, key=lambda pair: (pair[0].depth, pair[1].strain))
    yields = deepest.curve.yield_strain if deepest.curve else float(deepest.limit or 0) / BAR_MODULUS
    mode = "tendon_fracture" if failure.broken else "under_reinforced" if strain >= yields else "over_reinforced"
    if mode == "over_reinforced":
        sheet.warn("over_reinforced", "Failure is sudden. The concrete crushes before the steel yields.")
    elif failure.broken:
        sheet.warn("tendon_fracture", "A tendon reaches its design strain limit before the concrete crushes.")
    if any(state.strain < layer.prestrain for layer, state in tendons):
        sheet.warn(
            "tendon_in_compression_zone",
            "A tendon lies above the neutral axis, and has only what is left of its prestrain.",
        )
    return {
        "neutral_axis": failure.axis,
        "concrete_strain": failure.concrete_strain,
        "tendon_stress": sheet.let("tendon_stress", stress, "Stress in the deepest tendon", "MPa") if tendons else None,
        "failure_mode": mode,
        "layers": [
            {"kind": "tendon" if layer.curve else "bar", "number": int(layer.tag[1:]), "depth": layer.depth}
            | state._asdict()
            for layer, state in pairs
        ],
    }
