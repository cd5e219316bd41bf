"""A whole member: its elevation with every tendon, its sections with every strand, and what varies along it."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from prestress.mechanics.path import Path, PathPoint
from prestress.mechanics.polygon import Point, Ring
from prestress.member.description import diameter_of
from prestress.render.cells import Answer
from prestress.render.drawings.canvas import WIDTH, Canvas, Figure, View
from prestress.render.drawings.plot import LEFT, RIGHT, Series, plot
from prestress.render.drawings.section import core_centres, draw_openings, pieces_at, rings_of
from prestress.render.figures import AS_CALCULATED, lettering, measure, number, quantity

_TOP, _SHALLOWEST, _DEEPEST = 52.0, 70.0, 150.0
_SAMPLES = 16


def member(answer: Answer) -> list[Figure]:
    inputs, results = answer["inputs"], answer["results"]
    figures = [_elevation(inputs), _sections(inputs, results), _envelopes(results)]
    return [*figures, _stresses(results), _deflections(results)]


def _path(tendon: Answer, length: float) -> Path:
    """In m along, and mm down."""
    points = tendon.get("path") or [{"at": at, "depth": tendon["depth"]} for at in (0, length)]
    return Path.through([PathPoint(**point) for point in points])


def _depth(section: Answer) -> float:
    return max(depth for _, depth in rings_of(section)[0])


def _section_at(inputs: Answer, at: float) -> Answer:
    found: Answer = next((s for s in inputs.get("segments", ()) if s["start"] <= at <= s["end"]), inputs)["section"]
    return found


def _elevation(inputs: Answer) -> Figure:
    canvas, length, topping = Canvas(), inputs["length"], inputs.get("topping", {}).get("h", 0)
    edges = sorted({0, length, *(each[end] for each in inputs.get("segments", ()) for end in ("start", "end"))})
    depths = [_depth(_section_at(inputs, (a + b) / 2)) for a, b in pairwise(edges)]
    overall, across = max(depths) + topping, (RIGHT - LEFT) / length
    down = min(max(across / 1000, _SHALLOWEST / overall), _DEEPEST / overall)
    view = View(LEFT, _TOP + topping * down, across, down)
    for (start, end), h in zip(pairwise(edges), depths, strict=True):
        solid = _section_at(inputs, (start + end) / 2) is not inputs["section"]
        canvas.box("segment" if solid else "concrete", view(start, 0), view(end, h))
    if topping:
        canvas.box("topping", view(0, -topping), view(length, 0))
    for bar in inputs.get("bars", ()):
        canvas.line("line", view(bar["start"], bar["depth"]), view(bar["end"], bar["depth"]))
    for tendon in inputs.get("tendons", ()):
        _draw_tendon(canvas, view, tendon, length)

    bottom = view.y(max(depths))
    for support in inputs["supports"]:
        x, y = view(support["at"], _depth(_section_at(inputs, support["at"])))
        if support["fixed"]:
            canvas.box("plate", (x - 4, _TOP - 8), (x + 4, y + 11))
        else:
            canvas.area("void", (x, y), (x - 7, y + 11), (x + 7, y + 11))
    marks = sorted({0, length, *(support["at"] for support in inputs["supports"])})
    for start, end in pairwise(marks):
        if (end - start) * across > 34:
            canvas.dimension((view.x(start), bottom + 28), (view.x(end), bottom + 28), end - start, unit="m")
    _draw_loads(canvas, view, inputs, bottom + 43)
    stretch = 1000 * down / across
    scale = "to scale" if abs(stretch - 1) < 0.02 else f"with depths drawn {number(stretch, 2)} times their true scale"
    sleeves = " Sleeved lengths are dashed." * any(each.get("debond") for each in inputs.get("tendons", ()))
    return canvas.figure(f"Elevation, {quantity(length, 'm')} long, {scale}. Tendons are orange.{sleeves}")


def _draw_tendon(canvas: Canvas, view: View, tendon: Answer, length: float) -> None:
    path, sleeve = _path(tendon, length), tendon.get("debond", 0)
    places = {sleeve, length - sleeve} if sleeve else set()
    places |= {p.start + (p.end - p.start) * step / _SAMPLES for p in path.pieces for step in range(_SAMPLES + 1)}
    pieces = {at: next((p for p in path.pieces if at <= p.end), path.pieces[-1]) for at in sorted(places)}
    points = [(at, piece.depth(at)) for at, piece in pieces.items()]
    canvas.path("tendon", (view(at, depth) for at, depth in points if sleeve <= at <= length - sleeve))
    if sleeve:
        ends = [p for p in points if p[0] <= sleeve], [p for p in points if p[0] >= length - sleeve]
        canvas.path("sleeve", *([view(*point) for point in end] for end in ends))
    if anchor := tendon.get("anchor"):
        half = anchor.get("plate_h", anchor.get("diameter")) / 2
        for at, depth in (points[0], points[-1]):
            x = view.x(at)
            canvas.box("plate", (x - 2, view.y(depth - half)), (x + 2, view.y(depth + half)))


def _draw_loads(canvas: Canvas, view: View, inputs: Answer, below: float) -> None:
    for load in inputs.get("line_loads", ()):
        peak = max(abs(load["w"]), abs(load["w_end"])) or 1
        tops = [(view.x(load[end]), _TOP - 12 * abs(load[w]) / peak) for end, w in (("start", "w"), ("end", "w_end"))]
        canvas.area("compression", *tops, (tops[1][0], _TOP), (tops[0][0], _TOP))
    last, raised = -99.0, False
    for load in sorted(inputs.get("point_loads", ()), key=lambda load: load["at"]):
        raised, last = view.x(load["at"]) - last < 50 and not raised, view.x(load["at"])
        canvas.arrow(*((last, _TOP - 24), (last, _TOP))[:: 1 if load["force"] >= 0 else -1])
        canvas.text((last, _TOP - 32 - 12 * raised), quantity(abs(load["force"]), "kN"))
    parts = [f"{measure(inputs[f'w_{name}'], 'kN/m')} {name}" for name in ("dead", "live") if inputs[f"w_{name}"]]
    words = [f"Besides self weight, kN/m: {' + '.join(parts)}."] if parts else []
    if axles := inputs.get("vehicle"):
        words.append(f"Vehicle: {len(axles)} axles, {quantity(sum(axle['force'] for axle in axles), 'kN')} in all.")
    canvas.text((LEFT, below), " ".join(words), "start")


def _sections(inputs: Answer, results: Answer) -> Figure:
    """At the left end, and where the moment is largest, if the two differ."""
    canvas, length, topping = Canvas(), inputs["length"], inputs.get("topping", {})
    rows = results["stations"]
    largest = max(rows, key=lambda row: round(abs(row["moment_dead"] + row["moment_live_max"]), 6))["at"]
    tendons = [(each, _path(each, length)) for each in inputs.get("tendons", ())]

    def steel_at(at: float) -> list[tuple[Answer, float, bool]]:
        return [
            (each, next((p for p in path.pieces if at <= p.end), path.pieces[-1]).depth(at), at < each.get("debond", 0))
            for each, path in tendons
            if path.start <= at <= path.end
        ]

    views = [(at, _section_at(inputs, at), steel_at(at)) for at in (0, largest)]
    views = views[1:] if views[0][1:] == views[1][1:] else views
    outlines = [rings_of(section) for _, section, _ in views]
    widths = [max(x for x, _ in rings[0]) for rings in outlines]
    widest, deepest = max(*widths, topping.get("b", 0)), max(_depth(section) for _, section, _ in views)
    pitch = WIDTH / len(views)
    scale = min((pitch - 130) / widest, 190 / (deepest + topping.get("h", 0)))
    for index, ((at, section, steel), rings, width) in enumerate(zip(views, outlines, widths, strict=True)):
        middle, h = pitch * (index + 0.5) - 10, _depth(section)
        view = View(middle - width * scale / 2, 44 + topping.get("h", 0) * scale, scale, scale)
        canvas.text((middle, 10), f"At {quantity(at, 'm')}" if len(views) > 1 else "Section", style="heading")
        style = "unknown" if section["shape"] == "properties" else "concrete"
        canvas.path(style, *([view(*point) for point in ring] for ring in rings), closed=True)
        draw_openings(canvas, view, section, rings)
        top = topping.get("b", width) * scale / 2
        if topping:
            canvas.box("topping", (middle - top, 44), (middle + top, view.top))
        canvas.dimension((middle - top, 34), (middle + top, 34), topping.get("b", width))
        left = middle - widest * scale / 2 - 12
        canvas.dimension((left, view.top), (left, view.y(h)), h)
        for bar in inputs.get("bars", ()):
            if bar["start"] <= at <= bar["end"]:
                for start, end in pieces_at(rings, max(bar["depth"], 0)):
                    canvas.line(
                        "line",
                        view(0.85 * start + 0.15 * end, bar["depth"]),
                        view(0.15 * start + 0.85 * end, bar["depth"]),
                    )
        _draw_strands(canvas, view, section, rings, steel, middle + widest * scale / 2 + 6)
    return canvas.figure(
        "To scale, in mm, with the tendons spread evenly across. A sleeved strand is a ring, and a row of bars a line."
    )


def _draw_strands(
    canvas: Canvas,
    view: View,
    section: Answer,
    rings: Sequence[Ring],
    steel: Sequence[tuple[Answer, float, bool]],
    label_at: float,
) -> None:
    last = -99.0
    for depth in sorted({round(depth) for _, depth, _ in steel}):
        row = [
            (each, sleeved) for each, at, sleeved in steel if round(at) == depth for _ in range(round(each["count"]))
        ]
        places = sorted(
            _across(section, rings, depth, len(row)), key=lambda x: abs(x - (max(p[0] for p in rings[0])) / 2)
        )
        for x, (tendon, sleeved) in zip(places, sorted(row, key=lambda each: not each[1]), strict=False):
            if duct := tendon.get("duct_diameter"):
                canvas.circle("void", view(x, depth), duct / 2 * view.across)
            radius = max(diameter_of(tendon["area"], tendon.get("wire")) / 2 * view.across * (0.8 if duct else 1), 1.7)
            canvas.circle("sleeved" if sleeved else "strand", view(x, depth), radius)
        if view.y(depth) > last + 4:
            last = max(view.y(depth), last + 11)
            # A whole number of millimetres would show a row at 6 in as 5.984.
            shown = depth if lettering() is AS_CALCULATED else next(at for _, at, _ in steel if round(at) == depth)
            canvas.text((label_at, last), f"{len(row)} at {measure(shown)}", "start")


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


def _line(rows: Sequence[Answer], name: str, value: Callable[[Answer], float | None], style: str = "") -> Series:
    points: list[Point] = [(row["at"], found) for row in rows if (found := value(row)) is not None]
    return Series(name, points, style)


def _column(rows: Sequence[Answer], name: str, column: str, style: str = "") -> Series:
    return _line(rows, name, lambda row: row[column], style)


def _envelopes(results: Answer) -> Figure:
    canvas, rows, top = Canvas(), results["stations"], 0.0
    checked = "moment_capacity" in rows[0]
    for effect, unit in (("moment", "kNm"), ("shear", "kN")):
        if checked:
            series = [
                _column(rows, "factored", f"{effect}_factored_max"),
                _column(rows, "", f"{effect}_factored_min", "first"),
            ]
        else:
            series = [
                Series(
                    name, [(row["at"], row[f"{effect}_dead"] + row[f"{effect}_live_{end}"]) for row in rows], "first"
                )
                for name, end in (("dead and live", "max"), ("", "min"))
            ]
        series.append(_column(rows, "dead", f"{effect}_dead", "second"))
        if any(row[f"{effect}_secondary"] for row in rows):
            series.append(_column(rows, "secondary", f"{effect}_secondary", "third"))
        if checked and effect == "moment":
            series += [
                _column(rows, "strength", "moment_capacity", "limit"),
                _line(rows, "", lambda row: -row["hogging_capacity"], "limit"),
            ]
        elif checked:
            series.append(
                _line(
                    rows,
                    "concrete alone",
                    lambda row: row["vc"] and row["vc"] * (1 if row["shear"] >= 0 else -1),
                    "limit",
                )
            )
        top = plot(canvas, top, f"{effect.capitalize()}, {unit}", series, downward=effect == "moment")
    if checked and (zones := results["stirrup_zones"]):
        steps = [(zone[end], zone["spacing"]) for zone in zones for end in ("start", "end")]
        plot(canvas, top, "Stirrup spacing, mm", [Series("zones", steps), _column(rows, "largest allowed", "spacing")])
    return canvas.figure("Envelopes of moment and shear. Sagging is drawn downward.")


def _stresses(results: Answer) -> Figure:
    canvas, rows, top = Canvas(), results["stations"], 0.0
    for stage in ("transfer", "service"):
        series = [_column(rows, fibre, f"{stage}_{fibre}") for fibre in ("top", "bottom")]
        if stage == "service":
            series += [_column(rows, f"{fibre}, least live load", f"hogging_{fibre}") for fibre in ("top", "bottom")]
        for name, sense, sign in (("limits", "tension", 1), ("", "compression", -1)):
            if (limit := results.get(f"limit_{stage}_{sense}")) is not None:
                series.append(Series(name, [(0, sign * limit), (rows[-1]["at"], sign * limit)], "limit"))
        top = plot(canvas, top, f"{stage.capitalize()}, MPa", series)
    return canvas.figure("Stresses in the member's own fibres. Tension is positive.")


def _deflections(results: Answer) -> Figure:
    canvas, rows = Canvas(), results["stations"]
    names = {
        "long_term": "long term",
        "permanent": "the same, no live load",
        "at_transfer": "transfer",
        "live": "live load",
    }
    plot(
        canvas, 0, "Deflection, mm", [_column(rows, words, f"deflection_{name}") for name, words in names.items()], True
    )
    return canvas.figure("Deflected shapes. Downward is positive.")
