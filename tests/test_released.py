"""A program written against a release, and the files kept with it, still work."""

import csv
import io
import json
import math
from pathlib import Path
from xml.etree import ElementTree

import pytest

from prestress.catalogue import CALCULATIONS
from prestress.settings import Settings
from released.corrections import CORRECTIONS, TOLERANCE
from released.surface import flags, surface

RELEASES = sorted((Path(__file__).parent / "released").glob("v*"))
# Wording may change between releases.
PROSE = ("verdict", "not_checked", "warnings", "checks", "failed_checks", "error")


def recorded(name):
    return [json.loads(line) for folder in RELEASES for line in (folder / f"{name}.jsonl").read_text().splitlines()]


ANSWERS = recorded("answers")


def in_order(old, new):
    rest = iter(new)
    return all(each in rest for each in old)


@pytest.mark.parametrize("folder", RELEASES, ids=lambda folder: folder.name)
def test_the_contract_has_only_grown(folder, client):
    old, new = json.loads((folder / "surface.json").read_text()), surface(client.get("/openapi.json").json)
    assert old["operations"].items() <= new["operations"].items()
    assert set(old["schemas"]) <= set(new["schemas"])
    assert set(old["settings"]) <= set(Settings.__match_args__)
    for kind, now in (("options", new["options"]), ("flags", flags())):
        assert all(set(choices) <= set(now[name]) for name, choices in old[kind].items())
    for schema, fields in old["requests"].items():
        for name, now in new["requests"][schema].items():
            parent = name.rpartition(".")[0].removesuffix(".0")
            if parent in ("", *fields) and now.get("required"):
                assert fields[name].get("required"), (schema, name)
        for name, was in fields.items():
            now, where = new["requests"][schema][name], (schema, name)
            assert all(now.get(key) == was.get(key) for key in ("type", "default", "x-unit")), where
            assert all(now[key] <= was[key] for key in ("minimum", "minItems") if key in was), where
            assert all(now[key] >= was[key] for key in ("maximum", "maxItems") if key in was), where
            assert set(was.get("enum", ())) <= set(now.get("enum", ())), where
    for schema, fields in old["answers"].items():
        assert in_order(fields, new["answers"][schema]), schema
        for name, was in fields.items():
            now = new["answers"][schema][name]
            # A result may be null for a request that the release refused. The answers below hold the rest.
            assert now["type"] in (was["type"], [was["type"], "null"]) and now.get("x-unit") == was.get("x-unit"), name
            assert set(was.get("enum", ())) <= set(now.get("enum", ())), name


def same(old, new, route, scale=0.0):
    if type(old) in (int, float) and type(new) in (int, float):
        tolerance = TOLERANCE.get(route, 1e-8)
        return math.isclose(old, new, rel_tol=tolerance, abs_tol=max(tolerance * scale, 1e-9))
    return old == new


def changed_columns(old, new, route):
    """Rows along a span are matched by their place, as a search may add others."""
    if "at" in old[0] and route in TOLERANCE:
        by_place = {round(row["at"], 5): row for row in new}
        pairs = [(row, by_place[place]) for row in old if (place := round(row["at"], 5)) in by_place]
        assert len(pairs) >= 5
    elif len(old) != len(new):
        return {"count"}
    else:
        pairs = list(zip(old, new, strict=True))
    largest = {name: max(abs(row[name]) if type(row[name]) is float else 0 for row in old) for name in old[0]}
    return {name for was, now in pairs for name in was if not same(was[name], now[name], route, largest[name] / 10)}


def changed_inputs(old, new):
    if isinstance(old, dict | list):
        parts = old.items() if isinstance(old, dict) else enumerate(old)
        return any(changed_inputs(each, new[key]) for key, each in parts)
    return not same(old, new, "")


def differences(old, new):
    route = old["route"]
    assert new["standard"] == old["standard"] and not changed_inputs(old["inputs"], new["inputs"])
    if new["ok"] is not old["ok"]:
        yield "ok"
    for name, was in old["results"].items():
        now = new["results"][name]
        if isinstance(was, list) and was and isinstance(was[0], dict):
            yield from (f"{name}.{column}" for column in changed_columns(was, now, route))
        elif name == "governing_at" and was and now and abs(was - now) < 0.04 * old["inputs"]["span"]:
            continue
        elif name not in PROSE and not same(was, now, route):
            yield name
    checks = {each["id"]: [each[part] for part in ("demand", "capacity", "unit", "ok")] for each in new["checks"]}
    for id, was in old["checks"].items():
        # Where a check is all but level along a span, a search may settle elsewhere. Its ratio is what matters.
        was, now = ([each[0] / (each[1] or 1), *each[2:]] if route in TOLERANCE else each for each in (was, checks[id]))
        if not all(same(before, after, route, 0.1) for before, after in zip(was, now, strict=True)):
            yield f"checks.{id}"


