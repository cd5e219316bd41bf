"""A whole member: its elevation with every tendon, its sections with every strand, and what varies along it."""

from collections.abc import Sequence
from itertools import pairwise

from prestress.render.cells import Answer
from prestress.render.drawings.canvas import Canvas, Figure, View
from prestress.render.drawings.member_parts import depth_at, overall_depth, path_of, section_at, spread
from prestress.render.drawings.member_plots import deflections, envelopes, stresses
from prestress.render.drawings.member_section import sections
from prestress.render.drawings.plot import LEFT, RIGHT
from prestress.render.figures import measure, number, quantity

_TOP, _SHALLOWEST, _DEEPEST = 52.0, 80.0, 130.0
_SAMPLES = 16
_ARROWS = 24
_MOST_NAMED = 7
_LETTER = 6.6


def member(answer: Answer) -> list[Figure]:
    inputs, results = answer["inputs"], answer["results"]
    leading = [_elevation(inputs, results), sections(inputs, results)]
    return [*leading, *envelopes(results), stresses(results), deflections(results)]


def _elevation(inputs: Answer, results: Answer) -> Figure:
    canvas, length, topping = Canvas(), inputs["length"], inputs.get("topping", {}).get("h", 0)
    edges = sorted({0, length, *(each[end] for each in inputs.get("segments", ()) for end in ("start", "end"))})
    depths = [overall_depth(section_at(inputs, (a + b) / 2)) for a, b in pairwise(edges)]
    overall, across = max(depths) + topping, (RIGHT - LEFT) / length
    down = min(max(across / 1000, _SHALLOWEST / overall), _DEEPEST / overall)
    view, tendons = View(LEFT, _TOP + topping * down, across, down), inputs.get("tendons", ())
    for (start, end), h in zip(pairwise(edges), depths, strict=True):
        solid = section_at(inputs, (start + end) / 2) is not inputs["section"]
        canvas.box("segment" if solid else "concrete", view(start, 0), view(end, h))
    if topping:
        canvas.box("topping", view(0, -topping), view(length, 0))
    for bar in inputs.get("bars", ()):
        canvas.line("rebar", view(bar["start"], bar["depth"]), view(bar["end"], bar["depth"]))
    for tendon in tendons:
        _draw_tendon(canvas, view, tendon, length)
    bottom = view.y(max(depths))
    _name_tendons(canvas, view, inputs, bottom)
    _draw_supports(canvas, view, inputs, bottom + 26)
    zones = results.get("stirrup_zones") or ()
    _draw_zones(canvas, view, zones, bottom + 44)
    _draw_loads(canvas, view, inputs, bottom + (59 if zones else 41))

    stretch = 1000 * down / across
    scale = "to scale" if abs(stretch - 1) < 0.02 else f"with depths drawn {number(stretch, 2)} times their scale"
    notes = [
        "Tendons are orange" + ", and dashed where sleeved" * any(each.get("debond") for each in tendons) + "."
        if tendons
        else "",
        "Bars are blue." * bool(inputs.get("bars")),
        "Stirrup spacings are in mm." * bool(zones),
    ]
    return canvas.figure(" ".join([f"Elevation, {quantity(length, 'm')} long, {scale}.", *filter(None, notes)]))


def _draw_tendon(canvas: Canvas, view: View, tendon: Answer, length: float) -> None:
    path, sleeve = path_of(tendon, length), tendon.get("debond", 0)
    places = {sleeve, length - sleeve} if sleeve else set()
    places |= {p.start + (p.end - p.start) * step / _SAMPLES for p in path.pieces for step in range(_SAMPLES + 1)}
    points = [(at, depth_at(path, at)) for at in sorted(places)]
    canvas.path("tendon fine", (view(at, depth) for at, depth in points if sleeve <= at <= length - sleeve))
    if sleeve:
        ends = [p for p in points if p[0] <= sleeve], [p for p in points if p[0] >= length - sleeve]
        canvas.path("sleeve", *([view(*point) for point in end] for end in ends))
    if anchor := tendon.get("anchor"):
        half = anchor.get("plate_h", anchor.get("diameter")) / 2
        for at, depth in (points[0], points[-1]):
            x = view.x(at)
            canvas.box("plate", (x - 2, view.y(depth - half)), (x + 2, view.y(depth + half)))


