"""What the Eurocode 2 routes share: the cylinder strength, and the nationally determined values."""

from collections.abc import Callable, Iterable
from typing import Any, TypeVar

from prestress.catalogue import vocabulary as v
from prestress.catalogue.calculation import Calculation
from prestress.codes.en1992.national import PARAMETERS, National, list_departures
from prestress.codes.en1992.tendons import STRAND_MODULUS
from prestress.schema.fields import Choice, Number
from prestress.schema.rules import Values, at_most, rule
from prestress.trace import Fault, Refusal, Sheet

T = TypeVar("T")

_CYLINDER = "The standard's fck, from C12/15 to C90/105. As text, C40/50 is 40."
FC = Number("Characteristic cylinder strength", "MPa", 12, 90, _CYLINDER).tested_on("cylinder")
FCI = Number("Characteristic cylinder strength at transfer", "MPa", 10, FC.high).tested_on("cylinder")
TOPPING_STRENGTH = Number("Cylinder strength of the topping", "MPa", FC.low, FC.high).tested_on("cylinder")
FY = Number(v.FY.label, "MPa", 400, 600, "The standard's rules hold for this range.").graded("B")
FPY = Number("0.1% proof stress of the tendon", "MPa", v.FPY.low, v.FPY.high, "The standard's fp0.1k.")
EP = v.EP.optional("The default is that of strand. Wire and bar have 205000.", STRAND_MODULUS)
CEMENT = Choice("Class of cement", {"S": "slow", "N": "normal", "R": "rapid"}).optional(default="N")
HUMIDITY = Number("Relative humidity", "%", 20, 100, "About 50 indoors, and 80 outdoors.").optional(default=50)
AGE_AT_DRYING = Number("Age when curing ends", "day", 0.25, 1000).optional(default=1)
AGE = Number("Age at the end", "day", 1, 100_000).optional("The default is 70 years.", 25_550)
RELAXATION_CLASS = Number(
    "Relaxation class", "1", 1, 3, "1: ordinary wire or strand; 2: low relaxation; 3: hot-rolled bars.", whole=True
).optional(default=2)
RELAXATION_1000 = Number("Relaxation at 1000 hours", "%", 0.5, 15).optional("By default 8, 2.5 or 4, by class.")
NOTIONAL_SIZE = Number("Notional size", "mm", 20, 10_000, "Twice the area over the drying perimeter.")
FRACTURE_STRAIN = Number("Strain of the tendon at its greatest load", "1", 0.01, 0.2).optional(
    "If sent, the top branch rises and has a strain limit. Otherwise it is flat, and has none."
)
DUCT = Choice(
    "Kind of duct",
    {"other": "ungrouted, plastic, or around unbonded tendons", "grouted_metal": "metal, and grouted"},
    "It sets how much of the web the ducts take.",
).optional(default="other")

NATIONAL = {
    name: Number(each.label, each.unit, each.low, each.high).optional(
        f"Nationally determined, in clause {each.clause}. The default is the recommended value.", each.recommended
    )
    for name, each in PARAMETERS.items()
}


def national_fields(*names: str) -> dict[str, Number]:
    return {name: NATIONAL[name] for name in names}


def with_national(method: Callable[..., T]) -> Callable[..., T]:
    """Hand a method the national values among its fields as one record, `national`, and list those that differ."""

    def calculate(sheet: Sheet, **fields: Any) -> T:
        national = National(**{name: value for name, value in fields.items() if name in NATIONAL})
        list_departures(sheet, national)
        return method(sheet, national=national, **{name: each for name, each in fields.items() if name not in NATIONAL})

    return calculate


@rule("cot_theta", "cot_theta_min", "cot_theta_max")
def _angle_is_allowed(request: Values) -> Iterable[Fault]:
    least, most = request["cot_theta_min"], request["cot_theta_max"]
    if least <= most and not least <= request["cot_theta"] <= most:
        detail = f"cot_theta is {request['cot_theta']:g}. Send {least:g} to {most:g}, or leave it out for the best."
        yield Fault("/cot_theta", "out_of_range", detail)


COT_THETA = Number("Cotangent of the strut angle", "1", 1, 3).optional("By default, the best that is allowed.")
ANGLE_RULES = (at_most("cot_theta_min", "cot_theta_max"), _angle_is_allowed)

_WHY_FC = (
    "Eurocode 2 calls the cylinder strength fck, but in this service fck and fcu are cube strengths, which are about "
    "25% higher. Send the cylinder strength as fc: 40 for C40/50."
)


def _explained(faults: list[Fault]) -> Iterable[Fault]:
    cubes = [fault for fault in faults if fault.pointer in ("/fck", "/fcu")]
    for fault in faults:
        if fault in cubes:
            yield fault._replace(detail=f"{fault.pointer[1:]} is refused, so that it is not mistaken. {_WHY_FC}")
        elif not cubes and (fault.pointer, fault.code) == ("/fc", "required"):
            # A schedule's unknown columns never reach the request, so there only this fault can say why.
            yield fault._replace(detail=f"{fault.detail} {_WHY_FC}")
        else:
            yield fault


class EurocodeCalculation(Calculation):
    """One that says why it takes no `fck`, where others would suggest the nearest name."""

    def validate(self, request: Any) -> Values:
        try:
            return super().validate(request)
        except Refusal as refusal:
            raise Refusal(_explained(refusal.faults)) from None
