"""The closed link of a section in torsion, and the truss that it forms."""

from math import dist

from prestress.mechanics.polygon import Point, Ring, edges
from prestress.mechanics.thin_walled import core_of, link_line
from prestress.render.cells import Answer
from prestress.render.drawings.canvas import Canvas, Figure
from prestress.render.drawings.section import TOP, Known, draw_section, rings_of, section_caption
from prestress.render.figures import number, quantity

_LEFT, _RIGHT = 350.0, 680.0
_BAR_PITCH = 300
_MOST_BARS = 120


def _bars(line: Ring) -> list[Point]:
    """One in each corner, and others evenly between. A curve has them evenly all round."""
    perimeter = sum(dist(*edge) for edge in edges(line))
    if len(line) > 12:
        return line[:: max(len(line) // max(int(perimeter / _BAR_PITCH) + 1, 6), 1)]
    pitch, bars = max(_BAR_PITCH, perimeter / _MOST_BARS), []
    for a, b in edges(line):
        count = int(dist(a, b) / pitch) + 1
        bars += [(a[0] + (b[0] - a[0]) * step / count, a[1] + (b[1] - a[1]) * step / count) for step in range(count)]
    return bars


def links(answer: Answer) -> list[Figure]:
    known, canvas, shape = Known(answer), Canvas(), answer["inputs"]["section"]
    view = draw_section(canvas, shape)
    core = core_of(rings_of(shape))
    line = link_line(core, known["link_inset"])
    canvas.path("tendon", [view(*point) for point in line], closed=True)

    bottom = view.y(known["h"])
    upper, lower = (view.y(pick(y for _, y in line)) for pick in (min, max))
    canvas.box("concrete", (_LEFT, TOP), (_RIGHT, bottom))
    pitch = max(known["spacing"] * view.across, 1.5)
    places = [_LEFT + 15 + pitch * index for index in range(int((_RIGHT - _LEFT - 20) / pitch) + 1)]
    canvas.path("tendon", *([(x, upper), (x, lower)] for x in places))
    canvas.dimension((places[0], TOP - 12), (places[0] + pitch, TOP - 12), known["spacing"])
    middle, torque = (_LEFT + _RIGHT) / 2, quantity(known["torsion_design"] / 1e6, "kNm")
    what = f"{number(known['legs'])} legs of {quantity(known['stirrup_diameter'], 'mm')}"
    canvas.text(
        (middle, bottom + 12), f"{what}, for T = {torque} and V = {quantity(known['shear_design'] / 1e3, 'kN')}"
    )
    caption = f"{section_caption(shape)} The side view has the links at their largest spacing."
    if "longitudinal_steel" not in known:
        return [canvas.figure(f"{caption} The torsion is below the threshold, so they are for shear alone.")]

    bars = _bars(link_line(core, known["link_inset"] + 4 / view.across) or line)
    for bar in bars:
        canvas.circle("solid", view(*bar), 2.5)
    canvas.path("line", *([(_LEFT, y), (_RIGHT, y)] for y in sorted({round(view.y(y)) for _, y in bars})))
    run = min((lower - upper) * known["cot_theta"], _RIGHT - _LEFT)
    canvas.line("limit", (middle - run / 2, lower), (middle + run / 2, lower - run / known["cot_theta"]))
    canvas.text((middle, bottom + 27), f"and {quantity(known['longitudinal_steel'], 'mm2')} of longitudinal steel")
    return [canvas.figure(f"{caption} The dashed line is a strut. The bars show only how their steel is spread.")]
