"""Ten large batches at once on two workers, over loopback: the memory that they take, and what others wait."""

import json
import math
import statistics
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import serving
from prestress.catalogue import CALCULATIONS

FLEXURE = CALCULATIONS["flexure/is1343"]
BATCHES, BATCH_BYTES, MOST_TRIES = 10, int(9.4 * 2**20), 60
# Nearly as many objects as a body may have.
ROWS, CORNERS = 1000, 195


def large_batch() -> bytes:
    angles = [2 * math.pi * corner / CORNERS for corner in range(CORNERS)]
    points = [{"x": round(400 * math.cos(angle), 12), "y": round(700 * math.sin(angle), 12)} for angle in angles]
    body = json.dumps([{"section": {"shape": "polygon", "points": points}}] * ROWS).encode()
    assert len(body) <= BATCH_BYTES
    return body.ljust(BATCH_BYTES)


def send(url: str, body: bytes) -> int:
    """Send it until it is answered, as a client should. Returns how often it was turned away."""
    with serving.session() as http:
        for refusals in range(MOST_TRIES):
            response = http.post(f"{url}/batch/section", data=body, timeout=120)
            if response.status_code != 503:
                assert response.content.count(b'"results"') == ROWS, response.text[:300]
                return refusals
            time.sleep(int(response.headers["Retry-After"]))
    raise TimeoutError("a batch was never let in")


def peak_megabytes(server: serving.Running) -> float:
    """The sum of each process's own peak. Shared pages count in each, so a container would see less."""
    statuses = (Path(f"/proc/{pid}/status").read_text() for pid in (server.process.pid, *serving.workers_of(server)))
    return sum(int(status.partition("VmHWM:")[2].split()[0]) for status in statuses) * 1024 / 1e6


def measure():
    if sys.platform != "linux":
        return
    body, waits = large_batch(), []
    with serving.service(workers=2) as server, ThreadPoolExecutor(BATCHES) as pool:
        batches = [pool.submit(send, server.url, body) for _ in range(BATCHES)]
        while not all(each.done() for each in batches):
            for method, path, request in (("GET", "/healthz", None), ("POST", FLEXURE.route, FLEXURE.example)):
                # A new connection each time, so that both workers are tried.
                with serving.session() as http:
                    began = time.perf_counter()
                    http.request(method, server.url + path, json=request, timeout=30).raise_for_status()
                    waits.append(1000 * (time.perf_counter() - began))
            time.sleep(0.05)
        refusals, peak = sum(each.result() for each in batches), peak_megabytes(server)
    yield (
        "Ten batches of 9.4 MiB at once, peak MB",
        peak,
        "< 400",
        peak < 400,
        f"{refusals} were sent again after a 503",
    )
    median, slowest = statistics.median(waits), max(waits)
    yield "Small requests meanwhile, median ms", median, "< 100", median < 100, f"the slowest took {slowest:.0f} ms"
