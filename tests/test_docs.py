"""The manual says what the product does."""

import json
import re

import pytest

import verification
from prestress.catalogue import CALCULATIONS
from prestress.settings import Settings
from support import ROOT

PAGES = [ROOT / "README.md", ROOT / "examples/README.md", *sorted((ROOT / "docs").rglob("*.md"))]
README = PAGES[0].read_text()


def curl_calls(text):
    return [
        (route, json.loads(body))
        for route, body in re.findall(r"(?s)curl http://127.0.0.1:8000(\S+) [^@`]*?-d '(.*?)'", text)
    ]


def test_the_readmes_first_call(client):
    route, body = curl_calls(README)[0]
    answer = client.post(route, json=body).json
    assert answer["ok"] and not answer["warnings"] and answer["results"]["verdict"] in README


def test_the_whole_beams_call_passes(client):
    ((route, body),) = curl_calls((ROOT / "docs/methods/whole-beam.md").read_text())
    assert client.post(route, json=body).json["ok"]


def test_the_verification_tables_are_current():
    assert verification.PAGE.read_text() == verification.rewritten(), "run `make verification`"


def test_every_route_setting_and_code_is_documented():
    assert [name for name in CALCULATIONS if f"`/{name}`" not in README] == []
    deployment = (ROOT / "docs/deployment.md").read_text()
    assert [name for name in Settings.__match_args__ if f"PRESTRESS_{name.upper()}" not in deployment] == []
    source = "".join(path.read_text() for path in (ROOT / "service").rglob("*.py"))
    codes = set(re.findall(r'(?:\.warn\(|Problem\(\s*\d+,|Unreadable\(|_Unclear\()\s*"(\w+)"', source))
    conventions = (ROOT / "docs/conventions.md").read_text()
    assert [code for code in codes if f"`{code}`" not in conventions] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    assert [
        link for link in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text()) if not (page.parent / link).exists()
    ] == []
