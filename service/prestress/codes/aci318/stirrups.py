"""The least stirrups, and how far apart they and their legs may be."""

from typing import NamedTuple

from prestress.codes.aci318.edition import Edition
from prestress.mechanics.web import Web
from prestress.methods.shear import Site, Stirrups
from prestress.trace import Sheet, greater, lesser, sqrt


class Spacings(NamedTuple):
    """The limits along the member, by their names, and the limit on legs across its width."""

    along: dict[str, float]
    across: float


def cite_spacing(edition: Edition) -> str:
    return edition.cite("9.7.6.2.2", "spacing of stirrups")


def design_yield(sheet: Sheet, edition: Edition, fy: float, symbol: str = "fyt", of: str = "stirrups") -> float:
    label = f"Yield strength of the {of} for design, at most {edition.stress_text(edition.stirrup_yield)}"
    value = lesser(fy, edition.stress(edition.stirrup_yield))
    return sheet.let(symbol, value, label, "MPa", edition.cite("20.2.2.4", "limit on yield strength"))


def least_stress(edition: Edition, fc: float) -> float:
    """The least Av fyt/(bw s). Stirrups, links for torsion and ties under a topping all have it."""
    return greater(edition.root(edition.least_stirrups, fc), edition.stress(edition.least_stirrup_stress))


def minimum(sheet: Sheet, edition: Edition, site: Site, *, fc: float, fyt: float, depth: float | None) -> float:
    """Area per length. Give the `depth` for shear only where the 40% rule holds, as it brings in a lesser minimum."""
    bw, label = site.web.width, "Least stirrup area per length"
    least = least_stress(edition, fc) * bw / fyt
    if depth is not None:
        least = lesser(least, site.ap * site.fp / (80 * fyt * depth) * sqrt(depth / bw))
        label += ", under the 40% rule"
    return sheet.let("asv_min", least, label, "mm2/mm", edition.cite("9.6.3.4", "minimum stirrups"))


def spacing_limits(edition: Edition, heavy: bool, depth: float, prestressed: bool = True) -> Spacings:
    """`depth` is h for a prestressed member, and d for another."""
    share, name = (0.75, "h") if prestressed else (0.5, "d")
    share, most = (share / 2, edition.close_spacing) if heavy else (share, edition.widest_spacing)
    along = {f"{share:g} {name}": share * depth, edition.length_text(most): edition.length(most)}
    return Spacings(along, lesser(2 * share * depth, edition.length(most)))


def check_legs(sheet: Sheet, edition: Edition, web: Web, stirrups: Stirrups, limit: float) -> None:
    """The legs are shared between the webs, and spread evenly over each. A lone leg serves the whole of its web."""
    if not edition.since_2019:
        return
    width = web.width
    if web.ducts:
        width = sheet.solved("web_gross", float(width) + web.ducts, "Width of the web, with its ducts", "mm")
    gaps = max(int(stirrups.legs) // web.webs - 1, 1)
    inside = (width / web.webs if web.webs > 1 else width) - 2 * stirrups.cover - stirrups.diameter
    apart = sheet.let("leg_spacing", inside / gaps if gaps > 1 else inside, "Spacing of the legs across one web", "mm")
    limit = sheet.let("leg_spacing_limit", limit, "Largest spacing across the width", "mm")
    sheet.detail("leg_spacing", "Spacing of the legs across the width: more legs reduce it", apart, limit, "mm")
