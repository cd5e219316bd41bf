"""The real nginx configuration, in front of two instances on loopback."""

import json
import os
import signal
import socket
import socketserver
import struct
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager

import pytest
import yaml

import serving
from prestress.schema import limits
from serving import wait_for
from support import BEAM, ROOT

ROUTE, KEY = "/flexure/is1343", "k3y-That-is-secret"
CLIENTS, MOST_REQUESTS = 6, 1500
FIRST, SECOND = "127.0.0.2", "127.0.0.3"


@contextmanager
def name_server(addresses):
    """Stands in for Docker's. It answers any question with the addresses that the list holds just then."""

    class Answer(socketserver.BaseRequestHandler):
        def handle(self):
            query, sender = self.request
            records = [b"\xc0\x0c" + struct.pack("!HHIH", 1, 1, 600, 4) + socket.inet_aton(each) for each in addresses]
            head = query[:2] + struct.pack("!5H", 0x8180, 1, len(records), 0, 0)
            sender.sendto(head + query[12:] + b"".join(records), self.client_address)

    with socketserver.UDPServer(("127.0.0.1", 0), Answer) as server:
        threading.Thread(target=server.serve_forever, args=[0.05]).start()
        try:
            yield server.server_address[1]
        finally:
            server.shutdown()


@contextmanager
def nginx(binary, folder, replica_port, addresses):
    with name_server(addresses) as dns_port, _nginx(binary, folder, replica_port, dns_port) as proxy:
        yield proxy


@contextmanager
def _nginx(binary, folder, replica_port, dns_port):
    """Only the addresses and the paths of its files are changed."""
    port, config = serving.free_port(), (ROOT / "deploy/nginx.conf").read_text()
    for shipped, here in (("127.0.0.11", f"127.0.0.1:{dns_port}"), ("prestress:8000", f"prestress:{replica_port}")):
        assert config.count(shipped) == 1
        config = config.replace(shipped, here)
    config = config.replace("listen 8080", f"listen 127.0.0.1:{port}").replace("/tmp/", f"{folder}/")
    (folder / "nginx.conf").write_text(config.replace("/dev/stdout", f"{folder}/access.log"))
    # Root's nginx would run as nobody, who cannot spool a body in this folder.
    directives = "daemon off; user root;" if os.geteuid() == 0 else "daemon off;"
    command = [binary, "-e", "stderr", "-c", folder / "nginx.conf", "-g", directives]
    with (folder / "error.log").open("w") as log, serving.running(command, port, log) as proxy:
        yield proxy


def replica(host, port, **more):
    return serving.service(workers=1, host=host, port=port, **more)


def logged(folder):
    return [json.loads(line) for line in (folder / "access.log").read_text().splitlines()]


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

    def carry_on():
        target = len(statuses) + 200
        wait_for(lambda: len(statuses) > target)

    with ExitStack() as stack, (tmp_path / "second.log").open("w") as log:
        port = serving.free_port()
        _, victim = (stack.enter_context(replica(host, port, PRESTRESS_API_KEYS=KEY)) for host in (FIRST, SECOND))
        proxy = stack.enter_context(nginx(binary, tmp_path, port, [FIRST, SECOND]))
        pool = stack.enter_context(ThreadPoolExecutor(CLIENTS))
        stack.callback(done.set)
        clients = [pool.submit(load, proxy.url) for _ in range(CLIENTS)]
        carry_on()
        victim.process.terminate()
        assert victim.process.wait(30) == 0
        carry_on()
        victim = stack.enter_context(replica(SECOND, port, log=log, PRESTRESS_API_KEYS=KEY))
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


# The first replica to reach row 500 of a batch dies there.
DIES_ONCE = """
import os, signal
from prestress.catalogue.calculation import Calculation
solve = Calculation.solve
def dying(self, inputs, trace=True):
    if inputs.get("moment") == 500 and not os.path.exists(mark := os.environ["DIED"]):
        open(mark, "w").close()
        os.kill(os.getpid(), signal.SIGKILL)
    return solve(self, inputs, trace)
Calculation.solve = dying
"""


