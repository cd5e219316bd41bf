"""The whole beam: demand against capacity along the span, Magnel's diagram, and the cable zone."""

from prestress.mechanics.polygon import Point, edges
from prestress.render.cells import Answer
from prestress.render.drawings.canvas import Canvas, Figure
from prestress.render.drawings.endblock import end_block
from prestress.render.drawings.plot import LEFT, STYLES, Series, axes, legend, plot
from prestress.render.drawings.section import Known, Spot, draw_section, section_caption
from prestress.render.drawings.span import along, draw_member, elevation, loads_of, sample_places
from prestress.render.figures import AS_CALCULATED, lettering, measure, quantity


def _section(answer: Answer, known: Known, e: float | None, where: str) -> Figure:
    canvas, shape = Canvas(), answer["inputs"]["section"]
    draw_section(canvas, shape, [] if e is None else [Spot(known["y_top"] + e, known.get("ap", 0))], known["y_top"])
    return canvas.figure(f"{section_caption(shape)} {where if e is not None else ''}".strip())


def check(answer: Answer) -> list[Figure]:
    known, results = Known(answer), answer["results"]
    rows, span = results["stations"], known["span"] / 1000

    def line(name: str, column: str) -> Series:
        return Series(name, along(rows, lambda row: row[column]))

    stresses = Canvas()
    top = 0.0
    for stage in ("transfer", "service"):
        series = [line("top", f"{stage}_top"), line("bottom", f"{stage}_bottom")]
        if stage == "service":
            series += [line("top, no live load", "sustained_top"), line("bottom, no live load", "sustained_bottom")]
        limits = (("limits", results[f"limit_{stage}_tension"]), ("", -results[f"limit_{stage}_compression"]))
        series += [Series(name, [(0, limit), (span, limit)], "limit") for name, limit in limits]
        top = plot(stresses, top, f"{stage.capitalize()}, MPa", series)

    strength, loads = Canvas(), loads_of(answer, known)
    whole = loads.at_stage("service")
    top = plot(
        strength,
        0,
        "Moment, kNm",
        [line("factored", "moment"), line("capacity", "moment_capacity"), line("required", "moment_required")],
    )
    shears = [
        Series(
            "factored shear",
            [(x / 1000, known["load_factor"] * abs(whole.shear(x)) / 1000) for x in sample_places(loads)],
        ),
        line("concrete alone", "vc"),
        Series(
            "web's maximum",
            along(
                rows,
                lambda row: row["shear_stress_limit"] * abs(row["shear"]) / (row["shear_stress"] or 1e-9) * 1000 / 1000,
            ),
            "limit",
        ),
    ]
    top = plot(strength, top, "Shear, kN", shears)
    zones = [(zone[end], zone["spacing"]) for zone in results["stirrup_zones"] for end in ("start", "end")]
    plot(strength, top, "Stirrup spacing, mm", [Series("zones", zones), line("largest allowed", "spacing")])
    return [
        elevation(answer, known),
        _section(answer, known, known["e_mid"], "The tendon is at midspan."),
        stresses.figure("Fibre stresses along the span, against their limits. Tension is positive."),
        strength.figure(
            "Demand against capacity. The moment required is 15% more where the section is over-reinforced."
        ),
        *(end_block(answer) if results["anchors"] else ()),
    ]


def _clipped(polygon: list[Point], kern: float, slope: float, sign: int) -> list[Point]:
    """The part of a convex polygon where `sign * (e - kern - slope * u)` is not negative."""
    kept = []
    for (u0, e0), (u1, e1) in edges(polygon):
        here, there = sign * (e0 - kern - slope * u0), sign * (e1 - kern - slope * u1)
        if here >= 0:
            kept.append((u0, e0))
        if here * there < 0:
            share = here / (here - there)
            kept.append((u0 + share * (u1 - u0), e0 + share * (e1 - e0)))
    return kept


def _magnel(known: Known, results: Answer) -> Figure:
    canvas, bounds = Canvas(), results["bounds"]
    low, high = -known["y_top"], known["y_bottom"] * 1.4
    # With u in 1/MN and a moment in kNm, e = kern + moment * u is in mm.
    forces = [force for force in (known["force_initial_min"], known["force_initial_max"]) if force > 0]
    u_max = 1.6e6 / min(forces, default=known["area"])
    shown = lettering()
    per = "MN" if shown is AS_CALCULATED else f"1000 {shown.unit('kN')}"
    scales = 1 / shown.value(1, "kN"), shown.value(1, "mm")
    view = axes(canvas, 46, 250, u_max, [low, high], f"1/Pᵢ, per {per}", downward=True, scales=scales)
    canvas.text((LEFT, 10), "Eccentricity, mm", "start", "heading")
    region = [(0.0, low), (u_max, low), (u_max, high), (0.0, high)]
    for bound in bounds:
        region = _clipped(region, bound["kern"], bound["moment"], 1 if bound["side"] == "lower" else -1)
    canvas.path("allowed", [view(*point) for point in region], closed=True)
    styles = [*STYLES, *("limit" if "cover" in bound["limit"] else "thin" for bound in bounds[4:])]
    for bound, style in zip(bounds, styles, strict=True):
        ends = [(u, bound["kern"] + bound["moment"] * u) for u in (0.0, u_max)]
        visible = _clipped(_clipped(ends, low, 0, 1), high, 0, -1)
        canvas.path(style, (view(*point) for point in sorted(visible)))
    names = [(bound["limit"].replace("_", " "), style) for bound, style in zip(bounds, STYLES, strict=False)]
    legend(canvas, 10, [*names[:2], ("cover", "limit")])
    legend(canvas, 26, [*names[2:], ("other limits", "thin")])
    if results["e"] is not None:
        x, y = view(1000 / results["force_initial"], results["e"])
        canvas.circle("strand", (x, y), 4.5)
        canvas.text(
            (x + 9, y - 10),
            f"least force {quantity(results['force_initial'], 'kN')}, e = {measure(results['e'])}",
            "start",
        )
    return canvas.figure(
        "Magnel's diagram at the critical section. "
        + ("The feasible region is green." if results["feasible"] else "No force suits every section.")
    )


def design(answer: Answer) -> list[Figure]:
    known, results, canvas = Known(answer), answer["results"], Canvas()
    view, caption = draw_member(canvas, answer, known)
    if zone := results["cable_zone"]:
        edge = along(zone, lambda row: row["e_min"]) + along(zone, lambda row: row["e_max"])[::-1]
        canvas.path("allowed", (view(1000 * at, e) for at, e in edge), closed=True)
        caption += " The cable zone for the least force is green."
    section = _section(answer, known, results["e"], "The tendon is at the critical section.")
    return [canvas.figure(caption), section, _magnel(known, results)]
