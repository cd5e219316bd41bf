"""GET, and the formats for spreadsheet cells."""

import csv
from urllib.parse import urlencode
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from prestress.catalogue import CALCULATIONS
from prestress.reading.flat import flat_names, flatten
from support import BEAM, BEAM_CAPACITY, example

URL = f"/flexure/is1343?{urlencode(BEAM)}"


def url_of(name):
    return f"/{name}?{urlencode(list(flatten(example(name))))}"


@pytest.mark.parametrize("name", CALCULATIONS)
def test_get_gives_the_bytes_of_post_and_every_format_fits_a_cell(client, name):
    assert len(url_of(name)) < 2000
    assert client.get(url_of(name)).data == client.post(f"/{name}", json=example(name)).data
    for format in ("csv", "xml"):
        response = client.get(f"{url_of(name)}&format={format}")
        assert response.status_code == 200 and len(response.text) < 32767


def test_a_value_is_bare_and_has_its_full_precision(client):
    text = client.get(f"{URL}&format=value&select=moment_capacity").text
    assert float(text) == client.get(URL).json["results"]["moment_capacity"] == pytest.approx(BEAM_CAPACITY, rel=1e-12)
    assert client.get(f"{URL}&FORMAT=Value&select=Moment_Capacity&decimal=comma").text == text.replace(".", ",")


@pytest.mark.parametrize(
    ("select", "start"),
    [
        ("ok", "false"),
        ("failure_mode", "over_reinforced"),
        ("warnings", "table_edge: "),
        ("failed_checks", "moment FAILS"),
        ("checks.moment.demand", "230"),
        ("max_utilisation", "1.98"),
    ],
)
def test_what_can_be_selected(client, select, start):
    assert client.get(f"{URL}&moment=200.5&format=value&select={select}").text.startswith(start)


def test_a_cell_of_a_table_can_be_selected(client):
    assert client.get(f"{url_of('endblock/guyon')}&format=value&select=anchors.3.direction").text == "horizontal"


def test_warnings_and_failed_checks_are_in_the_csv_and_the_xml(client):
    rows = {name: value for name, value, _ in csv.reader(client.get(f"{URL}&moment=200&format=csv").text.splitlines())}
    assert (rows["ok"], float(rows["moment_capacity"])) == ("false", pytest.approx(BEAM_CAPACITY))
    assert "table_edge" in rows["warnings"] and "moment" in rows["failed_checks"]
    root = ElementTree.fromstring(client.get(f"{URL}&moment=200", headers={"Accept": "application/xml"}).data)
    assert [each.text for each in root.iter("ok")] == ["false"]
    assert float(root.find(".//moment_capacity").text) == pytest.approx(BEAM_CAPACITY)
    assert root.find(".//check").get("ok") == "false" and root.find(".//warning").get("code") == "table_edge"


@pytest.mark.parametrize(
    "url", [f"{URL}&fpe=1,650", f"{URL}&b=200", f"{URL}&format=value&select=x", f"{URL}&format=x", "/flexure/is?b=1"]
)
def test_inline_errors(client, url):
    assert client.get(url).status_code in (404, 422)
    response = client.get(f"{url}&errors=inline")
    assert (response.status_code, response.mimetype, response.headers["Cache-Control"]) == (
        200,
        "text/plain",
        "no-store",
    )
    assert response.text.startswith("ERROR: ")


def test_a_query_as_people_type_it(client):
    typed = "/flexure/is1343/?Tendon=PRETENSIONED&B=0,15 m&d= 300&ap=4.61 cm²&fp=1.6E+03&fck=M40&moment=&bw="
    assert client.get(typed).json["results"] == client.get(URL).json["results"]


def test_rows_of_a_list_may_be_empty_or_out_of_order(client):
    query = "span=10&at=5&w_self=0&point_loads.2.force=10&point_loads[0].at=5&point_loads.0.force=20"
    query += "&point_loads.2.at=1&point_loads.1.at="
    assert client.get(f"/actions?{query}").json["results"]["moment"] == 55


def test_a_get_with_a_body_is_refused(client):
    assert client.get(URL, json={"moment": 500}).status_code == 422


def test_javas_default_accept_header_gets_json(client):
    accept = "text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2"
    assert client.post("/flexure/is1343", json=BEAM, headers={"Accept": accept}).is_json
    assert client.post("/flexure/is1343", json=BEAM, headers={"Accept": "text/html"}).mimetype == "text/html"


def test_caching(client):
    first = client.get(URL)
    assert first.cache_control.public and first.cache_control.max_age and "Accept" in first.vary
    again = client.get(URL, headers={"If-None-Match": first.headers["ETag"]})
    assert (again.status_code, again.data) == (304, b"")
    assert client.get(f"{URL}&trace=false").headers["ETag"] != first.headers["ETag"]
    assert client.get(f"{URL}&trace=false").json["trace"] == []


NAMES = [
    *flat_names(CALCULATIONS["beam/is1343"].request),
    "section",
    "anchors",
    "anchors.0",
    "section.holes.0",
    "select",
    "format",
]
names = (
    st.sampled_from(NAMES) | st.text("abdh0.[] _") | st.builds("{}.{}".format, st.sampled_from(NAMES), st.text("b0."))
)


@given(
    st.lists(st.tuples(names, st.text(max_size=8) | st.from_regex(r"[0-9.,e]{1,6}", fullmatch=True)), max_size=6),
    st.booleans(),
)
def test_any_query_is_answered_or_refused(client, pairs, on_example):
    base = url_of("beam/is1343") if on_example else "/beam/is1343?"
    assert client.get(f"{base}&{urlencode(pairs)}").status_code in (200, 422)
