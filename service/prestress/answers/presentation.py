"""What a calculation sheet needs to know beyond the answer itself: what each input and result is called."""

from collections.abc import Iterator

from prestress.answers.boundary import Boundary
from prestress.catalogue.calculation import Answer
from prestress.render.figures import lettered
from prestress.render.sheet import Entry, Listing, Presentation
from prestress.schema.outputs import Table
from prestress.schema.records import Record, Rows
from prestress.schema.rules import Values


def presentation(caller: Boundary, answer: Answer, in_si: Answer) -> Presentation:
    """A drawing is made from the answer in SI, and lettered in the caller's units."""
    inputs = list(_inputs(caller.request, answer["inputs"]))
    results = list(_results(caller, answer["results"]))
    with lettered(caller.lettering):
        figures = caller.calculation.drawing(in_si)
    return Presentation(caller.calculation.title, inputs, results, figures, caller.lettering)


def _inputs(record: Record, values: Values, of: str = "", prefix: str = "") -> Iterator[Entry | Listing]:
    prefix = f"{record.noun}_" if record.noun else prefix
    for name, value in values.items():
        field = record.members[name]
        if isinstance(field, Record):
            yield from _inputs(field, value, of, prefix)
        elif isinstance(field, Rows):
            yield from _rows(field, value, of)
        else:
            yield Entry(field.label + of, prefix + name if field.unit else "", value, field.unit or "")


def _rows(field: Rows, rows: list[Values], of: str) -> Iterator[Entry | Listing]:
    """One table of the single values, and then whatever each row holds besides."""
    members, prefix = field.row.members, f"{field.noun}_" if field.noun else ""
    used = {key: each for key, each in members.items() if any(key in row for row in rows)}
    if single := {key: each for key, each in used.items() if not isinstance(each, Record | Rows)}:
        columns = [
            Entry(each.label, prefix + key if prefix and each.unit else "", None, each.unit or "")
            for key, each in single.items()
        ]
        yield Listing(field.label + of, columns, [[row.get(key) for key in single] for row in rows])
    for number, row in enumerate(rows, 1):
        nested = {key: value for key, value in row.items() if key not in single}
        yield from _inputs(field.row, nested, f"{of}, {field.noun or field.row.title.lower()} {number}", prefix)


def _results(caller: Boundary, values: Values) -> Iterator[Entry | Listing]:
    for name, value in values.items():
        output = caller.results[name]
        if value is None or value == [] or name in ("verdict", "not_checked"):
            continue
        if isinstance(output, Table):
            used = {key: each for key, each in output.columns.items() if any(row[key] is not None for row in value)}
            columns = [
                Entry(key.replace("_", " "), key if each.unit else "", None, each.unit or "")
                for key, each in used.items()
            ]
            yield Listing(output.description, columns, [[row[key] for key in used] for row in value])
        else:
            yield Entry(output.description.split(". ")[0], name if output.unit else "", value, output.unit or "")
