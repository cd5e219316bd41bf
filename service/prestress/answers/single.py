"""One request to one answer, in the format asked for. The service and the command line share this."""

from typing import Any

import msgspec

from prestress.answers.audit import audit
from prestress.answers.boundary import Boundary, boundary
from prestress.answers.presentation import presentation
from prestress.catalogue.calculation import Answer, Calculation
from prestress.reading.options import Options, check_titles
from prestress.render import tabular
from prestress.render.cells import cell
from prestress.render.page import TitleBlock
from prestress.render.sheet import as_html
from prestress.schema.fields import nearest, shown
from prestress.trace import refuse

to_json = msgspec.json.Encoder().encode


def respond(calculation: Calculation, request: Any, options: Options) -> tuple[Answer, bytes]:
    format, decimal = options.format or "json", "," if options.decimal == "comma" else "."
    caller = boundary(calculation, options.units)
    if format in ("html", "xlsx"):
        return _document(caller, request, options)
    # A cell holds 32,767 characters, so XML has a trace only on request.
    answer = caller.run(request, options.trace is not False if format == "json" else bool(options.trace))
    if options.select or format == "value":
        chosen = _selected(calculation, answer, options.select)
        if format == "value":
            return answer, cell(chosen, decimal).encode()
    if not options.tables:
        answer = caller.without_tables(answer)
    if format == "json":
        return answer, to_json(answer)
    return answer, (tabular.as_csv if format == "csv" else tabular.as_xml)(answer, decimal)


def _document(caller: Boundary, request: Any, options: Options) -> tuple[Answer, bytes]:
    """The sheet or the workbook. Drawings and formulas read the trace, so it is always made."""
    check_titles(options)
    in_si = caller.solve(request)
    answer = caller.restate(in_si, request)
    if not options.tables:
        answer = caller.without_tables(answer)
    block = TitleBlock(caller.calculation.title, options.project, options.mark, options.by)
    if options.format == "xlsx":
        # Most processes never write a workbook, so they do not load the library.
        from prestress.render.workbook.book import as_workbook

        checked = caller.calculation.as_checked(caller.validate(request), in_si["inputs"])
        return answer, as_workbook(answer, audit(caller, request, answer, checked, block))
    page = presentation(caller, request, answer, in_si, block)
    return answer, as_html(answer, page, steps=options.trace is not False).encode()


def _selected(calculation: Calculation, answer: Answer, name: str | None) -> Any:
    values = {each: value for each, value, _ in tabular.named_values(answer)}
    simple = ", ".join(each for each in values if "." not in each)
    if name is None:
        refuse("/select", "required", f"format=value needs select, which is one of {simple}.")
    if name not in values:
        within = next((each for each in values if each.startswith(f"{name}.")), None)
        remedy = f"Did you mean {guess}?" if (guess := within or nearest(name, values)) else f"Send one of {simple}."
        refuse(
            "/select", "invalid_choice", f"This answer of {calculation.route} has no value '{shown(name)}'. {remedy}"
        )
    return values[name]
