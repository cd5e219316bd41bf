"""Throughput and memory of one gunicorn worker, over loopback."""

import json
import socket
import statistics
import sys
import tempfile
import time
from pathlib import Path

import members
import serving
from prestress.catalogue import CALCULATIONS

FLEXURE, BEAM = CALCULATIONS["flexure/is1343"], CALCULATIONS["beam/is1343"]
HEADERS = "Host: localhost\r\nContent-Type: application/json\r\n"
ROUNDS, ROWS = 9, 10_000


class Connection:
    """A keep-alive client that costs far less than the server, so that the server is what is measured."""

    def __init__(self, port: int) -> None:
        self.socket = socket.create_connection(("127.0.0.1", port), timeout=60)

    def rate(self, path: str, request: object, count: int) -> float:
        body = json.dumps(request).encode()
        head = f"POST {path} HTTP/1.1\r\n{HEADERS}Content-Length: {len(body)}\r\n\r\n"
        message, began = head.encode() + body, time.perf_counter()
        for _ in range(count):
            self.socket.sendall(message)
            self._read_answer()
        return count / (time.perf_counter() - began)

    def _read_answer(self) -> None:
        data = self._receive()
        assert data.startswith(b"HTTP/1.1 200"), data[:300]
        head, _, body = data.partition(b"\r\n\r\n")
        if b"Content-Length: " in head:
            left = int(head.partition(b"Content-Length: ")[2].partition(b"\r")[0]) - len(body)
            while left:
                left -= len(self._receive())
        else:
            while not body.endswith(b"\r\n0\r\n\r\n"):
                body = body[-8:] + self._receive()

    def _receive(self) -> bytes:
        data = self.socket.recv(1 << 18)
        assert data, "the server hung up"
        return data


def megabytes(server: serving.Running, field: str) -> float:
    (worker,) = serving.workers_of(server)
    line = next(line for line in Path(f"/proc/{worker}/status").read_text().splitlines() if line.startswith(field))
    return int(line.split()[1]) / 1024


def measure():
    port = serving.free_port()
    echo_command = [sys.executable, str(Path(__file__).with_name("echo.py")), str(port)]
    with (
        tempfile.TemporaryFile() as log,
        serving.service(workers=1, log=log) as service,
        serving.running(echo_command, port),
    ):
        own, echo = Connection(service.port), Connection(port)
        rows = [FLEXURE.example | {"ap": 100 + row % 350, "moment": 80} for row in range(ROWS)]
        rounds = [
            {
                "echo": echo.rate("/echo", FLEXURE.example, 1500),
                "single": own.rate(FLEXURE.route, FLEXURE.example, 1500),
                "batch": ROWS * own.rate(f"/batch{FLEXURE.route}", rows, 1),
                "beam": own.rate(BEAM.route, BEAM.example, 60),
                "girder": own.rate("/member/is1343", members.GIRDER, 40),
                "viaduct": own.rate("/member/elastic", members.VIADUCT, 20),
                "pycba": 1 / members.seconds_in_pycba(),
            }
            for _ in range(ROUNDS)
        ]

        def ratio(top: str, bottom: str) -> tuple[float, str]:
            rates = [f"{statistics.median(each[name] for each in rounds):.0f}" for name in (top, bottom)]
            return statistics.median(each[top] / each[bottom] for each in rounds), " against ".join(rates) + " a second"

        value, detail = ratio("single", "echo")
        yield "Flexure with its trace, over a bare echo", value, ">= 0.6", value >= 0.6, detail
        value, detail = ratio("batch", "single")
        yield "Rows of a batch, over single requests", value, ">= 8", value >= 8, detail
        value, detail = ratio("single", "beam")
        yield "A whole beam, in single flexure requests", value, "<= 25", value <= 25, detail
        value, detail = ratio("single", "girder")
        yield "A topped girder, in single flexure requests", value, "<= 40", value <= 40, detail
        value, detail = ratio("viaduct", "pycba")
        yield "Three spans under a vehicle, against PyCBA", value, ">= 10", value >= 10, detail
        designed = CALCULATIONS["member/is1343"].run(members.TO_DESIGN, trace=False)["inputs"]
        untraced = "/member/is1343?trace=false"
        value = statistics.median(
            own.rate(untraced, designed, 20) / own.rate("/member/is1343", members.TO_DESIGN, 1) for _ in range(5)
        )
        yield "A girder's design, in untraced checks of it", value, "<= 60", value <= 60, "40 places in five rows"
        for name, (path, small, large) in members.TENFOLD.items():
            value = statistics.median(own.rate(path, small, 5) / own.rate(path, large, 1) for _ in range(3))
            yield f"Cost of ten times the {name}", value, "<= 12", value <= 12, ""

        if sys.platform == "linux":
            before = megabytes(service, "VmRSS")
            own.rate(FLEXURE.route, FLEXURE.example, 100_000)
            growth, peak = megabytes(service, "VmRSS") - before, megabytes(service, "VmHWM")
            yield "Worker's peak memory, MB", peak, "< 100", peak < 100, "batches included"
            yield "Its growth over 100,000 requests, MB", growth, "< 1", growth < 1, f"from {before:.0f} MB"