def test_a_batch_whose_worker_dies_is_answered_by_another_replica(binary, tmp_path, http):
    port, dying = serving.free_port(), {"prelude": DIES_ONCE, "DIED": str(tmp_path / "died")}
    with (
        replica(FIRST, port, **dying),
        replica(SECOND, port, **dying),
        nginx(binary, tmp_path, port, [FIRST, SECOND]) as proxy,
    ):
        rows = http.post(f"{proxy.url}/batch{ROUTE}", json=[BEAM | {"moment": n} for n in range(1000)]).json()
    assert [row["inputs"]["moment"] for row in rows] == list(range(1000))
    assert logged(tmp_path)[-1]["upstream_status"] == "502, 200"


def test_a_replica_that_comes_back_at_another_address_is_found(binary, tmp_path, http):
    port, addresses = serving.free_port(), [FIRST]
    with replica(SECOND, port), nginx(binary, tmp_path, port, addresses) as proxy:
        assert http.post(proxy.url + ROUTE, json=BEAM).status_code == 503
        addresses[:] = [SECOND]
        wait_for(lambda: http.post(proxy.url + ROUTE, json=BEAM).ok, 10)
        longest = f"{ROUTE}?format=".ljust(limits.URL_BYTES, "+")
        assert http.post(proxy.url + longest, json=BEAM).ok


def test_compose_restarts_what_crashes_under_the_name_that_nginx_looks_up():
    services = yaml.safe_load((ROOT / "deploy/compose.yaml").read_text())["services"]
    assert {name: each["restart"] for name, each in services.items()} == dict.fromkeys(
        ("prestress", "nginx"), "unless-stopped"
    )


def own_errors(http, url, query):
    headers = {"X-Request-ID": "job-7", "Origin": "https://cad.example"}
    batches = (http.post(f"{url}/batch{ROUTE}&key={KEY}?{query}", headers=headers) for _ in range(60))
    return [
        http.post(f"{url}{ROUTE}?{query}", json=BEAM, headers=headers),
        http.get(f"{url}/metrics?{query}", headers=headers),
        http.post(f"{url}{ROUTE}?{query}", data=b" " * 3_000_000, headers=headers),
        next(each for each in batches if "Wait a second" in each.text),
    ]


def test_its_own_errors_are_like_the_services(binary, tmp_path, http):
    with nginx(binary, tmp_path, serving.free_port(), [FIRST]) as proxy:
        problems, inline = (own_errors(http, proxy.url, query) for query in ("", f"key={KEY}&errors=inline"))
        too_long = http.get(f"{proxy.url}{ROUTE}?x={'y' * 10_000}")
    assert [(each.status_code, each.json()["status"]) for each in (*problems, too_long)] == [
        (n, n) for n in (503, 404, 413, 429, 414)
    ]
    assert {each.headers["Content-Type"] for each in (*problems, too_long)} == {"application/problem+json"}
    assert [each.headers.get("Retry-After") for each in problems] == ["2", None, None, "1"]
    assert [(each.status_code, each.text) for each in inline] == [
        (200, f"ERROR: {each.json()['detail']}") for each in problems
    ]
    for each in (*problems, *inline):
        assert (each.headers["X-Request-ID"], each.headers["Access-Control-Allow-Origin"]) == ("job-7", "*")
    lines = {(line["method"], line["path"], line["status"], line["request_id"]) for line in logged(tmp_path)}
    assert lines >= {
        ("POST", ROUTE, "503", "job-7"),
        ("POST", ROUTE, "413", "job-7"),
        ("POST", f"/batch{ROUTE}", "429", "job-7"),
    }
    assert KEY not in (tmp_path / "access.log").read_text()
