"""Stresses at transfer and in service against the allowable stresses, and the member's class."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from prestress.codes.aci318.factors import ACI
from prestress.codes.aci318.transfer import check_transfer_tension
from prestress.mechanics import cracked
from prestress.mechanics.bars import BAR_MODULUS, Bar
from prestress.mechanics.elastic import precompression
from prestress.mechanics.profile import Profile
from prestress.mechanics.section import Piece
from prestress.mechanics.shape import Shape
from prestress.mechanics.simple_member import SimpleMember, gather_member, peak_stress
from prestress.mechanics.statics import NEAR
from prestress.methods import stress_limits as limits
from prestress.methods.stress_limits import Stage
from prestress.methods.whole_span import SpanRule, check_elsewhere, stress_peaks
from prestress.trace import Refusal, Results, Sheet, plain, refuse, sqrt

ALLOWABLE = f"{ACI}, permissible stresses"
CLASSES = f"{ACI}, classes of prestressed member"
CRACKED = "Cracked transformed section"
STRAND_YIELD = 0.9 * 1860
MOST_RISE = 250
CRACK_CONTROL = f"{ACI}, crack control in class C (from a secondary source)"
KEPT = "The limit for classes U and T, on the uncracked section: kept for class C by our choice"
_RISE = "Rise in the tendon's stress beyond decompression"
_ENDS = ", at the ends"


def serviceability(
    sheet: Sheet,
    *,
    section: Shape,
    profile: Profile,
    force_initial: float,
    force: float,
    fc: float,
    fci: float,
    at: float,
    whole_span: bool,
    ep: float,
    ap: float | None = None,
    ec: float | None = None,
    fpy: float | None = None,
    bars: Sequence[Bar] = (),
    **loading: Any,
) -> Results:
    member = gather_member(sheet, section, profile, force_initial, force, loading)
    own = member.section
    own.require_room("/bars" if bars else "/ap", sum(float(bar.area) for bar in bars) + float(ap or 0))
    for index, bar in enumerate(bars):
        own.require_inside(f"/bars/{index}/depth", bar.depth, "This bar")
    uncracked = limits.stages_at(Sheet(), plain(member), float(at))[-1].bottom
    class_limits = [
        sheet.part("Classes", CLASSES).let(
            f"class_{name.lower()}_limit", factor * sqrt(fc), f"Largest tension for class {name}", "MPa"
        )
        for name, factor in (("U", 0.62), ("T", 1.0))
    ]
    member_class = "U" if uncracked <= class_limits[0] else "T" if uncracked <= class_limits[1] else "C"
    # For class C these stresses are only a trial, so the plain names are kept for the cracked section's.
    trial = sheet.part("Stresses at the section, uncracked", suffix="_uncracked") if member_class == "C" else sheet
    transfer, sustained, service = stages = limits.stages_at(trial, member, at)
    ends = limits.stages_at_ends(sheet, member)
    results = limits.stage_results(stages) | limits.stage_results(ends, "_end")
    results["member_class"] = member_class

    sheet = sheet.part("Class and limits", ALLOWABLE)
    label = f"Service tension on the uncracked section: class {member_class}"
    results["uncracked_bottom"] = sheet.let("uncracked_bottom", service.bottom, label, "MPa", CLASSES)

    def limit(name: str, value: float) -> float:
        return sheet.let(
            f"limit_{name}", value, f"Limit on {name.replace('_end', ' at the ends').replace('_', ' ')}", "MPa"
        )

    at_ends = limit("transfer_compression_end", 0.7 * fci), limit("transfer_tension_end", 0.5 * sqrt(fci))
    in_span = limit("transfer_compression", 0.6 * fci), limit("transfer_tension", 0.25 * sqrt(fci))
    span = float(member.loads.span)
    here = in_span if NEAR < at < span - NEAR else at_ends
    for stage, (compression, tension), suffix, where in ((transfer, here, "", ""), (ends[0], at_ends, "_end", _ENDS)):
        limits.check_compression(sheet, f"transfer_compression{suffix}", [stage], compression, where)
        check_transfer_tension(sheet, f"transfer_tension{suffix}", own, stage.top, stage.bottom, tension, bars, where)

    def compression_rule(index: int, most: float, margin: float = 0.0) -> SpanRule:
        def check(sheet: Sheet, id: str, stages: Sequence[Stage], where: str) -> None:
            limits.check_compression(sheet, id, [stages[index]], most, where)

        name = stages[index].name
        return SpanRule(f"{name}_compression", stress_peaks(member, [name], "compression", margin), check)

    def tension_at_transfer(sheet: Sheet, id: str, stages: Sequence[Stage], where: str) -> None:
        check_transfer_tension(sheet, id, own, stages[0].top, stages[0].bottom, in_span[1], bars, where)

    def class_c(sheet: Sheet, id: str, stages: Sequence[Stage], where: str) -> None:
        if stages[2].bottom > class_limits[1]:
            _check_class_c(sheet, id, member, stages[2], class_limits[1], ap, ep, ec or 4700 * sqrt(fc), bars, where)

    # The code does not say how long an end is. Here it is one depth.
    margin = min(float(own.h), span / 2)
    along = [margin + (span - 2 * margin) * step / 100 for step in range(101)] if bars else []
    peak, worst = peak_stress(plain(member), "service", "bottom", 1)
    beside = [min(max(peak + span * step / 100, 0), span) for step in range(-10, 11)]
    rules = [
        compression_rule(0, in_span[0], margin),
        SpanRule(
            "transfer_tension", stress_peaks(member, ["transfer"], "tension", margin) + along, tension_at_transfer
        ),
        SpanRule("tendon_stress_rise", [peak, *beside] if worst > class_limits[1] else [], class_c),
    ]
    lasting, whole = limit("sustained_compression", 0.45 * fc), limit("service_compression", 0.6 * fc)
    rules += [compression_rule(1, lasting), compression_rule(2, whole)]
    first = len(sheet.checks)
    limits.check_compression(sheet, "sustained_compression", [sustained], lasting)
    limits.check_compression(sheet, "sustained_compression_end", [ends[1]._replace(name="sustained")], lasting, _ENDS)
    limits.check_compression(sheet, "service_compression", [service], whole)
    if member_class == "C":
        # The code lifts these limits for class C, which would let more load turn a failure into a pass.
        sheet.checks[first:] = [each._replace(reference=KEPT, detailing=True) for each in sheet.checks[first:]]
    else:
        check_elsewhere(sheet, member, rules, whole_span)
        if worst > class_limits[member_class == "T"]:
            there = "T" if worst <= class_limits[1] else "C"
            sheet.warn("worse_section", f"At {peak / 1000:.3f} m the member is class {there}.")
        return results

    for name, stress in limits.stage_results([transfer, sustained]).items():
        results[name] = sheet.let(name, stress, f"{name.replace('_', ', ').capitalize()} fibre: uncracked", "MPa")
    if ap is None:
        detail = f"The member is class C ({uncracked:.2f} MPa of tension), so it is analysed cracked. Send ap, in mm2."
        refuse("/ap", "required", detail)
    sheet = sheet.part("Cracked section under service load", CRACKED)
    if ec is None:
        ec = sheet.default("ec", 4700 * sqrt(fc), "Modulus of the concrete", "MPa", f"{ACI} (from a secondary source)")
    results |= _cracked(sheet, member, service, ap, ep, ec, bars) | {"service_bottom": None}
    sheet.check("crushing", "Top fibre of the cracked section against fc", -float(results["service_top"]), fc, "MPa")
    if fpy is None:
        fpy = sheet.default("fpy", STRAND_YIELD, "Yield strength of the tendon: assumed, for 1860 MPa strand", "MPa")
    sheet.check(
        "tendon_yield", "Tendon stress in the cracked section against fpy", results["tendon_stress"], fpy, "MPa"
    )
    sheet.check("tendon_stress_rise", _RISE, results["tendon_stress_rise"], MOST_RISE, "MPa", CRACK_CONTROL)
    check_elsewhere(sheet.part(reference=ALLOWABLE), member, rules, whole_span)
    sheet.warn(
        "cracked", "Class C: the spacing of steel for crack control, and the cracked deflection, are not checked."
    )
    if -results["service_top"] > 0.6 * float(fc):
        sheet.warn("inelastic", "The top fibre passes 0.6 fc, where concrete is no longer nearly elastic.")
    return results


def _check_class_c(
    sheet: Sheet,
    id: str,
    member: SimpleMember,
    service: Stage,
    class_limit: float,
    ap: float | None,
    ep: float,
    ec: float,
    bars: Sequence[Bar],
    where: str,
) -> None:
    """Another section of the span. If it cannot be analysed cracked, it cannot pass."""
    if ap is not None:
        with suppress(Refusal):
            _cracked(Sheet(), member, service, ap, ep, ec, bars)
            rise = _cracked(sheet.part(suffix="_cr"), member, service, ap, ep, ec, bars)["tendon_stress_rise"]
            sheet.check(id, _RISE + where, rise, MOST_RISE, "MPa", CRACK_CONTROL)
            return
    label = f"Class C{where}, which needs ap and a drawn section: tension against the limit for class T"
    sheet.check(id, label, service.bottom, class_limit, "MPa", CLASSES)


def _cracked(
    sheet: Sheet, member: SimpleMember, service: Stage, ap: float, ep: float, ec: float, bars: Sequence[Bar]
) -> Results:
    section, e, moment = member.section, service.e, service.moment or 0.0
    ratio = sheet.let("modular_ratio", ep / ec, "Modular ratio of the tendons")
    d = sheet.let("d", section.y_top + e, "Depth of the tendon", "mm")
    force = member.force + ratio * ap * precompression(section, member.force, e, e)
    force = sheet.let("force_decompression", force, "Tendon force when the concrete beside it has no stress", "N")
    steel = [Piece(sheet.let("area_tendon", ratio * ap, "Concrete equivalent to the tendons", "mm2"), d)]
    for number, bar in enumerate(bars, 1):
        area = sheet.let(
            f"area_bar_{number}", BAR_MODULUS / ec * bar.area, f"Concrete equivalent to bar {number}", "mm2"
        )
        steel.append(Piece(area, bar.depth))
    root = cracked.neutral_axis(section, steel, force, d, moment)
    if root is None:
        refuse(
            "/ap", "outside_method", "The cracked section has no neutral axis within its depth. Check ap and profile."
        )
    axis = sheet.solved("neutral_axis", root, "Depth of the neutral axis, found so that the stress there is zero", "mm")
    area, centroid, inertia = cracked.cracked_section(sheet, section, steel, axis)
    net = sheet.let("net_moment", moment - force * (d - centroid), "Moment about the cracked centroid", "Nmm")

    def stress(y: float) -> float:
        return -force / area + net * y / (inertia or 0)

    sheet.let("stress_at_axis", stress(axis - centroid), "Balance: stress at the neutral axis", "MPa")
    top = sheet.let("service_top", stress(-centroid), "Top fibre stress under service load", "MPa")
    rise = sheet.let("tendon_stress_rise", ratio * stress(d - centroid), "Tendon stress beyond decompression", "MPa")
    tendon = sheet.let("tendon_stress", force / ap + rise, "Tendon stress under service load", "MPa")
    return {"service_top": top, "neutral_axis": axis, "tendon_stress": tendon, "tendon_stress_rise": rise}
