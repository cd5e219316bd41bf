"""Fibre and corner stresses, the internal couple, and the moments that crack a section."""

from collections.abc import Sequence
from math import hypot

from prestress.mechanics import elastic
from prestress.mechanics.outline import LEVEL
from prestress.mechanics.polygon import Point, Ring, edges
from prestress.mechanics.section import MECHANICS, Section, measure, place_tendon
from prestress.mechanics.shape import Lateral, Shape, lateral_properties
from prestress.mechanics.statics import self_weight
from prestress.trace import Results, Sheet, circle_area, greater, lesser, refuse, total

_STRONGEST_CONCRETE = 200


def stress(
    sheet: Sheet,
    *,
    section: Shape,
    force: float,
    moment: float,
    e_lateral: float,
    moment_lateral: float,
    e: float | None = None,
    d: float | None = None,
) -> Results:
    own = measure(sheet, section)
    own.require_bearable("/force", force)
    e, d = place_tendon(sheet, own, e, d)
    sheet = sheet.part("Stresses", MECHANICS)
    top, bottom = elastic.fibre_stresses(sheet, own, force, e, moment, "stress")
    if max(abs(float(top)), abs(float(bottom))) > _STRONGEST_CONCRETE:
        sheet.warn("inelastic", "No concrete carries these stresses. Check that moment is in kNm and force in kN.")
    results: Results = {"stress_top": top, "stress_bottom": bottom}
    if force:
        arm = results["lever_arm"] = sheet.let("lever_arm", moment / force, "Lever arm of the internal couple", "mm")
        results["pressure_line"] = sheet.let("pressure_line", e - arm, "Eccentricity of the pressure line", "mm")
    if e_lateral or moment_lateral:
        own.drawn("Lateral bending")
    if own.outline is None:
        return results | _extremes(sheet, [top, bottom])

    sheet = sheet.part("Corner stresses, with the member free to bend sideways")
    rings = section.rings()
    lateral = _lateral(sheet, section, own, rings)
    _require_lateral_inside(sheet, rings[0], float(lateral.centroid) + float(e_lateral), float(d))
    mx = sheet.let("net_moment", moment - force * e, "Net moment about the horizontal axis", "Nmm")
    my = sheet.let("net_moment_lateral", moment_lateral - force * e_lateral, "Net lateral moment", "Nmm")
    if lateral.product:
        both = own.inertia * lateral.inertia - lateral.product**2
        down, across = (
            (mx * lateral.inertia - my * lateral.product) / both,
            (my * own.inertia - mx * lateral.product) / both,
        )
    else:
        down, across = mx / own.inertia, my / lateral.inertia
    down = sheet.let("gradient_y", down, "Rise of stress with depth", "N/mm3")
    across = sheet.let("gradient_x", across, "Rise of stress to the right", "N/mm3")

    corners = []
    if own.outline.disc and (steepest := hypot(across, down)):
        r = own.outline.disc.reach
        rings[0] += [(r + way * r * float(across) / steepest, r + way * r * float(down) / steepest) for way in (-1, 1)]
    for name, (x, depth) in _corners(rings[0], float(across), float(down)).items():
        where = name.replace("_", " ")
        x = sheet.given(f"x_{name}", x, f"Corner, {where}: from the leftmost point", "mm")
        depth = sheet.given(f"y_{name}", depth, f"Corner, {where}: depth", "mm")
        value = -force / own.area + down * (depth - own.y_top) + across * (x - lateral.centroid)
        corners.append(sheet.let(f"stress_{name}", value, f"Stress at the {where} corner", "MPa"))
        results[f"stress_{name}"] = corners[-1]
    return results | _extremes(sheet, corners)


def _extremes(sheet: Sheet, stresses: Sequence[float]) -> Results:
    return {
        "stress_max": sheet.let("stress_max", greater(*stresses), "Most tensile stress in the section", "MPa"),
        "stress_min": sheet.let("stress_min", lesser(*stresses), "Most compressive stress in the section", "MPa"),
    }


def _corners(outline: Ring, across: float, down: float) -> dict[str, Point]:
    """The ends of the top and bottom fibres, and any other corner that carries a more extreme stress."""
    h = max(depth for _, depth in outline)
    top, bottom = ([point for point in outline if abs(point[1] - level) < LEVEL] for level in (0, h))
    corners = {"top_left": min(top), "top_right": max(top), "bottom_left": min(bottom), "bottom_right": max(bottom)}
    for name, pick in (("most_tensile", max), ("most_compressed", min)):
        point = pick([*corners.values(), *outline], key=lambda point: across * point[0] + down * point[1])
        if point not in corners.values():
            corners[name] = point
    return corners


