"""Gunicorn, with a thread for each busy connection, so that a slow client holds up nobody else."""

import gc
import os
import shutil
import socket
import struct
import tempfile
import time
from contextlib import suppress
from typing import Any

import msgspec
from gunicorn.app.base import BaseApplication
from gunicorn.http import errors
from gunicorn.workers.gthread import ThreadWorker

from prestress.logs import logging_config
from prestress.schema import limits, problems
from prestress.settings import Settings
from prestress.trace import Fault

# Threads start only when needed, and one that waits on a socket costs little.
_THREADS = 512
_SILENCE = struct.pack("ll", 30, 0)
_LINGER_SECONDS = 2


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


class Worker(ThreadWorker):  # type: ignore[misc]
    def handle_request(self, req: Any, conn: Any) -> Any:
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
        status, code, detail = 400, "bad_request", "This is not a valid HTTP request. Encode spaces in a URL as %20."
        if isinstance(exc, errors.LimitRequestLine):
            status, code, detail = 414, "too_large", problems.URL_TOO_LONG
        elif isinstance(exc, errors.LimitRequestHeaders):
            status, code, detail = 431, "too_large", "The headers are too large. Send fewer."
        self.log.warning("Unreadable request: %s", type(exc).__name__)
        problem = problems.describe(status, [Fault("", code, detail)])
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
        # Longer than nginx keeps an idle connection, so that the proxy is always the one to close it.
        "keepalive": 75,
        "graceful_timeout": settings.stop_seconds,
        "limit_request_line": limits.URL_BYTES,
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


def run(settings: Settings) -> None:
    # Workers add up their metrics through files here. The client library reads the setting when it is imported.
    folder = os.environ["PROMETHEUS_MULTIPROC_DIR"] = tempfile.mkdtemp(prefix="prestress-metrics-")
    from prestress.http.app import create_app

    app, master = create_app(settings), os.getpid()
    gc.freeze()
    try:
        Server(app, gunicorn_options(settings)).run()
    finally:
        if os.getpid() == master:
            shutil.rmtree(folder, ignore_errors=True)
