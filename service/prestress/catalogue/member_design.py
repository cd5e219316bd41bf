"""A member's route can also design its steel, and rate it. Either way, the answer is an ordinary check."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from math import ceil, floor, log10
from typing import Any, NamedTuple

from prestress.catalogue.calculation import Answer, Calculation
from prestress.member import run
from prestress.member.code import Code
from prestress.member.description import Member
from prestress.member.design.choices import Choices, Freedom, Row
from prestress.member.design.search import Design, design
from prestress.member.design.threshold import Point, furthest, has_live_load, with_live_load
from prestress.member.design.trial import try_out
from prestress.schema import limits
from prestress.schema.fields import Input, Number, Switch
from prestress.schema.rules import Values, rule
from prestress.schema.text_field import Text
from prestress.trace import Fault, Refusal, Results, Sheet, refuse

_OF_A_ROW = ("count_max", "count_step", "area_max", "area_step", "debond_max")
_SLEEVES = {"debond_row_share": 0.4, "debond_share": 0.25, "debond_step": 0.25}
# What is left of a name of the longest, once it says that it is sleeved.
_NAME = Text("").longest - len(", sleeved")
_MOST_FACTOR = 1e5

FIELDS: dict[str, Input] = {
    "debond_max": Number("Longest sleeve that a design may add", "m", 0, 100).optional(
        "It is for each straight row that has no debond or debond_max of its own."
    ),
    "debond_row_share": Number("Most of a row that may be sleeved", "1", 0, 1).optional("By default, 0.4."),
    "debond_share": Number("Most of all the strands that may be sleeved", "1", 0, 0.9).optional("By default, 0.25."),
    "debond_step": Number("Step in the length of sleeves", "m", 0.05, 10).optional("By default, 0.25 m."),
    "rating": Switch("Whether to find the most live load that passes").optional(default=False),
}


class Prepared(NamedTuple):
    """`results` are those that the code adds before any check."""

    member: Member
    code: Code
    results: Results


Prepare = Callable[..., Prepared]


def checking(prepare: Prepare) -> Callable[..., Results]:
    def check(sheet: Sheet, **values: Any) -> Results:
        member, code, results = prepare(sheet, **values)
        return run.check(sheet, member, code) | results

    return check


def _is_free(tendon: Values) -> bool:
    return any(name in tendon for name in ("count_max", "area_max", "debond_max"))


@rule("tendons")
def can_be_designed(request: Values) -> Iterable[Fault]:
    tendons = request["tendons"]
    if "debond_max" in request and tendons[0]["tendon"] != "pretensioned":
        yield Fault("/debond_max", "not_applicable", "Only pretensioned strands are sleeved. Leave it out.")
    if ("debond_max" in request or any(map(_is_free, tendons))) and len(tendons) > limits.DESIGNED_TENDONS:
        detail = f"A design takes at most {limits.DESIGNED_TENDONS} entries of tendons. Merge rows that lie close."
        yield Fault("/tendons", "out_of_range", detail)
    for pointer, each in (("", request), *((f"/tendons/{index}", each) for index, each in enumerate(tendons))):
        if 2 * each.get("debond_max", 0) >= request.get("length", float("inf")):
            detail = f"Sleeves this long would meet. Send less than {request['length'] / 2:g} m."
            yield Fault(f"{pointer}/debond_max", "impossible", detail)


@rule("tendons")
def is_not_to_be_designed(request: Values) -> Iterable[Fault]:
    for index, tendon in enumerate(request["tendons"]):
        for name in (name for name in _OF_A_ROW if name in tendon):
            detail = "A design needs a code's checks. Send count and area, or use a route such as /member/en1992."
            yield Fault(f"/tendons/{index}/{name}", "not_applicable", detail)


def _freedom(tendon: Values, request: Values) -> Freedom:
    if "area_max" in tendon:
        return Freedom(floor(tendon["area_max"] / tendon["area_step"] + 1e-9), tendon["area_step"])
    step, shared = round(tendon.get("count_step", 2)), "depth" in tendon and not tendon.get("debond")
    sleeve = tendon["debond_max"] if "debond_max" in tendon else request.get("debond_max", 0) * shared
    return Freedom(round(tendon.get("count_max", 0)) // step, step, 1000 * sleeve, step)


def _as_sent(tendon: Values, **found: float) -> Values:
    return {name: value for name, value in tendon.items() if name not in _OF_A_ROW} | found


def _restated(tendon: Values, row: Row) -> Values:
    found = _as_sent(tendon, count=round(row.tendon.count), area=row.tendon.area)
    if not row.sleeved:
        return found
    name = {"name": f"{tendon['name'][:_NAME]}, sleeved"} if "name" in tendon else {}
    return found | name | {"debond": round(row.tendon.debond / 1000, 9)}


@dataclass(frozen=True, kw_only=True)
class MemberCalculation(Calculation):
    """`method` is `checking(prepare)`. `strength` names the field that `fci` cannot pass."""

    prepare: Prepare
    strength: str

    def solve(self, inputs: Values, trace: bool = True) -> Answer:
        found = None
        if "debond_max" in inputs or any(map(_is_free, inputs["tendons"])):
            inputs, found = self._designed(inputs)
        elif not inputs["rating"]:
            return super().solve(inputs, trace)

        def method(sheet: Sheet, **values: Any) -> Results:
            results = self.method(sheet, **values)
            sheet = sheet.part("Searches", "By checking the member again and again")
            if found:
                results |= self._report(sheet, inputs, found, results["verdict"])
            return results | self._rating(sheet, inputs) if inputs["rating"] else results

        return self.answer(inputs, trace, method)

    def as_checked(self, inputs: Values, answered: Values) -> Values:
        return inputs | {"tendons": answered["tendons"]}

    def _prepared(self, inputs: Values) -> Prepared:
        quiet = Sheet()
        return self.prepare(quiet, **self.request.enter(quiet, inputs))

    def _designed(self, inputs: Values) -> tuple[Values, Design]:
        sent, rest = (
            inputs["tendons"],
            {name: each for name, each in inputs.items() if name not in ("debond_max", *_SLEEVES)},
        )
        freedoms = [_freedom(each, inputs) for each in sent]
        least = [
            _as_sent(each, **({"area" if "area_max" in each else "count": free.step} if free.steps else {}))
            for each, free in zip(sent, freedoms, strict=True)
        ]
        row_share, whole_share, step = (inputs.get(name, usual) for name, usual in _SLEEVES.items())
        try:
            member, code, _ = self._prepared(rest | {"tendons": least})
            found = design(Choices(member, freedoms, row_share, whole_share, 1000 * step), code)
        except ArithmeticError:
            refuse("", "outside_method", "These values give no finite answer. Check their sizes and units.")
        return self.validate(rest | {"tendons": [_restated(sent[row.source], row) for row in found.rows]}), found

    def _report(self, sheet: Sheet, inputs: Values, found: Design, verdict: str) -> Results:
        results: Results = {}
        if not found.complete:
            outcome = "This design may not be the least" if found.ok else "A design that passes may have been missed"
            sheet.warn("search_bounded", f"{outcome}: there were too many to try. Allow fewer places, or larger steps.")
        if fci := self._least_fci(
            inputs | {"fci": inputs.get("fci", sheet.defaults.get("fci"))}, sheet.defaults.get("eci")
        ):
            results["least_fci"] = sheet.solved("least_fci", fci, "Least strength at transfer that passes", "MPa")
        if found.ok:
            return results | {"least_steel": found.complete}
        failing = ", ".join(check.id.replace("_", " ") for check in sheet.checks if not check.ok)
        advice = "More steel would not help."
        if found.more_helps:
            advice = f"More steel could help: allow more in {' or '.join(f'tendons.{n}' for n in found.more_helps)}."
        advice += " It would pass with a higher fci: see least_fci." * bool(fci)
        return results | {
            "verdict": f"{verdict} No design was found, and this is the best attempt. In the way: {failing}. {advice}"
        }

    def _least_fci(self, inputs: Values, eci: float | None) -> float | None:
        """It passes both with the `eci` that follows from it, and with the one that the answer's inputs now hold."""
        field = self.fields["fci"]
        assert isinstance(field, Number)

        def least(given: Values, start: float, lowest: float) -> float | None:
            def attempt(weakness: float) -> Point:
                fci = min(max(ceil(10 / weakness - 1e-9) / 10, lowest), inputs[self.strength])
                with suppress(Refusal):
                    return Point(1 / fci, try_out(*self._prepared(given | {"fci": fci})[:2]))
                return Point(1 / fci, None)

            first = attempt(1 / start)
            if first.ok and start <= lowest:
                return start
            ends = (first, attempt(1.1 / start)) if first.ok else (attempt(1 / inputs[self.strength]), first)
            return round(1 / furthest(attempt, *ends, 1 / lowest, 0.01)[0].at, 9) if ends[0].ok else None

        found = least(inputs, inputs["fci"], field.low)
        return least(inputs | {"eci": eci}, found, found) if found and eci and found < inputs["fci"] else found

    def _rating(self, sheet: Sheet, inputs: Values) -> Results:
        member, code, _ = self._prepared(inputs)
        if not has_live_load(member):
            refuse("/rating", "not_applicable", "There is no live load to multiply. Send some, such as a w_live of 1.")

        def attempt(factor: float) -> Point:
            unit = 10 ** (floor(log10(factor)) - 3) if factor else 1
            factor = round(floor(factor / unit + 1e-6) * unit, 12)
            with suppress(Refusal):
                return Point(factor, try_out(with_live_load(member, factor), code))
            return Point(factor, None)

        passing, failing = attempt(0), None
        if not passing.ok:
            check = passing.trial.governing.check if passing.trial else None
            why = f"It fails with no live load{f': {check.label}' if check else ''}."
            sheet.warn("no_live_load_capacity", why)
            return {"rating_check": check and check.id, "rating": why}
        passing, failing = furthest(attempt, passing, attempt(1), _MOST_FACTOR, 0.004)
        if member.stirrups and not member.stirrups.zones and passing.at > 1:
            sheet.warn(
                "rated_stirrups",
                "The rating needs stirrups designed for that load. To rate those that are there, send their zones.",
            )
        check = failing.trial.governing.check if failing and failing.trial else None
        words = f"It passes with {passing.at:g} times the live load."
        return {
            "live_load_factor": sheet.solved(
                "live_load_factor", passing.at, "Most by which live load may be multiplied"
            ),
            "rating_check": check and check.id,
            "rating": f"{words} More is stopped by: {check.label}." if check else words,
        }
