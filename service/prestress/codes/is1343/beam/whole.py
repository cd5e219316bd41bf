"""The member as a whole: every station, the ends, deflection, and one verdict."""

from collections.abc import Sequence
from itertools import pairwise
from math import floor
from typing import Any

from prestress.codes.is1343 import flexure
from prestress.codes.is1343.beam.station import TOPIC_OF, Beam, as_tee
from prestress.codes.is1343.beam.survey import Located, survey
from prestress.codes.is1343.endblock import endblock
from prestress.codes.is1343.materials import DEFAULTS, TRANSMISSION
from prestress.codes.is1343.serviceability import take_criteria
from prestress.mechanics.profile import Profile
from prestress.mechanics.section import MECHANICS, measure
from prestress.mechanics.shape import Shape
from prestress.mechanics.simple_member import SimpleMember
from prestress.mechanics.statics import gather_loads
from prestress.methods import shear
from prestress.methods.deflection import member_deflection
from prestress.methods.endblock.prisms import Anchor, layout_faults
from prestress.methods.losses import Stressing, stress_tendon
from prestress.trace import Check, Refusal, Results, Sheet, plain

NOT_CHECKED = ("torsion", "fire", "fatigue", "stability", "cover and durability", "bearing at the supports")
LOAD_FACTOR = 1.5

_STIRRUP_STEP = 25


def beam(
    sheet: Sheet,
    *,
    section: Shape,
    profile: Profile,
    station_count: float,
    load_factor: float,
    fy: float,
    stirrup_diameter: float,
    legs: float,
    creep_method: str,
    finishes: bool,
    dt: float | None = None,
    ast: float | None = None,
    fr: float | None = None,
    anchors: Sequence[Anchor] = (),
    block_b: float | None = None,
    bar_diameter: float | None = None,
    **rest: Any,
) -> Results:
    criteria = take_criteria(rest)
    given = Stressing(criteria.tendon, **{name: rest.pop(name) for name in Stressing.__match_args__ if name in rest})
    own = measure(sheet, section)
    own.drawn("A whole-beam check")
    if dt is not None:
        own.require_inside("/dt", dt, "dt")
    tee = as_tee(sheet.part("Section properties", MECHANICS), own)
    loads = gather_loads(sheet, own, **rest)
    whole = loads.together(sheet.part("Loads"))
    if load_factor == LOAD_FACTOR:
        sheet.unverified(f"the load factor of {LOAD_FACTOR}")
    prestress = stress_tendon(sheet, own, profile, loads.cases()["self_weight"], given, DEFAULTS)
    stirrups = shear.Stirrups(fy, stirrup_diameter, legs)
    member = Beam(prestress, loads, whole, criteria.limits(sheet), criteria.fck, load_factor, stirrups, dt, tee)

    rows, found = survey(sheet, plain(member), round(station_count))
    tightest = min(rows, key=lambda row: round(row["spacing"], 6))
    _explain(sheet, member, found, tightest["at"])

    midspan = sheet.aside("Midspan: prestress and deflection", "_mid")
    forces = prestress.at(midspan, loads.span / 2)
    sagging = SimpleMember(own, loads, profile, forces["force_initial"], forces["force"])
    deflection = member_deflection(
        midspan, sagging, given.ec, given.eci, given.ep, creep_method, finishes, prestress.creep, fr, given.ap
    )
    found += [Located(check, float(loads.span) / 2) for check in midspan.checks]
    sheet.warnings.update(midspan.warnings)

    flexure.check_minimum_steel(sheet, own.gross_area, given.ap, ast, fy)
    found += [Located(check, None) for check in sheet.checks]
    sheet.checks.clear()
    ends, not_checked = _ends(sheet, member, anchors, block_b, criteria.fci, bar_diameter)
    found += [Located(check, 0.0) for check in sheet.checks]
    sheet.checks[:] = [_with_place(each) for each in found]

    summary = {
        "force_initial": (forces["force_initial"], "Prestress just after transfer, at midspan", "N"),
        "force": (forces["force"], "Prestress after losses, at midspan", "N"),
        "loss_total": (forces["loss_total"], "All losses, at midspan", "MPa"),
        "deflection_at_transfer": (deflection["at_transfer"], "Deflection at transfer", "mm"),
        "deflection_short_term": (deflection["short_term"], "Short-term deflection", "mm"),
        "deflection_long_term": (deflection["long_term"], "Long-term deflection", "mm"),
    }
    sheet = sheet.part("Summary", "From the steps above")
    return {
        **{name: sheet.let(name, *step) for name, step in summary.items()},
        **_verdict(
            sheet, max((each for each in found if not (each.check.detailing and each.check.ok)), key=Located.severity)
        ),
        **ends,
        **member.limits._asdict(),
        "not_checked": [*NOT_CHECKED, *not_checked],
        "stations": rows,
        "stirrup_zones": _stirrup_zones(rows),
    }


