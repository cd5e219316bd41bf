"""Torsion to ACI 318."""

from prestress.catalogue import vocabulary as v
from prestress.catalogue.aci318_fields import EDITION, TENSION_STEEL, TENSION_STEEL_RULES, edition_named
from prestress.catalogue.calculation import Calculation
from prestress.catalogue.section import SECTION
from prestress.catalogue.shear import FACTORED_SHEAR, SLOPE
from prestress.codes.aci318.torsion import torsion
from prestress.render.drawings import torsion as draw_torsion
from prestress.schema.fields import Number
from prestress.schema.outputs import Flag, Value
from prestress.schema.rules import Values, needs

_COUNTS = "the torsion reaches the threshold"


def _fill(request: Values) -> None:
    request.setdefault("fy_longitudinal", request["fy"])


TORSION_ACI318 = Calculation(
    name="torsion/aci318",
    title="Torsion to ACI 318",
    description="Threshold torsion, crushing with shear, and the closed links and longitudinal steel needed.",
    standard="ACI 318M-19",
    standard_for=edition_named,
    method=torsion,
    drawing=draw_torsion.links,
    fields={
        "section": SECTION,
        "fc": v.FC,
        "torsion": v.signed_moment("Factored torsion", "Its sign does not matter."),
        "fy": v.FY.noted("Of the links."),
        "shear": FACTORED_SHEAR.optional(default=0),
        "force": v.FORCE_OR_NONE.optional(default=0),
        "d": v.size("Depth of the tendon, or with no prestress of the tension bars").optional(
            "By default 0.8 h, at most."
        ),
        "moment": v.sagging_moment("Factored moment").optional("Without it, a prestressed section's vc is its least."),
        "slope": SLOPE,
        "cover": Number("Cover to the links", "mm", 10, 200).optional(default=40),
        "stirrup_diameter": v.STIRRUP_DIAMETER.optional(default=10),
        "legs": Number("Legs in each stirrup", "1", 2, 40, "Two close the link.", whole=True).optional(default=2),
        **TENSION_STEEL,
        "edition": EDITION.optional(default="318M-19"),
    },
    rules=(*TENSION_STEEL_RULES, needs("moment", "d")),
    fill=_fill,
    results={
        "threshold": Value("Factored torsion below which it may be ignored", "kNm"),
        "torsion_counts": Flag("Whether the torsion reaches the threshold"),
        "cracking_torsion": Value("Design cracking torque. Compatibility torsion may be reduced to it", "kNm"),
        "at_per_spacing": Value("Area of one leg per length of beam, for torsion alone", "mm2/mm", _COUNTS),
        "asv_per_spacing": Value("Area of all legs per length, for shear and torsion, at least the minimum", "mm2/mm"),
        "spacing": Value("Largest spacing of the links, not rounded", "mm"),
        "longitudinal_steel": Value("Longitudinal steel, besides that for flexure", "mm2", _COUNTS),
        "cot_theta": Value("Cotangent of the struts' angle", "1", _COUNTS),
        "shear_stress": Value("Stress from shear and torsion together", "MPa"),
        "shear_stress_limit": Value("Largest such stress allowed", "MPa"),
        "vc": Value("Nominal shear strength of the concrete", "kN"),
        "web_width": Value("Narrowest width of the web, less its voids and ducts", "mm"),
        "link_area": Value("Area within the links' centreline", "mm2"),
        "link_perimeter": Value("Length of that centreline", "mm"),
        "hollow": Flag("Whether the section is taken as hollow"),
    },
    example={
        "section": {"shape": "rectangle", "b": 400, "h": 700},
        "fc": 40,
        "torsion": 60,
        "fy": 420,
        "shear": 280,
        "force": 1100,
        "d": 580,
        "cover": 40,
        "stirrup_diameter": 12,
        "ap": 990,
        "fp": 1860,
    },
)
