"""Elastic stresses at a station, stage by stage, and the checks that codes make of them. Tension is positive."""

from collections.abc import Sequence

from prestress.mechanics.section import MECHANICS
from prestress.member.records import Resultant, Setting, Stage, Station, Stresses
from prestress.trace import Sheet, greater, total


def _plus(*values: float) -> float:
    return total([value for value in values if value])


def _stage(
    sheet: Sheet,
    station: Station,
    name: str,
    when: str,
    prestress: Resultant,
    bare: float,
    composite: float | None = None,
) -> Stage:
    """`bare` is the moment on the member alone. With a `composite` moment, the topping acts, and has shrunk."""
    part = station.part
    section = part.section
    axial = -prestress.force / section.area
    top: tuple[float, ...] = axial, prestress.moment / section.z_top, -bare / section.z_top
    bottom: tuple[float, ...] = axial, -prestress.moment / section.z_bottom, bare / section.z_bottom
    if composite is not None and part.composite:
        _, y_top, inertia, _ = part.composite
        top += (-composite * y_top / inertia,)
        bottom += (composite * (section.h - y_top) / inertia,)
        if share := station.restraint:
            top += (part.shrinkage[0] if share == 1 else share * part.shrinkage[0],)
            bottom += (part.shrinkage[1] if share == 1 else share * part.shrinkage[1],)
    if not sheet.recording:
        return Stage(when, sum(top), sum(bottom), (top, bottom))
    return Stage(
        when,
        sheet.let(f"{name}_top", total(top), f"Top fibre stress {when}", "MPa", MECHANICS),
        sheet.let(f"{name}_bottom", total(bottom), f"Bottom fibre stress {when}", "MPa", MECHANICS),
        (top, bottom),
    )


def _scaled(prestress: Resultant, factor: float) -> Resultant:
    return prestress if factor == 1 else Resultant(factor * prestress.force, factor * prestress.moment, 0.0)


def at_transfer(sheet: Sheet, setting: Setting, station: Station, prestress: float = 1.0) -> list[Stage]:
    """Transfer, and each handling with its impact both down and up. `prestress` is a factor on the mean."""
    initial, secondary = _scaled(station.initial, prestress), station.secondary_initial.moment
    moment = _plus(station.own.moment, secondary if prestress == 1 else prestress * secondary)
    stages = [_stage(sheet, station, "transfer", "at transfer", initial, moment)]
    for number, (moment, each) in enumerate(zip(station.handling, setting.member.handling, strict=True), 1):
        factors = {"down": 1 + each.impact, "up": greater(1 - each.impact, 0)} if each.impact else {"still": 1}
        for name, factor in factors.items():
            when = f"in handling {number}" + (f", with the impact {name}" if each.impact else "")
            stages.append(_stage(sheet, station, f"handling_{number}_{name}", when, initial, factor * moment))
    return stages


def as_cast(sheet: Sheet, station: Station, prestress: float = 1.0) -> Stage:
    final = _scaled(station.final, prestress)
    return _stage(sheet, station, "cast", "as the topping is cast", final, station.bare.moment)


def in_service(
    sheet: Sheet, station: Station, name: str, when: str, live: float, prestress: float = 1.0, topping: bool = True
) -> Stage:
    """Under all permanent load and a `live` moment. `prestress` is a factor on the mean."""
    final, secondary = _scaled(station.final, prestress), station.secondary.moment
    secondary = secondary if prestress == 1 else prestress * secondary
    if station.part.composite and topping:
        return _stage(sheet, station, name, when, final, station.bare.moment, _plus(station.later.moment, live))
    return _stage(sheet, station, name, when, final, _plus(station.dead.moment, secondary, live))


def topping_stress(sheet: Sheet, station: Station, name: str, when: str, live: float) -> float:
    """At its top."""
    part = station.part
    assert part.composite is not None
    _, y_top, inertia, ratio = part.composite
    stress = -ratio * _plus(station.later.moment, live) * (y_top + part.topping_h) / inertia
    if share := station.restraint:
        stress = stress + (part.shrinkage[2] if share == 1 else share * part.shrinkage[2])
    return sheet.let(name, stress, f"Top of the topping {when}", "MPa", MECHANICS)


