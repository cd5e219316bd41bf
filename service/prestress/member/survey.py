"""Finding where each check, and each action, is worst. Everything here runs on plain numbers, off the sheet."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from itertools import pairwise
from math import floor, inf
from typing import NamedTuple

from prestress.member.deflections import find_cracking
from prestress.member.examination import TOPICS, Examiner, Findings
from prestress.member.grid import equal_places
from prestress.member.model import Model
from prestress.member.peaks import Line, next_places
from prestress.member.records import Place, Station
from prestress.member.shear import levels_in
from prestress.trace import Check, Sheet

USUAL_INTERVALS = 20
_MOST_ROUNDS, _CROSSING_ROUNDS = 20, 4
# At a pretensioned end the moment and the strength both vanish, so their ratio is tried this far in, in mm.
_JUST_INSIDE = 5.0
# In mm: how closely the start of a reversed moment is found at first.
_REVERSAL = 10.0
_NO_CAPACITY = 1e9
# A place is tried if a check might be this much worse there, or might fail. An action is followed more closely.
_WORTH_IT, _FINE = 1.002, 1.0005


def _sag(found: Findings) -> float:
    return found.deflections.long_term if found.deflections else 0.0


def _camber(found: Findings) -> float:
    return -min(found.deflections.at_transfer, found.deflections.permanent) if found.deflections else 0.0


def _shear(found: Findings) -> float:
    dead, live = found.station.dead.shear, found.station.live
    return max(dead + live.shear_max, -dead - live.shear_min)


# What is reported at its largest, anywhere on the member, and the topic whose steps explain it.
EXTREMES: dict[str, tuple[Callable[[Findings], float], str]] = {
    "moment_max": (lambda found: found.station.dead.moment + found.station.live.moment_max, "stresses"),
    "moment_min": (lambda found: -found.station.dead.moment - found.station.live.moment_min, "stresses"),
    "shear_max": (_shear, "stresses"),
    "sag": (_sag, "deflection"),
    "camber": (_camber, "deflection"),
}


class Located(NamedTuple):
    """A check, with the place and the topic where it is worst. One of the member as a whole has neither."""

    check: Check
    at: float | None = None
    place: Place | None = None
    topic: str = ""


class Survey:
    """`visits` has every place that was tried, in order. `rows` has those that are reported."""

    def __init__(self, model: Model, topics: Collection[str], extremes: Iterable[str] = EXTREMES) -> None:
        self.model, self._examiner, self._quiet = model, Examiner(model), Sheet()
        member, analysis = model.setting.member, model.analysis
        grid, frame = analysis.grid, analysis.bare_layout.frame
        self._extremes = list(extremes)
        self._found: dict[Place, Findings] = {}
        self.visits: list[Findings] = []

        asked = [*grid.marks, *member.extra_stations, *equal_places(frame, round(member.station_count) - 1)]
        self.kept = set(grid.places(asked))
        # The verdict does not depend on how few stations are asked for.
        self.regular = grid.places(
            [*asked, *(equal_places(frame, USUAL_INTERVALS) if member.station_count < 21 else ())]
        )
        self._visit([*self.regular, *grid.places(self._suspects())], topics)
        if "shear" in topics:
            for _ in range(_CROSSING_ROUNDS):
                if not self._visit(grid.places(self._crossings()), {"shear", "fit"}.intersection(topics)):
                    break
            self._close_in_on_reversals()
        code = self._examiner.code
        if code and "deflection" in topics and ((member.bars and code.shrinkage_bends) or self._cracks()):
            analysis.cracking = find_cracking(model, code)
            for found in self._done("deflection"):
                self._examiner.deflect(self._quiet, found)
        self._refine()
        self.peaks = self._peaks()
        for found, hogging in self.peaks:
            self._examiner.minimum_steel(self._quiet, found, hogging)

        # A place that governs one topic becomes a row, and may then turn out to govern another.
        while self._visit(governing := self._rank(), topics):
            pass
        self.kept.update(governing)
        self.rows = [found for found in self.visits if found.station.place in self.kept]

    def _rank(self) -> list[Place]:
        """Find what is worst where, and give the places that govern."""
        self.worst = self._worst()
        self.largest = {name: self._first_of_the_largest(*EXTREMES[name]) for name in self._extremes}
        self.tightest = self._first_of_the_largest(_closeness, "shear") if any(map(_closeness, self.visits)) else None
        places = [each.place for each in self.worst if each.place and not (each.check.detailing and each.check.ok)]
        return places + [found.station.place for found in (*self.largest.values(), self.tightest) if found]

    def _done(self, topic: str) -> list[Findings]:
        return [found for found in self.visits if topic in found.topics]

    def _crossings(self) -> Iterator[float]:
        """Where a tendon passes another, or a void, and room is short for a little way; or passes the centroid."""
        curved = any(cable.given.path for cable in self.model.cables)
        for (left, here), (right, there) in pairwise((each, levels_in(each.station)) for each in self.visits if curved):
            start, end = left.station.place.at, right.station.place.at
            order = sorted(here.keys() & there.keys(), key=here.__getitem__)
            for upper, lower in (*pairwise(order), *zip(order, order[2:], strict=False)):
                gap, later = here[lower] - here[upper], there[lower] - there[upper]
                if later < -0.2 and gap > 0.2:
                    yield start + (end - start) * gap / (gap - later)
            if (e := left.station.e) * (later := right.station.e) < -1e-6 and end - start > 4:
                middle = start + (end - start) * e / (e - later)
                yield from (max(middle - 1.5, start), min(middle + 1.5, end))

    def _suspects(self) -> Iterable[float]:
        """Sharp peaks that lie at no mark."""
        length = self.model.setting.member.length
        for cable in self.model.cables if self._examiner.code else ():
            yield from (jack.at + jack.way * jack.set_length for jack in cable.jacks if jack.set_length < jack.reach)
        if not (self.model.setting.member.stirrups and not self.model.setting.member.stirrups.zones):
            yield from (at for each in self._examiner.beside_supports for at in each if 0 < at < length)
        if self._examiner.code and self.model.setting.member.pretensioned:
            places = [support.at for support in self.model.analysis.bare_layout.frame.supports]
            yield from (abs(end - _JUST_INSIDE) for end in (0, length) if end in places)

    def _close_in_on_reversals(self) -> None:
        """Where a moment starts to stretch the face away from the tendons, that face can crack at once."""

        grid, examiner = self.model.analysis.grid, self._examiner

        def against(station: Station, moments: Collection[bool]) -> bool:
            return (station.e > 0) in moments and abs(station.e) > station.part.section.h / 20

        sides: list[float] = []
        for left, right in pairwise(self._done("shear")):
            start, end, first = left.station.place.at, right.station.place.at, against(left.station, left.moments)
            if first == against(right.station, right.moments):
                continue
            while end - start > _REVERSAL:
                station = self.model.station(self._quiet, grid.place((start + end) / 2, 1))
                if against(station, examiner.moments_at(station)) == first:
                    start = (start + end) / 2
                else:
                    end = (start + end) / 2
            sides += start, end
        self._visit(grid.places(sides), ["shear", "flexure"])

    def _visit(self, places: Iterable[Place], topics: Collection[str]) -> bool:
        """Whether there was anything new to do."""
        known, worked = len(self._found), False
        for place in places:
            image = self.model.image_of(place)
            for each in (place,) if image is place else (image, place):
                if each not in self._found:
                    self._found[each] = Findings(self.model.station(self._quiet, each))
                found = self._found[each]
                if wanted := [topic for topic in topics if topic not in found.topics]:
                    worked = True
                    if each is image:
                        self._examiner.examine(self._quiet, found, wanted)
                    else:
                        found.mirror(self._found[image])
        if len(self._found) > known:
            self.visits = [self._found[place] for place in sorted(self._found)]
        return worked

    def _cracks(self) -> bool:
        if tensions := [found.service["tension"] for found in self.visits if "tension" in found.service]:
            return bool(max(tensions) > 1)
        stages = (stage for found in self.visits if found.stresses for stage in found.stresses.service)
        return any(max(stage.top, stage.bottom) > self.model.setting.materials.fr for stage in stages)

    def _refine(self) -> None:
        grid = self.model.analysis.grid
        names = {id: topic for found in self.visits for id, (_, topic) in found.checks.items()}
        names |= {name: EXTREMES[name][1] for name in self._extremes}
        names |= {"brittleness": "flexure"} if "moment" in names else {}
        names |= {"spacing": "shear"} if any(map(_closeness, self.visits)) else {}
        names |= {"tension": "stresses"} if any("tension" in found.service for found in self.visits) else {}
        seen, spans = set(names), self.model.analysis.bare_layout.frame.spans
        step = self._examiner.code.spacing_step() if self._examiner.code else 1.0
        middles = {round(span.start + span.length / 2, 7) for span in spans}
        for _ in range(_MOST_ROUNDS):
            lines, wanted = {}, {}
            for name, topic in names.items():
                if topic not in lines:
                    visits = self._done(topic)
                    places = [found.station.place.at for found in visits]
                    regimes = [_regime(found, topic) for found in visits]
                    lines[topic] = visits, Line(places, [grid.is_mark(at) for at in places], (), regimes, middles)
                wanted[name] = list(_wanted(name, *lines[topic], step))
            names = {name: topic for name, topic in names.items() if wanted[name]}
            probes = {name: grid.places(wanted[name]) for name in names}
            if not sum(self._visit(probes[name], [topic]) for name, topic in names.items()):
                return
            # A check that applies only over a short length is first met here.
            tried = (self._found[place].checks for each in probes.values() for place in each)
            names |= {id: topic for checks in tried for id, (_, topic) in checks.items() if id not in seen}
            seen.update(names)

    def _peaks(self) -> list[tuple[Findings, bool]]:
        """Where the factored moment is greatest in each bay, in each sense, and each support where it hogs."""
        peaks: dict[tuple[int, bool, float], Findings] = {}
        for found in self._done("flexure"):
            spot = self.model.analysis.spots(found.station.place).bare
            for hogging, moment in found.moments.items():
                key = spot.bay.index, hogging, spot.along if hogging and spot.along in (0, spot.bay.length) else -1
                if key not in peaks or moment > peaks[key].moments[hogging] * (1 + 1e-9):
                    peaks[key] = found
        # Hogging within a bay is a peak only if it passes that at the bay's ends.
        return [
            (found, hogging)
            for (bay, hogging, along), found in peaks.items()
            if along >= 0
            or all(
                found.moments[hogging] >= each.moments[hogging]
                for key, each in peaks.items()
                if key[:2] == (bay, hogging)
            )
        ]

    def _worst(self) -> list[Located]:
        worst: dict[str, tuple[tuple[bool, float], Located]] = {}
        for found in self.visits:
            place = found.station.place
            for id, (check, topic) in found.checks.items():
                rank = not check.ok, _utilisation(check) * (1 if check.capacity else 1 + check.demand)
                # Of two mirror images the left one governs, on every machine.
                if id not in worst or rank > worst[id][0]:
                    worst[id] = (rank[0], rank[1] * (1 + 1e-8) + 1e-12), Located(check, place.at, place, topic)
        return sorted((located for _, located in worst.values()), key=lambda each: TOPICS.index(each.topic))

    def _first_of_the_largest(self, value: Callable[[Findings], float], topic: str) -> Findings:
        values = [(value(found), found) for found in self._done(topic)]
        most = max([each for each, _ in values])
        return next(found for each, found in values if each >= most - 1e-9 * (abs(most) + 1))


def _wanted(name: str, visits: Sequence[Findings], line: Line, step: float) -> Iterable[float]:
    if name in EXTREMES:
        values = [EXTREMES[name][0](found) for found in visits]
        regimes = line.regimes if name == "moment_max" else [None] * len(values)
        return next_places(line._replace(values=values, regimes=regimes), _FINE) if max(values) > 1e-6 else ()
    if name == "spacing":
        # Stirrups are set out in steps, so only what passes the next step down makes a difference.
        line = line._replace(values=[_closeness(found) for found in visits])
        closest = max(line.values)
        return next_places(
            line, _WORTH_IT, True, lambda each: min(1 / (floor(1 / each / step + 1e-9) * step or 1 / each), closest)
        )
    if name == "tension":
        values = [max(found.service["tension"], 0.0) for found in visits]
        return (
            next_places(line._replace(values=[each if each > 0.8 else 0.0 for each in values]), 1.001, True)
            if max(values) > 0.8
            else ()
        )
    if name == "brittleness":
        # A short over-reinforced length could lie between two stations that are all but so.
        values = [max([found.strengths[each].brittleness for each in found.moments], default=0.0) for found in visits]
        values = [min(each, 2.0) if each > 0.8 else 0.0 for each in values]
        return next_places(line._replace(values=values), 1, True, lambda each: 1.0 if 0.9 < each < 1 else inf)
    checks = [found.checks[name][0] if name in found.checks else None for found in visits]
    values = [_utilisation(check) if check else 0.0 for check in checks]
    most, sample = max(values), next(filter(None, checks))
    if not 1e-6 < most < _NO_CAPACITY or (sample.detailing and (most < 0.9 or min(values) == most)):
        return ()
    regimes = [check and (check.label, regime) for check, regime in zip(checks, line.regimes, strict=True)]
    gain = min(_WORTH_IT, max(1 / most, 1 + 1e-6)) if most <= 1 else _WORTH_IT
    return next_places(line._replace(values=values, regimes=regimes), gain)


def _utilisation(check: Check) -> float:
    return _NO_CAPACITY if check.utilisation is None else check.utilisation


def _closeness(found: Findings) -> float:
    return 1 / found.shear["spacing"] if "spacing" in found.shear else 0.0


def _regime(found: Findings, topic: str) -> object:
    """What a check's label does not say of the branch that it took."""
    if topic == "shear":
        return *found.moments, found.shear.get("regime"), found.shear.get("shear", 0) > 0
    if topic == "flexure":
        return found.station.regime, *[(each.method, each.regime) for _, each in sorted(found.strengths.items())]
    return found.station.regime, found.service.get("regime")
