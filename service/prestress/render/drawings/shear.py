"""Mohr's circle, and stirrups."""

from math import tan

from prestress.render.cells import Answer
from prestress.render.drawings.canvas import Canvas, Figure, View
from prestress.render.drawings.section import TOP, Known, Spot, draw_section, section_caption
from prestress.render.figures import measure, number, quantity


def mohr(answer: Answer) -> list[Figure]:
    known, canvas, shape = Known(answer), Canvas(), answer["inputs"]["section"]
    section = draw_section(canvas, shape, [Spot(known["d"])], known["y_top"])
    fibre = section.y(known["fibre_depth"])
    canvas.line("limit", (section.left - 6, fibre), (2 * 151 - section.left + 6, fibre))

    low, high, radius = known["principal_min"], known["principal_max"], known["radius"]
    left, right = min(low, 0), max(high, 0)
    scale = 200 / (right - left or 1)
    view = View(510 - scale * (left + right) / 2, TOP + 100, scale, -scale)
    canvas.text((510, 10), "Mohr's circle, MPa", style="heading")
    canvas.arrow((345, view.top), (690, view.top))
    canvas.text((698, view.top), "σ")
    canvas.arrow((view.left, view.top + 110), (view.left, view.top - 112))
    canvas.text((view.left + 9, view.top - 112), "τ")
    canvas.circle("compression", view(known["centre"], 0), radius * scale)
    ends = view(known["direct_stress"], known["shear_stress"]), view(known["vertical_stress"], -known["shear_stress"])
    canvas.line("thin", *ends)
    for point in (*ends, view(low, 0), view(high, 0)):
        canvas.circle("solid", point, 2.5)
    side = -11 if known["shear_stress"] >= 0 else 11
    canvas.text(
        (ends[0][0] - 4, ends[0][1] + side),
        f"({measure(known['direct_stress'], 'MPa', 3)}, {measure(known['shear_stress'], 'MPa', 3)})",
        "end",
    )
    canvas.text((view.x(low) - 5, view.top - side), f"σ₂ = {measure(low, 'MPa', 3)}", "end")
    canvas.text((view.x(high) + 5, view.top + side), f"σ₁ = {measure(high, 'MPa', 3)}", "start")
    return [canvas.figure(f"{section_caption(shape)} The circle is for the fibre on the dashed red line.")]


def stirrups(answer: Answer) -> list[Figure]:
    known, canvas, shape = Known(answer), Canvas(), answer["inputs"]["section"]
    view = draw_section(canvas, shape, [Spot(known["d"], known.get("ap", 0))], known["y_top"])
    if "spacing" not in known:
        return [canvas.figure(f"{section_caption(shape)} There are no stirrups.")]
    left, right, bottom = 350.0, 680.0, view.y(known["h"])
    canvas.box("concrete", (left, TOP), (right, bottom))
    pitch, inset = max(known["spacing"] * view.across, 1.5), 0.06 * (bottom - TOP)
    places = [left + 15 + pitch * index for index in range(int((right - left - 20) / pitch) + 1)]
    canvas.path("line", *([(x, TOP + inset), (x, bottom - inset)] for x in places))
    # The tendon is drawn only as far as its slope keeps it inside the concrete.
    middle, level, slope = (left + right) / 2, view.y(known["d"]), tan(known["slope"])
    reach = min((right - left) / 2, min(level - TOP, bottom - level) / (abs(slope) or 1e-9))
    canvas.line("tendon", (middle - reach, level - reach * slope), (middle + reach, level + reach * slope))
    canvas.dimension((places[0], TOP - 12), (places[0] + pitch, TOP - 12), known["spacing"])
    what = f"{number(known['legs'])} legs of {quantity(known['stirrup_diameter'], 'mm')}"
    canvas.text((middle, bottom + 12), f"{what}, for V = {quantity(known['shear_design'] / 1000, 'kN')}")
    return [canvas.figure(f"{section_caption(shape)} The side view has the stirrups at their largest spacing.")]
