"""The `section` object, and the tendon's place in it."""

from collections.abc import Iterable
from math import sqrt

from marshmallow import ValidationError

from prestress.catalogue import vocabulary as v
from prestress.mechanics.polygon import Point, polygon_faults
from prestress.mechanics.shape import Core, Duct, Shape, Steel
from prestress.schema import limits, wkt
from prestress.schema.fields import Choice, Number, reject
from prestress.schema.records import Record, Rows, Variants, faults_in
from prestress.schema.rules import Members, Rule, Values, absences, at_most, either, less_than, needs, not_both, rule
from prestress.schema.text_field import Notation, Text
from prestress.trace import Fault

_POINT = Record(
    "Point",
    "A corner",
    {"x": Number("Distance to the right", "mm", -1e10, 1e10), "y": Number("Distance up", "mm", -1e10, 1e10)},
    build=lambda x, y: (x, y),
)
_POINTS = Rows("Corners", _POINT, None, 3, limits.POLYGON_POINTS, "In order, either way round, from any origin.")
_HOLE = Record("Hole", "A void", {"points": _POINTS}, build=lambda points: points)
_HOLES = Rows("Holes", _HOLE, None, 0, limits.LIST_ITEMS).optional()

_DUCT = Record(
    "Duct",
    "A duct: round with `diameter`, or rectangular with `b` and `h`",
    {
        "depth": v.size("Depth of the duct's centre", low=1),
        "diameter": v.size("Diameter of the duct", low=1).optional(),
        "b": v.size("Width of the duct", low=1).optional(),
        "h": v.size("Height of the duct", low=1).optional(),
    },
    rules=(either("diameter", "b"), not_both("diameter", "b"), not_both("diameter", "h"), needs("b", "h")),
    build=Duct,
)
_VOID = Record(
    "Void",
    "Round cores, side by side",
    {
        "depth": v.size("Depth of the cores' centre", low=1),
        "diameter": v.size("Diameter of each core", low=1),
        "count": Number("Cores side by side", "1", 1, 200, whole=True).optional(default=1),
    },
    build=lambda depth, diameter, count: Core(depth, diameter, count),
)
STEEL_DEPTH = v.size("Depth of the steel", low=1)
_STEEL = Record(
    "TransformedSteel",
    "Bonded steel",
    {
        "area": v.steel_area("Area of the steel"),
        "depth": STEEL_DEPTH,
        "modular_ratio": Number("Modular ratio", "1", 1, 50, "The section gains (ratio - 1) times the area."),
    },
    build=Steel,
)


@rule("h", "df", "db")
def _flanges_leave_a_web(section: Values) -> Iterable[Fault]:
    if section["df"] < section["h"] <= section["df"] + section["db"]:
        yield Fault(
            "/db", "impossible", f"The flanges leave no web. Send db below {section['h'] - section['df']:g} mm."
        )


@rule("shape", "b", "bw")
def _box_is_hollow(section: Values) -> Iterable[Fault]:
    if section["shape"] == "box" and section["bw"] == section["b"]:
        yield Fault("/bw", "impossible", "The webs fill the box. Send a smaller bw, or use a rectangle.")


def _corners(points: list[Values]) -> list[Point]:
    return [(point["x"], point["y"]) for point in points]


@rule("points")
def _polygon_is_simple(section: Values) -> Iterable[Fault]:
    holes = [_corners(hole["points"]) for hole in section.get("holes", ())]
    if len(section["points"]) + sum(map(len, holes)) > limits.POLYGON_POINTS:
        detail = f"The outline and its holes have more than {limits.POLYGON_POINTS} points. Draw curves more coarsely."
        return [Fault("/holes", "out_of_range", detail)]
    return polygon_faults(_corners(section["points"]), holes)


_POLYGON = Record("Polygon", "An outline", {"points": _POINTS, "holes": _HOLES}, rules=(_polygon_is_simple,))


def _read_wkt(text: str, in_inches: bool) -> Values:
    polygon = wkt.read_polygon(text, in_inches)
    try:
        valid: Values = _POLYGON.parse(polygon, "wkt")
    except ValidationError as error:
        reject([wkt.in_the_text(fault) for fault in faults_in(error)])
    return valid


_WKT = Text(
    "Outline as well-known text",
    f"In place of points and holes, in mm: `{wkt.EXAMPLE}`. Further rings are holes.",
    Notation(f"a text such as {wkt.EXAMPLE}", wkt.LONGEST, _read_wkt),
)


def _polygon_is_drawn(section: Values, members: Members) -> Iterable[Fault]:
    if section.get("shape") != "polygon" or "wkt" in section:
        return ()
    return absences(section, members, ["points"], " when shape is polygon, unless you send wkt")


