"""Drawing DXF files, and reading them as a caller would."""

import io

import ezdxf
import pytest

from prestress.catalogue import CALCULATIONS
from prestress.outlines.answer import outline_answer
from prestress.outlines.job import Asked
from prestress.schema.problems import Problem
from prestress.trace import Refusal

TEE = [(200, 0), (400, 0), (400, 500), (600, 500), (600, 600), (0, 600), (0, 500), (200, 500)]
TEE_AREA = 200 * 500 + 600 * 100


def sheet(version="R2010", units=4):
    document = ezdxf.new(version) if version == "R12" else ezdxf.new(version, units=units)
    return document, document.modelspace()


def saved(document, binary=False):
    stream = io.BytesIO() if binary else io.StringIO()
    document.write(stream, fmt="bin" if binary else "asc")
    return stream.getvalue() if binary else stream.getvalue().encode(document.output_encoding)


def box(x, y, b, h):
    return [(x, y), (x + b, y), (x + b, y + h), (x, y + h)]


def closed(space, corners, **attributes):
    return space.add_lwpolyline(corners, format="xyb", close=True, dxfattribs=attributes)


def loose(space, corners, **attributes):
    for index, corner in enumerate(corners):
        space.add_line(*(corners[index - 1], corner)[:: 1 if index % 3 else -1], dxfattribs=attributes)


def read(drawing, **asked):
    return outline_answer(drawing if isinstance(drawing, bytes) else saved(drawing), Asked(**asked))


def refusal(drawing, **asked):
    with pytest.raises((Problem, Refusal)) as error:
        read(drawing, **asked)
    return error.value.faults[0]


def properties(section):
    return CALCULATIONS["section"].run({"section": section}, trace=False)["results"]


def areas(drawing, **asked):
    return [properties(section)["area"] for section in read(drawing, **asked)["sections"]]


def point_count(section):
    return sum(len(ring["points"]) for ring in (section, *section.get("holes", ())))


def warned(answer):
    return {each["code"]: each["message"] for each in answer["warnings"]}
