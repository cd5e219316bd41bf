"""Deflection at a station, from transfer to the long term. Downward is positive."""

from prestress.mechanics.loading import Response
from prestress.member.code import Code
from prestress.member.model import Model
from prestress.member.records import Causes, Deflections, Station
from prestress.trace import Sheet, greater

CURVATURE = "Integration of curvature along the member"


def deflections_at(sheet: Sheet, model: Model, station: Station) -> Deflections:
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

    at_transfer = (initial + weight) * materials.ec / materials.eci
    if transfer is not bare:
        value = analysis.camber.at(transfer)[2] + analysis.own.response.at(transfer)[2]
        at_transfer = (
            due_to("release", "prestress and self weight, between the ends", value) * materials.ec / materials.eci
        )
    at_transfer = sheet.let("deflection_at_transfer", at_transfer, "Deflection at transfer", "mm")
    causes = Causes(initial, final, weight, carried, later)
    in_place, permanent, at_erection = model.rules.settled(sheet, model.setting, causes)
    if analysis.shrinkage:
        permanent = permanent + due_to("shrinkage", "the topping's shrinkage", analysis.shrinkage.at(service)[2])
    stays, live = model.rules.lasting_live_share(), down
    if analysis.cracking:
        slow, quick = (each.at(service)[2] for each in analysis.cracking)
        permanent = permanent + due_to("cracks", "cracks under lasting load, and bars that restrain shrinkage", slow)
        live = down + greater(due_to("cracks_live", "cracks under the rest", quick), 0)
    lasting = permanent = sheet.let("deflection_permanent", permanent, "Long-term deflection, with no live load", "mm")
    long_term = permanent + live
    if stays:
        lasting, label = permanent + stays * (1 + materials.creep) * down, "The same, with the live load that stays"
        lasting = sheet.let("deflection_lasting", lasting, label, "mm")
        long_term = long_term + stays * materials.creep * down
    long_term = sheet.let("deflection_long_term", long_term, "Long-term deflection, with all the live load", "mm")

    bay, spans = bare.bay, analysis.bare_layout.frame.spans
    span = bay.length
    if bay.kind:
        # A cantilever deflects as half of a span. A stub beyond a bearing only follows the span beside it.
        span = max(2 * span, spans[-(bay.kind > 0)].length / 4 if spans else 0.0)
    span = sheet.solved("span_limited", span, "The span that the limits are a share of", "mm")
    return Deflections(span, at_transfer, at_erection, in_place, permanent, lasting, live, up, long_term)


def find_cracking(model: Model, code: Code) -> tuple[Response, Response]:
    """What cracks add: in the long term under lasting load, and at once under the rest."""
    quiet, grid, frame = Sheet(), model.analysis.grid, model.analysis.service_layout.frame
    extra = {}
    for place in grid.nodes():
        station = model.station(quiet, place)
        sagging, hogging = (code.crack_curvatures(model.setting, station, each) for each in (False, True))
        extra[place] = sagging[0] - hogging[0], sagging[1] - hogging[1]
    return grid.impose(frame, lambda place: extra[place][0]), grid.impose(frame, lambda place: extra[place][1])