def _name_tendons(canvas: Canvas, view: View, inputs: Answer, bottom: float) -> None:
    """At the left end, or where a shorter tendon starts. The sections name them where there are too many for that."""
    paths = [path_of(each, inputs["length"]) for each in inputs.get("tendons", ())]
    if len(paths) > _MOST_NAMED:
        return
    starts = sorted((view(path.start, depth_at(path, path.start))[::-1], n) for n, path in enumerate(paths, 1))
    at_end = [(y, n) for (y, x), n in starts if x < LEFT + 1]
    for (y, n), level in zip(at_end, spread([y for y, _ in at_end], bottom), strict=True):
        canvas.line("thin", (LEFT - 20, level), (LEFT - 4, y))
        canvas.text((LEFT - 23, level), f"T{n}", "end")
    for (y, x), n in starts:
        if x >= LEFT + 1:
            canvas.text((x - 5, y), f"T{n}", "end")


def _draw_supports(canvas: Canvas, view: View, inputs: Answer, level: float) -> None:
    for support in inputs["supports"]:
        x, y = view(support["at"], overall_depth(section_at(inputs, support["at"])))
        if support["fixed"]:
            canvas.box("plate", (x - 4, _TOP - 8), (x + 4, y + 11))
        else:
            canvas.area("void", (x, y), (x - 7, y + 11), (x + 7, y + 11))
    for start, end in pairwise(sorted({0, inputs["length"], *(support["at"] for support in inputs["supports"])})):
        if (end - start) * view.across > 34:
            canvas.dimension((view.x(start), level), (view.x(end), level), end - start, unit="m")


def _draw_zones(canvas: Canvas, view: View, zones: Sequence[Answer], level: float) -> None:
    if zones:
        canvas.text((LEFT - 8, level - 3), "stirrups", "end")
    for zone in zones:
        start, end, text = view.x(zone["start"]), view.x(zone["end"]), measure(zone["spacing"])
        canvas.path("thin", [(start, level), (end, level)], *([(x, level - 4), (x, level + 3)] for x in (start, end)))
        if end - start > _LETTER * len(text):
            canvas.text(((start + end) / 2, level - 7), text)


def _draw_loads(canvas: Canvas, view: View, inputs: Answer, below: float) -> None:
    parts = [f"{measure(inputs[f'w_{name}'], 'kN/m')} {name}" for name in ("dead", "live") if inputs[f"w_{name}"]]
    if parts:
        canvas.line("line", (LEFT, _TOP - 11), (RIGHT, _TOP - 11))
        for x in (LEFT + (RIGHT - LEFT) * step / _ARROWS for step in range(_ARROWS + 1)):
            canvas.arrow((x, _TOP - 11), (x, _TOP))
    base, lines = _TOP - 13 * bool(parts), inputs.get("line_loads", ())
    peak = max((abs(load[w]) for load in lines for w in ("w", "w_end")), default=0) or 1
    for load in lines:
        tops = [(view.x(load[end]), base - 14 * abs(load[w]) / peak) for end, w in (("start", "w"), ("end", "w_end"))]
        canvas.area("compression", *tops, (tops[1][0], base), (tops[0][0], base))
        if len(lines) <= _MOST_NAMED:
            sizes = " to ".join(dict.fromkeys(measure(load[w], "kN/m") for w in ("w", "w_end")))
            canvas.text(((tops[0][0] + tops[1][0]) / 2, min(y for _, y in tops) - 7), f"{sizes} kN/m")
    last, raised, tail = -99.0, False, base - (34 if lines else 12)
    for load in sorted(inputs.get("point_loads", ()), key=lambda load: load["at"]):
        raised, last = view.x(load["at"]) - last < 50 and not raised, view.x(load["at"])
        canvas.arrow(*((last, tail), (last, _TOP))[:: 1 if load["force"] >= 0 else -1])
        canvas.text((last, tail - 8 - 12 * raised), quantity(abs(load["force"]), "kN"))
    words = [f"Besides self weight, kN/m: {' + '.join(parts)}."] if parts else []
    if axles := inputs.get("vehicle"):
        count = f"{len(axles)} axle{'s' * (len(axles) > 1)}"
        words.append(f"Vehicle: {count}, {quantity(sum(axle['force'] for axle in axles), 'kN')} in all.")
    if words:
        canvas.text((LEFT, below), " ".join(words), "start")
