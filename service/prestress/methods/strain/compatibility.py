"""The sagging strength of one section, with bonded tendons and bars at any depths."""

from collections.abc import Sequence
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

from prestress.mechanics.bars import Bar
from prestress.mechanics.section import Section, measure
from prestress.mechanics.shape import Shape
from prestress.methods.strain.concrete import Concrete
from prestress.methods.strain.failure import COMPATIBILITY, Layer, State, Zone, at_failure, neutral_axis, plain_layers
from prestress.methods.strain.steel import Curve, TendonSteel
from prestress.trace import Fault, Refusal, Results, Sheet, plain, refuse, total


class Tendon(NamedTuple):
    area: float
    depth: float
    fpe: float


def strain_compatibility(
    sheet: Sheet,
    *,
    section: Shape,
    concrete: Concrete,
    steel: TendonSteel,
    tendons: Sequence[Tendon],
    bars: Sequence[Bar] = (),
    moment: float | None = None,
) -> Results:
    results = capacity(sheet, measure(sheet, section), concrete, steel, tendons, bars)
    over_reinforced = results["failure_mode"] == "over_reinforced"
    if over_reinforced:
        sheet.warn("over_reinforced", "Failure is sudden. The concrete crushes before the tendons yield.")
    elif results["failure_mode"] == "tendon_fracture":
        sheet.warn("tendon_fracture", "Failure is sudden. A tendon breaks before the concrete crushes.")
    if moment is not None:
        sheet.check("moment", "Factored moment", moment, results["moment_capacity"], "Nmm", COMPATIBILITY)
        if over_reinforced and results["brittle"] and concrete.margin > 1:
            label = f"Factored moment plus {concrete.margin - 1:.0%}, as the section is over-reinforced"
            required = sheet.part("Checks", COMPATIBILITY).let(
                "moment_required", concrete.margin * moment, label, "Nmm"
            )
            sheet.check("moment_margin", label, required, results["moment_capacity"], "Nmm", COMPATIBILITY)
    return results


def capacity(
    sheet: Sheet,
    section: Section,
    concrete: Concrete,
    steel: TendonSteel,
    tendons: Sequence[Tendon],
    bars: Sequence[Bar],
) -> Results:
    outline = section.drawn("Strain compatibility")
    _require_inside(section, tendons, bars)
    sheet = sheet.part("Materials", COMPATIBILITY)
    law, curve = concrete.law(sheet), steel.curve(sheet)
    sheet = sheet.part("Strain before loading")
    groups = _grouped(tendons)
    layers = _tendon_layers(sheet, section, tendons, groups, steel.ep, concrete.ec, curve)
    layers += [
        Layer(f"s{number}", f"Bar {number}", bar.area, bar.depth, concrete.bar_yield(bar.fy))
        for number, bar in enumerate(bars, 1)
    ]

    axis = neutral_axis([Zone(outline, plain(law))], plain_layers(layers), float(section.h))
    if axis is None:
        refuse(
            "/tendons",
            "no_equilibrium",
            "There is no equilibrium: even with the neutral axis at the bottom fibre, the concrete cannot balance "
            "the steel. Use less steel, less prestress, or a larger or stronger section.",
        )
    section.require_room("/bars" if bars else "/tendons", sum(float(layer.area) for layer in layers))
    failure = at_failure(sheet.part("Equilibrium at failure"), [Zone(outline, law, section=section)], layers, axis)

    sheet = sheet.part("Moment of resistance")
    if failure.moment <= 0:
        detail = "The tendons lie above the compression's centre, so the section resists no sagging. Turn it over."
        refuse("/tendons", "no_equilibrium", detail)
    deepest_strain = failure.curvature * (max(layer.depth for layer in layers) - failure.axis)
    results = concrete.design_moment(sheet, failure.moment, deepest_strain)
    deepest = max(range(len(groups)), key=lambda index: (layers[index].depth, failure.states[index].strain))
    strain, stress, _ = failure.states[deepest]
    if any(layer.depth < axis for layer in layers[: len(groups)]):
        sheet.warn(
            "tendon_in_compression_zone",
            "A tendon lies above the neutral axis. Its stress is read from its total strain, prestrain included, on "
            "the same curve, mirrored if that strain is compressive.",
        )
    yielded = "under_reinforced" if strain >= curve.yield_strain else "over_reinforced"
    return results | {
        "neutral_axis": failure.axis,
        "concrete_strain": failure.concrete_strain,
        "tendon_stress": sheet.let("tendon_stress", stress, "Stress in the deepest tendon", "MPa"),
        "failure_mode": "tendon_fracture" if failure.broken else yielded,
        "brittle": strain < curve.ductile_strain(),
        "layers": _rows(tendons, bars, groups, failure.states),
    }


