"""Shear strength by the detailed method, Vci and Vcw. Every constant is from a secondary source."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from prestress.codes.aci318 import stirrups
from prestress.codes.aci318.edition import EDITIONS, FIRST_EDITION, Edition
from prestress.codes.aci318.factors import PHI_SHEAR
from prestress.methods import shear as common
from prestress.methods.shear import Resistance, Site
from prestress.trace import Results, Sheet, greater, lesser, refuse, sqrt
from prestress.trace import root as cube_root

_TOPIC = "shear in prestressed members"


@dataclass(kw_only=True)
class Basis:
    """What ACI needs besides the site. The dead load's actions are unfactored magnitudes; `bar_fy` is of `site.ast`.

    A member's may have either sign, where the factored ones are positive, and it gives its own `stages`.
    """

    edition: Edition
    fc: float
    shear_dead: float = 0.0
    moment_dead: float = 0.0
    bar_fy: float = 0.0
    stages: "Stages | None" = None


class Stages(NamedTuple):
    """What depends on how a member was built: `fpc`, and the whole moment at which a given tension cracks it."""

    fpc: float
    cracking_moment: Callable[[Sheet, float], float]


class Strength(NamedTuple):
    """The concrete's resistance, with the depth and the √f′c that gave it."""

    found: Resistance
    depth: float
    root: float


def shear(
    sheet: Sheet,
    *,
    fc: float,
    shear_dead: float,
    moment_dead: float,
    edition: str = FIRST_EDITION,
    ast: float = 0.0,
    fy_longitudinal: float = 0.0,
    **described: Any,
) -> Results:
    code = EDITIONS[edition].on(sheet)
    sheet = sheet.part("Shear strength of the concrete", code.cite("22.5.6.3", _TOPIC))
    site = replace(common.site_of(sheet, **described), ast=ast)
    if code.since_2019 and not site.force:
        detail = f"{code.standard} has other rules for the shear in a member with no prestress. Send its prestress."
        refuse("/force", "outside_method", detail)
    basis = Basis(edition=code, fc=fc, shear_dead=abs(shear_dead), moment_dead=moment_dead, bar_fy=fy_longitudinal)
    return design(sheet, site, basis)


def design(sheet: Sheet, site: Site, basis: Basis) -> Results:
    """With `site.stirrups`, the section is taken to have at least the minimum, which lifts the cap on √f′c in 2019."""
    edition, bw = basis.edition, site.web.width
    rule = forty_percent_rule(sheet, site, basis) if edition.since_2019 and site.ap else None
    found, dp, root = strength = concrete_strength(sheet, site, basis, bool(rule))

    sheet = sheet.part("Stirrups", edition.cite("22.5.1", _TOPIC))
    phi = strength_factor(sheet, edition)
    most = phi * (found.concrete + edition.most_shear * root * bw * dp)
    most = sheet.let("shear_limit", most, "Most that the web can be reinforced for", "N")
    sheet.check("web_shear", "Factored shear against the web's maximum", found.demand, most, "N")
    vs = sheet.let("vs", greater(found.demand / phi - found.concrete, 0), "Shear for the stirrups", "N")
    results = found.results | {"phi": phi, "vs": vs, "shear_limit": most, "forty_percent_rule": rule}
    if site.stirrups is None:
        capacity = sheet.let("vc_design", phi * found.concrete, "Design strength of the concrete alone", "N")
        return (
            results
            | common.check_without_stirrups(sheet, found.demand, capacity)
            | {"demand": found.demand, "regime": rule}
        )

    fyt = stirrups.design_yield(sheet, edition, site.stirrups.fy)
    least = stirrups.minimum(sheet, edition, site, fc=basis.fc, fyt=fyt, depth=dp if rule else None)
    for_strength = vs / (fyt * dp)
    label = f"Stirrup area per length: {'vs' if for_strength > least else 'the minimum'} governs"
    needed = sheet.let("asv_per_spacing", greater(for_strength, least), label, "mm2/mm")
    sheet = sheet.part(reference=stirrups.cite_spacing(edition))
    along, across = stirrups.spacing_limits(edition, is_heavy(edition, site, strength, vs), site.h)
    results |= common.space_stirrups(sheet, site, site.stirrups, needed, along)
    stirrups.check_legs(sheet, edition, site.web, site.stirrups, across)
    # As in `links`, it is negative where the concrete has strength to spare.
    spare = float(found.demand) / PHI_SHEAR - float(found.concrete)
    return results | {"asv_for_strength": spare / (float(fyt) * float(dp)), "regime": (rule, *along)}


def strength_factor(sheet: Sheet, edition: Edition) -> float:
    return sheet.let("phi", PHI_SHEAR, "Strength reduction factor", "1", edition.cite("21.2.1", "strength reduction"))


def is_heavy(edition: Edition, site: Site, strength: Strength, vs: float) -> bool:
    """Whether the limits on spacing are halved."""
    return vs > edition.heavy_shear * float(strength.root) * float(site.web.width) * float(strength.depth)


