"""Materials, flexure and crack width to Eurocode 2."""

from collections.abc import Iterable
from math import sqrt

from prestress.catalogue import en1992_fields as en
from prestress.catalogue import flexure as any_code
from prestress.catalogue import vocabulary as v
from prestress.catalogue.section import SECTION, STEEL_DEPTH
from prestress.catalogue.table_flexure import FAILURE_MODE, MOMENT_CAPACITY
from prestress.codes.en1992.crack_check import SizedBar, SizedTendon, crack_width
from prestress.codes.en1992.cracking import PRETENSIONED_BOND
from prestress.codes.en1992.flexure import Topping, flexure
from prestress.codes.en1992.materials import materials
from prestress.codes.en1992.strength import EN
from prestress.mechanics.bars import Bar
from prestress.render.drawings import en1992 as draw
from prestress.schema import limits
from prestress.schema.fields import Choice, Number, Switch
from prestress.schema.outputs import Flag, Table, Value, Word
from prestress.schema.records import Record, Rows
from prestress.schema.rules import Members, Rule, Values, at_most, less_than, needs, rule
from prestress.trace import Fault

_SIZED = "notional_size is sent"

MATERIALS_EN1992 = en.EurocodeCalculation(
    name="materials/en1992",
    title="Materials to Eurocode 2",
    description="Strength and modulus with age, creep, shrinkage and relaxation, from the concrete and its climate.",
    standard=EN,
    method=materials,
    drawing=draw.history,
    fields={
        "fc": en.FC,
        "cement": en.CEMENT,
        "humidity": en.HUMIDITY,
        "notional_size": en.NOTIONAL_SIZE.optional("Without it there is no creep or shrinkage."),
        "age_at_drying": en.AGE_AT_DRYING,
        "age_at_transfer": Number("Age of the concrete at transfer", "day", 0.25, 10_000).optional(default=7),
        "age": en.AGE,
        "relaxation_class": en.RELAXATION_CLASS,
        "relaxation_1000": en.RELAXATION_1000,
        "fp": v.FP.optional("With fpi, it gives the relaxation."),
        "fpi": Number("Tendon stress just after transfer", "MPa", v.FPE.low, v.FPE.high).optional(),
    },
    rules=(
        less_than("age_at_transfer", "age"),
        less_than("fpi", "fp"),
        needs("fp", "fpi"),
        needs("fpi", "fp"),
        needs("relaxation_1000", "fp", "fpi"),
    ),
    results={
        "fcm": Value("Mean compressive strength", "MPa"),
        "fctm": Value("Mean tensile strength", "MPa"),
        "ec": Value("Secant modulus at 28 days", "MPa"),
        "eci": Value("Secant modulus at transfer", "MPa"),
        "fci": Value("Characteristic cylinder strength at transfer", "MPa", "transfer is after 3 days"),
        "fctm_transfer": Value("Mean tensile strength at transfer", "MPa"),
        "creep": Value("Creep coefficient, for loading at transfer", "1", _SIZED),
        "shrinkage_total": Value("Shrinkage strain since casting", "1", _SIZED),
        "shrinkage": Value("Shrinkage strain after transfer", "1", _SIZED),
        "relaxation": Value("Final loss by relaxation, at constant length", "MPa", "fp and fpi are sent"),
        "history": Table(
            "The concrete at each age",
            {
                "age": Value("Age", "day"),
                "fcm": Value("Mean compressive strength", "MPa"),
                "creep": Value("Creep coefficient", "1", _SIZED),
                "shrinkage_total": Value("Shrinkage strain since casting", "1", _SIZED),
            },
        ),
    },
    example={"fc": 45, "cement": "R", "humidity": 70, "notional_size": 180, "fp": 1860, "fpi": 1300},
)


def _has_steel(request: Values, members: Members) -> Iterable[Fault]:
    if not (request.get("tendons") or request.get("bars")):
        yield Fault("/tendons", "required", "There is no steel. Send tendons, bars, or both.")


@rule("section")
def _section_is_concrete_only(request: Values) -> Iterable[Fault]:
    if request["section"].get("steel"):
        yield Fault(
            "/section/steel", "not_applicable", "Here the section is the concrete alone. Send the steel as bars."
        )


