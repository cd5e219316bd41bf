"""What a calculation sheet needs to know beyond the answer itself: what each input and result is called."""

from collections.abc import Iterator, Mapping
from typing import Any

from prestress.answers.boundary import Boundary
from prestress.answers.groups import TITLES, group_of
from prestress.catalogue.calculation import Answer
from prestress.render.figures import lettered
from prestress.render.page import Entry, Group, Listing, Presentation, TitleBlock, Verbatim
from prestress.schema.fields import Input
from prestress.schema.outputs import Output, Table
from prestress.schema.records import Record, Rows
from prestress.schema.rules import Values
from prestress.schema.text_field import Text

# So few inputs need no headings.
_FEW = 12
_ON_PAGE_ONE = ("verdict", "not_checked")


def presentation(caller: Boundary, request: Any, answer: Answer, in_si: Answer, block: TitleBlock) -> Presentation:
    """A drawing is made from the answer in SI, and lettered in the caller's units."""
    with lettered(caller.lettering):
        figures = caller.calculation.drawing(in_si)
    results = answer["results"]
    singles = [
        Entry(label_of(output), name if output.unit else "", results[name], output.unit or "")
        for name, output in caller.results.items()
        if results[name] not in (None, []) and name not in _ON_PAGE_ONE and not isinstance(output, Table)
    ]
    inputs = _groups(caller.request, answer["inputs"], request)
    return Presentation(block, inputs, singles, list(tables_of(caller.results, results)), figures, caller.lettering)


def label_of(output: Output) -> str:
    return output.description.split(". ")[0]


def part_of(sent: Any, key: str | int) -> Any:
    """What the caller sent for a field or a row. None if it was left out."""
    if isinstance(sent, str):
        return sent
    if isinstance(sent, dict):
        # A polygon that was sent as one text has its points from that.
        if key in ("points", "holes") and sent.get("wkt"):
            return sent["wkt"]
        return sent.get(key)
    return sent[key] if isinstance(sent, list) and isinstance(key, int) and key < len(sent) else None


def _groups(record: Record, values: Values, sent: Any) -> list[Group]:
    found: dict[str, list[Entry | Listing]] = {title: [] for title in TITLES}
    for name, value in values.items():
        found[group_of(name, record.members[name].note)] += _inputs(record, {name: value}, sent)
    if sum(map(len, found.values())) <= _FEW:
        found = {"": list(_inputs(record, values, sent))}
    return [
        Group(title, [e for e in items if isinstance(e, Entry)], [e for e in items if isinstance(e, Listing)])
        for title, items in found.items()
        if items
    ]


def _entry(field: Input, symbol: str, value: Any, sent: Any, label: str) -> Entry:
    value = Verbatim(value) if isinstance(field, Text) else value
    return Entry(label, symbol if field.unit else "", value, field.unit or "", default=sent is None)


def _inputs(record: Record, values: Values, sent: Any, of: str = "", prefix: str = "") -> Iterator[Entry | Listing]:
    prefix = f"{record.noun}_" if record.noun else prefix
    for name, value in values.items():
        field, own = record.members[name], part_of(sent, name)
        if isinstance(field, Record):
            yield from _inputs(field, value, own, of, prefix)
        elif isinstance(field, Rows):
            yield from _rows(field, value, own, of)
        else:
            # The topping's modulus must not read as the member's.
            noun = record.noun if record.noun not in field.label.lower() else ""
            yield _entry(field, prefix + name, value, own, field.label + (f" ({noun})" if noun else "") + of)


def _rows(field: Rows, rows: list[Values], sent: Any, of: str) -> Iterator[Entry | Listing]:
    """One table of the single values, those of a row's own objects too, and then the lists that each row holds."""
    noun = field.noun or field.row.title.lower()
    heads: dict[tuple[str, str], Entry] = {}
    cells: list[dict[tuple[str, str], Entry]] = []
    lists = []
    for index, row in enumerate(rows):
        cells.append({})
        for item in _inputs(field.row, row, part_of(sent, index), prefix=f"{field.noun}_" if field.noun else ""):
            if isinstance(item, Listing):
                lists.append(item._replace(title=f"{item.title}{of}, {noun} {index + 1}"))
            else:
                cells[-1][item.label, item.symbol] = heads[item.label, item.symbol] = item
    if heads:
        columns = [head._replace(value=None, symbol=head.symbol if field.noun else "") for head in heads.values()]
        values = [[row[key].value if key in row else None for key in heads] for row in cells]
        defaults = frozenset(
            (down, across)
            for down, row in enumerate(cells)
            for across, key in enumerate(heads)
            if key in row and row[key].default
        )
        yield Listing(field.label + of, columns, values, defaults)
    yield from lists


def tables_of(outputs: Mapping[str, Output], results: Values) -> Iterator[Listing]:
    """Each result that is a table, without the columns that do not apply. A column's label is its name."""
    for name, output in outputs.items():
        if isinstance(output, Table) and (rows := results[name]):
            used = {key: each for key, each in output.columns.items() if any(row[key] is not None for row in rows)}
            columns = [Entry(key, key if each.unit else "", None, each.unit or "") for key, each in used.items()]
            cells = [[Verbatim(row[key]) if key == "name" and row[key] else row[key] for key in used] for row in rows]
            yield Listing(output.description, columns, cells)
