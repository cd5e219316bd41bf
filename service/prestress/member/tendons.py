"""The tendons at one place: where each is, what it has lost, and what they come to together."""

from collections.abc import Sequence
from functools import partial

from prestress.mechanics.frame import BESIDE
from prestress.mechanics.path import Path, PathPoint
from prestress.mechanics.section import Section
from prestress.member.code import Rules
from prestress.member.description import Tendon
from prestress.member.jacking import immediate_losses, jacks_of
from prestress.member.records import Cable, Exposure, Place, Resultant, Setting, Strand, Transmission
from prestress.methods.losses import LOSSES
from prestress.trace import Sheet, clamp, greater, refuse, sin, total


def path_of(tendon: Tendon, length: float) -> Path:
    if tendon.depth is None:
        return Path.through(tendon.path)
    return Path.through([PathPoint(0.0, tendon.depth), PathPoint(length, tendon.depth)])


def sheet_for(sheet: Sheet, cable: Cable) -> Sheet:
    return sheet.part(suffix=f"_t{cable.number}") if sheet.recording else sheet


def cables_of(sheet: Sheet, setting: Setting, ends: Sequence[Section], rules: Rules) -> list[Cable]:
    """`ends` has the sections at the two ends."""
    member, cables = setting.member, []
    for number, tendon in enumerate(member.tendons, 1):
        part, path = sheet.part(f"Tendon {number}, as a whole", LOSSES, f"_t{number}"), path_of(tendon, member.length)
        cable = Cable(number, tendon, path, part.let("ap", tendon.count * tendon.area, "Area of them all", "mm2"))
        if tendon.transmission_length:
            cable.transmission = Transmission.of(tendon.transmission_length)
        elif tendon.pretensioned:
            cable.transmission = rules.transmission(part, tendon, partial(_released, part, setting, ends, tendon))
        elif tendon.jacking_stress is not None:
            cable.jacks = jacks_of(part, tendon, path, tendon.jacking_stress, f"/tendons/{number - 1}")
            if (
                tendon.friction is None
                or tendon.draw_in is None
                or (tendon.wobble, tendon.wobble_angle) == (None, None)
            ):
                sheet.warn("friction_omitted", "A cable's friction, wobble or draw_in was not sent, and is taken as 0.")
        cables.append(cable)
    return cables


def _released(sheet: Sheet, setting: Setting, ends: Sequence[Section], tendon: Tendon) -> float:
    """A strand's stress just after release where its bond starts, with no help from self weight: both ends' mean."""
    if tendon.fpi is not None:
        return tendon.fpi

    def stress(each: Tendon) -> float:
        locked = each.jacking_stress or each.fpi or 0.0
        return locked - each.draw_in * each.ep / (each.bed_length or setting.member.length) if each.draw_in else locked

    def squeeze(end: int) -> float:
        section, acting = ends[end], [each for each in setting.member.tendons if each.debond <= tendon.debond]
        e, *others = ((each.depth or each.path[end].depth) - section.y_top for each in (tendon, *acting))
        return total(
            each.count * each.area * stress(each) * (1 / section.area + other * e / section.inertia)
            for each, other in zip(acting, others, strict=True)
        )

    left, right = squeeze(0), squeeze(-1)
    loss = tendon.ep / setting.materials.eci * greater(left if left == right else (left + right) / 2, 0)
    released = greater(stress(tendon) - loss, stress(tendon) / 2)
    return sheet.let("fpi_end", released, "Stress just after release, near the ends", "MPa")


def locked_strands(sheet: Sheet, cables: Sequence[Cable], length: float, place: Place) -> list[Strand]:
    """Each cable that reaches this place, with its stress once it is anchored."""
    at, side = place
    strands, probe = [], float(at) + side * BESIDE
    first_bonded = min([cable.given.debond for cable in cables], default=0.0)
    for cable in cables:
        tendon, path = cable.given, cable.path
        if not path.start <= probe <= path.end:
            continue
        part = sheet_for(sheet, cable)
        depth, slope = path.locate(at, side)
        if tendon.depth is None:
            depth = part.let("depth", depth, f"Tendon {cable.number}: depth", "mm")
            slope = part.let("slope", slope, "Its slope", "rad")
        strand = Strand(cable, depth, slope)
        strand.at_anchor = min(probe - float(path.start), float(path.end) - probe) < 3 * BESIDE
        if tendon.tendon == "pretensioned":
            from_end = at if at <= float(length) / 2 else length - at
            strand.bonded_length = from_end - tendon.debond if tendon.debond else from_end
            if strand.bonded_length < cable.transmission.final:
                share = clamp(strand.bonded_length / cable.transmission.final, 0, 1)
                strand.share = part.let("transmitted", share, f"Tendon {cable.number}: share that bond has passed on")
                strand.presence = 1.0 if tendon.debond == first_bonded else strand.share
                strand.early_share = strand.share
                if (early := cable.transmission.early) != cable.transmission.final:
                    share = clamp(strand.bonded_length / early, 0, 1)
                    strand.early_share = part.let("transmitted_early", share, "That share at release")
        if (jacking := tendon.jacking_stress) is None:
            strand.locked = tendon.fpi or 0.0
        elif cable.jacks:
            strand.loss_friction, strand.loss_draw_in = immediate_losses(part, tendon, path, cable.jacks, at, side)
            locked = jacking - strand.loss_friction - strand.loss_draw_in
            strand.locked = part.let("stress_locked", locked, f"Tendon {cable.number}: stress once anchored", "MPa")
        elif tendon.draw_in:
            draw_in = tendon.draw_in * tendon.ep / (tendon.bed_length or length)
            strand.loss_draw_in = part.let("loss_draw_in", draw_in, f"Tendon {cable.number}: draw-in", "MPa")
            strand.locked = jacking - strand.loss_draw_in
        else:
            strand.locked = jacking
        strands.append(strand)
    return strands