def _lateral(sheet: Sheet, shape: Shape, section: Section, rings: Sequence[Ring]) -> Lateral:
    """Ducts and steel have no x, so they lie on the vertical through the centroid. Cores are spread evenly."""
    labels = ("Centroid, from the leftmost point", "Second moment of area about the vertical axis")
    if section.blocks:
        centroid = sheet.let("x_centroid", (greater(shape.b, shape.bb) if shape.bb else shape.b) / 2, labels[0], "mm")
        parts = [block.height * block.width**3 / 12 for block in section.blocks]
        if shape.shape == "box":
            parts[1] = section.blocks[1].height * (shape.b**3 - (shape.b - shape.bw) ** 3) / 12
        inertia, product = total(parts), 0.0
    elif shape.diameter:
        centroid = sheet.let("x_centroid", shape.diameter / 2, labels[0], "mm")
        inertia, product = circle_area(shape.diameter) * shape.diameter**2 / 16, 0.0
    else:
        gross = lateral_properties(rings)
        centroid = sheet.solved("x_centroid", gross.centroid, labels[0], "mm")
        inertia = sheet.solved("inertia_lateral_gross", gross.inertia, f"{labels[1]}, over the outline", "mm4")
        product = sheet.solved("inertia_product", gross.product, "Product of inertia, x right and y down", "mm4")
    for duct in shape.ducts:
        lost = duct.h * duct.b**3 / 12 if duct.diameter is None else circle_area(duct.diameter) * duct.diameter**2 / 16
        inertia = inertia - lost
    for number, (depth, diameter, count) in enumerate(shape.voids, 1):
        width = section.drawn("Lateral bending").gross_width(float(depth))
        pitch = sheet.solved(f"void_pitch_{number}", width / float(count), "Spacing of the cores", "mm")
        inertia = inertia - count * circle_area(diameter) * (diameter**2 / 16 + pitch**2 * (count**2 - 1) / 12)
    return Lateral(centroid, sheet.let("inertia_lateral", inertia, labels[1], "mm4"), product)


def _require_lateral_inside(sheet: Sheet, outline: Ring, x: float, depth: float) -> None:
    width = max(point[0] for point in outline)
    if not 0 < x < width:
        detail = f"This puts the tendon {x:g} mm from the left of a section {width:g} mm wide, outside the concrete."
        refuse("/e_lateral", "impossible", detail)
    cuts = [
        x0 + (x1 - x0) * (depth - y0) / (y1 - y0)
        for (x0, y0), (x1, y1) in edges(outline)
        if y0 != y1 and min(y0, y1) <= depth <= max(y0, y1)
    ]
    if not min(cuts) <= x <= max(cuts):
        sheet.warn(
            "tendon_beside_concrete",
            "There is no concrete at this depth and lateral position. That is possible only for the resultant of "
            "several tendons: check e_lateral.",
        )


def cracking(
    sheet: Sheet,
    *,
    section: Shape,
    force: float,
    fr: float,
    density: float,
    e: float | None = None,
    d: float | None = None,
    span: float | None = None,
    w_self: float | None = None,
) -> Results:
    own = measure(sheet, section)
    own.require_bearable("/force", force)
    e, _ = place_tendon(sheet, own, e, d)
    sheet = sheet.part("Cracking", MECHANICS)
    label = "Moment that brings the bottom fibre to zero stress"
    opening = sheet.let("decompression_moment", elastic.decompression_moment(own, force, e), label, "Nmm")
    cracks = sheet.let("cracking_moment", opening + fr * own.z_bottom, "Moment that cracks the bottom fibre", "Nmm")
    results = {"decompression_moment": opening, "cracking_moment": cracks}
    if span is not None:
        weight = self_weight(sheet, own, w_self, density)
        for name, moment in (("decompression", opening), ("cracking", cracks)):
            label = f"Uniform load, on top of self weight, at {name}"
            results[f"{name}_load"] = sheet.let(f"{name}_load", 8 * moment / span**2 - weight, label, "N/mm")
    if min(results.values()) < 0:
        sheet.warn(
            "already_in_tension",
            "A negative result means that the bottom fibre is past that stage before any load is added.",
        )
    return results
