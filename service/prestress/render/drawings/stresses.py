"""The section, with its elastic stresses at each stage."""

from collections.abc import Sequence
from typing import NamedTuple

from prestress.render.cells import Answer
from prestress.render.drawings.canvas import Canvas, Figure, View
from prestress.render.drawings.section import Known, Spot, draw_section, section_caption
from prestress.render.drawings.span import elevation
from prestress.render.figures import measure

_FIRST, _LAST = 300.0, 715.0
_SIGNS = " Stresses in MPa, to one scale: compression is blue and negative, tension red."


class Diagram(NamedTuple):
    """A straight line of stress from the top fibre down to `depth`."""

    title: str
    top: float
    bottom: float
    depth: float


def _diagrams(canvas: Canvas, view: View, h: float, diagrams: Sequence[Diagram]) -> None:
    pitch = (_LAST - _FIRST) / len(diagrams)
    stresses = [0.0, *(stress for each in diagrams for stress in (each.top, each.bottom))]
    scale = min(0.62 * pitch, 110) / (max(stresses) - min(stresses) or 1)
    for index, (title, top, bottom, depth) in enumerate(diagrams):
        middle = _FIRST + (index + 0.5) * pitch
        local = View(middle + scale * (max(stresses) + min(stresses)) / 2, view.top, -scale, view.down)
        zero = depth * top / (top - bottom) if top * bottom < 0 else None
        parts = [(0.0, top, depth, bottom)] if zero is None else [(0.0, top, zero, 0.0), (zero, 0.0, depth, bottom)]
        for y0, s0, y1, s1 in parts:
            canvas.area(
                "tension" if s0 + s1 > 0 else "compression", local(0, y0), local(s0, y0), local(s1, y1), local(0, y1)
            )
        canvas.line("line", local(0, 0), local(0, h))
        canvas.text((middle, 10), title, style="heading")
        canvas.text((local.x(top / 2), view.top - 10), measure(round(top, 9), "MPa", 3))
        canvas.text(
            (local.x(bottom / 2), view.y(h) + 11), measure(round(bottom, 9), "MPa", 3) if depth == h else "cracked"
        )


def section(answer: Answer) -> list[Figure]:
    known, canvas, shape = Known(answer), Canvas(), answer["inputs"]["section"]
    y_top = known["y_top"]
    view = draw_section(canvas, shape, centroid=y_top)
    for x, start, end in ((330, 0, y_top), (330, y_top, known["h"])):
        canvas.dimension((x, view.y(start)), (x, view.y(end)), end - start)
    upper, lower = view.y(y_top - known["kern_top"]), view.y(y_top + known["kern_bottom"])
    canvas.box("allowed", (390, upper), (398, lower))
    canvas.line("axis", (view.left, view.y(y_top)), (410, view.y(y_top)))
    canvas.text((414, view.y(y_top)), "centroid", "start")
    canvas.text((404, min(upper, view.y(y_top) - 13)), f"upper kern point, {measure(known['kern_top'])} above", "start")
    canvas.text(
        (404, max(lower, view.y(y_top) + 13)), f"lower kern point, {measure(known['kern_bottom'])} below", "start"
    )
    return [canvas.figure(section_caption(shape))]


def _figure(answer: Answer, known: Known, spot: Spot, diagrams: Sequence[Diagram], more: str = "") -> Figure:
    canvas, shape = Canvas(), answer["inputs"]["section"]
    bars = [Spot(bar["depth"], bar["area"], "solid") for bar in answer["inputs"].get("bars", ())]
    view = draw_section(canvas, shape, [spot, *bars], known["y_top"])
    _diagrams(canvas, view, known["h"], diagrams)
    return canvas.figure(section_caption(shape) + _SIGNS + more)


def stress(answer: Answer) -> list[Figure]:
    known = Known(answer)
    h, top, bottom, moment = known["h"], known["stress_top"], known["stress_bottom"], known["moment"]
    by_load = -moment / known["z_top"], moment / known["z_bottom"]
    diagrams = [
        Diagram("Prestress", top - by_load[0], bottom - by_load[1], h),
        Diagram("Moment", *by_load, h),
        Diagram("Together", top, bottom, h),
    ]
    lateral = known["e_lateral"] or known["moment_lateral"]
    spot = Spot(known["d"], x=known["x_centroid"] + known["e_lateral"] if lateral else None)
    return [_figure(answer, known, spot, diagrams, " Lateral bending is not in the diagrams." if lateral else "")]


def cracking(answer: Answer) -> list[Figure]:
    known = Known(answer)
    axial, lift = known["force"] / known["area"], known["force"] * known["e"]
    moments = {
        "Prestress alone": 0,
        "Decompression": known["decompression_moment"],
        "Cracking": known["cracking_moment"],
    }
    diagrams = [
        Diagram(
            title, -axial - (moment - lift) / known["z_top"], -axial + (moment - lift) / known["z_bottom"], known["h"]
        )
        for title, moment in moments.items()
    ]
    return [_figure(answer, known, Spot(known["d"]), diagrams)]


def stages(answer: Answer) -> list[Figure]:
    known, results = Known(answer), answer["results"]
    diagrams = [
        Diagram(
            title,
            results[top],
            results[bottom] or 0.0,
            known["neutral_axis"] if results[bottom] is None else known["h"],
        )
        for title, top, bottom in (
            ("Transfer", "transfer_top", "transfer_bottom"),
            ("Sustained", "sustained_top", "sustained_bottom"),
            ("Service", "service_top", "service_bottom"),
            ("Ends, transfer", "transfer_top_end", "transfer_bottom_end"),
        )
    ]
    spot = Spot(known["y_top"] + known.get("e", known.get("e_uncracked")), known.get("ap", 0))
    return [elevation(answer, known), _figure(answer, known, spot, diagrams)]
