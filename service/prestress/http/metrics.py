"""Prometheus metrics. Several workers add theirs up through files in a folder."""

import os
import threading
import time
from functools import cache
from pathlib import Path

from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest, multiprocess, values

from prestress import logs

_BUCKETS = (0.001, 0.0025, 0.01, 0.025, 0.1, 0.25, 1, 2.5, 10, 25)


class Metrics:
    def __init__(self) -> None:
        folder = os.environ.get("PROMETHEUS_MULTIPROC_DIR")
        self._folder = Path(folder) if folder else None
        self._owner = self._folder.stat().st_uid if self._folder and self._folder.exists() else None
        self._lock, self._next_look = threading.Lock(), 0.0
        self._is_ours, self._counted = True, False
        self._start_counting()

    def _start_counting(self) -> None:
        self._registry = CollectorRegistry()
        requests = Counter(
            "prestress_requests", "Requests answered.", ("route", "method", "status"), registry=self._registry
        )
        seconds = Histogram(
            "prestress_request_seconds", "Time to answer.", ("route",), registry=self._registry, buckets=_BUCKETS
        )
        self._requests, self._seconds = cache(requests.labels), cache(seconds.labels)

    def count(self, route: str, method: str, status: str, seconds: float) -> None:
        """A count that cannot be written is dropped: it must not cost the request its answer or its log."""
        if self._folder and time.monotonic() > self._next_look:
            self._mend(self._folder)
        try:
            if self._is_ours:
                self._requests(route, method, status).inc()
                self._seconds(route).observe(seconds)
                self._counted = True
        except OSError:
            self._next_look = 0.0

    def _mend(self, folder: Path) -> None:
        """Cleaners of /tmp remove old files. The counts then start again from 0, as after a restart."""
        with self._lock:
            self._next_look = time.monotonic() + 1
            try:
                folder.mkdir(mode=0o700, parents=True, exist_ok=True)
                # Another user may have taken the name meanwhile.
                self._is_ours = self._owner in (None, folder.stat().st_uid)
            except OSError:
                self._is_ours = False
            files = (folder / f"{kind}_{os.getpid()}.db" for kind in ("counter", "histogram"))
            if self._is_ours and self._counted and not all(file.exists() for file in files):
                logs.write("warning", "metrics files lost: counting starts again")
                # The class holds the old files open, so new ones need a new class.
                values.ValueClass = values.MultiProcessValue()  # type: ignore[no-untyped-call]
                self._counted = False
                self._start_counting()

    def text(self) -> bytes:
        if self._folder is None:
            return generate_latest(self._registry)
        self._mend(self._folder)
        every_worker = CollectorRegistry()
        if self._is_ours:
            multiprocess.MultiProcessCollector(every_worker)  # type: ignore[no-untyped-call]
        return generate_latest(every_worker)
