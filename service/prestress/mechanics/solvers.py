"""One-dimensional searches."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import copysign, isclose, sqrt

Function = Callable[[float], float]

_MAX_STEPS = 200
_GOLDEN = (5**0.5 - 1) / 2
# Three Gauss points on [-1, 1], with their weights, integrate a polynomial of degree five exactly.
_GAUSS = ((-sqrt(0.6), 5 / 9), (0.0, 8 / 9), (sqrt(0.6), 5 / 9))


def find_root(function: Function, low: float, high: float) -> float | None:
    """The root of a continuous function, to 13 figures, or None if the ends do not bracket one.

    Chandrupatla's method: inverse quadratic interpolation where that is safe, and bisection where it is not.
    """
    a, b = float(low), float(high)
    fa, fb = function(a), function(b)
    if fa == 0 or fb == 0:
        return a if fa == 0 else b
    if (fa > 0) == (fb > 0):
        return None
    floor, negligible = 1e-16 * abs(b - a), 1e-14 * min(abs(fa), abs(fb))
    t = 0.5
    for _ in range(_MAX_STEPS):
        x = a + t * (b - a)
        fx = function(x)
        if (fx > 0) == (fa > 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = x, fx
        best = a if abs(fa) < abs(fb) else b
        least = (1e-13 * abs(best) + floor) / abs(b - c)
        if abs(fx) <= negligible or least > 0.5:
            return best
        xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
        if phi * phi < xi and (1 - phi) ** 2 < 1 - xi:
            t = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        else:
            t = 0.5
        t = min(max(t, least), 1 - least)
    raise FloatingPointError("the root search did not converge")


def refine_root(function: Function, guess: float, low: float, high: float) -> float | None:
    """The root near a good guess, by secants, or None if they stray: `find_root` is then the way."""
    a, fa = guess, function(guess)
    b = guess * (0.999 if fa > 0 else 1.001)
    for _ in range(10):
        if not low < b < high or (fb := function(b)) == fa:
            return None
        a, fa, b = b, fb, b - fb * (b - a) / (fb - fa)
        # The error after a step is of the order of this step times the last.
        if abs(b - a) < 1e-9 * a:
            return b
    return None


def mean_over(function: Function, breaks: Sequence[float]) -> float:
    """The mean of a function that is a polynomial of degree five or less between `breaks`."""
    integral = sum(
        weight * (right - left) / 2 * function((left + right + node * (right - left)) / 2)
        for left, right in pairwise(breaks)
        for node, weight in _GAUSS
    )
    return integral / (breaks[-1] - breaks[0])


def parabolic_peak(function: Function, breaks: Sequence[float], prefer: float) -> float:
    """Where a continuous function, at most quadratic between `breaks`, is greatest. `prefer` wins a tie."""
    candidates = list(breaks)
    for left, right in pairwise(breaks):
        middle = (left + right) / 2
        f0, f1, f2 = function(left), function(middle), function(right)
        bend = 2 * f1 - f0 - f2
        if bend > 0 and abs(f2 - f0) < 2 * bend:
            candidates.append(middle + (right - left) * (f2 - f0) / (4 * bend))
    best = max(candidates, key=function)
    return prefer if isclose(function(prefer), function(best), rel_tol=1e-11, abs_tol=1e-9) else best


def parabolic_roots(function: Function, breaks: Sequence[float]) -> list[float]:
    """Where a function crosses zero, given that it is continuous, and at most quadratic between `breaks`."""
    roots = []
    for left, right in pairwise(breaks):
        f0, f1, f2 = function(left), function((left + right) / 2), function(right)
        a, b, c = (f0 + f2) / 2 - f1, (f2 - f0) / 2, f1
        if (discriminant := b * b - 4 * a * c) >= 0:
            q = -(b + copysign(sqrt(discriminant), b)) / 2
            places = [top / bottom for top, bottom in ((c, q), (q, a)) if bottom and abs(top) <= abs(bottom)]
            roots += [(left + right) / 2 + place * (right - left) / 2 for place in places]
    return roots


def smooth_peak(function: Function, breaks: Sequence[float], samples: int = 6) -> float:
    """Where a function is greatest, given that it is smooth and gently curved between `breaks`."""
    places = [left + (right - left) * i / samples for left, right in pairwise(breaks) for i in range(samples)]
    places.append(breaks[-1])
    values = [function(place) for place in places]
    best = max(values)
    candidates = [places[values.index(best)]]
    for i in range(1, len(places) - 1):
        if values[i - 1] < values[i] >= values[i + 1] and values[i] >= best - 0.2 * abs(best):
            candidates.append(golden_section(function, places[i - 1], places[i + 1]))
    return max(candidates, key=function)


def golden_section(function: Function, low: float, high: float, steps: int = 30) -> float:
    """Where a function with one peak between `low` and `high` is greatest."""
    left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    at_left, at_right = function(left), function(right)
    for _ in range(steps):
        if at_left < at_right:
            low, left, at_left = left, right, at_right
            right = low + _GOLDEN * (high - low)
            at_right = function(right)
        else:
            high, right, at_right = right, left, at_left
            left = high - _GOLDEN * (high - low)
            at_left = function(left)
    return (low + high) / 2
