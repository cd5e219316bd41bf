"""Deflection."""

from prestress.catalogue import simple_span
from prestress.catalogue import vocabulary as v
from prestress.catalogue.calculation import Calculation
from prestress.catalogue.section import SECTION
from prestress.methods.deflection import deflection
from prestress.render.drawings import span as draw_span
from prestress.schema.fields import Choice, Switch
from prestress.schema.outputs import Flag, Value
from prestress.schema.rules import Values, at_most

CREEP_METHOD = Choice(
    "How creep is counted",
    {"loads_only": "on the loads alone, the safe side for sag", "average_force": "on the mean prestress too"},
).optional(default="loads_only")
FINISHES = Switch("Whether there are finishes or partitions", "They bring two more limits.").optional(default=False)


def _fill(request: Values) -> None:
    simple_span.fill_profile(request)
    request.setdefault("force_initial", request["force"])
    request.setdefault("eci", request["ec"])


DEFLECTION = Calculation(
    name="deflection",
    title="Deflection",
    description="Midspan deflection of a simple span at transfer, short term and long term. Downward is positive.",
    standard="IS 1343:1980",
    method=deflection,
    drawing=draw_span.deflection,
    fields={
        "section": SECTION,
        **simple_span.LOADS,
        "profile": simple_span.PROFILE,
        "force": v.FORCE_OR_NONE,
        "force_initial": v.FORCE_INITIAL.optional("By default, force."),
        "ec": v.EC,
        "creep": v.CREEP.optional("Without it there are no long-term results."),
        "creep_method": CREEP_METHOD,
        "finishes": FINISHES,
        "fr": v.FR.optional("By default, 0.7 ec/5000."),
        "ap": v.AP.optional("Needed if the beam cracks."),
        "ep": v.EP_BY_DEFAULT,
        "eci": v.ECI.optional("By default, ec."),
    },
    rules=(*simple_span.MEMBER_RULES, simple_span.some_tendon_holds_the_force, at_most("eci", "ec")),
    fill=_fill,
    results={
        "due_to_prestress": Value("Deflection due to the prestress at transfer", "mm"),
        "due_to_self_weight": Value("Deflection due to self weight at transfer", "mm"),
        "due_to_dead": Value("Deflection due to dead load", "mm"),
        "due_to_live": Value("Deflection due to live load", "mm"),
        "at_transfer": Value("Deflection at transfer, with self weight", "mm"),
        "short_term": Value("Short-term deflection, after losses and under all loads", "mm"),
        "long_term": Value("Final deflection. It follows creep_method", "mm", "there is creep"),
        "long_term_loads_only": Value("Final deflection with creep on the loads alone", "mm", "there is creep"),
        "long_term_average_force": Value("Final deflection with creep on the prestress too", "mm", "there is creep"),
        "after_finishes": Value("Largest movement after transfer", "mm", "there are finishes"),
        "camber": Value("Largest upward deflection, as a magnitude", "mm", "there are finishes"),
        "levelling_udl": Value("Uniform load that levels the beam at transfer", "kN/m"),
        "levelling_point_load": Value("Midspan load that levels the beam at transfer", "kN"),
        "cracked": Flag("Whether the service moment passes the cracking moment anywhere"),
        "long_term_camber": Value(
            "Final upward deflection with no live load, and creep on the prestress too", "mm", "there is creep"
        ).append(),
    },
    example={
        "section": {"shape": "rectangle", "b": 150, "h": 300},
        "span": 8,
        "w_live": 4,
        "profile": {"shape": "parabolic", "e_mid": 75, "e_end": -25},
        "force": 300,
        "force_initial": 350,
        "ec": 38000,
        "creep": 1.6,
    },
)
