"""What the ACI routes share: the edition, and the steel that the 40% rule weighs."""

from collections.abc import Iterable

from prestress.catalogue import simple_span
from prestress.catalogue import vocabulary as v
from prestress.codes.aci318.edition import EDITIONS, FIRST_EDITION
from prestress.schema.fields import Choice, Number
from prestress.schema.rules import Members, Rule, Values, absences, needs
from prestress.trace import Fault

EDITION = Choice(
    "Edition of ACI 318",
    {
        "318M-08": "metric, of 2008",
        "318M-19": "metric, of 2019",
        "318-19": "of 2019, with the psi coefficients. For US units, send units=us too",
    },
)
RELEASED_EDITION = EDITION.optional(default=FIRST_EDITION)


def edition_named(request: Values) -> str | None:
    return EDITIONS[request["edition"]].standard if "edition" in request else None


TENSION_STEEL = {
    "ap": v.AP.optional("With fp, it is for the 40% rule, which is otherwise taken not to hold."),
    "fp": v.FP.optional(),
    "ast": v.AST.optional("They count against the 40% rule."),
    "fy_longitudinal": Number("Yield strength of the longitudinal bars", "MPa", v.FY.low, v.FY.high)
    .graded("Fe")
    .optional("By default, fy."),
}


def _bars_have_a_strength(request: Values, members: Members) -> Iterable[Fault]:
    unknown = request.get("ast") and "fy" not in request
    return absences(request, members, ["fy_longitudinal"], " with ast") if unknown else ()


TENSION_STEEL_RULES = (
    needs("ap", "fp"),
    needs("fp", "ap"),
    Rule(frozenset(("ast", "fy", "fy_longitudinal")), _bars_have_a_strength),
    simple_span.tendon_holds_the_force,
)


def fill_bars(request: Values) -> None:
    if request.get("ast") and "fy" in request:
        request.setdefault("fy_longitudinal", request["fy"])
