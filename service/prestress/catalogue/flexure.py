"""Flexure by ACI 318, by the simple couple, and by strain compatibility."""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import Any

from prestress.catalogue import vocabulary as v
from prestress.catalogue.aci318_fields import EDITION, RELEASED_EDITION, edition_named
from prestress.catalogue.calculation import Calculation
from prestress.catalogue.section import PLACED_ONCE, RECTANGLE_EXAMPLE, SECTION, STEEL_DEPTH, TENDON_PLACE
from prestress.catalogue.table_flexure import FAILURE_MODE, MOMENT_CAPACITY, NEUTRAL_AXIS
from prestress.codes.aci318 import flexure as aci318
from prestress.codes.aci318.edition import EDITIONS, FIRST_EDITION
from prestress.codes.aci318.factors import AciConcrete
from prestress.codes.bs8110.laws import BsConcrete, BsSteel
from prestress.codes.is1343.laws import IsConcrete, IsSteel
from prestress.mechanics.bars import Bar
from prestress.methods.couple import couple
from prestress.methods.strain.compatibility import Tendon, strain_compatibility
from prestress.methods.strain.concrete import BlockConcrete, Concrete
from prestress.methods.strain.steel import BilinearSteel, CurvePoint, PointsSteel, TendonSteel
from prestress.render.drawings import flexure as draw_flexure
from prestress.schema import limits
from prestress.schema.fields import Choice, Number
from prestress.schema.outputs import Count, Flag, Table, Value, Word
from prestress.schema.records import Record, Rows, Variants
from prestress.schema.rules import Members, Rule, Values, at_most, either, less_than, needs, needs_when, rule
from prestress.trace import Fault, Results, Sheet

_TENDON_FIELDS = ("d", "ap", "fp", "fpy", "fpe")


def _has_steel(request: Values, members: Members) -> Iterable[Fault]:
    if "tendon" not in request:
        if sent := [name for name in _TENDON_FIELDS if name in request]:
            absent = members["tendon"].absence("tendon", f" with {sent[0]}")
            yield Fault("/tendon", absent.code, f"{absent.detail} For bars alone, send ast, dst and fy instead.")
        elif not request.get("ast"):
            yield Fault("/ast", "required", "There is no tension steel. Send a tendon, or bars as ast, dst and fy.")


def _bars_are_placed(request: Values, members: Members) -> Iterable[Fault]:
    for area, depth in (("ast", "dst"), ("asc", "dsc")):
        if request.get(area):
            yield from needs(area, depth, "fy").check(request, members)


FLEXURE_ACI318 = Calculation(
    name="flexure/aci318",
    title="Flexure to ACI 318",
    description="Design strength of a rectangular or flanged section with bonded or unbonded tendons, bars, or both.",
    standard="ACI 318M-08",
    standard_for=edition_named,
    method=aci318.flexure,
    drawing=draw_flexure.aci318,
    fields={
        "tendon": v.TENDON.optional("Leave it out for a reinforced section."),
        "b": v.B,
        "fc": v.FC,
        "d": v.D.optional("Required with a tendon."),
        "ap": v.AP.optional("Required with a tendon."),
        "fp": v.FP.optional("Required with a tendon."),
        "fpy": v.FPY.optional("Required with a tendon."),
        "fpe": v.FPE.optional("Required for unbonded tendons. At least 0.5 fp."),
        "h": v.H.optional("Required for unbonded tendons."),
        "span": v.SPAN.optional("Required for unbonded tendons."),
        "bw": v.BW.optional("With df, it makes the section flanged."),
        "df": v.DF.optional(),
        "ast": v.AST.optional(),
        "dst": v.size("Depth of the tension bars").optional(),
        "asc": v.steel_area("Area of the compression bars", low=0).optional(),
        "dsc": v.size("Depth of the compression bars").optional(),
        "fy": v.FY.optional("Required with bars."),
        "moment": v.DESIGN_MOMENT,
        "cracking_moment": v.sagging_moment("Cracking moment").optional("Bonded tendons must give 1.2 times it."),
        "edition": RELEASED_EDITION,
    },
    rules=(
        Rule(frozenset(("tendon", "ast", *_TENDON_FIELDS)), _has_steel),
        Rule(frozenset(("ast", "dst", "asc", "dsc", "fy")), _bars_are_placed),
        needs("tendon", "d", "ap", "fp", "fpy"),
        needs_when("tendon", "unbonded", "fpe", "h", "span"),
        *(needs(name, other) for name, other in (("bw", "df"), ("df", "bw"), ("dst", "ast"), ("dsc", "asc"))),
        *(at_most(name, limit) for name, limit in (("bw", "b"), ("fpy", "fp"), ("fpe", "fp"), ("fpe", "fpy"))),
        *(less_than(name, "h") for name in ("d", "dst", "df")),
        *(less_than(name, limit) for name, limit in (("df", "d"), ("dsc", "d"), ("dsc", "dst"))),
    ),
    results={
        "moment_capacity": Value("Design strength, phi times the nominal", "kNm"),
        "moment_nominal": Value("Nominal strength", "kNm"),
        "phi": Value("Strength reduction factor", "1"),
        "tendon_stress": Value("Stress in the tendon at nominal strength", "MPa", "there is a tendon"),
        "neutral_axis": NEUTRAL_AXIS,
        "block_depth": Value("Depth of the stress block", "mm"),
        "net_tensile_strain": Value("Net tensile strain in the deepest steel", "1"),
        "strain_class": Word(
            "The code's class for that strain", ("tension_controlled", "transition", "compression_controlled")
        ),
        "flanged": Flag("Whether the block passes below the flange"),
        "failure_mode": FAILURE_MODE,
    },
    example={
        "tendon": "bonded",
        "b": 400,
        "fc": 40,
        "d": 620,
        "ap": 990,
        "fp": 1860,
        "fpy": 1674,
        "fpe": 1100,
        "ast": 600,
        "dst": 690,
        "fy": 420,
        "moment": 850,
    },
)


