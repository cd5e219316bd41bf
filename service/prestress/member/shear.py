"""Shear at a station: the web that is really there, each sense that could govern, and the joint under a topping."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from prestress.mechanics.frame import BESIDE
from prestress.mechanics.outline import Outline, Void
from prestress.mechanics.section import MECHANICS
from prestress.mechanics.web import Web, shear_web
from prestress.member.code import Code, Joint, ShearCase
from prestress.member.description import StirrupSet, Tendon
from prestress.member.model import Model
from prestress.member.records import Place, Range, Station, Strength
from prestress.member.steel import tension_steel
from prestress.methods import shear as common
from prestress.methods.shear import BUILDABLE, LEAST_COVER, Site, Stirrups
from prestress.trace import Results, Sheet, greater, lesser

# With no cover given, the stirrups' depth assumes this much, and their fit the least.
_USUAL_COVER = 40
# As a share of the depth, in sagging and in hogging. With its steel any higher, the section has to be uncracked.
_LEAST_JOINT_DEPTH = {False: 0.5, True: 0.8}
_BEYOND_THE_SUPPORT = ("concrete_shear", "minimum_stirrups")


def _ducts(station: Station) -> tuple[Outline, list[tuple[Tendon, Void]]]:
    """Each duct where its cable is, and the outline without any that have moved."""
    outline, ducts = station.part.outline, []
    for strand in station.strands:
        tendon, depth = strand.cable.given, float(strand.depth)
        if tendon.duct_diameter:
            ducts.append((tendon, Void(depth, float(tendon.duct_diameter) / 2, None, float(tendon.count))))
        elif tendon.ducts_drawn_at is not None and outline.voids:
            rise, h = float(tendon.ducts_drawn_at) - depth, float(station.part.section.h)
            for void in (each for each in outline.voids if not each.hollow):
                ducts.append((tendon, void._replace(centre=min(max(void.centre - rise, void.reach), h - void.reach))))
            outline = Outline(outline.strips, [void for void in outline.voids if void.hollow], outline.disc)
    return outline, ducts


def levels_in(station: Station) -> dict[tuple[int, int], float]:
    """The depth of each tendon, duct and void, under a key that is the same at every station."""
    outline, ducts = _ducts(station)
    levels = {(-1, each.cable.number): float(each.depth) for each in station.strands}
    levels |= {(-2, number): void.centre for number, (tendon, void) in enumerate(ducts) if not tendon.duct_diameter}
    return levels | {(id(station.part.section), number): void.centre for number, void in enumerate(outline.voids)}


def _web(station: Station, code: Code, outline: Outline, ducts: list[tuple[Tendon, Void]], at_transfer: bool) -> Web:
    """Nothing is grouted at transfer. A duct that is drawn in the section is lost in full."""
    centroid = float(station.part.section.y_top)
    voids = [
        void._replace(share=code.duct_share(tendon, tendon.tendon == "bonded" and not at_transfer))
        if tendon.duct_diameter
        else void
        for tendon, void in ducts
    ]
    return shear_web(outline, station.part.web_depth, centroid, centroid + float(station.e), voids)


def _stirrups_at(given: StirrupSet | None, station: Station) -> tuple[Stirrups | None, float | None]:
    """Those that are here, and their spacing if they are checked and not designed."""
    if given is None:
        return None, None
    stirrups = Stirrups(given.fy, given.diameter, given.legs, LEAST_COVER if given.cover is None else given.cover)
    if not given.zones:
        return stirrups, None
    probe = float(station.place.at) + station.place.side * BESIDE
    return next(((stirrups, spacing) for start, end, spacing in given.zones if start <= probe <= end), (None, None))


def _site(sheet: Sheet, model: Model, case: ShearCase, web: Web, stirrups: Stirrups | None) -> Site:
    """All but its actions."""
    station, hogging, steel, given = case.station, case.hogging, case.steel, model.setting.member.stirrups
    section, h = station.part.section, station.part.overall
    d = sheet.let("d", steel.d, "Depth of the tension steel, from the compression face", "mm", MECHANICS)
    if stirrups and given:
        corner = h - (_USUAL_COVER if given.cover is None else given.cover) - 1.5 * stirrups.diameter
        dt = sheet.let("dt", greater(d, corner), "Depth to the corner bars of the stirrups", "mm", MECHANICS)
    else:
        dt = greater(d, h / 2, steel.deepest_bar) if steel.bars else greater(d, h / 2)
        dt = sheet.let("dt", dt, "Depth for crushing", "mm", MECHANICS)
    return Site(
        section=section, web=web, h=h, e=-station.e if hogging else station.e,
        y_face=section.y_top if hogging else section.y_bottom, d=d, dt=dt, force=station.final.force, shear=0.0,
        lift=0.0, moment=None, stirrups=stirrups, ap=steel.tendons, ast=steel.bars,
        fp=min([each.cable.given.fp for each in station.strands], default=model.cables[0].given.fp),
        all_tendons=steel.all_tendons, prestressed=bool(steel.all_tendons),
    )  # fmt: skip


def clear_of_supports(model: Model, code: Code) -> list[tuple[float, float]]:
    """The length beside each support whose load goes straight into it, if none of that is a point load."""
    member, found = model.setting.member, []
    for support in () if member.vehicle else model.analysis.bare_layout.frame.supports:
        reach = [float(code.near_support(model.part_at(Place(support.at, side)))) for side in (-1, 1)]
        start, end = support.at - reach[0], support.at + reach[1]
        pushes = sum(model.analysis.dead.response.reactions(support)) > 0
        if pushes and start < end and not any(start < load.at < end for load in member.point_loads):
            found.append((start, end))
    return found


def _shears(actions: Range, lift: float) -> list[float]:
    """The lesser of two shears of one sign can govern only if the tendons outweigh it."""
    large, small = sorted([actions.shear_max, actions.shear_min], key=lambda each: -abs(float(each)))
    reversed_ = float(small) * float(large) < 0 or (float(lift) * float(large) > 0 and abs(lift) > abs(small))
    return [large, small] if reversed_ and small != large else [large]


class Demands(NamedTuple):
    """The factored actions at a station, and what they lead to. `direct` is true beside a support."""

    actions: Range
    moments: dict[bool, float]
    direct: bool
    strength: Callable[[bool], Strength]
    peak_moment: Callable[[bool], float]


def check_shear(sheet: Sheet, model: Model, code: Code, station: Station, demands: Demands) -> Results:
    """The results of the case that needs the most."""
    setting, actions = model.setting, demands.actions
    stirrups, provided = _stirrups_at(setting.member.stirrups, station)
    hogs = station.e < 0 and (actions.moment_min < 0 or bool(model.analysis.spots(station.place).bare.bay.kind))
    cases: list[tuple[bool, bool, float | None, float]] = [
        (False, hogging, moment, shear)
        for hogging, moment in (code.shear_senses(setting, station, demands.moments) or {hogs: 0.0}).items()
        for shear in _shears(actions, station.final.lift)
    ]
    if abs(station.initial.lift) > 1:
        early, secondary = station.own.shear, station.secondary_initial.shear
        cases.append((True, station.e < 0, None, early + secondary if secondary else early))

    designs, (outline, ducts) = [], _ducts(station)
    webs = dict.fromkeys((False, True), _web(station, code, outline, ducts, False))
    if cases[-1][0] and any(tendon.duct_diameter and tendon.tendon == "bonded" for tendon, _ in ducts):
        webs[True] = _web(station, code, outline, ducts, True)
    steels = {sense: tension_steel(setting.member, station, sense) for sense in {case[1] for case in cases}}
    for number, (at_transfer, hogging, moment, shear) in enumerate(cases, 1):
        part, first = sheet.part(reference=MECHANICS, suffix=f"_v{number}"), len(sheet.checks)
        web = common.write_web(part, station.part.section, webs[at_transfer])
        if web.width < 1:
            label = "The ducts leave a web"
            sheet.check(
                "web_width", label, web.ducts - web.grout + 1, float(web.width) + web.ducts - web.grout, "mm", BUILDABLE
            )
            continue
        case = ShearCase(
            setting, station, hogging, at_transfer, shear, steels[hogging], outline, ducts, provided,
            partial(demands.strength, hogging), partial(demands.peak_moment, hogging),
        )  # fmt: skip
        site = _site(part, model, case, web, stirrups)
        prestress = station.initial if at_transfer else station.final
        site.force, site.moment = prestress.force, moment or None
        site.shear, site.lift = common.magnitudes(part, shear, prestress.lift)
        design = code.shear(part, site, case) | {"shear": shear, "web_width": web.width}
        if demands.direct and not at_transfer:
            sheet.checks[first:] = [each for each in sheet.checks[first:] if each.id not in _BEYOND_THE_SUPPORT]
        if at_transfer:
            sheet.checks[first:] = [
                each
                if each.detailing
                else each._replace(
                    id=f"transfer_{each.id}", label=f"At transfer: {each.label[0].lower()}{each.label[1:]}"
                )
                for each in sheet.checks[first:]
            ]
        designs.append((design, site, case))
    if not designs:
        return {}
    lasting = [each for each in designs if not each[2].at_transfer] or designs
    found, site, _ = min(
        lasting,
        key=lambda each: (
            round(each[0].get("spacing", 0), 6),
            -abs(float(each[0]["shear"])) / (float(each[0]["vc"]) + 1),
        ),
    )
    # Any of the cases may be the worst for one check or another.
    found = found | {
        "regime": [
            (a.get("regime"), a.get("branch"), round(a["web_width"] / 10), b.steel.regime) for a, _, b in designs
        ]
    }
    ties = 0.0
    if setting.member.topping:
        depths = [greater(each.d, _LEAST_JOINT_DEPTH[case.hogging] * each.h) for _, each, case in lasting]
        ties = _check_joint(sheet, model, code, station, actions, min(depths), stirrups)
    if stirrups is None:
        return found

    if stirrups.legs < 2 <= site.web.webs:
        sheet.detail("stirrup_legs", "Two webs or more need two legs or more", 2, stirrups.legs, "1", BUILDABLE)
    area = common.stirrup_area(stirrups)
    spacings = [design["spacing"] for design, _, _ in designs] + ([area / ties] if ties > 0 else [])
    if min(spacings) < found["spacing"]:
        label = "Largest spacing, for the joint and at transfer too"
        spacing = sheet.let("spacing", lesser(*spacings), label, "mm", MECHANICS)
        found = found | {"spacing": spacing, "asv_per_spacing": max(found["asv_per_spacing"], area / spacing)}
        common.check_buildable(sheet, site.web, stirrups, spacing)
    if provided is not None:
        reference = str(found.get("reference") or next(a.reference for a in sheet.checks if a.id.endswith("web_shear")))
        needed = max(ties, *(design["asv_for_strength"] for design, _, _ in designs))
        sheet.check("stirrups", "Stirrup area per length, for strength", needed, area / provided, "mm2/mm", reference)
        sheet.detail(
            "stirrup_limits",
            "Spacing of the stirrups, against the largest allowed",
            provided,
            found["spacing"],
            "mm",
            reference,
        )
        common.check_buildable(sheet, site.web, stirrups, provided)
    return found


def _check_joint(
    sheet: Sheet, model: Model, code: Code, station: Station, actions: Range, d: float, stirrups: Stirrups | None
) -> float:
    member = model.setting.member
    assert member.topping is not None
    face = min(station.part.top_width, float(member.topping.b))
    width = sheet.solved("joint_width", max(face, 1.0), "Width of the joint under the topping", "mm")
    shear = greater(abs(actions.shear_max), abs(actions.shear_min))
    ties = stirrups if member.stirrups and member.stirrups.into_topping else None
    return code.check_joint(sheet, Joint(member.topping, shear, width, d, station.part.overall, ties))
