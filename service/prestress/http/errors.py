"""Every error as problem details or, for a spreadsheet cell, as a line of text."""

import traceback

from flask import Response, request
from werkzeug.exceptions import HTTPException, MethodNotAllowed, NotFound

from prestress import logs
from prestress.answers.single import to_json
from prestress.catalogue import CALCULATIONS
from prestress.http.incoming import query_pairs
from prestress.http.telemetry import REQUEST_ID
from prestress.reading.options import option_values
from prestress.schema import problems
from prestress.schema.fields import nearest, shown
from prestress.schema.problems import Problem
from prestress.trace import Refusal


def _as_problem(error: Exception) -> Problem | Refusal:
    match error:
        case Problem() | Refusal():
            return error
        case NotFound():
            routes = [f"{prefix}/{name}" for name in CALCULATIONS for prefix in ("", "/batch")] + ["/outline"]
            hint = f" Did you mean {guess}?" if (guess := nearest(request.path, routes)) else ""
            return Problem(
                404, "not_found", f"There is no {shown(request.path)}.{hint} /calculations lists the routes."
            )
        case MethodNotAllowed():
            return Problem(405, "method_not_allowed", f"This route takes {_allowed(error)}.")
        case HTTPException(code=int(status)) if status < 500:
            return Problem(status, "bad_request", error.description or "The request could not be read.")
    logs.write("error", "unhandled error", request_id=request.environ.get(REQUEST_ID), exception=traceback.format_exc())
    return Problem(500, "internal_error", "The service failed. Please report it, with the X-Request-ID header.")


def _allowed(error: MethodNotAllowed) -> str:
    return ", ".join(sorted(error.valid_methods or ()))


def error_response(error: Exception) -> Response:
    problem = problems.describe_error(_as_problem(error))
    headers = {"Cache-Control": "no-store"}
    if "inline" in map(str.lower, option_values(query_pairs(request), "errors")):
        return Response(f"ERROR: {problem['detail']}", headers=headers, mimetype="text/plain")
    if isinstance(error, MethodNotAllowed):
        headers["Allow"] = _allowed(error)
    elif problem["status"] == 401:
        headers["WWW-Authenticate"] = "Bearer"
    elif problem["status"] == 503:
        headers["Retry-After"] = "2"
    return Response(to_json(problem), problem["status"], headers, content_type=problems.MEDIA_TYPE)
