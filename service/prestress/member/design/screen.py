"""Trying a candidate only where others have failed, which is far quicker than checking it.

Failing at one place is failing, so no design that passes is lost. Passing here proves nothing.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from prestress.mechanics.frame import BESIDE
from prestress.member.code import Code
from prestress.member.deflections import find_cracking
from prestress.member.design.choices import Candidate, Choices, Row
from prestress.member.design.trial import Trial, load_on, model_of, try_out
from prestress.member.examination import Examiner, Findings
from prestress.member.model import Memory, Model
from prestress.member.records import Place
from prestress.member.run import check_as_a_whole
from prestress.member.survey import Located
from prestress.member.tendons import cables_of
from prestress.trace import Check, Refusal, Sheet

_WHOLE, _MINIMUM = "", ("minimum_steel", "minimum_strength", "maximum_steel")
# In the work of one station for one topic.
_MESH_NODE, _VISIT = 1.0, 3.0


class Witness(NamedTuple):
    """A topic at a place. One that moves with the bond is `along` transmission lengths beyond an end, or a sleeve.

    `peak` is whether the moment hogs, for a place where the least steel is checked.
    """

    topic: str
    place: Place | None = None
    along: float | None = None
    from_the_right: bool = False
    past_sleeves: bool = False
    peak: bool | None = None


class Failure(NamedTuple):
    """`from_end` is its distance from the nearer end, or None if sleeves anywhere could change it."""

    topic: str
    from_end: float | None
    clear_from: float = 0.0


class _Subject:
    """One candidate. Pretensioning leaves the analysis of the loads as it is, so that is shared."""

    def __init__(self, screen: "Screen", rows: list[Row]) -> None:
        self._screen, self._rows = screen, rows
        self.member = replace(screen.choices.member, tendons=[row.tendon for row in rows])
        self.sleeve = max([row.tendon.debond for row in rows if row.sleeved], default=0.0)

    @cached_property
    def whole(self) -> Examiner:
        model = model_of(self.member, self._screen.code)
        self._screen.charge(_MESH_NODE * 2 * len(model.analysis.grid.cells), len(self._rows))
        return Examiner(model)

    @cached_property
    def cracked(self) -> Examiner:
        model = self.whole.model
        model.analysis.cracking = find_cracking(model, self._screen.code)
        self._screen.charge(_MESH_NODE * 2 * len(model.analysis.grid.cells), len(self._rows))
        return self.whole

    @cached_property
    def quick(self) -> Examiner:
        if not self.member.pretensioned:
            return self.whole
        shared = self._screen.shared
        base, memory = shared.model, Memory()
        assert base.laws is not None and base.memory is not None
        memory.permanent, setting = base.memory.permanent, base.setting._replace(member=self.member)
        cables = cables_of(Sheet(), setting, (base.parts[0].section, base.parts[-1].section), base.rules)
        laws = base.laws._replace(curves=[base.laws.curves[row.source] for row in self._rows])
        return shared.of_other_tendons(
            Model(setting, base.rules, base.parts, cables, base.analysis, base.patterned_dead, laws, memory)
        )

    def bond(self) -> float:
        return max(cable.transmission.final for cable in self.quick.model.cables)

    def place_of(self, witness: Witness) -> Place | None:
        if witness.along is None or (witness.past_sleeves and not self.sleeve):
            return witness.place
        reach, length = witness.along * self.bond() + self.sleeve * witness.past_sleeves, self.member.length
        return Place(round(length - reach if witness.from_the_right else reach, 7)) if 0 < reach < length else None

    def checks(self, witness: Witness, place: Place | None) -> list[Check]:
        quiet = Sheet()
        self._screen.charge(1, len(self._rows))
        if witness.topic == _WHOLE:
            return [each.check for each in check_as_a_whole(quiet, self.quick.model, self._screen.code)[0]]
        if place is None:
            return []
        examiner = self.cracked if witness.topic == "deflection" else self.quick
        found = examiner.examine(quiet, Findings(examiner.model.station(quiet, place)), [witness.topic])
        if witness.peak is not None:
            examiner.minimum_steel(quiet, found, witness.peak)
        return [check for check, _ in found.checks.values()]


class Screen:
    """`work` counts what has been done, so that a search can be bounded and still give the same answer every time."""

    def __init__(self, choices: Choices, code: Code) -> None:
        self.choices, self.code, self.work = choices, code, 0.0
        self._witnesses: list[Witness] = []
        self._trials: dict[Candidate, Trial | None] = {}
        # With every row there, a member that cannot be built is refused with the caller's own pointers.
        self.shared = Examiner(model_of(choices.member, code))

    def charge(self, stations: float, rows: int) -> None:
        self.work += stations * (3 + rows) / 8

    def quick_work(self) -> float:
        """What it takes to turn one candidate down."""
        cells = 0 if self.choices.member.pretensioned else len(self.shared.model.analysis.grid.cells)
        return (1 + _MESH_NODE * 2 * cells) * (3 + len(self.choices.freedoms)) / 8

    def _evidence(self, candidate: Candidate) -> Iterator[tuple[Witness, list[Check], Callable[[], Failure]]]:
        subject = _Subject(self, self.choices.rows(candidate))
        for witness in self._witnesses[:]:
            place = subject.place_of(witness)
            yield witness, subject.checks(witness, place), lambda: _failure(subject, witness.topic, place)  # noqa: B023

    def first_failure(self, candidate: Candidate) -> tuple[Failure | None, list[Check]]:
        """If there is none, every check that was made. The witness that catches one is asked first next time."""
        made: list[Check] = []
        try:
            for witness, checks, failure in self._evidence(candidate):
                if not all(check.ok for check in checks):
                    self._witnesses.remove(witness)
                    # Deflection needs the whole mesh, so it stays behind the others.
                    self._witnesses.insert(len(self._witnesses) if witness.topic == "deflection" else 0, witness)
                    return failure(), []
                made += checks
        except Refusal:
            return Failure(_WHOLE, None), []
        return None, made

    def excess(self, candidate: Candidate, near_ends: float = 1.0) -> float:
        """How far its checks fail, in all. It is no more than a full check would find.

        Those that sleeves could mend are multiplied by `near_ends`.
        """
        worst: dict[str, float] = {}
        try:
            for _, checks, failure in self._evidence(candidate):
                for check in (each for each in checks if not each.ok):
                    share = near_ends if near_ends != 1 and self.sleeves_reach(failure()) else 1.0
                    worst[check.id] = max(worst.get(check.id, 0.0), share * (load_on(check) - 1))
        except Refusal:
            return float("inf")
        return sum(worst.values())

    def sleeves_reach(self, failure: Failure) -> bool:
        if failure.topic in (_WHOLE, "fit"):
            return False
        return failure.from_end is None or failure.clear_from < self.choices.longest_sleeve

    def trial(self, candidate: Candidate) -> Trial | None:
        """A full check, from which the screen learns. None if the member is refused."""
        if candidate not in self._trials:
            subject = _Subject(self, self.choices.rows(candidate))
            try:
                found = self._trials[candidate] = try_out(subject.member, self.code)
            except Refusal:
                self._trials[candidate] = None
                return None
            self.charge(_VISIT * len(found.survey.visits), len(subject.member.tendons))
            for located in (found.governing, *(each for each in found.checks if not each.check.ok)):
                if (witness := _witness(subject, found, located)) and witness not in self._witnesses:
                    self._witnesses.insert(len(self._witnesses) if witness.topic == "deflection" else 0, witness)
        return self._trials[candidate]

    def failure_of(self, candidate: Candidate, found: Trial) -> Failure:
        """The one that lies furthest from the ends."""
        subject = _Subject(self, self.choices.rows(candidate))
        failures = [_failure(subject, each.topic, each.place) for each in found.checks if not each.check.ok]
        return max(failures, key=lambda each: (not self.sleeves_reach(each), each.clear_from))


def _failure(subject: _Subject, topic: str, place: Place | None) -> Failure:
    if place is None or topic == "deflection" or not subject.member.pretensioned:
        return Failure(topic, None)
    from_end = min(place.at, subject.member.length - place.at)
    # Sleeves no longer than this leave the force here as it is, and can only weaken the section.
    return Failure(topic, from_end, from_end - subject.bond() + BESIDE)


def _witness(subject: _Subject, found: Trial, located: Located) -> Witness | None:
    place, member = located.place, subject.member
    if place is None:
        return Witness(_WHOLE)
    if located.check.id in _MINIMUM:
        # In a continuous member, the place where the moment peaks moves with the prestress.
        peaks = [hogging for each, hogging in found.survey.peaks if each.station.place == place]
        return None if member.indeterminate else Witness(located.topic, place, peak=peaks[-1])
    if member.pretensioned and located.topic not in ("deflection", "fit"):
        right = 2 * place.at > member.length
        from_end, bond = member.length - place.at if right else place.at, subject.bond()
        for past_sleeves, start in ((True, subject.sleeve), (False, 0.0)):
            if (
                (start or not past_sleeves)
                and from_end
                and 0 <= (along := round((from_end - start) / bond, 6)) <= 1
                and not place.side
            ):
                return Witness(located.topic, None, along, right, past_sleeves)
    return Witness(located.topic, place)
