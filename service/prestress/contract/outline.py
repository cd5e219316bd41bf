"""The operation that turns a drawing into sections."""

from prestress.catalogue.section import SECTION
from prestress.contract.schemas import Json, closed, record_schema, ref, typed
from prestress.outlines.job import DRAWING_UNITS, FILE_BYTES, FRAME_CHOICES
from prestress.schema.problems import MEDIA_TYPE

_ABOUT = (
    f"The body is a DXF file, text or binary, of up to {FILE_BYTES // 2**20} MiB. Each closed outline in its model "
    "space becomes a section, and an outline within one is a hole. Curves keep area and inertia to 0.1%."
)
_CORNERS = "".join(f"0\nVERTEX\n10\n{x}\n20\n{y}\n" for x, y in ((0, 0), (300, 0), (300, 600), (0, 600)))
_EXAMPLE = (
    "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n4\n0\nENDSEC\n"
    f"0\nSECTION\n2\nENTITIES\n0\nPOLYLINE\n66\n1\n70\n1\n{_CORNERS}0\nSEQEND\n0\nENDSEC\n0\nEOF\n"
)


def _option(name: str, description: str, schema: Json) -> Json:
    return {"name": name, "in": "query", "description": description, "schema": schema}


def _answer(schemas: Json) -> Json:
    as_drawn, length = {"x-unit": "as `drawing_units` says"}, {"x-unit": "mm", "x-unit-us": "in"}
    schemas["FoundOutline"] = closed(
        "What tells a section from the others in its drawing.",
        {
            "layer": typed("string", "The layer of its outline."),
            "x": typed("number", "Its left edge, in the drawing's coordinates.", **as_drawn),
            "y": typed("number", "Its bottom edge, in the drawing's coordinates.", **as_drawn),
            "b": typed("number", "Its overall width, in mm.", **length),
            "h": typed("number", "Its overall depth, in mm.", **length),
            "area": typed("number", "Its area, less its holes, in mm2.") | {"x-unit": "mm2", "x-unit-us": "in2"},
        },
    )
    section = record_schema(SECTION, schemas)
    schemas["OutlineAnswer"] = closed(
        "The sections in a drawing.",
        {
            "sections": typed("array", "The largest first, each ready to send as a `section`.", items=section),
            "found": typed("array", "Where each section was, in the same order.", items=ref("FoundOutline")),
            "drawing_units": typed("string", "The unit that the drawing was read in."),
            "warnings": typed("array", "What was left out, and what was in doubt.", items=ref("Warning")),
        },
    )
    return {"description": "The sections.", "content": {"application/json": {"schema": ref("OutlineAnswer")}}}


def outline_path(paths: Json, schemas: Json) -> Json:
    """It has the keys and the errors of any calculation, so those are taken from one."""
    like = paths["/section"]["post"]
    parameters = [
        _option(
            "drawing_units",
            "The unit that the file is drawn in. By default, the one that it states.",
            {"type": "string", "enum": list(DRAWING_UNITS)},
        ),
        _option("layer", "Read only these layers.", {"type": "array", "items": {"type": "string"}}),
        _option(
            "frame",
            "Whether the outermost rectangle is a frame, and no section. By default, `auto`.",
            {"type": "string", "enum": list(FRAME_CHOICES)},
        ),
        *({"$ref": f"#/components/parameters/{name}"} for name in ("units", "errors")),
    ]
    answer = _answer(schemas)
    answer["content"]["text/plain"] = {"schema": {"type": "string"}}
    busy = {
        "description": "Other drawings are being read. Send it again.",
        "content": {MEDIA_TYPE: {"schema": ref("Problem")}},
    }
    file = {"schema": {"type": "string", "format": "binary"}, "example": _EXAMPLE}
    operation = like | {
        "operationId": "postOutline",
        "tags": ["section"],
        "summary": "Sections from a DXF drawing",
        "description": _ABOUT,
        "parameters": parameters,
        "requestBody": {"required": True, "content": {"application/octet-stream": file}},
        "responses": like["responses"] | {"200": answer, "503": busy},
    }
    return {"/outline": {"post": operation}}
