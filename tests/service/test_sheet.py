"""The calculation sheet: what it says, in what order, and how it is typeset."""

import html
import json
import re
from pathlib import Path

import pytest

from prestress.answers.examples import example_members, members_in
from prestress.answers.groups import group_of
from prestress.render import mathml
from prestress.render.figures import number
from support import BEAM, ROOT, example


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (116.2832, "116.3"),
        (0, "0"),
        (1.234e-7, "123.4 × 10⁻⁹"),
        (0.00035, "0.00035"),
        (-25000, "−25\u202f000"),
        (999999.9, "1 × 10⁶"),
        (1.3169e10, "13.17 × 10⁹"),
    ],
)
def test_significant_figures(value, text):
    assert number(value) == text


def as_text(expression, form=0):
    markup = "".join(mathml.working(expression, {"b": 2, "d": -3, "e": 4e9}, "IS")[form].pieces)
    for tag, marks in (("mfrac", "[]"), ("msqrt", "{}"), ("msup", "‹›")):
        markup = markup.replace(f"<{tag}>", marks[0]).replace(f"</{tag}>", marks[1])
    return re.sub("<[^>]+>", "", markup.replace("</mrow><mrow>", "|"))


@pytest.mark.parametrize(
    ("expression", "symbols", "numbers"),
    [
        ("b - (d - e)", "b−(d−e)", "2−(−3−4×109)"),
        ("b * (d + 1) / 1000", "[b(d+1)|1000]", "[2×(−3+1)|1000]"),
        ("d ** 2", "‹d|2›", "‹(−3)|2›"),
        ("-(b + d) * 5", "−(b+d)×5", "−(2+(−3))×5"),
        ("b / d * sqrt(b)", "[b|d]{b}", "[2|−3]{2}"),
        ("(b / d) ** 2", "‹([b|d])|2›", "‹([2|−3])|2›"),
    ],
)
def test_typesetting_keeps_the_meaning(expression, symbols, numbers):
    assert (as_text(expression), as_text(expression, 1).replace("‹109›", "109")) == (symbols, numbers)


def test_the_sheet_stands_alone_and_says_everything(client):
    response = client.post("/flexure/is1343?format=html", json=BEAM | {"moment": 101.12})
    page = response.text
    assert response.headers["Content-Security-Policy"].startswith("default-src 'none'")
    assert not re.search(r"<script|https?:| style=|src=", page)
    for words in (
        "IS 1343:1980",
        "Fails",
        "1.00004",
        "table_edge",
        "<mfrac>",
        "<svg",
        "116.28 × 10⁶",
        "116.3 kNm",
        "Table 11",
    ):
        assert words in page
    assert "<msub><mi>M</mi><mtext>u</mtext></msub>" in page


def test_a_sum_over_the_most_loads_is_typeset(client):
    loads = [{"force": 0.1, "at": index / 25} for index in range(200)]
    assert (
        client.post("/deflection?format=html", json=example("deflection") | {"point_loads": loads}).status_code == 200
    )


def member(name):
    return json.loads((ROOT / f"examples/members/{name}.json").read_text())


def words_of(markup):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", markup)).split())


@pytest.fixture(scope="module")
def girder(client):
    request = member("bridge-girder")
    request["tendons"][3]["name"] = "top_row <i>"
    return tuple(client.post(f"/member/is1343?format={format}", json=request) for format in ("json", "html"))


def test_the_summary_is_enough_to_decide_on_and_the_rest_follows_in_order(girder):
    answer, page = girder[0].json, girder[1].text
    summary = page[page.index("<body>") : page.index("</section>")]
    for text in (
        answer["results"]["verdict"],
        *answer["results"]["not_checked"],
        *(check["label"] for check in answer["checks"]),
        *(warning["message"] for warning in answer["warnings"]),
    ):
        assert text in words_of(summary)
    bars = [float(value) for value in re.findall('<progress[^>]* value="([^"]+)', summary)]
    assert bars == pytest.approx([check["utilisation"] for check in answer["checks"]], abs=5e-4)
    assert re.findall(r"<h2>(\w+)", page) == ["Inputs", "Results", "Lists", "Calculation"]
    for check in answer["checks"]:
        (index,) = re.findall(rf"{re.escape(check['label'])} \[(\d+)]", words_of(summary))
        assert f"[{index}] {check['reference']}" in words_of(page)


def test_the_section_has_every_strand_and_a_label_for_every_row(girder):
    section = re.findall("<svg.*?</svg>", girder[1].text)[1]
    # It is cut at the end, where four of the 24 are sleeved, and at midspan.
    assert (section.count('class="strand"'), section.count('class="sleeved"')) == (20 + 24, 4)
    for label in ("T1: 10 at 1310", "T2: 4 at 1260", "T3: 8 at 1210", "T4: 2 at 70", "topping 200"):
        assert section.count(label) == 2


def test_a_continuous_member_is_cut_in_a_span_and_over_a_support(client):
    page = client.post("/member/is1343?format=html&trace=false", json=member("slab-strip")).text
    section = re.findall("<svg.*?</svg>", page)[1]
    assert "At 7.5 m" in section and "At 0 m" not in section and section.count("565 mm² at 35") == 1


