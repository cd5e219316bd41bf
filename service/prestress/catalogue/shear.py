"""Principal stresses, and shear design."""

from collections.abc import Iterable

from prestress.catalogue import simple_span
from prestress.catalogue import vocabulary as v
from prestress.catalogue.aci318_fields import EDITION, TENSION_STEEL, TENSION_STEEL_RULES, edition_named, fill_bars
from prestress.catalogue.calculation import Calculation
from prestress.catalogue.section import PLACED_ONCE, SECTION, TENDON_PLACE
from prestress.codes.aci318 import shear as aci318
from prestress.codes.bs8110 import shear as bs8110
from prestress.codes.is1343 import shear as is1343
from prestress.methods.elastic.principal import principal
from prestress.render.drawings import shear as draw_shear
from prestress.schema.fields import Number
from prestress.schema.outputs import Flag, Value
from prestress.schema.rules import Members, Rule, Values, absences, either, needs, rule
from prestress.trace import Fault

SLOPE = Number("Slope of the tendon", "rad", -0.8, 0.8, "de/dx. With the sign of the shear, it relieves it.").optional(
    default=0
)
_SHEAR = Number("Shear force", "kN", -100_000, 100_000)
FACTORED_SHEAR = Number("Factored shear", "kN", _SHEAR.low, _SHEAR.high)

SHEAR_PRINCIPAL = Calculation(
    name="shear/principal",
    title="Principal stresses",
    description="Shear and principal stresses at any fibre, with axial, inclined and vertical prestress.",
    standard="Elastic theory",
    method=principal,
    drawing=draw_shear.mohr,
    fields={
        "section": SECTION,
        "force": v.FORCE_OR_NONE,
        **TENDON_PLACE,
        "shear": _SHEAR,
        "moment": v.MOMENT,
        "slope": SLOPE,
        "fibre_depth": v.size("Depth of the fibre", low=0).optional("By default, the centroid."),
        "vertical_prestress": Number("Vertical prestress", "MPa", 0, 50, "A magnitude.").optional(default=0),
    },
    rules=(PLACED_ONCE,),
    results={
        "net_shear": Value("Shear less the vertical component of the prestress", "kN"),
        "shear_stress": Value("Shear stress at the fibre", "MPa"),
        "direct_stress": Value("Stress along the member at the fibre, tension positive", "MPa"),
        "principal_max": Value("The more tensile principal stress", "MPa"),
        "principal_min": Value("The more compressive principal stress", "MPa"),
        "angle": Value("Angle from the axis to the principal tension. Cracks run at right angles to it", "rad"),
        "balancing_force": Value("Prestress that would cancel the shear", "kN", "the slope opposes the shear"),
        "principal_max_unstressed": Value("Principal tension with no prestress", "MPa"),
        "tension_reduction": Value("Reduction in principal tension against no prestress", "%", "there was tension"),
    },
    example={"section": {"shape": "rectangle", "b": 120, "h": 300}, "force": 180, "shear": 25, "slope": 0.04},
)


def _steel_with_a_moment(request: Values, members: Members) -> Iterable[Fault]:
    return absences(request, members, ("ap", "fp"), " with a moment") if request.get("moment") else ()


STIRRUPS = {
    "fy": v.FY.optional("Of the stirrups."),
    "stirrup_diameter": v.STIRRUP_DIAMETER.optional("With neither it nor fy, there are no stirrups."),
    "legs": v.LEGS,
}
STIRRUP_RULES = (needs("fy", "stirrup_diameter"), needs("stirrup_diameter", "fy"))
_ACTIONS = {
    "force": v.FORCE_OR_NONE,
    "shear": FACTORED_SHEAR,
    "moment": v.sagging_moment("Factored moment").optional("Without it, the section is taken as uncracked."),
    "slope": SLOPE,
}
_TENDON_STEEL = {"ap": v.AP.optional("Required with a moment."), "fp": v.FP.optional("Required with a moment.")}
DT = v.size("Depth to the corner bars of the stirrups").optional("By default, d.")
_PLACED = (PLACED_ONCE, either("d", "e"), *STIRRUP_RULES)
_RULES = (*_PLACED, Rule(frozenset(("moment", "ap", "fp")), _steel_with_a_moment), simple_span.tendon_holds_the_force)

