"""The problems that a server reports itself, when a request does not reach the application."""

from typing import Any

from prestress.schema import limits, problems
from prestress.trace import Fault

_FAULTS = {
    400: ("bad_request", "This is not a valid HTTP request. Encode spaces in a URL as %20."),
    413: ("too_large", f"The body is over the limit of {limits.BATCH_BYTES // 2**20} MiB. Split it, or send less."),
    414: ("too_large", problems.URL_TOO_LONG),
    431: ("too_large", "The headers are too large. Send fewer."),
    500: ("internal_error", "The service failed. Please report it."),
}


def problem_for(status: int) -> dict[str, Any]:
    status = status if status in _FAULTS else 400
    return problems.describe(status, [Fault("", *_FAULTS[status])])