def _spell_out_wkt(section: Values) -> None:
    """From here on, and in `inputs`, a polygon is its points, however it was sent."""
    if "wkt" in section:
        whole = section | section["wkt"]
        section.clear()
        section |= {name: whole[name] for name in SECTION.members if name in whole and name != "wkt"}


@rule("area", "inertia", "h", "y_top")
def _properties_agree(section: Values) -> Iterable[Fault]:
    area, inertia, h, y_top = (section[name] for name in ("area", "inertia", "h", "y_top"))
    most = area * y_top * (h - y_top)
    if y_top < h and not most / 100 <= inertia <= most:
        detail = f"No section with this area and depth has this inertia. Send {most / 100:.4g} to {most:.4g} mm4."
        yield Fault("/inertia", "impossible", detail)
    elif "first_moment" in section and not 0.9 * inertia / h <= section["first_moment"] <= sqrt(area * inertia):
        detail = f"With this inertia, first_moment is from {inertia / h:.4g} to {sqrt(area * inertia) / 2:.4g} mm3."
        yield Fault("/first_moment", "impossible", detail)


_DRAWN = ("ducts", "steel", "voids")
SECTION = Record(
    "Section",
    "Cross-section",
    {
        "shape": Choice(
            "Shape",
            {
                "rectangle": "solid",
                "tee": "a top flange on a web",
                "i": "a web between two flanges",
                "box": "one cell",
                "polygon": "any outline",
                "properties": "known only by its properties",
                "circle": "round and solid",
            },
        ),
        "b": v.size("Width, or width of the top flange").optional(),
        "h": v.H.optional(),
        "bw": v.size("Width of the web, or of a box's webs together").optional(),
        "df": v.DF.optional(),
        "bb": v.size("Width of the bottom flange").optional(),
        "db": v.size("Depth of the bottom flange", low=5).optional(),
        "points": _POINTS.optional("A polygon needs these, or wkt."),
        "holes": _HOLES,
        "area": v.AREA.optional(),
        "inertia": Number("Second moment of area", "mm4", 1000, 1e18).optional(),
        "y_top": v.size("Depth of the centroid", low=1).optional(),
        "first_moment": Number("First moment of the area above the centroid", "mm3", 100, 1e14).optional(),
        "ducts": Rows("Ducts", _DUCT, "duct", 0, limits.SECTION_PARTS, "They make it the net section.").optional(),
        "steel": Rows(
            "Steel", _STEEL, "steel", 0, limits.SECTION_PARTS, "It makes it the transformed section."
        ).optional(),
        "diameter": v.size("Diameter").optional(),
        "voids": Rows("Round cores", _VOID, "void", 0, limits.SECTION_PARTS, "They weigh nothing.").optional(),
        "wkt": _WKT.optional(),
    },
    variants=Variants(
        "shape",
        {
            "rectangle": (("b", "h"), _DRAWN),
            "tee": (("b", "h", "bw", "df"), _DRAWN),
            "i": (("b", "h", "bw", "df", "bb", "db"), _DRAWN),
            "box": (("b", "h", "bw", "df", "db"), _DRAWN),
            "polygon": ((), ("points", "holes", "wkt", *_DRAWN)),
            "properties": (("area", "inertia", "h", "y_top"), ("bw", "first_moment")),
            "circle": (("diameter",), _DRAWN),
        },
    ),
    rules=(
        at_most("bw", "b"),
        at_most("bw", "bb"),
        less_than("df", "h"),
        less_than("y_top", "h"),
        _flanges_leave_a_web,
        _box_is_hollow,
        Rule(frozenset(("shape", "points", "wkt")), _polygon_is_drawn),
        not_both("wkt", "points"),
        not_both("wkt", "holes"),
        _polygon_is_simple,
        _properties_agree,
    ),
    fill=_spell_out_wkt,
    build=Shape,
)


def overall_depth(section: Values) -> float:
    levels = [point["y"] for point in section.get("points", ())]
    depth: float = max(levels) - min(levels) if levels else section.get("h") or section["diameter"]
    return depth


TENDON_PLACE = {
    "e": v.offset("Eccentricity of the tendon", "Positive below the centroid. Send e or d.").optional(),
    "d": v.D.optional("Send e or d."),
}
PLACED_ONCE = not_both("e", "d")

RECTANGLE_EXAMPLE = {"shape": "rectangle", "b": 300, "h": 600}
I_EXAMPLE = {"shape": "i", "b": 400, "h": 750, "bw": 150, "df": 200, "bb": 400, "db": 200}
