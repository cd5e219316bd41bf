"""What a design may choose, and every way of choosing it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from math import floor, prod
from typing import NamedTuple

from prestress.member.description import Member, Tendon

Amounts = tuple[int, ...]


class Freedom(NamedTuple):
    """One entry of `tendons`. It has up to `steps` times `step` strands, or that much area in each cable.

    With no `steps` it stays as it was sent. It may be sleeved `sleeve_step` strands at a time, up to `longest_sleeve`.
    """

    steps: int = 0
    step: float = 0.0
    longest_sleeve: float = 0.0
    sleeve_step: int = 2


class Candidate(NamedTuple):
    """For each entry: how many steps of steel, how many of its strands are sleeved, and over what length."""

    amounts: Amounts
    sleeved: tuple[int, ...] = ()
    lengths: tuple[float, ...] = ()


class Row(NamedTuple):
    """An entry of a design's `tendons`, made from the one at `index` in the request."""

    source: int
    tendon: Tendon
    sleeved: bool = False


@dataclass
class Choices:
    """The shares limit how many of a row's strands are sleeved, and how many of them all."""

    member: Member
    freedoms: Sequence[Freedom]
    row_share: float
    whole_share: float
    length_step: float

    def __post_init__(self) -> None:
        pretensioned = self.member.pretensioned
        self._weights = [
            free.step * (1 if pretensioned else each.count)
            for free, each in zip(self.freedoms, self.member.tendons, strict=True)
        ]
        self.longest_sleeve = max(each.longest_sleeve for each in self.freedoms)
        self.size = prod(each.steps + 1 for each in self.freedoms)
        self.nothing: Amounts = (0,) * len(self.freedoms)

    def steel(self, amounts: Amounts) -> float:
        """What is to be least: the strands that are chosen, or the area of the cables."""
        return round(sum([amount * weight for amount, weight in zip(amounts, self._weights, strict=True)]), 6)

    def every_pattern(self) -> Iterator[Amounts]:
        return product(*(range(each.steps + 1) for each in self.freedoms))

    def one_more(self, amounts: Amounts, past_the_limit: bool = False) -> Iterator[Amounts]:
        for index, (amount, free) in enumerate(zip(amounts, self.freedoms, strict=True)):
            if free.steps and (amount < free.steps or past_the_limit):
                yield (*amounts[:index], amount + 1, *amounts[index + 1 :])

    def _counts(self, amounts: Amounts) -> list[float]:
        rows = zip(amounts, self.freedoms, self.member.tendons, strict=True)
        return [amount * free.step if free.steps else each.count for amount, free, each in rows]

    def rows(self, candidate: Candidate) -> list[Row]:
        """With empty ones left out. Sleeved strands are a row of their own."""
        rows = []
        for index, (free, tendon) in enumerate(zip(self.freedoms, self.member.tendons, strict=True)):
            amount = candidate.amounts[index] * free.step
            if not tendon.pretensioned:
                rows += [Row(index, replace(tendon, area=round(amount, 9)) if free.steps else tendon)] * bool(
                    amount or not free.steps
                )
                continue
            sleeved = candidate.sleeved[index] if candidate.sleeved else 0
            if count := (amount if free.steps else tendon.count) - sleeved:
                rows.append(Row(index, tendon if count == tendon.count else replace(tendon, count=count)))
            if sleeved:
                rows.append(Row(index, replace(tendon, count=sleeved, debond=candidate.lengths[index]), True))
        return rows

    def sleevings(self, amounts: Amounts) -> Iterator[tuple[int, ...]]:
        """Each way of sleeving some strands, within the shares. Sleeves that were sent count towards the whole."""
        counts = self._counts(amounts)
        sent = sum(count for count, each in zip(counts, self.member.tendons, strict=True) if each.debond)
        options = [
            range(0, floor(self.row_share * count + 1e-9) + 1 if free.longest_sleeve else 1, free.sleeve_step)
            for count, free in zip(counts, self.freedoms, strict=True)
        ]

        def within(index: int, left: float) -> Iterator[tuple[int, ...]]:
            if index == len(options):
                yield ()
                return
            for count in (each for each in options[index] if each <= left + 1e-9):
                yield from ((count, *rest) for rest in within(index + 1, left - count))

        return (each for each in within(0, self.whole_share * sum(counts) - sent) if any(each))

    def sleeve_lengths(self) -> list[float]:
        steps = floor(self.longest_sleeve / self.length_step + 1e-9)
        lengths = {each.longest_sleeve for each in self.freedoms} | {self.length_step * (n + 1) for n in range(steps)}
        return sorted({round(each, 6) for each in lengths if each})

    def with_sleeves(self, amounts: Amounts, sleeved: tuple[int, ...], length: float) -> Candidate:
        lengths = [
            min(length, free.longest_sleeve) * bool(count) for count, free in zip(sleeved, self.freedoms, strict=True)
        ]
        return Candidate(amounts, sleeved, tuple(lengths))
