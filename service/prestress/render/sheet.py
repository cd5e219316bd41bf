"""The calculation sheet: one HTML file that needs nothing else, and prints on A4."""

import base64
import hashlib
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

from jinja2 import Environment, StrictUndefined
from markupsafe import Markup

from prestress.render import figures, mathml
from prestress.render.cells import Answer
from prestress.render.drawings.canvas import Figure
from prestress.render.figures import AS_CALCULATED, Lettering
from prestress.trace.sheet import GIVEN

_HERE = Path(__file__).parent
STYLE = (_HERE / "sheet.css").read_text(encoding="utf-8")
_STYLE_HASH = base64.b64encode(hashlib.sha256(STYLE.encode()).digest()).decode()
SHEET_POLICY = (
    f"default-src 'none'; style-src 'sha256-{_STYLE_HASH}'; img-src data:; base-uri 'none'; form-action 'none'"
)

# What fits across A4. A wider table is printed in parts, each with the first column.
_MOST_COLUMNS = 12
_AS_TYPED = 12
_WORDS = {None: "–", "i": "I", "is1343": "IS 1343", "bs8110": "BS 8110", "aci318": "ACI 318"}


class Entry(NamedTuple):
    label: str
    symbol: str
    value: Any
    unit: str


class Listing(NamedTuple):
    title: str
    columns: Sequence[Entry]
    rows: Sequence[Sequence[Any]]

    def parts(self) -> list[list[int]]:
        rest = range(1, len(self.columns))
        count = max(-(-len(rest) // (_MOST_COLUMNS - 1)), 1)
        size = -(-len(rest) // count)
        return [[0, *rest[part * size : (part + 1) * size]] for part in range(count)]


class Presentation(NamedTuple):
    title: str
    inputs: Sequence[Entry | Listing]
    results: Sequence[Entry | Listing]
    figures: Sequence[Figure]
    lettering: Lettering


def _value(value: Any, significant: int = 4, unit: str = "") -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        # An input with endless figures was worked out. A coordinate far from the origin needs them all.
        if significant == _AS_TYPED and (abs(value) < 1e5 or unit == "psi") and float(f"{value:.9g}") != value:
            significant = 5
        # What rounding leaves of an exact zero.
        return figures.number(value if abs(value) > 1e-11 else 0, significant)
    if isinstance(value, list):
        return "; ".join(value)
    return _WORDS.get(value) or str(value).replace("_", " ")


def _utilisation(check: Answer) -> str:
    """Three decimals, or as many more as it takes to show that a failure is past 1."""
    if (value := check["utilisation"]) is None:
        return "no capacity"
    shown = (f"{value:.{places}f}" for places in range(3, 12))
    return next((text for text in shown if check["ok"] or value <= 1 or float(text) > 1), f"{value:.3f}")


_ENVIRONMENT = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
_ENVIRONMENT.filters |= {"value": _value, "unit": figures.unit_text, "utilisation": _utilisation}
_ENVIRONMENT.tests["listing"] = lambda item: isinstance(item, Listing)
_TEMPLATE = _ENVIRONMENT.from_string((_HERE / "sheet.html").read_text(encoding="utf-8"))


def as_html(answer: Answer, presentation: Presentation, steps: bool = True) -> str:
    standard = answer["standard"]
    values = {step["symbol"]: step["value"] for step in answer["trace"]}

    def symbol(name: str) -> Markup:
        return Markup(mathml.markup(mathml.symbol(name, standard)) if name else "")

    def equation(step: Answer) -> Markup:
        forms = mathml.working(step["expression"], values, standard) if step["expression"] else []
        return symbol(step["symbol"]) + Markup("".join(mathml.markup(form, equals=True) for form in forms))

    style = presentation.lettering
    declared = {each.symbol: each.unit for each in (*presentation.inputs, *presentation.results) if type(each) is Entry}

    def beside(step: Answer) -> str:
        value, unit = step["value"], step["unit"]
        if style is AS_CALCULATED:
            return figures.beside(value, unit)
        if unit == "mm" and declared.get(step["symbol"]) == style.unit("m"):
            value, unit = value / 1000, "m"
        if style.unit(unit) == unit:
            return ""
        return f"{_value(style.value(value, unit))} {figures.unit_text(style.unit(unit))}"

    worked = [step for step in answer["trace"] if steps and (step["kind"] != "given" or step["part"] != GIVEN)]
    return _TEMPLATE.render(
        answer=answer,
        page=presentation,
        as_typed=_AS_TYPED,
        style=Markup(STYLE),
        policy=SHEET_POLICY,
        failed=sum(not check["ok"] for check in answer["checks"]),
        parts=[(style.words(title), list(group)) for title, group in groupby(worked, key=lambda step: step["part"])],
        symbol=symbol,
        equation=equation,
        beside=beside,
        converted=style is not AS_CALCULATED,
    )
