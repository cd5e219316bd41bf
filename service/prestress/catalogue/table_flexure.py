"""Flexure by the tables of IS 1343 and BS 8110."""

from collections.abc import Iterable

from prestress.catalogue import vocabulary as v
from prestress.catalogue.calculation import Calculation
from prestress.codes.bs8110 import flexure as bs8110
from prestress.codes.is1343 import flexure as is1343
from prestress.render.drawings import flexure as draw_flexure
from prestress.schema.fields import Choice
from prestress.schema.outputs import Flag, Value, Word
from prestress.schema.rules import Values, at_most, less_than, needs, needs_when, rule
from prestress.trace import Fault

FAILURE_MODE = Word(
    "How the section fails. `over_reinforced`: the concrete crushes before the steel reaches its design strength. "
    "`tendon_fracture`: there is so little steel that it breaks first",
    ("under_reinforced", "over_reinforced", "tendon_fracture"),
)
MOMENT_CAPACITY = Value("Design moment of resistance", "kNm")
NEUTRAL_AXIS = Value("Depth of the neutral axis at failure", "mm")

_FLANGE = {
    "bw": v.BW.optional("With df, it makes the section flanged. For a box, both webs together."),
    "df": v.DF.optional(),
    "flange_method": Choice(
        "Method for a flanged section",
        {"equilibrium": "both parts work at one tendon stress", "direct": "the textbook's short cut, which is unsafe"},
    ).optional(default="equilibrium"),
}
_SPAN = v.SPAN.optional("Required for unbonded tendons.")
_RULES = (at_most("bw", "b"), less_than("df", "d"), at_most("fpe", "fp"), needs("bw", "df"), needs("df", "bw"))
_RESULTS = {
    "moment_capacity": MOMENT_CAPACITY,
    "tendon_stress": Value("Stress in the tendon at failure", "MPa"),
    "neutral_axis": NEUTRAL_AXIS,
    "omega": Value("Reinforcement index; the web's, if the section is flanged", "1"),
    "flanged": Flag("Analysed as a flanged section"),
    "failure_mode": FAILURE_MODE,
    "apw": Value("Steel that balances the web", "mm2", "flanged"),
    "apf": Value("Steel that balances the flange's overhang", "mm2", "flanged"),
    "moment_capacity_direct": Value(
        "Capacity by the textbook's direct method, for comparison only", "kNm", "flanged and within the table"
    ),
}


@rule("area", "b", "d")
def _area_suits_the_section(request: Values) -> Iterable[Fault]:
    # A thin-webbed tee may be sent as a rectangle of width b, so this is only wide enough to catch cm2.
    if request["area"] < (least := request["b"] * request["d"] / 25):
        yield Fault("/area", "impossible", f"With this b and d, the area is more than {least:.0f} mm2. Send it in mm2.")


FLEXURE_IS1343 = Calculation(
    name="flexure/is1343",
    title="Flexure to IS 1343",
    description="Design moment of resistance of a rectangular or flanged section, by Tables 11 and 12 of Appendix B.",
    standard="IS 1343:1980",
    method=is1343.flexure,
    drawing=draw_flexure.by_table,
    fields={
        "tendon": v.TENDON,
        "b": v.B,
        "d": v.D,
        "ap": v.AP,
        "fp": v.FP,
        "fck": v.FCK,
        "fpe": v.FPE.optional("Required for unbonded tendons. If sent, it is checked against 0.45 fp."),
        "span": _SPAN,
        **_FLANGE,
        "moment": v.DESIGN_MOMENT,
        "area": v.AREA.optional("The gross area. If sent, minimum steel is checked."),
        "ast": v.AST.optional("They count towards minimum steel, but not towards the capacity."),
        "fy": v.FY.optional("Bars of 415 MPa or more count as HYSD."),
    },
    rules=(*_RULES, less_than("ap", "area"), _area_suits_the_section, needs_when("tendon", "unbonded", "fpe", "span")),
    results=_RESULTS,
    example={"tendon": "pretensioned", "b": 150, "d": 300, "ap": 461, "fp": 1600, "fck": 40},
)

FLEXURE_BS8110 = Calculation(
    name="flexure/bs8110",
    title="Flexure to BS 8110",
    description="Design moment of resistance of a rectangular or flanged section, by the code's table or equations.",
    standard="BS 8110:1985",
    method=bs8110.flexure,
    drawing=draw_flexure.by_table,
    fields={
        "tendon": v.TENDON,
        "b": v.B,
        "d": v.D,
        "ap": v.AP,
        "fp": v.FP,
        "fcu": v.FCK,
        "fpe": v.FPE,
        "span": _SPAN,
        **_FLANGE,
        "moment": v.DESIGN_MOMENT,
    },
    rules=(*_RULES, needs_when("tendon", "unbonded", "span")),
    results=_RESULTS,
    example={"tendon": "bonded", "b": 400, "d": 870, "ap": 3300, "fp": 1700, "fcu": 60, "fpe": 910, "moment": 2500},
)
