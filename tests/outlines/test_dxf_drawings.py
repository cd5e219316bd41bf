"""Drawings as people make them: with frames, dimensions and mistakes, and in any unit."""

from math import pi

import pytest
from pytest import approx

from drafting import TEE, TEE_AREA, areas, box, closed, loose, read, refusal, saved, sheet, warned
from prestress.outlines import job

SECTIONS = {
    "tee": ([TEE], TEE_AREA),
    "rectangle": ([box(0, 0, 300, 600)], 180_000),
    "box": ([box(0, 0, 900, 600), box(150, 150, 600, 300)], 360_000),
}


def annotate(space):
    space.add_linear_dim((0, 800), (0, 600), (600, 600)).render()
    space.add_text("SECTION A-A").set_placement((0, -200))
    space.add_line((300, -100), (300, 700), dxfattribs={"linetype": "CENTER"})


@pytest.mark.parametrize("draw", [closed, loose])
@pytest.mark.parametrize("name", SECTIONS)
@pytest.mark.parametrize("borders", [1, 2])
def test_a_frame_a_title_block_dimensions_and_text_are_left_out(name, borders, draw):
    document, space = sheet()
    rings, area = SECTIONS[name]
    for ring in rings:
        draw(space, ring)
    annotate(space)
    for margin in range(borders):
        draw(space, box(-1000 - 50 * margin, -1000 - 50 * margin, 3000 + 100 * margin, 2200 + 100 * margin))
    draw(space, box(1200, -1000, 800, 300))
    space.add_mtext("Drawing 12").set_location((1300, -800))
    answer = read(document)
    assert [each["area"] for each in answer["found"]] == [area]
    assert "(-1000, -1000) to (2000, 1200) was taken as a frame" in warned(answer)["doubtful_frame"]


def test_a_frame_is_known_by_its_name_or_its_size_and_the_caller_has_the_last_word():
    for frame, layer in ((box(-500, -500, 2000, 1500), "A-BORDER"), (box(-500, -500, 2100, 1485), "0")):
        document, space = sheet()
        closed(space, box(0, 0, 300, 600))
        closed(space, frame, layer=layer)
        assert areas(document) == [180_000] and read(document)["warnings"]
    assert areas(document, frame="no") == [2100 * 1485 - 180_000]
    document, space = sheet()
    closed(space, box(0, 0, 900, 600))
    closed(space, box(150, 150, 600, 300))
    assert (areas(document), areas(document, frame="yes")) == ([360_000], [180_000])


def test_a_labelled_box_or_slab_is_no_frame():
    document, space = sheet()
    for ring in (box(0, 0, 900, 600), box(150, 150, 600, 300), box(2000, 0, 400, 600)):
        closed(space, ring)
    space.add_circle((2200, 150), 40)
    for place in ((50, 50), (400, 300), (2100, 400)):
        space.add_text("B1").set_placement(place)
    assert areas(document) == approx([360_000, 240_000 - pi * 40**2], rel=1e-4)


def test_a_hatch_adds_only_what_no_line_gives():
    document, space = sheet()
    closed(space, box(0, 0, 900, 600))
    whole = space.add_hatch()
    whole.paths.add_polyline_path(box(0, 0, 900, 600))
    whole.paths.add_polyline_path(box(150, 150, 600, 300), flags=0)
    whole.paths.add_polyline_path(box(20, 200, 100, 50), flags=8)
    for shade in (box(0, 500, 900, 100), box(20, 20, 50, 50)):
        space.add_hatch().paths.add_polyline_path(shade)
    assert areas(document) == [360_000]


def test_what_is_left_out_or_in_doubt_is_said_and_layers_choose():
    document, space = sheet()
    document.layers.add("old").freeze()
    closed(space, TEE, layer="concrete")
    closed(space, box(0, 0, 900, 900), layer="old")
    space.add_circle((300, 60), 10, dxfattribs={"layer": "bars"})
    space.add_circle((300, 300), 50, dxfattribs={"layer": "beyond", "linetype": "DASHED"})
    space.add_region()
    closed(document.paperspace(), box(0, 0, 400, 280))
    said = warned(read(document))
    assert "'bars'" in said["doubtful_hole"] and all(each in said["left_out"] for each in ("'old'", "'beyond'"))
    assert areas(document, layers=("Concrete",)) == [TEE_AREA]
    assert areas(document, layers=("concrete", "beyond")) == approx([TEE_AREA - pi * 50**2], rel=1e-4)
    fault = refusal(document, layers=("conc",))
    assert fault.pointer == "/layer" and "'concrete'" in fault.detail


def open_outline(space):
    space.add_lwpolyline([*TEE, (200, 2)])


def open_round_its_cores(space):
    space.add_lwpolyline([(0, 200), (0, 0), (1200, 0), (1200, 200)])
    space.add_circle((600, 100), 75)


def open_in_two_places(space):
    space.add_lwpolyline([(0, 1), (0, 600), (900, 600)])
    space.add_lwpolyline([(900, 597), (900, 0), (0, 0)])
    space.add_circle((450, 300), 200)


def open_void(space):
    closed(space, box(0, 0, 900, 600))
    space.add_arc((450, 300), 200, 0, 270)


