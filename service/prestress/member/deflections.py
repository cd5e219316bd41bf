"""Deflection at a station, from transfer to the long term. Downward is positive."""

from prestress.mechanics import cracked
from prestress.mechanics.bars import BAR_MODULUS
from prestress.mechanics.loading import Response
from prestress.mechanics.outline import Outline, Strip
from prestress.mechanics.section import Piece
from prestress.member.flexure import bars_here, depth_from_face
from prestress.member.model import Model
from prestress.member.records import Deflections, Place, Station
from prestress.member.stresses import in_service
from prestress.trace import Sheet, greater

CURVATURE = "Integration of curvature along the member"


def deflections_at(sheet: Sheet, model: Model, station: Station) -> Deflections:
    """Prestress creeps at the mean of its first and last values. A load creeps on the section that first carries it."""
    analysis, materials, place = model.analysis, model.setting.materials, station.place
    transfer, bare, service = analysis.spots(place)
    sheet = sheet.part(reference=CURVATURE)

    def due_to(name: str, words: str, value: float) -> float:
        return (
            sheet.solved(f"due_to_{name}", value, f"Deflection on ec from {words}", "mm") if sheet.recording else value
        )

    initial = due_to("prestress", "the prestress at transfer", analysis.prestress_initial.response.at(bare)[2])
    final = due_to("final_prestress", "the prestress after losses", analysis.prestress.response.at(bare)[2])
    weight = carried = due_to("self_weight", "self weight", analysis.weight.response.at(bare)[2])
    if analysis.bare is not analysis.weight:
        carried = due_to("dead_bare", "all that the bare member carries", analysis.bare.response.at(bare)[2])
    later = due_to("dead", "later permanent load", analysis.later.response.at(service)[2])
    envelope = analysis.live_extremes(place).envelope
    down = due_to("live", "live load at its worst", envelope.deflection_max)
    up = due_to("live_up", "live load where it lifts most", envelope.deflection_min)

    at_transfer = in_place = (initial + weight) * materials.ec / materials.eci
    if transfer is not bare:
        value = analysis.camber.at(transfer)[2] + analysis.own.response.at(transfer)[2]
        at_transfer = (
            due_to("release", "prestress and self weight, between the ends", value) * materials.ec / materials.eci
        )
    if station.part.composite:
        in_place = final + carried
    permanent = final + materials.creep * (initial + final) / 2 + (1 + materials.creep) * (carried + later)
    if analysis.shrinkage:
        permanent = permanent + due_to("shrinkage", "the topping's shrinkage", analysis.shrinkage.at(service)[2])
    if analysis.cracking:
        lasting, loaded = (each.at(service)[2] for each in analysis.cracking)
        lasting = due_to("cracks", "cracks under permanent load", lasting)
        permanent = permanent + (1 + materials.creep) * lasting
        down = down + greater(due_to("cracks_live", "cracks under all loads", loaded) - lasting, 0)
    at_transfer = sheet.let("deflection_at_transfer", at_transfer, "Deflection at transfer", "mm")
    permanent = sheet.let("deflection_permanent", permanent, "Long-term deflection, with no live load", "mm")
    long_term = sheet.let("deflection_long_term", permanent + down, "Long-term deflection, with the live load", "mm")

    bay, spans = bare.bay, analysis.bare_layout.frame.spans
    span = bay.length
    if bay.kind:
        # A cantilever deflects as half of a span. A stub beyond a bearing only follows the span beside it.
        span = max(2 * span, spans[-(bay.kind > 0)].length / 4 if spans else 0.0)
    span = sheet.solved("span_limited", span, "The span that the limits are a share of", "mm")
    return Deflections(
        span, bay.kind, initial, final, weight, carried, later, at_transfer, in_place, permanent, down, up, long_term
    )


def cracked_inertia(model: Model, station: Station, hogging: bool) -> float:
    """With the steel, and any topping, as the member's concrete. Everything must be plain."""
    part, (member, materials) = station.part, model.setting
    outline = part.flipped if hogging and part.flipped else part.outline
    if member.topping and part.composite and not hogging:
        h, width = member.topping.h, member.topping.b * part.composite.ratio
        strips = [each._replace(top=each.top + h, bottom=each.bottom + h) for each in outline.strips]
        voids = [each._replace(centre=each.centre + h) for each in outline.voids]
        # The member's own compression zone is left out if it is round, which is the safe side.
        outline = Outline([Strip(0.0, h, width, width), *strips], [] if outline.disc else voids)
    steel = [(each.cable.area * each.cable.given.ep, each.depth) for each in station.strands]
    steel += [(bar.area * BAR_MODULUS * share, bar.depth) for _, bar, share in bars_here(model.setting.member, station)]
    pieces = [Piece(stiffness / materials.ec, depth_from_face(station, depth, hogging)) for stiffness, depth in steel]
    return max(cracked.inertia_in_bending(outline, pieces, part.overall), part.whole.inertia / 50)


def find_cracking(model: Model) -> tuple[Response, Response]:
    """What cracks add, under permanent load and under all. The moment beyond cracking acts on the cracked section."""
    quiet, materials, grid = Sheet(), model.setting.materials, model.analysis.grid

    def extra(place: Place, loaded: bool) -> float:
        station, curvature = model.station(quiet, place), 0.0
        section, whole = station.part.section, station.part.whole
        for hogging, live in ((False, station.live.moment_max), (True, station.live.moment_min)):
            stage = in_service(quiet, station, "", "", live * loaded)
            stress, y = (stage.top, whole.y_top) if hogging else (stage.bottom, section.h - whole.y_top)
            if stress > materials.fr:
                beyond = (stress - materials.fr) * whole.inertia / max(y, section.h / 10)
                softer = max(1 / cracked_inertia(model, station, hogging) - 1 / whole.inertia, 0) / materials.ec
                curvature += (-1 if hogging else 1) * beyond * softer
        return curvature

    frame = model.analysis.service_layout.frame
    return grid.impose(frame, lambda place: extra(place, False)), grid.impose(frame, lambda place: extra(place, True))
