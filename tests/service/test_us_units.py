"""`units=us`: a conversion at the boundary, on every route. The factors here are NIST's, and not the product's."""

import csv
import html
import io
import json
import re
from random import Random

import pytest
from click.testing import CliRunner
from pytest import approx

from prestress.answers.boundary import boundary
from prestress.answers.single import respond
from prestress.catalogue import CALCULATIONS
from prestress.cli import main
from prestress.contract import contract
from prestress.reading.flat import assemble, flat_names, flatten, locate
from prestress.reading.options import Options
from prestress.schema.us_declarations import us_field
from prestress.trace import Refusal
from random_requests import request_for

KIP = 0.45359237 * 9.80665
FACTORS = {
    "mm": ("in", 25.4), "mm2": ("in2", 645.16), "mm3": ("in3", 16387.064), "mm4": ("in4", 416231.4256),
    "m": ("ft", 0.3048), "kN": ("kip", KIP), "kNm": ("kip-ft", KIP * 0.3048), "kN/m": ("kip/ft", KIP / 0.3048),
    "MPa": ("psi", KIP / 645.16), "kN/m3": ("lb/ft3", KIP / 28.316846592), "mm2/mm": ("in2/in", 25.4),
    "1/m": ("1/ft", 1 / 0.3048), "kg": ("lb", 0.45359237), **{same: (same, 1) for same in ("1", "rad", "day", "%")},
}  # fmt: skip
SI_UNIT = re.compile(r"(?<![\w'])(?:mm[2-4²³⁴]?|m[23²³]?|[kM]N|kNm|Nmm|[MG]Pa|(?:milli)?metres?)(?!\w)|\d N\b")
every_route = pytest.mark.parametrize("name", CALCULATIONS)

BEAM = {"tendon": "pretensioned", "b": 12, "d": 20, "ap": 0.918, "fp": 270000, "fpy": 243000, "fpe": 160000, "fc": 6000}
PLANK = {"section": {"shape": "polygon", "points": [{"x": x, "y": y} for x, y in ((0, 0), (12, 0), (12, 24), (0, 24))]}}


def rescaled(name, request, scale):
    places = [(locate(CALCULATIONS[name].request, flat), value) for flat, value in flatten(request)]
    return assemble(
        (path, scale(value, FACTORS[field.unit][1]) if field.unit and FACTORS[field.unit][1] != 1 else value)
        for (path, field), value in places
    )


def in_us(name, request, figures=17):
    return rescaled(name, request, lambda value, size: float(f"{value / size:.{figures}g}"))


def in_si(name, request):
    return rescaled(name, request, lambda value, size: float(f"{value * size:.15g}"))


