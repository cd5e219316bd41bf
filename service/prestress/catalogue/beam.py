"""A whole beam: its check, and the design of its prestress."""

from collections.abc import Iterable
from typing import Any

from prestress.catalogue import deflection, endblock, losses, serviceability, shear, simple_span
from prestress.catalogue import vocabulary as v
from prestress.catalogue.calculation import Calculation
from prestress.catalogue.member_fields import SECTION_IS_NOT_TOO_INTRICATE, take
from prestress.catalogue.member_results import STIRRUP_ZONES, VERDICT
from prestress.catalogue.section import I_EXAMPLE, SECTION, overall_depth
from prestress.codes.is1343.beam import Span, beam
from prestress.codes.is1343.code import LOAD_FACTOR
from prestress.codes.is1343.serviceability import Criteria, design_prestress
from prestress.codes.is1343.short_form import FLEXURE_METHODS
from prestress.methods.losses import Stressing
from prestress.render.drawings import beam as draw_beam
from prestress.schema import limits
from prestress.schema.fields import Number
from prestress.schema.outputs import Count, Flag, Table, Value, Word, Words
from prestress.schema.rules import Members, Rule, Values, absences, at_most, needs
from prestress.trace import Fault, Results, Sheet


def _ends_are_described(request: Values, members: Members) -> Iterable[Fault]:
    if request.get("tendon") == "pretensioned" and "transmission_length" not in request:
        yield from absences(request, members, ["wire"], " for a pretensioned beam, unless you send transmission_length")
    if "anchors" in request and request["section"]["shape"] != "rectangle":
        yield from absences(request, members, ["block_b"], " with anchors, unless the section is a rectangle")


def _stirrups_are_described(request: Values, members: Members) -> Iterable[Fault]:
    """Alone, fy is for bars or for bursting steel."""
    if "fy" in request and "ast" not in request and "anchors" not in request:
        return absences(request, members, ["stirrup_diameter"], " with fy")
    return absences(request, members, ["fy"], " with stirrup_diameter") if "stirrup_diameter" in request else ()


def _beam(sheet: Sheet, **values: Any) -> Results:
    return beam(sheet, take(Span, values), take(Stressing, values), take(Criteria, values))


def _fill(request: Values) -> None:
    losses.fill_stressing(request)
    if "anchors" in request:
        section = request["section"]
        width = request.setdefault("block_b", section.get("b"))
        request["anchors"] = endblock.placed({"b": width, "h": overall_depth(section), "anchors": request["anchors"]})


_WITH_ANCHORS = "there are anchors"

BEAM_IS1343 = Calculation(
    name="beam/is1343",
    title="Whole beam to IS 1343",
    description=(
        "One simply supported member: losses, then stresses, flexure and shear along the span, stirrup zones, "
        "deflection and the ends. One verdict says what governs, and where. Loads are unfactored."
    ),
    standard="IS 1343:1980",
    method=_beam,
    drawing=draw_beam.check,
    fields={
        "tendon": v.TENDON,
        "section": SECTION,
        **simple_span.LOADS,
        "load_factor": Number("Load factor", "1", 1, 3, "On all loads, for flexure and shear.").optional(
            default=LOAD_FACTOR
        ),
        "profile": simple_span.PROFILE,
        "fck": v.FCK,
        "fci": v.FCI,
        **losses.STRESSING,
        **shear.STIRRUPS,
        "dt": shear.DT,
        "ast": v.AST.optional("They count towards minimum steel only."),
        "anchors": endblock.ANCHORS.optional("Those at one end. Without them, the end block is not checked."),
        "block_b": v.size("Width of the end block").optional(
            "Required with anchors, unless the section is a rectangle."
        ),
        "bar_diameter": v.BAR_DIAMETER.optional("Of the bursting steel."),
        **serviceability.CRITERIA,
        "creep_method": deflection.CREEP_METHOD,
        "finishes": deflection.FINISHES,
        "fr": deflection.DEFLECTION.fields["fr"],
        "station_count": losses.STATION_COUNT,
    },
    variants=losses.stressing_variants("anchors", "block_b", "bar_diameter"),
    rules=(
        *losses.STRESSING_RULES,
        SECTION_IS_NOT_TOO_INTRICATE,
        Rule(frozenset(("fy", "stirrup_diameter", "ast", "anchors")), _stirrups_are_described),
        needs("bar_diameter", "fy"),
        at_most("fci", "fck"),
        needs("block_b", "anchors"),
        needs("bar_diameter", "anchors"),
        Rule(
            frozenset(("tendon", "wire", "transmission_length", "anchors", "block_b", "section")), _ends_are_described
        ),
    ),
    fill=_fill,
    batch_rows=limits.BEAM_BATCH_ROWS,
    results={
        **VERDICT,
        "force_initial": Value("Prestress just after transfer, at midspan", "kN"),
        "force": Value("Prestress after losses, at midspan", "kN"),
        "loss_total": Value("All losses, at midspan", "MPa"),
        **serviceability.LIMITS_USED,
        "deflection_at_transfer": Value("Midspan deflection at transfer", "mm"),
        "deflection_short_term": Value("Midspan deflection under all loads", "mm"),
        "deflection_long_term": Value("Final midspan deflection. It follows creep_method", "mm"),
        "transmission_length": losses.TRANSMISSION_LENGTH,
        "bursting_force": Value("Largest bursting force", "kN", _WITH_ANCHORS),
        "steel_area": Value("Bursting steel for it", "mm2", "there are anchors and fy"),
        "bar_count": Count("Bars, or legs of links, for it", "there is a bar_diameter"),
        "stations": Table(
            "Each station, from the left",
            {
                "at": losses.POSITION,
                "ok": Flag("Whether every check at this station passes"),
                "e": Value("Eccentricity of the tendon", "mm"),
                "slope": Value("Slope of the tendon", "rad"),
                **losses.FORCES,
                **serviceability.STRESSES,
                "moment": Value("Factored moment", "kNm"),
                "moment_required": Value("Factored moment, plus 15% if over-reinforced", "kNm"),
                "moment_capacity": Value("Design moment of resistance", "kNm"),
                "flexure_method": Word("How that was found", FLEXURE_METHODS),
                "shear": Value("Factored shear; under a point load, on the side that needs more steel", "kN"),
                **{
                    name: shear.SHEAR_IS1343.results[name]
                    for name in ("vc", "shear_stress", "shear_stress_limit", "asv_per_spacing", "spacing")
                },
                # Last, because openapi-python-client cannot read a field that follows one named d.
                "d": Value("Depth of the tendon", "mm"),
            },
        ),
        "stirrup_zones": STIRRUP_ZONES,
        "anchors": endblock.ENDBLOCK_IS1343.results["anchors"],
        "long_term_camber": Value(
            "Final upward deflection with no live load, and creep on the prestress too", "mm"
        ).append(),
    },
    example=losses.STRESSING_EXAMPLE
    | {
        "w_dead": 3,
        "w_live": 5,
        "fck": 50,
        "fci": 40,
        "fy": 415,
        "stirrup_diameter": 8,
        "block_b": 400,
        "anchors": [
            {"force": 700, "plate_b": 200, "plate_h": 200, "duct_diameter": 55, "depth": depth} for depth in (200, 550)
        ],
        "bar_diameter": 10,
    },
)


