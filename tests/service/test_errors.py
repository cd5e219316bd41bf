"""Bad requests: the status, the field and the remedy."""

import json

import pytest

from prestress.schema import limits
from support import BEAM, example

ROUTE = "/flexure/is1343"


def faults(response, status=422):
    assert (response.status_code, response.content_type) == (status, "application/problem+json")
    assert response.json["status"] == status and response.json["detail"]
    return {error["pointer"]: error for error in response.json["errors"]}


def test_every_fault_is_listed_at_once(client):
    request = BEAM | {"b": "150", "fck": 6000, "bw": 200, "df": 300, "fpe": 1700, "momnet": 5, "tendon": "bonde"}
    del request["ap"]
    found = faults(client.post(ROUTE, json=request))
    assert {pointer: fault["code"] for pointer, fault in found.items()} == {
        "/b": "wrong_type",
        "/fck": "out_of_range",
        "/ap": "required",
        "/tendon": "invalid_choice",
        "/momnet": "unknown_field",
        "/df": "impossible",
        "/fpe": "impossible",
    }
    assert "moment?" in found["/momnet"]["detail"] and "bonded?" in found["/tendon"]["detail"]


@pytest.mark.parametrize(
    ("change", "remedy"),
    [
        ({"ec": 38}, "38 GPa is 38000 MPa"),
        ({"ec": 38e9}, "Pa is 38000 MPa"),
        ({"span": 8000}, "8000 mm is 8 m"),
        ({"fr": 500}, "500 psi is 3.44738 MPa"),
        ({"creep": None}, "leave it out"),
        ({"creep": True}, "Send a number"),
        ({"force": 10**400}, "far too large"),
    ],
)
def test_the_remedy_names_the_unit(client, change, remedy):
    assert (
        remedy
        in faults(client.post("/deflection", json=example("deflection") | change))[f"/{next(iter(change))}"]["detail"]
    )


def test_a_hogging_moment_is_told_to_turn_the_section_over(client):
    assert "turn the section over" in faults(client.post(ROUTE, json=BEAM | {"moment": -5}))["/moment"]["detail"]


@pytest.mark.parametrize(
    "body", [b"", b"{", b'{"b": NaN}', b'{"b": Infinity}', b"\xff\xff\xff", b"[" + b"9" * 5000 + b"]", b"b=150"]
)
def test_a_body_that_cannot_be_read(client, body):
    assert "" in faults(client.post(ROUTE, data=body), 400)


@pytest.mark.parametrize(
    ("body", "pointer", "code"),
    [
        ("[]", "", "wrong_type"),
        ("null", "", "wrong_type"),
        ('{"section": {"shape": "rectangle", "b": 100, "h": 200, "b": 300}}', "/section/b", "duplicate_key"),
        ('{"section": {"shape": "rectangle", "b": 1e999, "h": 200}}', "/section/b", "out_of_range"),
        ('{"a/~\\ud800": 1}', "/a~1~0?", "unknown_field"),
        ("[" * 100_000, "", "too_deep"),
    ],
    ids=lambda each: each[:30],
)
def test_odd_json(client, body, pointer, code):
    assert faults(client.post("/section", data=body))[pointer]["code"] == code


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
def test_json_as_powershell_writes_it(client, encoding):
    assert client.post(ROUTE, data=json.dumps(BEAM).encode(encoding)).data == client.post(ROUTE, json=BEAM).data


def test_unknown_routes_and_methods(client):
    assert "/flexure/is1343?" in faults(client.get("/flexure/is1434"), 404)[""]["detail"]
    response = client.delete(ROUTE)
    assert faults(response, 405) and response.headers["Allow"] == "GET, HEAD, OPTIONS, POST"
    assert faults(client.get("/static/../cli.py"), 404)


@pytest.mark.parametrize(
    ("query", "pointer"),
    [("trce=false", "/trce"), ("format=pdf", "/format"), ("b=200", "/b"), ("format=value", "/select")],
)
def test_bad_options(client, query, pointer):
    assert pointer in faults(client.post(f"{ROUTE}?{query}", json=BEAM))


def test_limits(client):
    assert faults(client.post(ROUTE, data=b" " * (limits.BODY_BYTES + 1)), 413)
    assert faults(client.post(f"/batch{ROUTE}", json=[{}] * (limits.BATCH_ROWS + 1)), 413)
    assert faults(client.post(f"/batch{ROUTE}", data="b,d\n" + "1,2\n" * (limits.BATCH_ROWS + 1)), 413)
    assert faults(client.post(f"/batch{ROUTE}", json=[[{}] * limits.JSON_CONTAINERS]), 413)
    assert faults(client.post(f"/batch{ROUTE}", data="b,d\n" + "," * limits.VALUES), 413)
    assert faults(client.post(f"/batch{ROUTE}", data="[[" + "0," * (limits.VALUES + 1) + "0]]"), 413)
    beam = example("beam/is1343")
    beam["section"]["ducts"] = [{"depth": 100, "diameter": 5}] * (limits.BEAM_DUCTS + 1)
    assert "/section/ducts" in faults(client.post("/beam/is1343", json=beam))
    corners = [{"x": 0, "y": 0}] * (limits.POLYGON_POINTS + 1)
    assert "/section/points" in faults(
        client.post("/section", json={"section": {"shape": "polygon", "points": corners}})
    )
    assert len(faults(client.post(ROUTE, json={f"field{n}": 1 for n in range(5000)}))) == 100


def test_a_failure_of_the_service_is_a_problem_too(client, monkeypatch):
    monkeypatch.setattr("prestress.http.views.respond", lambda *_: {}["secret"])
    response = client.post(ROUTE, json=BEAM)
    assert faults(response, 500) and "secret" not in response.text
