"""Capacities do not jump, and more load does not help, except where docs/methods/steps.md says."""

from contextlib import suppress
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from prestress.catalogue import CALCULATIONS
from prestress.reading.flat import assemble, flatten, locate
from prestress.schema.fields import Number
from prestress.trace import Refusal
from random_requests import request_for

CAPACITIES = {
    **{name: "moment_capacity" for name in CALCULATIONS if name.startswith("flexure")},
    **{name: "bursting_force" for name in CALCULATIONS if name.startswith("endblock")},
    **{f"shear/{code}": "vc" for code in ("is1343", "bs8110", "aci318")},
    "flexure/couple": "moment_nominal",
    "endblock/is1343": "bearing_limit",
    "cracking": "cracking_moment",
}
randoms = st.randoms(use_true_random=True)


def scaled(name, request, chosen, factor):
    record = CALCULATIONS[name].request
    values = [(locate(record, key).path, value * factor if key in chosen else value) for key, value in flatten(request)]
    with suppress(Refusal):
        return CALCULATIONS[name].run(assemble(values), trace=False)
    return None


def branch(answer):
    """What differs on the two sides of each step that the docs name."""
    inputs, found, name = answer["inputs"], answer["results"], answer["calculation"]
    if name == "flexure/aci318":
        steel = inputs["fpy"] / inputs["fp"]
        slender, counted = inputs["span"] / inputs["h"] > 0.035, inputs.get("dsc", 0) > 0.15 * inputs["d"]
        deepest = inputs.get("dst", 0) >= inputs["d"]
        return steel >= 0.9 - 1e-9, steel >= 0.85 - 1e-9, slender, counted, deepest, inputs["fc"] >= 55
    if name == "shear/aci318":
        return found["forty_percent_rule"]
    if name == "flexure/strain-compatibility" and "edition" in inputs["concrete"]:
        bar, tendon = (max((each["depth"] for each in inputs[key]), default=0) for key in ("bars", "tendons"))
        return bar >= tendon, inputs["concrete"]["strength"] >= 55
    if name == "shear/bs8110":
        return found["vcr"] is None
    if name.startswith("endblock") and name != "endblock/magnel":
        return found["anchor"], found["direction"]
    return found.get("flanged")


def geometry_steps(one, other):
    """A duct or the tendon has entered a narrower part, or an anchor has joined a row."""
    sizes = [
        [each["results"].get("web_width", 1), *(row.get("prism_side", 1) for row in each["results"].get("anchors", ()))]
        for each in (one, other)
    ]
    return sizes[0] != pytest.approx(sizes[1], rel=0.01)


@pytest.mark.parametrize("name", CAPACITIES)
@settings(max_examples=max(settings.default.max_examples, 60))
@given(randoms)
def test_a_small_change_makes_a_small_difference(name, r):
    """One input is swept from a half to double, and the steepest part is narrowed down to 0.1%."""
    request, record = request_for(name, r), CALCULATIONS[name].request
    numbers = [key for key, _ in flatten(request) if isinstance(locate(record, key).field, Number)]
    chosen = [r.choice([key for key in numbers if ".points." not in key and "count" not in key])]

    def at(factor):
        return factor, scaled(name, request, chosen, factor)

    def capacity(point):
        # A resistance that an adverse tendon has nearly used up is measured against that tendon's pull.
        return abs(point[1]["results"][CAPACITIES[name]]) + abs(request.get("force", 0) * request.get("slope", 0)) + 1

    def change(pair):
        return abs(capacity(pair[0]) - capacity(pair[1])) / max(map(capacity, pair)) if all(p[1] for p in pair) else 0

    def narrowed(pair, width):
        while pair[1][0] > (1 + width) * pair[0][0]:
            pair = max(pairwise([pair[0], at((pair[0][0] * pair[1][0]) ** 0.5), pair[1]]), key=change)
        return pair

    pair = narrowed(max(pairwise(at(2 ** (step / 6)) for step in range(-6, 7)), key=change), 1e-3)
    # What is only steep fades as the step shrinks. A jump does not.
    if change(pair) > 0.05 or change(narrowed(pair, 1e-6)) > 0.002:
        (_, one), (_, other) = pair
        assert branch(one) != branch(other) or geometry_steps(one, other), str(
            (chosen, one["inputs"], one["results"], other["results"])
        )


LOADS = {
    **{name: ("moment",) for name in CAPACITIES if name.startswith("flexure") and name != "flexure/couple"},
    **{name: ("shear moment", "moment") for name in CAPACITIES if name.startswith("shear")},
    **dict.fromkeys(("serviceability/is1343", "serviceability/aci318", "deflection", "beam/is1343"), ("w_live",)),
    "endblock/is1343": ("anchors.0.force",),
}


@pytest.mark.parametrize("name", LOADS)
@given(randoms)
def test_more_load_never_turns_a_failure_into_a_pass(name, r):
    request, chosen = request_for(name, r), r.choice(LOADS[name]).split()
    request.pop("at", None)
    answers = [scaled(name, request, chosen, factor) for factor in (0.1, 0.4, 0.7, 1, 1.3, 1.7, 2.5, 4)]
    for less, more in pairwise(filter(None, answers)):
        if less["ok"] is False and more["ok"]:
            # Where the tendon outweighs the shear, more shear really does relieve the web.
            shear, force, slope = (less["inputs"].get(each, 0) for each in ("shear", "force", "slope"))
            assert shear * slope > 0 and force * abs(slope) > abs(shear), (less["inputs"], more["inputs"])
