"""Midspan deflection of a simple span by moment-area, against the limits of IS 1343. Downward is positive."""

from typing import Any, NamedTuple

from prestress.mechanics import cracked, elastic
from prestress.mechanics.profile import Profile
from prestress.mechanics.section import Piece
from prestress.mechanics.shape import Shape
from prestress.mechanics.simple_member import SimpleMember, gather_member, peak_stress
from prestress.mechanics.statics import CASE_NAMES
from prestress.trace import Results, Sheet, clamp, greater, lesser, plain

MOMENT_AREA = "Moment-area method"
LIMITS = "IS 1343:1980 cl. 19.3.1"
FINISHES = f"{LIMITS} (figure from a secondary source)"


def deflection(
    sheet: Sheet,
    *,
    section: Shape,
    profile: Profile,
    force: float,
    force_initial: float,
    ec: float,
    eci: float,
    ep: float,
    creep_method: str,
    finishes: bool,
    creep: float | None = None,
    fr: float | None = None,
    ap: float | None = None,
    **loading: Any,
) -> Results:
    member = gather_member(sheet, section, profile, force_initial, force, loading)
    member.section.require_room("/ap", ap or 0)
    results = member_deflection(sheet, member, ec, eci, ep, creep_method, finishes, creep, fr, ap)
    if creep is not None and results["long_term"] > 0 > results["long_term_average_force"]:
        sheet.warn(
            "creep_method",
            f"With creep on the loads alone the member sags, but with creep on the prestress too it hogs by "
            f"{-results['long_term_average_force']:.3g} mm under all loads, which is the likelier.",
        )
    return results


def member_deflection(
    sheet: Sheet,
    member: SimpleMember,
    ec: float,
    eci: float,
    ep: float,
    creep_method: str,
    finishes: bool,
    creep: float | None,
    fr: float | None,
    ap: float | None,
) -> Results:
    span = member.loads.span
    is_cracked, softening = _cracking(sheet.part("Cracking", MOMENT_AREA), member, ec, ep, fr, ap)

    sheet = sheet.part("Deflection at midspan", MOMENT_AREA)
    rigidity = sheet.let("rigidity", ec * member.section.inertia, "Flexural rigidity", "Nmm2")
    label = f"Moment, about a support, of half the {member.profile.shape} tendon's eccentricity diagram"
    e_moment = sheet.let("e_moment", member.profile.moment_of_area(span), label, "mm3")
    young = sheet.let("rigidity_transfer", eci * member.section.inertia, "Flexural rigidity at transfer", "Nmm2")
    lift = sheet.let("due_to_prestress", -member.force_initial * e_moment / young, "Prestress at transfer", "mm")
    final = sheet.let("due_to_final_prestress", -member.force * e_moment / rigidity, "Prestress after losses", "mm")
    results: Results = {"due_to_prestress": lift, "cracked": is_cracked}
    for name, case in member.loads.cases().items():
        sag = case.midspan_deflection(young if name == "self_weight" else rigidity)
        label = CASE_NAMES[name].capitalize()
        if name in softening:
            sag, label = sag * softening[name], f"{label}, with its part beyond cracking on the cracked section"
        results[f"due_to_{name}"] = sheet.let(f"due_to_{name}", sag, label, "mm")
    initial, (own, dead, live) = lift, (results[f"due_to_{name}"] for name in CASE_NAMES)

    transfer = results["at_transfer"] = sheet.let("at_transfer", initial + own, "At transfer", "mm")
    label = "load that levels the beam at transfer"
    udl, point = -transfer * 384 * young / (5 * span**4), -transfer * 48 * young / span**3
    results["levelling_udl"] = sheet.let("levelling_udl", udl, f"Uniform {label}", "N/mm")
    results["levelling_point_load"] = sheet.let("levelling_point_load", point, f"Midspan {label}", "N")
    if eci != ec:
        initial = sheet.let("due_to_prestress_mature", initial * eci / ec, "Prestress at transfer, on ec", "mm")
        own = sheet.let("due_to_self_weight_mature", own * eci / ec, "Self weight, on ec", "mm")
    last = highest = sheet.let("short_term", final + own + dead + live, "Short term, under all loads", "mm")
    results["short_term"] = last

    if creep is None:
        sheet.warn("creep_omitted", "No creep was given, so the limits are checked on short-term deflection only.")
    else:
        loads_only = final + (1 + creep) * (own + dead) + live
        loads_only = sheet.let("long_term_loads_only", loads_only, "Long term, creep on the loads only", "mm")
        highest = loads_only + creep * (initial + final) / 2
        highest = sheet.let("long_term_average_force", highest, "Long term, creep on the mean prestress too", "mm")
        last = loads_only if creep_method == "loads_only" else highest
        last = sheet.let("long_term", last, f"Long term, by the chosen method: {creep_method.replace('_', ' ')}", "mm")
        camber = greater(live - highest, 0)
        camber = sheet.let("long_term_camber", camber, "Long-term camber, with no live load", "mm")
        results |= {"long_term_loads_only": loads_only, "long_term_average_force": highest, "long_term": last}
        results["long_term_camber"] = camber

    valid = bool(softening) or not is_cracked
    results |= _check_limits(sheet, span, finishes, valid, Sags(transfer, last, highest, live))
    if creep is not None:
        other, quiet = highest if creep_method == "loads_only" else loads_only, Sheet()
        _check_limits(quiet, span, finishes, valid, Sags(transfer, other, highest, live))
        if differing := [
            a.id for a, b in zip(quiet.checks, sheet.checks[-len(quiet.checks) :], strict=True) if a.ok != b.ok
        ]:
            sheet.warn(
                "creep_method",
                f"The two creep methods disagree on {' and '.join(differing)}: the long-term deflection is "
                f"{loads_only:.3g} mm by loads_only, and {highest:.3g} mm by average_force, which is the likelier.",
            )
    return results


