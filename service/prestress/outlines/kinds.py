"""What a file is, from its first bytes, and what to send if it is not a DXF."""

import codecs
import re

from prestress.schema.problems import Problem

BINARY_DXF = b"AutoCAD Binary DXF\r\n\x1a\x00"

_EXPORT = "export the cross-section as a 2D DXF, and send that."
_AS_BYTES = "Send the file's own bytes as the body, as curl --data-binary @FILE does."
_OTHERS = (
    (r"AC[12][0-9.]{3}", "a DWG drawing. Save it as DXF, with SAVEAS or DXFOUT, and send that."),
    (
        r"\s*ISO-10303-21.*FILE_SCHEMA\s*\(\s*\(\s*'IFC|\s*<.*<(\w+:)?ifcXML",
        f"an IFC model. In the program that made it, cut a section through the member, {_EXPORT}",
    ),
    (r"\s*ISO-10303-21", f"a STEP model. Cut a section through the member, {_EXPORT}"),
    (r"\s*%PDF", f"a PDF, which has no true sizes. In the program that drew it, {_EXPORT}"),
    (r"PK\x03\x04", "a ZIP archive, such as a workbook or a zipped model. Unpack it if it holds a DXF, and send that."),
    (r"\x1f\x8b|7z\xbc\xaf|Rar!", "a compressed file. Unpack it, and send the DXF."),
    (r"\xd0\xcf\x11\xe0", f"a Revit, MicroStation or old Office file. In the program that made it, {_EXPORT}"),
    (r"\x89PNG|\xff\xd8\xff|GIF8|II\*\x00|MM\x00\*", f"a picture. In the program that drew it, {_EXPORT}"),
    (r"\(DWF V", f"a DWF plot. In the program that drew it, {_EXPORT}"),
    (r"\s*(<.*)?<svg", f"an SVG picture. In the program that drew it, {_EXPORT}"),
    (r"--.*Content-Disposition", f"a form with a file in it. {_AS_BYTES}"),
    (r"\s*(0\s*SECTION *2|999[^\r\n]*SECTION *2)", f"a DXF that has lost its line breaks. {_AS_BYTES}"),
    (r"\s*(MULTI)?POLYGON", "well-known text. It needs no converting: send it as a section's wkt, with shape polygon."),
    (r"\s*[{\[]", f"JSON, and this takes a DXF file. {_AS_BYTES}"),
)
# Comments may come first, and some writers pad a group code with zeros.
_TEXT_DXF = re.compile(r"\s*(?:999[ \t]*\n[^\n]*\n[ \t]*)*0+[ \t]*\n[ \t]*SECTION", re.IGNORECASE)


def text_encoding(data: bytes) -> str:
    """Only the names of layers and blocks depend on it. Since 2007 a DXF is UTF-8."""
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if b"\0" in data[:2]:
        return "utf-16-le" if data[0] else "utf-16-be"
    try:
        data.decode()
    except UnicodeDecodeError:
        page = re.search(rb"\$DWGCODEPAGE\s+3\s+ANSI_(125[0-8]|874|93[26]|949|950)\s", data[:10_000], re.IGNORECASE)
        return f"cp{page[1].decode()}" if page else "cp1252"
    return "utf-8-sig"


def require_dxf(data: bytes) -> None:
    if data.startswith(BINARY_DXF):
        return
    text = re.sub(r"\r+\n?", "\n", data[:20_000].decode(text_encoding(data[:20_000]), errors="replace"))
    if _TEXT_DXF.match(text):
        return
    if not text.strip():
        raise Problem(400, "invalid_dxf", f"The file is empty. {_AS_BYTES}")
    heads = data[:2000].decode("latin-1"), text[:2000]
    kinds = (what for start, what in _OTHERS for head in heads if re.match(start, head, re.DOTALL | re.IGNORECASE))
    unknown = f"not a DXF file, which starts with the lines 0 and SECTION. In a drawing program, {_EXPORT}"
    raise Problem(400, "invalid_dxf", f"This is {next(kinds, unknown)}")
