"""The least steel that passes. More prestress can fail a member, so every amount is tried in turn, from the least."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from heapq import heappop, heappush
from itertools import groupby
from typing import NamedTuple

from prestress.member.code import Code
from prestress.member.design.choices import Amounts, Candidate, Choices, Row
from prestress.member.design.screen import Failure, Screen
from prestress.member.design.trial import Trial, load_on, utilisation

# In the work of one station: for trying every pattern, and then for following the most promising ones.
EVERY_PATTERN, PROMISING = 20_000, 15_000
_BEAM, _BEST_ATTEMPTS = 6, 6
# Of a failure that sleeves might mend, in choosing which patterns to follow.
_MENDABLE = 0.3


class Design(NamedTuple):
    """`complete` says that no pattern was left untried. `more_helps` has the entries that could use more steel."""

    rows: list[Row]
    ok: bool
    complete: bool
    more_helps: Sequence[int] = ()


class _OutOfWorkError(Exception):
    pass


def design(choices: Choices, code: Code) -> Design:
    """The fewest strands; then the fewest sleeves, the shortest, and the lowest utilisation."""
    search = _Search(choices, Screen(choices, code))
    complete, found = search.every_pattern()
    if not complete:
        found = found or search.promising_patterns()
    if found:
        return Design(choices.rows(search.shortened(found)), True, complete)
    best = search.best_attempt()
    trial = search.screen.trial(best)
    return Design(choices.rows(best), bool(trial and trial.ok), complete, search.where_more_helps(best))


def _excess(trial: Trial | None) -> float:
    return sum(load_on(each.check) - 1 for each in trial.checks if not each.check.ok) if trial else float("inf")


class _Search:
    def __init__(self, choices: Choices, screen: Screen) -> None:
        self.choices, self.screen = choices, screen
        self._bound = 0.0
        self._passing: list[Candidate] = []
        # No pattern with less steel than this passes.
        self._reached = 0.0

    def _spend(self) -> None:
        if self.screen.work > self._bound:
            raise _OutOfWorkError

    def _usable(self, patterns: Iterable[Amounts]) -> list[Amounts]:
        """A member needs at least one tendon."""
        fixed = any(not each.steps for each in self.choices.freedoms)
        return [each for each in patterns if fixed or any(each)]

    def every_pattern(self) -> tuple[bool, Candidate | None]:
        """Whether it finished, and what it found."""
        self._bound = EVERY_PATTERN
        if self.choices.size * self.screen.quick_work() > 2 * EVERY_PATTERN:
            return False, None
        patterns = sorted(self._usable(self.choices.every_pattern()), key=self.choices.steel)
        try:
            for steel, equals in groupby(patterns, key=self.choices.steel):
                self._reached = steel
                if found := self._among(list(equals)):
                    return True, found
        except _OutOfWorkError:
            return False, next(iter(self._passing), None)
        return True, None

    def promising_patterns(self) -> Candidate | None:
        """Add steel a step at a time, to the few patterns that are nearest to passing."""
        self._bound = self.screen.work + PROMISING
        try:
            for level in self._levels():
                for steel, equals in groupby(sorted(level, key=self.choices.steel), key=self.choices.steel):
                    if steel >= self._reached and (found := self._among(list(equals))):
                        return found
        except _OutOfWorkError:
            return next(iter(self._passing), None)
        return None

    def _levels(self, widest: int = _BEAM, near_ends: float = _MENDABLE) -> Iterator[list[Amounts]]:
        """Each has one step more than the best few of the last."""
        choices, screen = self.choices, self.screen
        near_ends = near_ends if choices.longest_sleeve else 1.0
        # So that the work lasts to the last step.
        steps, rows = sum(each.steps for each in choices.freedoms), sum(each.steps > 0 for each in choices.freedoms)
        width = max(min(widest, int(PROMISING / (4 * steps * rows * screen.quick_work() + 1))), 1)
        level = self._usable([choices.nothing]) or list(choices.one_more(choices.nothing))
        while level:
            yield level
            self._spend()
            kept = sorted(level, key=lambda each: screen.excess(Candidate(each), near_ends))[:width]
            level = list(dict.fromkeys(more for each in kept for more in choices.one_more(each)))

    def _among(self, patterns: Sequence[Amounts]) -> Candidate | None:
        """The best of those with equal steel."""
        found, failures = self._lowest([Candidate(each) for each in patterns])
        if found or not self.choices.longest_sleeve:
            return found
        # For each pattern that sleeves might mend: the length that they must exceed.
        beyond = {each.amounts: why.clear_from for each, why in failures.items() if self.screen.sleeves_reach(why)}
        options = []
        for amounts in beyond:
            self._spend()
            for sleeved in self.choices.sleevings(amounts):
                options.append((amounts, sleeved))
                self.screen.charge(0.01, 5)
                self._spend()
        options.sort(key=lambda each: sum(each[1]))
        for _, group in groupby(options, key=lambda each: sum(each[1])):
            alive = list(group)
            for length in self.choices.sleeve_lengths():
                tried = {self.choices.with_sleeves(*each, length): each for each in alive if length > beyond[each[0]]}
                found, failures = self._lowest(list(tried), beyond)
                if found:
                    return found
                hopeless = {tried[each] for each, why in failures.items() if _longer_is_no_better(each, why)}
                alive = [each for each in alive if each not in hopeless]
        return None

    def _lowest(
        self, candidates: Sequence[Candidate], beyond: dict[Amounts, float] | None = None
    ) -> tuple[Candidate | None, dict[Candidate, Failure]]:
        """The one that passes with the lowest utilisation, and why others fail.

        The screen's utilisation is a lower bound, so only a candidate that it puts first is checked in full.
        """
        screen, queue = self.screen, [(0.0, order, -1, each) for order, each in enumerate(candidates)]
        failures: dict[Candidate, Failure] = {}
        best, lowest, trials = None, float("inf"), 0
        while queue and queue[0][0] < lowest * (1 - 1e-7):
            _, order, seen_at, candidate = heappop(queue)
            if beyond and max(candidate.lengths) <= beyond[candidate.amounts]:
                continue
            self._spend()
            if seen_at < trials:
                failure, checks = screen.first_failure(candidate)
                if failure is None:
                    heappush(queue, (utilisation(checks), order, trials, candidate))
                    continue
            else:
                trial, trials = screen.trial(candidate), trials + 1
                if trial and trial.ok:
                    if (used := utilisation(each.check for each in trial.checks)) < lowest * (1 - 1e-9):
                        best, lowest = candidate, used
                        self._passing = [candidate]
                    continue
                failure = screen.failure_of(candidate, trial) if trial else Failure("", None)
            failures[candidate] = failure
            if beyond and failure.topic == "stresses" and failure.clear_from >= max(candidate.lengths):
                beyond[candidate.amounts] = max(beyond[candidate.amounts], failure.clear_from)
        return best, failures

    def shortened(self, candidate: Candidate) -> Candidate:
        """The search gave every sleeve one length. Those of some rows may do with less."""
        sleeved = [index for index, count in enumerate(candidate.sleeved) if count]
        for index in sleeved if len(sleeved) > 1 else ():
            for length in (each for each in self.choices.sleeve_lengths() if each < candidate.lengths[index]):
                lengths = (*candidate.lengths[:index], length, *candidate.lengths[index + 1 :])
                shorter = candidate._replace(lengths=lengths)
                if self.screen.work > self._bound + PROMISING:
                    return candidate
                if not self.screen.first_failure(shorter)[0] and (trial := self.screen.trial(shorter)) and trial.ok:
                    candidate = shorter
                    break
        return candidate

    def best_attempt(self) -> Candidate:
        """The pattern, with no sleeves, whose checks fail by the least in all."""
        choices, screen = self.choices, self.screen
        self._bound = screen.work + PROMISING
        patterns: list[Amounts] = []
        if choices.size * screen.quick_work() < PROMISING / 20:
            patterns = self._usable(choices.every_pattern())
        else:
            with suppress(_OutOfWorkError):
                for level in self._levels(_BEAM // 3, 1.0):
                    patterns.append(min(level, key=lambda each: screen.excess(Candidate(each))))
            self._bound = screen.work + PROMISING / 2
        queue = [(0.0, choices.steel(each), -1, Candidate(each)) for each in patterns]
        queue.sort()
        tried: dict[Candidate, tuple[float, float]] = {}
        while queue and len(tried) < _BEST_ATTEMPTS and (not tried or queue[0][:2] < min(tried.values())):
            _, steel, seen_at, candidate = heappop(queue)
            if seen_at < len(tried) and screen.work < self._bound:
                heappush(queue, (round(screen.excess(candidate), 6), steel, len(tried), candidate))
            else:
                tried[candidate] = round(_excess(screen.trial(candidate)), 6), steel
        return min(tried, key=tried.__getitem__)

    def where_more_helps(self, candidate: Candidate) -> list[int]:
        """The entries that are full, and in which one more step of steel would ease what fails."""
        now, found = _excess(self.screen.trial(candidate)), []
        for more in self.choices.one_more(candidate.amounts, past_the_limit=True):
            index = next(index for index, amount in enumerate(more) if amount > candidate.amounts[index])
            if more[index] > self.choices.freedoms[index].steps and self.screen.excess(Candidate(more)) < now:
                found += [index] * (_excess(self.screen.trial(Candidate(more))) < now - 2e-3)
        return found


def _longer_is_no_better(candidate: Candidate, failure: Failure) -> bool:
    """It fails within its sleeves, where longer ones leave the section as it is."""
    if failure.topic in ("", "fit"):
        return True
    return failure.from_end is not None and failure.from_end <= min(each for each in candidate.lengths if each)
