"""The service as it runs: keys, logs, metrics, slow clients and stopping."""

import json
import re
import socket
from contextlib import ExitStack
from urllib.parse import urlencode

import serving
from prestress.http.app import create_app
from prestress.schema import limits
from prestress.settings import Settings
from support import BEAM

ROUTE = "/flexure/is1343"
URL = f"{ROUTE}?{urlencode(BEAM)}"
KEY = "k3y+That-is-secret"
BODY = json.dumps(BEAM).encode()
HEAD = f"POST {ROUTE} HTTP/1.1\r\nHost: localhost\r\nContent-Length: {len(BODY)}\r\n".encode()


def connect(server):
    return socket.create_connection(("127.0.0.1", server.port), timeout=20)


def test_keys_and_logs(http, tmp_path):
    with (tmp_path / "log").open("w") as log, serving.service(log=log, PRESTRESS_API_KEYS=f"other, {KEY}") as server:
        assert http.get(server.url + URL).status_code == http.get(f"{server.url}{URL}&key=é").status_code == 401
        assert http.post(f"{server.url}/batch{ROUTE}", json=[]).status_code == 401
        assert http.get(f"{server.url}{URL}&key={KEY}").headers["Cache-Control"].startswith("private")
        assert (
            http.get(server.url + URL, headers={"X-API-Key": KEY, "X-Request-ID": "job-7"}).headers["X-Request-ID"]
            == "job-7"
        )
        assert http.get(server.url + URL, headers={"Authorization": f"Bearer {KEY}"}).ok
        assert all(
            http.get(server.url + path).ok for path in ("/", "/docs", "/openapi.json", "/healthz", "/static/form.js")
        )
        assert http.get(f"{server.url}{ROUTE}&key={KEY}").status_code == 404
        with connect(server) as raw:
            raw.sendall(f"GET {URL}&key={KEY}&b=1 m HTTP/1.1\r\nHost: localhost\r\n\r\n".encode())
            assert b"application/problem+json" in raw.recv(4096)
        http.close()
    text = (tmp_path / "log").read_text()
    lines = [json.loads(line) for line in text.splitlines()]
    assert KEY not in text
    assert [(line["route"], line["status"]) for line in lines if line.get("request_id") == "job-7"] == [(ROUTE, 200)]


def test_metrics_add_up_across_workers():
    with serving.service(workers=3) as server:
        for _ in range(40):
            with serving.session() as fresh:
                fresh.get(server.url + URL)
        with serving.session() as fresh:
            # A request is counted just after its answer is sent, so the last may take a moment to show.
            texts = (fresh.get(f"{server.url}/metrics").text for _ in range(200))
            assert any(
                f'prestress_requests_total{{method="GET",route="{ROUTE}",status="200"}} 40.0' in text for text in texts
            )


def test_cors_is_off_unless_origins_are_listed(client):
    origin = {"Origin": "https://cad.example"}
    assert "Access-Control-Allow-Origin" not in client.get(URL, headers=origin).headers
    allowing = create_app(
        Settings(cors_origins=("https://cad.example",), api_keys=(KEY,), log_level="error")
    ).test_client()
    preflight = allowing.options(ROUTE, headers=origin)
    assert preflight.status_code == 200 and "X-API-Key" in preflight.headers["Access-Control-Allow-Headers"]
    assert allowing.get(URL, headers=origin).headers["Access-Control-Allow-Origin"] == "https://cad.example"
    assert "Access-Control-Allow-Origin" not in allowing.get(URL, headers={"Origin": "https://other.example"}).headers


def test_a_chunked_body_is_read_and_limited(server, http):
    assert http.post(server.url + ROUTE, data=iter([BODY[:9], BODY[9:]])).ok
    response = http.post(server.url + ROUTE, data=iter([BODY, *[b" " * 65536] * (limits.BODY_BYTES // 65536)]))
    assert (response.status_code, response.json()["errors"][0]["code"]) == (413, "too_large")


def test_answers_with_no_body(server, http):
    tag = http.head(server.url + URL, timeout=20).headers["ETag"]
    assert http.get(server.url + URL, headers={"If-None-Match": tag}, timeout=20).status_code == 304


def test_idle_and_slow_clients_block_nobody():
    stalls = (b"", HEAD[:20], HEAD + b"\r\n{", HEAD + b"Connection: close\r\n\r\n" + BODY)
    with serving.service(workers=1) as server, ExitStack() as clients:
        for stall in stalls * 30:
            clients.enter_context(connect(server)).sendall(stall)
        with serving.session() as fresh:
            assert fresh.get(server.url + URL, timeout=20).ok


def test_a_stop_lets_a_request_finish():
    with serving.service(workers=1) as server, connect(server) as raw:
        raw.sendall(HEAD + b"Expect: 100-continue\r\n\r\n")
        assert b"100 Continue" in raw.recv(4096)
        server.process.terminate()
        raw.sendall(BODY)
        assert re.match(rb"HTTP/1.1 200 .*moment_capacity", raw.recv(65536), re.DOTALL)
        raw.close()
        assert server.process.wait(30) == 0
