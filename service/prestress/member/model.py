"""A member that is ready to be asked for any station: with steps for the trace, or plain for the search."""

from dataclasses import dataclass
from typing import NamedTuple

from prestress.mechanics.frame import BESIDE, Spot
from prestress.mechanics.section import Section
from prestress.mechanics.statics import STATICS
from prestress.member import tendons
from prestress.member.analysis import Analysis, shrinkage_ramp
from prestress.member.cases import Case
from prestress.member.code import Rules
from prestress.member.envelopes import extremes, write_extremes
from prestress.member.records import Action, Cable, Exposure, Part, Place, Range, Resultant, Setting, Station, Strand
from prestress.methods.losses import LOSSES
from prestress.methods.strain.concrete import ConcreteLaw
from prestress.methods.strain.steel import Curve
from prestress.trace import Sheet, greater, lesser, total

_NONE = Action(0.0, 0.0)


class Laws(NamedTuple):
    """The materials at failure. `curves` is by cable, and has None for an unbonded one."""

    concrete: ConcreteLaw
    topping: ConcreteLaw | None
    curves: list[Curve | None]


class Memory:
    """What the plain model has worked out already. Stations share most of it with the mesh."""

    def __init__(self) -> None:
        self.strands: dict[Place, list[Strand]] = {}
        self.permanent: dict[Place, tuple[Action, Action, Action]] = {}
        self.initial: dict[Place, Resultant] = {}
        self.final: dict[Place, Resultant] = {}
        self.stations: dict[Place, Station] = {}


