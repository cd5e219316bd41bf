"""Everything that is found and checked at one station, topic by topic."""

from collections.abc import Collection
from copy import copy
from dataclasses import dataclass, field
from functools import partial

from prestress.mechanics.frame import BESIDE
from prestress.member.code import Code
from prestress.member.deflections import deflections_at
from prestress.member.fit import check_fit
from prestress.member.flexure import Solver, by_strain
from prestress.member.model import Model
from prestress.member.records import Deflections, Range, Station, Strength, Stresses
from prestress.member.shear import Demands, check_shear, clear_of_supports
from prestress.member.steel import bars_here
from prestress.member.stresses import stresses_at
from prestress.member.ultimate import factored, senses
from prestress.trace import Check, Results, Sheet, plain

TOPICS = ("tendons", "stresses", "flexure", "shear", "deflection", "fit")
_MOMENT_CHECKS = {False: "moment", True: "hogging_moment"}


@dataclass(slots=True)
class Findings:
    """`checks` has the worst of each id, with its topic. `moments` and `strengths` are keyed by whether they hog."""

    station: Station
    topics: set[str] = field(default_factory=set)
    stresses: Stresses | None = None
    deflections: Deflections | None = None
    actions: Range | None = None
    moments: dict[bool, float] = field(default_factory=dict)
    strengths: dict[bool, Strength] = field(default_factory=dict)
    shear: Results = field(default_factory=dict)
    service: Results = field(default_factory=dict)
    checks: dict[str, tuple[Check, str]] = field(default_factory=dict)
    warnings: dict[tuple[str, str], str] = field(default_factory=dict)

    def mirror(self, image: "Findings") -> None:
        """Take what was found at the same place in the other half of a symmetrical member."""
        self.topics.update(image.topics)
        self.stresses, self.deflections, self.service = image.stresses, image.deflections, image.service
        self.actions, self.moments = image.actions and image.actions.mirrored(), image.moments
        self.shear = image.shear | {"shear": -image.shear["shear"]} if image.shear else {}
        self.strengths.update(image.strengths)
        self.checks.update(image.checks)
        self.warnings.update(image.warnings)

    def take(self, sheet: Sheet, topic: str) -> None:
        """Move what the sheet has gathered to here."""
        for check in sheet.checks:
            if check.id not in self.checks or check.severity() > self.checks[check.id][0].severity():
                self.checks[check.id] = check, topic
        sheet.checks.clear()
        if sheet.warnings:
            self.warnings.update(dict.fromkeys(sheet.warnings, topic))
            sheet.warnings.clear()


