"""Whatever is sent, the readers give sections that are accepted, or a refusal with a reason."""

import json
from functools import cache
from math import atan, cos, hypot, pi, sin
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from drafting import TEE, box, closed, loose, properties, read, saved, sheet
from prestress.answers.boundary import boundary
from prestress.catalogue import CALCULATIONS
from prestress.schema.problems import Problem
from prestress.trace import Refusal

pytestmark = pytest.mark.hypothesis
randoms = st.randoms(use_true_random=True)
ODD = [
    "0",
    "1",
    "-1",
    "2",
    "3",
    "8",
    "70",
    "1e-9",
    "1e9",
    "1e308",
    "nan",
    "inf",
    "32767",
    "360",
    "",
    "part",
    "EOF",
    "ARC",
]


@cache
def samples():
    document, space = sheet()
    loose(document.blocks.new("part"), TEE)
    space.add_blockref("part", (0, 0), {"xscale": -1, "rotation": 10}).grid((1, 2), (0, -900))
    closed(space, [(1000, 0, 0), (1800, 0, 1), (1800, 300, 0), (1000, 300, 0.2)])
    space.add_ellipse((1400, 150), (100, 0), 0.5)
    space.add_polyline2d(box(3000, 0, 600, 600), close=True)
    space.add_spline(box(3200, 200, 200, 200)).closed = True
    space.add_rational_spline([(0, 1000), (300, 1900), (600, 1000)], [1, 2, 1], degree=2)
    space.add_arc((300, 1000), 300, 180, 0)
    space.add_text("A").set_placement((0, -100))
    edges = space.add_hatch().paths.add_edge_path()
    edges.add_arc((5000, 0), 200, 0, 180)
    edges.add_spline(control_points=[(4800, 0), (4900, -200), (5100, -200), (5200, 0)])
    assert len(read(document)["sections"]) == 6
    return [
        saved(document),
        *(path.read_bytes() for path in sorted((Path(__file__).parent / "files").glob("*.dxf"))),
    ], saved(document, True)


def examine(data, r):
    units = r.choice(["si", "us"])
    try:
        answer = read(data, drawing_units=r.choice(["mm", "mm", "in", None]), units=units)
    except (Problem, Refusal) as error:
        assert error.faults[0].detail.encode()
        return
    json.dumps(answer, allow_nan=False, ensure_ascii=False).encode()
    for section, about in zip(answer["sections"], answer["found"], strict=True):
        found = boundary(CALCULATIONS["section"], units).run({"section": section}, trace=False)["results"]
        assert found["area"] == pytest.approx(about["area"], rel=1e-3)


@given(randoms)
def test_a_text_file_with_changed_values(r):
    texts, _ = samples()
    lines = r.choice([texts[0], r.choice(texts)]).split(b"\n")
    start = next(index for index, line in enumerate(lines) if line.strip() == b"ENTITIES")
    end = next(index for index in range(start, len(lines)) if lines[index].strip() == b"ENDSEC")
    for _ in range(r.randint(1, 4)):
        at = r.randrange(start, end, 2) if r.random() < 0.9 else r.randrange(len(lines))
        if r.random() < 0.15:
            lines[at : at + r.choice([1, 2, 2, 4])] = []
        else:
            lines[at : at + 1] = [r.choice([r.choice(ODD), str(r.uniform(-900, 900))]).encode()]
    examine(b"\n".join(lines), r)


@given(randoms)
def test_a_binary_file_with_changed_bytes(r):
    data = bytearray(samples()[1])
    for _ in range(r.randint(1, 4)):
        data[r.randrange(data.find(b"ENTITIES") + 8, data.find(b"OBJECTS"))] = r.randrange(256)
    examine(bytes(data[: r.choice([None, None, r.randrange(len(data))])]), r)


@given(randoms)
def test_shapes_thrown_on_a_grid(r):
    """They touch, overlap and share corners in every way."""
    document, space = sheet()
    for _ in range(r.randint(1, 5)):
        x, y, b, h = (100 * r.randint(1, 6) for _ in range(4))
        ring = r.choice([box(x, y, b, h), [(100 * r.randint(0, 9), 100 * r.randint(0, 9)) for _ in range(4)]])
        match r.randrange(6):
            case 0:
                closed(space, [(*corner, r.choice([0, 0, 1, -0.4])) for corner in ring])
            case 1:
                loose(space, ring, layer=r.choice("ab"))
            case 2:
                space.add_circle((x, y), b / 2)
            case 3:
                space.add_hatch().paths.add_polyline_path(ring)
            case 4:
                space.add_lwpolyline(ring)
            case 5:
                space.add_text("A").set_placement((x + 5, y + 5))
    examine(saved(document), r)


@given(randoms)
def test_any_bulged_outline_keeps_its_area(r):
    count, size = r.randint(3, 12), r.uniform(150, 2000)
    angles = [2 * pi * (step + r.uniform(-0.2, 0.2)) / count for step in range(count)]
    vertices = [(size * cos(each), size * sin(each), r.choice([0, r.uniform(-0.1, 0.4)])) for each in angles]
    area = 0
    for (x0, y0, bulge), (x1, y1, _) in zip(vertices, vertices[1:] + vertices[:1], strict=True):
        angle, chord = 4 * atan(bulge), hypot(x1 - x0, y1 - y0)
        area += (x0 * y1 - x1 * y0) / 2 + (bulge and (chord / 2 / sin(angle / 2)) ** 2 * (angle - sin(angle)) / 2)
    document, space = sheet()
    closed(space, vertices)
    assert properties(read(document)["sections"][0])["area"] == pytest.approx(area, rel=5e-4)


PIECES = ["POLYGON", "MULTI", " Z", " EMPTY", "(", ")", "((", "))", ",", " ", "-", ".", "e", "1e999", "0", "300", "\n"]


@given(
    st.lists(
        st.tuples(st.integers(0, 80), st.integers(0, 6), st.sampled_from(PIECES) | st.text(max_size=3)), max_size=4
    ),
    st.sampled_from(["si", "us"]),
)
def test_well_known_text_with_slips(edits, units):
    text = "POLYGON ((0 0, 90 0, 90 60, 0 60, 0 0), (15 15, 75 15, 75 45, 15 45, 15 15))"
    for at, cut, piece in edits:
        text = text[:at] + piece + text[at + cut :]
    route = boundary(CALCULATIONS["section"], units)
    try:
        answer = route.run({"section": {"shape": "polygon", "wkt": text}})
    except Refusal as refusal:
        assert {fault.pointer for fault in refusal.faults} == {"/section/wkt"}
    else:
        assert route.run(answer["inputs"]) == answer
