"""What the codes' shear methods share: the web, the sense of the shear, and the stirrups."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import ceil
from typing import NamedTuple

from prestress.mechanics.section import MECHANICS, Section, measure, place_tendon
from prestress.mechanics.shape import Shape
from prestress.mechanics.web import Web, shear_web
from prestress.methods.elastic.principal import require_properties
from prestress.trace import Results, Sheet, circle_area, greater, lesser, refuse, sin, sqrt

BUILDABLE = "What can be built"
CLOSEST_STIRRUPS = 50
LEAST_COVER = 15


class Stirrups(NamedTuple):
    fy: float
    diameter: float
    legs: float
    cover: float = LEAST_COVER


@dataclass(kw_only=True)
class Site:
    """A section under one factored shear and moment, both as magnitudes, seen with its tension face down.

    `e` is towards that face, which is `y_face` from the centroid. `d` and `dt` are from the other face, as is the
    overall depth `h`, which includes any topping. `lift` is the part of the shear that the tendons carry, and is
    negative if they add to it. `ap` and `ast` are the tendons and bars on the tension side, and `force` is that of
    `all_tendons`, if there are more. With no `moment`, the section is uncracked. A length of a member that no tendon
    reaches is not `prestressed`.
    """

    section: Section
    web: Web
    h: float
    e: float
    y_face: float
    d: float
    dt: float
    force: float
    shear: float
    lift: float
    moment: float | None
    stirrups: Stirrups | None
    ap: float = 0.0
    fp: float = 0.0
    ast: float = 0.0
    all_tendons: float = 0.0
    prestressed: bool = True

    def precompression(self, y: float) -> float:
        return self.force / self.section.area + self.force * self.e * y / self.section.inertia


class Resistance(NamedTuple):
    """The concrete's `vc`, and the `demand` on the web with the `concrete` that resists it, in the worse sense."""

    vc: float
    demand: float
    concrete: float
    results: Results


def site_of(
    sheet: Sheet,
    *,
    section: Shape,
    force: float,
    shear: float,
    slope: float,
    e: float | None = None,
    d: float | None = None,
    moment: float | None = None,
    ap: float = 0.0,
    fp: float = 0.0,
    dt: float | None = None,
    fy: float | None = None,
    stirrup_diameter: float = 0.0,
    legs: float = 0,
) -> Site:
    """The site that a single check describes."""
    own = measure(sheet, section)
    own.require_bearable("/force", force)
    e, d = place_tendon(sheet, own, e, d)
    own.require_room("/ap", ap)
    geometry = sheet.part("Section properties", MECHANICS)
    if own.outline is None:
        require_properties(own, "bw")
        web = Web(geometry.let("web_width", own.bw, "Width of the web", "mm"), float(own.y_top))
    else:
        centroid = float(own.y_top)
        web = write_web(geometry, own, shear_web(own.outline, own.outline.web_depth(centroid), centroid, float(d)))
        if web.width <= 0:
            refuse("/section/ducts", "impossible", "The ducts leave no web. Use fewer or smaller ducts at one depth.")
    if dt is None:
        dt = geometry.default("dt", d, "Depth for the stirrups: the tendon's", "mm")
    own.require_inside("/dt", dt, "dt")
    if moment is None:
        sheet.warn("moment_omitted", "No moment was given, so the section is taken as uncracked in flexure.")
    elif moment and not force:
        sheet.warn(
            "not_checked", "With no prestress, check the section as reinforced concrete too, which resists less."
        )
    shear, lift = magnitudes(sheet, shear, force * sin(slope))
    stirrups = None if fy is None else Stirrups(fy, stirrup_diameter, legs)
    return Site(
        section=own, web=web, h=own.h, e=e, y_face=own.y_bottom, d=d, dt=dt, force=force, shear=shear, lift=lift,
        moment=moment, stirrups=stirrups, ap=ap, fp=fp,
    )  # fmt: skip


def write_web(sheet: Sheet, section: Section, web: Web) -> Web:
    """The same web, with its width as a step."""
    if not sheet.recording:
        return web
    label = f"Narrowest web, at a depth of {web.depth:.0f} mm"
    if block := next((block for block in reversed(section.blocks) if block.width == web.width), None):
        return web._replace(width=sheet.let("web_width", block.width, label, "mm"))
    return web._replace(width=sheet.solved("web_width", web.width, f"{label}, less any voids and ducts", "mm"))


