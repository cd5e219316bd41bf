"""The single check of crack width: a section's bars and tendons, the face that cracks, and the limits."""

from collections.abc import Sequence
from typing import NamedTuple

from prestress.codes.en1992.concrete import TABLE, grade_of
from prestress.codes.en1992.cracking import (
    CRACKS,
    Bonded,
    Conditions,
    Crack,
    Loading,
    bond_ratio,
    bundle_diameter,
    crack,
)
from prestress.codes.en1992.national import National
from prestress.codes.en1992.strength import EN
from prestress.mechanics.bars import BAR_MODULUS
from prestress.mechanics.elastic import bottom_stress, top_stress
from prestress.mechanics.section import Section, measure
from prestress.mechanics.shape import Shape
from prestress.trace import Refusal, Results, Sheet, circle_area, total

_ELASTIC = "The analysis is elastic"


class SizedBar(NamedTuple):
    area: float
    depth: float
    diameter: float
    fy: float


class SizedTendon(NamedTuple):
    """`count_across` equal tendons, each of this `area`."""

    area: float
    depth: float
    fpe: float
    count_across: float
    diameter: float | None = None


def crack_width(
    sheet: Sheet,
    *,
    national: National,
    section: Shape,
    fc: float,
    moment: float,
    duration: str,
    precracked: bool,
    wire: str,
    ep: float,
    fpy: float,
    tendon: str = "",
    tendons: Sequence[SizedTendon] = (),
    bars: Sequence[SizedBar] = (),
    cover: float = 0.0,
    bar_spacing: float | None = None,
    ec: float | None = None,
    fct: float | None = None,
    creep: float = 0.0,
    crack_limit: float | None = None,
) -> Results:
    own = measure(sheet, section)
    _require_inside(own, tendons, bars)
    sheet = sheet.part("Materials", TABLE)
    grade = grade_of(sheet, fc)
    ec = sheet.default("ec", grade.ec, "Modulus of the concrete", "MPa") if ec is None else ec
    fct = sheet.default("fct", grade.fctm, "Tensile strength when cracks form", "MPa") if fct is None else fct
    steel = [
        Bonded(a.area, a.depth, a.diameter, float(a.area) / circle_area(float(a.diameter)), BAR_MODULUS) for a in bars
    ]
    spare = [float(bar.fy) for bar in bars]
    loading, top = Loading(moment), moment < 0
    if tendons:
        loading, top, factor = _prestressed(
            sheet.part("Prestress"), own, tendons, moment, national.prestress_factors(tendon)
        )
    if tendons and tendon != "unbonded":
        bond = bond_ratio(sheet.part("Prestress"), wire, tendon == "pretensioned", fc)
        for area, depth, fpe, count, diameter in tendons:
            steel.append(Bonded(count * area, depth, diameter or bundle_diameter(area), count, ep, bond))
            spare.append(float(fpy) - float(fpe) * min(factor, 1))

    given = Conditions(ec, fct, cover, creep, duration == "long", precracked, bar_spacing, national)
    found = crack(sheet, own, steel, loading, given, top)
    _check(sheet, found, given, crack_limit)
    if found.compression is not None:
        rise, room = max(zip(map(float, found.stresses), spare, strict=True), key=lambda each: each[0] - each[1])
        sheet.detail(
            "steel_elastic", "Rise in the steel's stress, against what it has before yield", rise, room, "MPa", _ELASTIC
        )
        sheet.detail("concrete_elastic", "Compression in the concrete", found.compression, fc, "MPa", _ELASTIC)
        if found.compression > 0.6 * float(fc):
            sheet.warn("inelastic", "The compression passes 0.6 fc, so an elastic analysis understates the strains.")
    return {
        "crack_width": found.width, "cracked": found.width != 0, "face": "top" if top else "bottom",
        "face_stress": found.tension, "neutral_axis": found.axis, "concrete_compression": found.compression,
        "steel_stress": found.steel_stress, "crack_spacing": found.spacing, "crack_strain": found.strain,
    }  # fmt: skip


def _require_inside(section: Section, tendons: Sequence[SizedTendon], bars: Sequence[SizedBar]) -> None:
    section.drawn("Crack width")
    faults = [
        fault
        for name, depths in (("tendon", [each.depth for each in tendons]), ("bar", [each.depth for each in bars]))
        for index, depth in enumerate(depths)
        for fault in section.depth_fault(f"/{name}s/{index}/depth", depth, f"This {name}")
    ]
    if faults:
        raise Refusal(faults)
    section.require_room("/bars", sum(float(bar.area) for bar in bars))
    section.require_room("/tendons", sum(float(each.area) * float(each.count_across) for each in tendons))


def _prestressed(
    sheet: Sheet, section: Section, tendons: Sequence[SizedTendon], moment: float, factors: tuple[float, float]
) -> tuple[Loading, bool, float]:
    """The loading, whether the top is the face in more tension, and the factor on prestress that is worse for it."""
    sheet = sheet.part(reference=f"{EN} cl. 5.10.9")
    forces = [each.count_across * each.area * each.fpe for each in tendons]
    mean = sheet.let("force", total(forces), "Mean prestress after losses", "N")
    depth = total(force * each.depth for force, each in zip(forces, tendons, strict=True)) / mean
    depth = sheet.let("d", depth, "Its depth", "mm")
    e = float(depth) - float(section.y_top)
    top, factor = max(
        ((top, factor) for top in (False, True) for factor in factors),
        key=lambda each: (top_stress if each[0] else bottom_stress)(section, each[1] * mean, e, moment),
    )
    label = f"{'Lower' if factor == factors[0] else 'Upper'} characteristic prestress, which is the worse"
    return Loading(moment, sheet.let("force_characteristic", factor * mean, label, "N"), depth), top, float(factor)


def _check(sheet: Sheet, found: Crack, given: Conditions, limit: float | None) -> None:
    if found.width is None:
        label, strength = "Tension with no bonded steel to hold a crack", 0 if given.precracked else given.fct
        sheet.check("crack_control", label, found.tension, strength, "MPa", f"{EN} cl. 7.3.2", valid=False)
        sheet.warn("no_bonded_steel", "The section cracks, and has no bonded steel to limit the width. Add bars.")
        return
    if limit is not None:
        sheet.check("crack_width", "Crack width", found.width, limit, "mm", CRACKS)
    if found.width:
        sheet.warn(
            "not_checked", "Decompression, the stress limits of 7.2 and the least steel of 7.3.2 are not checked."
        )
    elif found.tension > 0 and not given.precracked:
        sheet.warn("not_checked", "The face is in tension, but below fct. If a larger load cracks it, send precracked.")
