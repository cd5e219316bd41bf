"""Record a release: `PYTHONPATH=tests python -m released.record v2`, with that release checked out."""

import csv
import io
import json
import sys
from pathlib import Path
from random import Random
from urllib.parse import urlencode

import serving
from prestress.settings import Settings
from random_requests import request_for
from released.surface import flags, surface
from support import ROOT, WORKED_EXAMPLES

SEEDS = 16
TYPED = "tendon=Pre-tensioned&B=0.15+m&d=300&ap=4.61+cm2&fp=1+600&fck=M40"
URLS = [
    f"/flexure/is1343?{TYPED}&format=value&select=moment_capacity&errors=inline",
    f"/flexure/is1343?{TYPED}&moment=52,9&decimal=comma&format=value&select=checks.moment.utilisation",
    f"/flexure/is1343?{TYPED}&moment=200&format=value&select=ok",
    f"/flexure/is1343?{TYPED}&moment=100&format=value&select=max_utilisation&key=unused",
    "/endblock/guyon?b=100&h=200&anchors[0].force=100&anchors[0].plate_b=100&anchors[0].plate_h=50"
    "&format=value&select=anchors.0.bursting_force",
]


def flat(value, name=""):
    if isinstance(value, dict | list):
        for key, each in value.items() if isinstance(value, dict) else enumerate(value):
            yield from flat(each, f"{name}.{key}" if name else str(key))
    else:
        yield name, json.dumps(value) if isinstance(value, bool) else value


def rounded(value, figures):
    if isinstance(value, dict):
        return {key: rounded(each, figures) for key, each in value.items()}
    if isinstance(value, list):
        return [rounded(each, figures) for each in value]
    return float(f"{value:.{figures}g}") if isinstance(value, float) else value


def spoilt(request):
    """The example with a fault of each common kind."""
    first = next(iter(request))
    number = next((name for name, value in request.items() if type(value) in (int, float)), first)
    return [request | {"spam": 1}, request | {number: 1e12}, request | {number: "1"}, {}]


def outcome(response):
    body = response.json()
    if not response.ok:
        return {"status": response.status_code, "errors": sorted([e["pointer"], e["code"]] for e in body["errors"])}
    checks = {each["id"]: [each[part] for part in ("demand", "capacity", "unit", "ok")] for each in body["checks"]}
    kept = {name: body[name] for name in ("standard", "ok", "inputs", "results")}
    return rounded(kept | {"checks": checks}, 9)


def schedule(requests, delimiter):
    rows = [{"label": f"B{number}", **dict(flat(each))} for number, each in enumerate(requests, 1)]
    text = io.StringIO()
    writer = csv.DictWriter(text, list({name: None for row in rows for name in row}), delimiter=delimiter)
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


def record(url, http):
    answers, urls, schedules = [], list(URLS), [("/flexure/is1343", (ROOT / "examples/schedule.csv").read_text())]
    for index, each in enumerate(http.get(f"{url}/calculations").json()):
        route, example = each["route"], each["example"]
        made = [rounded(request_for(each["name"], Random(seed)), 5) for seed in range(SEEDS)]
        worked = [case["request"] for case in WORKED_EXAMPLES if case["route"] == route]
        for request in (example, *worked, *made, *spoilt(example)):
            answers.append({"route": route, "request": request} | outcome(http.post(url + route, json=request)))
        urls += [f"{route}?{urlencode(list(flat(example)))}&format={format}" for format in ("csv", "xml")]
        schedules.append((route, schedule([example, *made[:2]], ",;\t"[index % 3])))
    return {
        "answers": answers,
        "urls": [{"url": each, "text": http.get(url + each).text} for each in urls],
        "schedules": [
            {"route": route, "sent": text, "text": http.post(f"{url}/batch{route}", text.encode()).text}
            for route, text in schedules
        ],
    }


if __name__ == "__main__":
    folder = Path(__file__).parent / sys.argv[1]
    folder.mkdir(exist_ok=True)
    with serving.service() as server, serving.session() as client:
        promised = surface(client.get(f"{server.url}/openapi.json").json())
        promised |= {"flags": flags(), "settings": list(Settings.__match_args__)}
        (folder / "surface.json").write_text(json.dumps(promised, separators=(",", ":")).replace("}},", "}},\n") + "\n")
        for name, rows in record(server.url, client).items():
            lines = (json.dumps(row, separators=(",", ":")) + "\n" for row in rows)
            (folder / f"{name}.jsonl").write_text("".join(lines))