_STEEL_RULES = (Rule(frozenset(("tendons", "bars")), _has_steel), _section_is_concrete_only)
_AREA = v.steel_area("Area")
_BAR = Record(
    "EurocodeBar",
    "A bar, or a layer of them",
    {"area": _AREA, "depth": v.offset("Depth of the steel", "Negative in a topping."), "fy": en.FY},
    build=Bar,
)
_TOPPING = Record(
    "EurocodeTopping",
    "Topping",
    {
        "b": v.size("Effective width of the topping"),
        "h": v.size("Thickness of the topping"),
        "strength": en.TOPPING_STRENGTH,
    },
    note="It lies on top of the section, and depths are still from the top of the section.",
    build=Topping,
    noun="topping",
)

FLEXURE_EN1992 = en.EurocodeCalculation(
    name="flexure/en1992",
    title="Flexure to Eurocode 2",
    description="Strength of any section with bonded tendons, bars and a topping, by the parabola and rectangle.",
    standard=EN,
    method=en.with_national(flexure),
    drawing=draw.failure,
    fields={
        "section": SECTION,
        "fc": en.FC,
        "fp": v.FP.optional("Required with tendons."),
        "tendons": any_code.STRAIN_COMPATIBILITY.fields["tendons"].optional("Leave them out for a reinforced section."),
        "fpy": en.FPY.optional("By default, 0.9 fp."),
        "ep": en.EP,
        "ec": v.EC.optional("If sent, the tendons' strain includes decompression."),
        "bars": Rows("Bars", _BAR, "bar", 0, limits.LIST_ITEMS).optional(),
        "topping": _TOPPING.optional(),
        "fracture_strain": en.FRACTURE_STRAIN,
        "moment": v.DESIGN_MOMENT,
        **en.national_fields("alpha_cc", "gamma_c", "gamma_s", "gamma_p_fav", "strain_limit_ratio"),
        **en.national_fields("steel_min_factor", "steel_min_ratio", "steel_max_ratio"),
    },
    rules=(*_STEEL_RULES, needs("tendons", "fp"), at_most("fpy", "fp")),
    results={
        "moment_capacity": MOMENT_CAPACITY,
        "neutral_axis": Value("Depth of the neutral axis. With a topping, it is from the top of that", "mm"),
        "tendon_stress": Value("Stress in the deepest tendon", "MPa", "there are tendons"),
        "concrete_strain": Value("Strain at the compression face; compression is negative", "1"),
        "failure_mode": FAILURE_MODE,
        "layers": any_code.STRAIN_COMPATIBILITY.results["layers"],
    },
    example={
        "section": {"shape": "i", "b": 400, "h": 900, "bw": 150, "df": 150, "bb": 500, "db": 180},
        "fc": 50,
        "fp": 1860,
        "tendons": [{"area": 1200, "depth": 840, "fpe": 1100}, {"area": 600, "depth": 780, "fpe": 1100}],
        "topping": {"b": 1200, "h": 100, "strength": 30},
        "moment": 2000,
    },
)


@rule("area", "diameter")
def _diameter_is_of_the_whole_tendon(tendon: Values) -> Iterable[Fault]:
    # One strand has about 0.75 sqrt(area), and every other kind more.
    if tendon["diameter"] < 0.6 * sqrt(tendon["area"]):
        detail = "This is too small for the area, which is that of one tendon. For a row of strands, send count too."
        yield Fault("/diameter", "impossible", f"{detail} For a bundle in a duct, leave diameter out.")


@rule("tendon", "wire")
def _wire_can_be_pretensioned(request: Values) -> Iterable[Fault]:
    if request["tendon"] == "pretensioned" and request["wire"] not in PRETENSIONED_BOND:
        yield Fault("/wire", "outside_method", "For pretensioning, the bond of only strand and indented wire is known.")


@rule("tendons", "fpy")
def _tendons_are_elastic(request: Values) -> Iterable[Fault]:
    for index, tendon in enumerate(request["tendons"]):
        if tendon["fpe"] > request["fpy"]:
            yield Fault(f"/tendons/{index}/fpe", "impossible", f"Send at most fpy, which is {request['fpy']:g} MPa.")


