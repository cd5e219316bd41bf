"""A member's sections, with every strand and bar in them."""

from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from prestress.mechanics.polygon import Point, Ring
from prestress.member.description import diameter_of
from prestress.render.cells import Answer
from prestress.render.drawings.canvas import WIDTH, Canvas, Figure, View
from prestress.render.drawings.member_parts import depth_at, overall_depth, path_of, section_at, spread, tendon_names
from prestress.render.drawings.section import core_centres, draw_openings, pieces_at, rings_of
from prestress.render.figures import AS_CALCULATED, lettering, measure, quantity

_TOP, _TALLEST = 40.0, 170.0
# The room for the depth's dimension on the left, and for labels on the right.
_LEFT, _LABELS = 30.0, 140.0
_MOST_LABELS = 12
# A moment of the other sign has a section of its own once it is this share of the largest.
_NOTABLE = 0.2


class Steel(NamedTuple):
    """An entry of `tendons`, where a section cuts it."""

    number: int
    tendon: Answer
    depth: float
    sleeved: bool


class Cut(NamedTuple):
    section: Answer
    steel: list[Steel]
    bars: list[Answer]


class Label(NamedTuple):
    of: Point
    text: str


def _places(rows: Sequence[Answer]) -> list[float]:
    """Where sagging and hogging are largest. If only one of them matters, there and the left end."""
    peaks = [
        max(((sign * (row["moment_dead"] + row[column]), row["at"]) for row in rows), key=lambda p: round(p[0], 6))
        for sign, column in ((1, "moment_live_max"), (-1, "moment_live_min"))
    ]
    places = {at for moment, at in peaks if moment > _NOTABLE * max(peaks)[0]}
    return sorted(places if len(places) == 2 else {0, *places})


def _cut(inputs: Answer, at: float) -> Cut:
    length, steel = inputs["length"], []
    for number, tendon in enumerate(inputs.get("tendons", ()), 1):
        if (path := path_of(tendon, length)).start <= at <= path.end:
            steel.append(Steel(number, tendon, depth_at(path, at), min(at, length - at) < tendon.get("debond", 0)))
    return Cut(section_at(inputs, at), steel, [b for b in inputs.get("bars", ()) if b["start"] <= at <= b["end"]])


def sections(inputs: Answer, results: Answer) -> Figure:
    canvas, topping = Canvas(), inputs.get("topping", {})
    cuts = [(at, _cut(inputs, at)) for at in _places(results["stations"])]
    cuts = cuts[-1:] if cuts[0][1] == cuts[-1][1] else cuts
    widths = [max(x for x, _ in rings_of(cut.section)[0]) for _, cut in cuts]
    widest, deepest = max(*widths, topping.get("b", 0)), max(overall_depth(cut.section) for _, cut in cuts)
    pitch = WIDTH / len(cuts)
    scale = min((pitch - _LEFT - _LABELS) / widest, _TALLEST / (deepest + topping.get("h", 0)))
    for index, ((at, cut), width) in enumerate(zip(cuts, widths, strict=True)):
        middle, half = pitch * (index + 0.5) - (_LABELS - _LEFT) / 2, widest * scale / 2
        view = View(middle - width * scale / 2, _TOP + topping.get("h", 0) * scale, scale, scale)
        h, top = overall_depth(cut.section), topping.get("b", width) * scale / 2
        canvas.text((middle, 8), f"At {quantity(at, 'm')}", style="heading")
        canvas.dimension((middle - top, _TOP - 9), (middle + top, _TOP - 9), topping.get("b", width))
        canvas.dimension((middle - half - 10, view.top), (middle - half - 10, view.y(h)), h)
        labels = _draw_cut(canvas, view, cut, (middle - top, middle + top) if topping else None)
        if topping:
            labels.append(Label((middle + top, (_TOP + view.top) / 2), f"topping {measure(topping['h'])}"))
        _draw_labels(canvas, sorted(labels, key=lambda label: label.of[1]), middle + half + 16, view.y(h))
    steel = [each for _, cut in cuts for each in cut.steel]
    notes = [
        "Sections to scale, in mm." if len(cuts) > 1 else "Section to scale, in mm.",
        "Each row has its count and depth, and is spread evenly across." * bool(steel),
        "A ring is a sleeved strand." * any(each.sleeved for each in steel),
        "A dashed outline stands for one that is not known." * any(c.section["shape"] == "properties" for _, c in cuts),
    ]
    return canvas.figure(" ".join(filter(None, notes)))


