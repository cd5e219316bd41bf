"""The Flask application."""

import mimetypes
from collections.abc import Callable
from functools import partial
from pathlib import Path
from wsgiref.types import WSGIEnvironment

from flask import Flask, Request, Response, request
from flask.typing import ResponseReturnValue

from prestress import __version__
from prestress.answers.examples import example_members
from prestress.answers.single import to_json
from prestress.catalogue import CALCULATIONS
from prestress.catalogue.calculation import Calculation
from prestress.contract import contract, contract_yaml
from prestress.http.access import Keys, cors_headers
from prestress.http.admission import QUICK_BYTES, QUICK_ROUTES, Admission
from prestress.http.errors import error_response
from prestress.http.metrics import Metrics
from prestress.http.outline import outline
from prestress.http.telemetry import observed
from prestress.http.views import calculate, calculate_batch
from prestress.render.sheet import STYLE
from prestress.settings import Settings

WEB = Path(__file__).parents[1] / "web"
PAGE_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self'; "
    "font-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)

View = Callable[[Request, Calculation, Settings], Response]

# Python would take these from the Windows registry, where some programs make .js plain text. Browsers then refuse it.
_STATIC_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


class _Service(Flask):
    """Any route that takes a POST does work, unless it is known to be quick. That work needs a key, and a place."""

    def __init__(self, settings: Settings) -> None:
        super().__init__("prestress", static_folder=WEB, static_url_path="/static")
        self.keys, self._admission = Keys(settings.api_keys), Admission(settings.wait_seconds)

    def dispatch_request(self) -> ResponseReturnValue:
        current: Request = request._get_current_object()  # type: ignore[attr-defined]
        rule, view = current.url_rule, super().dispatch_request
        if rule is None or current.method == "OPTIONS" or "POST" not in (rule.methods or ()):
            return view()
        length = current.content_length if current.method == "POST" else 0
        if rule.rule in QUICK_ROUTES and length is not None and length <= QUICK_BYTES:
            return view()
        self.keys.require(current)
        return self._admission.answer(current, rule.rule, lambda: self.make_response(view()))


def create_app(settings: Settings) -> Flask:
    for extension, media_type in _STATIC_TYPES.items():
        mimetypes.add_type(media_type, extension)
    app = _Service(settings)
    # A spreadsheet follows no redirect, so no form of a path is answered with one.
    app.url_map.strict_slashes = app.url_map.merge_slashes = False
    app.register_error_handler(Exception, error_response)
    keys, metrics = app.keys, Metrics()

    def guarded(view: View, calculation: Calculation) -> Response:
        # Each attribute of Flask's proxy costs a look-up, so the views get the request itself.
        current: Request = request._get_current_object()  # type: ignore[attr-defined]
        keys.require(current)
        return view(current, calculation, settings)

    for each in CALCULATIONS.values():
        app.add_url_rule(each.route, each.name, partial(guarded, calculate, each), methods=["GET", "POST"])
        batch = f"/batch{each.route}"
        app.add_url_rule(batch, batch, partial(guarded, calculate_batch, each), methods=["POST"])
    app.add_url_rule("/outline", "/outline", partial(outline, keys), methods=["POST"])

    views: dict[str, Callable[[], Response]] = {
        "/": partial(_page, "workbench.html"),
        "/docs": partial(_page, "docs.html"),
        "/static/sheet.css": lambda: Response(STYLE, mimetype="text/css"),
        "/static/members.json": lambda: _json(example_members()),
        "/calculations": lambda: _json([_listing(each) for each in CALCULATIONS.values()]),
        "/openapi.json": lambda: _json(contract()),
        "/openapi.yaml": lambda: Response(contract_yaml(), content_type="application/yaml"),
        "/healthz": lambda: _json({"status": "ok", "version": __version__}),
        "/metrics": lambda: Response(metrics.text(), content_type="text/plain; version=0.0.4; charset=utf-8"),
    }
    for route, view in views.items():
        app.add_url_rule(route, route, view)

    def headers_for(environ: WSGIEnvironment) -> list[tuple[str, str]]:
        always = [("X-Content-Type-Options", "nosniff")]
        return always + cors_headers(settings.cors_origins, environ) if settings.cors_origins else always

    routes = frozenset(rule.rule for rule in app.url_map.iter_rules())
    log_requests = settings.log_level in ("debug", "info")
    app.wsgi_app = observed(app.wsgi_app, routes, metrics, log_requests, headers_for)  # type: ignore[method-assign, assignment]
    return app


def _json(value: object) -> Response:
    return Response(to_json(value), content_type="application/json")


def _page(name: str) -> Response:
    headers = {"Content-Security-Policy": PAGE_POLICY, "Referrer-Policy": "no-referrer"}
    return Response((WEB / name).read_bytes(), headers=headers, mimetype="text/html")


def _listing(calculation: Calculation) -> dict[str, object]:
    names = ("name", "route", "title", "standard", "description", "example")
    return {name: getattr(calculation, name) for name in names}