def _limits_are_known(request: Values, members: Members) -> Iterable[Fault]:
    sources = {"limit_transfer_compression": ("tendon", "fck", "fci"), "limit_service_compression": ("fck",)}
    absent = {
        name: limit for limit, names in sources.items() if limit not in request for name in names if name not in request
    }
    return [
        members[name].absence(name, f" unless you send {limit}").under(f"/{name}") for name, limit in absent.items()
    ]


_FEASIBLE = "the design is feasible"
_NEEDED = "the design is feasible and needs prestress"
_FOR_LIMITS = "For the IS 1343 limits on compression."

DESIGN_PRESTRESS = Calculation(
    name="design/prestress",
    title="Design of the prestress",
    description=(
        "The section moduli needed, the feasible force and eccentricity (Magnel's diagram), the least force within "
        "the cover, and the cable zone. Give the stress limits, or the concrete for those of IS 1343."
    ),
    standard="Magnel's inequalities",
    method=design_prestress,
    drawing=draw_beam.design,
    fields={
        "section": SECTION,
        **simple_span.LOADS,
        "loss_ratio": Number("Prestress after losses over that at transfer", "1", 0.4, 1).if_below(
            "It is what remains: a loss of 15% is 0.85."
        ),
        "cover": v.size("Least distance from a face to the tendon's centroid"),
        "tendon": v.TENDON.optional(_FOR_LIMITS),
        "fck": v.FCK.optional(_FOR_LIMITS),
        "fci": v.FCI.optional(_FOR_LIMITS),
        **serviceability.CRITERIA,
        "station_count": losses.STATION_COUNT,
    },
    rules=(
        *simple_span.MEMBER_RULES,
        at_most("fci", "fck"),
        Rule(
            frozenset(("tendon", "fck", "fci", "limit_transfer_compression", "limit_service_compression")),
            _limits_are_known,
        ),
    ),
    results={
        "feasible": Flag("Whether some force and eccentricity meet every limit at every section"),
        "conflicts": Words("The limits that cannot be met together"),
        "force_initial": Value("Least prestress just after transfer", "kN", _FEASIBLE),
        "force": Value("The same after losses", "kN", _FEASIBLE),
        "e": Value("Its eccentricity at the critical section", "mm", _NEEDED),
        "e_end": Value("Eccentricity for the supports: the nearest to the centroid in the zone", "mm", _NEEDED),
        "force_initial_max": Value("Greatest feasible prestress just after transfer", "kN", _FEASIBLE),
        "at": Value("The critical section, which needs the most force", "m"),
        "z_top_required": Value("Section modulus needed, top fibre", "mm3"),
        "z_bottom_required": Value("Section modulus needed, bottom fibre", "mm3"),
        "bounds": Table(
            "Magnel's diagram at the critical section. Each row bounds e by kern + moment/force_initial",
            {
                "limit": Word("The limit that sets it"),
                "side": Word("Whether it is an upper or a lower bound on e", ("upper", "lower")),
                "kern": Value("The bound under an infinite force", "mm"),
                "moment": Value("The bound's moment term", "kNm"),
            },
        ),
        "cable_zone": Table(
            "Where the least force may lie along the span",
            {
                "at": losses.POSITION,
                "e_min": Value("Least eccentricity", "mm"),
                "e_max": Value("Greatest eccentricity", "mm"),
            },
        ),
    },
    example={
        "section": I_EXAMPLE,
        "span": 16,
        "w_dead": 3,
        "w_live": 8,
        "loss_ratio": 0.85,
        "cover": 100,
        "tendon": "bonded",
        "fck": 50,
        "fci": 40,
    },
)
