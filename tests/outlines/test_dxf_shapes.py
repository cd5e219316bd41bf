"""What is drawn is what is read: curves against closed forms, blocks, and other programs' files."""

from math import cos, pi, sin, tan
from pathlib import Path

import pytest
from ezdxf.math import rational_bspline_from_arc
from pytest import approx

from drafting import TEE, TEE_AREA, areas, box, closed, loose, point_count, properties, read, saved, sheet, warned
from support import example, untraced

FILES = Path(__file__).parent / "files"
QUARTER = tan(pi / 8)
VOID_OF_48_SIDES = 2 * 200**4 * sin(pi / 24) * (2 + cos(pi / 24))


def semicircle(space):
    space.add_arc((0, 0), 400, 0, 180)
    space.add_line((-400, 0), (400, 0))
    return pi * 400**2 / 2, (pi / 8 - 8 / (9 * pi)) * 400**4, 400


def ellipse(space):
    space.add_ellipse((9, 9), (0, 600), 0.1)
    return pi * 60 * 600, pi * 60 * 600**3 / 4, 1200


def half_ellipse(space):
    space.add_ellipse((0, 0), (500, 0), 0.6, pi, 0)
    space.add_line((-500, 0), (500, 0))
    return pi * 500 * 300 / 2, (pi / 8 - 8 / (9 * pi)) * 500 * 300**3, 300


def thin_tube(space):
    space.add_circle((5e8, 4e9), 1500)
    closed(space, [(5e8 - 1480, 4e9, -1), (5e8 + 1480, 4e9, -1)])
    return pi * (1500**2 - 1480**2), pi * (1500**4 - 1480**4) / 4, 3000


def stadium(space):
    closed(space, [(0, 0, 0), (800, 0, 1), (800, 300, 0), (0, 300, 1)])
    return 800 * 300 + pi * 150**2, 800 * 300**3 / 12 + pi * 150**4 / 4, 300


def coved_square(space):
    half = [(200, 0, 0), (400, 0, -QUARTER), (600, 200, 0), (600, 400, -QUARTER)]
    closed(space, half + [(600 - x, 600 - y, bulge) for x, y, bulge in half])
    cove = pi * 200**4 / 16 - 2 * 300 * 200**3 / 3 + 300**2 * pi * 200**2 / 4
    return 600**2 - pi * 200**2, 600**4 / 12 - 4 * cove, 600


def shallow_lens(space):
    half, r = 0.1, 10_000
    closed(space, [(-r * sin(half), 0, tan(half / 2)), (r * sin(half), 0, tan(half / 2))])
    area, offset = r**2 * (half - sin(half) * cos(half)), r * cos(half)
    about_centre = r**4 / 4 * (half - sin(4 * half) / 4)
    return 2 * area, 2 * (about_centre - 4 * offset * (r * sin(half)) ** 3 / 3 + offset**2 * area), 2 * (r - offset)


def parabola(space):
    space.add_open_spline([(0, 0), (300, 1000), (600, 0)], degree=2)
    space.add_line((0, 0), (600, 0))
    return 2 * 600 * 500 / 3, 8 * 600 * 500**3 / 175, 500


def rational_spline(space):
    space.add_spline().apply_construction_tool(rational_bspline_from_arc((0, 0), 400, 0, 180))
    space.add_line((-400, 0), (400, 0))
    return pi * 400**2 / 2, (pi / 8 - 8 / (9 * pi)) * 400**4, 400


def periodic_spline(space):
    """Four parabolas between the middles of a square's sides."""
    spline = space.add_spline(degree=2)
    spline.control_points, spline.knots = [*box(0, 0, 600, 600), (0, 0), (600, 0)], range(9)
    spline.closed = True
    return 600**2 * 5 / 6, 300**4 * 31 / 35, 600


def fitted_spline(space):
    space.add_spline([(500 * cos(pi * step / 16), 400 * sin(pi * step / 16)) for step in range(32)]).closed = True
    return pi * 500 * 400, pi * 500 * 400**3 / 4, 800


def hollow_core(space):
    closed(space, box(0, 0, 2400, 200))
    for number in range(13):
        space.add_circle((120 + 180 * number, 100), 75)
    return 2400 * 200 - 13 * pi * 75**2, 2400 * 200**3 / 12 - 13 * pi * 75**4 / 4, 200