def magnitudes(sheet: Sheet, shear: float, lift: float) -> tuple[float, float]:
    """The shear's size, and the part of it that the tendon carries. Mirror images give the same pair."""
    size = sheet.let("shear_design", abs(shear), "Factored shear, whichever its sign", "N")
    lift = -lift if shear < 0 else lift if shear > 0 else abs(lift)
    label = "Vertical component of the prestress" + (": it adds to the shear" if lift < 0 else "")
    return size, sheet.let("vp", lift, label, "N")


def uncracked_web(sheet: Sheet, site: Site, strength: float) -> float:
    """The concrete's part of Vco, in the form that IS 1343 and BS 8110 share."""
    ft = sheet.let("ft", 0.24 * sqrt(strength), "Limiting principal tension", "MPa")
    fcp = sheet.let("fcp", site.force / site.section.area, "Compression at the centroid", "MPa")
    return 0.67 * site.web.width * site.section.h * sqrt(ft**2 + 0.8 * fcp * ft)


def cracked_web(sheet: Sheet, site: Site, strength: float, tau_c: float, m0: float) -> tuple[float, float]:
    """Vcr and its lower bound, in the form that IS 1343 and BS 8110 share."""
    b, d = site.web.width, site.d
    if not site.prestressed:
        return tau_c * b * d, 0.0
    area = site.all_tendons or site.ap
    fpe = sheet.let("fpe_shear", site.force / area if area else 0.0, "Tendon stress after losses", "MPa")
    ratio = lesser(fpe / site.fp, 0.6)
    return (1 - 0.55 * ratio) * tau_c * b * d + m0 * site.shear / (site.moment or 0), 0.1 * b * d * sqrt(strength)


def resistance(
    sheet: Sheet,
    site: Site,
    names: tuple[str, str],
    uncracked: float,
    cracked: tuple[float, float] | None,
    phi: float = 1.0,
) -> Resistance:
    """Put the tendon's lift with the concrete's resistances. `cracked` is a value and its lower bound.

    A tendon that relieves the shear counts only in an uncracked section, and one that adds to it counts in both.
    """
    shear, lift = site.shear, site.lift
    parts = {names[0]: (uncracked + lift, "Resistance of the section uncracked in flexure")}
    if cracked is not None:
        label = "Resistance of the section cracked in flexure"
        label += ": its lower bound governs" if cracked[1] > cracked[0] else ""
        parts[names[1]] = greater(*cracked) + lift if lift < 0 else greater(*cracked), label
    results = {
        name: sheet.let(name, value, label, "N")
        if value >= 0
        else sheet.let(name, greater(value, 0), f"{label}: the tendon uses it all", "N")
        for name, (value, label) in parts.items()
    }
    if cracked is None:
        vc, label = results[names[0]], "Resistance of the concrete: the section is uncracked in flexure"
    else:
        vc, which = lesser(*results.values()), "cracked" if results[names[1]] < results[names[0]] else "uncracked"
        label = f"Resistance of the concrete: the {which} section governs"
    concrete = vc = results["vc"] = sheet.let("vc", vc, label, "N")

    demand, least = shear, min([value for value, _ in parts.values()])
    if least < 0:
        sheet.warn("adverse_tendon", "The tendon adds more shear than the concrete can carry. Check the sign of slope.")
        demand = sheet.let("shear_total", shear - least, "Shear, with the rest of the tendon's", "N")
    back = float(lift) - float(shear)
    if back > 0 and back * float(vc) > float(demand) * float(uncracked):
        demand = sheet.let("shear_reversed", lift - shear, "The tendon outweighs the shear, and reverses it", "N")
        concrete = sheet.let("vc_reversed", uncracked, "Resistance of the concrete to that", "N")
        if demand > phi * float(concrete):
            sheet.warn("reversed_shear", "The tendon's lift would crack the web the other way, and governs the design.")
    branch = cracked and vc == results[names[1]] and 1 + (cracked[1] > cracked[0])
    return Resistance(vc, demand, concrete, results | {"web_width": site.web.width, "branch": branch})