_SIZED_TENDON = Record(
    "SizedTendon",
    "A tendon, or a row of equal ones",
    {
        "area": v.steel_area("Area of one"),
        "depth": STEEL_DEPTH,
        "fpe": v.FPE,
        "count": Number("Tendons side by side", "1", 1, 500, whole=True).optional(default=1),
        "diameter": Number("Equivalent diameter", "mm", 2, 300).optional(
            "That of clause 6.8.2: 1.75 times one wire's for a single strand. By default a bundle's, 1.6 sqrt(area)."
        ),
    },
    rules=(_diameter_is_of_the_whole_tendon,),
    build=lambda count, **values: SizedTendon(count_across=count, **values),
)
_SIZED_BAR = Record(
    "SizedBar",
    "A layer of ribbed bars",
    {"area": _AREA, "depth": STEEL_DEPTH, "diameter": v.BAR_DIAMETER, "fy": en.FY.optional(default=500)},
    build=SizedBar,
)
_OPEN, _HELD = "the section is cracked, and has bonded steel", "the crack reaches bonded steel"

CRACK_WIDTH_EN1992 = en.EurocodeCalculation(
    name="crack-width/en1992",
    title="Crack width to Eurocode 2",
    description="The width of flexural cracks in any section with bars, tendons or both, in sagging or hogging.",
    standard=EN,
    method=en.with_national(crack_width),
    drawing=draw.cracked,
    fields={
        "section": SECTION,
        "fc": en.FC,
        "moment": v.signed_moment("Service moment", "Sagging is positive. Include any secondary moment."),
        "tendon": v.TENDON.optional("Required with tendons."),
        "tendons": Rows("Tendons", _SIZED_TENDON, "tendon", 1, limits.LIST_ITEMS).optional(),
        "bars": Rows("Bars", _SIZED_BAR, "bar", 0, limits.LIST_ITEMS).optional(),
        "cover": Number("Cover", "mm", 5, 500).optional(
            "It is taken as no less than the outermost steel's depth leaves."
        ),
        "crack_limit": Number("Largest crack width allowed", "mm", 0.01, 1).optional(
            "If sent, it is checked. Table 7.1N has 0.2 with bonded tendons, and otherwise 0.3 or 0.4."
        ),
        "duration": Choice("Duration of the load", {"long": "kt is 0.4", "short": "kt is 0.6"}).optional(
            default="long"
        ),
        "precracked": Switch("Already cracked by a larger load").optional(default=False),
        "bar_spacing": v.size("Spacing of the outermost steel").optional(
            "By default, it is spread across the section."
        ),
        "wire": Choice(
            "Kind of tendon",
            {"strand": "strand", "indented": "indented wire", "smooth": "smooth wire or bar", "ribbed": "ribbed bar"},
        ).optional(default="strand"),
        "ep": en.EP,
        "fpy": en.FPY.optional("The default is 0.9 times 1860.", 1674),
        "ec": v.EC.optional("By default, Ecm."),
        "fct": Number("Tensile strength when cracks form", "MPa", 0.5, 10).optional("By default, fctm."),
        "creep": v.CREEP.optional("If sent, the cracked section has the effective modulus."),
        **en.national_fields("r_inf", "r_sup", "r_inf_bonded", "r_sup_bonded", "crack_k3", "crack_k4"),
    },
    rules=(*_STEEL_RULES, needs("tendons", "tendon"), _wire_can_be_pretensioned, _tendons_are_elastic),
    results={
        "crack_width": Value("Characteristic crack width", "mm", "the section is uncracked, or has bonded steel"),
        "cracked": Flag("Whether the section is cracked"),
        "face": Word("The face in more tension", ("top", "bottom")),
        "face_stress": Value("Stress at that face, if it were uncracked", "MPa"),
        "neutral_axis": Value("Depth of the neutral axis, from the other face", "mm", _OPEN),
        "concrete_compression": Value("Compression at the other face", "MPa", _OPEN),
        "steel_stress": Value("Stress in the outermost bonded steel, from zero strain in the concrete", "MPa", _OPEN),
        "crack_spacing": Value("Largest spacing of the cracks", "mm", _HELD),
        "crack_strain": Value("Mean strain of the steel, less that of the concrete", "1", _HELD),
    },
    example={
        "section": {"shape": "rectangle", "b": 400, "h": 1000},
        "fc": 40,
        "moment": 1150,
        "tendon": "bonded",
        "tendons": [{"area": 1200, "depth": 880, "fpe": 1100}],
        "bars": [{"area": 1257, "depth": 940, "diameter": 20}],
        "cover": 50,
        "crack_limit": 0.2,
    },
)
