"""The real nginx configuration, in front of two instances on loopback."""

import json
import os
import signal
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager

import pytest

import serving
from support import BEAM, ROOT

ROUTE, KEY = "/flexure/is1343", "k3y-That-is-secret"
CLIENTS, MOST_REQUESTS = 6, 1500


@contextmanager
def nginx(binary, folder, ports):
    """Only the addresses and the paths of its files are changed."""
    port, config = serving.free_port(), (ROOT / "deploy/nginx.conf").read_text()
    upstream = next(line for line in config.splitlines() if "server prestress:8000" in line)
    config = config.replace(
        upstream, "\n".join(upstream.replace("prestress:8000", f"127.0.0.1:{each}") for each in ports)
    )
    config = config.replace("listen 8080", f"listen 127.0.0.1:{port}").replace("/tmp/", f"{folder}/")
    (folder / "nginx.conf").write_text(config.replace("/dev/stdout", f"{folder}/access.log"))
    command = [binary, "-e", "stderr", "-c", folder / "nginx.conf", "-g", "daemon off;"]
    with (folder / "error.log").open("w") as log, serving.running(command, port, log) as proxy:
        yield proxy


@pytest.fixture
def binary(program):
    return program("nginx", "/usr/sbin/nginx")


def test_no_request_is_lost_while_an_instance_is_stopped_and_then_killed(binary, tmp_path):
    statuses, done = [], threading.Event()

    def load(url):
        with serving.session() as http:
            for _ in range(MOST_REQUESTS):
                if done.wait(0.02):
                    return
                response = http.post(f"{url}{ROUTE}?key={KEY}", json=BEAM, timeout=30)
                statuses.append((response.status_code, "results" in response.json()))

    def wait_for(condition):
        deadline = time.monotonic() + 30
        while not condition():
            assert time.monotonic() < deadline
            time.sleep(0.05)

    def carry_on():
        target = len(statuses) + 200
        wait_for(lambda: len(statuses) > target)

    with ExitStack() as stack, (tmp_path / "second.log").open("w") as log:
        steady, victim = (stack.enter_context(serving.service(workers=1, PRESTRESS_API_KEYS=KEY)) for _ in range(2))
        proxy = stack.enter_context(nginx(binary, tmp_path, [steady.port, victim.port]))
        pool = stack.enter_context(ThreadPoolExecutor(CLIENTS))
        stack.callback(done.set)
        clients = [pool.submit(load, proxy.url) for _ in range(CLIENTS)]
        carry_on()
        victim.process.terminate()
        assert victim.process.wait(30) == 0
        carry_on()
        victim = stack.enter_context(serving.service(workers=1, log=log, port=victim.port, PRESTRESS_API_KEYS=KEY))
        wait_for(lambda: (tmp_path / "second.log").read_text().count(ROUTE) > 50)
        os.killpg(victim.process.pid, signal.SIGKILL)
        carry_on()
        done.set()
        for each in clients:
            each.result()

    assert set(statuses) == {(200, True)}
    access = (tmp_path / "access.log").read_text()
    assert any("," in json.loads(line)["upstream"] for line in access.splitlines()), "some request was retried"
    assert KEY not in access + (tmp_path / "error.log").read_text()


def test_its_own_errors_are_problems(binary, tmp_path, http):
    with nginx(binary, tmp_path, [serving.free_port()]) as proxy:
        responses = [
            http.post(proxy.url + ROUTE, json=BEAM),
            http.get(f"{proxy.url}/metrics"),
            http.post(proxy.url + ROUTE, data=b" " * 3_000_000),
            http.get(f"{proxy.url}{ROUTE}?x={'y' * 9000}"),
            min(
                (http.post(f"{proxy.url}/batch{ROUTE}&key={KEY}") for _ in range(60)), key=lambda each: each.status_code
            ),
        ]
    assert [(each.status_code, each.json()["status"]) for each in responses] == [
        (n, n) for n in (503, 404, 413, 414, 429)
    ]
    assert {each.headers["Content-Type"] for each in responses} == {"application/problem+json"}
    assert KEY not in (tmp_path / "access.log").read_text()
