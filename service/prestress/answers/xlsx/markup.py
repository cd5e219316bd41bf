"""Cells as XML, and edits to a part's bytes."""

import re
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple
from xml.sax.saxutils import escape, quoteattr

from prestress.reading.xlsx.kinds import damaged
from prestress.render.cells import cell

_LONGEST_TEXT = 32_767
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_SURROGATE = re.compile("[\ud800-\udfff]")
_TAG = re.compile(rb"""<(?:[^>"']++|"[^"]*+"|'[^']*+')*+>""")


class Edit(NamedTuple):
    start: int
    stop: int
    new: bytes


def edited(part: bytes, edits: Iterable[Edit]) -> bytes:
    pieces, done, view = list[bytes | memoryview](), 0, memoryview(part)
    for start, stop, new in sorted(edits, key=lambda edit: edit[:2]):
        pieces += view[done:start], new
        done = stop
    return b"".join([*pieces, view[done:]])


def with_attribute(part: bytes, start: int, name: str, value: object) -> Edit:
    """The start tag at `start`, with one attribute set, or removed if `value` is None."""
    if not (tag := _TAG.match(part, start)):
        raise damaged()
    bare = re.sub(rf"""\s{name}\s*=\s*(?:"[^"]*"|'[^']*')""".encode(), b"", tag[0])
    end = -2 if bare.endswith(b"/>") else -1
    return Edit(start, tag.end(), bare if value is None else bare[:end] + f' {name}="{value}"'.encode() + bare[end:])


def prefixed(xml: str, prefix: str) -> bytes:
    """Some programs write every element with a namespace prefix."""
    return (re.sub("</?", lambda opening: opening[0] + prefix, xml) if prefix else xml).encode()


def element(name: str, attributes: Mapping[str, object]) -> str:
    return f"<{name} {' '.join(f'{key}={quoteattr(str(value))}' for key, value in attributes.items())}/>"


def cell_xml(place: str, value: Any, style: int) -> str:
    """Text is stored as text, so it never runs as a formula."""
    opening = f'<c r="{place}" s="{style}"' if style else f'<c r="{place}"'
    if type(value) is bool:
        return f'{opening} t="b"><v>{value:d}</v></c>'
    if type(value) in (int, float):
        return f"{opening}><v>{value!r}</v></c>"
    if not (text := _SURROGATE.sub("\ufffd", cell(value)[:_LONGEST_TEXT])):
        return f"{opening}/>" if style else ""
    text = _NOT_XML.sub(lambda found: f"_x{ord(found[0]):04X}_", escape(text))
    return f'{opening} t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
