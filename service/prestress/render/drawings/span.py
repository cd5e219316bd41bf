"""The member in elevation, and what varies along it."""

from collections.abc import Callable, Sequence
from itertools import accumulate

from prestress.mechanics.polygon import Point
from prestress.mechanics.profile import Profile
from prestress.mechanics.statics import Cantilever, Loads, PointLoad, SimpleSpan
from prestress.render.cells import Answer
from prestress.render.drawings.canvas import Canvas, Figure, View
from prestress.render.drawings.plot import LEFT, RIGHT, Series, plot
from prestress.render.drawings.section import Known
from prestress.render.figures import measure, number, quantity

_TOP, _SHALLOWEST, _DEEPEST, _SAMPLES = 62.0, 60.0, 200.0, 80


def loads_of(answer: Answer, known: Known) -> Loads:
    points = [PointLoad(1000 * p["force"], 1000 * p["at"], p["case"]) for p in answer["inputs"].get("point_loads", ())]
    return Loads(known["span"], known["w_self"], known.get("w_dead", 0), known.get("w_live", 0), points)


def profile_of(answer: Answer, known: Known) -> Profile | None:
    if "profile" not in answer["inputs"]:
        return None
    return Profile(answer["inputs"]["profile"]["shape"], known["e_mid"], known["e_end"], known.get("ramp", 0))


def draw_member(canvas: Canvas, answer: Answer, known: Known) -> tuple[View, str]:
    """The beam, its supports and its loads. The view's y is the eccentricity. Returns the caption's note on scale."""
    loads, profile = loads_of(answer, known), profile_of(answer, known)
    span, across = loads.span, (RIGHT - LEFT) / loads.span
    reach = 1.3 * max(abs(profile.e_mid), abs(profile.e_end)) if profile else 0
    h = known.get("h") or 2 * reach or span / 20
    y_top = known.get("y_top", h / 2)
    down = min(max(across, _SHALLOWEST / h), _DEEPEST / h)
    view, bottom = View(LEFT, _TOP + y_top * down, across, down), _TOP + h * down
    canvas.box("concrete" if "h" in known else "unknown", (LEFT, _TOP), (RIGHT, bottom))
    canvas.line("axis", (LEFT - 8, view.top), (RIGHT + 8, view.top))
    if answer["inputs"].get("support") == "cantilever":
        canvas.box("plate", (LEFT - 9, _TOP - 12), (LEFT, bottom + 12))
    else:
        for x in (LEFT, RIGHT):
            canvas.area("void", (x, bottom), (x - 7, bottom + 11), (x + 7, bottom + 11))
    canvas.dimension((LEFT, bottom + 28), (RIGHT, bottom + 28), span / 1000, "L", "m")

    parts = {"self weight": loads.w_self, "dead": loads.w_dead, "live": loads.w_live}
    if any(parts.values()):
        canvas.line("thin", (LEFT, _TOP - 14), (RIGHT, _TOP - 14))
        for step in range(25):
            canvas.arrow((view.x(span * step / 24), _TOP - 14), (view.x(span * step / 24), _TOP))
        text = " + ".join(f"{measure(load, 'kN/m')} {name}" for name, load in parts.items() if load)
        canvas.text((LEFT, bottom + 41), f"Uniform load, kN/m: {text}", "start")
    last, raised = -99.0, False
    for force, at, _ in sorted(loads.points, key=lambda load: load.at):
        raised, last = view.x(at) - last < 50 and not raised, view.x(at)
        canvas.arrow((last, _TOP - 34), (last, _TOP))
        canvas.text((last, _TOP - 42 - 12 * raised), quantity(force / 1000, "kN"))
    if "h" not in known:
        return view, "Elevation. There is no section, so the depth drawn is nominal."
    scale = (
        "to scale"
        if abs(down / across - 1) < 0.02
        else f"with depths drawn {number(down / across, 2)} times their true scale"
    )
    return view, f"Elevation, {scale}."


def elevation(answer: Answer, known: Known) -> Figure:
    canvas = Canvas()
    view, caption = draw_member(canvas, answer, known)
    span = known["span"]
    if profile := profile_of(answer, known):
        canvas.path("tendon", (view(x, profile.e(x, span)) for x in profile.stations(span, _SAMPLES + 1)))
        canvas.text((view.x(span / 2) + 6, view.y(profile.e_mid) - 10), f"e = {quantity(profile.e_mid, 'mm')}", "start")
        canvas.text((LEFT - 10, view.y(profile.e_end)), f"e = {measure(profile.e_end)}", "end")
    if "at" in answer["inputs"]:
        canvas.line("limit", (view.x(known["at"]), _TOP - 14), (view.x(known["at"]), 2 * view.top - _TOP + 10))
        caption += f" The dashed red line is the section calculated, at {quantity(known['at'] / 1000, 'm')}."
    return canvas.figure(caption)


