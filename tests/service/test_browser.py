"""The workbench and the reference, in headless Chromium."""

import json
import re
import shlex

import pytest
from playwright.sync_api import expect, sync_playwright

import serving
from prestress.catalogue import CALCULATIONS
from support import BEAM_CAPACITY, ROOT, example

MARKUP = '<img src=x onerror="document.title=1"><b>bold</b>'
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


def copied(page, button):
    page.get_by_role("button", name=button).click()
    expect(page.locator("#copy-status")).not_to_be_empty()
    return page.locator("#copied").input_value()


@pytest.mark.parametrize("name", CALCULATIONS)
def test_every_example_runs_through_the_form_at_phone_width(page, name):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto("/")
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
    page.goto("/")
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
    page.goto("/")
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
    page.goto("/")
    expect(page.locator(".sheet")).to_be_visible()
    files = "text => { const data = new DataTransfer(); data.items.add(new File([text], 'beams.csv')); return data; }"
    page.dispatch_event(
        "body", "drop", {"dataTransfer": page.evaluate_handle(files, (ROOT / "examples/schedule.csv").read_text())}
    )
    expect(page.locator("#batch")).to_contain_text("Rows: 5. Failing: 0. Refused: 0.")
    with page.expect_download() as download:
        page.get_by_text("Download the results").click()
    assert "116.2832" in download.value.path().read_text()


def test_the_workbench_works_with_keys_on_and_keeps_them_out_of_links(page):
    with serving.service(workers=1, PRESTRESS_API_KEYS="hush-hush") as server:
        page.goto(server.url)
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