@rule("section")
def _section_is_concrete_only(request: Values) -> Iterable[Fault]:
    if request["section"].get("steel"):
        detail = "steel makes an elastic transformed section, which has no place at failure. Send the steel as bars."
        yield Fault("/section/steel", "not_applicable", f"{detail} /flexure/strain-compatibility takes them.")


FLEXURE_COUPLE = Calculation(
    name="flexure/couple",
    title="Flexure by the simple couple",
    description="An upper bound on the strength of any section: the tendon at fp against a block of 0.85 fc.",
    standard="Internal couple",
    method=couple,
    drawing=draw_flexure.couple,
    fields={"section": SECTION, **TENDON_PLACE, "ap": v.AP, "fp": v.FP, "fc": v.FC},
    rules=(PLACED_ONCE, either("d", "e"), _section_is_concrete_only),
    results={
        "moment_nominal": Value("Nominal moment, with no safety factor", "kNm"),
        "block_depth": Value("Depth of the stress block", "mm"),
        "lever_arm": Value("Lever arm", "mm"),
    },
    example={"section": RECTANGLE_EXAMPLE, "d": 500, "ap": 970, "fp": 1650, "fc": 34.5},
)

_CONCRETES: dict[str, Callable[..., Concrete]] = {
    "is1343": IsConcrete,
    "bs8110": BsConcrete,
    "aci318": lambda edition=FIRST_EDITION, **values: AciConcrete(edition=EDITIONS[edition], **values),
    "block": BlockConcrete,
}
_STEELS: dict[str, Callable[..., TendonSteel]] = {
    "is1343": IsSteel,
    "bs8110": BsSteel,
    "bilinear": BilinearSteel,
    "points": PointsSteel,
}

_CONCRETE = Record(
    "Concrete",
    "Concrete",
    {
        "model": Choice(
            "Concrete model",
            {
                "is1343": "a parabola and plateau at 0.447 fck",
                "bs8110": "0.45 fcu over 0.9 x",
                "aci318": "0.85 fc over beta1 x, and phi on the moment",
                "block": "alpha times the strength over beta times x, with no factors",
            },
        ),
        "strength": v.concrete_strength("Strength of the concrete", "Cube for is1343 and bs8110; cylinder for aci318."),
        "ec": v.EC.optional("If sent, the tendons' strain includes decompression."),
        "alpha": Number("Block stress over strength", "1", 0.1, 1).optional(),
        "beta": Number("Block depth over neutral axis depth", "1", 0.1, 1).optional(),
        "ultimate_strain": Number("Strain at crushing", "1", 0.001, 0.02).optional(),
        "edition": EDITION.optional("By default, 318M-08."),
    },
    variants=Variants(
        "model",
        {
            "is1343": ((), ()),
            "bs8110": ((), ()),
            "aci318": ((), ("edition",)),
            "block": (("alpha", "beta", "ultimate_strain"), ()),
        },
    ),
    build=lambda model, **values: _CONCRETES[model](**values),
)


@rule("points")
def _curve_rises(steel: Values) -> Iterable[Fault]:
    points = [(point["strain"], point["stress"]) for point in steel["points"]]
    start = int(points[0] == (0, 0))
    if not points[-1][1]:
        yield Fault("/points", "impossible", "The curve carries no stress. Send its points up to fracture.")
    for index, (before, after) in enumerate(pairwise([(0, 0), *points[start:]]), start):
        if after[0] <= before[0] or after[1] < before[1]:
            detail = "From the origin, each point needs more strain than the one before it, and no less stress."
            yield Fault(f"/points/{index}", "impossible", detail)


@rule("fpy", "ep", "fracture_strain")
def _yield_comes_first(steel: Values) -> Iterable[Fault]:
    if steel["fracture_strain"] <= (yields := steel["fpy"] / steel["ep"]):
        yield Fault("/fracture_strain", "impossible", f"Send more than the strain at yield, fpy/ep = {yields:.4g}.")