def sample_places(loads: Loads) -> list[float]:
    """Close enough for a smooth curve, and on both sides of each point load, so that shear steps there."""
    beside = [min(max(load.at + way * 0.01, 0), loads.span) for load in loads.points for way in (-1, 1)]
    return sorted([*(loads.span * step / _SAMPLES for step in range(_SAMPLES + 1)), *beside])


def actions(answer: Answer) -> list[Figure]:
    known, canvas = Known(answer), Canvas()
    loads = loads_of(answer, known)
    kind = Cantilever if answer["inputs"]["support"] == "cantilever" else SimpleSpan
    member = kind(loads.span, known["w_total"], loads.points)
    places = sample_places(loads)
    top = plot(canvas, 0, "Shear, kN", [Series("", [(x / 1000, member.shear(x) / 1e3) for x in places])])
    plot(canvas, top, "Moment, kNm", [Series("", [(x / 1000, member.moment(x) / 1e6) for x in places])], downward=True)
    return [elevation(answer, known), canvas.figure("Shear and moment. Sagging is drawn downward.")]


def _deflected(span: float, moment: Callable[[float], float], rigidity: float, midspan: float) -> list[float]:
    """The curve for a moment diagram, scaled to the midspan value that was calculated."""
    step = span / _SAMPLES
    slopes = accumulate(-moment(index * step) / rigidity * step * bool(index) for index in range(_SAMPLES))
    drops = [0.0, *accumulate(slope * step for slope in slopes)]
    curve = [drop - drops[-1] * index / _SAMPLES for index, drop in enumerate(drops)]
    middle = curve[_SAMPLES // 2]
    scale = midspan / middle if abs(middle) > 0.2 * max(map(abs, curve)) else 1
    return [each * scale for each in curve]


def deflection(answer: Answer) -> list[Figure]:
    known, canvas = Known(answer), Canvas()
    span, rigidity, profile = known["span"], known["rigidity"], profile_of(answer, known)
    assert profile is not None

    def lift(force: str, midspan: str) -> list[float]:
        return _deflected(span, lambda x: -known[force] * profile.e(x, span), rigidity, known[midspan])

    curves = [lift("force_initial", "due_to_prestress"), lift("force", "due_to_final_prestress")]
    curves += [
        _deflected(span, case.moment, rigidity, known[f"due_to_{name}"])
        for name, case in loads_of(answer, known).cases().items()
    ]
    aged = known["eci"] / known["ec"]
    stages: dict[str, Sequence[float]] = {"at_transfer": (1, 0, 1, 0, 0), "short_term": (0, 1, aged, 1, 1)}
    if "long_term" in known:
        creep = known["creep"]
        half = creep / 2 * (answer["inputs"]["creep_method"] == "average_force")
        stages["long_term"] = (half * aged, 1 + half, (1 + creep) * aged, 1 + creep, 1)

    def blend(factors: Sequence[float]) -> list[Point]:
        rows = enumerate(zip(*curves, strict=True))
        return [
            (span / 1000 * i / _SAMPLES, sum(f * each for f, each in zip(factors, row, strict=True))) for i, row in rows
        ]

    series = [
        Series(f"{name.replace('_', ' ')} {measure(known[name], 'mm', 3)}", blend(factors))
        for name, factors in stages.items()
    ]
    plot(canvas, 0, "Deflection, mm", series, downward=True)
    return [elevation(answer, known), canvas.figure("Deflected shape, downward positive, with the midspan values.")]


def along(rows: Sequence[Answer], value: Callable[[Answer], float]) -> list[Point]:
    return [(row["at"], value(row)) for row in rows]


def losses(answer: Answer) -> list[Figure]:
    known, canvas, rows = Known(answer), Canvas(), answer["results"]["stations"]
    jack = known["jacking_stress"]
    series = [
        Series("after friction", along(rows, lambda row: jack - row["loss_friction"])),
        Series("anchored", along(rows, lambda row: jack - row["loss_friction"] - row["loss_draw_in"])),
        Series("after transfer", along(rows, lambda row: row["fpi"])),
        Series("final", along(rows, lambda row: row["fpe"])),
    ]
    plot(canvas, 0, "Tendon stress, MPa", series, from_zero=False)
    return [elevation(answer, known), canvas.figure("Stress in the tendon along the span.")]
