"""Calling calculations, and replaying a trace with nothing of the product's."""

import json
import math
import re
from pathlib import Path

import pytest

from prestress.catalogue import CALCULATIONS
from prestress.trace import Refusal

ROOT = Path(__file__).parents[1]
WORKED_EXAMPLES = json.loads((ROOT / "tests/cases/worked_examples.json").read_text())
BEAM = {"tendon": "pretensioned", "b": 150, "d": 300, "ap": 461, "fp": 1600, "fck": 40}
# 0.9 × 0.87 × 1600 × 461 × (300 − 0.42 × 0.783 × 300)
BEAM_CAPACITY = 116.2832197536

_LANGUAGE = {"__builtins__": {}, "pi": math.pi, "min": min, "max": max, "abs": abs} | {
    name: getattr(math, name)
    for name in ("sqrt", "sin", "cos", "tan", "atan", "atan2", "exp", "log", "log10", "ceil", "floor")
}
_TO_BASE = {"kN": 1e3, "kNm": 1e6, "m": 1e3}


def calc(name, request=None, **fields):
    answer = CALCULATIONS[name].run(merged(request, fields))
    replay(answer)
    return answer


def results(name, request=None, **fields):
    return calc(name, request, **fields)["results"]


def untraced(name, request=None, **fields):
    return CALCULATIONS[name].run(merged(request, fields), trace=False)


def station(found, at, side=None):
    return next(row for row in found["stations"] if abs(row["at"] - at) < 1e-5 and side in (None, row["side"]))


def merged(request, fields):
    """A field set to None is left out."""
    return {name: value for name, value in ((request or {}) | fields).items() if value is not None}


def refused(name, request=None, **fields):
    """The faults, by pointer."""
    with pytest.raises(Refusal) as error:
        CALCULATIONS[name].run(merged(request, fields))
    return {fault.pointer: fault for fault in error.value.faults}


def assert_close(found, expected, rel, within=None):
    """Every expected value is found: numbers to `rel`, and anything else exactly."""
    for name, value in expected.items():
        wanted = pytest.approx(value, rel=rel, abs=within or rel / 10) if type(value) in (int, float) else value
        assert found[name] == wanted, name


def example(name):
    return json.loads(json.dumps(CALCULATIONS[name].example))


def codes(answer):
    return {warning["code"] for warning in answer["warnings"]}


def checks(answer):
    return {check["id"]: check for check in answer["checks"]}


def steps(answer):
    return {step["symbol"]: step["value"] for step in answer["trace"]}


def rectangle(b, h, **more):
    return {"shape": "rectangle", "b": b, "h": h, **more}


def points(corners):
    return [{"x": x, "y": y} for x, y in corners]


def polygon(corners, *holes):
    return {"shape": "polygon", "points": points(corners), "holes": [{"points": points(hole)} for hole in holes]}


def replay(answer):
    known = {}
    for step in answer["trace"]:
        symbol = step["symbol"]
        assert symbol.isidentifier() and symbol not in known and symbol not in _LANGUAGE, symbol
        assert math.isfinite(step["value"]) and step["label"] and step["unit"], step
        if step["kind"] in ("formula", "table"):
            assert eval(step["expression"], _LANGUAGE, known) == pytest.approx(step["value"], rel=1e-12, abs=0), step
            assert step["substitution"] and step["reference"], step
            # A long literal is a value that was worked out off the sheet.
            assert not re.search(r"\d{9}", step["expression"]), step
        known[symbol] = step["value"]
    for name, value in answer["results"].items():
        if type(value) in (int, float):
            assert known[name] == pytest.approx(value * _TO_BASE.get(answer["units"][name], 1), rel=1e-12), name
