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
        response = client.get(f"{url_of(name)}&format={format}&tables=false")
        assert response.status_code == 200 and len(response.text) < 32767


def test_without_tables_a_member_of_any_length_fits_a_cell_and_has_one_ok(client):
    url = f"{url_of('member/is1343')}&station_count=60"
    whole, short = (client.get(f"{url}&format=xml{more}").text for more in ("", "&tables=false"))
    assert len(short) < 8000 < 32767 < len(whole)
    assert len(list(ElementTree.fromstring(short).iter("ok"))) == 1
    for text in (whole, short):
        root = ElementTree.fromstring(text)
        assert root.tag == "answer" and [each.text for each in root.findall("ok")] == ["true"]
        assert len(root.findall("results/utilisation")) == len(root.findall("checks/check[@id='moment']")) == 1
        assert root.findall("warnings/warning") and not root.findall("checks/check[@ok='false']")
    assert len(ElementTree.fromstring(whole).findall("results/stations/row[3]/moment_capacity")) == 1


def test_without_tables_the_rest_of_every_format_is_the_same(client):
    url = url_of("endblock/guyon")
    whole, short = (client.get(url + more).json for more in ("", "&tables=0"))
    assert whole["results"]["anchors"] and short == whole | {"results": whole["results"] | {"anchors": []}}
    assert "anchors.0" not in client.get(f"{url}&format=csv&tables=false").text
    assert "<h2>Lists" not in client.get(f"{url}&format=html&tables=false").text
    assert client.get(f"{url}&format=value&select=anchors.3.direction&tables=false").text == "horizontal"
    batch = client.post("/batch/endblock/guyon?tables=false", json=[example("endblock/guyon")]).json
    assert batch[0]["results"] == short["results"]
    assert client.get(f"{url}&tables=none").json["errors"][0]["pointer"] == "/tables"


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
