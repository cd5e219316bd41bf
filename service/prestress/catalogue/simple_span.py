"""The fields that describe a span: its loads and its tendon's profile."""

from collections.abc import Iterable

from prestress.catalogue import vocabulary as v
from prestress.mechanics.profile import Profile
from prestress.mechanics.statics import PointLoad
from prestress.schema import limits
from prestress.schema.fields import Choice, Number
from prestress.schema.records import Record, Rows, Variants
from prestress.schema.rules import Values, at_most, rule
from prestress.trace import Fault


def _line_load(label: str) -> Number:
    return Number(label, "kN/m", 0, 2000).if_below("Loads act downward.")


AT = Number("Position", "m", 0, 300, "From the left support.")
W_SELF = _line_load("Self weight").optional("By default, density times the gross area.")
DENSITY = Number("Unit weight of the concrete", "kN/m3", 10, 60).optional("Used if there is no w_self.", default=24)

_POINT_LOAD = Record(
    "PointLoad",
    "A point load",
    {
        "force": v.force("Point load", low=0),
        "at": AT,
        "case": Choice("Load case", {"dead": "permanent", "live": "imposed"}).optional(default="live"),
    },
    build=PointLoad,
)
LOADS = {
    "span": v.SPAN,
    "w_self": W_SELF,
    "density": DENSITY,
    "w_dead": _line_load("Dead load besides self weight").optional(default=0),
    "w_live": _line_load("Live load").optional(default=0),
    "point_loads": Rows("Point loads", _POINT_LOAD, "load", 0, limits.LIST_ITEMS).optional(),
}


@rule("shape", "e_mid", "e_end")
def _straight_is_level(profile: Values) -> Iterable[Fault]:
    if profile["shape"] == "straight" and profile["e_end"] != profile["e_mid"]:
        yield Fault("/e_end", "conflict", "A straight tendon has e_end equal to e_mid. Leave it out, or use harped.")


PROFILE = Record(
    "Profile",
    "Line of the tendon",
    {
        "shape": Choice(
            "Profile",
            {"straight": "level", "parabolic": "curved over each ramp", "harped": "sloping over each ramp"},
        ),
        "e_mid": v.offset("Eccentricity at midspan", "Positive below the centroid."),
        "e_end": v.offset("Eccentricity at the supports").optional("By default 0, or e_mid if straight."),
        "ramp": Number("Length of the ramp from each support", "m", 0.01, 150).optional("By default, half the span."),
    },
    variants=Variants("shape", {"straight": ((), ()), "parabolic": ((), ("ramp",)), "harped": ((), ("ramp",))}),
    rules=(_straight_is_level,),
    build=Profile,
)


@rule("span", "point_loads")
def _loads_are_on_the_span(request: Values) -> Iterable[Fault]:
    for index, load in enumerate(request["point_loads"]):
        if load["at"] > request["span"]:
            detail = f"The load is at {load['at']:g} m, off the span. Send 0 to {request['span']:g} m."
            yield Fault(f"/point_loads/{index}/at", "impossible", detail)


@rule("span", "profile")
def _ramps_fit(request: Values) -> Iterable[Fault]:
    if request["profile"].get("ramp", 0) > request["span"] / 2:
        yield Fault("/profile/ramp", "impossible", f"The ramps overlap. Send at most {request['span'] / 2:g} m.")


def overstressed(request: Values, force: str) -> Iterable[Fault]:
    if (stress := 1000 * request[force] / request["ap"]) > request["fp"]:
        detail = f"{force}/ap is {stress:.0f} MPa, above the tendon's strength of {request['fp']:g} MPa. Check both."
        yield Fault(f"/{force}", "impossible", detail)


@rule("force", "ap", "fp")
def tendon_holds_the_force(request: Values) -> Iterable[Fault]:
    return overstressed(request, "force")


@rule("force", "ap")
def some_tendon_holds_the_force(request: Values) -> Iterable[Fault]:
    if (stress := 1000 * request["force"] / request["ap"]) > v.FP.high:
        yield Fault("/ap", "impossible", f"force/ap is {stress:.0f} MPa, which no tendon holds. Send ap in mm2.")


MEMBER_RULES = (_loads_are_on_the_span, _ramps_fit, at_most("at", "span"), at_most("force", "force_initial"))


def fill_profile(request: Values) -> None:
    if profile := request.get("profile"):
        profile.setdefault("e_end", profile["e_mid"] if profile["shape"] == "straight" else 0)
        if profile["shape"] != "straight":
            profile.setdefault("ramp", request["span"] / 2)


def fill_position(request: Values) -> None:
    request.setdefault("at", request["span"] / 2)


MIDSPAN_BY_DEFAULT = AT.optional("By default, midspan.")
