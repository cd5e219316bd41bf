"""Waitress: one process, with threads. It reads a whole request before the application sees any of it."""

import logging.config
from typing import Any

import msgspec
import waitress
from flask import Request
from waitress.buffers import OverflowableBuffer
from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.server import BaseWSGIServer
from waitress.task import ErrorTask

from prestress.http.access import Keys
from prestress.http.admission import LANES
from prestress.http.app import create_app
from prestress.logs import logging_config
from prestress.schema import limits, problems
from prestress.server.unreadable import problem_for
from prestress.settings import Settings

# Heavy requests take a thread while they wait, so quick ones need more besides.
_HEAVY_THREADS = sum(places + waiting for places, waiting in LANES.values())
_FEWEST_THREADS = 4
# On Windows, select() takes at most 512 sockets.
CONNECTIONS = 500
_KEPT_FREE = 20


class _Body(OverflowableBuffer):
    """Keeps the first `room` bytes, and only counts the rest. The application will refuse such a request."""

    def __init__(self, overflow: int, room: int) -> None:
        super().__init__(overflow)
        self._room, self._size = room, 0

    def __len__(self) -> int:
        return self._size

    def append(self, s: bytes) -> None:
        self._size += len(s)
        if self._size <= self._room:
            super().append(s)


class _Parser(HTTPRequestParser):
    keys = Keys(())
    query: str

    def parse_header(self, header_plus: bytes) -> None:
        super().parse_header(header_plus)
        if self.body_rcv is not None:
            environ = {f"HTTP_{name}": value for name, value in self.headers.items()} | {"QUERY_STRING": self.query}
            is_wanted = self.content_length <= limits.BATCH_BYTES and self.keys.admit(Request(environ))
            self.body_rcv.buf = _Body(self.adj.inbuf_overflow, limits.BATCH_BYTES if is_wanted else 0)


class _ProblemTask(ErrorTask):
    """Waitress would answer in plain text."""

    def execute(self) -> None:
        request: Any = self.request
        problem = problem_for(request.error.code)
        body = msgspec.json.encode(problem)
        self.status, self.content_length = f"{problem['status']} {problem['title']}", len(body)
        self.response_headers = [("Content-Type", problems.MEDIA_TYPE)]
        self.set_close_on_finish()
        self.write(body)


class _Channel(HTTPChannel):
    parser_class = _Parser
    error_task_class = _ProblemTask
    server: Any

    def add_channel(self, map: Any = None) -> None:
        """At its limit waitress accepts nobody, so make room by closing the connection that has been idle longest."""
        others = [each for each in self.server.active_channels.values() if not each.will_close]
        if len(others) >= CONNECTIONS - _KEPT_FREE:
            idle = [each for each in others if not (each.requests or each.total_outbufs_len)]
            if idle:
                min(idle, key=lambda each: each.last_activity).will_close = True
        super().add_channel(map)


def run(settings: Settings) -> None:
    logging.config.dictConfig(logging_config(settings.log_level))
    _Parser.keys, BaseWSGIServer.channel_class = Keys(settings.api_keys), _Channel
    waitress.serve(
        create_app(settings),
        host=settings.host,
        port=settings.port,
        threads=_HEAVY_THREADS + max(settings.workers, _FEWEST_THREADS),
        connection_limit=CONNECTIONS,
        channel_timeout=30,
        cleanup_interval=5,
        # Up to here a body is read to its end, so that its sender gets to read the 413.
        max_request_body_size=4 * limits.BATCH_BYTES,
    )
