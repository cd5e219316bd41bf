"""What holds on every route, for whatever it accepts."""

import json
from contextlib import suppress
from functools import cache
from random import Random
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

from prestress.answers.single import respond, to_json
from prestress.catalogue import CALCULATIONS
from prestress.contract import contract
from prestress.reading.flat import assemble, flatten, locate
from prestress.reading.options import Options
from prestress.render.notation import notation
from prestress.schema.fields import Number
from prestress.trace import Refusal
from random_requests import request_for
from support import calc, example, replay

pytestmark = pytest.mark.hypothesis
every_route = pytest.mark.parametrize("name", CALCULATIONS)
randoms = st.randoms(use_true_random=True)
MAGNITUDES = (
    "moment_capacity",
    "moment_nominal",
    "vc",
    "vco",
    "vcr",
    "vcw",
    "vci",
    "spacing",
    "bursting_force",
    "steel_area",
)


@cache
def validator(name):
    schema = {
        "$ref": f"#/components/schemas/{CALCULATIONS[name].type_name}Response",
        "components": contract()["components"],
    }
    return Draft202012Validator(schema)


def examine(name, request):
    calculation = CALCULATIONS[name]
    try:
        answer = calculation.run(request)
    except Refusal as refusal:
        # A refusal with no field is the net under a division by zero, which no method should need.
        assert all(fault.pointer and fault.detail for fault in refusal.faults), refusal
        return False
    replay(answer)
    sent = json.loads(json.dumps(answer, allow_nan=False))
    assert sent == json.loads(to_json(answer))
    validator(name).validate(sent | {"trace": sent["trace"][-3:]})
    assert all((answer["results"].get(each) or 0) >= 0 for each in MAGNITUDES)
    assert all(check["capacity"] >= 0 for check in answer["checks"])
    assert calculation.run(request, trace=False) == answer | {"trace": []}
    again = calculation.run(sent["inputs"], trace=False)
    assert (again["inputs"], again["results"], again["checks"]) == (
        answer["inputs"],
        answer["results"],
        answer["checks"],
    )
    return True


@every_route
def test_the_example_works(name):
    assert examine(name, example(name))
    assert calc(name, example(name))["ok"] is not False


def for_seeds(name, test):
    """A whole member costs as much as dozens of single checks, so it gets fewer examples."""
    count = settings.default.max_examples // (4 if name.startswith(("member", "beam")) else 1)

    @settings(max_examples=count)
    @given(randoms)
    def run(r):
        test(r)

    run()


@every_route
def test_realistic_members(name):
    for_seeds(name, lambda r: examine(name, request_for(name, r)))


@every_route
def test_most_realistic_members_are_accepted(name):

    accepted = 0
    for seed in range(30):
        with suppress(Refusal):
            accepted += bool(CALCULATIONS[name].run(request_for(name, Random(seed)), trace=False))
    assert accepted >= 18


def pushed(name, r):
    """A realistic request with a few of its numbers moved to the ends of their ranges, or anywhere in them."""
    record, values = CALCULATIONS[name].request, []
    flat = list(flatten(request_for(name, r)))
    for flat_name, value in flat:
        path, field = locate(record, flat_name)
        if isinstance(field, Number) and r.random() < 2.5 / len(flat):
            choices = [
                field.low,
                field.high,
                r.uniform(field.low, field.high),
                0,
                1e-9,
                value * 10,
                value / 10,
                r.choice(flat)[1],
            ]
            value = r.choice(choices)
        values.append((path, value))
    return assemble(values)


@every_route
def test_extreme_members(name):
    for_seeds(name, lambda r: examine(name, pushed(name, r)))


@every_route
def test_every_sheet_is_drawn(name):
    for_seeds(name, lambda r: assert_drawn(name, r))


def assert_drawn(name, r):
    try:
        answer, page = respond(CALCULATIONS[name], r.choice([request_for, pushed])(name, r), Options("html"))
    except Refusal:
        return
    html = page.decode()
    drawing = ElementTree.fromstring(html[html.index("<svg") : html.index("</svg>") + 6])
    assert drawing.findall("path")
    assert not any(word in html.partition("<body>")[2] for word in ("nan ", "inf ", "None"))
    symbols = {}
    for step in answer["trace"]:
        letter, subscript = notation(step["symbol"], answer["standard"])
        assert "_" not in letter, "every symbol has a notation"
        # Two steps may share a symbol only where they are the same quantity.
        other = symbols.setdefault((letter, subscript), step)
        assert other["value"] == step["value"], (other["symbol"], step["symbol"])
