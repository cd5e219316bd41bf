"""Real servers on loopback, for tests and benchmarks."""

import os
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import requests


class Running(NamedTuple):
    url: str
    port: int
    process: subprocess.Popen


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def session():
    client = requests.Session()
    client.trust_env = False
    return client


@contextmanager
def running(command, port, log=subprocess.DEVNULL, host="127.0.0.1", **settings):
    """Start `command`, wait until `port` answers, and stop it afterwards. It leads its own process group."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PRESTRESS_")} | settings
    process = subprocess.Popen(command, env=environment, stdout=log, stderr=log, start_new_session=True)
    url = f"http://{host}:{port}"
    try:
        _wait_for(url, process)
        yield Running(url, port, process)
    finally:
        process.terminate()
        process.wait(40)


def _wait_for(url, process):
    with session() as client:
        for _ in range(300):
            assert process.poll() is None, "the server stopped during start-up"
            try:
                client.get(f"{url}/healthz", timeout=10)
                return
            except requests.ConnectionError:
                time.sleep(0.1)
    raise TimeoutError(url)


def service(workers=2, log=subprocess.DEVNULL, port=None, host="127.0.0.1", prelude=None, **settings):
    """`prelude` is Python that runs in the server before it starts."""
    port = port or free_port()
    start = ["-c", f"{prelude}\nimport prestress.cli; prestress.cli.main()"] if prelude else ["-m", "prestress"]
    command = [sys.executable, *start, "serve", "--host", host, "--port", str(port), "--workers", str(workers)]
    return running(command, port, log, host, **settings)


def workers_of(server):
    """The process ids of gunicorn's workers, on Linux."""
    master = server.process.pid
    return [int(each) for each in Path(f"/proc/{master}/task/{master}/children").read_text().split()]


def wait_for(condition, seconds=30):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)
