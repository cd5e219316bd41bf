"""The section at failure, with its strain and its stress block."""

from collections.abc import Sequence

from prestress.render.cells import Answer
from prestress.render.drawings.canvas import Canvas, Figure, View
from prestress.render.drawings.section import Known, Spot, draw_section
from prestress.render.figures import beside, measure, number, quantity

_STRAIN_AT, _STRESS_AT, _BLOCK = 400.0, 560.0, 60.0
_CAPTION = "Section to scale, in mm, with the strain of the concrete and the stress block at failure."
_NO_DEPTH = " The overall depth is not an input, so the bottom edge is left open."


def _strain(canvas: Canvas, view: View, axis: float, top_strain: float, deepest: float) -> None:
    low_strain = top_strain * (deepest - axis) / axis
    scale = 55 / max(top_strain, abs(low_strain))
    zero, low = (_STRAIN_AT, view.y(axis)), view.y(deepest)
    canvas.text((_STRAIN_AT, 10), "Strain", style="heading")
    canvas.area("compression", (_STRAIN_AT, view.top), (_STRAIN_AT + top_strain * scale, view.top), zero)
    canvas.text((_STRAIN_AT + top_strain * scale, view.top - 10), number(-top_strain, 3))
    if low_strain > 0:
        canvas.area("tension", zero, (_STRAIN_AT - low_strain * scale, low), (_STRAIN_AT, low))
        canvas.text((_STRAIN_AT - low_strain * scale, low + 10), number(low_strain, 3))
    canvas.line("axis", (view.left - 6, zero[1]), (_STRESS_AT + _BLOCK, zero[1]))
    canvas.text((_STRAIN_AT + 12, zero[1] + 9), f"neutral axis {measure(axis)}", "start")


def _block(canvas: Canvas, view: View, depth: float, stress: float, parabola: float = 0.0) -> None:
    """`parabola` is the height over which the stress rises to its peak."""
    canvas.text((_STRESS_AT + _BLOCK / 2, 10), "Stress", style="heading")
    edge = [(_STRESS_AT + _BLOCK, view.top), (_STRESS_AT + _BLOCK, view.y(depth))]
    if parabola:
        shares = [(y, min((depth - y) / parabola, 1)) for y in (depth * step / 42 for step in range(43))]
        edge = [(_STRESS_AT + _BLOCK * share * (2 - share), view.y(y)) for y, share in shares]
        stress *= shares[0][1] * (2 - shares[0][1])
    canvas.area("compression", (_STRESS_AT, view.top), *edge, (_STRESS_AT, view.y(depth)))
    canvas.text((_STRESS_AT + _BLOCK / 2, view.top - 10), quantity(stress, "MPa"))


def _forces(canvas: Canvas, view: View, forces: Sequence[tuple[float, float]]) -> None:
    """Each is (depth, force), tension positive."""
    levels: dict[float, float] = {}
    for depth, force in forces:
        levels[depth] = levels.get(depth, 0) + force
    canvas.line("line", (_STRESS_AT, view.top), (_STRESS_AT, view.y(max(levels))))
    last = -99.0
    for depth, force in sorted(levels.items()):
        near, far = (_STRESS_AT, view.y(depth)), (_STRESS_AT + _BLOCK + 12, view.y(depth))
        canvas.arrow(*((near, far) if force > 0 else (far, near)))
        last = max(far[1], last + 11)
        canvas.text((far[0] + 4, last), beside(abs(force), "N"), "start")


def _flanged(known: Known, depth: float) -> Answer:
    if "bw" in known and known["df"] < depth:
        return {"shape": "tee", "b": known["b"], "h": depth, "bw": known["bw"], "df": known["df"]}
    return {"shape": "rectangle", "b": known["b"], "h": depth}


def by_table(answer: Answer) -> list[Figure]:
    known, canvas = Known(answer), Canvas()
    d, axis = known["d"], known["neutral_axis"]
    view = draw_section(canvas, _flanged(known, 1.12 * d), [Spot(d, known["ap"])], open_below=True)
    _strain(canvas, view, axis, 0.0035, d)
    if "fck" in known:
        _block(canvas, view, axis, 0.447 * known["fck"], parabola=axis * 4 / 7)
    else:
        _block(canvas, view, 0.9 * axis, 0.45 * known["fcu"])
    _forces(canvas, view, [(d, known["ap"] * known["tendon_stress"])])
    return [canvas.figure(_CAPTION + _NO_DEPTH)]


def aci318(answer: Answer) -> list[Figure]:
    known, canvas = Known(answer), Canvas()
    layers = (
        ("d", "ap", "tendon_force", "strand"),
        ("dst", "ast", "force_st", "solid"),
        ("dsc", "asc", "force_sc", "solid"),
    )
    steel = [
        (Spot(known[depth], known[area], style), known[force]) for depth, area, force, style in layers if force in known
    ]
    deepest = max(spot.depth for spot, _ in steel)
    section = _flanged(known, known.get("h", 1.12 * deepest))
    view = draw_section(canvas, section, [spot for spot, _ in steel], open_below="h" not in known)
    _strain(canvas, view, known["neutral_axis"], 0.003, deepest)
    _block(canvas, view, known["block_depth"], 0.85 * known["fc"])
    _forces(canvas, view, [(spot.depth, force) for spot, force in steel])
    return [canvas.figure(_CAPTION + _NO_DEPTH * ("h" not in known))]


def couple(answer: Answer) -> list[Figure]:
    known, canvas = Known(answer), Canvas()
    view = draw_section(canvas, answer["inputs"]["section"], [Spot(known["d"], known["ap"])])
    _block(canvas, view, known["block_depth"], 0.85 * known["fc"])
    _forces(canvas, view, [(known["zone_centroid"], -known["compression"]), (known["d"], known["tendon_force"])])
    canvas.dimension(
        (_STRESS_AT - 14, view.top), (_STRESS_AT - 14, view.y(known["block_depth"])), known["block_depth"], "a"
    )
    canvas.dimension(
        (_STRESS_AT - 50, view.y(known["zone_centroid"])),
        (_STRESS_AT - 50, view.y(known["d"])),
        known["lever_arm"],
        "z",
    )
    return [canvas.figure("Section to scale, in mm, with the stress block and the internal couple.")]


def strain_compatibility(answer: Answer) -> list[Figure]:
    known, canvas, inputs = Known(answer), Canvas(), answer["inputs"]
    spots = [Spot(each["depth"], each["area"]) for each in inputs["tendons"]]
    spots += [Spot(each["depth"], each["area"], "solid") for each in inputs.get("bars", ())]
    view, axis = draw_section(canvas, inputs["section"], spots), known["neutral_axis"]
    _strain(canvas, view, axis, -known["concrete_strain"], max(spot.depth for spot in spots))
    _block(canvas, view, known.get("block_depth", axis), known["concrete_stress"], known.get("parabola_depth", 0))
    concrete = known.get("compression_depth") or known["zone_centroid"], -known["compression"]
    _forces(
        canvas, view, [concrete, *((layer["depth"], 1000 * layer["force"]) for layer in answer["results"]["layers"])]
    )
    return [canvas.figure(f"{_CAPTION} Tendons are orange, and bars black.")]