def _draw_cut(canvas: Canvas, view: View, cut: Cut, topping: tuple[float, float] | None) -> list[Label]:
    """`topping` is its left and right edge on the page."""
    section, rings, labels = cut.section, rings_of(cut.section), []
    style = "unknown" if section["shape"] == "properties" else "concrete"
    canvas.path(style, *([view(*point) for point in ring] for ring in rings), closed=True)
    draw_openings(canvas, view, section, rings)
    if topping:
        canvas.box("topping", (topping[0], _TOP), (topping[1], view.top))
    for bar in cut.bars:
        inside = [(view.x(start), view.x(end)) for start, end in pieces_at(rings, bar["depth"])]
        y, pieces = view.y(bar["depth"]), inside or ([topping] if topping else [])
        canvas.path("rebar", *([(0.9 * a + 0.1 * b, y), (0.1 * a + 0.9 * b, y)] for a, b in pieces))
        if pieces:
            end = 0.1 * pieces[-1][0] + 0.9 * pieces[-1][1]
            labels.append(Label((end, y), f"{quantity(bar['area'], 'mm2')} at {measure(bar['depth'])}"))
    for _, level in groupby(sorted(cut.steel, key=lambda each: each.depth), key=lambda each: round(each.depth)):
        labels.append(_draw_row(canvas, view, section, rings, list(level)))
    return labels


def _draw_row(canvas: Canvas, view: View, section: Answer, rings: Sequence[Ring], level: Sequence[Steel]) -> Label:
    """Sleeved strands go in the middle."""
    depth, centre = round(level[0].depth), max(x for x, _ in rings[0]) / 2
    row = sorted((each for each in level for _ in range(round(each.tendon["count"]))), key=lambda s: not s.sleeved)
    places = sorted(_across(section, rings, depth, len(row)), key=lambda x: abs(x - centre))
    for x, (_, tendon, _, sleeved) in zip(places, row, strict=False):
        if duct := tendon.get("duct_diameter"):
            canvas.circle("void", view(x, depth), duct / 2 * view.across)
        radius = max(diameter_of(tendon["area"], tendon.get("wire")) / 2 * view.across * (0.8 if duct else 1), 1.7)
        canvas.circle("sleeved" if sleeved else "strand", view(x, depth), radius)
    # A whole number of millimetres would show a row at 6 in as 5.984.
    shown = depth if lettering() is AS_CALCULATED else level[0].depth
    text = f"{tendon_names(sorted(each.number for each in level))}: {len(row)} at {measure(shown)}"
    return Label((view.x(max(places, default=centre)) + 4, view.y(depth)), text)


def _draw_labels(canvas: Canvas, labels: Sequence[Label], x: float, bottom: float) -> None:
    if len(labels) > _MOST_LABELS:
        kept = _MOST_LABELS // 2
        between = Label(labels[kept].of, f"and {len(labels) - 2 * kept + 1} more rows")
        labels = [*labels[:kept], between, *labels[1 - kept :]]
    for label, y in zip(labels, spread([label.of[1] for label in labels], bottom + 6), strict=True):
        canvas.line("leader", label.of, (x - 13, label.of[1]), (x - 3, y))
        canvas.text((x, y), label.text, "start")


def _across(section: Answer, rings: Sequence[Ring], depth: float, count: int) -> list[float]:
    """Shared between the webs, and evenly spread in each."""
    webs = pieces_at(rings, depth) or pieces_at(rings, depth - 1)
    cores = [(x, void) for void in section.get("voids", ()) for x in core_centres(rings, void)]
    if len(webs) == 1 and len(cores) > 1:
        ribs = [webs[0][0] + 40, *((a + b) / 2 for (a, _), (b, _) in pairwise(cores)), webs[0][1] - 40]
        if count < len(ribs):
            return [ribs[round((index + 0.5) * len(ribs) / count - 0.5)] for index in range(count)]
        webs = [(x - 25, x + 25) for x in ribs]
    shares = [len(range(index, count, len(webs))) for index in range(len(webs))]
    return [a + (b - a) * (step + 0.5) / n for (a, b), n in zip(webs, shares, strict=True) for step in range(n)]