_CURVE_POINT = Record(
    "CurvePoint",
    "A point on the tendon's curve",
    {"strain": Number("Strain", "1", 0, 0.2), "stress": Number("Stress", "MPa", 0, 3000)},
    build=CurvePoint,
)
_STEEL = Record(
    "TendonSteel",
    "Tendon steel",
    {
        "model": Choice(
            "Steel model",
            {
                "is1343": "the IS design curve, to fp/1.15",
                "bs8110": "the BS design curve, to fp/1.15",
                "bilinear": "elastic to fpy, then straight to fp at fracture",
                "points": "any curve, which ends at fracture",
            },
        ),
        "ep": v.EP,
        "fp": v.FP.optional(),
        "fpy": v.FPY.optional(),
        "fracture_strain": Number("Strain at fracture", "1", 0.002, 0.2).optional(),
        "points": Rows("Points of the curve", _CURVE_POINT, "curve", 1, limits.LIST_ITEMS).optional(),
    },
    variants=Variants(
        "model",
        {
            "is1343": (("fp",), ()),
            "bs8110": (("fp",), ()),
            "bilinear": (("fp", "fpy", "fracture_strain"), ()),
            "points": (("points",), ()),
        },
    ),
    rules=(at_most("fpy", "fp"), _yield_comes_first, _curve_rises),
    build=lambda model, **values: _STEELS[model](**values),
)
_LAYER = {"area": v.steel_area("Area"), "depth": STEEL_DEPTH}
_TENDON = Record(
    "Tendon",
    "A bonded tendon, or a layer of them",
    _LAYER | {"fpe": Number("Stress after losses", "MPa", 0, 3000)},
    build=Tendon,
)
_BAR = Record("Bar", "A bar, or a layer of them", _LAYER | {"fy": v.FY}, build=Bar)
ELASTIC_BAR = Record(
    "ElasticBar", _BAR.label, _LAYER | {"fy": v.FY.optional("Needed for tension at transfer.")}, build=Bar
)


def _by_strains(
    sheet: Sheet, *, concrete: Concrete, tendons: Sequence[Tendon], bars: Sequence[Bar] = (), **described: Any
) -> Results:
    if isinstance(concrete, AciConcrete):
        concrete = concrete.around(sheet, max(tendon.depth for tendon in tendons), bars)
    return strain_compatibility(sheet, concrete=concrete, tendons=tendons, bars=bars, **described)


def _with_edition(request: Values) -> str | None:
    standard = edition_named(request["concrete"])
    return standard and f"{standard}, by strain compatibility"


STRAIN_COMPATIBILITY = Calculation(
    name="flexure/strain-compatibility",
    title="Flexure by strain compatibility",
    description="Strength of any section with any layers of bonded tendons and bars, at crushing or tendon fracture.",
    standard="Strain compatibility",
    standard_for=_with_edition,
    method=_by_strains,
    drawing=draw_flexure.strain_compatibility,
    fields={
        "section": SECTION,
        "concrete": _CONCRETE,
        "steel": _STEEL,
        "tendons": Rows("Tendons", _TENDON, "tendon", 1, limits.LIST_ITEMS),
        "bars": Rows("Bars", _BAR, "bar", 0, limits.LIST_ITEMS).optional(),
        "moment": v.DESIGN_MOMENT,
    },
    rules=(_section_is_concrete_only,),
    results={
        "moment_capacity": MOMENT_CAPACITY,
        "neutral_axis": NEUTRAL_AXIS,
        "tendon_stress": Value("Stress in the deepest tendon", "MPa"),
        "concrete_strain": Value("Strain at the top fibre; compression is negative", "1"),
        "failure_mode": FAILURE_MODE,
        "moment_nominal": Value("Strength before phi", "kNm", "the concrete model is aci318"),
        "phi": Value("Strength reduction factor", "1", "the concrete model is aci318"),
        "layers": Table(
            "Each tendon, then each bar, in the order sent",
            {
                "kind": Word("What it is", ("tendon", "bar")),
                "number": Count("Its place in its list, counted from 1"),
                "depth": Value("Depth", "mm"),
                "strain": Value("Strain, prestrain included", "1"),
                "stress": Value("Stress", "MPa"),
                "force": Value("Force", "kN"),
            },
        ),
    },
    example={
        "section": {"shape": "tee", "b": 600, "h": 900, "bw": 200, "df": 120},
        "concrete": {"model": "is1343", "strength": 50, "ec": 35000},
        "steel": {"model": "is1343", "ep": 195000, "fp": 1860},
        "tendons": [{"area": 600, "depth": 780, "fpe": 1100}, {"area": 600, "depth": 700, "fpe": 1100}],
        "bars": [{"area": 400, "depth": 850, "fy": 500}],
        "moment": 1000,
    },
)
