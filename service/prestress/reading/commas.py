"""What a comma in a schedule's number means: a decimal mark, a thousands mark, or the end of the cell."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from prestress.reading.cells import Exact, Reader
from prestress.reading.text import NOTATIONS, UNDECIDED, Notation, decimal_mark, tidy
from prestress.schema.fields import Number, Unreadable, shown

Row = list[str]

_DECIMAL, _THOUSANDS = NOTATIONS["comma"], Notation(comma=False, point=True)
_TWO_WAY = re.compile(r"'?[+-]? ?[1-9][0-9]{0,2},[0-9]{3}(?![0-9.,]|[eE][-+ ]?[0-9])")
_WHOLE = re.compile(r"[+-]?[0-9]{1,15}")
_REST = re.compile(r"(?:[0-9]{1,15}|[0-9]{3}\.[0-9]{1,15})(?: ?[A-Za-z%].{0,9})?")
_NUMERIC = re.compile(r"[+-]?[0-9]")
_COUNTS = re.compile(r"\b(?:qty|quantity|count|nos?|nr|number|id|level|floor|storey|rev|revision)\b", re.IGNORECASE)
# A neighbour settles it if one reading is within _NEAR times it, and the other is not within _FAR times any.
_NEAR, _FAR = 5, 20


class Reading(NamedTuple):
    """A row with its commas decided, and the warnings for those that could not be."""

    row: Row
    doubts: list[str]


def marks_shown(rows: Sequence[Row], readers: Sequence[Reader]) -> set[str]:
    """The decimal marks that the numbers show beyond doubt."""
    positions = [each.position for each in readers if isinstance(each.field, Number)]
    cells = {cell for row in rows for at in positions if at < len(row) and type(cell := row[at]) is str}
    return {mark for cell in cells if not cell.isdigit() and (mark := decimal_mark(cell))}


def marks_in_range(rows: Sequence[Row], readers: Sequence[Reader]) -> set[str]:
    """The decimal marks shown by numbers such as `1,860` that are in range only one way."""
    marks = set()
    for reader in readers:
        for cell in {cell for row in rows if _is_two_way(reader, cell := reader.cell(row))}:
            small, large = (reader.takes(reader.read(cell, each)) for each in (_DECIMAL, _THOUSANDS))
            if small != large:
                marks.add("," if small else ".")
    return marks


def _is_two_way(reader: Reader, cell: str) -> bool:
    return "," in cell and isinstance(reader.field, Number) and bool(_TWO_WAY.match(tidy(cell[:100])))


def _sizes(reader: Reader, rows: Sequence[Row]) -> list[float]:
    """The column's values that can be read only one way, in order of size."""
    values = (reader.read(cell, UNDECIDED) for cell in {reader.cell(row) for row in rows})
    return sorted(abs(value) for value in values if value and reader.takes(value))


def _nearer(sizes: Sequence[float], first: float, second: float) -> float | None:
    """The reading that the neighbours settle on, if they do."""

    def within(value: float, times: float) -> bool:
        at = bisect_left(sizes, abs(value) / times)
        return at < len(sizes) and sizes[at] <= abs(value) * times

    # Zero is far from everything, but is as likely as any other value.
    pairs = ((first, second), (second, first)) if first and second else ()
    return next((one for one, other in pairs if within(one, _NEAR) and not within(other, _FAR)), None)


def _quantity(reader: Reader, value: float) -> str:
    return f"{value:.12g}" + ("" if reader.field.unit == "1" else f" {reader.field.unit}")


class UnsettledCommas:
    """`2,650` in a semicolon file whose other numbers show no decimal mark. Failing all else, it is 2.65."""

    def __init__(self, rows: Sequence[Row], readers: Sequence[Reader]) -> None:
        doubtful = [each for each in readers if any(_is_two_way(each, each.cell(row)) for row in rows)]
        self.columns = [(reader, _sizes(reader, rows)) for reader in doubtful]

    def settle(self, row: Row) -> Reading:
        row, doubts = row.copy(), []
        for reader, sizes in self.columns:
            if not _is_two_way(reader, cell := reader.cell(row)):
                continue
            small, large = reader.read(cell, _DECIMAL), reader.read(cell, _THOUSANDS)
            if not reader.takes(large):
                continue
            chosen = _nearer(sizes, small, large) if reader.takes(small) else large
            if chosen == large:
                row[reader.position] = Exact(cell.replace(",", ""))
            elif chosen is None:
                doubts.append(
                    f"{reader.name} is '{shown(cell.strip())}', which was read as {_quantity(reader, small)} but may "
                    f"mean {_quantity(reader, large)}. Add decimal=comma or decimal=point to say which mark is decimal."
                )
        return Reading(row, doubts)


