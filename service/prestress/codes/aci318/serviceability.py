"""Stresses at transfer and in service against the allowable stresses, and the member's class."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from prestress.codes.aci318 import allowable
from prestress.codes.aci318.edition import EDITIONS, Edition
from prestress.codes.aci318.factors import modulus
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
from prestress.trace import Refusal, Results, Sheet, plain, refuse

CRACKED = "Cracked transformed section"
STRAND_YIELD = 0.9 * 1860
KEPT = "The limit for classes U and T, on the uncracked section: kept for class C by our choice"
_RISE = "Rise in the tendon's stress beyond decompression"
_ENDS = ", at the ends"


class _Steel(NamedTuple):
    """What the cracked section is made of, besides its concrete."""

    ap: float
    ep: float
    ec: float
    bars: Sequence[Bar]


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
    edition: str,
    ep: float,
    ap: float | None = None,
    ec: float | None = None,
    fpy: float | None = None,
    bars: Sequence[Bar] = (),
    **loading: Any,
) -> Results:
    code = EDITIONS[edition].on(sheet)
    member = gather_member(sheet, section, profile, force_initial, force, loading)
    own = member.section
    own.require_room("/bars" if bars else "/ap", sum(float(bar.area) for bar in bars) + float(ap or 0))
    for index, bar in enumerate(bars):
        own.require_inside(f"/bars/{index}/depth", bar.depth, "This bar")
    uncracked = limits.stages_at(Sheet(), plain(member), float(at))[-1].bottom
    classes = allowable.classes(sheet.part("Classes"), code, fc)
    member_class = classes.of(uncracked)
    # For class C these stresses are only a trial, so the plain names are kept for the cracked section's.
    trial = sheet.part("Stresses at the section, uncracked", suffix="_uncracked") if member_class == "C" else sheet
    transfer, sustained, service = stages = limits.stages_at(trial, member, at)
    ends = limits.stages_at_ends(sheet, member)
    results = limits.stage_results(stages) | limits.stage_results(ends, "_end")
    results["member_class"] = member_class

    sheet = sheet.part("Class and limits", allowable.cite_transfer(code))
    label = f"Service tension on the uncracked section: class {member_class}"
    results["uncracked_bottom"] = sheet.let(
        "uncracked_bottom", service.bottom, label, "MPa", allowable.cite_classes(code)
    )

    at_ends, in_span = (allowable.at_transfer(sheet, code, fci, at_ends) for at_ends in (True, False))
    span = float(member.loads.span)

    def check_tension(sheet: Sheet, id: str, stage: Stage, limit: float, where: str) -> None:
        top, bottom = stage.top, stage.bottom
        check_transfer_tension(sheet, code, id, own, top=top, bottom=bottom, limit=limit, bars=bars, where=where)

    here = in_span if NEAR < at < span - NEAR else at_ends
    for stage, (compression, tension), suffix, where in ((transfer, here, "", ""), (ends[0], at_ends, "_end", _ENDS)):
        limits.check_compression(sheet, f"transfer_compression{suffix}", [stage], compression, where)
        check_tension(sheet, f"transfer_tension{suffix}", stage, tension, where)

    def compression_rule(index: int, most: float, margin: float = 0.0) -> SpanRule:
        def check(sheet: Sheet, id: str, stages: Sequence[Stage], where: str) -> None:
            reference = allowable.cite_service(code) if index else allowable.cite_transfer(code)
            limits.check_compression(sheet.part(reference=reference), id, [stages[index]], most, where)

        name = stages[index].name
        return SpanRule(f"{name}_compression", stress_peaks(member, [name], "compression", margin), check)

    def tension_at_transfer(sheet: Sheet, id: str, stages: Sequence[Stage], where: str) -> None:
        check_tension(sheet.part(reference=allowable.cite_transfer(code)), id, stages[0], in_span.tension, where)

    def class_c(sheet: Sheet, id: str, stages: Sequence[Stage], where: str) -> None:
        if stages[2].bottom > classes.t:
            steel = None if ap is None else _Steel(ap, ep, ec or modulus(code, fc), bars)
            _check_class_c(sheet, code, id, member, stages[2], classes.t, steel, where)

    # The code does not say how long an end is. Here it is one depth.
    margin = min(float(own.h), span / 2)
    along = [margin + (span - 2 * margin) * step / 100 for step in range(101)] if bars else []
    peak, worst = peak_stress(plain(member), "service", "bottom", 1)
    beside = [min(max(peak + span * step / 100, 0), span) for step in range(-10, 11)]
    rules = [
        compression_rule(0, in_span.compression, margin),
        SpanRule(
            "transfer_tension", stress_peaks(member, ["transfer"], "tension", margin) + along, tension_at_transfer
        ),
        SpanRule("tendon_stress_rise", [peak, *beside] if worst > classes.t else [], class_c),
    ]
    sheet = sheet.part(reference=allowable.cite_service(code))
    lasting, whole = allowable.in_service(sheet, code, fc)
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
        if worst > classes[member_class == "T"]:
            sheet.warn("worse_section", f"At {peak / 1000:.3f} m the member is class {classes.of(worst)}.")
        return results

    for name, stress in limits.stage_results([transfer, sustained]).items():
        results[name] = sheet.let(name, stress, f"{name.replace('_', ', ').capitalize()} fibre: uncracked", "MPa")
    if ap is None:
        detail = f"The member is class C ({uncracked:.2f} MPa of tension), so it is analysed cracked. Send ap, in mm2."
        refuse("/ap", "required", detail)
    sheet = sheet.part("Cracked section under service load", CRACKED)
    if ec is None:
        ec = sheet.default("ec", modulus(code, fc), "Modulus of the concrete", "MPa", code.cite("19.2.2", "modulus"))
    results |= _cracked(sheet, member, service, _Steel(ap, ep, ec, bars)) | {"service_bottom": None}
    sheet.check("crushing", "Top fibre of the cracked section against fc", -results["service_top"], fc, "MPa")
    if fpy is None:
        fpy = sheet.default("fpy", STRAND_YIELD, "Yield strength of the tendon: assumed, for 1860 MPa strand", "MPa")
    sheet.check(
        "tendon_yield", "Tendon stress in the cracked section against fpy", results["tendon_stress"], fpy, "MPa"
    )
    _check_rise(sheet, code, "tendon_stress_rise", results["tendon_stress_rise"])
    check_elsewhere(sheet.part(reference=allowable.cite_service(code)), member, rules, whole_span)
    sheet.warn(
        "cracked", "Class C: the spacing of steel for crack control, and the cracked deflection, are not checked."
    )
    if -results["service_top"] > 0.6 * float(fc):
        sheet.warn("inelastic", "The top fibre passes 0.6 fc, where concrete is no longer nearly elastic.")
    return results


def _check_rise(sheet: Sheet, edition: Edition, id: str, rise: float, where: str = "") -> None:
    sheet.check(
        id, _RISE + where, rise, edition.stress(edition.most_rise), "MPa", allowable.cite_crack_control(edition)
    )


def _check_class_c(
    sheet: Sheet,
    edition: Edition,
    id: str,
    member: SimpleMember,
    service: Stage,
    class_limit: float,
    steel: _Steel | None,
    where: str,
) -> None:
    """Another section of the span. If it cannot be analysed cracked, it cannot pass."""
    if steel is not None:
        with suppress(Refusal):
            _cracked(Sheet(), member, service, steel)
            rise = _cracked(sheet.part(suffix="_cr", reference=CRACKED), member, service, steel)["tendon_stress_rise"]
            _check_rise(sheet, edition, id, rise, where)
            return
    label = f"Class C{where}, which needs ap and a drawn section: tension against the limit for class T"
    sheet.check(id, label, service.bottom, class_limit, "MPa", allowable.cite_classes(edition))


def _cracked(sheet: Sheet, member: SimpleMember, service: Stage, made_of: _Steel) -> Results:
    ap, ep, ec, bars = made_of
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
