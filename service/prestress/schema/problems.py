"""Errors, as RFC 9457 problem details."""

from collections.abc import Iterable
from http import HTTPStatus
from typing import Any

from prestress.schema import limits
from prestress.trace import Fault, Refusal

MEDIA_TYPE = "application/problem+json"
URL_TOO_LONG = f"The URL is over {limits.URL_BYTES} bytes. Send the request by POST."

# Python's own phrases for these two change between versions, and an answer's bytes must not.
_TITLES = {413: "Content Too Large", 414: "URI Too Long", 422: "Unprocessable Content"}


class Problem(Exception):
    """An error with any status. A `Refusal` is the special case of 422."""

    def __init__(self, status: int, code: str, detail: str, pointer: str = "") -> None:
        super().__init__(detail)
        self.status, self.faults = status, [Fault(pointer, code, detail)]


def describe(status: int, faults: Iterable[Fault]) -> dict[str, Any]:
    listed = list(dict.fromkeys(faults))
    return {
        "type": "about:blank",
        "title": _TITLES.get(status) or HTTPStatus(status).phrase,
        "status": status,
        "detail": " ".join(_located(fault) for fault in listed[:10]),
        "errors": [fault._asdict() for fault in listed],
    }


def describe_error(error: Problem | Refusal) -> dict[str, Any]:
    return describe(error.status if isinstance(error, Problem) else 422, error.faults)


def _located(fault: Fault) -> str:
    path = fault.pointer.split("/")[1:]
    return f"{'.'.join(path)}: {fault.detail}" if len(path) > 1 else fault.detail