def _require_inside(section: Section, tendons: Sequence[Tendon], bars: Sequence[Bar]) -> None:
    faults: list[Fault] = []
    for name, depths in (("tendon", [each.depth for each in tendons]), ("bar", [each.depth for each in bars])):
        for index, depth in enumerate(depths):
            if depth >= section.h:
                faults += section.depth_fault(f"/{name}s/{index}/depth", depth, f"This {name}")
    if faults:
        raise Refusal(faults)


def _grouped(tendons: Sequence[Tendon]) -> list[tuple[int, ...]]:
    groups: dict[tuple[float, float], list[int]] = {}
    for index, tendon in enumerate(tendons):
        groups.setdefault((tendon.depth, tendon.fpe), []).append(index)
    return [tuple(group) for group in groups.values()]


@lru_cache(maxsize=64)
def _group_name(group: tuple[int, ...]) -> str:
    return f"Tendon{'s' if len(group) > 1 else ''} {', '.join([str(index + 1) for index in group])}"


def _tendon_layers(
    sheet: Sheet,
    section: Section,
    tendons: Sequence[Tendon],
    groups: Sequence[tuple[int, ...]],
    ep: float,
    ec: float | None,
    curve: Curve,
) -> list[Layer]:
    merged = []
    for group in groups:
        tendon = tendons[group[0]]
        if len(group) > 1:
            area = total([tendons[index].area for index in group])
            tendon = tendon._replace(
                area=sheet.let(f"area_p{group[0] + 1}", area, f"{_group_name(group)}: area", "mm2")
            )
        merged.append(tendon)
    if ec is not None:
        force = sheet.let("force", total(each.area * each.fpe for each in merged), "Prestress after losses", "N")
        moment = total(each.area * each.fpe * (each.depth - section.y_top) for each in merged)
        moment = sheet.let("prestress_moment", moment, "Its moment about the centroid", "Nmm")
    layers = []
    for group, (area, depth, fpe) in zip(groups, merged, strict=True):
        strain, label = fpe / ep, f"{_group_name(group)}: prestrain"
        if ec is not None:
            strain = strain + (force / section.area + moment * (depth - section.y_top) / section.inertia) / ec
            label += ", with decompression"
        if strain >= curve.strains[-1] or fpe > curve.stresses[-1]:
            detail = f"This prestress is past the end of the steel's curve, at {curve.stresses[-1]:g} MPa. Send less."
            refuse(f"/tendons/{group[0]}/fpe", "impossible", detail)
        tag = f"p{group[0] + 1}"
        prestrain = sheet.let(f"prestrain_{tag}", strain, label)
        layers.append(Layer(tag, _group_name(group), area, depth, None, curve, prestrain))
    return layers


def _rows(
    tendons: Sequence[Tendon],
    bars: Sequence[Bar],
    groups: Sequence[tuple[int, ...]],
    states: Sequence[State],
) -> list[Results]:
    steel: list[tuple[str, int, Tendon | Bar, State]]
    steel = [
        ("tendon", index, tendons[index], state)
        for group, state in zip(groups, states, strict=False)
        for index in group
    ]
    steel.sort(key=itemgetter(1))
    steel += [
        ("bar", index, bar, state) for index, (bar, state) in enumerate(zip(bars, states[len(groups) :], strict=True))
    ]
    return [
        {
            "kind": kind,
            "number": index + 1,
            "depth": depth,
            "strain": strain,
            "stress": stress,
            "force": float(area) * float(stress),
        }
        for kind, index, (area, depth, _), (strain, stress, _) in steel
    ]
