"""The description of a member, which every /member route shares."""

from collections.abc import Iterable, Mapping
from dataclasses import fields
from typing import Any

from prestress.catalogue import losses, member_design, simple_span
from prestress.catalogue import vocabulary as v
from prestress.catalogue.section import SECTION
from prestress.codes.en1992.joint import SURFACES
from prestress.mechanics.frame import Support
from prestress.mechanics.loading import LineLoad
from prestress.mechanics.path import PathPoint
from prestress.mechanics.statics import PointLoad
from prestress.mechanics.vehicle import Axle
from prestress.member import description as d
from prestress.schema import limits
from prestress.schema.fields import Choice, Input, Number, Switch
from prestress.schema.records import Record, Rows, Variants
from prestress.schema.rules import Members, Rule, Values, absences, at_most, either, less_than, needs, not_both, rule
from prestress.schema.text_field import Text
from prestress.trace import Fault

_LONGEST = 1000
_LIGHTWEIGHT = 21


def _position(label: str) -> Number:
    return Number(label, "m", 0, _LONGEST, "From the left end of the concrete.")


def _stress(label: str) -> Number:
    return Number(label, "MPa", 100, v.FP.high)


_AT = _position("Position")
_START, _END = _position("Start"), _position("End")
_ALL_ALONG = {"start": _START.optional(default=0), "end": _END.optional("By default, the far end.")}
_CASE = Choice(
    "Load case",
    {"live": "imposed", "dead": "permanent", "before_topping": "permanent, and carried by the bare member"},
).optional(default="live")

_SUPPORT = Record(
    "Support",
    "A support",
    {"at": _AT, "fixed": Switch("Whether it stops rotation too").optional(default=False)},
    build=Support,
)
_SEGMENT = Record(
    "Segment",
    "A length with a section of its own. Top faces are level",
    {"start": _START, "end": _END, "section": SECTION},
    build=d.Segment,
)
_PATH_POINT = Record(
    "PathPoint",
    "A point of a tendon's path. The piece that ends here is straight, unless it has sag or a level end",
    {
        "at": _AT,
        "depth": v.size("Depth of the tendon", low=1),
        "sag": v.offset("Drop of a parabola below its chord, at its middle", "Negative to rise.").optional(),
        "level": Switch("Whether the tendon is level here", "The pieces beside it are then parabolas.").optional(),
        "inflection_at": _position("Where two level parabolas meet").optional(
            "By default, a fifth of the way from the higher end."
        ),
    },
    build=PathPoint,
)
_ANCHOR = Record(
    "TendonAnchor",
    "The anchor at each end: rectangular with `plate_b` and `plate_h`, or round with `diameter`",
    {
        "plate_b": v.size("Width of the plate").optional(),
        "plate_h": v.size("Height of the plate").optional(),
        "diameter": v.size("Diameter of the anchor").optional(),
    },
    rules=(
        either("plate_b", "diameter"),
        needs("plate_b", "plate_h"),
        not_both("plate_b", "diameter"),
        not_both("plate_h", "diameter"),
    ),
    build=d.AnchorSize,
    noun="anchor",
)


@rule("anchor", "duct_diameter")
def _anchor_covers_its_duct(tendon: Values) -> Iterable[Fault]:
    if tendon["duct_diameter"] >= (least := min(tendon["anchor"].values())):
        yield Fault("/duct_diameter", "impossible", f"The duct is wider than its anchor. Send less than {least:g} mm.")


@rule("count_max")
def _row_has_room_for_a_step(tendon: Values) -> Iterable[Fault]:
    if tendon["count_max"] < (step := tendon.get("count_step", 2)):
        yield Fault("/count_max", "impossible", f"Strands are added {step:g} at a time. Send a smaller count_step.")


def _fill_count(tendon: Values) -> None:
    if "count_max" not in tendon:
        tendon.setdefault("count", 1)


@rule("duct_diameter")
def _duct_holds_its_steel(tendon: Values) -> Iterable[Fault]:
    if tendon["duct_diameter"] < (least := ((tendon.get("area") or tendon.get("area_max", 0)) / 0.785) ** 0.5):
        detail = (
            f"The steel of one cable is {least:.0f} mm across. Send a larger duct, or the area of one cable with count."
        )
        yield Fault("/duct_diameter", "impossible", detail)


def _stress_is_given(tendon: Values, members: Members) -> Iterable[Fault]:
    if "fpi" in tendon or "fpe" in tendon:
        return ()
    return absences(tendon, members, ["jacking_stress"], " unless you send fpi and fpe")


