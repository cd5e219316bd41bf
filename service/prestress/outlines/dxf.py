"""A DXF file's entities, blocks, layers and unit.

The file is streamed, and ezdxf builds only the entities that can bound a section. Its whole document would cost
several times the memory, and its repairs drop a damaged entity, which might be a void, without a word.
"""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise, takewhile
from typing import Any, NamedTuple

from ezdxf.entities import factory
from ezdxf.lldxf import repair, tagger
from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.lldxf.extendedtags import ExtendedTags
from ezdxf.lldxf.tags import Tags
from ezdxf.lldxf.types import DXFTag
from ezdxf.math import Vec3

from prestress.outlines.job import SEND_LESS, Job
from prestress.outlines.kinds import BINARY_DXF, text_encoding
from prestress.schema.problems import Problem

DRAWN = frozenset(("LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE", "HATCH", "MPOLYGON"))
NOTES = frozenset(("TEXT", "MTEXT", "ATTRIB", "DIMENSION", "ARC_DIMENSION"))
# These may well be a section, but hold no outline that can be read.
UNREAD = frozenset(
    ("REGION", "3DSOLID", "BODY", "SURFACE", "PLANESURFACE", "MESH", "3DFACE", "MLINE", "ACAD_PROXY_ENTITY")
)
_MOST_TAGS = 200_000
_MESH_FLAGS, _CONTROL_VERTEX, _FROZEN, _EXTERNAL = 16 | 64, 16, 1, 4


class Item(NamedTuple):
    """`entity` is ezdxf's, for what is drawn and for a block reference. A note has only its place."""

    kind: str
    layer: str
    linetype: str
    entity: Any
    vertices: list[tuple[Vec3, float]]


class Block(NamedTuple):
    base: Vec3
    items: list[Item]


class Layer(NamedTuple):
    """A layer that is off hides its own entities. One that is frozen hides the whole of a block placed on it."""

    hidden: bool = False
    frozen: bool = False
    linetype: str = ""


@dataclass
class Drawing:
    """Names are keys in upper case, as CAD programs do not tell cases apart."""

    unit_code: int = 0
    model: list[Item] = field(default_factory=list)
    has_paper: bool = False
    blocks: dict[str, Block] = field(default_factory=dict)
    layers: dict[str, Layer] = field(default_factory=dict)
    is_dashed: dict[str, bool] = field(default_factory=dict)


def damaged(how: str) -> Problem:
    return Problem(400, "invalid_dxf", f"The DXF file is damaged: {how}. Save it again from the drawing program.")


def _tags(data: bytes) -> Iterator[DXFTag]:
    if data.startswith(BINARY_DXF):
        return tagger.tag_compiler(_bounded(tagger.binary_tags_loader(data, errors="replace")))
    text = io.TextIOWrapper(io.BytesIO(data), text_encoding(data), errors="replace")
    blanks = sum(1 for _ in takewhile(str.isspace, iter(text.readline, "")))
    text.seek(0)
    for _ in range(blanks):
        text.readline()
    # Some writers give a line's coordinates as x1, x2, y1, y2.
    return tagger.tag_compiler(repair.tag_reorder_layer(_bounded(tagger.ascii_tags_loader(text))))


def _bounded(tags: Iterator[DXFTag]) -> Iterator[DXFTag]:
    count = 0
    for tag in tags:
        count = count + 1 if tag.code else 0
        if count > _MOST_TAGS:
            raise Problem(413, "too_large", f"One entity has more than {_MOST_TAGS} values. {SEND_LESS}")
        yield tag


def _records(data: bytes, job: Job) -> Iterator[tuple[str, Tags]]:
    """The tags from each code 0 to the next."""
    kind, record = "", Tags()
    for tag in _tags(data):
        if tag.code:
            record.append(tag)
            continue
        job.keep_time()
        yield kind, record
        kind = str(tag.value).strip().upper()
        record = Tags([DXFTag(0, kind)])
    yield kind, record


def _name(record: Tags, code: int, default: str = "") -> str:
    return decode_dxf_unicode(str(record.get_first_value(code, default))).strip()


def read_drawing(data: bytes, job: Job) -> Drawing:
    try:
        return _read(data, job)
    except Problem:
        raise
    except Exception as error:
        # ezdxf meets bad bytes with errors of many kinds.
        line = None if data.startswith(BINARY_DXF) else re.search(r"line:? ([0-9]+)", str(error))
        raise damaged(f"it cannot be read near line {line[1]}" if line else "part of it cannot be read") from None


def _read(data: bytes, job: Job) -> Drawing:
    drawing, section, block, vertices = Drawing(), "", list[Item](), None
    for kind, record in _records(data, job):
        if kind == "VERTEX":
            job.spend("points")
            if vertices is not None and not record.get_first_value(70, 0) & _CONTROL_VERTEX:
                vertices.append((Vec3(record.get_first_value(10)), record.get_first_value(42, 0.0)))
            continue
        vertices = None
        if kind == "SECTION":
            section = _name(record, 2).upper()
            for name, value in pairwise(record):
                if name.code == 9 and name.value.strip().upper() == "$INSUNITS":
                    drawing.unit_code = int(value.value)
        elif kind == "ENDSEC":
            section = ""
        elif kind == "EOF":
            # Some writers leave out the last ENDSEC.
            return drawing
        elif section == "TABLES":
            _enter_in_table(drawing, kind, record, job)
        elif kind == "BLOCK":
            job.spend("entities")
            block = []
            if not record.get_first_value(70, 0) & _EXTERNAL:
                drawing.blocks[_name(record, 2).upper()] = Block(Vec3(record.get_first_value(10, (0, 0))), block)
        elif section in ("BLOCKS", "ENTITIES") and (item := _item(kind, record)):
            job.spend("entities")
            if section == "BLOCKS":
                block.append(item)
            elif record.get_first_value(67, 0):
                drawing.has_paper = True
            else:
                drawing.model.append(item)
            vertices = item.vertices
    if section or not drawing.model:
        raise damaged("it is cut short")
    return drawing


def _enter_in_table(drawing: Drawing, kind: str, record: Tags, job: Job) -> None:
    if kind == "LAYER":
        job.spend("entities")
        frozen, off = bool(record.get_first_value(70, 0) & _FROZEN), record.get_first_value(62, 7) < 0
        drawing.layers[_name(record, 2).upper()] = Layer(frozen or off, frozen, _name(record, 6).upper())
    elif kind == "LTYPE":
        drawing.is_dashed[_name(record, 2).upper()] = any(code == 49 and value < 0 for code, value in record)


def _item(kind: str, record: Tags) -> Item | None:
    if record.get_first_value(60, 0):
        return None
    entity: Any = None
    if kind == "POLYLINE" and record.get_first_value(70, 0) & _MESH_FLAGS:
        kind = "MESH"
    elif kind in DRAWN or kind == "INSERT":
        entity = factory.load(ExtendedTags(record))
    elif kind in NOTES:
        entity = Vec3(record.get_first_value(10, (0, 0)))
    elif kind not in UNREAD:
        return None
    return Item(kind, _name(record, 8) or "0", _name(record, 6, "BYLAYER").upper(), entity, [])
