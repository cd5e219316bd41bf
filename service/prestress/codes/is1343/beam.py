"""/beam/is1343: the short form's description as a member, and that member's findings as the short form's answer."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from prestress.codes.is1343 import flexure
from prestress.codes.is1343.endblock import endblock
from prestress.codes.is1343.laws import IsConcrete
from prestress.codes.is1343.materials import TRANSMISSION
from prestress.codes.is1343.serviceability import Criteria
from prestress.codes.is1343.short_form import ShortForm, as_tee
from prestress.mechanics.frame import Support
from prestress.mechanics.path import PathPoint
from prestress.mechanics.profile import Profile
from prestress.mechanics.section import MECHANICS, Section, measure
from prestress.mechanics.shape import Shape
from prestress.mechanics.simple_member import SimpleMember
from prestress.mechanics.statics import Loads, PointLoad, self_weight
from prestress.member.assembly import Models, assemble
from prestress.member.description import Member, StirrupSet, Tendon
from prestress.member.examination import Examiner, Findings
from prestress.member.records import Place
from prestress.member.run import NOT_CHECKED
from prestress.member.survey import Located, Survey
from prestress.member.tables import station_row
from prestress.member.verdict import explain, gather_warnings, give_verdict, reasons_for
from prestress.member.zones import joined, needed_spacings
from prestress.methods.bond import TRANSMISSION_DIAMETERS
from prestress.methods.deflection import member_deflection
from prestress.methods.endblock.prisms import Anchor, layout_faults
from prestress.methods.losses import Stressing
from prestress.methods.shear import BUILDABLE, LEAST_COVER
from prestress.trace import Refusal, Results, Sheet, plain

_TOPICS = ("tendons", "stresses", "flexure", "shear")
_POINTERS = {
    "/tendons/0/jacking_stress": "/force_jacking",
    "/tendons/0/draw_in": "/draw_in",
    "/tendons": "/ap",
    "/tendons/0": "/force_jacking",
}
# These are listed only if they fail, so that what governs a sound beam stays as it was.
_AT_TRANSFER = ("transfer_web_shear", "transfer_concrete_shear")
_SMALLEST_STRAND = 9.3
# How far anchors may be from the tendon's force, and from its depth as a share of the section's.
_AGREEMENT = 0.02


@dataclass(kw_only=True)
class Span:
    """What the caller sends besides the tendon and the limits."""

    section: Shape
    profile: Profile
    span: float
    density: float
    w_dead: float
    w_live: float
    station_count: float
    load_factor: float
    legs: float
    creep_method: str
    finishes: bool
    w_self: float | None = None
    point_loads: Sequence[PointLoad] = ()
    fy: float | None = None
    stirrup_diameter: float | None = None
    dt: float | None = None
    ast: float | None = None
    fr: float | None = None
    anchors: Sequence[Anchor] = ()
    block_b: float | None = None
    bar_diameter: float | None = None


def beam(sheet: Sheet, span: Span, given: Stressing, criteria: Criteria) -> Results:
    section = measure(sheet, span.section)
    section.drawn("A whole-beam check")
    if span.dt is not None:
        section.require_inside("/dt", span.dt, "dt")
    span.profile.require_inside(section)
    section.require_bearable("/force_jacking", given.force_jacking)
    tee = as_tee(sheet.part("Section properties", MECHANICS), section)
    member = _as_member(sheet.part("The beam as a member", MECHANICS), span, given, section)
    code = ShortForm(
        criteria.fck, criteria.fci, criteria.limits(sheet), span.finishes, span.load_factor, given.age_at_transfer,
        criteria.compression_may_grow, span.span, tee, span.dt,
    )  # fmt: skip
    try:
        models = assemble(sheet, member, section, code)
        survey = Survey(models.bare, _TOPICS, extremes=())
    except Refusal as refusal:
        raise Refusal(each._replace(pointer=_pointer(each.pointer)) for each in refusal.faults) from None
    survey.worst = [
        each._replace(check=each.check._replace(detailing=True)) if each.check.id in _AT_TRANSFER else each
        for each in survey.worst
    ]
    reasons = reasons_for(survey)
    gather_warnings(sheet, survey, reasons)
    for found in survey.rows:
        if "moment" in reasons.get(found.station.place, ()):
            plain(code).warn_if_table_is_high(sheet, found.station, found.strengths[False])
    explain(sheet, models.traced, survey, reasons)

    summary, located = _at_midspan(sheet, span, given, models)
    flexure.check_minimum_steel(sheet, section.gross_area, given.ap, span.ast, span.fy)
    code.check_jacking(sheet, models.traced.cables[0])
    _check_cover(sheet, plain(span), plain(given), plain(section))
    located += [Located(check) for check in sheet.checks]
    sheet.checks.clear()
    ends, not_checked = _ends(sheet, span, given, criteria.fci, models)
    located = survey.worst + located + [Located(check, 0.0) for check in sheet.checks]

    sheet = sheet.part("Summary", "From the steps above")
    length = models.bare.cables[0].transmission.final
    if length and given.transmission_length is None:
        sheet.let("transmission_length", models.traced.cables[0].transmission.final, "Transmission length", "mm")
    return {
        **{name: sheet.let(name, *step) for name, step in summary.items()},
        **give_verdict(sheet, located, list_detailing=False),
        **ends,
        **code.limits._asdict(),
        "transmission_length": length or None,
        "not_checked": [*NOT_CHECKED, *not_checked],
        "stations": _rows(survey),
        "stirrup_zones": [zone._asdict() for zone in joined(needed_spacings(survey, code.spacing_step()))],
    }


def _pointer(of_the_member: str) -> str:
    return "/profile/ramp" if "/path/" in of_the_member else _POINTERS.get(of_the_member, of_the_member)


def _as_member(sheet: Sheet, span: Span, given: Stressing, section: Section) -> Member:
    profile, length, pretensioned = span.profile, span.span, given.tendon == "pretensioned"
    middle = sheet.let("d_mid", section.y_top + profile.e_mid, "Depth of the tendon at midspan", "mm")
    path: list[PathPoint] = []
    if profile.shape != "straight":
        end = sheet.let("d_end", section.y_top + profile.e_end, "Depth of the tendon at the ends", "mm")
        places = [profile.ramp, length - profile.ramp] if 2 * profile.ramp < length - 10 else [length / 2]
        level = [PathPoint(at, middle, level=profile.shape == "parabolic") for at in places]
        path = [PathPoint(0.0, end), *level, PathPoint(length, end)]
    diameter = given.wire_diameter or None
    if pretensioned and given.transmission_length is not None:
        label = "Diameter for development: that of a strand with this transmission length"
        diameter = sheet.let("wire_diameter", given.transmission_length / TRANSMISSION_DIAMETERS["strand"], label, "mm")
    tendon = Tendon(
        tendon=given.tendon, area=given.ap / given.tendon_count, count=given.tendon_count, fp=given.fp, ep=given.ep,
        depth=None if path else middle, path=path, wire=given.wire or None, wire_diameter=diameter,
        jacking_stress=sheet.let("jacking_stress", given.force_jacking / given.ap, "Stress at the jack", "MPa"),
        transmission_length=given.transmission_length, bed_length=given.bed_length or None, friction=given.friction,
        wobble=given.wobble, draw_in=given.draw_in, stressed_from=given.stressed_from,
        ducts_drawn_at=None if pretensioned else middle,
    )  # fmt: skip
    stirrups = None
    if span.fy and span.stirrup_diameter:
        stirrups = StirrupSet(fy=span.fy, diameter=span.stirrup_diameter, legs=span.legs)
    return Member(
        length=length, supports=[Support(0.0), Support(length)], section=span.section, density=span.density,
        w_self=self_weight(sheet.part("Loads"), section, span.w_self, span.density), w_dead=span.w_dead,
        w_live=span.w_live, point_loads=span.point_loads, station_count=span.station_count, tendons=[tendon],
        stirrups=stirrups, ec=given.ec, eci=given.eci, creep=given.creep, shrinkage=given.shrinkage,
        relaxation=given.relaxation,
    )  # fmt: skip


def _at_midspan(
    sheet: Sheet, span: Span, given: Stressing, models: Models
) -> tuple[dict[str, tuple[float, str, str]], list[Located]]:
    part, model = sheet.aside("Midspan: prestress and deflection", "_centre"), models.traced
    station = model.station(part, Place(part.let("at", span.span / 2, "Its place", "mm", MECHANICS)))
    (strand,), member = station.strands, model.setting.member
    loads = Loads(span.span, member.w_self or 0.0, span.w_dead, span.w_live, span.point_loads)
    simple = SimpleMember(station.part.section, loads, span.profile, station.initial.force, station.final.force)
    deflection = member_deflection(
        part.part(suffix="_sag"), simple, given.ec, given.eci, given.ep, span.creep_method, span.finishes,
        model.setting.materials.creep, span.fr, given.ap,
    )  # fmt: skip
    sheet.warnings.update(part.warnings)
    summary = {
        "force_initial": (station.initial.force, "Prestress just after transfer, at midspan", "N"),
        "force": (station.final.force, "Prestress after losses, at midspan", "N"),
        "loss_total": ((strand.cable.given.jacking_stress or 0.0) - strand.fpe, "All losses, at midspan", "MPa"),
        "deflection_at_transfer": (deflection["at_transfer"], "Deflection at transfer", "mm"),
        "deflection_short_term": (deflection["short_term"], "Short-term deflection", "mm"),
        "deflection_long_term": (deflection["long_term"], "Long-term deflection", "mm"),
        "long_term_camber": (deflection["long_term_camber"], "Long-term camber, with no live load", "mm"),
    }
    return summary, [Located(check, float(span.span) / 2) for check in part.checks]


def _check_cover(sheet: Sheet, span: Span, given: Stressing, section: Section) -> None:
    """The tendon is a resultant, so it is at least one strand thick. Its ducts are checked where they are drawn."""
    radius = (given.wire_diameter if given.tendon == "pretensioned" else _SMALLEST_STRAND) / 2
    pieces = [(section.y_top + e, radius) for e in (span.profile.e_mid, span.profile.e_end)]
    if given.tendon != "pretensioned":
        pieces += [(each.centre, each.reach) for each in section.drawn("A whole-beam check").voids if not each.hollow]
    cover = min(min(depth, section.h - depth) - reach for depth, reach in pieces)
    sheet.detail("cover", "Cover over the tendon", LEAST_COVER, cover, "mm", BUILDABLE)


def _ends(sheet: Sheet, span: Span, given: Stressing, fci: float, models: Models) -> tuple[Results, list[str]]:
    """The results for the ends, and what is not checked there."""
    section = models.traced.parts[0].section
    if length := models.bare.cables[0].transmission.final:
        label = "Transmission length, within half the span"
        sheet.check("transmission_length", label, length, float(span.span) / 2, "mm", TRANSMISSION)
        return {"anchors": []}, ["splitting at the ends"]
    if not span.anchors or span.block_b is None:
        sheet.warn("not_checked", "No anchors were given, so the end block is not checked.")
        return {"anchors": []}, ["end block"]
    anchors = plain(list(span.anchors))
    if faults := list(layout_faults(float(span.block_b), float(section.h), anchors)):
        raise Refusal(faults)
    results = endblock(
        sheet, b=span.block_b, h=section.h, anchors=span.anchors, fci=fci, fy=span.fy, bar_diameter=span.bar_diameter
    )
    sheet.warnings.pop(next((key for key in sheet.warnings if key[0] == "anchor_group"), ("", "")), None)

    force, jacking = sum(anchor.force for anchor in anchors), float(given.force_jacking)
    depth, tendon = (
        sum(anchor.force * anchor.depth for anchor in anchors) / force,
        float(section.y_top + span.profile.e_end),
    )
    label = "The anchors carry the force at the jack"
    if not sheet.detail("anchor_force", label, jacking * (1 - _AGREEMENT), force, "N", BUILDABLE) or force > jacking * (
        1 + _AGREEMENT
    ):
        sheet.warn(
            "anchor_mismatch", f"The anchors carry {force / 1000:g} kN, but force_jacking is {jacking / 1000:g} kN."
        )
    label = "The anchors act where the tendon ends: the distance between them"
    if not sheet.detail("anchor_depth", label, abs(depth - tendon), _AGREEMENT * float(section.h), "mm", BUILDABLE):
        sheet.warn(
            "anchor_mismatch", f"The anchors act {depth:.0f} mm deep, but the profile ends {tendon:.0f} mm deep."
        )
    names = ("bursting_force", "steel_area", "bar_count", "anchors")
    return {name: results.get(name) for name in names}, ["spalling, and the end block as a whole"]


def _rows(survey: Survey) -> list[Results]:
    """One for each place. Under a point load it is the side that needs more steel, and at a kink, the level."""
    model, quiet, rows = survey.model, Sheet(), []
    for at, group in groupby(survey.rows, key=lambda found: found.station.place.at):
        sides = shown = list(group)
        if len(sides) == 2 and any(abs(kink - at) < 1 for kink in model.cables[0].path.kinks()):
            level = model.station(quiet, Place(at))
            stations = (
                replace(each.station, strands=level.strands, initial=level.initial, final=level.final) for each in sides
            )
            shown = [Examiner(model).examine(quiet, Findings(station), _TOPICS) for station in stations]
        found = min(
            shown, key=lambda each: (round(each.shear.get("spacing", 0), 6), -round(abs(each.shear.get("shear", 0)), 3))
        )
        rows.append(_row(found) | {"ok": all(check.ok for each in sides for check, _ in each.checks.values())})
    return rows


def _row(found: Findings) -> Results:
    row, (strand,), strength = station_row(found, 0.0), found.station.strands, found.strengths[False]
    moment = row["moment_factored_max"]
    return row | {
        "slope": strand.slope,
        "fpe": strand.fpe,
        "d": strand.depth,
        "moment": moment,
        "moment_required": moment * IsConcrete.margin if strength.over_reinforced else moment,
        "flexure_method": strength.method,
    }