class Sags(NamedTuple):
    """`last` is the final deflection by the chosen method, and `highest` is by the one that lifts the member most."""

    transfer: float
    last: float
    highest: float
    live: float


def _check_limits(sheet: Sheet, span: float, finishes: bool, valid: bool, sags: Sags) -> Results:
    transfer, last, highest, live = sags
    sheet = sheet.part("Limits", LIMITS)
    note = "" if valid else " (cannot pass: the beam is cracked, and its cracked stiffness is unknown)"
    limit = sheet.let("sag_limit", span / 250, "Limit on the final sag", "mm")
    sheet.check("final_deflection", f"Final sag, at most span/250{note}", last, limit, "mm", valid=valid)
    if not finishes:
        return {}
    sheet = sheet.part(reference=FINISHES)
    later = greater(abs(last - transfer), abs(highest - live - transfer))
    later = sheet.let("after_finishes", later, "Movement after transfer, with and without live load", "mm")
    limit = sheet.let("finishes_limit", lesser(span / 350, 20), "Limit on movement after the finishes", "mm")
    sheet.check("after_finishes", f"Movement after the finishes{note}", later, limit, "mm", valid=valid)
    camber = sheet.let("camber", greater(-transfer, live - highest, 0), "Largest camber, with no live load", "mm")
    limit = sheet.let("camber_limit", span / 300, "Limit on camber", "mm")
    sheet.check("camber", f"Camber, at most span/300{note}", camber, limit, "mm", valid=valid)
    return {"after_finishes": later, "camber": camber}


def _cracking(
    sheet: Sheet, member: SimpleMember, ec: float, ep: float, fr: float | None, ap: float | None
) -> tuple[bool, dict[str, float]]:
    """Whether the beam cracks in service and, if its cracked stiffness is known, the factor on each load's sag."""
    section, loads, profile = member.section, member.loads, member.profile
    if fr is None:
        fr = sheet.default(
            "fr", 0.7 * ec / 5000, "Modulus of rupture", "MPa", "0.7 sqrt(fck), with ec = 5000 sqrt(fck)"
        )
    bare = plain(member)
    if peak_stress(bare, "transfer", "top", 1)[1] > fr:
        sheet.warn(
            "cracked_at_transfer",
            "The top fibre passes fr at transfer. Cracks there would add to the camber, which is not allowed for.",
        )
    at = sheet.solved(
        "at_critical",
        peak_stress(bare, "service", "bottom", 1)[0],
        "Where the bottom fibre is nearest to cracking",
        "mm",
    )
    e = sheet.let("e_critical", profile.e(at, loads.span), "Eccentricity there", "mm")
    moments = loads.moments(sheet, at)
    limit = elastic.decompression_moment(section, member.force, e) + fr * section.z_bottom
    limit = sheet.let("cracking_moment", limit, "Cracking moment", "Nmm")
    service = moments[0] + moments[1] + moments[2]
    is_cracked = service > limit
    sheet.let("service_moment", service, f"Service moment: the beam is {'' if is_cracked else 'un'}cracked", "Nmm")
    if not is_cracked:
        return False, {}
    if ap is None or section.outline is None:
        sheet.warn(
            "cracked",
            "The service moment passes the cracking moment, so these deflections are too small and no check can "
            "pass. Send ap and a drawn section to allow for cracking.",
        )
        return True, {}
    sheet.warn("cracked", "The beam cracks in service. The load beyond cracking acts on the cracked section.")

    area = sheet.let("area_tendon", ep / ec * ap, "Concrete equivalent to the tendons", "mm2")
    steel = [Piece(area, sheet.let("d_critical", section.y_top + e, "Depth of the tendon", "mm"))]
    root = cracked.neutral_axis(section, steel, 0, 0, 0)
    assert root is not None, "in pure bending, the axis lies between the top fibre and the steel"
    axis = sheet.solved("axis_cracked", root, "Neutral axis of the cracked section, which is its centroid", "mm")
    inertia = cracked.cracked_section(sheet, section, steel, axis).inertia or 0
    ratio = sheet.let("stiffness_ratio", greater(section.inertia / inertia, 1), "Uncracked over cracked stiffness")
    factors = {}
    reached = None
    for name, moment in zip(CASE_NAMES, moments, strict=True):
        reached = moment if reached is None else reached + moment
        share = clamp((reached - limit) / moment, 0, 1) if moment > 0 else float(reached > limit)
        share = sheet.let(f"share_{name}", share, f"Share of the {CASE_NAMES[name]} that comes after cracking")
        factors[name] = 1 + share * (ratio - 1)
    return True, factors
