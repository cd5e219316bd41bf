"""The views that calculate: one request by GET or POST, and a batch."""

import hashlib
from urllib.parse import quote

from flask import Request, Response

from prestress.answers.batch import Batch, kind_of, read_rows
from prestress.answers.boundary import boundary
from prestress.answers.single import respond
from prestress.catalogue.calculation import Calculation
from prestress.http.incoming import read_body, read_options
from prestress.http.negotiation import batch_format, single_format
from prestress.reading.charsets import LABELS
from prestress.reading.flat import read_query
from prestress.reading.json_body import read_json
from prestress.reading.options import MEDIA_TYPES
from prestress.reading.xlsx.kinds import MEDIA_TYPE as XLSX
from prestress.render.sheet import SHEET_POLICY
from prestress.schema import limits
from prestress.schema.problems import Problem
from prestress.settings import Settings

_CONTENT_TYPES = {format: f"{each}; charset=utf-8" for format, each in MEDIA_TYPES.items()} | {
    "json": "application/json",
    "xlsx": XLSX,
}


def _accept(request: Request) -> str:
    accept: str = request.environ.get("HTTP_ACCEPT", "")
    return accept[:300]


def _offer_as_file(response: Response, name: str) -> None:
    response.headers["Content-Disposition"] = f'attachment; filename="{name.replace("/", "-")}.xlsx"'


def calculate(request: Request, calculation: Calculation, settings: Settings) -> Response:
    is_get = request.method != "POST"
    options, fields = read_options(request, is_get)
    if is_get and request.content_length:
        raise Problem(422, "not_applicable", "A GET is read from its query alone. To send a body, use POST.")
    format = options.format or single_format(_accept(request), is_get, bool(options.select))
    sent = (
        read_query(boundary(calculation, options.units).request, fields, options.notation)
        if is_get
        else read_json(read_body(request, limits.BODY_BYTES))
    )
    _, body = respond(calculation, sent, options._replace(format=format))
    response = Response(body, content_type=_CONTENT_TYPES[format])
    if format == "html":
        response.headers["Content-Security-Policy"] = SHEET_POLICY
    elif format == "xlsx":
        _offer_as_file(response, calculation.name)
    if is_get:
        response.headers["Cache-Control"] = f"{'private' if settings.api_keys else 'public'}, max-age=3600"
        response.headers["Vary"] = "Accept"
        response.set_etag(hashlib.blake2b(body, digest_size=16).hexdigest())
        if request.if_none_match.contains_weak(response.get_etag()[0] or ""):
            response.status_code = 304
    return response


def calculate_batch(request: Request, calculation: Calculation, settings: Settings) -> Response:
    options, _ = read_options(request, takes_fields=False)
    body = read_body(request, limits.BATCH_BYTES)
    kind = kind_of(body, "csv" if request.mimetype == "text/csv" else "json" if request.is_json else None)
    charset = request.mimetype_params.get("charset", "")
    rows = read_rows(calculation, body, kind, options, calculation.batch_rows, charset)
    options = options._replace(format=options.format or batch_format(_accept(request), kind))
    batch = Batch(calculation, rows, options, settings.batch_seconds)
    # A workbook is made whole before it is sent, so a fault in it still gets its own status.
    content = b"".join(batch.chunks()) if batch.format == "xlsx" else batch.chunks()
    response = Response(content, content_type=_CONTENT_TYPES[batch.format])
    if batch.format == "csv":
        response.content_type = f"text/csv; charset={LABELS[batch.dialect.encoding]}"
    elif batch.format == "xlsx":
        _offer_as_file(response, f"{calculation.name}-results")
    if batch.unused:
        names = ", ".join(quote(name, safe=" ()/") for name in batch.unused)
        response.headers["Prestress-Unused-Columns"] = names if len(names) < 2000 else names[:2000].rpartition(",")[0]
    return response