def open_within_a_frame(space):
    open_outline(space)
    closed(space, box(-1000, -1000, 3000, 2200))


def bow_tie(space):
    closed(space, [(0, 0), (400, 600), (400, 0), (0, 600)])


def void_through_the_edge(space):
    closed(space, box(0, 0, 900, 600))
    closed(space, [(700, 200), (1100, 200), (700, 250)])


def void_on_the_edge(space):
    closed(space, box(0, 0, 900, 600))
    closed(space, [(700, 200), (900, 230), (700, 250)])


def doubled(space):
    closed(space, box(0, 0, 900, 600))
    closed(space, box(0.3, 0.3, 899.4, 599.4))


def forked(space):
    loose(space, TEE)
    space.add_line((200, 500), (400, 500))


def tilted(space):
    space.add_polyline3d([(0, 0, 0), (300, 0, 0), (300, 600, 300), (0, 600, 300)], close=True)


def edge_on(space):
    closed(space, TEE, extrusion=(0, -1, 0))


@pytest.mark.parametrize(
    ("draw", "words"),
    [
        (open_outline, ["(200, 0)", "(200, 2)", "gap of 2"]),
        (open_round_its_cores, ["(0, 200)", "(1200, 200)"]),
        (open_in_two_places, ["(900, 600)", "(900, 597)"]),
        (open_void, ["(650, 300)", "(450, 100)"]),
        (open_within_a_frame, ["(200, 2)"]),
        (bow_tie, ["itself at (200, 300)"]),
        (void_through_the_edge, ["cross or touch at (900, 200)"]),
        (void_on_the_edge, ["(900, 230)"]),
        (doubled, ["(0, 0) is hair-thin"]),
        (forked, ["lines meet at", "00, 500)"]),
        (tilted, ["not level"]),
        (edge_on, ["not level"]),
    ],
)
def test_a_flaw_is_refused_with_its_place(draw, words):
    document, space = sheet()
    draw(space)
    fault = refusal(document)
    assert fault.code == "bad_outline" and all(word in fault.detail for word in words), fault.detail


def test_a_flaw_beside_a_section_is_only_a_warning_and_is_placed_in_the_drawings_unit():
    document, space = sheet(units=6)
    closed(space, box(0, 0, 0.9, 0.6))
    space.add_lwpolyline([(2, 0), (2.3, 0), (2.3, 0.4), (2, 0.4), (2, 0.005)])
    answer = read(document)
    assert areas(document) == approx([540_000]) and "(2, 0.005)" in warned(answer)["left_out"]


@pytest.mark.parametrize(("code", "unit", "size"), [(1, "in", 25.4), (2, "ft", 304.8), (5, "cm", 10), (6, "m", 1000)])
def test_the_drawings_units(code, unit, size):
    document, space = sheet(units=code)
    closed(space, [(x / size, y / size) for x, y in TEE])
    assert read(document)["drawing_units"] == unit and areas(document) == approx([TEE_AREA])
    document.units = 0
    assert refusal(document)[:2] == ("/drawing_units", "required")
    assert areas(document, drawing_units=unit) == approx([TEE_AREA])


@pytest.mark.parametrize(("code", "b", "h"), [(1, 300, 600), (6, 300, 600), (4, 0.3, 0.6), (4, 12, 0.6)])
def test_a_unit_that_cannot_be_right_is_asked_for(code, b, h):
    document, space = sheet(units=code)
    closed(space, box(0, 0, b, h))
    assert refusal(document)[:2] == ("/drawing_units", "out_of_range")


def test_an_empty_drawing_and_a_region_say_what_to_draw():
    document, _ = sheet()
    assert refusal(document).code == "no_outline"
    region = saved(document).replace(b"ENTITIES\n", b"ENTITIES\n0\nREGION\n8\n0\n")
    assert "REGION" in refusal(region).detail and "explode" in refusal(region).detail


def test_blocks_cannot_multiply_without_end(monkeypatch):
    monkeypatch.setitem(job.ALLOWANCES, "entities once its blocks are placed", 2000)
    document, space = sheet()
    document.blocks.new("b0")
    for level in range(1, 12):
        block = document.blocks.new(f"b{level}")
        for _ in range(10):
            block.add_blockref(f"b{level - 1}", (0, 0))
    reference = space.add_blockref("b11", (0, 0))
    assert refusal(document).code == "too_large"
    reference.dxf.name = "b0"
    reference.grid((30_000, 30_000), (1, 1))
    assert refusal(document).code == "too_large"
    reference.grid((1, 1), (0, 0))
    document.blocks["b0"].add_blockref("b1", (0, 0))
    assert "holds itself" in refusal(document).detail


@pytest.mark.parametrize("what", ["entities", "points", "outlines", "time"])
def test_the_work_is_bounded(what, monkeypatch):
    document, space = sheet()
    for number in range(30):
        space.add_circle((1000 * number, 0), 200)
    if what == "time":
        monkeypatch.setattr(job, "SECONDS", -1)
    else:
        monkeypatch.setitem(job.ALLOWANCES, what, 25)
    fault = refusal(document)
    assert fault.code == ("out_of_time" if what == "time" else "too_large") and "WBLOCK" in fault.detail