def stresses_at(sheet: Sheet, setting: Setting, station: Station) -> Stresses:
    early, live = at_transfer(sheet, setting, station), station.live
    topping_cracks = False
    service, topping_top = [as_cast(sheet, station)] if station.part.composite else [], None
    sagging = hogging = sustained = in_service(sheet, station, "sustained", "under sustained load", 0.0)
    service.append(sustained)
    if live.moment_max:
        service.append(sagging := in_service(sheet, station, "service", "under service load", live.moment_max))
    if live.moment_min:
        service.append(hogging := in_service(sheet, station, "hogging", "under the least live moment", live.moment_min))
    if station.part.composite:
        topping_top = topping_stress(sheet, station, "topping_top", "under service load", live.moment_max)
        if station.later.moment + live.moment_min < 0:
            stretched = topping_stress(
                sheet, station, "topping_hogging", "under the least live moment", live.moment_min
            )
            if topping_cracks := stretched > setting.materials.topping_fr:
                when = "under the least live moment, with the topping cracked"
                service.append(in_service(sheet, station, "hogging_cracked", when, live.moment_min, topping=False))
    return Stresses(early, service, sustained, sagging, hogging, topping_top, topping_cracks)


def cracking_moment(sheet: Sheet, station: Station, hogging: bool, fr: float) -> float:
    """The size of the whole moment at which the member's own fibre reaches `fr`, leaving out shrinkage."""
    section, whole, prestress = station.part.section, station.part.whole, station.final
    modulus = section.z_top if hogging else section.z_bottom
    eccentric = prestress.moment / modulus
    reserve = fr + prestress.force / section.area + (-eccentric if hogging else eccentric)
    moment = reserve * modulus
    if station.part.composite and not hogging:
        moment = station.bare.moment + (reserve - station.bare.moment / modulus) * whole.inertia / (
            section.h - whole.y_top
        )
    return sheet.let("cracking_moment", moment, "Moment that cracks the section", "Nmm")


def check_compression(sheet: Sheet, id: str, stages: Sequence[Stage], limit: float) -> None:
    stage = min(stages, key=lambda each: each.top if each.top < each.bottom else each.bottom)
    fibre, stress = ("top", stage.top) if stage.top < stage.bottom else ("bottom", stage.bottom)
    sheet.check(id, f"Compression {stage.when}, {fibre} fibre", -stress, limit, "MPa")


def check_tension(sheet: Sheet, id: str, stages: Sequence[Stage], limit: float) -> None:
    if limit:
        stage = max(stages, key=lambda each: each.top if each.top > each.bottom else each.bottom)
        fibre, stress = ("top", stage.top) if stage.top > stage.bottom else ("bottom", stage.bottom)
        sheet.check(id, f"Tension {stage.when}, {fibre} fibre", stress, limit, "MPa")
        return
    fibres = [
        (f"{stage.when}, {fibre} fibre", terms)
        for stage in stages
        for fibre, terms in (("bottom", stage.terms[1]), ("top", stage.terms[0]))
    ]
    check_no_tension(sheet, id, fibres)


def share_in_tension(terms: Sequence[float]) -> float:
    stretch = float(sum([term for term in terms if term > 0]))
    return stretch / (stretch - float(sum(terms)) + 1e-12)


def check_no_tension(sheet: Sheet, id: str, places: Sequence[tuple[str, Sequence[float]]]) -> None:
    """Against a limit of zero there is no ratio, so the terms that stretch are weighed against those that compress."""
    place, worst = max(places, key=lambda each: share_in_tension(each[1]))
    stretch = sheet.let(f"{id}_demand", total([each for each in worst if each > 0]), f"Tensile terms {place}", "MPa")
    squeeze = sheet.let(
        f"{id}_capacity", -total([each for each in worst if each < 0]), "Compressive terms there", "MPa"
    )
    sheet.check(id, f"No tension {place}: tensile terms against compressive", stretch, squeeze, "MPa")
