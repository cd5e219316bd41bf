"""A generated client sends every list that it knows of. An empty optional list is an absent one."""

from random import Random

import pytest

from prestress.answers.boundary import boundary
from prestress.catalogue import CALCULATIONS
from prestress.schema.records import Record, Rows
from prestress.trace import Refusal
from random_requests import request_for
from support import example, rectangle, refused, untraced


def with_every_list(field, value):
    if isinstance(field, Rows):
        return [with_every_list(field.row, row) for row in value]
    if not isinstance(field, Record):
        return value
    lists = {name: [] for name, member in field.members.items() if isinstance(member, Rows)}
    return lists | {name: with_every_list(field.members[name], each) for name, each in value.items()}


def without_empty_lists(value):
    if isinstance(value, dict):
        return {name: without_empty_lists(each) for name, each in value.items() if each != []}
    return [without_empty_lists(each) for each in value] if isinstance(value, list) else value


def outcome(route, request):
    try:
        answer = route.run(request, trace=False)
    except Refusal as refusal:
        return refusal.faults
    return answer | {"inputs": without_empty_lists(answer["inputs"])}


@pytest.mark.parametrize("name", CALCULATIONS)
def test_every_route_answers_and_refuses_as_without_them(name, client):
    calculation = CALCULATIONS[name]
    requests = [
        example(name),
        *(request_for(name, Random(seed)) for seed in range(1 if name.startswith("member") else 3)),
    ]
    # Without each of its lists in turn, for the rules that ask whether a list was sent.
    optional = [key for key, each in calculation.fields.items() if isinstance(each, Rows) and not each.required]
    requests += [example(name) | {key: []} for key in optional if key in calculation.example]
    # In US units these SI figures are refused, and the refusal looks at the request to suggest the other system.
    for units, request in [*(("si", each) for each in requests), ("us", example(name))]:
        route, request = boundary(calculation, units), without_empty_lists(request)
        assert outcome(route, with_every_list(calculation.request, request)) == outcome(route, request)
    if not name.startswith("member") or name == "member/elastic":
        sent = with_every_list(calculation.request, example(name))
        assert "<svg" in client.post(f"/{name}?format=html&trace=false", json=sent).text


@pytest.mark.parametrize(
    "section",
    [
        {"shape": "circle", "diameter": 400},
        {"shape": "properties", "area": 180_000, "inertia": 5.4e9, "h": 600, "y_top": 300},
    ],
)
def test_with_any_shape_and_the_inputs_post_back(section):
    answer = untraced("section", with_every_list(CALCULATIONS["section"].request, {"section": section}))
    assert answer["results"] == untraced("section", section=section)["results"]
    assert untraced("section", answer["inputs"]) == answer


def test_a_list_that_is_needed_is_still_asked_for():
    assert "has 0 items" in refused("endblock/guyon", example("endblock/guyon"), anchors=[])["/anchors"].detail
    assert "has 0 items" in refused("member/is1343", example("member/is1343"), tendons=[])["/tendons"].detail
    assert "3 to 5000" in refused("section", section={"shape": "polygon", "points": []})["/section/points"].detail
    steel = {"model": "points", "ep": 195_000, "points": []}
    assert (
        refused("flexure/strain-compatibility", example("flexure/strain-compatibility"), steel=steel)[
            "/steel/points"
        ].code
        == "required"
    )


def test_only_a_list_may_be_an_empty_list():
    faults = refused("section", section=rectangle(300, 600, bw=[], nothing=[], holes={}))
    assert set(faults) == {"/section/bw", "/section/nothing", "/section/holes"}
