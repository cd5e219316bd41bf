"""Tables laid out for A4: turned if they are wide and short, and in parts if they are wide and long."""

from collections.abc import Callable, Iterator, Sequence
from math import floor, log10
from typing import Any, NamedTuple

from prestress.render.figures import number
from prestress.render.page import Entry, Listing, text_of

# What fits across the page, besides the column that leads each row.
_ACROSS = 11
_ACROSS_WITH_LABELS = 6
# Past this many rows, a list of inputs goes to the end of the sheet.
LONG = 14
_STACK = 50
_FIGURES = 4
_SIDES = {"left": " L", "right": " R"}
_WORDS = {"asv_per_spacing": "stirrup area", "vc": "concrete alone", "ok": "every check passes"}
# The parts of a wide table of stations, by words of a column's name. The first that fits is taken.
_TOPICS = {
    "stresses": ("top", "bottom", "handling", "crack", "class", "steel"),
    "shear": ("shear", "web", "vc", "asv", "spacing", "theta"),
    "moments": ("moment", "hogging", "flexure", "ok"),
}
_REST = "prestress and deflection"


class Cell(NamedTuple):
    text: str
    default: bool = False


class Row(NamedTuple):
    head: Entry
    cells: Sequence[Cell]
    fails: bool = False


class Grid(NamedTuple):
    """A table as it is printed. In one that is `turned`, each row is a quantity and each column an item."""

    title: str
    columns: Sequence[Entry]
    rows: Sequence[Row]
    turned: bool = False
    note: str = ""


def _plain(text: object) -> Entry:
    return Entry(str(text), "", None, "")


def _runs(count: int, most: int) -> list[range]:
    """`count` things in runs of about equal length, none longer than `most`."""
    size = -(-count // -(-count // most)) if count else 1
    return [range(start, min(start + size, count)) for start in range(0, count, size)]


def _numbered(table: Listing, cells: Sequence[Sequence[Cell]], across: int) -> Iterator[Grid]:
    columns, count = table.columns, len(cells)
    parts = _runs(len(columns), across)
    if len(parts) > 1 and len(_runs(count, _ACROSS_WITH_LABELS)) <= len(parts):
        for run in _runs(count, _ACROSS_WITH_LABELS):
            rows = [Row(head, [cells[index][place] for index in run]) for place, head in enumerate(columns)]
            yield Grid(table.title, [_plain(""), *(_plain(index + 1) for index in run)], rows, turned=True)
        return
    # A long, narrow list stands in several stacks, side by side.
    stacks = _runs(count, min(max(LONG, -(-count // 3)), _STACK)) if len(columns) <= 3 else [range(count)]
    for part in parts:
        for stack in stacks:
            rows = [Row(_plain(index + 1), [cells[index][place] for place in part]) for index in stack]
            title = table.title + " (continued)" * bool(part.start or stack.start)
            yield Grid(title, [_plain("#"), *(columns[place] for place in part)], rows)


def input_grids(table: Listing) -> list[Grid]:
    cells = [
        [
            Cell(text_of(value, table.columns[across].unit, as_typed=True), (down, across) in table.defaults)
            for across, value in enumerate(row)
        ]
        for down, row in enumerate(table.rows)
    ]
    return list(_numbered(table, cells, _ACROSS_WITH_LABELS))


def _writer(values: Sequence[Any]) -> Callable[[Any], str]:
    """One number of decimals down a column, so that its points line up. Its largest value gets four figures."""
    largest = max((abs(value) for value in values if type(value) is float), default=0.0)
    if not 1e-3 < largest < 1e6:
        return text_of
    places = max(_FIGURES - 1 - floor(log10(largest)), 0)
    if all(type(value) is not float or value.is_integer() for value in values):
        places = 0

    def write(value: Any) -> str:
        if type(value) is not float:
            return text_of(value)
        return f"{round(value, places) + 0.0:.{places}f}".replace("-", "−")

    return write


def result_grids(table: Listing) -> list[Grid]:
    names = [column.label for column in table.columns]
    values = {name: [row[place] for row in table.rows] for place, name in enumerate(names)}
    texts = {name: [Cell(text) for text in map(_writer(column), column)] for name, column in values.items()}
    heads = {
        name: column._replace(label=_WORDS.get(name, name.replace("_", " ")))
        for name, column in zip(names, table.columns, strict=True)
    }
    if names[0] == "at" and len(names) > _ACROSS:
        return list(_stations(table.title, heads, values, texts))
    return list(_numbered(table._replace(columns=[*heads.values()]), [*zip(*texts.values(), strict=True)], _ACROSS))


def _topic(name: str) -> str:
    return next((topic for topic, words in _TOPICS.items() if not set(words).isdisjoint(name.split("_"))), _REST)


def _stations(
    title: str, heads: dict[str, Entry], values: dict[str, list[Any]], texts: dict[str, list[Cell]]
) -> Iterator[Grid]:
    """A part for each topic, each led by the position. A column of zeros is named, and not printed."""
    count = len(values["at"])
    sides, passes = values.get("side", [None] * count), values.get("ok", [True] * count)
    places = [
        _plain(number(round(at, 3), 7) + _SIDES.get(side, "")) for at, side in zip(values["at"], sides, strict=True)
    ]
    topics: dict[str, list[str]] = {topic: [] for topic in (_REST, "moments", "shear", "stresses")}
    for name in sorted((name for name in heads if name not in ("at", "side")), key=lambda name: name == "ok"):
        topics[_topic(name)].append(name)
    several = sum(map(bool, topics.values())) > 1
    for topic, names in topics.items():
        zeros = [name for name in names if all(type(each) is float and abs(each) < 1e-9 for each in values[name])]
        names = [name for name in names if name not in zeros]
        notes = [
            f"Zero throughout: {', '.join(heads[name].label for name in zeros)}." * bool(zeros),
            "L and R are just left and right of a step." * any(sides),
            "A station in red fails a check." * (False in passes),
        ]
        for part in _runs(len(names), _ACROSS + 1):
            shown = [names[place] for place in part]
            rows = [Row(places[i], [texts[name][i] for name in shown], passes[i] is False) for i in range(count)]
            caption = (f"{title}: {topic}" if several else title) + " (continued)" * bool(part.start)
            yield Grid(caption, [heads["at"], *(heads[name] for name in shown)], rows, note=" ".join(notes).strip())
