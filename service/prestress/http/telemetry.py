"""A request id, a log line and metrics for every request. None holds what the caller wrote in the URL."""

import random
import re
import time
from collections.abc import Callable, Iterable
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.wsgi import ClosingIterator

from prestress import logs
from prestress.http.metrics import Metrics

REQUEST_ID = "prestress.request_id"

_SAFE_ID = re.compile(r"[A-Za-z0-9._-]{1,64}")
_METHODS = frozenset(("GET", "HEAD", "POST", "OPTIONS"))


def observed(
    app: WSGIApplication,
    routes: frozenset[str],
    metrics: Metrics,
    log_requests: bool,
    headers_for: Callable[[WSGIEnvironment], list[tuple[str, str]]],
) -> WSGIApplication:
    def observe(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        began, code = time.perf_counter(), "500"
        sent = environ.get("HTTP_X_REQUEST_ID")
        request_id = environ[REQUEST_ID] = (
            sent if sent and _SAFE_ID.fullmatch(sent) else f"{random.getrandbits(128):032x}"
        )

        def start(status: str, headers: list[tuple[str, str]], exc_info: Any = None) -> Callable[[bytes], object]:
            nonlocal code
            code = status[:3]
            return start_response(status, [*headers, ("X-Request-ID", request_id), *headers_for(environ)], exc_info)

        def finish() -> None:
            seconds, path, method = time.perf_counter() - began, environ.get("PATH_INFO", ""), environ["REQUEST_METHOD"]
            path = path.rstrip("/") or "/"
            route = path if path in routes else "/static" if path.startswith("/static/") else "unknown"
            method = method if method in _METHODS else "other"
            metrics.count(route, method, code, seconds)
            if log_requests:
                ms = round(seconds * 1000, 2)
                logs.write(
                    "info", "request", request_id=request_id, method=method, route=route, status=int(code), ms=ms
                )

        return ClosingIterator(app(environ, start), finish)

    return observe