def requests(name, count):
    """As an engineer would type them, in US units."""
    count = max(count // 4, 1) if name.startswith(("member", "beam")) else count
    made = [CALCULATIONS[name].example, *(request_for(name, Random(seed)) for seed in range(count))]
    return [in_us(name, each, 6) for each in made]


def outcome(name, request, units):
    try:
        return boundary(CALCULATIONS[name], units).run(request, trace=False)
    except Refusal as refusal:
        return refusal.faults


def assert_same(us, si, size=lambda unit: FACTORS[unit][1], rel=1e-6):
    found, expected = dict(flatten(us["results"])), dict(flatten(si["results"]))
    assert found.keys() == expected.keys()
    for key, value in expected.items():
        if value is not None and (unit := si["units"].get(re.sub(r"\.\d+", "", key))):
            assert found[key] * size(unit) == approx(value, rel=rel, abs=rel), key
        elif not (isinstance(value, str) and " " in value):
            assert found[key] == value, key
    for ours, theirs in zip(us["checks"], si["checks"], strict=True):
        assert (ours["id"], ours["ok"]) == (theirs["id"], theirs["ok"])
        for part in ("demand", "capacity"):
            assert ours[part] * size(theirs["unit"]) == approx(theirs[part], rel=rel, abs=rel)
    assert us["ok"] == si["ok"]
    assert [each["code"] for each in us["warnings"]] == [each["code"] for each in si["warnings"]]


@every_route
def test_the_same_member_gets_the_same_answer(name):
    answered = 0
    for request in requests(name, 8):
        us, si = outcome(name, request, "us"), outcome(name, in_si(name, request), "si")
        if isinstance(si, list):
            assert [fault[:2] for fault in us] == [fault[:2] for fault in si]
            continue
        answered += 1
        assert_same(us, si)
        assert us["units"] == {key: FACTORS[unit][0] for key, unit in si["units"].items()}
        assert [each["unit"] for each in us["checks"]] == [FACTORS[each["unit"]][0] for each in si["checks"]]
        assert dict(flatten(request)).items() <= dict(flatten(us["inputs"])).items()
        assert dict(flatten(in_si(name, us["inputs"]))) == {
            key: approx(value, rel=1e-9) if type(value) is float else value for key, value in flatten(si["inputs"])
        }
        again = outcome(name, us["inputs"], "us")
        assert again["inputs"] == us["inputs"]
        assert_same(again, us, lambda _: 1)
    assert answered > 1


def words_of(page):
    return html.unescape(re.sub("<[^>]*>", " ", re.sub("<math.*?</math>", "", page, flags=re.DOTALL)))


def sheet(name, request, units):
    answer, page = respond(CALCULATIONS[name], request, Options("html", units=units))
    return answer, *page.decode().partition("<body>")[2].split("<h2>Calculation</h2>")


@every_route
def test_no_si_unit_is_left_on_a_sheet_outside_the_working(name):
    for request in requests(name, 3):
        try:
            answer, front, working = sheet(name, request, "us")
        except Refusal:
            continue
        assert not SI_UNIT.findall(words_of(front) + json.dumps(answer | {"trace": []}, ensure_ascii=False))
        assert "The working is in N and mm" in working
        for step in re.findall('<div class="equation">.*', working):
            assert not SI_UNIT.search(words_of(step.rpartition("<span>")[2])), words_of(step)


@every_route
def test_no_si_unit_is_left_in_a_refusal(name):
    record, example, refused = CALCULATIONS[name].request, in_us(name, CALCULATIONS[name].example), 0
    flat = dict(flatten(example))
    numbers = [key for key in flat if locate(record, key).field.unit]
    for key in Random(0).sample(numbers, min(len(numbers), 4 if name.startswith(("member", "beam")) else 12)):
        for value in (flat[key] * 30, flat[key] / 30, -1e12, None, "one"):
            request = assemble((locate(record, each).path, sent) for each, sent in (flat | {key: value}).items())
            if isinstance(faults := outcome(name, request, "us"), list):
                refused += 1
                assert not SI_UNIT.findall(" ".join(fault.detail for fault in faults)), faults
    assert refused


@every_route
def test_a_drawing_converts_every_figure_that_has_a_unit(name):
    """A label that reads the same in both systems has only counts, ratios and zeros."""
    example = CALCULATIONS[name].example
    us, si = (
        [html.unescape(text) for text in re.findall("<text[^>]*>([^<]*)", sheet(name, request, units)[1])]
        for request, units in ((in_us(name, example), "us"), (example, "si"))
    )
    figures = [re.findall(r"\d+\.\d+|\d{2,}", text) for text in si if re.search("[a-z=]", text) and "°" not in text]
    kept = {each for text in us if re.search("[a-z=]", text) for each in re.findall(r"\d+\.\d+|\d{2,}", text)}
    assert not [found for found in figures if found and set(found) <= kept]


@every_route
def test_the_quoted_ends_of_every_range_are_inside_it(name):
    record = CALCULATIONS[name].request
    for field in (locate(record, flat).field for flat in flat_names(record)):
        if field.unit:
            twin, (unit, size) = us_field(field), FACTORS[field.unit]
            assert twin.unit == unit and field.low <= twin.low * size < twin.high * size <= field.high


def test_the_contract_gives_every_us_unit():
    units = dict(flatten(contract()))
    for key in (key for key, unit in units.items() if key.endswith(".x-unit") and unit in FACTORS):
        if not re.search(r"\.(Check|Problem)\.", key):
            assert units[f"{key}-us"] == FACTORS[units[key]][0]
    assert {"$ref": "#/components/parameters/units"} in contract()["paths"]["/batch/losses"]["post"]["parameters"]


def post(client, route, request, units="us"):
    return client.post(f"/{route}?units={units}", json=request).json


def rectangle(b, h):
    return {"shape": "rectangle", "b": b, "h": h}


def test_mccormac_example_19_4_camber(client):
    request = {"section": rectangle(12, 20), "span": 30, "w_self": 0.25, "force": 1.2 * 175, "ec": 4_000_000}
    found = post(client, "deflection", request | {"profile": {"shape": "straight", "e_mid": 6}})["results"]
    names = ("due_to_prestress", "due_to_self_weight", "at_transfer")
    assert [found[name] for name in names] == approx([-0.638, 0.142, -0.496], rel=0.003)


def test_mccormac_example_15_1_torsion(client):
    request = {"section": rectangle(16, 26), "d": 23.5, "cover": 1.5, "stirrup_diameter": 0.5, "fc": 4000, "fy": 60000}
    found = post(client, "torsion/aci318", request | {"torsion": 30, "shear": 60, "edition": "318-19"})["results"]
    printed = {"threshold": 97723 / 12000, "shear_stress": 246, "shear_stress_limit": 474, "at_per_spacing": 0.0167}
    printed |= {"asv_per_spacing": 0.023 + 2 * 0.0167, "longitudinal_steel": 1.17, "link_area": 12.5 * 22.5}
    assert {name: found[name] for name in printed} == approx(printed, rel=0.0025)


def test_the_tessera_composite_section(client):
    """12 × 24 in of 6000 psi under 48 × 2 in of 4000 psi: 366.38 in2 and 24263 in4, 11.218 in from the top."""
    ratio = (4000 / 6000) ** 0.5
    tee = {"shape": "tee", "b": 48 * ratio, "h": 26, "bw": 12, "df": 2}
    found = post(client, "section", {"section": tee})["results"]
    assert [found[name] for name in ("area", "y_top", "inertia")] == approx([366.38, 11.218, 24263], rel=1e-4)
    member = {"length": 30, "supports": [{"at": 0}, {"at": 30}], "section": rectangle(12, 24), "w_live": 1}
    member |= {"ec": 57000 * 6000**0.5, "topping": {"b": 48, "h": 2, "strength": 4000, "ec": 57000 * 4000**0.5}}
    middle = next(row for row in post(client, "member/elastic", member)["results"]["stations"] if row["at"] == 15)
    live = 30**2 / 8 * 12000 * (26 - 11.218) / 24263
    assert middle["service_bottom"] - middle["sustained_bottom"] == approx(live, rel=1e-4)


def test_ordinary_us_values_are_accepted_and_come_back_as_typed(client):
    strand = {"tendon": "unbonded", "name": "12.7 mm", "area": 0.153, "count": 4, "depth": 6, "jacking_stress": 216000}
    strand |= {"friction": 0.07, "wobble": 0.001, "draw_in": 0.25}
    request = {"length": 30, "supports": [{"at": 0}, {"at": 30}], "section": rectangle(48, 8), "tendons": [strand]}
    request |= {"density": 150, "ec": 4030000, "creep": 2, "shrinkage": 0.0003, "relaxation": 2500}
    answer = post(client, "member/elastic", request)
    assert json.dumps({key: answer["inputs"]["tendons"][0][key] for key in strand}) == json.dumps(strand)
    assert answer["results"]["tendons"][0]["name"] == "12.7 mm"
    assert answer["results"]["tendons"][0]["force_jacking"] == approx(0.153 * 216)
    assert {step["symbol"]: step["value"] for step in answer["trace"]}["length"] == 9144


def test_every_format_and_a_query_speak_us(client):
    capacity = post(client, "flexure/aci318", BEAM)["results"]["moment_capacity"]

    def get(**more):
        return client.get("/flexure/aci318", query_string=BEAM | {"units": "US"} | more).text

    assert f"moment_capacity,{capacity},kip-ft" in get(format="csv")
    assert f'<moment_capacity unit="kip-ft">{capacity}<' in get(format="xml")
    assert float(get(format="value", select="moment_capacity", b="304.8 mm", fc="6 ksi", d="20 inches")) == capacity
    assert json.loads(get(fc="C40/50"))["inputs"]["fc"] == approx(5801.51)
    assert "fc is 6. Send a number from 1500 to 29000 psi. Check the unit: 6 ksi is 6000 psi." in get(fc=6)
    assert "b is '1' 300 mm'." in get(b="1' 300 mm")
    assert "Send one of si, us" in get(units="imperial")


@pytest.mark.parametrize("units", ["us", "si"])
def test_a_unit_in_a_column_or_a_cell_wins(client, units):
    schedule = (
        "span (ft),at,w_dead kip/ft,w_live,density (lb/ft3),section.shape,section.b_in,section.h\n"
        ",ft,,plf,,,,in\n"
        "30,15,0.5,1000,150,rectangle,12,24\n"
        "9.144 m,180 in,500 lb/ft,1 k/ft,0.15 kcf,rectangle,1 ft,609.6 mm\n"
    )
    reply = client.post(f"/batch/actions?units={units}", data=schedule, content_type="text/csv").text
    below, *rows = csv.DictReader(io.StringIO(reply))
    assert below["moment"] == {"us": "kip-ft", "si": "kNm"}[units]
    moment = (0.3 + 0.5 + 1) * 30**2 / 8 * (1 if units == "us" else KIP * 0.3048)
    assert [float(row["moment"]) for row in rows] == approx([moment] * 2)


def test_a_batch_and_the_command_line(client):
    one, rows = post(client, "flexure/aci318", BEAM), [BEAM, BEAM | {"bw": 13, "df": 2}]
    good, bad = post(client, "batch/flexure/aci318", rows)
    assert good == one | {"trace": []} and "is 13 in" in bad["detail"] and "which is 12 in" in bad["detail"]
    ran = CliRunner().invoke(main, ["calc", "flexure/aci318", "-", "--units", "us"], input=json.dumps(BEAM))
    assert json.loads(ran.output) == one


def test_a_section_in_the_wrong_system_is_doubted(client):
    def doubt(request, units):
        found = post(client, "section", request, units)["warnings"]
        return "".join(each["message"] for each in found if each["code"] == "doubtful_units")

    assert post(client, "section", PLANK, "si")["results"]["area"] == 288
    assert "12 by 24 mm" in doubt(PLANK, "si") and "units=us" in doubt(PLANK, "si")
    metric = {"section": rectangle(300, 600)}
    assert "300 by 600 in" in doubt(metric, "us") and "units=si" in doubt(metric, "us")
    assert "in inches" in doubt({"section": rectangle(1, 2)}, "us")
    assert not doubt(PLANK, "us") + doubt(metric, "si") + doubt({"section": rectangle(100, 65)}, "si")


def test_a_refusal_names_the_other_system_only_if_the_request_suits_it(client):
    assert "send units=us" in post(client, "flexure/aci318", BEAM, "si")["detail"]
    assert "send units=si" in post(client, "flexure/aci318", in_si("flexure/aci318", BEAM))["detail"]
    assert "send units=us" in post(client, "stress", PLANK | {"force": 200, "e": 6}, "si")["detail"]
    assert "units=" not in post(client, "flexure/aci318", BEAM | {"fc": 6})["detail"]
    assert "units=" not in post(client, "section", {"section": rectangle(1.2, 2)}, "si")["detail"]
    assert (
        "units=" not in post(client, "stress", {"section": rectangle(150, 180), "force": 90, "e": 89e3}, "si")["detail"]
    )


@pytest.mark.parametrize("request_", [[], "x", {"b": 10**400}, {"b": True}, {"b": {"x": 1}}, {"/": 1, "b.0": 2}])
def test_a_broken_request_is_refused(client, request_):
    assert post(client, "flexure/aci318", request_)["status"] == 422
