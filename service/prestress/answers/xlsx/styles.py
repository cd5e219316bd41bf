"""The colours of an answer, added to a workbook's own styles."""

import posixpath
import re
from typing import NamedTuple

from prestress.answers.xlsx import blank
from prestress.answers.xlsx.markup import Edit, edited, element, prefixed, with_attribute
from prestress.catalogue.calculation import Answer
from prestress.reading.xlsx.package import sections
from prestress.reading.xlsx.workbook import STYLES


class Palette(NamedTuple):
    """The number of each cell style. 0 is the workbook's plain one."""

    heading: int = 0
    passed: int = 0
    failed: int = 0
    refused: int = 0
    warned: int = 0

    def of(self, answer: Answer, holds: str) -> int:
        if "errors" in answer:
            return self.refused
        if answer["ok"] is False:
            return self.failed
        if holds == "ok" and answer["ok"]:
            return self.passed
        return self.warned if holds == "warnings" and answer["warnings"] else 0


# The colours of the text and of the fill, in the palette's order.
_COLOURS = (
    ("000000", "E7E6E6"),
    ("006100", "C6EFCE"),
    ("9C0006", "FFC7CE"),
    ("7F3F00", "FFCC99"),
    ("664D00", "FFF2CC"),
)
_FONTS = "".join(
    f'<font>{"" if at else "<b/>"}<sz val="11"/><color rgb="FF{colour}"/><name val="Calibri"/></font>'
    for at, (colour, _) in enumerate(_COLOURS)
)
_FILLS = "".join(
    f'<fill><patternFill patternType="solid"><fgColor rgb="FF{colour}"/></patternFill></fill>' for _, colour in _COLOURS
)


def links_of(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def _append(part: bytes, xml: str) -> bytes:
    """At the end of the root."""
    closing = re.compile(rb"</([\w.-]+:)?").match(part, max(part.rfind(b"</"), 0))
    if closing is None:
        return part
    return edited(part, [Edit(closing.start(), closing.start(), prefixed(xml, (closing[1] or b"").decode()))])


def add_palette(parts: dict[str, bytes], main: str) -> Palette:
    if STYLES not in parts:
        if b"/styles" in parts[links_of(main)]:
            return Palette()
        parts[STYLES] = blank.PARTS[STYLES]
        parts["[Content_Types].xml"] = _append(parts["[Content_Types].xml"], blank.STYLES_TYPE)
        parts[links_of(main)] = _append(parts[links_of(main)], blank.STYLES_LINK)
    styles, found = parts[STYLES], sections(parts[STYLES])
    if not all(name in found and found[name].items for name in ("fonts", "fills", "cellXfs")):
        return Palette()
    fonts, fills, formats = found["fonts"], found["fills"], found["cellXfs"]
    # Excel takes the second fill to be a grey hatching, whatever it says.
    spacer = '<fill><patternFill patternType="gray125"/></fill>' if len(fills.items) == 1 else ""
    first_fill, plain = len(fills.items) + bool(spacer), {"numFmtId": 0, "borderId": 0, "applyFont": 1, "applyFill": 1}
    added = "".join(
        element("xf", plain | {"fontId": len(fonts.items) + at, "fillId": first_fill + at})
        for at in range(len(_COLOURS))
    )
    edits = []
    for section, xml, before in (
        (fonts, _FONTS, len(fonts.items)),
        (fills, spacer + _FILLS, first_fill),
        (formats, added, len(formats.items)),
    ):
        edits.append(with_attribute(styles, section.start, "count", before + len(_COLOURS)))
        edits.append(Edit(section.close, section.close, prefixed(xml, section.prefix)))
    parts[STYLES] = edited(styles, edits)
    return Palette(*range(len(formats.items), len(formats.items) + len(_COLOURS)))
