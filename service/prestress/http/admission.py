"""Which requests are heavy, and how they are let in. A route that is not known to be quick is heavy."""

from collections import deque
from collections.abc import Callable, Iterator
from itertools import chain

from flask import Request, Response

from prestress.catalogue import CALCULATIONS
from prestress.http.incoming import discard_body, peek_body
from prestress.http.lanes import Lane
from prestress.schema import limits
from prestress.schema.problems import Problem

# Checks of one section or one simple span, which take milliseconds: each name, and any route under it.
_QUICK = (
    "actions crack-width cracking deflection design/prestress endblock flexure losses materials section "
    "serviceability shear stress torsion"
)
QUICK_ROUTES = frozenset(
    each.route
    for each in CALCULATIONS.values()
    if each.batch_rows == limits.BATCH_ROWS and any(f"{each.name}/".startswith(f"{name}/") for name in _QUICK.split())
)
QUICK_BYTES = 16 * 1024
LARGE_BYTES = 256 * 1024
# The places in each lane, and how many may wait. They are apart so that a member never waits for a batch.
LANES = {"single": (2, 64), "batch": (2, 16), "large": (1, 16)}
HELD_BYTES = 16 * 1024 * 1024

_ZIP = b"PK"


def lane_of(request: Request, route: str) -> str | None:
    """None for a request that is let straight in."""
    if (request.content_length or 0) > LARGE_BYTES:
        return "large"
    # This measures a chunked body too. And a client that is slow to send a small body holds no place meanwhile.
    start = peek_body(request, LARGE_BYTES + 1)
    # A small workbook may unpack to a great many cells.
    if len(start) > LARGE_BYTES or start.startswith(_ZIP):
        return "large"
    if route in QUICK_ROUTES and len(start) <= QUICK_BYTES:
        return None
    return "batch" if route.startswith("/batch/") else "single"


class Admission:
    def __init__(self, wait_seconds: float) -> None:
        self._seconds = wait_seconds
        self._lanes = {name: Lane(*sizes) for name, sizes in LANES.items()}

    def answer(self, request: Request, route: str, view: Callable[[], Response]) -> Response:
        if (name := lane_of(request, route)) is None:
            return view()
        lane = self._lanes[name]
        if not lane.enter(self._seconds):
            # Most clients read no answer until they have sent everything.
            discard_body(request)
            raise Problem(503, "unavailable", "The service is busy with other large requests. Send this one again.")
        keeps_place = False
        try:
            response = view()
            if response.is_streamed:
                _hold_back(response)
            # A large answer takes memory until it has been sent.
            if response.is_streamed or (response.content_length or 0) > LARGE_BYTES:
                response.response, keeps_place = _Sending(response.iter_encoded(), lane), True
            return response
        finally:
            if not keeps_place:
                lane.leave()


def _hold_back(response: Response) -> None:
    """Finish an answer before its status is sent, so that if the process dies there is no 200, and a proxy can retry.

    Traces can make JSON too large to hold. That is sent as it is made: if it is cut short, it does not parse.
    """
    chunks, held, size = response.iter_encoded(), deque[bytes](), 0
    for chunk in chunks:
        held.append(chunk)
        size += len(chunk)
        if size > HELD_BYTES and response.is_json:
            response.response = chain((held.popleft() for _ in range(len(held))), chunks)
            return
    response.response, response.content_length = list(held), size


class _Sending:
    """An answer that gives up its place once it has been sent, closed or dropped."""

    def __init__(self, chunks: Iterator[bytes], lane: Lane) -> None:
        self._chunks, self._lanes = chunks, [lane]

    def __iter__(self) -> Iterator[bytes]:
        return self

    def __next__(self) -> bytes:
        try:
            return next(self._chunks)
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self._chunks = iter(())
        if self._lanes:
            self._lanes.pop().leave()

    __del__ = close
