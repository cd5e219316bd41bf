"""Fields that mean one thing on every route.

Ranges hold any real member and still catch a slip of units: a span in mm, a strength in psi, a modulus in GPa.
"""

from prestress.schema.fields import Choice, Number


def size(label: str, note: str = "", low: float = 10) -> Number:
    return Number(label, "mm", low, 50_000, note)


def offset(label: str, note: str = "") -> Number:
    return Number(label, "mm", -50_000, 50_000, note)


def steel_area(label: str, note: str = "", low: float = 1) -> Number:
    return Number(label, "mm2", low, 1e6, note)


def concrete_strength(label: str, note: str = "") -> Number:
    return Number(label, "MPa", 10, 200, note)


def force(label: str, note: str = "", low: float = 1) -> Number:
    return Number(label, "kN", low, 500_000, note)


def signed_moment(label: str, note: str = "") -> Number:
    return Number(label, "kNm", -5e6, 5e6, note)


def sagging_moment(label: str, note: str = "") -> Number:
    remedy = "The top is taken as the compression face: for hogging, turn the section over and send a positive moment."
    return Number(label, "kNm", 0, 5e6, note).if_below(remedy)


TENDON = Choice(
    "Type of tendon",
    {"pretensioned": "pretensioned", "bonded": "post-tensioned and grouted", "unbonded": "post-tensioned, no bond"},
)
B = size("Width of the compression face")
H = size("Overall depth")
D = size("Depth of the tendon", "From the top fibre to the tendon's centroid.")
BW = size("Width of the web")
DF = size("Depth of the top flange", low=5)
AREA = Number("Area of the section", "mm2", 500, 1e9)
SPAN = Number("Span", "m", 0.1, 300)

AP = steel_area("Area of the tendons")
FP = Number("Tensile strength of the tendon", "MPa", 500, 3000)
FPY = Number("Yield strength of the tendon", "MPa", 400, 3000)
FPE = Number("Tendon stress after losses", "MPa", 200, 3000)
EP = Number("Modulus of the tendon", "MPa", 100_000, 300_000)
FORCE_INITIAL = force("Prestress just after transfer", low=0)

FCK = concrete_strength("Characteristic cube strength").graded("M").tested_on("cube")
FC = concrete_strength("Specified cylinder strength").tested_on("cylinder")
FCI = concrete_strength("Cube strength at transfer").graded("M").tested_on("cube")
FCI_CYLINDER = concrete_strength("Cylinder strength at transfer").tested_on("cylinder")
EC = Number("Modulus of the concrete", "MPa", 5000, 80_000)
ECI = Number("Modulus of the concrete at transfer", "MPa", EC.low, EC.high)
FR = Number("Modulus of rupture", "MPa", 0, 20)

AST = steel_area("Area of the tension bars", low=0)
FY = Number("Yield strength of the bars", "MPa", 150, 900).graded("Fe")

DESIGN_MOMENT = sagging_moment("Factored moment").optional("If sent, it is checked against the capacity.")
MOMENT = signed_moment("Applied moment", "Sagging is positive.").optional(default=0)
FORCE_OR_NONE = force("Prestress after losses", low=0)
EP_BY_DEFAULT = EP.optional(default=200_000)
BAR_DIAMETER = Number("Diameter of the bars", "mm", 3, 60)
STIRRUP_DIAMETER = Number("Diameter of the stirrups", "mm", 3, 40)
LEGS = Number("Legs in each stirrup", "1", 1, 40, whole=True).optional(default=2)
CREEP = Number("Creep coefficient", "1", 0, 6)
