"""Rules between the fields of one record. A rule runs if the fields that it reads are valid, or absent."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from prestress.schema.fields import Input
from prestress.trace import Fault

Values = dict[str, Any]
Members = Mapping[str, Input]


class Rule(NamedTuple):
    reads: frozenset[str]
    check: Callable[[Values, Members], Iterable[Fault]]


def rule(*reads: str) -> Callable[[Callable[[Values], Iterable[Fault]]], Rule]:
    """Make a rule of a function that yields faults. It runs only when every field in `reads` was sent."""
    names = frozenset(reads)
    return lambda check: Rule(names, lambda values, _: check(values) if names <= values.keys() else ())


def _ordered(name: str, limit: str, strictly: bool) -> Rule:
    def check(values: Values, members: Members) -> Iterable[Fault]:
        if name not in values or limit not in values:
            return ()
        if values[name] < values[limit] or (values[name] == values[limit] and not strictly):
            return ()
        unit, bound = members[name].unit, "less than" if strictly else "at most"
        detail = (
            f"{name} ({members[name].label.lower()}) is {values[name]:g} {unit}. "
            f"It must be {bound} {limit} ({members[limit].label.lower()}), which is {values[limit]:g} {unit}."
        )
        return [Fault(f"/{name}", "impossible", detail)]

    return Rule(frozenset((name, limit)), check)


def at_most(name: str, limit: str) -> Rule:
    return _ordered(name, limit, strictly=False)


def less_than(name: str, limit: str) -> Rule:
    return _ordered(name, limit, strictly=True)


def absences(values: Values, members: Members, names: Iterable[str], when: str) -> list[Fault]:
    return [members[name].absence(name, when).under(f"/{name}") for name in names if name not in values]


def needs(name: str, *others: str) -> Rule:
    def check(values: Values, members: Members) -> Iterable[Fault]:
        return absences(values, members, others, f" with {name}") if name in values else ()

    return Rule(frozenset((name, *others)), check)


def needs_when(name: str, choice: str, *others: str) -> Rule:
    def check(values: Values, members: Members) -> Iterable[Fault]:
        return absences(values, members, others, f" when {name} is {choice}") if values.get(name) == choice else ()

    return Rule(frozenset((name, *others)), check)


def not_both(first: str, second: str) -> Rule:
    @rule(first, second)
    def conflict(values: Values) -> Iterable[Fault]:
        yield Fault(f"/{second}", "conflict", f"Send {first} or {second}, not both.")

    return conflict


def either(first: str, second: str) -> Rule:
    def check(values: Values, members: Members) -> Iterable[Fault]:
        return () if second in values else absences(values, members, [first], f" unless you send {second}")

    return Rule(frozenset((first, second)), check)