_S = losses.STRESSING
_POST_TENSIONED = (
    (),
    (
        "friction",
        "wobble",
        "wobble_angle",
        "draw_in",
        "stressed_from",
        "duct_diameter",
        "anchor",
        "area_max",
        "area_step",
    ),
)
_PRETENSIONED = (
    (),
    (
        "wire",
        "wire_diameter",
        "transmission_length",
        "debond",
        "bed_length",
        "draw_in",
        "count_max",
        "count_step",
        "debond_max",
    ),
)
_TENDON = Record(
    "MemberTendon",
    "Equal strands or cables side by side",
    {
        "tendon": v.TENDON,
        "name": Text("Your name for it").optional(),
        "area": v.steel_area("Area of one strand or cable").optional("Or, for a cable, send area_max."),
        "count": Number("How many", "1", 1, 500, whole=True).optional("By default, 1."),
        "count_max": Number("Places in the row", "1", 1, 500, whole=True).optional(
            "In place of count: the fewest strands that pass are found."
        ),
        "count_step": Number("Strands added, or sleeved, at a time", "1", 1, 100, whole=True).optional(
            "By default, 2."
        ),
        "debond_max": Number("Longest sleeve that a design may add", "m", 0, 100).optional(),
        "area_max": v.steel_area("Most area in one cable").optional(
            "In place of area: the least that passes is found."
        ),
        "area_step": v.steel_area("Area of one strand of the cable").optional("area_max needs it."),
        "depth": v.size("Depth of a straight tendon", low=1).optional("Or send path."),
        "path": Rows("Path", _PATH_POINT, "path", 2, limits.PATH_POINTS, "From anchor to anchor.").optional(),
        "fp": v.FP.optional("A code's check needs it."),
        "fpy": v.FPY.optional(),
        "ep": v.EP_BY_DEFAULT,
        "jacking_stress": _stress("Stress at the jack").optional(
            "The losses are then worked out. Or send fpi and fpe."
        ),
        "fpi": _stress("Tendon stress just after transfer").optional(),
        "fpe": _stress("Tendon stress after losses").optional(),
        "wire": _S["wire"].noted("By default, strand."),
        "wire_diameter": _S["wire_diameter"].noted("A code's check works it out from area."),
        "transmission_length": Number("Transmission length", "mm", 50, 5000).optional("It replaces the code's."),
        "debond": Number("Sleeved length at each end", "m", 0, _LONGEST / 2).optional(),
        "bed_length": Number("Length of the stressing bed", "m", v.SPAN.low, _LONGEST).optional("By default, length."),
        "friction": _S["friction"],
        "wobble": _S["wobble"],
        "wobble_angle": Number("Unintended angle", "1/m", 0, 0.2, "The k of exp(-mu (alpha + k x)).").optional(),
        "draw_in": Number("Draw-in at the anchor", "mm", 0, 50, "Zero, or at least 0.1.").optional(),
        "stressed_from": _S["stressed_from"],
        "duct_diameter": v.size("Outer diameter of the duct or sheath", low=1).optional(),
        "anchor": _ANCHOR.optional(),
    },
    variants=Variants(
        "tendon",
        {
            "pretensioned": _PRETENSIONED,
            "bonded": _POST_TENSIONED,
            "unbonded": _POST_TENSIONED,
        },
    ),
    rules=(
        either("area", "area_max"),
        not_both("area", "area_max"),
        not_both("count", "count_max"),
        not_both("debond", "debond_max"),
        needs("area_max", "area_step"),
        needs("area_step", "area_max"),
        at_most("area_step", "area_max"),
        _row_has_room_for_a_step,
        either("depth", "path"),
        not_both("depth", "path"),
        Rule(frozenset(("jacking_stress", "fpi", "fpe")), _stress_is_given),
        not_both("jacking_stress", "fpi"),
        not_both("wobble", "wobble_angle"),
        needs("fpi", "fpe"),
        needs("fpe", "fpi"),
        at_most("fpe", "fpi"),
        at_most("fpy", "fp"),
        *(less_than(name, "fp") for name in ("jacking_stress", "fpi")),
        losses.DRAW_IN_IS_IN_MM,
        _anchor_covers_its_duct,
        _duct_holds_its_steel,
    ),
    fill=_fill_count,
    build=d.Tendon,
)
_BAR = Record(
    "MemberBar",
    "A row of bars",
    {
        "area": v.steel_area("Area of the row"),
        "depth": v.offset("Depth of the row", "Negative in the topping."),
        "fy": v.FY,
        **_ALL_ALONG,
        "diameter": v.BAR_DIAMETER.optional(
            "A bar that is cut short grows to full strength over 40 of these, or of 16 mm."
        ),
    },
    build=d.BarRow,
)
_ZONE = Record(
    "StirrupZone",
    "A length of one spacing",
    {"start": _START, "end": _END, "spacing": v.size("Spacing of the stirrups")},
    build=d.StirrupZone,
)
_STIRRUPS = Record(
    "Stirrups",
    "Stirrups",
    {
        "fy": v.FY,
        "diameter": v.STIRRUP_DIAMETER,
        "legs": v.LEGS,
        "cover": Number("Cover to the stirrups", "mm", 5, 150).optional(
            "By default 40 for their depth, and 15 for their fit."
        ),
        "into_topping": Switch("Whether they reach into a topping, as ties").optional(default=True),
        "zones": Rows(
            "Zones", _ZONE, "zone", 0, limits.LIST_ITEMS, "With them the stirrups are checked, and without, designed."
        ).optional(),
    },
    build=d.StirrupSet,
    noun="stirrup",
)
_TOPPING = Record(
    "Topping",
    "Topping",
    {
        "b": v.size("Width of the topping", "Its effective width, which also gives its weight."),
        "h": v.size("Thickness of the topping"),
        "strength": v.concrete_strength("Strength of the topping").optional(
            "Of the code's own kind. A code's check needs it."
        ),
        "ec": v.EC.optional("A code works it out. Otherwise it is the member's."),
        "density": Number("Unit weight of the topping", "kN/m3", 0, 60).optional("By default, the member's."),
        "propped": Switch("Whether the member is propped while it is cast").optional(default=False),
        "shrinkage": Number("Differential shrinkage, reduced for creep", "1", -0.002, 0.002).optional(default=0),
        "surface": Choice("Top face of the member", {name: name.replace("_", " ") for name in SURFACES}).optional(
            default="smooth"
        ),
    },
    build=d.Topping,
    noun="topping",
)
_POINT_LOAD = Record(
    "MemberPointLoad",
    "A point load",
    {"force": v.force("Point load", "Negative for upward.", low=-500_000), "at": _AT, "case": _CASE},
    build=PointLoad,
)
_LINE_LOAD = Record(
    "LineLoad",
    "A load over part of the length",
    {
        "w": Number("Load at its start", "kN/m", -2000, 2000, "Negative for upward."),
        "w_end": Number("Load at its end", "kN/m", -2000, 2000).optional("By default, w."),
        **_ALL_ALONG,
        "case": _CASE,
    },
    build=LineLoad,
)
_AXLE = Record(
    "Axle",
    "An axle",
    {"force": v.force("Axle load", low=0), "at": Number("Distance behind the first axle", "m", 0, 200)},
    build=Axle,
)
_PROP = Record("HandlingSupport", "A lifting point or a bunk", {"at": _AT}, build=Support)
_HANDLING = Record(
    "Handling",
    "One way of lifting or hauling the bare member",
    {
        "supports": Rows(
            "Lifting points",
            _PROP,
            "lift",
            2,
            limits.SUPPORTS,
            "Three or more are taken as rigid, and set to the camber.",
        ),
        "impact": Number("Share of the weight added, and taken off", "1", 0, 2).optional(default=0),
    },
    build=d.Handling,
)
_EXTRA = Record("ExtraStation", "A place to report", {"at": _AT}, build=lambda at: at)
_BY_CODE = "A code works it out."