@dataclass
class Model:
    """Only the plain model has a `memory`, or is marked `symmetrical`. It is used with a sheet that does not record."""

    setting: Setting
    rules: Rules
    parts: list[Part]
    cables: list[Cable]
    analysis: Analysis
    patterned_dead: bool = False
    laws: Laws | None = None
    memory: Memory | None = None
    symmetrical: bool = False

    def image_of(self, place: Place) -> Place:
        """Its twin in the left half, if the member is symmetrical. Otherwise it is `place` itself."""
        if (
            not self.symmetrical
            or 2 * place.at + place.side * BESIDE <= (length := self.analysis.grid.length) + BESIDE / 2
        ):
            return place
        return self.analysis.grid.place(length - place.at, -place.side)

    def part_at(self, place: Place) -> Part:
        probe = float(place.at) + place.side * BESIDE
        return next((part for part in self.parts if probe < part.end), self.parts[-1])

    def _action(self, sheet: Sheet, case: Case, spot: Spot, at: float) -> Action:
        return Action(*case.response.at(spot)[:2]) if self.memory else Action(*case.write(sheet, spot, at))

    def permanent(self, sheet: Sheet, place: Place) -> tuple[Action, Action, Action]:
        """Self weight at transfer, the load on the bare member, and what comes later."""
        if self.memory and place in self.memory.permanent:
            return self.memory.permanent[place]
        analysis, spots = self.analysis, self.analysis.spots(place)
        own = self._action(sheet, analysis.own, spots.transfer, place.at)
        bare = own if analysis.bare is analysis.own else self._action(sheet, analysis.bare, spots.bare, place.at)
        found = own, bare, self._action(sheet, analysis.later, spots.service, place.at)
        if self.memory:
            self.memory.permanent[place] = found
        return found

    def locked(self, sheet: Sheet, place: Place) -> list[Strand]:
        if self.memory and place in self.memory.strands:
            return self.memory.strands[place]
        strands = tendons.locked_strands(sheet, self.cables, self.setting.member.length, place)
        if self.memory:
            self.memory.strands[place] = strands
        return strands

    def initial(self, sheet: Sheet, place: Place, strands: list[Strand], own: Action) -> Resultant:
        if self.memory and place in self.memory.initial:
            return self.memory.initial[place]
        section = self.part_at(place).section
        tendons.release(sheet, self.setting, self.rules, strands, section, own.moment)
        found = tendons.resultant(sheet, strands, section, early=True)
        if self.memory:
            self.memory.initial[place] = found
        return found

    def secondary(self, sheet: Sheet, case: Case, place: Place) -> Action:
        if not case.layout.frame.joints:
            return _NONE
        return self._action(sheet, case, self.analysis.spots(place).bare, place.at)

    def exposures(
        self, sheet: Sheet, place: Place, strands: list[Strand], permanent: tuple[Action, ...], secondary: Action
    ) -> list[Exposure]:
        part, (own, bare, later) = self.part_at(place), permanent
        section, whole = part.section, part.whole
        moment = own.moment + secondary.moment if secondary.moment else own.moment
        compressions = tendons.compressions(sheet, strands, [each.fpi for each in strands], section, moment, "transfer")
        lasting = later.moment
        if share := self.rules.lasting_live_share():
            live = self.analysis.live.response.at(self.analysis.spots(place).service).moment
            lasting = lasting + share * sheet.solved("moment_live_all", live, "Moment with every span loaded", "Nmm")
        areas = [each.cable.area if each.presence == 1 else each.cable.area * each.presence for each in strands]
        steel = total(areas)
        steel_moment = total([area * (each.depth - section.y_top) for area, each in zip(areas, strands, strict=True)])
        found = []
        for strand, compression in zip(strands, compressions, strict=True):
            e = strand.depth - section.y_top
            relief = lasting * (strand.depth - whole.y_top) / whole.inertia
            if bare is not own:
                relief = relief + (bare.moment - own.moment) * e / section.inertia
            restraint = steel / section.area + steel_moment * e / section.inertia
            found.append(Exposure(strand.cable.given, strand.fpi, strand.loss_elastic, compression, relief, restraint))
        return found

    def final(
        self, sheet: Sheet, place: Place, strands: list[Strand], permanent: tuple[Action, ...], secondary: Action
    ) -> Resultant:
        if self.memory and place in self.memory.final:
            return self.memory.final[place]
        varying = any(each.cable.exposure is None and each.cable.given.fpe is None for each in strands)
        exposures = self.exposures(sheet, place, strands, permanent, secondary) if varying else [None] * len(strands)
        for strand, exposure in zip(strands, exposures, strict=True):
            tendons.settle(sheet, self.setting, self.rules, strand, exposure, place.at)
        found = tendons.resultant(sheet, strands, self.part_at(place).section, early=False)
        if self.memory:
            self.memory.final[place] = found
        return found

    def station(self, sheet: Sheet, place: Place) -> Station:
        if self.memory and place in self.memory.stations:
            return self.memory.stations[place]
        if self.memory and (image := self.image_of(place)) is not place:
            station = self.memory.stations[place] = self.station(sheet, image).mirrored(place, self.part_at(place))
            return station
        analysis, part, at = self.analysis, self.part_at(place), place.at
        own, bare, later = permanent = self.permanent(sheet, place)
        sheet = sheet.part(reference=STATICS)
        dead = Action(
            sheet.let("moment_dead", bare.moment + later.moment, "Moment of all permanent load", "Nmm"),
            sheet.let("shear_dead", bare.shear + later.shear, "Shear of all permanent load", "N"),
        )
        live, regime = self._live(sheet, place)
        handling = [
            self._action(sheet, case, case.layout.frame.spot(float(at), place.side), at).moment
            for case in analysis.handling
        ]

        sheet = sheet.part(reference=LOSSES)
        strands = self.locked(sheet, place)
        initial = self.initial(sheet, place, strands, own)
        secondary_initial = self.secondary(sheet, analysis.prestress_initial, place)
        final = self.final(sheet, place, strands, permanent, secondary_initial)
        station = Station(
            place, part, strands, initial, final, _eccentricity(sheet, strands, part.section), own, bare, later, dead,
            self._dead_range(sheet, place, dead), live, secondary_initial,
            self.secondary(sheet, analysis.prestress, place), handling, self.restraint(sheet, place), regime,
        )  # fmt: skip
        if self.memory:
            self.memory.stations[place] = station
        return station

    def _live(self, sheet: Sheet, place: Place) -> tuple[Range, object]:
        analysis, axles = self.analysis, self.setting.member.vehicle
        envelope, placings = analysis.live_extremes(place)
        if sheet.recording:
            return write_extremes(sheet, analysis.live, axles, placings, analysis.spots(place).service, place.at), None
        lead = placings[0] and round(placings[0].way * (place.at - placings[0].at), 1)
        return Range(*envelope[:4]), placings[0] and (
            placings[0].way,
            any(lead == round(x, 1) for _, x in axles) and lead,
        )

    def _dead_range(self, sheet: Sheet, place: Place, dead: Action) -> Range:
        if not self.patterned_dead:
            moment, shear = dead
            return Range(max(moment, 0.0), min(moment, 0.0), max(shear, 0.0), min(shear, 0.0))
        case, spot = self.analysis.dead, self.analysis.spots(place).bare
        envelope, placings = extremes(case, None, spot)
        return write_extremes(sheet, case, (), placings, spot, place.at) if sheet.recording else Range(*envelope[:4])

    def restraint(self, sheet: Sheet, place: Place) -> float:
        member = self.setting.member
        if not member.topping or not member.topping.shrinkage:
            return 0.0
        from_end, ramp = lesser(place.at, member.length - place.at), shrinkage_ramp(self.parts, self.cables)
        if from_end >= ramp:
            return 1.0
        return sheet.let(
            "share_shrinkage", greater(from_end, 0) / ramp, "Share of the restraint to shrinkage, near an end"
        )


def _eccentricity(sheet: Sheet, strands: list[Strand], section: Section) -> float:
    if not strands:
        return 0.0
    if len(strands) == 1:
        depth = strands[0].depth
    else:
        # At the very end of a pretensioned member there is no force yet, so it is that of the strands that start there.
        weights = [each.share for each in strands]
        weights = weights if any(weights) else [each.presence for each in strands]
        forces = [
            each.fpe * each.cable.area * weight if weight != 1 else each.fpe * each.cable.area
            for each, weight in zip(strands, weights, strict=True)
        ]
        depth = total([force * each.depth for force, each in zip(forces, strands, strict=True)]) / total(forces)
    return sheet.let("e", depth - section.y_top, "Eccentricity of the prestress", "mm")
