"""The rows of the answer's tables. Everything here is plain."""

from prestress.member.examination import Findings
from prestress.member.model import Model
from prestress.member.records import Cable, Losses, Place
from prestress.trace import Results, Sheet

_SIDES = {-1: "left", 0: None, 1: "right"}


def station_row(found: Findings, length: float) -> Results:
    station, stresses, deflections = found.station, found.stresses, found.deflections
    assert stresses is not None
    (at, side), live, transfer = station.place, station.live, stresses.early[0]
    row = {
        "at": at,
        "side": _SIDES[side] if 0 < at < length else None,
        "force_initial": station.initial.force,
        "force": station.final.force,
        "e": station.e if station.strands else None,
        "moment_dead": station.dead.moment,
        "shear_dead": station.dead.shear,
        "moment_live_max": live.moment_max,
        "moment_live_min": live.moment_min,
        "shear_live_max": live.shear_max,
        "shear_live_min": live.shear_min,
        "moment_secondary": station.secondary.moment,
        "shear_secondary": station.secondary.shear,
        "transfer_top": transfer.top,
        "transfer_bottom": transfer.bottom,
        "sustained_top": stresses.sustained.top,
        "sustained_bottom": stresses.sustained.bottom,
        "service_top": stresses.sagging.top,
        "service_bottom": stresses.sagging.bottom,
        "hogging_top": stresses.hogging.top,
        "hogging_bottom": stresses.hogging.bottom,
        "topping_top": stresses.topping_top,
    }
    if handling := [stress for stage in stresses.early[1:] for stress in (stage.top, stage.bottom)]:
        row |= {"handling_max": max(handling), "handling_min": min(handling)}
    if deflections:
        row["deflection_at_transfer"], row["deflection_live"] = deflections.at_transfer, deflections.live_max
        row["deflection_at_erection"] = deflections.at_erection
        row["deflection_permanent"], row["deflection_long_term"] = deflections.permanent, deflections.long_term
    if actions := found.actions:
        row |= found.shear | found.service
        row["moment_factored_max"], row["moment_factored_min"], row["shear_factored_max"], row["shear_factored_min"] = (
            actions
        )
        row["moment_capacity"], row["hogging_capacity"] = (
            found.strengths[False].capacity,
            found.strengths[True].capacity,
        )
        row["ok"] = all(check.ok for check, _ in found.checks.values())
    return row


def tendon_row(model: Model, cable: Cable) -> Results:
    """With the losses half way along it."""
    tendon, middle = cable.given, (cable.path.start + cable.path.end) / 2
    station = model.station(Sheet(), Place(model.analysis.grid.place(middle, 0).at))
    strand = next(each for each in station.strands if each.cable is cable)
    row: Results = {"number": cable.number, "name": tendon.name, "at": middle, "fpi": strand.fpi, "fpe": strand.fpe}
    row["transmission_length"] = cable.transmission.nominal or None
    if (jacking := tendon.jacking_stress) is None:
        return row
    creep, shrinkage, relaxation = strand.losses or Losses(0, 0, 0)
    on_the_bed = jacking / tendon.ep * (tendon.bed_length or model.setting.member.length)
    return row | {
        "force_jacking": jacking * tendon.area,
        "elongation": sum(jack.stretch for jack in cable.jacks) if cable.jacks else on_the_bed,
        "set_length": max((jack.set_length for jack in cable.jacks), default=None),
        "loss_friction": strand.loss_friction,
        "loss_draw_in": strand.loss_draw_in,
        "loss_elastic": strand.loss_elastic,
        "loss_creep": creep,
        "loss_shrinkage": shrinkage,
        "loss_relaxation": relaxation,
        "loss_total": jacking - strand.fpe,
    }


def reaction_rows(model: Model) -> list[Results]:
    """Upward is positive."""
    analysis, rows = model.analysis, []
    for support in analysis.bare_layout.frame.supports:
        live = analysis.live.response.reactions(support)
        most, least = analysis.vehicle.reaction(support) if analysis.vehicle else (0.0, 0.0)
        rows.append(
            {
                "at": support.at,
                "dead": sum(analysis.dead.response.reactions(support)),
                "live_max": most + sum(each for each in live if each > 0),
                "live_min": least + sum(each for each in live if each < 0),
                "secondary": sum(analysis.prestress.response.reactions(support)),
            }
        )
    return rows