def _explain(sheet: Sheet, beam: Beam, found: Sequence[Located], tightest: float) -> None:
    """Write the steps for each station that governs a check, and for the one with the closest stirrups."""
    if not sheet.recording:
        return
    reasons: dict[float, list[str]] = {}
    for each in found:
        reasons.setdefault(each.at or 0.0, []).append(each.check.id)
    reasons.setdefault(tightest, []).append("stirrups")
    for number, (at, ids) in enumerate(sorted(reasons.items()), 1):
        title = f"At {at / 1000:.4g} m, which governs {', '.join(ids).replace('_', ' ')}"
        part = sheet.aside(title, f"_x{number}")
        topics = {TOPIC_OF.get(id, "shear" if id == "stirrups" else "") for id in ids}
        beam.station(part, part.given("at", at, f"Position of station x{number}", "mm"), topics)


def _ends(
    sheet: Sheet, beam: Beam, anchors: Sequence[Anchor], block_b: float | None, fci: float, bar_diameter: float | None
) -> tuple[Results, list[str]]:
    """The results for the ends, and what is not checked there."""
    prestress, h = beam.prestress, beam.prestress.section.h
    if (length := prestress.transmission_length) is not None:
        label = "Transmission length, within half the span"
        sheet.check("transmission_length", label, length, float(beam.loads.span) / 2, "mm", TRANSMISSION)
        return {"transmission_length": length, "anchors": []}, ["bond of the tendons at failure, near the ends"]
    if not anchors or block_b is None:
        sheet.warn("not_checked", "No anchors were given, so the end block is not checked.")
        return {"anchors": []}, ["end block"]
    if faults := list(layout_faults(*plain((block_b, h, list(anchors))))):
        raise Refusal(faults)
    _warn_if_anchors_disagree(sheet, plain(beam), plain(list(anchors)))
    results = endblock(sheet, b=block_b, h=h, anchors=anchors, fci=fci, fy=beam.stirrups.fy, bar_diameter=bar_diameter)
    names = ("bursting_force", "steel_area", "bar_count", "anchors")
    return {name: results.get(name) for name in names}, ["spalling of the end block"]


def _warn_if_anchors_disagree(sheet: Sheet, beam: Beam, anchors: Sequence[Anchor]) -> None:
    prestress = beam.prestress
    force, jacking = sum(anchor.force for anchor in anchors), prestress.given.force_jacking
    if abs(force - jacking) > 0.02 * jacking:
        sheet.warn(
            "anchor_mismatch", f"The anchors carry {force / 1000:g} kN, but force_jacking is {jacking / 1000:g} kN."
        )
    depth = sum(anchor.force * anchor.depth for anchor in anchors) / force
    if abs(depth - (tendon := prestress.section.y_top + prestress.profile.e_end)) > 0.02 * prestress.section.h:
        sheet.warn(
            "anchor_mismatch", f"The anchors act {depth:.0f} mm deep, but the profile ends {tendon:.0f} mm deep."
        )


def _with_place(located: Located) -> Check:
    check, at = located
    return check if at is None else check._replace(label=f"{check.label}, at {at / 1000:.4g} m")


def _verdict(sheet: Sheet, worst: Located) -> Results:
    check = _with_place(worst)
    results: Results = {"governing_check": check.id}
    used = "no capacity"
    if check.utilisation is not None:
        demand = sheet.given(
            "governing_demand", check.demand, f"Demand of the governing check: {check.label}", check.unit
        )
        capacity = sheet.given("governing_capacity", check.capacity, "Capacity of the governing check", check.unit)
        results["utilisation"] = sheet.let("utilisation", demand / capacity if capacity else 0.0, "Largest utilisation")
        used = f"utilisation {check.utilisation:.3f}"
    if worst.at is not None:
        results["governing_at"] = sheet.solved("governing_at", worst.at, "Where that is", "mm")
    return results | {"verdict": f"{'Passes' if check.ok else 'Fails'}. Governing: {check.label} ({used})."}


def _stirrup_zones(rows: Sequence[Results]) -> list[Results]:
    """Between two stations, the closer spacing of the two, rounded down to a step that can be set out."""
    zones: list[Results] = []
    for left, right in pairwise(rows):
        spacing = min(left["spacing"], right["spacing"])
        spacing = floor(spacing / _STIRRUP_STEP + 1e-9) * _STIRRUP_STEP or spacing
        if zones and zones[-1]["spacing"] == spacing:
            zones[-1]["end"] = right["at"]
        else:
            zones.append({"start": left["at"], "end": right["at"], "spacing": spacing})
    return zones