def dense_polyline(space):
    closed(space, [(700 * cos(pi * step / 3000), 300 * sin(pi * step / 3000)) for step in range(6000)])
    return pi * 700 * 300, pi * 700 * 300**3 / 4, 600


def hatch_of_edges(space):
    hatch = space.add_hatch()
    edges = hatch.paths.add_edge_path()
    edges.add_line((0, 300), (800, 300))
    edges.add_arc((800, 150), 150, -90, 90, ccw=False)
    edges.add_line((800, 0), (0, 0))
    edges.add_ellipse((0, 150), (0, 150), 0.5, 0, 180, ccw=False)
    hatch.paths.add_polyline_path([(300, 150, 1), (500, 150, 1)], flags=0)
    return 800 * 300 + pi * (0.75 * 150**2 - 100**2), 800 * 300**3 / 12 + pi * (0.75 * 150**4 - 100**4) / 4, 300


CURVED = [
    semicircle, ellipse, half_ellipse, thin_tube, stadium, coved_square, shallow_lens, parabola, rational_spline,
    periodic_spline, fitted_spline, hollow_core, dense_polyline, hatch_of_edges,
]  # fmt: skip


@pytest.mark.parametrize("draw", CURVED)
def test_curves_against_closed_forms(draw):
    document, space = sheet()
    area, inertia, depth = draw(space)
    answer = read(document)
    (section,) = answer["sections"]
    found = properties(section)
    assert (found["area"], found["inertia"]) == approx((area, inertia), rel=5e-4)
    assert found["y_top"] + found["y_bottom"] == approx(depth, rel=5e-4)
    assert point_count(section) <= 500 and "left_out" not in warned(answer)


def test_a_hollow_core_slab_goes_straight_into_a_whole_member():
    document, space = sheet()
    closed(space, box(0, 0, 1200, 1200))
    for number in range(6):
        space.add_circle((125 + 190 * number, 300), 75)
    answer = untraced("member/elastic", example("member/elastic"), section=read(document)["sections"][0])
    assert len(answer["inputs"]["section"]["holes"]) == 6


def test_an_outline_that_needs_more_points_than_a_member_takes_says_so():
    document, space = sheet()
    closed(space, box(0, 0, 8000, 200))
    for number in range(44):
        space.add_circle((120 + 180 * number, 100), 75)
    answer = read(document)
    assert properties(answer["sections"][0])["area"] == approx(8000 * 200 - 44 * pi * 75**2, rel=1e-3)
    assert "at most 500" in warned(answer)["many_points"]


def test_a_true_circle_is_a_circle_however_it_is_drawn():
    document, space = sheet()
    space.add_circle((0, 0), 304.8)
    closed(space, [(1000, 0, 1), (1500, 0, 1)])
    space.add_arc((3000, 0), 200, 10, 50)
    space.add_arc((3000, 0), 200, 50, 10)
    assert read(document)["sections"] == [{"shape": "circle", "diameter": size} for size in (609.6, 500, 400)]


@pytest.mark.parametrize("binary", [False, True])
@pytest.mark.parametrize("version", ["R12", "R2000", "R2007", "R2018"])
def test_versions(version, binary):
    document, space = sheet(version)
    space.add_polyline2d(
        [(0, 0, 0), (800, 0, 1), (800, 300, 0), (0, 300, 1)], "xyb", close=True, dxfattribs={"layer": "Träger"}
    )
    answer = read(saved(document, binary), drawing_units="mm", layers=("träger",))
    assert properties(answer["sections"][0])["area"] == approx(800 * 300 + pi * 150**2, rel=1e-4)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\r\n", "\r"])
def test_a_file_saved_again_by_an_editor(encoding, newline):
    text = "\n999\nby ü\n" + (FILES / "gdal-tee-lines.dxf").read_text() + "\n\n"
    assert areas(text.replace("\n", newline).encode(encoding)) == approx([432 * 25.4**2])


def corners(section):
    return {(round(point["x"]), round(point["y"])) for point in section["points"]}


ANGLE = [(0, 0), (400, 0), (400, 100), (100, 100), (100, 600), (0, 600)]
MIRRORED = {(400 - x, y) for x, y in ANGLE}


