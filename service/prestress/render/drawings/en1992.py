"""The drawings of the Eurocode 2 routes."""

from math import atan, degrees, log10

from prestress.render.cells import Answer
from prestress.render.drawings.canvas import Canvas, Figure, View
from prestress.render.drawings.plot import LEFT, axes
from prestress.render.drawings.section import TOP, Known, Spot, draw_section, rings_of, section_caption
from prestress.render.figures import beside, measure, number, quantity

_STRAIN_AT, _STRESS_AT, _BLOCK = 400.0, 560.0, 60.0
_SIDE_LEFT, _SIDE_RIGHT = 350.0, 680.0
_STEEL = "Tendons are orange, and bars black."


def history(answer: Answer) -> list[Figure]:
    canvas, top = Canvas(), 0.0
    rows = answer["results"]["history"]
    first = 1 if rows[0]["age"] >= 1 else 0.1
    places = [log10(row["age"] / first) for row in rows]
    curves = (
        ("fcm", "Mean compressive strength, MPa", 1),
        ("creep", "Creep coefficient, for loading at transfer", 1),
        ("shrinkage_total", "Shrinkage since casting, microstrain", 1e6),
    )
    for name, title, scale in curves:
        if rows[0][name] is None:
            continue
        values, height = [row[name] * scale for row in rows], 90
        # The grid's own ticks would be powers of ten, so it is drawn aside, for its scale alone.
        view = axes(Canvas(), top + 24, height, max(places[-1], 1), [0, *values], "")
        for power in range(int(max(places[-1], 1)) + 1):
            canvas.line("grid", (view.x(power), top + 24), (view.x(power), top + 24 + height))
            canvas.text((view.x(power), top + height + 35), number(first * 10**power))
        for value in (0, values[-1]):
            canvas.line("grid" if value else "thin", view(0, value), view(max(places[-1], 1), value))
            canvas.text((LEFT - 6, view.y(value)), measure(value, title.rpartition(", ")[2], 3), "end")
        canvas.path("first", (view(*point) for point in zip(places, values, strict=True)))
        canvas.text((LEFT, top + 10), title, "start", "heading")
        top += height + 50
    return [canvas.figure("The concrete against its age in days, on a logarithmic scale.")]


def _spots(inputs: Answer, lower: float = 0.0) -> list[Spot]:
    tendons = [Spot(each["depth"] + lower, each["area"] * each.get("count", 1)) for each in inputs.get("tendons", ())]
    return tendons + [Spot(each["depth"] + lower, each["area"], "solid") for each in inputs.get("bars", ())]


def _with_topping(section: Answer, topping: Answer) -> Answer:
    """One outline for both, joined along the top of the section."""
    (outer, *holes), h = rings_of(section), topping["h"]
    start = min(range(len(outer)), key=lambda index: outer[index][1])
    level = [x for x, y in outer if y == outer[start][1]]
    left, right = ((min(level) + max(level) + way * topping["b"]) / 2 for way in (-1, 1))
    outer = [*outer[start:], *outer[: start + 1], (right, 0), (right, -h), (left, -h), (left, 0)]
    drawn = [{"points": [{"x": x, "y": -y} for x, y in ring]} for ring in (outer, *holes)]
    lowered = {
        name: [each | {"depth": each["depth"] + h} for each in section.get(name, ())] for name in ("ducts", "voids")
    }
    return {"shape": "polygon", **drawn[0], "holes": drawn[1:], **lowered}


def _linear(canvas: Canvas, view: View, axis: float, ends: list[tuple[float, float]], title: str) -> None:
    """A straight line through zero at `axis`. Each of `ends` is a depth and the value there, tension positive."""
    scale, zero = 55 / (max(abs(value) for _, value in ends) or 1), (_STRAIN_AT, view.y(axis))
    canvas.text((_STRAIN_AT, 10), title, style="heading")
    for depth, value in ends:
        tip = _STRAIN_AT - value * scale, view.y(depth)
        canvas.area("tension" if value > 0 else "compression", zero, tip, (_STRAIN_AT, tip[1]))
        canvas.text((tip[0], tip[1] + (10 if depth > axis else -10)), number(value, 3))
    canvas.line("axis", (view.left - 6, zero[1]), (_STRAIN_AT + 120, zero[1]))


