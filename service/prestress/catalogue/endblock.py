"""End blocks."""

from collections.abc import Callable, Iterable, Mapping

from prestress.catalogue import vocabulary as v
from prestress.catalogue.calculation import Calculation
from prestress.codes.bs8110 import endblock as bs8110
from prestress.codes.is1343 import endblock as is1343
from prestress.methods.endblock.guyon import guyon
from prestress.methods.endblock.magnel import magnel
from prestress.methods.endblock.prisms import DIRECTIONS, Anchor, layout_faults
from prestress.methods.endblock.zielinski_rowe import zielinski_rowe
from prestress.render.drawings import endblock as draw_endblock
from prestress.schema import limits
from prestress.schema.fields import Input, Number
from prestress.schema.outputs import Count, Output, Table, Value, Word
from prestress.schema.records import Record, Rows
from prestress.schema.rules import Values, either, less_than, needs, not_both, rule
from prestress.trace import Fault, Results

_ANCHOR = Record(
    "Anchor",
    "An anchor: rectangular with `plate_b` and `plate_h`, or round with `diameter`",
    {
        "force": Number("Jacking force", "kN", 1, 30_000),
        "plate_b": v.size("Width of the plate").optional(),
        "plate_h": v.size("Height of the plate").optional(),
        "diameter": v.size("Diameter of the anchor").optional(),
        "duct_diameter": v.size("Diameter of the duct", low=0).optional(default=0),
        "depth": v.size("Depth of the anchor's centre", low=1).optional("By default, the middle of the block."),
        "x": v.size("Anchor's centre from the left face", low=1).optional("By default, the middle of the block."),
    },
    rules=(
        either("plate_b", "diameter"),
        needs("plate_b", "plate_h"),
        not_both("plate_b", "diameter"),
        not_both("plate_h", "diameter"),
        *(less_than("duct_diameter", size) for size in ("plate_b", "plate_h", "diameter")),
    ),
    build=Anchor,
)
ANCHORS = Rows("Anchors", _ANCHOR, "anchor", 1, limits.ANCHORS)


def placed(block: Values) -> list[Values]:
    return [
        each | {"depth": each.get("depth", block["h"] / 2), "x": each.get("x", block["b"] / 2)}
        for each in block["anchors"]
    ]


def place_anchors(block: Values) -> None:
    block["anchors"] = placed(block)


@rule("b", "h", "anchors")
def _anchors_fit(block: Values) -> Iterable[Fault]:
    return layout_faults(block["b"], block["h"], [Anchor(**each) for each in placed(block)])


_FROM_FACE = "Distance from the loaded face to"
STEEL: dict[str, Output] = {
    "bursting_force": Value("Bursting force", "kN"),
    "steel_area": Value("Area of bursting steel", "mm2", "there is fy"),
    "bar_count": Count("Bars, or legs of links, that cross the bursting plane", "there is a bar_diameter"),
    "zone_start": Value(f"{_FROM_FACE} the start of the steel", "mm"),
    "zone_end": Value(f"{_FROM_FACE} the end of the steel", "mm"),
}
WHICH = {
    "anchor": Count("Which anchor, counted from 1"),
    "direction": Word("Direction of the bursting force, and of its steel", DIRECTIONS),
}
_PRISM = {"prism_side": Value("Side of the prism", "mm"), "ratio": Value("Side of the plate over the prism's", "1")}
_PEAK = {"max_stress": Value("Largest transverse tension", "MPa")}
_PEAK_AT = {"max_stress_at": Value(f"{_FROM_FACE} the largest tension", "mm")}
_EXAMPLE = {
    "b": 400,
    "h": 800,
    "anchors": [
        {"force": 700, "plate_b": 220, "plate_h": 220, "duct_diameter": 60, "depth": depth} for depth in (200, 600)
    ],
    "fy": 415,
    "bar_diameter": 10,
}


def _end_block(
    name: str,
    standard: str,
    description: str,
    method: Callable[..., Results],
    results: Mapping[str, Output],
    fields: Mapping[str, Input] | None = None,
    overall: Mapping[str, Output] | None = None,
    example: Values | None = None,
) -> Calculation:
    row = {**WHICH, **results, **STEEL}
    return Calculation(
        name=f"endblock/{name}",
        title=f"End block: {standard.split(':')[0]}",
        description=f"{description} The top-level results are those of the largest bursting force.",
        standard=standard,
        method=method,
        drawing=draw_endblock.end_block,
        fields={
            "b": v.size("Width of the block"),
            "h": v.size("Depth of the block"),
            "anchors": ANCHORS,
            **(fields or {}),
            "fy": v.FY.optional("If sent, the steel is sized."),
            "bar_diameter": v.BAR_DIAMETER.optional("If sent, the bars are counted."),
        },
        rules=(_anchors_fit, needs("bar_diameter", "fy")),
        fill=place_anchors,
        results={**STEEL, **row, **(overall or {}), "anchors": Table("Every anchor in both directions", row)},
        example=_EXAMPLE | (example or {}),
    )


GUYON = _end_block(
    "guyon",
    "Guyon",
    "Bursting stress and force behind each anchor, on symmetrical prisms.",
    guyon,
    {**_PRISM, "zero_stress_at": Value(f"{_FROM_FACE} the start of tension", "mm"), **_PEAK_AT, **_PEAK},
)
ZIELINSKI_ROWE = _end_block(
    "zielinski-rowe",
    "Zielinski and Rowe",
    "Bursting stress and force behind each anchor, by formulas fitted to tests.",
    zielinski_rowe,
    {
        **_PRISM,
        "average_stress": Value("Mean compression in the prism, net of the duct", "MPa"),
        **_PEAK,
        **_PEAK_AT,
        "bursting_force_corrected": Value("Bursting force less what the concrete carries", "kN", "there is ft"),
    },
    fields={"ft": Number("Permissible tension in the concrete", "MPa", 0, 15).optional()},
)
MAGNEL = _end_block(
    "magnel",
    "Magnel",
    "Bursting, principal tension and spalling in the block as a whole, taken as a deep beam.",
    magnel,
    {**_PEAK, "plane_depth": Value("Plane of the largest moment: from the top, or the left if horizontal", "mm")},
    overall={
        "principal_tension": Value("Largest principal tension half way along the block, in either direction", "MPa"),
        "spalling_stress": Value("Largest tension at the loaded face, in either direction", "MPa"),
    },
)
BEARING = {
    "bearing_stress": Value("Force over the plate, less the duct", "MPa"),
    "bearing_limit": Value("Permissible bearing stress", "MPa"),
}
ENDBLOCK_IS1343 = _end_block(
    "is1343",
    "IS 1343:1980",
    "Bursting force behind each anchor, and a check of bearing under each.",
    is1343.endblock,
    {**_PRISM, **BEARING},
    fields={"fci": v.FCI},
    example={"fci": 35},
)
ENDBLOCK_BS8110 = _end_block(
    "bs8110",
    "BS 8110:1985",
    "Bursting force behind each anchor under the jacking force, and its steel.",
    bs8110.endblock,
    _PRISM,
    fields={
        "steel_stress": Number("Working stress of the steel", "MPa", 50, 800, "Never more than 0.87 fy.").optional(
            default=bs8110.STEEL_STRESS
        )
    },
)
