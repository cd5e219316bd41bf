"""The workbench and the reference, in headless Chromium."""

import io
import json
import math
import re
import shlex

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect, sync_playwright

import serving
from prestress.answers.boundary import boundary
from prestress.answers.presentation import presentation
from prestress.catalogue import CALCULATIONS
from prestress.reading.options import MEDIA_TYPES
from prestress.render.page import TitleBlock
from prestress.render.sheet import as_html
from support import BEAM_CAPACITY, ROOT, example

MARKUP = '<img src=x onerror="document.title=1"><b>bold</b>'
FLEXURE = "/#/flexure/is1343"
expect.set_options(timeout=20_000)


@pytest.fixture(scope="module")
def browser(program):
    path = program("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser, server):
    """Fails the test on a script error, a breach of the security policy, or a request to anywhere else."""
    faults, page = [], browser.new_page(base_url=server.url)
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    page.on("request", lambda request: "//127.0.0.1:" not in request.url and faults.append(request.url))
    yield page
    page.close()
    assert not faults


def field(page, name):
    return page.locator(f'[name="{name}"]')


def drop(page, name, data):
    files = """([name, bytes]) => {
        const data = new DataTransfer();
        data.items.add(new File([new Uint8Array(bytes)], name));
        return data;
    }"""
    expect(page.locator(".sheet")).to_be_visible()
    page.dispatch_event("body", "drop", {"dataTransfer": page.evaluate_handle(files, [name, list(data)])})


def saved(page, click):
    with page.expect_download() as download:
        click()
    return download.value


def copied(page, button):
    page.get_by_role("button", name=button).click()
    expect(page.locator("#copy-status")).not_to_be_empty()
    return page.locator("#copied").input_value()


@pytest.mark.parametrize("name", CALCULATIONS)
def test_every_example_runs_through_the_form_at_phone_width(page, name):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto("/#/section")
    page.get_by_label("Calculation", exact=False).first.select_option(f"/{name}")
    expect(page.locator(".sheet h1")).to_have_text(CALCULATIONS[name].title)
    assert page.locator(".sheet math").count() and page.locator(".sheet svg").count()
    assert page.evaluate("() => document.documentElement.scrollWidth") <= 360
    sent = json.loads(shlex.split(copied(page, "Copy as curl"))[-1])
    assert sent == CALCULATIONS[name].run(example(name))["inputs"]


@pytest.mark.parametrize("name", CALCULATIONS)
def test_nothing_on_a_printed_sheet_is_cut_off(page, http, server, name):
    page.set_viewport_size({"width": 688, "height": 900})
    page.emulate_media(media="print")
    page.set_content(http.post(f"{server.url}/{name}?format=html", json=example(name)).text)
    assert page.evaluate("() => getComputedStyle(document.querySelector('.step')).display") == "grid"
    assert page.evaluate("() => document.documentElement.scrollWidth") <= 688


def test_the_sheet_follows_and_an_error_stands_beside_its_field(page):
    page.goto(FLEXURE)
    field(page, "b").fill("0.15")
    expect(page.locator('[id="error:b"]')).to_contain_text("0.15 m is 150 mm")
    expect(field(page, "b")).to_have_attribute("aria-invalid", "true")
    expect(page.locator(".sheet")).to_have_count(0)
    page.keyboard.type(" m")
    expect(page.locator(".sheet")).to_contain_text("116.3")


def test_fields_follow_the_shape_and_rows_come_and_go_by_keyboard(page):
    page.goto("/#/section")
    field(page, "section.shape").select_option("rectangle")
    expect(field(page, "section.bw")).to_have_count(0)
    page.get_by_text("Optional: ").click()
    for _ in range(2):
        page.get_by_role("button", name="Add a row to ducts").press("Enter")
    page.keyboard.type("9000")
    page.keyboard.press("Tab")
    page.keyboard.type("100")
    expect(page.locator('[id="error:section.ducts.1.depth"]')).to_contain_text("does not fit")
    page.get_by_role("button", name="Remove row 2 of ducts").press("Enter")
    expect(page.locator(".sheet")).to_contain_text("300\u202f000")


def test_a_link_reopens_the_request(page):
    page.goto("/#/endblock/guyon")
    field(page, "anchors.1.force").fill("0,65 MN")
    link = copied(page, "Copy link")
    page.goto("about:blank")
    page.goto(link)
    expect(field(page, "anchors.1.force")).to_have_value("0,65 MN")
    expect(page.locator(".sheet")).to_contain_text("650 kN")


def test_the_decimal_mark_travels_with_a_link(page):
    page.goto("/#/flexure/is1343?tendon=bonded&b=150&d=300&ap=300&fp=1.600&fck=40&decimal=comma")
    expect(page.locator(".sheet")).to_contain_text("1600 MPa")
    assert "decimal=comma" in copied(page, "Copy link")


def test_the_units_switch_converts_what_is_typed_and_travels_with_what_is_copied(page, http):
    page.goto("/#/flexure/is1343?tendon=pretensioned&b=150&d=0.3 m&ap=461&fp=1 600&fck=M40")
    page.get_by_label("Units").select_option("us")
    typed = {"b": "5.90551", "d": "0.3 m", "ap": "0.714551", "fp": "1 600 MPa", "fck": "M40"}
    for name, text in typed.items():
        expect(field(page, name)).to_have_value(text)
    expect(page.locator('.field:has([name="ap"]) .unit')).to_have_text("in2")
    expect(page.locator(".sheet")).to_contain_text("85.77 kip-ft")
    capacity = pytest.approx(BEAM_CAPACITY / 1.355818, rel=1e-5)
    url = copied(page, "Copy as Excel formula").removeprefix('=WEBSERVICE("').removesuffix('")')
    assert float(http.get(url).text) == capacity
    page.get_by_role("button", name="Copy as curl").click()
    expect(page.locator("#copied")).to_have_value(re.compile("^curl"))
    _, url, *_, body = shlex.split(page.locator("#copied").input_value())
    assert http.post(url, json=json.loads(body)).json()["results"]["moment_capacity"] == capacity
    with page.expect_download() as download:
        page.get_by_text("Download this request").click()
    assert '"ap (in2)"' in download.value.path().read_text()

    link = copied(page, "Copy link")
    field(page, "ap").fill("0.5")
    page.get_by_label("Units").select_option("si")
    expect(field(page, "b")).to_have_value("150")
    expect(field(page, "ap")).to_have_value("322.58")
    assert "units" not in copied(page, "Copy link")
    page.goto("about:blank")
    page.goto(link)
    expect(field(page, "b")).to_have_value("5.90551")
    expect(page.locator(".sheet")).to_contain_text("85.77 kip-ft")
    page.get_by_label("Calculation").first.select_option("/deflection")
    expect(field(page, "span")).to_have_value("26.2467")
    expect(field(page, "density")).to_have_attribute("placeholder", "152.781")
    expect(page.locator(".sheet")).to_contain_text("L = 26.25 ft")


def test_the_excel_formula_fetches_the_value(page, http):
    page.goto(FLEXURE)
    formula = copied(page, "Copy as Excel formula")
    assert float(http.get(formula.removeprefix('=WEBSERVICE("').removesuffix('")')).text) == pytest.approx(
        BEAM_CAPACITY
    )


def test_markup_comes_out_as_text(page):
    page.goto(f"/#/flexure/is1343?tendon={MARKUP.replace('=', '%3D')}&<i>=1")
    field(page, "b").fill(MARKUP)
    expect(page.locator('[id="error:b"]')).to_contain_text("<img src=x")
    expect(page.locator("#dropped")).to_contain_text("<i>")
    schedule = f'tendon,b,<b>x</b>\n"{MARKUP.replace(chr(34), "")}",1,2\n'
    page.locator("#schedule").set_input_files({"name": "<b>.csv", "mimeType": "text/csv", "buffer": schedule.encode()})
    expect(page.locator("#batch")).to_contain_text("<img src=x")
    assert page.locator("main img, main b, main i").count() == 0


def test_a_schedule_can_be_dropped(page):
    page.goto(FLEXURE)
    drop(page, "beams.csv", (ROOT / "examples/schedule.csv").read_bytes())
    expect(page.locator("#batch")).to_contain_text("Rows: 5. Failing: 0. Refused: 0.")
    with page.expect_download() as download:
        page.get_by_text("Download the results").click()
    assert "116.2832" in download.value.path().read_text()


def test_the_workbench_works_with_keys_on_and_keeps_them_out_of_links(page):
    with serving.service(workers=1, PRESTRESS_API_KEYS="hush-hush") as server:
        page.goto(server.url + FLEXURE)
        page.get_by_label("API key").fill("hush-hush")
        expect(page.locator(".sheet")).to_contain_text("116.3")
        assert "hush" not in copied(page, "Copy link") + page.url


@pytest.mark.parametrize("summary", ["POST /stress", "GET /endblock/guyon", "POST /batch/losses"])
def test_the_reference_sends_requests(page, summary):
    page.goto("/docs")
    page.get_by_label("Filter the routes").fill(summary)
    page.locator("summary:visible").click()
    page.get_by_role("button", name="Send").click()
    expect(page.locator("pre")).to_contain_text("200 ")
    expect(page.locator("details[open]")).to_contain_text("kN")


def printed(page, markup):
    page.set_viewport_size({"width": 688, "height": 1020})
    page.emulate_media(media="print")
    page.set_content(markup)
    page.evaluate("() => document.fonts.ready")


@pytest.mark.parametrize("name", ["post-tensioned-girder", "bridge-girder"])
def test_page_one_holds_thirty_checks_with_the_drawings_and_the_warnings(page, name):
    caller = boundary(CALCULATIONS["member/is1343"], "si")
    request = json.loads((ROOT / f"examples/members/{name}.json").read_text())
    answer = caller.run(request)
    layout = presentation(caller, request, answer, answer, TitleBlock("Member", "A project with a long name " * 2))
    for count in (22, 26, 30):
        printed(page, as_html(answer | {"checks": (answer["checks"] * 2)[:count]}, layout, steps=False))
        assert page.locator(".summary").bounding_box()["height"] <= 270 * 96 / 25.4
        assert all(each.bounding_box()["width"] >= 0.69 * 688 for each in page.locator(".leading svg").all())
        assert page.evaluate("() => document.documentElement.scrollWidth") <= 688


def test_subscripts_drop_and_roots_stretch_by_the_sheets_own_font(page, http, server):
    printed(page, http.post(f"{server.url}/shear/is1343?format=html", json=example("shear/is1343")).text)
    assert page.evaluate("() => [...document.fonts].map((font) => font.status)") == ["loaded"]
    letter, subscript = (page.locator("msub").first.locator("> *").nth(index).bounding_box() for index in (0, 1))
    assert subscript["y"] + subscript["height"] > letter["y"] + letter["height"] + 1
    root, inside = (page.locator(selector).first.bounding_box() for selector in ("msqrt", "msqrt > mrow"))
    assert inside["height"] < root["height"] < inside["height"] + 10


@pytest.mark.parametrize(("width", "drawing"), [(1400, ".sheet svg"), (380, "#drawings svg")])
def test_it_opens_on_a_member_that_passes_and_keeps_its_drawing_in_view(page, width, drawing):
    page.set_viewport_size({"width": width, "height": 800})
    page.goto("/")
    expect(page.locator("#status")).to_contain_text("Passes")
    expect(page.locator('[id="rows:tendons"] [name$=".count"]')).to_have_count(4)
    expect(field(page, "creep")).to_be_hidden()
    field(page, "w_live").fill("40")
    expect(page.locator("#status")).to_contain_text("Fails")
    expect(page.locator(drawing).first).to_be_in_viewport(ratio=1)
    expect(field(page, "w_live")).to_be_in_viewport()


def test_an_example_members_tendons_are_edited_in_their_table(page):
    page.goto(FLEXURE)
    page.get_by_label("Example member").select_option(label="Post tensioned girder")
    expect(page.locator(".sheet")).to_contain_text("Passes")
    page.get_by_role("button", name="More of row 2 of tendons").click()
    field(page, "tendons.1.path.1.sag").fill("5 m")
    expect(page.locator('[id="error:tendons.1.path.1.depth"]')).to_contain_text("outside the concrete")
    expect(page.locator("#drawings svg").first).to_be_visible()
    page.get_by_role("button", name="Remove row 2 of tendons").click()
    page.get_by_role("button", name="Copy row 1 of tendons").click()
    page.get_by_role("button", name="Remove row 1 of tendons").click()
    tendons = json.loads(saved(page, page.get_by_text("Save request").click).path().read_text())["tendons"]
    assert [each["path"][1]["sag"] for each in tendons] == [330, 950]


def test_a_request_is_saved_as_the_service_takes_it_and_opens_again(page, http, server):
    page.goto("/#/cracking?section.shape=rectangle&section.b=12&section.h=2 ft&force=200&fr=500&span=30&e=6&units=us")
    page.get_by_label("Member's mark").fill("B/1")
    file = saved(page, page.get_by_text("Save request").click)
    request = json.loads(file.path().read_text())
    assert file.suggested_filename == "B-1.cracking.us.json"
    section = {"shape": "rectangle", "b": 12, "h": pytest.approx(24)}
    assert request == {"section": section, "force": 200, "fr": 500, "span": 30, "e": 6}
    assert http.post(f"{server.url}/cracking?units=us", json=request).ok
    page.goto("about:blank")
    page.goto(FLEXURE)
    drop(page, file.suggested_filename, file.path().read_bytes())
    expect(page.locator(".sheet")).to_contain_text("h = 24 in")

    page.get_by_label("Units").select_option("si")
    page.locator("#file").set_input_files(ROOT / "examples/members/hollow-core.json")
    expect(page.locator("#dropped")).to_contain_text("as Member to IS 1343, in SI units")
    drop(page, "broken.json", b"{")
    expect(page.locator("#dropped")).to_contain_text("is not JSON")
    expect(field(page, "length")).to_have_value("8")


def test_the_title_block_reaches_the_sheet_the_link_and_the_workbook(page):
    page.goto(FLEXURE)
    page.get_by_label("Project").fill(MARKUP)
    link = copied(page, "Copy link")
    page.goto("about:blank")
    page.goto(link)
    expect(page.locator(".signing dd").first).to_have_text(MARKUP)
    file = saved(page, page.get_by_role("link", name="Calculation as a workbook").click)
    assert file.suggested_filename == "flexure-is1343.xlsx"
    assert load_workbook(io.BytesIO(file.path().read_bytes()))["Summary"]["B4"].value == MARKUP


def test_a_dropped_dxf_fills_the_section_once_its_units_and_outline_are_chosen(page):
    turns = [2 * math.pi * step / 400 for step in range(400)]
    circle = [{"x": 500 * math.cos(turn), "y": 500 * math.sin(turn)} for turn in turns]
    triangle = [{"x": 0, "y": 0}, {"x": 300, "y": 0}, {"x": 0, "y": 400}]
    drawing, bodies = b"AutoCAD Binary DXF\r\n\x1a\x00\xff", []

    def outline(route):
        bodies.append(route.request.post_data_buffer)
        if route.request.url.endswith("?drawing_units=cm"):
            return route.fulfill(
                json={"sections": [{"shape": "polygon", "points": each} for each in (triangle, circle)]}
            )
        fault = {"pointer": "/drawing_units", "code": "required", "detail": "The drawing has no units."}
        problem = {"detail": fault["detail"], "errors": [fault]}
        return route.fulfill(status=422, json=problem, content_type="application/problem+json")

    page.route(re.compile(r"/outline(\?|$)"), outline)
    page.goto("/#/section")
    drop(page, "girder.DXF", drawing)
    page.get_by_role("button", name="cm", exact=True).click()
    page.get_by_role("button", name="Outline 2").click()
    # Too long for a URL, so it is posted. The area of a regular polygon is n r² sin(2π/n) / 2.
    expect(page.locator(".sheet")).to_contain_text(f"{200 * 500**2 * math.sin(turns[1]):,.0f}".replace(",", "\u202f"))
    assert bodies == [drawing, drawing]
    page.get_by_text("400 rows", exact=True).click()
    field(page, "section.points.0.x").fill("0.5 m")
    expect(page.locator('[id="error:section.points.0.x"]')).to_contain_text("plain number, in mm")


def test_a_single_outline_is_taken_at_once_in_the_forms_units(page):
    points = [{"x": 0, "y": 0}, {"x": 254, "y": 0}, {"x": 0, "y": 508}]
    answer = {"sections": [{"shape": "polygon", "points": points}], "warnings": [{"message": "A shape was left out."}]}
    page.route("**/outline", lambda route: route.fulfill(json=answer))
    page.goto(FLEXURE)
    drop(page, "a.dxf", b"0")
    expect(page.locator("#dropped")).to_contain_text("takes no outline")
    page.goto("/#/section?section.shape=rectangle&section.b=12&section.h=24&units=us")
    expect(page.locator(".sheet")).to_contain_text("288 in²")
    drop(page, "a.dxf", b"0")
    expect(page.locator(".sheet")).to_contain_text("100 in²")
    expect(page.locator("#batch")).to_contain_text("A shape was left out.")


def test_a_workbook_schedule_is_posted_as_one_and_its_answer_is_saved(page):
    sent, answer = [], CALCULATIONS["flexure/is1343"].run(example("flexure/is1343"))

    def batch(route):
        sent.append((route.request.headers["content-type"], route.request.post_data_buffer))
        if "format=json" in route.request.url:
            return route.fulfill(json=[answer])
        return route.fulfill(body=b"PK\x03\x04 answered", content_type=MEDIA_TYPES["xlsx"])

    page.route(re.compile("/batch/flexure/is1343"), batch)
    page.goto(FLEXURE)
    file = saved(page, lambda: drop(page, "beams.xlsx", b"PK\x03\x04\xff"))
    assert (file.suggested_filename, file.path().read_bytes()) == ("beams-results.xlsx", b"PK\x03\x04 answered")
    expect(page.locator("#batch")).to_contain_text("Rows: 1. Failing: 0.")
    assert set(sent) == {(MEDIA_TYPES["xlsx"], b"PK\x03\x04\xff")}