def failure(answer: Answer) -> list[Figure]:
    known, canvas, inputs = Known(answer), Canvas(), answer["inputs"]
    above, section = known.get("topping_h", 0.0), inputs["section"]
    spots, axis, curvature = _spots(inputs, above), known["neutral_axis"], known["curvature"]
    view = draw_section(canvas, _with_topping(section, inputs["topping"]) if above else section, spots)
    if above:
        canvas.line("limit", (view.left, view.y(above)), (2 * 151 - view.left, view.y(above)))
    deepest = max(spot.depth for spot in spots)
    _linear(canvas, view, axis, [(depth, curvature * (depth - axis)) for depth in (0, deepest)], "Strain")
    canvas.text((_STRAIN_AT + 12, view.y(axis) + 9), f"neutral axis {measure(axis)}", "start")

    edge = []
    for suffix, start, end in (("_topping", 0.0, min(above, axis)), ("", above, axis)):
        for depth in [start + (end - start) * step / 24 for step in range(25)] if end > start else ():
            share = min(max(curvature * (axis - depth) / known[f"peak_strain{suffix}"], 0), 1)
            edge.append((known[f"concrete_stress{suffix}"] * (1 - (1 - share) ** known[f"exponent{suffix}"]), depth))
    most = max(stress for stress, _ in edge) or 1
    canvas.text((_STRESS_AT + _BLOCK / 2, 10), "Stress", style="heading")
    canvas.area("compression", (_STRESS_AT, TOP), *((_STRESS_AT + _BLOCK * s / most, view.y(y)) for s, y in edge))
    canvas.text((_STRESS_AT + _BLOCK / 2, TOP - 10), f"up to {quantity(most, 'MPa')}")
    forces = {
        known[f"compression_depth{s}"]: -known[f"compression{s}"]
        for s in ("_topping", "")
        if f"compression{s}" in known
    }
    for layer in answer["results"]["layers"]:
        forces[layer["depth"] + above] = forces.get(layer["depth"] + above, 0) + 1000 * layer["force"]
    canvas.line("line", (_STRESS_AT, TOP), (_STRESS_AT, view.y(max(forces))))
    last = 0.0
    for depth, force in sorted(forces.items()):
        near, far = (_STRESS_AT, view.y(depth)), (_STRESS_AT + _BLOCK + 12, view.y(depth))
        canvas.arrow(*((near, far) if force > 0 else (far, near)))
        canvas.text((far[0] + 4, last := max(far[1], last + 11)), beside(abs(force), "N"), "start")
    joint = " The dashed red line is the underside of the topping." if above else ""
    return [canvas.figure(f"Section to scale, in mm, with its strains and stresses at failure. {_STEEL}{joint}")]


def cracked(answer: Answer) -> list[Figure]:
    known, canvas, results = Known(answer), Canvas(), answer["results"]
    view, h = draw_section(canvas, answer["inputs"]["section"], _spots(answer["inputs"])), known["h"]
    if "neutral_axis" not in known:
        state = "cracked, with no bonded steel" if results["cracked"] else "not cracked"
        stress = quantity(known["face_stress"], "MPa")
        canvas.text((_SIDE_LEFT, view.y(h / 2)), f"{stress} at the {results['face']} face: {state}", "start")
        return [canvas.figure(f"Section to scale, in mm. {_STEEL}")]
    x, turned = known["neutral_axis"], results["face"] == "top"
    axis, face = (h - x, 0.0) if turned else (x, h)
    _linear(canvas, view, axis, [(h - face, -known["curvature"] * x), (face, known["curvature"] * (h - x))], "Strain")
    canvas.text((_STRAIN_AT + 12, view.y(axis) + (-9 if turned else 9)), f"neutral axis {measure(x)}", "start")
    canvas.text((630, 10), "Cracks, not to scale", style="heading")
    canvas.box("concrete", (555, TOP), (705, view.y(h)))
    for at in (585, 675):
        canvas.area("void", (at, view.y(axis)), (at - 3, view.y(face)), (at + 3, view.y(face)))
    if "crack_spacing" in known:
        canvas.dimension((585, TOP - 12), (675, TOP - 12), known["crack_spacing"])
    canvas.text((630, view.y(h) + 12), f"{quantity(known['crack_width'], 'mm', 3)} wide")
    return [canvas.figure(f"Section to scale, in mm, with the strain at a crack. {_STEEL}")]


