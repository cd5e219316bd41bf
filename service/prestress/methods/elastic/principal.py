"""Principal stresses at one fibre of an uncracked section."""

from prestress.mechanics import elastic
from prestress.mechanics.outline import LEVEL
from prestress.mechanics.section import MECHANICS, Section, measure, place_tendon
from prestress.mechanics.shape import Shape
from prestress.trace import Fault, Refusal, Results, Sheet, atan2, greater, refuse, sin, total


def principal(
    sheet: Sheet,
    *,
    section: Shape,
    force: float,
    shear: float,
    moment: float,
    slope: float,
    vertical_prestress: float,
    e: float | None = None,
    d: float | None = None,
    fibre_depth: float | None = None,
) -> Results:
    own = measure(sheet, section)
    own.require_bearable("/force", force)
    e, _ = place_tendon(sheet, own, e, d)
    sheet = sheet.part("Stresses at the fibre", MECHANICS)
    if fibre_depth is None:
        fibre_depth = sheet.default("fibre_depth", own.y_top, "Depth of the fibre: the centroid", "mm")
    per_shear = _stress_per_shear(sheet, own, fibre_depth)
    y = sheet.let("y", fibre_depth - own.y_top, "The fibre's distance below the centroid", "mm")
    net = sheet.let("net_shear", shear - force * sin(slope), "Shear less the tendon's vertical component", "N")
    tau = sheet.let("shear_stress", net * per_shear[0] / per_shear[1], "Shear stress", "MPa")
    direct = sheet.let(
        "direct_stress", -force / own.area + (moment - force * e) * y / own.inertia, "Direct stress", "MPa"
    )
    vertical = sheet.let("vertical_stress", -vertical_prestress, "Vertical stress", "MPa")

    sheet = sheet.part("Mohr's circle")
    centre = sheet.let("centre", (direct + vertical) / 2, "Centre", "MPa")
    radius = sheet.let("radius", elastic.mohr_radius(direct, vertical, tau), "Radius", "MPa")
    tension = sheet.let("principal_max", centre + radius, "More tensile principal stress", "MPa")
    results = {
        "net_shear": net,
        "shear_stress": tau,
        "direct_stress": direct,
        "principal_max": tension,
        "principal_min": sheet.let("principal_min", centre - radius, "More compressive principal stress", "MPa"),
        "angle": sheet.let("angle", atan2(2 * tau, direct - vertical) / 2, "From the axis to principal_max", "rad"),
    }

    sheet = sheet.part("Against the same member with no prestress")
    bare_tau = sheet.let("shear_stress_unstressed", shear * per_shear[0] / per_shear[1], "Shear stress", "MPa")
    bare_direct = sheet.let("direct_stress_unstressed", moment * y / own.inertia, "Direct stress", "MPa")
    bare = elastic.principal_tension(bare_direct, 0, bare_tau)
    bare = results["principal_max_unstressed"] = sheet.let("principal_max_unstressed", bare, "Principal tension", "MPa")
    if bare > 1e-9:
        reduction = 100 * (1 - greater(tension, 0) / bare)
        results["tension_reduction"] = sheet.let("tension_reduction", reduction, "Reduction in principal tension", "%")
    if slope and float(shear) / float(slope) >= 0:
        label = "Prestress whose vertical component cancels the shear"
        results["balancing_force"] = sheet.let("balancing_force", shear / sin(slope), label, "N")
    return results


def require_properties(section: Section, *names: str) -> None:
    faults = [
        Fault(f"/section/{name}", "required", f"For shear, a section given by its properties needs {name} too.")
        for name in names
        if not getattr(section, name)
    ]
    if faults:
        raise Refusal(faults)


def width_at(sheet: Sheet, section: Section, depth: float, symbol: str, label: str) -> float:
    """The width at a depth, less the ducts there. Under a flange it is the web's."""
    outline = section.drawn("This calculation")
    gross, net = outline.gross_width(float(depth)), outline.width(float(depth))
    if block := next((block for block in reversed(section.blocks) if block.width == gross), None):
        if net == gross:
            return sheet.let(symbol, block.width, label, "mm")
        lost = sheet.solved("duct_width", gross - net, "Width of the ducts and voids at this depth", "mm")
        return sheet.let(symbol, block.width - lost, f"{label}, less ducts and voids", "mm")
    return sheet.solved(symbol, net, f"{label}, measured on the outline", "mm")


def _stress_per_shear(sheet: Sheet, section: Section, depth: float) -> tuple[float, float]:
    """S and I b, of τ = V S/(I b)."""
    if depth > float(section.h) + LEVEL:
        refuse("/fibre_depth", "impossible", f"The fibre is outside the concrete. Send 0 to {section.h:g} mm.")
    if section.outline is None:
        require_properties(section, "bw", "first_moment")
        if abs(float(depth) - float(section.y_top)) > LEVEL:
            detail = "Properties give the shear stress at the centroid only. Leave fibre_depth out, or draw the shape."
            refuse("/fibre_depth", "outside_method", detail)
        return section.first_moment, section.inertia * section.bw
    if not LEVEL < depth < float(section.h) - LEVEL:
        return sheet.let("shear_area_moment", 0.0, "A free surface carries no shear", "mm3"), section.inertia
    above = section.zone(sheet, depth, "above", "the concrete above the fibre")
    parts = [above.area * (section.y_top - above.depth)]
    parts += [(s.modular_ratio - 1) * s.area * (section.y_top - s.depth) for s in section.steel if s.depth < depth]
    first_moment = sheet.let("first_moment", total(parts), "First moment of the area above the fibre", "mm3")
    width = width_at(sheet, section, depth, "fibre_width", "Width at the fibre")
    if width <= LEVEL:
        refuse("/fibre_depth", "impossible", "The ducts leave no concrete at this depth.")
    return first_moment, section.inertia * width
