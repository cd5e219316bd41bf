"""The nationally determined values. Each has the recommended value as its default."""

from dataclasses import dataclass, field, fields
from typing import NamedTuple

from prestress.codes.en1992.strength import EN
from prestress.trace import Sheet


class Parameter(NamedTuple):
    """`low` and `high` bound what a request may send."""

    recommended: float
    low: float
    high: float
    label: str
    clause: str
    unit: str = "1"


def _value(recommended: float, low: float, high: float, label: str, clause: str, unit: str = "1") -> float:
    return field(default=recommended, metadata={"parameter": Parameter(recommended, low, high, label, clause, unit)})


@dataclass(frozen=True)
class National:
    gamma_c: float = _value(1.5, 1, 2, "Partial factor for concrete", "2.4.2.4")
    gamma_s: float = _value(1.15, 1, 1.5, "Partial factor for bars and tendons", "2.4.2.4")
    gamma_p_fav: float = _value(1.0, 0.7, 1, "Partial factor for prestress where it helps", "2.4.2.2(1)")
    gamma_p_local: float = _value(1.2, 1, 1.5, "Partial factor for prestress in local effects", "2.4.2.2(3)")
    alpha_cc: float = _value(1.0, 0.8, 1, "Long-term factor on compressive strength", "3.1.6(1)")
    alpha_ct: float = _value(1.0, 0.6, 1, "Long-term factor on tensile strength", "3.1.6(2)")
    strain_limit_ratio: float = _value(0.9, 0.2, 1, "Tendon's design strain limit over fracture_strain", "3.3.6(7)")

    jack_fp_ratio: float = _value(0.8, 0.5, 0.9, "Largest stress at the jack over fp", "5.10.2.1")
    jack_fpy_ratio: float = _value(0.9, 0.5, 1, "Largest stress at the jack over fpy", "5.10.2.1")
    initial_fp_ratio: float = _value(0.75, 0.5, 0.9, "Largest stress after transfer over fp", "5.10.3")
    initial_fpy_ratio: float = _value(0.85, 0.5, 1, "Largest stress after transfer over fpy", "5.10.3")
    transfer_ratio: float = _value(
        0.6, 0.4, 0.7, "Largest compression at release over fci, if pretensioned", "5.10.2.2(5)"
    )
    unbonded_gain: float = _value(100, 0, 400, "Rise in an unbonded tendon's stress at failure", "5.10.8(2)", "MPa")
    r_inf: float = _value(0.95, 0.7, 1, "Lower factor on prestress, pretensioned or unbonded", "5.10.9")
    r_sup: float = _value(1.05, 1, 1.3, "Upper factor on prestress, pretensioned or unbonded", "5.10.9")
    r_inf_bonded: float = _value(0.9, 0.7, 1, "Lower factor on prestress, post-tensioned and bonded", "5.10.9")
    r_sup_bonded: float = _value(1.1, 1, 1.3, "Upper factor on prestress, post-tensioned and bonded", "5.10.9")

    crd_factor: float = _value(0.18, 0.1, 0.25, "CRd,c times gamma_c", "6.2.2(1)")
    vmin_factor: float = _value(0.035, 0.02, 0.06, "Coefficient of the least shear strength", "6.2.2(1)")
    shear_k1: float = _value(0.15, 0, 0.2, "Share of the precompression that adds to shear strength", "6.2.2(1)")
    nu_ratio: float = _value(1.0, 0.5, 1.6, "Strength factor nu over that of equation 6.6N", "6.2.2(6)")
    nu1_ratio: float = _value(1.0, 0.5, 1.6, "Strut factor nu1 over that of equation 6.6N", "6.2.3(3)")
    alpha_cw_max: float = _value(1.25, 1, 1.25, "Most that prestress may raise the struts' strength", "6.2.3(3)")
    cot_theta_min: float = _value(1.0, 1, 2, "Least cotangent of the strut angle", "6.2.3(2)")
    cot_theta_max: float = _value(2.5, 1, 3, "Greatest cotangent of the strut angle", "6.2.3(2)")

    characteristic_ratio: float = _value(0.6, 0.4, 1, "Largest compression over fc, in exposure XD, XF or XS", "7.2(2)")
    sustained_ratio: float = _value(0.45, 0.3, 0.6, "Largest quasi-permanent compression over fc", "7.2(3)")
    bar_stress_ratio: float = _value(0.8, 0.5, 1, "Largest stress in a bar over fy", "7.2(5)")
    tendon_stress_ratio: float = _value(0.75, 0.5, 0.9, "Largest mean stress in a tendon over fp", "7.2(5)")
    crack_max_bonded: float = _value(0.2, 0.05, 0.4, "Largest crack width with bonded tendons", "7.3.1(5)", "mm")
    crack_max_dry: float = _value(
        0.4, 0.05, 0.6, "Largest crack width without, in exposure X0 or XC1", "7.3.1(5)", "mm"
    )
    crack_max: float = _value(0.3, 0.05, 0.6, "Largest crack width without, in other exposure", "7.3.1(5)", "mm")
    decompression_margin: float = _value(
        25, 0, 200, "Compressed concrete around a tendon, for decompression", "7.3.1(5)", "mm"
    )
    crack_k3: float = _value(3.4, 0, 5, "Factor on the cover in the crack spacing", "7.3.4(3)")
    crack_k4: float = _value(0.425, 0.1, 1, "Factor on the bond term in the crack spacing", "7.3.4(3)")

    steel_min_factor: float = _value(0.26, 0.1, 0.5, "Factor on fctm/fy in the least tension steel", "9.2.1.1(1)")
    steel_min_ratio: float = _value(0.0013, 0, 0.005, "Least ratio of tension steel", "9.2.1.1(1)")
    steel_max_ratio: float = _value(0.04, 0.02, 0.1, "Greatest ratio of tension or compression bars", "9.2.1.1(3)")
    link_min_factor: float = _value(0.08, 0.04, 0.2, "Factor on sqrt(fc)/fy in the least links", "9.2.2(5)")
    link_spacing_ratio: float = _value(0.75, 0.25, 1, "Largest spacing of links over d", "9.2.2(6)")
    leg_spacing_ratio: float = _value(0.75, 0.25, 1.5, "Largest distance between legs over d", "9.2.2(8)")
    leg_spacing_max: float = _value(600, 200, 1000, "Largest distance between legs", "9.2.2(8)", "mm")

    def prestress_factors(self, tendon: str) -> tuple[float, float]:
        """The lower and the upper, of equations 5.48 and 5.47."""
        return (self.r_inf_bonded, self.r_sup_bonded) if tendon == "bonded" else (self.r_inf, self.r_sup)


RECOMMENDED = National()
PARAMETERS: dict[str, Parameter] = {each.name: each.metadata["parameter"] for each in fields(National)}


def list_departures(sheet: Sheet, national: National) -> None:
    """Write each value that is not the recommended one, under a heading of its own."""
    if not sheet.recording:
        return
    sheet = sheet.part("Nationally determined values that differ")
    for name, each in PARAMETERS.items():
        if (value := getattr(national, name)) != each.recommended:
            label = f"{each.label}: {each.recommended:g} is recommended"
            sheet.let(f"{name}_NA", value, label, each.unit, f"{EN} cl. {each.clause}")