class _Spare(NamedTuple):
    """An unused column that follows a used one. `own_numbers` counts the rows whose number in it is no spill."""

    position: int
    heading: str
    own_numbers: int
    sizes: list[float]


class Spills:
    """`52,9` or `1,650`, unquoted in a comma file, where a spare column takes up the extra cell."""

    def __init__(
        self, rows: Sequence[Row], readers: Sequence[Reader], spare: dict[int, str], notation: Notation, points: bool
    ) -> None:
        """`spare` has the headings of the unused columns. `points` is whether the file shows decimal points."""
        self.readers, self.notation, self.points = {each.position: each for each in readers}, notation, points
        self.spares: dict[int, _Spare] = {}
        for at, heading in spare.items():
            before = self.readers.get(at - 1)
            if before is None or _COUNTS.search(heading.replace("_", " ")):
                continue
            if numbered := [row for row in rows if _has_number(row, at)]:
                others = [row for row in rows if not _has_number(row, at)]
                sizes = _sizes(before, others) if isinstance(before.field, Number) else []
                self.spares[at] = _Spare(at, heading, sum(self._is_own(row, at) for row in numbered), sizes)

    def _is_own(self, row: Row, at: int) -> bool:
        whole, rest = row[at - 1].strip(), row[at].strip()
        if self.points:
            return not _TWO_WAY.match(f"{whole},{rest}")
        return not (_WHOLE.fullmatch(whole) and _REST.fullmatch(rest))

    def settle(self, row: Row) -> Reading:
        suspects = [
            spare
            for at, spare in self.spares.items()
            if _has_number(row, at) and spare.own_numbers <= self._is_own(row, at)
        ]
        doubts = []
        for reader, spare, values in islice(self._joins(row, suspects), 3) if suspects else ():
            at = reader.position
            alone, joined = reader.read(row[at], self.notation), f"{row[at].strip()},{row[at + 1].strip()}"
            if at + 1 == spare.position:
                best = next(iter(values))
                chosen = _nearer(spare.sizes, alone, best) if reader.takes(alone) else best
                if chosen == alone and len(values) == 1:
                    continue
                if chosen == best and (len(values) == 1 or _nearer(spare.sizes, *values) == best):
                    return Reading([*row[:at], values[best], *row[at + 2 :]], [])
            if reader.takes(alone):
                others = " or ".join(_quantity(reader, value) for value in values)
                doubts.append(
                    f"{reader.name} was read as {_quantity(reader, alone)}, but may be {others}: the comma in "
                    f"'{shown(joined)}' may have pushed a cell into the unused column '{spare.heading}'. If it did, "
                    "write the number with no comma. If not, move that column to the front."
                )
        return Reading(row, doubts)

    def _joins(self, row: Row, suspects: list[_Spare]) -> Iterator[tuple[Reader, _Spare, dict[float, Exact]]]:
        """Each two cells that could be one number, with every later cell still in range one column to the left."""
        by_position, spare = {each.position: each for each in suspects}, None
        for at in range(max(len(row) - 1, *self.readers), -1, -1):
            if (reader := self.readers.get(at)) is None:
                spare = by_position.get(at)
                continue
            following = row[at + 1] if at + 1 < len(row) else ""
            if spare and (values := self._joined(reader, row[at].strip(), following.strip())):
                yield reader, spare, values
            if not reader.takes(reader.read(following, self.notation)):
                return

    def _joined(self, reader: Reader, whole: str, rest: str) -> dict[float, Exact]:
        """The readings that are in range, the thousands one first."""
        if not (isinstance(reader.field, Number) and _WHOLE.fullmatch(whole) and _REST.fullmatch(rest)):
            return {}
        grouped = _TWO_WAY.match(f"{whole},{rest.split('.')[0]}")
        texts = [Exact(whole + rest)] if grouped else []
        if not (self.notation.refuse_decimal_comma or (grouped and self.points)):
            texts.append(Exact(f"{whole}.{rest}"))
        alone, values = reader.read(whole, self.notation), ((reader.read(text, self.notation), text) for text in texts)
        return {
            value: text
            for value, text in values
            if not isinstance(value, Unreadable) and reader.takes(value) and value != alone
        }


def _has_number(row: Row, at: int) -> bool:
    return at < len(row) and bool(_NUMERIC.match(row[at].strip()))