def _side_view(canvas: Canvas, view: View, known: Known) -> None:
    bottom, chord = view.y(known["h"]), view.y(known["effective_depth"])
    canvas.box("concrete", (_SIDE_LEFT, TOP), (_SIDE_RIGHT, bottom))
    pitch, inset = max(known["spacing"] * view.across, 1.5), 0.04 * (bottom - TOP)
    places = [_SIDE_LEFT + 15 + pitch * index for index in range(int((_SIDE_RIGHT - _SIDE_LEFT - 20) / pitch) + 1)]
    canvas.path("line", *([(x, TOP + inset), (x, bottom - inset)] for x in places))
    rise, cot = known["lever_arm"] * view.down, known["cot_theta"]
    run = min(rise * cot, _SIDE_RIGHT - _SIDE_LEFT - 30)
    canvas.line("second", (places[0], chord), (places[0] + run, chord - run / cot))
    canvas.line("tendon", (_SIDE_LEFT, chord), (_SIDE_RIGHT, chord))
    if places[1:]:
        canvas.dimension((places[0], TOP - 12), (places[1], TOP - 12), known["spacing"])
    links = f"{number(known['legs'])} legs of {quantity(known['stirrup_diameter'], 'mm')}"
    canvas.text(
        ((_SIDE_LEFT + _SIDE_RIGHT) / 2, bottom + 12), f"{links}, with struts at {number(degrees(atan(1 / cot)), 3)}°"
    )


_TRUSS = "The side view has the links, the tension chord in orange, and one strut dashed."


def truss(answer: Answer) -> list[Figure]:
    known, canvas, shape = Known(answer), Canvas(), answer["inputs"]["section"]
    spots = [Spot(known["d"], known.get("ap", 0))]
    spots += [Spot(known["dt"], known["ast"], "solid")] if known.get("ast") else []
    view = draw_section(canvas, shape, spots, known["y_top"])
    if "spacing" in known:
        _side_view(canvas, view, known)
        return [canvas.figure(f"{section_caption(shape)} {_TRUSS}")]
    caption = f"{section_caption(shape)} There are no links."
    if "fibre_depth" in known:
        level = view.y(known["fibre_depth"])
        canvas.line("limit", (view.left - 6, level), (2 * 151 - view.left + 6, level))
        caption += " The dashed red line is the weakest level for equation 6.4."
    return [canvas.figure(caption)]


def tube(answer: Answer) -> list[Figure]:
    known, canvas, shape = Known(answer), Canvas(), answer["inputs"]["section"]
    view, inset = draw_section(canvas, shape), known["wall"] / 2
    caption = f"{section_caption(shape)} The wall is {measure(known['wall'])} thick"
    if shape["shape"] == "circle":
        canvas.circle("limit", view(known["h"] / 2, known["h"] / 2), (known["h"] / 2 - inset) * view.across)
    elif shape["shape"] != "polygon":
        middle = max(shape["b"], shape.get("bb", 0)) / 2
        half = shape["bw" if shape["shape"] in ("tee", "i") else "b"] / 2 - inset
        canvas.box("limit", view(middle - half, inset), view(middle + half, known["h"] - inset))
    _side_view(canvas, view, known)
    line = "" if shape["shape"] == "polygon" else ", and its centre-line is dashed in red"
    return [canvas.figure(f"{caption}{line}. {_TRUSS}")]