@pytest.mark.parametrize(
    ("reference", "expected"),
    [
        ({}, set(ANGLE)),
        ({"xscale": -1}, MIRRORED),
        ({"extrusion": (0, 0, -1)}, MIRRORED),
        ({"extrusion": (0, 0, -1), "xscale": -1}, set(ANGLE)),
        ({"xscale": 2, "yscale": 0.5}, {(2 * x, y / 2) for x, y in ANGLE}),
        ({"rotation": 90}, {(600 - y, x) for x, y in ANGLE}),
    ],
)
def test_a_block_within_a_block(reference, expected):
    document, space = sheet()
    loose(document.blocks.new("inner", base_point=(50, 50)), [(x / 10, y / 10) for x, y in ANGLE])
    document.blocks.new("outer").add_blockref("INNER", (7, 7), {"xscale": 10, "yscale": 10})
    space.add_blockref("outer", (1000, 2000), reference)
    assert corners(read(document)["sections"][0]) == expected


def test_blocks_are_placed_by_their_base_points_and_stretch_their_arcs():
    document, space = sheet()
    document.blocks.new("core", base_point=(500, 500)).add_circle((500, 500), 50)
    closed(space, box(0, 0, 1200, 300))
    space.add_blockref("core", (150, 150), {"yscale": 2}).grid((1, 4), (0, 300))
    found = properties(read(document)["sections"][0])
    assert (found["area"], found["y_top"]) == approx((1200 * 300 - 4 * pi * 50 * 100, 150), rel=2e-4)


def test_an_arc_and_a_polyline_with_a_negative_extrusion_meet_plain_lines():
    document, space = sheet()
    space.add_arc((-800, 150), 150, 90, 270, dxfattribs={"extrusion": (0, 0, -1)})
    space.add_lwpolyline([(-800, 0, 0), (0, 0, 1), (0, 300, 0)], "xyb", dxfattribs={"extrusion": (0, 0, -1)})
    space.add_line((0, 300), (800, 300))
    assert areas(document) == approx([800 * 300 + pi * 150**2], rel=2e-4)


def test_loose_lines_with_repeats_hairline_gaps_and_a_leader():
    document, space = sheet()
    loose(space, TEE)
    loose(space, TEE)
    space.add_line((600, 600), (900, 900))
    space.add_lwpolyline([(2000, 0), (2300, 0), (2300, 400)], dxfattribs={"layer": "a"})
    space.add_lwpolyline([(2000.05, 0), (2000, 400), (2300, 400.05)], dxfattribs={"layer": "b"})
    assert areas(document) == approx([TEE_AREA, 300 * 400], rel=3e-4)


def test_holes_by_containment_and_islands_as_sections():
    document, space = sheet()
    for inset in (0, 200, 300, 450):
        closed(space, box(inset, inset, 1000 - 2 * inset, 1000 - 2 * inset))
    closed(space, box(0, 1000, 1000, 150))
    assert areas(document) == approx([1000**2 - 600**2, 400**2 - 100**2, 1000 * 150])


@pytest.mark.parametrize(
    ("name", "unit", "area", "inertia"),
    [
        ("gdal-box-hatch", "mm", 1200 * 900 - 900 * 600, (1200 * 900**3 - 900 * 600**3) / 12),
        ("gdal-slab", "m", 400 * 200 - pi * 75**2, 400 * 200**3 / 12 - pi * 75**4 / 4),
        ("gdal-tee-lines", None, 432 * 25.4**2, (8000 + 256 + 240 * 192 / 432 * 12**2) * 25.4**4),
        ("openscad-voided", "mm", 630_000 - 24 * 200**2 * sin(pi / 24), 900 * 700**3 / 12 - VOID_OF_48_SIDES),
        ("pstoedit-spline", "mm", (16 + 0.6 * 4 * 2) * 25.4**2, None),
    ],
)  # fmt: skip
def test_files_from_other_programs(name, unit, area, inertia):
    answer = read((FILES / f"{name}.dxf").read_bytes(), drawing_units=unit)
    (found,) = map(properties, answer["sections"])
    assert found["area"] == approx(area, rel=5e-4) and not answer["warnings"]
    assert inertia is None or found["inertia"] == approx(inertia, rel=5e-4)