MEMBER: dict[str, Input] = {
    "length": Number("Length, end to end", "m", v.SPAN.low, _LONGEST),
    "supports": Rows("Supports", _SUPPORT, "support", 1, limits.SUPPORTS).optional("By default, one at each end."),
    "section": SECTION,
    "segments": Rows("Segments", _SEGMENT, "segment", 0, limits.SEGMENTS).optional(),
    "tendons": Rows("Tendons", _TENDON, "tendon", 1, limits.TENDONS),
    "bars": Rows("Bars", _BAR, "bar", 0, limits.TENDONS).optional(),
    "stirrups": _STIRRUPS.optional("Without them the member has none, and is checked so."),
    "slab": Switch("Whether it is a slab, which needs no minimum stirrups").optional("By default, by its shape."),
    "topping": _TOPPING.optional(),
    "w_self": simple_span.W_SELF.noted("A topping's weight is added."),
    **{name: simple_span.LOADS[name] for name in ("density", "w_dead", "w_live")},
    "point_loads": Rows("Point loads", _POINT_LOAD, "load", 0, limits.LIST_ITEMS).optional(),
    "line_loads": Rows("Line loads", _LINE_LOAD, "line", 0, limits.LIST_ITEMS).optional(),
    "vehicle": Rows("Vehicle", _AXLE, "axle", 0, limits.AXLES, "Live load, at its worst place.").optional(),
    "handling": Rows("Handling", _HANDLING, "handling", 0, limits.HANDLINGS).optional(),
    "ec": v.EC.optional(_BY_CODE),
    "eci": v.ECI.optional(f"{_BY_CODE} Otherwise it is ec."),
    "creep": v.CREEP.optional(_BY_CODE),
    "shrinkage": Number("Shrinkage strain after transfer", "1", 0, 0.002).optional(_BY_CODE),
    "relaxation": Number("Loss by relaxation", "MPa", 0, 400, "Zero, or at least 10.").optional(_BY_CODE),
    "station_count": Number("Equal stations in each span, both ends included", "1", 3, 201, whole=True).optional(
        default=21
    ),
    "extra_stations": Rows("Extra stations", _EXTRA, None, 0, limits.LIST_ITEMS).optional(),
}


