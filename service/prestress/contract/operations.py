"""The three operations of each calculation: POST, GET and batch."""

import csv
import io

from prestress.catalogue.calculation import Calculation
from prestress.contract.queries import lists_every_field, query_parameters
from prestress.contract.schemas import Json, record_schema, ref, response_schema, row_schema, typed
from prestress.reading.flat import flatten
from prestress.reading.options import CHOICES, MEDIA_TYPES
from prestress.render.tabular import SUMMARIES
from prestress.schema.problems import MEDIA_TYPE
from prestress.schema.units import US

_OPTIONS = {
    "format": "The answer's format; by default from `Accept`, or `json`. `html` is a calculation sheet, "
    "and `xlsx` a workbook of live formulas.",
    "select": (
        f"What `format=value` prints: a result, a cell such as `anchors.0.bursting_force`, a part of a check such as "
        f"`checks.moment.utilisation`, or one of {', '.join(f'`{name}`' for name in SUMMARIES)}."
    ),
    "decimal": "The decimal mark, for numbers read and written as text.",
    "errors": "With `inline`, an error is a 200 whose text starts `ERROR: `, which a spreadsheet cell can show.",
    "trace": "Whether to include the trace. By default it is on for JSON and HTML, and off for XML and batches.",
    "tables": "With `false`, each result that is a table, such as `stations`, is left empty.",
    "project": "The project, for the title block of a sheet or a workbook. One line of up to 120 characters.",
    "mark": "The member's mark, for the title block.",
    "by": "Who designed it, for the title block.",
    "units": (
        "`si` (the default), or `us` for the request, results, checks, messages and sheet in each field's `x-unit-us`: "
        "in, ft, kip, kip-ft, kip/ft, psi and lb/ft3. The trace stays in N and mm. This contract's minima, maxima and "
        "defaults are in SI, and `x-range-us` has round US figures inside each range."
    ),
}
_ERRORS = {
    "400": ("BadRequest", "The body cannot be read."),
    "401": ("Unauthorized", "The service has API keys, and none of them was sent."),
    "413": ("TooLarge", "The body or the batch is past a limit."),
    "414": ("UrlTooLong", "The URL is past the limit. Use POST."),
    "422": ("Refused", "The request breaks the contract, is impossible, or is outside the method's range."),
    "429": ("TooManyRequests", "A proxy in front of the service is limiting the rate."),
    "503": ("Unavailable", "The service is busy with other heavy work. Send the request again after `Retry-After`."),
}
_TEXT = {"schema": {"type": "string"}}
_WORKBOOK = {MEDIA_TYPES["xlsx"]: {"schema": {"type": "string", "format": "binary"}}}
_HOW_GET_READS = (
    "The request is written as a query. Lists are numbered from 0: repeat a `.0.` parameter with `.1.` and so on. "
    "Text is read as people type it, so a number may have a unit, as in `0.41 m`. The answer has an ETag."
)
_NOT_ALL_LISTED = "Only the example's fields are listed here. Any other field of the POST goes by its dotted name."


def shared_components() -> Json:
    def schema(name: str) -> Json:
        if name in ("trace", "tables"):
            return {"type": "boolean"}
        return {"type": "string", "enum": list(CHOICES[name])} if name in CHOICES else {"type": "string"}

    optional = "Needed only where the service has been given keys."
    parameters: Json = {
        name: {"name": name, "in": "query", "description": text, "schema": schema(name)}
        for name, text in _OPTIONS.items()
    }
    # For each SI unit, the size of the US one that stands for it. The workbench converts by these.
    parameters["units"]["x-sizes"] = {unit: us.size for unit, us in US.items()}
    responses: Json = {
        name: {"description": text, "content": {MEDIA_TYPE: {"schema": ref("Problem")}}}
        for name, text in _ERRORS.values()
    }
    for name in ("TooManyRequests", "Unavailable"):
        responses[name]["headers"] = {"Retry-After": {"description": "How many seconds to wait.", **_TEXT}}
    return {
        "parameters": parameters,
        "responses": responses,
        "securitySchemes": {
            "keyInHeader": {"type": "apiKey", "in": "header", "name": "X-API-Key", "description": optional},
            "keyAsBearer": {"type": "http", "scheme": "bearer", "description": optional},
            "keyInQuery": {
                "type": "apiKey",
                "in": "query",
                "name": "key",
                "description": f"For spreadsheet cells. {optional}",
            },
        },
    }