class Examiner:
    """`bare` is the same model in plain numbers, if `model` is for the trace."""

    def __init__(self, model: Model, bare: Model | None = None) -> None:
        self.model, self.code = model, model.rules if isinstance(model.rules, Code) else None
        self._bare = bare = bare or model
        self.beside_supports = clear_of_supports(bare, bare.rules) if isinstance(bare.rules, Code) else []
        self._peaks: dict[tuple[int, bool], float] = {}
        self._solver, self._combinations = Solver(), self.code.combinations() if self.code else []
        self._fits: dict[tuple[float, ...], list[Check]] = {}

    def of_other_tendons(self, model: Model) -> "Examiner":
        """For the same statically determinate member with other tendons. It keeps what does not depend on them."""
        other = copy(self)
        other.model, other._bare, other._fits = model, model, {}
        self._solver.known.clear()
        return other

    def examine(self, sheet: Sheet, found: Findings, topics: Collection[str]) -> Findings:
        """Add these topics to what is found. The sheet's checks and warnings are taken from it."""
        model, code, setting = self.model, self.code, self.model.setting
        station = found.station
        found.topics.update(topics)
        if code and "tendons" in topics:
            for strand in station.strands:
                code.check_tendon(sheet, strand)
        found.take(sheet, "tendons")
        if "stresses" in topics:
            found.stresses = stresses_at(sheet, setting, station)
            if code:
                found.service = code.check_stresses(sheet, setting, station, found.stresses)
                found.take(sheet, "stresses")
        if code and ("flexure" in topics or "shear" in topics):
            found.actions = factored(sheet, station, self._combinations)
            found.moments = senses(station, found.actions, setting.materials)
            if "flexure" in topics:
                self._flexure(sheet, code, found)
            if "shear" in topics:
                direct = any(start + BESIDE < station.place.at < end - BESIDE for start, end in self.beside_supports)
                strength, peak = partial(self._strength, sheet, code, found), partial(self._peak_moment, station)
                demands = Demands(found.actions, found.moments, direct, strength, peak)
                found.shear = check_shear(sheet, model, code, station, demands)
                found.take(sheet, "shear")
        if "deflection" in topics:
            self.deflect(sheet, found)
        if code and "fit" in topics:
            bars = bars_here(setting.member, station)
            key = id(station.part.section), *[each.cable.number * 1e6 + each.depth for each in station.strands]
            key += tuple([-number for number, _, _ in bars])
            if key not in self._fits:
                check_fit(sheet, station, [(number, bar) for number, bar, _ in bars])
                self._fits[key] = sheet.checks[:]
            sheet.checks[:] = self._fits[key]
            found.take(sheet, "fit")
        return found

    def moments_at(self, station: Station) -> dict[bool, float]:
        return senses(station, factored(Sheet(), station, self._combinations), self.model.setting.materials)

    def deflect(self, sheet: Sheet, found: Findings) -> None:
        found.deflections = deflections_at(sheet, self.model, found.station)
        if self.code:
            if self.model.analysis.cracking:
                found.checks = {id: each for id, each in found.checks.items() if each[1] != "deflection"}
            self.code.check_deflection(sheet, self.model.setting, found.deflections)
            found.take(sheet, "deflection")

    def _strength(self, sheet: Sheet, code: Code, found: Findings, hogging: bool) -> Strength:
        if hogging not in found.strengths:
            solve = partial(
                by_strain, model=self.model, code=code, station=found.station, hogging=hogging, solver=self._solver
            )
            part = sheet.part(suffix="_hog") if hogging else sheet
            found.strengths[hogging] = code.strength(part, found.station, hogging, solve)
        return found.strengths[hogging]

    def _flexure(self, sheet: Sheet, code: Code, found: Findings) -> None:
        # The table gives both strengths everywhere, but the trace only those that are needed.
        for hogging in found.moments if sheet.recording else (False, True):
            strength = self._strength(sheet, code, found, hogging)
            if hogging in found.moments:
                part = sheet.part(suffix="_hog") if hogging else sheet
                code.check_moment(part, _MOMENT_CHECKS[hogging], found.moments[hogging], strength)
        found.take(sheet, "flexure")

    def _peak_moment(self, station: Station, hogging: bool) -> float:
        """Over the mesh and the marks of the station's bay."""
        bare, quiet = self._bare, Sheet()
        if not self._peaks:
            combinations, grid = plain(self._combinations), bare.analysis.grid
            for place in {*grid.nodes(), *grid.places(grid.marks)}:
                actions, bay = (
                    factored(quiet, bare.station(quiet, place), combinations),
                    bare.analysis.spots(place).bare.bay,
                )
                for sense, moment in ((False, actions.moment_max), (True, -actions.moment_min)):
                    self._peaks[bay.index, sense] = max(self._peaks.get((bay.index, sense), 0.0), moment)
        return self._peaks[bare.analysis.spots(station.place).bare.bay.index, hogging]

    def minimum_steel(self, sheet: Sheet, found: Findings, hogging: bool) -> None:
        if self.code and hogging in found.moments:
            part = sheet.part(suffix="_hog") if hogging else sheet
            moment, strength = found.moments[hogging], found.strengths[hogging]
            self.code.check_minimum_steel(part, self.model.setting, found.station, hogging, moment, strength)
            found.take(sheet, "flexure")
