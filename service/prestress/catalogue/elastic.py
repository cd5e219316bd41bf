"""Section properties, actions, elastic stresses and cracking."""

from collections.abc import Iterable

from prestress.catalogue import simple_span
from prestress.catalogue import vocabulary as v
from prestress.catalogue.calculation import Calculation
from prestress.catalogue.section import I_EXAMPLE, PLACED_ONCE, RECTANGLE_EXAMPLE, SECTION, TENDON_PLACE
from prestress.methods.elastic import properties, stress
from prestress.render.drawings import span as draw_span
from prestress.render.drawings import stresses as draw_stresses
from prestress.schema.fields import Choice
from prestress.schema.outputs import Value
from prestress.schema.rules import Values, needs, rule
from prestress.trace import Fault

ELASTIC = "Elastic theory"

SECTION_PROPERTIES = Calculation(
    name="section",
    title="Section properties",
    description="Area, centroid, inertia, moduli and kern of any section: gross, net of ducts, or transformed.",
    standard=ELASTIC,
    method=properties.section_properties,
    drawing=draw_stresses.section,
    fields={"section": SECTION},
    results={
        "area": Value("Area", "mm2"),
        "inertia": Value("Second moment of area about the horizontal axis through the centroid", "mm4"),
        "h": Value("Overall depth", "mm"),
        "y_top": Value("Centroid to the top fibre", "mm"),
        "y_bottom": Value("Centroid to the bottom fibre", "mm"),
        "z_top": Value("Section modulus of the top fibre", "mm3"),
        "z_bottom": Value("Section modulus of the bottom fibre", "mm3"),
        "kern_top": Value("Upper kern point, above the centroid", "mm"),
        "kern_bottom": Value("Lower kern point, below the centroid", "mm"),
        "efficiency": Value("Depth of the kern over the depth of the section", "1"),
        "radius_of_gyration": Value("Radius of gyration", "mm"),
    },
    example={"section": I_EXAMPLE},
)


@rule("support", "profile")
def _cantilever_has_no_profile(request: Values) -> Iterable[Fault]:
    if request["support"] == "cantilever":
        yield Fault("/profile", "not_applicable", "Profiles are for simple spans. Leave profile out of a cantilever.")


ACTIONS = Calculation(
    name="actions",
    title="Shear and moment along a span",
    description="Shear, moment, and the tendon's eccentricity and slope, at one place. The loads are not factored.",
    standard="Statics",
    method=properties.actions,
    drawing=draw_span.actions,
    fields={
        "support": Choice("Support", {"simple": "at both ends", "cantilever": "fixed at 0"}).optional(default="simple"),
        **simple_span.LOADS,
        "at": simple_span.AT,
        "profile": simple_span.PROFILE.optional(),
        "section": SECTION.optional("It gives the self weight."),
    },
    rules=(*simple_span.MEMBER_RULES, _cantilever_has_no_profile),
    fill=simple_span.fill_profile,
    results={
        "shear": Value("Shear force, positive at the left support; under a point load, the larger side", "kN"),
        "moment": Value("Bending moment, sagging positive", "kNm"),
        "e": Value("Eccentricity of the tendon", "mm", "there is a profile"),
        "slope": Value("Slope of the tendon, de/dx", "rad", "there is a profile"),
    },
    example={"span": 10, "w_self": 3.6, "w_live": 20, "at": 2, "profile": {"shape": "parabolic", "e_mid": 100}},
)

_CORNERS = ("top_left", "top_right", "bottom_left", "bottom_right")

STRESS = Calculation(
    name="stress",
    title="Elastic stresses",
    description="Fibre and corner stresses in an uncracked section, and the internal couple. Tension is positive.",
    standard=ELASTIC,
    method=stress.stress,
    drawing=draw_stresses.stress,
    fields={
        "section": SECTION,
        "force": v.FORCE_OR_NONE,
        **TENDON_PLACE,
        "moment": v.MOMENT,
        "e_lateral": v.offset("Lateral eccentricity", "Positive to the right of the centroid.").optional(default=0),
        "moment_lateral": v.signed_moment("Lateral moment", "Positive if it stretches the right side.").optional(
            default=0
        ),
    },
    rules=(PLACED_ONCE,),
    results={
        "stress_top": Value("Top fibre stress, for bending about the horizontal axis alone", "MPa"),
        "stress_bottom": Value("Bottom fibre stress, for bending about the horizontal axis alone", "MPa"),
        "lever_arm": Value("Lever arm of the internal couple", "mm", "there is a force"),
        "pressure_line": Value("Eccentricity of the resultant compression", "mm", "there is a force"),
        "stress_max": Value("Most tensile stress at any corner, in biaxial bending", "MPa"),
        "stress_min": Value("Most compressive stress at any corner, in biaxial bending", "MPa"),
        **{
            f"stress_{corner}": Value(f"Stress at the {corner.replace('_', ' ')} corner", "MPa", "the shape is drawn")
            for corner in _CORNERS
        },
    },
    example={"section": {"shape": "rectangle", "b": 500, "h": 750}, "force": 1620, "e": 145, "moment": 299.76},
)

CRACKING = Calculation(
    name="cracking",
    title="Cracking moment",
    description="The moments, and the uniform loads on a simple span, that decompress and crack the bottom fibre.",
    standard=ELASTIC,
    method=stress.cracking,
    drawing=draw_stresses.cracking,
    fields={
        "section": SECTION,
        "force": v.FORCE_OR_NONE,
        **TENDON_PLACE,
        "fr": v.FR,
        "span": v.SPAN.optional("If sent, the loads are found too."),
        "w_self": simple_span.W_SELF,
        "density": simple_span.DENSITY,
    },
    rules=(PLACED_ONCE, needs("w_self", "span")),
    results={
        "decompression_moment": Value("Moment that brings the bottom fibre to zero stress", "kNm"),
        "cracking_moment": Value("Moment that brings the bottom fibre to fr", "kNm"),
        "decompression_load": Value("Uniform load at decompression, on top of self weight", "kN/m", "there is a span"),
        "cracking_load": Value("Uniform load at cracking, on top of self weight", "kN/m", "there is a span"),
    },
    example={"section": RECTANGLE_EXAMPLE, "force": 1328, "e": 130, "fr": 4.2, "span": 12},
)
