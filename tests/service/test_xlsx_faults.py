"""Files that are no workbook, workbooks that are too large, and damaged ones."""

import re
import struct
import tracemalloc
import zipfile
from xml.parsers import expat

import pytest
from hypothesis import given
from hypothesis import strategies as st

from prestress.schema import limits
from workbooks import FAILING, GOOD, HEADER, ROUTE, SHEET, book, packed, parts_of, replaced

PLAIN = book(HEADER, GOOD, FAILING)
PARTS, STRINGS = parts_of(PLAIN), "xl/sharedStrings.xml"
COMPOUND = bytes.fromhex("d0cf11e0a1b11ae1") + bytes(504)
ENTITIES = b'<!DOCTYPE x [<!ENTITY a "aaaaaaaaaa"><!ENTITY b "&a;&a;&a;&a;&a;">]>\n<'


def with_rows(xml):
    return replaced(PLAIN, b"</sheetData>", xml + b"</sheetData>")


def one_text_many_times():
    body = with_rows(b'<row><c t="s"><v>0</v></c></row>' * 2000)
    return replaced(body, b">mark<", b">" + b"m" * 100_000 + b"<", STRINGS)


REFUSED = {
    "xls": (lambda: COMPOUND + "Workbook".encode("utf-16-le"), 400, ".xls)"),
    "password": (lambda: COMPOUND + "EncryptedPackage".encode("utf-16-le"), 400, "encrypted"),
    "ods": (
        lambda: packed({"mimetype": b"application/vnd.oasis.opendocument.spreadsheet", "content.xml": b""}),
        400,
        ".ods",
    ),
    "xlsb": (lambda: packed({"xl/workbook.bin": b""}), 400, ".xlsb"),
    "xlsm": (lambda: packed(PARTS | {"xl/vbaProject.bin": b""}), 400, ".xlsm"),
    "html": (lambda: b"<html><table><tr><td>b</td></tr></table></html>", 400, "HTML"),
    "zip": (lambda: packed({"beams.csv": b"b,d"}), 400, "zip archive"),
    "cut short": (lambda: PLAIN[:2000], 400, "cut short"),
    "no header": (lambda: book(["name", "size"], ["B1", 3]), 400, "No header"),
    "two headers": (lambda: book(HEADER, GOOD, HEADER[::-1]), 422, "sheet 'Beams'"),
    "bzip2": (lambda: packed(PARTS, zipfile.ZIP_BZIP2), 400, "damaged"),
    "zip bomb": (lambda: packed(PARTS | {"xl/media/x": bytes(limits.WORKBOOK_BYTES)}), 413, "unpacks"),
    "many parts": (lambda: packed(dict.fromkeys(map(str, range(limits.WORKBOOK_PARTS + 1)), b"")), 413, "parts"),
    "many texts": (
        lambda: replaced(PLAIN, b"<si>", b"<si/>" * limits.WORKBOOK_ELEMENTS + b"<si>", STRINGS),
        413,
        "texts",
    ),
    "one text many times": (one_text_many_times, 413, "too much text"),
    "deep": (lambda: with_rows(b"<a>" * 100 + b"</a>" * 100), 413, "workbook"),
    "a huge tag": (lambda: with_rows(b'<row a="' + b"a" * 2**21 + b'"/>'), 413, "intricate"),
    "a far row": (lambda: with_rows(b'<row r="99999999999"><c><v>1</v></c></row>'), 400, "damaged"),
    "a far column": (lambda: with_rows(b'<row><c r="XFD4"><v>1</v></c></row>'), 413, "columns"),
    "wide rows": (lambda: with_rows(b'<row><c r="BAA1"><v>1</v></c></row>' * 1000), 413, "cells"),
    "many rows": (lambda: with_rows(b"<row><c/><c/><c><v>1</v></c></row>" * limits.BATCH_ROWS), 413, "rows"),
    **{
        f"entities in {name}": (lambda name=name: replaced(PLAIN, b"\n<", ENTITIES, name), 400, "entities")
        for name in (
            SHEET,
            STRINGS,
            "xl/styles.xml",
            "xl/workbook.xml",
            "[Content_Types].xml",
            "xl/_rels/workbook.xml.rels",
        )
    },
    "entities in UTF-16": (
        lambda: packed(PARTS | {STRINGS: PARTS[STRINGS].replace(b"\n<", ENTITIES).decode().encode("utf-16")}),
        400,
        "entities",
    ),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_file_that_cannot_be_used_is_told_why(client, case):
    make, status, words = REFUSED[case]
    response = client.post(ROUTE, data=make())
    assert response.status_code == status and words in response.json["detail"]


def test_a_part_that_lies_about_its_size_is_not_unpacked(client):
    size = 30 * 2**20
    body = packed(PARTS | {"xl/media/x": bytes(size)}).replace(struct.pack("<I", size), struct.pack("<I", 10))
    client.post(ROUTE, data=PLAIN)
    tracemalloc.start()
    try:
        assert client.post(ROUTE, data=body).status_code == 400
        assert tracemalloc.get_traced_memory()[1] < size / 10
    finally:
        tracemalloc.stop()


def furnish(workbook, sheet):
    sheet.add_table("A2:H5", {"columns": [{"header": each} for each in HEADER]})
    sheet.merge_range("A1:C1", "Beams")
    sheet.write_formula("H3", "=50*2", workbook.add_format({"num_format": '0.0" kNm"'}), 100)
    sheet.write("A4", 45000, workbook.add_format({"num_format": "yyyy-mm-dd"}))
    sheet.set_column("A:K", 12)


FURNISHED = parts_of(book([], HEADER, GOOD, FAILING, ["Total"], change=furnish))
READ = [name for name in FURNISHED if not re.search("theme|docProps", name)]
PIECES = re.compile(rb'(<[^<>"]*|"[^"<>]*"|>[^<>]*)')
VALUES = [
    b"",
    b"0",
    b"-1",
    b"1e999",
    b"nan",
    b"9" * 30,
    b"A0",
    b"XFE1",
    b"A:A",
    b"H5:A2",
    b"1:2",
    b"_xD800_",
    b"\xc3\xa9",
]
VALUES += [b"s", b"b", b"d", b"e", b"str", b"inlineStr", b"hidden", b"2", b"H3:H4", b"&gt;", b"a:b", b"ok", b"error"]
ELEMENTS = [
    b"<c/>",
    b"<row/>",
    b"<f/>",
    b"<v>1</v>",
    b"<cols/>",
    b"<sheetData/>",
    b"<col/>",
    b"<!-- > -->",
    b"<extLst/>",
]
ELEMENTS += [b'<mergeCell ref="B3:B9"/>', b"<dimension/>", b'<autoFilter ref="A2:H5"/>', b"<fonts/>", b"<tableColumn/>"]


@st.composite
def damaged_parts(draw):
    """Mostly XML that is still well formed, so that the damage gets past the parser."""
    parts = dict(FURNISHED)
    for name in draw(st.lists(st.just(SHEET) | st.sampled_from(READ), min_size=1, max_size=3)):
        pieces = PIECES.split(parts.pop(name, b"<a/>"))
        at = draw(st.sampled_from(range(1, len(pieces), 2) or [0]))
        kind = draw(st.sampled_from(["change"] * 8 + ["bytes", "drop"]))
        if kind == "bytes":
            pieces[at] = draw(st.binary(max_size=4))
        elif pieces[at].startswith(b"<"):
            pieces[at] = draw(st.sampled_from(ELEMENTS)) + pieces[at]
        else:
            pieces[at] = (b">%s" if pieces[at].startswith(b">") else b'"%s"') % draw(st.sampled_from(VALUES))
        if kind != "drop":
            parts[name] = b"".join(pieces)
    return packed(parts)


@st.composite
def damaged_archive(draw):
    body = bytearray(PLAIN)
    for at in draw(st.lists(st.integers(4, len(body) - 1) | st.integers(len(body) - 700, len(body) - 1), max_size=3)):
        body[at] = draw(st.integers(0, 255))
    return bytes(body)


@given(damaged_parts() | damaged_parts() | damaged_archive())
def test_any_damaged_workbook_is_answered_or_refused(client, body):
    for format in ("csv", "json"):
        response = client.post(f"{ROUTE}?format={format}", data=body)
        assert response.status_code in (200, 400, 413, 422) and response.data
    answer = client.post(ROUTE, data=body)
    assert answer.status_code in (200, 400, 413, 422)
    if answer.status_code == 200:
        expat.ParserCreate("utf-8").Parse(parts_of(answer.data)[SHEET], True)
        again = client.post(f"{ROUTE}?format=json", data=answer.data).json
        assert [row.get("results") for row in again] == [row.get("results") for row in response.json]


CELLS = (
    st.text(max_size=8) | st.floats(-1e9, 1e9) | st.booleans() | st.sampled_from([*HEADER, *GOOD, "mm", "2,650", "9"])
)


@given(st.lists(st.tuples(st.integers(0, 4), st.integers(0, 10), CELLS), max_size=6))
def test_a_workbook_with_any_cells_is_answered_or_refused(client, cells):
    def scribble(_, sheet):
        for row, column, value in cells:
            (sheet.write_string if isinstance(value, str) else sheet.write)(row, column, value)

    body = book(HEADER, GOOD, FAILING, change=scribble)
    for format in ("", "csv", "json"):
        response = client.post(f"{ROUTE}?format={format}", data=body)
        assert response.status_code in (200, 400, 422) and response.data