def test_inputs_are_grouped_and_only_defaults_are_marked(girder):
    inputs = girder[1].text.partition("<h2>Inputs")[2].partition("<h2>")[0]
    assert re.findall("<h3>([^<]*)", inputs)[:5] == ["Geometry", "Concrete", "Prestress", "Bars and stirrups", "Loads"]
    assert "= 1.5 †" in words_of(inputs) and "= 60 MPa" in words_of(inputs) and "= 60 MPa †" not in words_of(inputs)
    assert words_of(girder[1].text).count("top_row <i>") == 2


def test_a_run_of_defaults_is_folded_and_one_that_was_sent_is_not(client):
    page = client.post("/shear/en1992?format=html", json=example("shear/en1992") | {"gamma_c": 1.4}).text
    national = page.partition("<h3>Nationally determined values</h3>")[2].partition("</section>")[0]
    listed, _, folded = national.partition('class="defaults"')
    assert listed.count("<dt>") == 1 and "1.4" in listed and folded.count("<b>") > 8
    assert group_of("a_name_of_the_future", "") == "Method and options"


def test_every_figure_of_the_stations_table_is_printed_in_parts_that_fit(girder):
    stations = girder[0].json["results"]["stations"]
    parts = [each for each in re.findall("(?s)<table.*?</table>", girder[1].text) if "Each station" in each]
    heads = [[words_of(each) for each in re.findall('<th scope="col">([^<]*)', part)] for part in parts]
    assert max(map(len, heads)) <= 13 and all(part.count('scope="row"') == len(stations) for part in parts)
    used = [name for name in stations[0] if any(row[name] for row in stations) and name not in ("at", "side")]
    assert sum(len(each) - 1 for each in heads) == len(used)
    part, head = next(pair for pair in zip(parts, heads, strict=True) if "service bottom" in pair[1])
    rows = [re.findall("<td>([^<]*)", row) for row in re.findall("<tr.*</tr>", part)]
    printed = [float(row[head.index("service bottom") - 1].replace("−", "-")) for row in rows]
    assert printed == pytest.approx([row["service_bottom"] for row in stations], abs=0.005)


def test_a_step_that_only_renames_is_left_out_and_no_symbol_is_left_undefined(client):
    request = example("endblock/guyon")
    trace = client.post("/endblock/guyon", json=request).json["trace"]
    page = client.post("/endblock/guyon?format=html", json=request).text
    renames = [step for step in trace if (step["expression"] or "").isidentifier()]
    assert renames and page.count('class="step"') == sum(step["part"] != "Given" for step in trace) - len(renames)
    working = page.partition("<h2>Calculation")[2]
    symbols = [mathml.symbol(step["symbol"], "").pieces[0] for step in renames]
    assert not [each for each in symbols if "<msub>" in each and each in working]


def test_the_title_block_keeps_the_callers_text_as_text(client):
    titles = {"project": "Pont <b>Neuf</b> & Söhne", "mark": "B_1 </title>", "BY": "{{ 7 * 7 }} R. O'Neil"}
    page = client.post("/flexure/is1343", query_string=titles | {"format": "html"}, json=BEAM).text
    assert [html.unescape(each) for each in re.findall('<dd dir="auto">([^<]*)', page)] == [*titles.values(), ""]
    assert page.count("</title>") == 1
    assert client.post("/flexure/is1343?mark=B1", json=BEAM).data == client.post("/flexure/is1343", json=BEAM).data


@pytest.mark.parametrize("query", ["mark=a%00b", "mark=a%0Ab", f"mark={'x' * 121}", "mark=a&mark=b"])
@pytest.mark.parametrize("format", ["html", "xlsx"])
def test_text_that_a_title_block_cannot_hold_is_refused(client, query, format):
    response = client.post(f"/flexure/is1343?format={format}&{query}", json=BEAM)
    assert (response.status_code, response.json["errors"][0]["pointer"]) == (422, "/mark")


def test_the_font_keeps_every_character_of_the_symbols_and_its_licence():
    folder, kept = Path(mathml.__file__).parent, set()
    for span in re.sub("#.*", "", (folder / "font/subset.txt").read_text()).split():
        first, *_, last = (int(each, 16) for each in span.split("-") * 2)
        kept |= set(map(chr, range(first, last + 1)))
    used = {letter for path in (folder / "symbols").iterdir() for letter in path.read_text(encoding="utf-8").strip()}
    assert used - kept <= {"\n"}, "add it to subset.txt, and rebuild the font"
    assert "SIL Open Font License" in (folder / "font/OFL.txt").read_text()


def test_the_example_members_pass_and_a_codes_folder_is_picked_up(client, tmp_path):
    assert len(example_members()) >= 5
    for each in client.get("/static/members.json").json:
        assert client.post(f"{each['route']}?trace=false", json=each["request"]).json["ok"], each["name"]
    for name in ("a.json", "bs8110/b.json", "drafts/c.json"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text("{}")
    assert [(each["route"], each["name"]) for each in members_in(tmp_path)] == [
        ("/member/is1343", "a"),
        ("/member/bs8110", "b"),
    ]
