"""What varies along a member: its envelopes, stresses and deflected shapes."""

from collections.abc import Callable, Sequence

from prestress.mechanics.polygon import Point
from prestress.render.cells import Answer
from prestress.render.drawings.canvas import Canvas, Figure
from prestress.render.drawings.plot import Series, plot


def _line(rows: Sequence[Answer], name: str, value: Callable[[Answer], float | None], style: str = "") -> Series:
    points: list[Point] = [(row["at"], found) for row in rows if (found := value(row)) is not None]
    return Series(name, points, style)


def _column(rows: Sequence[Answer], name: str, column: str, style: str = "") -> Series:
    return _line(rows, name, lambda row: row[column], style)


def _band(rows: Sequence[Answer], effect: str) -> Series:
    """Out along the greatest values, and back along the least: factored, if a code has been applied."""
    factored = f"{effect}_factored_max" in rows[0]

    def edge(end: str) -> list[Point]:
        if factored:
            return [(row["at"], row[f"{effect}_factored_{end}"]) for row in rows]
        return [(row["at"], row[f"{effect}_dead"] + row[f"{effect}_live_{end}"]) for row in rows]

    return Series("factored" if factored else "dead and live", [*edge("max"), *reversed(edge("min"))], "band")


def _envelope(rows: Sequence[Answer], effect: str, resistance: Sequence[Series]) -> Figure:
    canvas, unit = Canvas(), "kNm" if effect == "moment" else "kN"
    series = [_band(rows, effect), _column(rows, "dead", f"{effect}_dead", "second")]
    if any(abs(row[f"{effect}_secondary"]) > 1e-9 for row in rows):
        series.append(_column(rows, "secondary", f"{effect}_secondary", "fourth"))
    series += [line for line in resistance if line.points]
    plot(canvas, 0, f"{effect.capitalize()}, {unit}", series, downward=effect == "moment")
    return canvas.figure(f"Envelope of {effect}." + " Sagging is drawn downward." * (effect == "moment"))


def envelopes(results: Answer) -> list[Figure]:
    rows = results["stations"]

    def both_ways(name: str, positive: str, negative: str) -> list[Series]:
        return [
            _line(rows, name, lambda row: row.get(positive), "limit"),
            _line(rows, "", lambda row: row.get(negative) and -row[negative], "limit"),
        ]

    figures = [
        _envelope(rows, "moment", both_ways("strength", "moment_capacity", "hogging_capacity")),
        _envelope(rows, "shear", both_ways("concrete alone", "vc", "vc")),
    ]
    if zones := results.get("stirrup_zones"):
        canvas, steps = Canvas(), [(zone[end], zone["spacing"]) for zone in zones for end in ("start", "end")]
        allowed = _column(rows, "largest allowed", "spacing", "limit")
        plot(canvas, 0, "Stirrup spacing, mm", [Series("provided", steps), allowed])
        figures.append(canvas.figure("Stirrups along the member."))
    return figures


def stresses(results: Answer) -> Figure:
    canvas, rows, top = Canvas(), results["stations"], 0.0
    for stage in ("transfer", "service"):
        series = [_column(rows, fibre, f"{stage}_{fibre}") for fibre in ("top", "bottom")]
        if stage == "service":
            series += [_column(rows, f"{fibre}, least load", f"hogging_{fibre}") for fibre in ("top", "bottom")]
        for name, sense, sign in (("limits", "tension", 1), ("", "compression", -1)):
            if (limit := results.get(f"limit_{stage}_{sense}")) is not None:
                series.append(Series(name, [(0, sign * limit), (rows[-1]["at"], sign * limit)], "limit"))
        top = plot(canvas, top, f"{stage.capitalize()}, MPa", series)
    return canvas.figure(
        "Stresses in the member's own fibres, with the greatest and least live load. Tension is positive."
    )


def deflections(results: Answer) -> Figure:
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