def topping_with(title: str, strength: Number) -> Input:
    """With a code's own kind of strength."""
    members = {**_TOPPING.members, "strength": strength.optional("A code's check needs it.")}
    return Record(title, "Topping", members, build=d.Topping, noun="topping").optional()


def intricacy_faults(section: Values) -> Iterable[Fault]:
    """A whole member integrates over its section at every station."""
    if sum(len(ring.get("points", ())) for ring in (section, *section.get("holes", ()))) > limits.BEAM_POLYGON_POINTS:
        detail = f"A whole member takes at most {limits.BEAM_POLYGON_POINTS} points. Draw curves more coarsely."
        yield Fault("/section/points", "out_of_range", detail)
    for name in ("ducts", "voids"):
        if len(section.get(name, ())) > limits.BEAM_DUCTS:
            detail = f"A whole member takes at most {limits.BEAM_DUCTS} {name}. Merge those at one depth."
            yield Fault(f"/section/{name}", "out_of_range", detail)


@rule("segments")
def _segments_are_not_too_intricate(request: Values) -> Iterable[Fault]:
    for index, segment in enumerate(request["segments"]):
        yield from (fault.under(f"/segments/{index}") for fault in intricacy_faults(segment["section"]))


@rule("tendons")
def _tendons_suit_a_code(request: Values) -> Iterable[Fault]:
    for index, tendon in enumerate(request["tendons"]):
        faults = absences(tendon, _TENDON.members, ["fp"], " for a code's check")
        known = "wire_diameter" in tendon or "transmission_length" in tendon or tendon.get("area", 0) <= d.ONE_STRAND
        if tendon["tendon"] == "pretensioned" and not known:
            faults += absences(tendon, _TENDON.members, ["wire_diameter"], ", as area is more than one strand's")
        yield from (fault.under(f"/tendons/{index}") for fault in faults)


@rule("topping")
def _topping_suits_a_code(request: Values) -> Iterable[Fault]:
    faults = absences(request["topping"], _TOPPING.members, ["strength"], " for a code's check")
    return [fault.under("/topping") for fault in faults]


@rule("density")
def is_of_normal_weight(request: Values) -> Iterable[Fault]:
    if "w_self" not in request and 0 < request["density"] < _LIGHTWEIGHT:
        detail = f"The rules for lightweight concrete are not built in. Send a density of {_LIGHTWEIGHT} kN/m3 or more."
        yield Fault("/density", "outside_method", detail)


SECTION_IS_NOT_TOO_INTRICATE = rule("section")(lambda request: intricacy_faults(request["section"]))
MEMBER_RULES = (
    SECTION_IS_NOT_TOO_INTRICATE,
    _segments_are_not_too_intricate,
    losses.RELAXATION_IS_A_STRESS,
    at_most("eci", "ec"),
)
CODE_RULES = (*MEMBER_RULES, member_design.can_be_designed, _tendons_suit_a_code, _topping_suits_a_code)


def fill_member(request: Values) -> None:
    length = request["length"]
    request.setdefault("supports", [{"at": 0, "fixed": False}, {"at": length, "fixed": False}])
    for row in (*request.get("bars", ()), *request.get("line_loads", ())):
        row.setdefault("end", length)
    for load in request.get("line_loads", ()):
        load.setdefault("w_end", load["w"])
    if topping := request.get("topping"):
        topping.setdefault("density", request["density"])


def fill_for_a_code(request: Values, yield_ratio: float | None = None) -> None:
    """A code needs each strand's diameter, for its bond. Some need `fpy` too."""
    fill_member(request)
    for tendon in request["tendons"]:
        if yield_ratio:
            tendon.setdefault("fpy", max(round(yield_ratio * tendon["fp"], 6), v.FPY.low))
        if tendon["tendon"] == "pretensioned":
            wire = tendon.setdefault("wire", "strand")
            diameter = d.diameter_of(tendon["area"], wire)
            if tendon["area"] > d.ONE_STRAND:
                diameter = tendon.get("transmission_length", 0) / 30
            tendon.setdefault("wire_diameter", min(max(round(diameter, 1), 1), 40))


def take(kind: type[Any], values: Mapping[str, Any], **more: Any) -> Any:
    """A dataclass, of those of a request's values that it has a field for."""
    return kind(**{each.name: values[each.name] for each in fields(kind) if each.name in values}, **more)
