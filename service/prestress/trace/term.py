"""Numbers that remember the arithmetic that made them.

A `Term` is a float that carries its expression and its substitution, so a formula is ordinary Python, written once.
The same code run on plain floats gives the same numbers with no trace: root searches and batches use that.
Methods take `sqrt`, `lesser` and the rest from here, because `math` and the built-ins would drop the expression.
"""

import math
from collections.abc import Callable, Iterable
from dataclasses import fields
from functools import cache, lru_cache, reduce
from operator import add
from typing import Any, TypeVar

SUM, PRODUCT, POWER, ATOM = range(4)

T = TypeVar("T")
_new = float.__new__


def _operator(apply: Callable[[float, float], float], sign: str, rank: int) -> Callable[[float, float], float]:
    # The right operand keeps its brackets at equal rank, so a replay rounds exactly as the calculation did.
    left_rank = ATOM if rank == POWER else rank

    def operate(a: float, b: float) -> float:
        left = a if type(a) is Term else literal(a)
        right = b if type(b) is Term else literal(b)
        result = _new(Term, apply(left, right))
        result.rank = rank
        if left.rank >= left_rank:
            text, numbers = left.text, left.numbers
        else:
            text, numbers = f"({left.text})", f"({left.numbers})"
        if right.rank > rank:
            result.text = f"{text}{sign}{right.text}"
            result.numbers = f"{numbers}{sign}{right.numbers}"
        else:
            result.text = f"{text}{sign}({right.text})"
            result.numbers = f"{numbers}{sign}({right.numbers})"
        return result

    return operate


def _reflected(operate: Callable[[float, float], float]) -> Callable[[float, float], float]:
    return lambda right, left: operate(left, right)


class Term(float):
    __slots__ = ("numbers", "rank", "text")
    text: str
    numbers: str
    rank: int

    __add__ = _operator(float.__add__, " + ", SUM)
    __sub__ = _operator(float.__sub__, " - ", SUM)
    __mul__ = _operator(float.__mul__, " * ", PRODUCT)
    __truediv__ = _operator(float.__truediv__, " / ", PRODUCT)
    __pow__ = _operator(math.pow, " ** ", POWER)  # type: ignore[assignment]
    __radd__ = _reflected(__add__)
    __rsub__ = _reflected(__sub__)
    __rmul__ = _reflected(__mul__)
    __rtruediv__ = _reflected(__truediv__)

    def __neg__(self) -> float:
        form = "-{}" if self.rank >= POWER else "-({})"
        return _term(-float(self), form.format(self.text), form.format(self.numbers), PRODUCT)

    def __abs__(self) -> float:
        return _term(abs(float(self)), f"abs({self.text})", f"abs({self.numbers})")


def _term(value: float, text: str, numbers: str, rank: int = ATOM) -> Term:
    term = _new(Term, value)
    term.text, term.numbers, term.rank = text, numbers, rank
    return term


def named(symbol: str, value: float) -> Term:
    """The term by which later formulas refer to a step."""
    term = _new(Term, value)
    term.text, term.numbers, term.rank = symbol, _digits(value), ATOM
    return term


@lru_cache(maxsize=256)
def _digits(value: float) -> str:
    return f"({value:.7g})" if value < 0 else f"{value + 0.0:.7g}"


@lru_cache(maxsize=1024)
def literal(value: float) -> Term:
    """A constant, shown as its digits. Arithmetic between two bare constants would otherwise be done unseen."""
    text = repr(value + 0.0).removesuffix(".0")
    if value < 0:
        text = f"({text})"
    return _term(value + 0.0, text, text)


def _function(name: str, apply: Callable[..., float]) -> Callable[..., float]:
    def call(*arguments: float) -> float:
        for each in arguments:
            if type(each) is Term:
                break
        else:
            return apply(*arguments)
        terms = [each if type(each) is Term else literal(each) for each in arguments]
        texts, numbers = ", ".join([each.text for each in terms]), ", ".join([each.numbers for each in terms])
        return _term(apply(*arguments), f"{name}({texts})", f"{name}({numbers})")

    return call


sqrt = _function("sqrt", math.sqrt)
sin = _function("sin", math.sin)
atan2 = _function("atan2", math.atan2)
exp = _function("exp", math.exp)
log = _function("log", math.log)
cos = _function("cos", math.cos)
tan = _function("tan", math.tan)
atan = _function("atan", math.atan)
log10 = _function("log10", math.log10)
ceil = _function("ceil", math.ceil)
lesser = _function("min", min)
greater = _function("max", max)

_PI = _term(math.pi, "pi", "pi")


def clamp(value: float, low: float, high: float) -> float:
    return lesser(greater(value, low), high)


def root(value: float, degree: int) -> float:
    """Written as a power of 1 / `degree`, and not of its endless decimals."""
    result: float = value ** (literal(1) / degree if type(value) is Term else 1 / degree)
    return result


def circle_area(diameter: float) -> float:
    return (_PI if type(diameter) is Term else math.pi) * diameter**2 / 4


def total(values: Iterable[float]) -> float:
    """The sum, without the leading `0 +` that `sum` would write, and with its text joined in one pass."""
    parts = values if isinstance(values, list) else list(values)
    if len(parts) < 2:
        return parts[0] if parts else 0.0
    if Term not in map(type, parts):
        return reduce(add, parts)
    terms = [each if type(each) is Term else literal(each) for each in parts]
    text = " + ".join([each.text if each.rank > SUM else f"({each.text})" for each in terms])
    numbers = " + ".join([each.numbers if each.rank > SUM else f"({each.numbers})" for each in terms])
    return _term(reduce(add, map(float, terms)), text, numbers, SUM)


@cache
def _field_names(kind: type) -> list[str]:
    return [field.name for field in fields(kind)]


def plain(value: T) -> T:
    """The same value with bare floats for terms, through tuples, lists and dataclasses: for use in a search."""
    source: Any = value
    kind: Any = type(source)
    if kind is float or kind is str or source is None:
        return value
    if kind is Term:
        source = float(source)
    elif kind is list or kind is tuple:
        source = kind([plain(item) for item in source])
    elif hasattr(kind, "_fields"):
        source = kind(*[plain(item) for item in source])
    elif hasattr(kind, "__dataclass_fields__"):
        source = kind(**{name: plain(getattr(source, name)) for name in _field_names(kind)})
    bare: T = source
    return bare
