"""Flexural strength with the code's approximate tendon stress, for prestressed and reinforced sections."""

from dataclasses import dataclass
from typing import NamedTuple

from prestress.codes.aci318 import factors, tendons
from prestress.codes.aci318.edition import EDITIONS, Edition
from prestress.codes.aci318.factors import BLOCK_STRESS, ULTIMATE_STRAIN
from prestress.mechanics.bars import Bar, bar_stress
from prestress.mechanics.section import require_room
from prestress.mechanics.solvers import find_root
from prestress.trace import Results, Sheet, greater, plain, refuse, total


class Force(NamedTuple):
    """Tension is positive."""

    size: float
    depth: float


@dataclass
class _Section:
    b: float
    bw: float | None
    df: float | None
    fc: float
    beta1: float
    tendon: Force | None
    bars: list[tuple[str, Bar]]

    def compression(self, block: float) -> list[Force]:
        stress = BLOCK_STRESS * self.fc
        if self.bw is None or self.df is None or block <= self.df:
            return [Force(stress * self.b * block, block / 2)]
        return [Force(stress * self.bw * block, block / 2), Force(stress * (self.b - self.bw) * self.df, self.df / 2)]

    def unbalance(self, axis: float) -> float:
        bars = sum(bar.area * bar_stress(_strain(bar.depth, axis), bar.fy) for _, bar in self.bars)
        concrete = sum(force.size for force in self.compression(self.beta1 * axis))
        return concrete - bars - (self.tendon.size if self.tendon else 0)


def _strain(depth: float, axis: float) -> float:
    return ULTIMATE_STRAIN * (depth - axis) / axis


def flexure(
    sheet: Sheet,
    *,
    b: float,
    fc: float,
    edition: str,
    tendon: str | None = None,
    d: float = 0.0,
    ap: float = 0.0,
    fp: float = 0.0,
    fpy: float = 0.0,
    fpe: float = 0.0,
    h: float = 0.0,
    span: float = 0.0,
    bw: float | None = None,
    df: float | None = None,
    ast: float | None = None,
    dst: float = 0.0,
    asc: float = 0.0,
    dsc: float = 0.0,
    fy: float = 0.0,
    moment: float | None = None,
    cracking_moment: float | None = None,
) -> Results:
    code = EDITIONS[edition].on(sheet)
    clause = "20.3.2.4.1" if tendon == "unbonded" else "20.3.2.3.1"
    reference = code.cite(clause, "approximate tendon stress", in_notes=True)
    sheet = sheet.part("Tendon stress" if tendon else "Equilibrium", reference)
    bars_described, ast = ast is not None, ast or 0.0
    require_room("/ap" if ap > ast else "/ast", ap + ast + asc, b * (h or max(d, dst)))
    beta1 = factors.beta1(sheet, code, fc)
    results: Results = {}
    pull = None
    if tendon:
        steel = tendons.Stresses(fp, fpy, fpe)
        tendons.require_prestress(sheet, steel)
        rho = sheet.let("rho_p", ap / (b * d), "Ratio of prestressing steel")
        if tendon == "unbonded":
            ratio = sheet.let("span_ratio", span / h, "Span over overall depth")
            stress = tendons.unbonded_stress(sheet, code, steel, rho=rho, fc=fc, span_ratio=ratio)
        else:
            index = tendons.bonded_index(sheet, rho * fp / fc, b * d * fc, d, Bar(ast, dst, fy), Bar(asc, dsc, fy))
            stress = tendons.bonded_stress(sheet, steel, index, beta1)
        results["tendon_stress"] = stress
        pull = Force(sheet.let("tendon_force", ap * stress, "Force in the tendon", "N"), d)

    sheet = sheet.part("Equilibrium", code.cite("22.2", "flexural strength", in_notes=True))
    bars = [(name, bar) for name, bar in (("st", Bar(ast, dst, fy)), ("sc", Bar(asc, dsc, fy))) if bar.area]
    section = _Section(b, bw, df, fc, beta1, pull, bars)
    axis, block = _neutral_axis(sheet, section, d if tendon else dst)
    nominal, flanged = _nominal_moment(sheet, section, axis, block)

    sheet = sheet.part("Design strength")
    deepest = greater(d, dst) if tendon and ast else d or dst
    strain = sheet.let("net_tensile_strain", _strain(deepest, axis), "Net tensile strain in the deepest steel")
    yields_at = factors.yield_strain(sheet, code, factors.deepest_bar_yield(d, [Bar(ast, dst, fy)]))
    phi = factors.phi(sheet, code, strain, yields_at)
    strain_class = factors.strain_class(strain, yields_at)
    capacity = sheet.let("moment_capacity", phi * nominal, "Design moment strength", "Nmm")
    if moment is not None:
        sheet.check("moment", "Factored moment", moment, capacity, "Nmm")
    if cracking_moment is not None:
        _check_cracking(sheet, code, tendon, cracking_moment, capacity)
    if tendon == "unbonded" and bars_described:
        check_bonded_bars(sheet, code, tension_area=_area_below_centroid(b, h, bw, df), ast=ast)
    if tendon == "unbonded" and not ast:
        sheet.warn("no_bonded_steel", "ACI 318 asks for bonded bars beside unbonded tendons. Send ast to check them.")
    if code.since_2019 and not tendon:
        label, least = "With no prestress, a beam must be tension-controlled", yields_at + factors.TRANSITION
        sheet.detail("tension_controlled", label, least, strain, "1", code.cite("9.3.3.1", "limit on strain"))
    if strain_class != "tension_controlled":
        sheet.warn("low_ductility", "The section is not tension-controlled, so it gives less warning of failure.")
    return results | {
        "moment_nominal": nominal,
        "phi": phi,
        "moment_capacity": capacity,
        "neutral_axis": axis,
        "block_depth": block,
        "net_tensile_strain": strain,
        "strain_class": strain_class,
        "flanged": flanged,
        "failure_mode": "under_reinforced" if strain > yields_at else "over_reinforced",
    }


