"""The calculation sheet's typesetting."""

import re

import pytest

from prestress.render import mathml
from prestress.render.figures import number
from support import BEAM, example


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
    html = response.text
    assert response.headers["Content-Security-Policy"].startswith("default-src 'none'")
    assert not re.search(r"<script|https?:| style=|src=", html)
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
        assert words in html
    assert "<msub><mi>M</mi><mtext>u</mtext></msub>" in html


def test_a_sum_over_the_most_loads_is_typeset(client):
    loads = [{"force": 0.1, "at": index / 25} for index in range(200)]
    assert (
        client.post("/deflection?format=html", json=example("deflection") | {"point_loads": loads}).status_code == 200
    )
