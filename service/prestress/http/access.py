"""Who may call: API keys, and the origins that browsers may call from."""

import hashlib
import hmac
from collections.abc import Sequence
from wsgiref.types import WSGIEnvironment

from flask import Request

from prestress.http.incoming import query_pairs
from prestress.reading.options import option_values
from prestress.schema.problems import Problem

KEY_HEADER = "X-API-Key"


def _digest(key: str) -> bytes:
    return hashlib.sha256(key.encode(errors="replace")).digest()


class Keys:
    def __init__(self, keys: Sequence[str]) -> None:
        # Digests all have one length, so a comparison does not show a key's length either.
        self._digests = [_digest(key) for key in keys]

    def require(self, request: Request) -> None:
        if self._digests and not self.admit(request):
            detail = f"This service needs a valid API key. Send it in the {KEY_HEADER} header or, from a cell, as key=."
            raise Problem(401, "unauthorized", detail, "/key")

    def admit(self, request: Request) -> bool:
        if not self._digests:
            return True
        scheme, _, token = request.headers.get("Authorization", "").partition(" ")
        offers = [request.headers.get(KEY_HEADER, ""), token.strip() if scheme.lower() == "bearer" else ""]
        # Keys have no spaces, so a space is a plus sign that was not escaped.
        offers += [key.replace(" ", "+") for key in option_values(query_pairs(request), "key")[:1]]
        # A list, not a generator: every comparison is made, whichever matches.
        matches = [hmac.compare_digest(_digest(offer), digest) for offer in offers for digest in self._digests]
        return any(matches)


def cors_headers(origins: Sequence[str], environ: WSGIEnvironment) -> list[tuple[str, str]]:
    origin = environ.get("HTTP_ORIGIN")
    headers = [("Vary", "Origin")]
    if origin and (origin in origins or "*" in origins):
        headers += [
            ("Access-Control-Allow-Origin", "*" if "*" in origins else origin),
            ("Access-Control-Expose-Headers", "ETag, Retry-After, X-Request-ID, Prestress-Unused-Columns"),
        ]
        if environ["REQUEST_METHOD"] == "OPTIONS":
            headers += [
                ("Access-Control-Allow-Methods", "GET, POST"),
                (
                    "Access-Control-Allow-Headers",
                    f"Authorization, Content-Type, If-None-Match, {KEY_HEADER}, X-Request-ID",
                ),
                ("Access-Control-Max-Age", "3600"),
            ]
    return headers
