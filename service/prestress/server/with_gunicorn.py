"""Gunicorn, with a thread for each busy connection, so that a slow client holds up nobody else."""

import ctypes
import errno
import gc
import os
import shutil
import socket
import struct
import sys
import tempfile
import time
from contextlib import suppress
from typing import Any

import msgspec
from gunicorn.app.base import BaseApplication
from gunicorn.http import errors, message
from gunicorn.http.body import ChunkedReader
from gunicorn.workers.gthread import ThreadWorker

from prestress.logs import logging_config
from prestress.schema import limits, problems
from prestress.server.unreadable import problem_for
from prestress.settings import Settings

# Threads start only when needed, and one that waits on a socket costs little.
_THREADS = 512
_SILENCE = struct.pack("ll", 30, 0)
_LINGER_SECONDS = 2
# For glibc's mallopt: M_ARENA_MAX, M_MMAP_THRESHOLD and M_TRIM_THRESHOLD.
_HEAP_OPTIONS = {-8: 1, -3: 2**20, -1: 2**22}
# The method and the version share a line with the URL. The application measures the URL itself.
_REQUEST_LINE = limits.URL_BYTES + len("OPTIONS  HTTP/1.1")
# The first that fits. Anything else is the service's own failure.
_STATUSES = (
    (errors.LimitRequestLine, 414),
    (errors.LimitRequestHeaders, 431),
    ((errors.ConfigurationProblem, errors.InvalidResponseHeader, errors.InvalidResponseHeaderName), 500),
    (errors.ParseException, 400),
)


class _HeadWithBody:
    """A socket that sends an answer's head together with its body.

    A proxy cannot retry once it has the head, so a worker killed between two writes would lose the request.
    """

    def __init__(self, client: socket.socket) -> None:
        self._client, self._started, self._head = client, False, b""

    def __getattr__(self, name: str) -> Any:
        return getattr(self._client, name)

    def sendall(self, data: bytes) -> None:
        if self._started:
            data, self._head = self._head + data, b""
            self._client.sendall(data)
        else:
            self._started, self._head = True, data

    def flush(self) -> None:
        if self._head:
            self.sendall(b"")


class _Chunks:
    """A chunked body that ends its connection if it is broken. Gunicorn would read the rest as the next request."""

    def __init__(self, request: Any) -> None:
        self._request, self._reader, self._broken = request, request.body.reader, False

    def read(self, size: int) -> Any:
        if not self._broken:
            try:
                return self._reader.read(size)
            except (errors.ParseException, OSError):
                self._broken = True
                self._request.force_close()
        raise ConnectionResetError(errno.ECONNRESET, "The chunks of the body are broken")


class Worker(ThreadWorker):  # type: ignore[misc]
    def handle_request(self, req: Any, conn: Any) -> Any:
        if isinstance(req.body.reader, ChunkedReader):
            req.body.reader = _Chunks(req)
        client = conn.sock
        conn.sock = held = _HeadWithBody(client)
        try:
            keep = super().handle_request(req, conn)
            held.flush()
            return keep
        finally:
            conn.sock = client

    def handle(self, conn: Any) -> Any:
        if not conn.initialized:
            for direction in (socket.SO_RCVTIMEO, socket.SO_SNDTIMEO):
                with suppress(OSError):
                    conn.sock.setsockopt(socket.SOL_SOCKET, direction, _SILENCE)
        keep = super().handle(conn)
        if keep is False:
            _linger(conn.sock)
        return keep

    def handle_error(self, req: Any, client: socket.socket, addr: Any, exc: BaseException) -> None:
        """Gunicorn would answer in HTML, and log the URL with any key in it."""
        status = next((status for kinds, status in _STATUSES if isinstance(exc, kinds)), 500)
        if status == 500:
            self.log.error("Unhandled error in the worker", exc_info=exc)
        else:
            self.log.warning("Unreadable request: %s", type(exc).__name__)
        problem = problem_for(status)
        body = msgspec.json.encode(problem)
        head = f"HTTP/1.1 {status} {problem['title']}\r\nConnection: close\r\nContent-Type: {problems.MEDIA_TYPE}\r\n"
        with suppress(OSError):
            client.sendall(f"{head}Content-Length: {len(body)}\r\n\r\n".encode() + body)


def _linger(client: socket.socket) -> None:
    """Wait here for the client to read its answer and hang up. Gunicorn would wait in the loop that accepts others."""
    deadline = time.monotonic() + _LINGER_SECONDS
    with suppress(OSError):
        client.shutdown(socket.SHUT_WR)
        client.settimeout(_LINGER_SECONDS)
        while client.recv(65536) and time.monotonic() < deadline:
            pass
    with suppress(OSError):
        client.shutdown(socket.SHUT_RD)


def gunicorn_options(settings: Settings) -> dict[str, Any]:
    host = f"[{settings.host}]" if ":" in settings.host and "[" not in settings.host else settings.host
    return {
        "bind": f"{host}:{settings.port}",
        "workers": settings.workers,
        "worker_class": Worker,
        "threads": _THREADS,
        "worker_connections": 2 * _THREADS,
        # Longer than most proxies keep an idle connection, so that the proxy is always the one to close it.
        "keepalive": 75,
        "graceful_timeout": settings.stop_seconds,
        "limit_request_line": _REQUEST_LINE,
        "logconfig_dict": logging_config(settings.log_level),
        "sendfile": False,
        "control_socket_disable": True,
    }


class Server(BaseApplication):  # type: ignore[misc]
    def __init__(self, app: Any, options: dict[str, Any]) -> None:
        self._app, self._options = app, options
        super().__init__()

    def load_config(self) -> None:
        for name, value in self._options.items():
            self.cfg.set(name, value)

    def load(self) -> Any:
        return self._app


def _give_memory_back() -> None:
    """glibc would give threads heaps of their own, and each would keep what its largest request took."""
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        for option, value in _HEAP_OPTIONS.items():
            mallopt(option, value)


def run(settings: Settings) -> None:
    _give_memory_back()
    # Workers add up their metrics through files here. The client library reads the setting when it is imported.
    folder = os.environ["PROMETHEUS_MULTIPROC_DIR"] = tempfile.mkdtemp(prefix="prestress-metrics-")
    from prestress.http.app import create_app

    app, master = create_app(settings), os.getpid()
    # Gunicorn lowers any longer limit to this one.
    message.MAX_REQUEST_LINE = _REQUEST_LINE
    gc.freeze()
    try:
        Server(app, gunicorn_options(settings)).run()
    finally:
        if os.getpid() == master:
            shutil.rmtree(folder, ignore_errors=True)
