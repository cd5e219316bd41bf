"""Worked examples, known faults and outside answers, sent to a real gunicorn."""

import json

import pytest

from prestress.reading.flat import flatten
from support import ROOT, assert_close, codes, replay

CASES = [
    pytest.param(case, id=f"{path.stem}-{case['name']}")
    for path in sorted((ROOT / "tests/cases").glob("*.json"))
    for case in json.loads(path.read_text())
]


@pytest.mark.parametrize("case", CASES)
def test_case(case, server, http):
    response = http.post(server.url + case["route"], json=case["request"])
    assert response.status_code == case.get("status", 200)
    if response.ok:
        answer, tolerance = response.json(), case.get("tolerance", 2e-4)
        replay(answer)
        assert_close(dict(flatten(answer["results"])), case.get("expect", {}), tolerance, case.get("within"))
        for expected in case.get("stations", ()):
            row = next(row for row in answer["results"]["stations"] if row["at"] == pytest.approx(expected["at"]))
            assert_close(row, expected, tolerance)
        assert answer["ok"] is case.get("ok", answer["ok"])
        assert codes(answer) >= set(case.get("warnings", ()))
        assert len(answer["warnings"]) == len(codes(answer)) <= case.get("most_warnings", 9)
