"""The views that calculate: one request by GET or POST, and a batch."""

import hashlib
from functools import lru_cache
from urllib.parse import quote

from flask import Request, Response
from werkzeug.datastructures import MIMEAccept
from werkzeug.http import parse_accept_header

from prestress.answers.batch import Batch, looks_like_json
from prestress.answers.boundary import boundary
from prestress.answers.single import respond
from prestress.catalogue.calculation import Calculation
from prestress.http.incoming import read_body, read_options
from prestress.reading.flat import read_query
from prestress.reading.json_body import read_json
from prestress.reading.options import MEDIA_TYPES
from prestress.render.sheet import SHEET_POLICY
from prestress.schema import limits
from prestress.schema.problems import Problem
from prestress.settings import Settings

_FORMAT_OF = {media_type: format for format, media_type in MEDIA_TYPES.items()} | {"text/xml": "xml"}
_CONTENT_TYPES = {format: f"{each}; charset=utf-8" for format, each in MEDIA_TYPES.items()} | {
    "json": "application/json"
}
_CHARSETS = {
    "cp1252": "windows-1252",
    "utf-16-le": "utf-16le",
    "utf-16-be": "utf-16be",
    "utf-32-le": "utf-32le",
    "utf-32-be": "utf-32be",
}


@lru_cache(maxsize=64)
def _accepted_format(accept: str, is_get: bool) -> str:
    format = _FORMAT_OF[parse_accept_header(accept, MIMEAccept).best_match(_FORMAT_OF, "application/json")]
    # Java's HTTP client prefers HTML unless told otherwise, but a program that posts JSON wants JSON.
    return "json" if format == "html" and not is_get and accept.startswith("text/html, image/gif") else format


def calculate(request: Request, calculation: Calculation, settings: Settings) -> Response:
    is_get = request.method != "POST"
    options, fields = read_options(request, is_get)
    if is_get and request.content_length:
        raise Problem(422, "not_applicable", "A GET is read from its query alone. To send a body, use POST.")
    format = options.format or _accepted_format(request.environ.get("HTTP_ACCEPT", "")[:300], is_get)
    sent = (
        read_query(boundary(calculation, options.units).request, fields, options.notation)
        if is_get
        else read_json(read_body(request, limits.BODY_BYTES))
    )
    _, body = respond(calculation, sent, options._replace(format=format))
    response = Response(body, content_type=_CONTENT_TYPES[format])
    if format == "html":
        response.headers["Content-Security-Policy"] = SHEET_POLICY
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
    is_json = request.mimetype != "text/csv" and (request.is_json or looks_like_json(body))
    batch = Batch.read(calculation, body, is_json, options, calculation.batch_rows, settings.batch_seconds)
    response = Response(batch.chunks(), content_type="application/json")
    if schedule := batch.schedule:
        if batch.format == "csv":
            encoding = schedule.dialect.encoding
            response.content_type = f"text/csv; charset={_CHARSETS.get(encoding, encoding)}"
        if schedule.unused:
            names = ", ".join(quote(name, safe=" ()/") for name in schedule.unused)
            response.headers["Prestress-Unused-Columns"] = (
                names if len(names) < 2000 else names[:2000].rpartition(",")[0]
            )
    return response