def _operation(
    calculation: Calculation, verb: str, summary: str, more: str, parameters: list[Json], answer: Json
) -> Json:
    return {
        "operationId": f"{verb}{calculation.type_name}",
        "tags": [calculation.name.split("/")[0]],
        "summary": summary,
        "description": f"{calculation.description} {more}".strip(),
        "parameters": parameters,
        "responses": {"200": answer}
        | {status: {"$ref": f"#/components/responses/{name}"} for status, (name, _) in _ERRORS.items()},
    }


def _options(*names: str) -> list[Json]:
    return [{"$ref": f"#/components/parameters/{name}"} for name in names]


def _example_schedule(calculation: Calculation) -> str:
    text, example = io.StringIO(), {"mark": "B1", **dict(flatten(calculation.example))}
    csv.writer(text, lineterminator="\n").writerows([example, example.values()])
    return text.getvalue()


def paths_of(calculation: Calculation, schemas: Json) -> Json:
    request, response = record_schema(calculation.request, schemas), response_schema(calculation, schemas)
    answer = {
        "description": "The answer. A design that fails is a 200 with `ok` false.",
        "content": dict.fromkeys(MEDIA_TYPES.values(), _TEXT) | {"application/json": {"schema": response}} | _WORKBOOK,
    }
    post = _operation(calculation, "post", calculation.title, "", _options(*_OPTIONS), answer)
    post["requestBody"] = {
        "required": True,
        "content": {"application/json": {"schema": request, "example": calculation.example}},
    }

    parameters = query_parameters(calculation, schemas) + _options(*_OPTIONS)
    tagged = answer | {"headers": {"ETag": {"description": "For `If-None-Match`.", **_TEXT}}}
    how = _HOW_GET_READS if lists_every_field(calculation) else f"{_HOW_GET_READS} {_NOT_ALL_LISTED}"
    get = _operation(calculation, "get", f"{calculation.title}, from a query", how, parameters, tagged)
    get["responses"]["304"] = {"description": "The answer has not changed."}

    rows = typed("array", "An answer or a problem for each row, in order.", items=row_schema(calculation, schemas))
    unused = {"description": "The columns of a schedule that were not used, percent-encoded.", **_TEXT}
    answers = {
        "description": "One answer a row, in the kind that was sent. A bad row has its own error.",
        "headers": {"Prestress-Unused-Columns": unused},
        "content": {"application/json": {"schema": rows}, "text/csv": _TEXT, "text/plain": _TEXT} | _WORKBOOK,
    }
    as_json = {"name": "format", "in": "query", "description": "By default, the kind that was sent."}
    parameters = [
        as_json | {"schema": {"type": "string", "enum": ["json", "csv", "xlsx"]}},
        *_options("decimal", "errors", "trace", "tables", "units"),
    ]
    more = f"Up to {calculation.batch_rows} rows, as a JSON array, or a CSV or .xlsx headed by the query's names."
    batch = _operation(calculation, "batch", f"{calculation.title}, for many rows", more, parameters, answers)
    requests = typed("array", "The requests.", items=request, minItems=0, maxItems=calculation.batch_rows)
    batch["requestBody"] = {
        "required": True,
        "content": {
            "application/json": {"schema": requests, "example": [calculation.example]},
            "text/csv": _TEXT | {"example": _example_schedule(calculation)},
        },
    }
    return {calculation.route: {"post": post, "get": get}, f"/batch{calculation.route}": {"post": batch}}