def check_web(sheet: Sheet, site: Site, found: Resistance, limit: float) -> Results:
    """Crushing, in the form that IS 1343 and BS 8110 share."""
    area = site.web.width * greater(site.d, site.dt)
    stress = worst = sheet.let("shear_stress", greater(found.demand, site.shear) / area, "Nominal shear stress", "MPa")
    label = "Shear stress in the web"
    if site.lift < 0:
        label += ", with what the tendon adds"
        worst = sheet.let("shear_stress_total", (site.shear - site.lift) / area, label, "MPa")
    sheet.check("web_shear", label + (", with the stirrups found" if site.stirrups else ""), worst, limit, "MPa")
    return {"shear_stress": stress, "shear_stress_limit": limit}


def check_without_stirrups(sheet: Sheet, demand: float, capacity: float) -> Results:
    sheet.check("concrete_shear", "Shear against the concrete alone, with no stirrups", demand, capacity, "N")
    if float(capacity) / 2 < demand <= capacity:
        sheet.warn(
            "minimum_stirrups",
            "The shear passes half of what the concrete resists. There the code asks for minimum stirrups, except in "
            "slabs and minor members.",
        )
    return {}


def links(sheet: Sheet, site: Site, found: Resistance, fy_cap: float) -> Results:
    """Stirrups, in the form that IS 1343 and BS 8110 share."""
    if site.stirrups is None:
        return check_without_stirrups(sheet, found.demand, found.concrete) | {"regime": "vcr" in found.results}
    b, dt, stress = site.web.width, site.dt, 0.87 * lesser(site.stirrups.fy, fy_cap)
    excess, least = (found.demand - found.concrete) / dt, 0.4 * b
    label = f"Stirrup area per length: {'the shear beyond vc' if excess > least else 'the minimum'} governs"
    needed = sheet.let("asv_per_spacing", greater(excess, least) / stress, label, "mm2/mm")
    limits = {"0.75 dt": 0.75 * dt, "4 times one web": 4 * b / site.web.webs if site.web.webs > 1 else 4 * b}
    if found.demand > 1.8 * float(found.concrete):
        limits["0.5 dt"] = 0.5 * dt
    results = space_stirrups(sheet, site, site.stirrups, needed, limits)
    if results["spacing"] == limits.get("0.5 dt"):
        sheet.unverified("the spacing limit of 0.5 dt where the shear passes 1.8 vc")
    return results | {
        "asv_for_strength": float(excess) / float(stress),
        "regime": ("vcr" in found.results, len(limits)),
    }


def stirrup_area(stirrups: Stirrups) -> float:
    return stirrups.legs * circle_area(stirrups.diameter)


def space_stirrups(sheet: Sheet, site: Site, stirrups: Stirrups, needed: float, limits: Mapping[str, float]) -> Results:
    """The largest spacing that gives `needed` (area per length) and meets `limits`, which are keyed by their names."""
    area = sheet.let("asv", stirrup_area(stirrups), "Area of one stirrup, all legs", "mm2")
    options = {"the steel needed": area / needed, **limits}
    label = f"Largest spacing of stirrups: {min(options, key=options.__getitem__)} governs"
    spacing = sheet.let("spacing", lesser(*options.values()), label, "mm")
    check_buildable(sheet, site.web, stirrups, spacing)
    return {"asv_per_spacing": needed, "spacing": spacing}


def check_buildable(sheet: Sheet, web: Web, stirrups: Stirrups, spacing: float) -> None:
    label = f"Stirrups at least {CLOSEST_STIRRUPS} mm apart"
    if not sheet.detail("stirrup_spacing", label, CLOSEST_STIRRUPS, spacing, "mm", BUILDABLE):
        sheet.warn("close_stirrups", "The stirrups are too close to place concrete. Use larger bars, or more legs.")
    # Legs stand a diameter apart, or on each side of the ducts.
    legs, diameter = ceil(float(stirrups.legs) / web.webs), float(stirrups.diameter)
    width = legs * diameter + max((legs - 1) * diameter, web.ducts / web.webs) + 2 * float(stirrups.cover)
    thickness = (float(web.width) + web.ducts - web.grout) / web.webs
    sheet.detail("stirrup_fit", "The legs fit one web, with their cover", width, thickness, "mm", BUILDABLE)