@pytest.fixture(scope="module")
def explained(client):
    """For each difference from a released answer, the corrections that explain it."""
    found = {}
    for number, old in enumerate(ANSWERS):
        if "status" not in old:
            new = client.post(old["route"] + "?trace=false", json=old["request"]).json
            assert "errors" not in new, (old["request"], new)
            for name in differences(old, new):
                found[old["route"], number, name] = [
                    each for each in CORRECTIONS if each.names_it(old["route"], name) and each.when(old, new)
                ]
    return found


def test_every_answer_stands_or_is_a_listed_correction(explained):
    assert [difference for difference, reasons in explained.items() if not reasons] == []


def test_every_correction_is_needed(explained):
    used = {each.reason for reasons in explained.values() for each in reasons}
    assert [each.reason for each in CORRECTIONS if each.in_the_record and each.reason not in used] == []


def test_a_refused_request_keeps_its_errors(client):
    for old in (each for each in ANSWERS if "status" in each):
        response = client.post(old["route"], json=old["request"])
        if response.status_code == 200:
            assert all(code == "outside_method" for _, code in old["errors"]), "only a method's range may grow"
            continue
        errors = [[each["pointer"], each["code"]] for each in response.json["errors"]]
        assert response.status_code == old["status"] and all(each in old["errors"] for each in errors), old
        # A field may cease to be required.
        assert all(each in errors for each in old["errors"] if each[1] != "required"), old


def assert_same_cell(route, name, old, new):
    name = ".".join(word for word in name.split(".") if not word.isdigit() and word != "result")
    names = (name, name.rpartition(".")[0])
    if name in PROSE or any(each.names_it(route, one) for each in CORRECTIONS for one in names):
        return
    try:
        old, new = (float(text.replace(",", ".")) for text in (old, new))
    except ValueError:
        assert old == new, name
    else:
        assert same(old, new, route, scale=1), name


def named_cells(url, text):
    if "format=csv" in url:
        return {name: value for name, value, _ in csv.reader(io.StringIO(text))}
    if "format=xml" in url:
        root = ElementTree.fromstring(text)
        return {each.tag: each.text or "" for each in (root.find("ok"), *root.find("results"))}
    return {"value": text}


@pytest.mark.parametrize("old", recorded("urls"), ids=lambda old: old["url"].partition("?")[0])
def test_a_saved_url(old, client):
    url = old["url"]
    route = url.partition("?")[0]
    was, now = named_cells(url, old["text"]), named_cells(url, client.get(url).text)
    if route in TOLERANCE:
        # Which places a search adds as stations is not promised.
        was = {name: value for name, value in was.items() if not name.startswith(("stations.", "stirrup_zones."))}
    assert in_order(was, now)
    for name, value in was.items():
        assert_same_cell(route, name, value, now[name])


@pytest.mark.parametrize("old", recorded("schedules"), ids=lambda old: old["route"])
def test_a_saved_schedule_keeps_its_columns_in_their_places(old, client):
    delimiter = next(each for each in old["sent"] if each in ",;\t")

    def answered(text):
        reply = client.post(f"/batch{old['route']}", data=text.encode(), content_type="text/csv").text
        return list(csv.reader(io.StringIO(reply), delimiter=delimiter))

    header, *rows = csv.reader(io.StringIO(old["text"]), delimiter=delimiter)
    # The release's own answer is a schedule too.
    for sent in (old["sent"], old["text"]):
        now_header, *now_rows = answered(sent)
        assert now_header[: len(header)] == header
        for was, now in zip(rows, now_rows, strict=True):
            for name, before, after in zip(header, was, now, strict=False):
                assert_same_cell(old["route"], name, before, after)


def test_the_margin_for_over_reinforcement_is_a_check():
    tendons = [{"area": 1500, "depth": 500, "fpe": 1000}]
    request = {"section": {"shape": "rectangle", "b": 300, "h": 600}, "tendons": tendons}
    request |= {"concrete": {"model": "is1343", "strength": 40}, "steel": {"model": "is1343", "fp": 1860, "ep": 195000}}
    route = CALCULATIONS["flexure/strain-compatibility"]
    capacity = route.run(request)["results"]["moment_capacity"]
    assert [route.run(request | {"moment": capacity / each})["ok"] for each in (1.14, 1.16)] == [False, True]
