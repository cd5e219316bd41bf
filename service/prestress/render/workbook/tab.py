"""One tab of a workbook, written row by row. Only a `Formula` is ever written as one, so text stays text."""

from collections.abc import Sequence
from math import ceil, floor, log10
from typing import Any, NamedTuple

_STYLES: dict[str, dict[str, Any]] = {
    "": {},
    "text": {"text_wrap": True},
    "title": {"bold": True, "font_size": 14},
    "strong": {"bold": True, "text_wrap": True},
    "head": {"bold": True, "align": "center", "bottom": 1, "bg_color": "#E9EDF0", "text_wrap": True},
    "soft": {"font_color": "#55616E"},
    "note": {"font_color": "#55616E", "text_wrap": True},
    "input": {"font_color": "#1D3FA8", "bg_color": "#FFFBE6", "align": "right"},
    "sent": {"font_color": "#55616E", "align": "right"},
    "right": {"align": "right"},
    "ratio": {"num_format": "0.000", "align": "right"},
    "part": {"bold": True},
    "unit": {"align": "left", "indent": 1},
}
_FIGURES = 5
_CELL_TEXT = 32_767
_LINE_HEIGHT = 15


class Formula(NamedTuple):
    """`value` is stored beside it, for viewers that do not calculate."""

    text: str
    value: Any


class Styled(NamedTuple):
    content: Any
    style: str


class Styles:
    """A workbook's cell formats, each made once."""

    def __init__(self, book: Any) -> None:
        self._book, self._made = book, dict[tuple[str, str], Any]()

    def of(self, style: str, value: Any = None) -> Any:
        """A worked value shows five figures. An input shows all that it has."""
        digits = ""
        if type(value) is float and not value.is_integer() and style not in ("input", "sent"):
            power = floor(log10(abs(value)))
            digits = f"0.{'0' * (_FIGURES - 1 - power)}".rstrip(".") if -4 <= power < 9 else "0.0000E+00"
        if (style, digits) not in self._made:
            look = {"valign": "top", "num_format": digits or "General"} | _STYLES[style]
            self._made[style, digits] = self._book.add_format(look)
        return self._made[style, digits]


def _lines(length: int, width: float) -> int:
    return ceil(1.05 * length / width)


class Tab:
    """`row` is the number of the next row, counted from 1 as a formula counts."""

    def __init__(self, book: Any, styles: Styles, name: str, widths: Sequence[float]) -> None:
        self.book, self.sheet, self.name = book, book.add_worksheet(name), name
        self._styles, self._widths, self.row = styles, widths, 1
        for column, width in enumerate(widths):
            self.sheet.set_column(column, column, width)
        self.sheet.set_paper(9)
        self.sheet.set_landscape()
        self.sheet.fit_to_pages(1, 0)

    def put(self, row: int, column: int, content: Any, style: str = "") -> None:
        place, look = (
            (row - 1, column),
            self._styles.of(style, content.value if isinstance(content, Formula) else content),
        )
        if isinstance(content, Formula):
            self.sheet.write_formula(*place, f"={content.text}", look, content.value)
        elif isinstance(content, bool):
            self.sheet.write_boolean(*place, content, look)
        elif isinstance(content, int | float):
            self.sheet.write_number(*place, content, look)
        elif content:
            text = "; ".join(content) if isinstance(content, list) else str(content)
            if text.startswith("<r>") and text.endswith("</r>"):
                # The library would take this for its own markup.
                self.sheet.write_rich_string(*place, text[0], text[1], text[2:_CELL_TEXT], look)
            else:
                self.sheet.write_string(*place, text[:_CELL_TEXT], look)
        elif style == "head":
            self.sheet.write_blank(*place, None, look)

    def add(self, *cells: Any, style: str = "") -> None:
        lines = 1
        for column, content in enumerate(cells):
            content, own = content if isinstance(content, Styled) else (content, style)
            self.put(self.row, column, content, own)
            if isinstance(content, str) and _STYLES[own].get("text_wrap"):
                lines = max(lines, _lines(len(content), self._widths[column]))
        self._end_row(lines)

    def paragraph(self, content: Any, style: str = "text", length: int = 0) -> None:
        """Across the whole tab. `length` is that of the longest text that a formula may give."""
        self.sheet.merge_range(self.row - 1, 0, self.row - 1, len(self._widths) - 1, "", self._styles.of(style))
        self.put(self.row, 0, content, style)
        self._end_row(_lines(length or len(content), sum(self._widths)))

    def _end_row(self, lines: int) -> None:
        if lines > 1:
            self.sheet.set_row(self.row - 1, _LINE_HEIGHT * lines)
        self.row += 1

    def name_cell(self, name: str, column: str, row: int = 0) -> None:
        """In the next row, unless another is given."""
        self.book.define_name(name, f"={self.name}!${column}${row or self.row}")

    def redden(self, cells: str, when: str) -> None:
        look = self.book.add_format({"font_color": "#B3261E", "bg_color": "#FBE3E1"})
        self.sheet.conditional_format(cells, {"type": "formula", "criteria": f"={when}", "format": look})
