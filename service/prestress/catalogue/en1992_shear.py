"""Shear and torsion to Eurocode 2."""

from prestress.catalogue import en1992_fields as en
from prestress.catalogue import shear as any_code
from prestress.catalogue import vocabulary as v
from prestress.catalogue.section import PLACED_ONCE, SECTION, TENDON_PLACE
from prestress.codes.en1992.shear import shear
from prestress.codes.en1992.strength import EN
from prestress.codes.en1992.torsion import torsion
from prestress.render.drawings import en1992 as draw
from prestress.schema.fields import Number, Switch
from prestress.schema.outputs import Flag, Value
from prestress.schema.rules import either, needs

_SHEAR, _SLOPE = (any_code.SHEAR_IS1343.fields[name] for name in ("shear", "slope"))
_COVER = Number("Cover to the links", "mm", 10, 200)
_TENSION_STEEL = {
    "ap": v.AP.optional("Only bonded tendons, anchored beyond the section. They raise vrd_c."),
    "ast": v.AST.optional("Only bars anchored beyond the section."),
}
SHEAR_NATIONAL = en.national_fields(
    "alpha_cc", "alpha_ct", "gamma_c", "gamma_s", "gamma_p_fav", "crd_factor", "vmin_factor", "shear_k1", "nu_ratio",
    "nu1_ratio", "alpha_cw_max", "cot_theta_min", "cot_theta_max", "link_min_factor", "link_spacing_ratio",
    "leg_spacing_ratio", "leg_spacing_max",
)  # fmt: skip
_LINKS = "there are links"
_VRD_C = Value("Shear resistance with no links, cracked in flexure", "kN")

SHEAR_EN1992 = en.EurocodeCalculation(
    name="shear/en1992",
    title="Shear to Eurocode 2",
    description="Resistance with no links, or links designed or checked at the best strut angle, and the struts.",
    standard=EN,
    method=en.with_national(shear),
    drawing=draw.truss,
    fields={
        "section": SECTION,
        **TENDON_PLACE,
        "fc": en.FC,
        "force": v.FORCE_OR_NONE,
        "shear": _SHEAR,
        "moment": v.sagging_moment("Factored moment").optional(
            "With no links, it may show that the section is uncracked."
        ),
        "slope": _SLOPE,
        **_TENSION_STEEL,
        "dt": v.size("Depth of the tension bars").optional("By default, d."),
        **any_code.STIRRUPS,
        "fy": en.FY.optional("Of the links."),
        "cover": _COVER.optional("By default 15. It places the legs."),
        "spacing": v.size("Spacing of the links").optional(
            "If sent, the links are checked. Otherwise they are designed."
        ),
        "cot_theta": en.COT_THETA,
        "duct": en.DUCT,
        "continuous": Switch("Not a single span", "Equation 6.4 is then not used.").optional(default=False),
        **SHEAR_NATIONAL,
    },
    rules=(
        PLACED_ONCE,
        either("d", "e"),
        *any_code.STIRRUP_RULES,
        *(needs(name, "fy") for name in ("spacing", "cot_theta")),
        *en.ANGLE_RULES,
    ),
    results={
        "shear_demand": Value("Design shear, with the tendon's own, as a magnitude", "kN"),
        "vrd_c": _VRD_C,
        "vrd_c_uncracked": Value(
            "Shear resistance with no links, uncracked in flexure",
            "kN",
            "a prestressed single span has no links, and the moment leaves it uncracked",
        ),
        "vrd_s": Value("Shear that yields the links", "kN", _LINKS),
        "vrd_max": Value("Shear that crushes the web", "kN"),
        "cot_theta": Value("Cotangent of the strut angle", "1", _LINKS),
        "asv_per_spacing": Value("Link area needed per length of beam, at least the minimum", "mm2/mm", _LINKS),
        "spacing": Value("Spacing of the links. It is the one sent, or else the largest, not rounded", "mm", _LINKS),
        "chord_force": Value("Force that the shear adds to the tension chord", "kN", _LINKS),
        "lever_arm": Value("Lever arm", "mm", _LINKS),
        "web_width": Value("Narrowest width of the web, less its voids and ducts", "mm"),
        "nominal_width": Value("Width of the web that is used, by the rule for ducts", "mm", "there are ducts"),
    },
    example={
        "section": {"shape": "i", "b": 400, "h": 900, "bw": 150, "df": 150, "bb": 500, "db": 180},
        "d": 800,
        "fc": 50,
        "force": 1500,
        "shear": 520,
        "slope": 0.04,
        "ap": 1400,
        "fy": 500,
        "stirrup_diameter": 10,
    },
)

TORSION_EN1992 = en.EurocodeCalculation(
    name="torsion/en1992",
    title="Torsion to Eurocode 2",
    description="The cracking torque, crushing under torsion and shear, and the closed links and bars needed.",
    standard=EN,
    method=en.with_national(torsion),
    drawing=draw.tube,
    fields={
        "section": SECTION,
        "fc": en.FC,
        "torsion": v.signed_moment("Factored torsion"),
        "fy": en.FY.noted("Of the links and the longitudinal bars."),
        "shear": _SHEAR.optional(default=0),
        "force": v.FORCE_OR_NONE.optional(default=0),
        "slope": _SLOPE,
        "d": v.size("Effective depth").optional("By default, that of the corner bars."),
        **_TENSION_STEEL,
        "cover": _COVER.optional(default=35),
        "stirrup_diameter": v.STIRRUP_DIAMETER.optional(default=10),
        "legs": Number(v.LEGS.label, "1", 2, v.LEGS.high, "The outer two carry the torsion.", whole=True).optional(
            default=2
        ),
        "bar_diameter": v.BAR_DIAMETER.optional("Of the longitudinal bars.", 16),
        "cot_theta": en.COT_THETA,
        "duct": en.DUCT,
        **SHEAR_NATIONAL,
    },
    rules=en.ANGLE_RULES,
    results={
        "threshold": Value("Torsion that cracks the section, TRd,c", "kNm"),
        "minimum_only": Flag("Whether a solid rectangle needs only minimum steel"),
        "trd_max": Value("Torsion that alone crushes the struts", "kNm"),
        "vrd_c": _VRD_C,
        "vrd_max": Value("Shear that alone crushes the struts", "kN"),
        "strut_ratio": Value("Share of the struts' strength that both use", "1"),
        "cot_theta": Value("Cotangent of the strut angle", "1"),
        "at_per_spacing": Value("Area of one leg per length, for torsion alone", "mm2/mm"),
        "asv_per_spacing": Value("Area of all legs per length, for torsion and shear, at least the minimum", "mm2/mm"),
        "spacing": Value("Largest spacing of the closed links, not rounded", "mm"),
        "longitudinal_steel": Value("Longitudinal steel for torsion, around the whole section", "mm2"),
        "chord_force": Value("Force that the shear adds to the tension chord", "kN"),
    },
    example={
        "section": {"shape": "rectangle", "b": 400, "h": 700},
        "fc": 40,
        "torsion": 90,
        "fy": 500,
        "shear": 250,
        "force": 1000,
    },
)