def _area_below_centroid(b: float, h: float, bw: float | None, df: float | None) -> float:
    if bw is None or df is None:
        return b * h / 2
    centroid = ((b - bw) * df**2 + bw * h**2) / (2 * ((b - bw) * df + bw * h))
    return bw * (h - centroid) + (b - bw) * greater(df - centroid, 0)


def _neutral_axis(sheet: Sheet, section: _Section, steel_depth: float) -> tuple[float, float]:
    root = find_root(plain(section).unbalance, 1e-12 * float(steel_depth), steel_depth)
    if root is None:
        detail = f"The tendon would be in the compression zone. Use less steel, or {tendons.ELSEWHERE}."
        refuse("/ap", "outside_method", detail)
    if section.bars or section.tendon is None:
        axis = sheet.solved("neutral_axis", root, "Depth of the neutral axis, found so that the forces balance", "mm")
        return axis, sheet.let("block_depth", section.beta1 * axis, "Depth of the stress block", "mm")
    area = sheet.let("block_area", section.tendon.size / (BLOCK_STRESS * section.fc), "Area of the block", "mm2")
    if section.bw is None or section.df is None or area <= float(section.b) * float(section.df):
        block = area / section.b
    else:
        block = (area - (section.b - section.bw) * section.df) / section.bw
    block = sheet.let("block_depth", block, "Depth of the stress block", "mm")
    return sheet.let("neutral_axis", block / section.beta1, "Depth of the neutral axis", "mm"), block


def _nominal_moment(sheet: Sheet, section: _Section, axis: float, block: float) -> tuple[float, bool]:
    steel = [section.tendon] if section.tendon else []
    for name, bar in section.bars:
        which = "tension bars" if name == "st" else "compression bars"
        strain = sheet.let(f"strain_{name}", _strain(bar.depth, axis), f"Strain in the {which}")
        stress = sheet.let(f"stress_{name}", bar_stress(strain, bar.fy), f"Stress in the {which}", "MPa")
        steel.append(Force(sheet.let(f"force_{name}", bar.area * stress, f"Force in the {which}", "N"), bar.depth))
    parts = section.compression(block)
    flanged = len(parts) == 2
    names = {"compression": "a block of width b"}
    if flanged:
        names = {"web_force": "the web, as the block passes the flange", "flange_force": "the flange's overhang"}
    concrete = [
        Force(sheet.let(name, part.size, f"Compression in {where}", "N"), part.depth)
        for (name, where), part in zip(names.items(), parts, strict=True)
    ]
    balance = total(force.size for force in steel) / total(force.size for force in concrete)
    sheet.let("balance", balance, "Balance: force in the steel over force in the concrete")
    nominal = total(force.size * force.depth for force in steel) - total(force.size * force.depth for force in concrete)
    return sheet.let("moment_nominal", nominal, "Nominal strength, by moments about the top fibre", "Nmm"), flanged


def check_bonded_bars(sheet: Sheet, edition: Edition, *, tension_area: float, ast: float) -> None:
    """Beside unbonded tendons. `tension_area` lies between the centroid and the tension face."""
    sheet = sheet.part(reference=edition.cite("9.6.2.3", "minimum strength"))
    least = sheet.let(
        "steel_min", 0.004 * tension_area, "Least bonded steel: 0.4% of the area below the centroid", "mm2"
    )
    sheet.detail("minimum_steel", "Bonded bars beside unbonded tendons", least, ast, "mm2")


def check_least_strength(sheet: Sheet, edition: Edition, *, cracking_moment: float, capacity: float) -> None:
    """For bonded tendons."""
    sheet = sheet.part(reference=edition.cite("9.6.2.1", "minimum strength"))
    least = sheet.let("moment_min", 1.2 * cracking_moment, "Least design strength", "Nmm")
    sheet.check("minimum_strength", "Design strength is at least 1.2 Mcr", least, capacity, "Nmm")


def _check_cracking(
    sheet: Sheet, edition: Edition, tendon: str | None, cracking_moment: float, capacity: float
) -> None:
    if tendon in ("pretensioned", "bonded"):
        check_least_strength(sheet, edition, cracking_moment=cracking_moment, capacity=capacity)
    else:
        sheet.warn("not_checked", "cracking_moment is not used: the rule of 1.2 Mcr is for bonded tendons.")