_WEB = {"web_width": Value("Narrowest width of the web, less its voids and ducts", "mm")}
_SPACING = {
    "asv_per_spacing": Value(
        "Stirrup area needed per length of beam, at least the minimum", "mm2/mm", "there are stirrups"
    ),
    "spacing": Value("Largest spacing of the stirrups, not rounded", "mm", "there are stirrups"),
}
_RESISTANCE = {
    "vco": Value("Resistance of the section uncracked in flexure", "kN"),
    "vcr": Value("Resistance of the section cracked in flexure", "kN", "a moment can crack the section"),
    "m0": Value("Moment that cancels 0.8 of the precompression", "kNm", "there is a moment"),
    "tau_c": Value("Shear strength of the concrete", "MPa", "a moment can crack the section"),
    "vc": Value("Shear resistance of the concrete", "kN"),
    **_SPACING,
    **_WEB,
    "shear_stress": Value("Nominal shear stress, V/(b max(d, dt))", "MPa"),
    "shear_stress_limit": Value("Largest nominal shear stress allowed", "MPa"),
}
_EXAMPLE = {
    "section": {"shape": "rectangle", "b": 250, "h": 550},
    "d": 475,
    "force": 900,
    "shear": 180,
    "moment": 400,
    "fy": 415,
    "stirrup_diameter": 8,
}

SHEAR_IS1343 = Calculation(
    name="shear/is1343",
    title="Shear to IS 1343",
    description="Uncracked and cracked shear resistance, the stirrups needed, and the web's maximum.",
    standard="IS 1343:1980",
    method=is1343.shear,
    drawing=draw_shear.stirrups,
    fields={"section": SECTION, **TENDON_PLACE, "fck": v.FCK, **_ACTIONS, **_TENDON_STEEL, **STIRRUPS, "dt": DT},
    rules=_RULES,
    results=_RESISTANCE,
    example=_EXAMPLE | {"fck": 40, "ap": 937.5, "fp": 1600},
)

SHEAR_BS8110 = Calculation(
    name="shear/bs8110",
    title="Shear to BS 8110",
    description="Uncracked and cracked shear resistance, the links needed, and the web's maximum.",
    standard="BS 8110:1985",
    method=bs8110.shear,
    drawing=draw_shear.stirrups,
    fields={"section": SECTION, **TENDON_PLACE, "fcu": v.FCK, **_ACTIONS, **_TENDON_STEEL, **STIRRUPS, "dt": DT},
    rules=_RULES,
    results=_RESISTANCE,
    example=_EXAMPLE | {"fcu": 40, "ap": 937.5, "fp": 1600},
)


@rule("shear", "shear_dead")
def _dead_shear_is_part_of_the_shear(request: Values) -> Iterable[Fault]:
    if not min(request["shear"], 0) <= request["shear_dead"] <= max(request["shear"], 0):
        yield Fault(
            "/shear_dead", "impossible", "shear includes the dead load's. Send the same sign, and no more than it."
        )


def _dead_moment_is_part_of_the_moment(request: Values, members: Members) -> Iterable[Fault]:
    if request["moment_dead"] and request["moment_dead"] >= request.get("moment", 0):
        yield Fault("/moment_dead", "impossible", "moment includes the dead load's, factored. Send a larger moment.")


_PROPORTIONAL = "Zero takes dead and imposed loads to have the same shape."

SHEAR_ACI318 = Calculation(
    name="shear/aci318",
    title="Shear to ACI 318",
    description="Web-shear and flexure-shear strength, the stirrups needed, and the web's maximum.",
    standard="ACI 318M",
    standard_for=edition_named,
    method=aci318.shear,
    drawing=draw_shear.stirrups,
    fields={
        "section": SECTION,
        **TENDON_PLACE,
        "fc": v.FC,
        **_ACTIONS,
        "shear_dead": Number("Unfactored dead-load shear", "kN", _SHEAR.low, _SHEAR.high).optional(_PROPORTIONAL, 0),
        "moment_dead": v.sagging_moment("Unfactored dead-load moment").optional(_PROPORTIONAL, 0),
        **STIRRUPS,
        **TENSION_STEEL,
        # With no default filled in, `inputs` that are posted back keep the released `standard`, which names no year.
        "edition": EDITION.optional("By default, 318M-08, which does not use the 40% rule."),
    },
    fill=fill_bars,
    rules=(
        *_PLACED,
        *TENSION_STEEL_RULES,
        _dead_shear_is_part_of_the_shear,
        Rule(frozenset(("moment", "moment_dead")), _dead_moment_is_part_of_the_moment),
    ),
    results={
        "vcw": Value("Strength at web-shear cracking", "kN"),
        "vci": Value("Strength at flexure-shear cracking", "kN", "there is a moment"),
        "mcre": Value("Moment, beyond the dead load's, that cracks the section", "kNm", "there is a moment"),
        "vc": Value("Nominal shear strength of the concrete", "kN"),
        "phi": Value("Strength reduction factor", "1"),
        "vs": Value("Nominal strength that the stirrups must give", "kN"),
        **_SPACING,
        **_WEB,
        "shear_limit": Value("Largest factored shear that the web can be reinforced for", "kN"),
        "forty_percent_rule": Flag(
            "Whether the prestress is at least 40% of the tension steel's strength", "ap is sent to an edition of 2019"
        ).append(),
    },
    example=_EXAMPLE | {"fc": 35},
)