def forty_percent_rule(sheet: Sheet, site: Site, basis: Basis) -> bool:
    """Whether the prestress is at least 40% of the strength of the tension steel."""
    strength = site.ap * site.fp + site.ast * basis.bar_fy if site.ast else site.ap * site.fp
    share = (site.force * site.ap / site.all_tendons if site.all_tendons > site.ap else site.force) / strength
    holds = share >= 0.4 * (1 - 1e-12)
    label = f"Prestress over the strength of the tension steel: the 40% rule {'holds' if holds else 'does not hold'}"
    sheet.let("prestress_share", share, label, "1", basis.edition.cite("22.5.6.3.1", _TOPIC))
    return holds


def root_fc(sheet: Sheet, site: Site, basis: Basis) -> float:
    edition = basis.edition
    capped = not (edition.since_2019 and site.stirrups)
    cap = f"at most {edition.stress_text(edition.root_cap)}" if capped else "with no cap, given minimum stirrups"
    reference = edition.cite("22.5.3", _TOPIC)
    return sheet.let("root_fc", edition.root_fc(basis.fc, capped), f"Square root of fc, {cap}", "MPa", reference)


def concrete_strength(sheet: Sheet, site: Site, basis: Basis, rule_holds: bool, any_moment: bool = False) -> Strength:
    """With `any_moment`, the moment is not known, so Vci is taken at its floor."""
    edition, bw, h = basis.edition, site.web.width, site.h
    label = "Depth for shear" + (": 0.8 h, as the tendon is shallower" if site.d < 0.8 * float(h) else "")
    dp = sheet.let("dp", greater(site.d, 0.8 * h), label, "mm", edition.cite("22.5.2", _TOPIC))
    root = root_fc(sheet, site, basis)
    sheet = sheet.part(reference=edition.cite("22.5.6.3", _TOPIC))
    fpc = basis.stages.fpc if basis.stages else site.force / site.section.area
    fpc = sheet.let("fpc", fpc, "Compression at the centroid", "MPa")
    floor = (edition.vc_plain if rule_holds and edition.since_2019 else edition.vci_floor) * root * bw * dp
    results: Results = {}
    cracked = (0.0, floor) if any_moment else None
    if site.moment and not site.prestressed:
        cracked = _with_bars_alone(sheet, site, edition, root), 0.0
    elif site.moment:
        results["mcre"], at_cracking = _flexural_cracking(sheet, site, basis, site.moment, root)
        cracked = edition.vci * root * bw * dp + at_cracking, floor
    uncracked = (edition.vcw * root + 0.3 * fpc) * bw * dp
    found = common.resistance(sheet, site, ("vcw", "vci"), uncracked, cracked, PHI_SHEAR)
    return Strength(found._replace(results=results | found.results), dp, root)


def _with_bars_alone(sheet: Sheet, site: Site, edition: Edition, root: float) -> float:
    """For a length that no tendon reaches: the least of the 2019 forms for reinforced concrete."""
    sheet.unverified("the shear strength of reinforced concrete, where no tendon reaches")
    bw, d = site.web.width, site.d
    size = 1.0 if site.stirrups else lesser(sqrt(2 / (1 + d / edition.length(10 if edition.inch_pound else 250))), 1)
    return lesser(edition.most_shear * size * cube_root(site.ast / (bw * d), 3), edition.vc_plain) * root * bw * d


def _flexural_cracking(sheet: Sheet, site: Site, basis: Basis, moment: float, root: float) -> tuple[float, float]:
    """The moment beyond the dead load's that cracks the section, and the whole shear when it does."""
    shear_dead, moment_dead = basis.shear_dead, basis.moment_dead
    if basis.stages:
        whole = basis.stages.cracking_moment(sheet, basis.edition.shear_cracking * root)
        if moment_dead >= 0.999 * float(moment) or shear_dead > site.shear:
            # Nothing is added to the dead load here, so the whole load is taken to grow in proportion.
            return whole, site.shear * whole / moment
        mcre = sheet.let("mcre", whole - moment_dead, "Further moment that cracks it", "Nmm")
        return mcre, _at_cracking(sheet, site.shear - shear_dead, moment - moment_dead, shear_dead, mcre)
    in_proportion = shear_dead and not moment_dead
    if in_proportion:
        label = "Dead load's moment: none was given, so it is in proportion to its shear"
        moment_dead = sheet.let("moment_dead_assumed", moment * shear_dead / site.shear, label, "Nmm")
    modulus = site.section.inertia / site.y_face
    fce = sheet.let("fce", site.precompression(site.y_face), "Precompression at the tension face", "MPa")
    fd = sheet.let("fd", moment_dead / modulus, "Tension there from the unfactored dead load", "MPa")
    mcre = modulus * (basis.edition.shear_cracking * root + fce - fd)
    mcre = sheet.let("mcre", mcre, "Further moment that cracks it", "Nmm")
    if in_proportion:
        return mcre, shear_dead + site.shear * mcre / moment
    return mcre, _at_cracking(sheet, site.shear - shear_dead, moment - moment_dead, shear_dead, mcre)


def _at_cracking(sheet: Sheet, imposed: float, peak: float, shear_dead: float, mcre: float) -> float:
    imposed = sheet.let("vi", imposed, "Factored shear less the dead load's", "N")
    peak = sheet.let("mmax", peak, "Factored moment less the dead load's", "Nmm")
    return shear_dead + imposed * mcre / peak
