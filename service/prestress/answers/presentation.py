"""What a calculation sheet needs to know beyond the answer itself: what each input and result is called."""

from collections.abc import Iterator

from prestress.catalogue.calculation import Answer, Calculation
from prestress.render.sheet import Entry, Listing, Presentation
from prestress.schema.outputs import Table
from prestress.schema.records import Record, Rows
from prestress.schema.rules import Values


def presentation(calculation: Calculation, answer: Answer) -> Presentation:
    inputs = list(_inputs(calculation.request, answer["inputs"]))
    results = list(_results(calculation, answer["results"]))
    return Presentation(calculation.title, inputs, results, calculation.drawing(answer))


def _inputs(record: Record, values: Values, of: str = "") -> Iterator[Entry | Listing]:
    for name, value in values.items():
        field = record.members[name]
        if isinstance(field, Record):
            yield from _inputs(field, value)
        elif not isinstance(field, Rows):
            yield Entry(field.label, name if field.unit else "", value, field.unit or "")
        elif any(isinstance(member, Rows) for member in field.row.members.values()):
            for number, row in enumerate(value, 1):
                yield from _inputs(field.row, row, f" of {field.row.title.lower()} {number}")
        elif value:
            used = {key: each for key, each in field.row.members.items() if any(key in row for row in value)}
            columns = [
                Entry(each.label, f"{field.noun}_{key}" if field.noun and each.unit else "", None, each.unit or "")
                for key, each in used.items()
            ]
            yield Listing(field.label + of, columns, [[row.get(key) for key in used] for row in value])


def _results(calculation: Calculation, values: Values) -> Iterator[Entry | Listing]:
    for name, value in values.items():
        output = calculation.results[name]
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