def resultant(sheet: Sheet, strands: Sequence[Strand], section: Section, early: bool) -> Resultant:
    """Of the tendons as they act on the concrete: just after transfer if `early`, and otherwise after losses."""
    name, when = ("_initial", "just after transfer") if early else ("", "after losses")
    forces = []
    for strand in strands:
        stress, share = (strand.fpi, strand.early_share) if early else (strand.fpe, strand.share)
        forces.append((strand, stress * strand.cable.area if share == 1 else stress * strand.cable.area * share))
    moment = total([force * (strand.depth - section.y_top) for strand, force in forces])
    lift = total([force * sin(strand.slope) for strand, force in forces if strand.slope])
    return Resultant(
        sheet.let(f"force{name}", total([force for _, force in forces]), f"Prestress {when}", "N"),
        sheet.let(f"prestress_moment{name}", moment, "Its moment about the centroid", "Nmm"),
        sheet.let(f"lift{name}", lift, "Its vertical component", "N") if lift else 0.0,
    )


def compressions(
    sheet: Sheet, strands: Sequence[Strand], stresses: Sequence[float], section: Section, moment: float, name: str
) -> list[float]:
    """The concrete's at each tendon, from all of them at these stresses and from a sagging `moment`."""
    forces = [
        stress * strand.cable.area if strand.presence == 1 else stress * strand.cable.area * strand.presence
        for strand, stress in zip(strands, stresses, strict=True)
    ]
    axial = sheet.let(
        f"fc_axial_{name}", total(forces) / section.area, "Compression at the centroid, for losses", "MPa"
    )
    bending = total([force * (strand.depth - section.y_top) for strand, force in zip(strands, forces, strict=True)])
    gradient = sheet.let(f"gradient_{name}", (bending - moment) / section.inertia, "Its rise with depth", "N/mm3")
    return [axial + gradient * (strand.depth - section.y_top) for strand in strands]


def release(
    sheet: Sheet, setting: Setting, rules: Rules, strands: Sequence[Strand], section: Section, own_moment: float
) -> None:
    """Take off elastic shortening, which gives each its stress just after transfer."""
    varying = [strand.cable.loss_elastic is None and strand.cable.given.fpi is None for strand in strands]
    at_release = [0.0] * len(strands)
    if any(varying):
        kept = rules.kept_at_release
        stresses = [each.locked if kept == 1 else kept * each.locked for each in strands]
        at_release = compressions(sheet, strands, stresses, section, own_moment, "release")
    for strand, varies, compression in zip(strands, varying, at_release, strict=True):
        cable, part = strand.cable, sheet_for(sheet, strand.cable)
        if cable.given.fpi is not None:
            strand.fpi = cable.given.fpi
            continue
        strand.loss_elastic = cable.loss_elastic or 0.0
        if varies:
            loss = cable.given.ep / setting.materials.eci * greater(compression, 0)
            strand.loss_elastic = part.let("loss_elastic", loss, f"Tendon {cable.number}: elastic shortening", "MPa")
        strand.fpi = part.let("fpi", strand.locked - strand.loss_elastic, "Its stress just after transfer", "MPa")


def settle(sheet: Sheet, setting: Setting, rules: Rules, strand: Strand, exposure: Exposure | None, at: float) -> None:
    """Take off the long-term losses. `exposure` is needed unless they are given, or the same all along."""
    cable, part = strand.cable, sheet_for(sheet, strand.cable)
    if cable.given.fpe is not None:
        strand.fpe = cable.given.fpe
        return
    exposure = cable.exposure._replace(fpi=strand.fpi) if cable.exposure else exposure
    assert exposure is not None
    losses = rules.long_term_losses(part, setting, exposure)
    fpe = strand.fpi - losses.creep - losses.shrinkage - losses.relaxation
    strand.losses, strand.fpe = losses, part.let("fpe", fpe, f"Tendon {cable.number}: stress after losses", "MPa")
    if fpe <= 0:
        detail = f"The losses leave no prestress at {float(at) / 1000:g} m. Check the stress, the area and the draw-in."
        refuse(f"/tendons/{cable.number - 1}/jacking_stress", "outside_method", detail)
