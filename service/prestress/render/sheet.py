"""The calculation sheet: one HTML file that needs nothing else, and prints on A4."""

import base64
import hashlib
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path

from jinja2 import Environment, StrictUndefined
from markupsafe import Markup

from prestress.render import figures, listings, mathml
from prestress.render.cells import Answer
from prestress.render.figures import AS_CALCULATED
from prestress.render.fitting import fit
from prestress.render.page import Presentation, text_of
from prestress.trace.sheet import GIVEN

_HERE = Path(__file__).parent
_FONT = base64.b64encode((_HERE / "font" / "maths.woff2").read_bytes()).decode()
STYLE = (_HERE / "sheet.css").read_text(encoding="utf-8").replace("font/maths.woff2", f"data:font/woff2;base64,{_FONT}")
_STYLE_HASH = base64.b64encode(hashlib.sha256(STYLE.encode()).digest()).decode()
SHEET_POLICY = (
    f"default-src 'none'; style-src 'sha256-{_STYLE_HASH}'; img-src data:; font-src data:; "
    "base-uri 'none'; form-action 'none'"
)


def _utilisation(check: Answer) -> str:
    """Three decimals, or as many more as it takes to show that a failure is past 1."""
    if (value := check["utilisation"]) is None:
        return "no capacity"
    shown = (f"{value:.{places}f}" for places in range(3, 12))
    return next((text for text in shown if check["ok"] or value <= 1 or float(text) > 1), f"{value:.3f}")


def _worked(trace: Sequence[Answer]) -> tuple[list[Answer], dict[str, str]]:
    """The steps to show, and for each that only renames a value, the symbol that stands in for it.

    A label with a colon says which branch was taken, so its step stays.
    """
    shown, renamed = [], dict[str, str]()
    for step in trace:
        source = step["expression"] or ""
        if source.isidentifier() and source != "pi" and ": " not in step["label"]:
            renamed[step["symbol"]] = renamed.get(source, source)
        elif step["kind"] != "given" or step["part"] != GIVEN:
            shown.append(step)
    return shown, renamed


_ENVIRONMENT = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
_ENVIRONMENT.filters |= {"value": text_of, "unit": figures.unit_text, "utilisation": _utilisation}
_ENVIRONMENT.filters |= {"input_grids": listings.input_grids, "result_grids": listings.result_grids}
_ENVIRONMENT.tests["long"] = lambda table: len(table.rows) > listings.LONG
_TEMPLATE = _ENVIRONMENT.from_string((_HERE / "sheet.html").read_text(encoding="utf-8"))


def as_html(answer: Answer, presentation: Presentation, steps: bool = True) -> str:
    standard = answer["standard"]
    values = {step["symbol"]: step["value"] for step in answer["trace"]}
    worked, renamed = _worked(answer["trace"] if steps else [])

    def symbol(name: str) -> Markup:
        return Markup(mathml.markup(mathml.symbol(name, standard)) if name else "")

    def equation(step: Answer) -> Markup:
        forms = mathml.working(step["expression"], values, standard, renamed) if step["expression"] else []
        pieces = [mathml.markup(form, equals=True) for form in forms] or [""]
        pieces[0] = str(symbol(step["symbol"])) + pieces[0]
        # A line breaks before an equals sign if it can, so that a first term does not read as the answer.
        return Markup("".join(f'<span class="form">{piece}</span>' for piece in pieces))

    style = presentation.lettering
    inputs = [entry for group in presentation.inputs for entry in group.entries]
    declared = {each.symbol: each.unit for each in (*inputs, *presentation.results)}

    def beside(step: Answer) -> str:
        value, unit = step["value"], step["unit"]
        if style is AS_CALCULATED:
            return figures.beside(value, unit)
        if unit == "mm" and declared.get(step["symbol"]) == style.unit("m"):
            value, unit = value / 1000, "m"
        if style.unit(unit) == unit:
            return ""
        return f"{text_of(style.value(value, unit))} {figures.unit_text(style.unit(unit))}"

    lists = [table for group in presentation.inputs for table in group.listings]
    return _TEMPLATE.render(
        answer=answer,
        page=presentation,
        style=Markup(STYLE),
        policy=SHEET_POLICY,
        failed=sum(not check["ok"] for check in answer["checks"]),
        references=list(dict.fromkeys(check["reference"] for check in answer["checks"])),
        input_lists=lists,
        has_defaults=any(entry.default for entry in inputs) or any(table.defaults for table in lists),
        parts=[(style.words(title), list(group)) for title, group in groupby(worked, key=lambda step: step["part"])],
        fit=fit,
        symbol=symbol,
        equation=equation,
        beside=beside,
        converted=style is not AS_CALCULATED,
    )
