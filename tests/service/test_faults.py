"""What goes wrong around a request: its framing, the worker, the metrics folder, and the server on Windows."""

import json
import mimetypes
import shutil
import socket
from contextlib import ExitStack
from http.client import HTTPResponse
from pathlib import Path

import pytest

import serving
from prestress.http.app import create_app
from prestress.schema import limits
from prestress.server.with_waitress import CONNECTIONS
from prestress.settings import Settings
from support import BEAM, BEAM_CAPACITY

ROUTE, KEY = "/flexure/is1343", "k3y"
AS_ON_WINDOWS = "import sys, waitress, prestress.cli, prestress.http.app; sys.platform = 'win32'"


@pytest.fixture(scope="module")
def windows():
    with serving.service(prelude=AS_ON_WINDOWS, PRESTRESS_API_KEYS=KEY) as running:
        yield running


@pytest.fixture(params=["server", "windows"])
def either(request):
    return request.getfixturevalue(request.param)


def connect(server):
    return socket.create_connection(("127.0.0.1", server.port), timeout=20)


def head(path, header, key=KEY):
    return f"POST {path} HTTP/1.1\r\nHost: localhost\r\nX-API-Key: {key}\r\n{header}\r\n\r\n".encode()


def problem_from(raw):
    with HTTPResponse(raw) as response:
        response.begin()
        assert response.headers["Content-Type"] == "application/problem+json"
        return response.status, json.loads(response.read())["errors"][0]["code"]


@pytest.mark.parametrize("path", [ROUTE, f"/batch{ROUTE}"])
@pytest.mark.parametrize("chunks", [b"zz\r\n", b"2\r\n{}xx0\r\n\r\n", b"2;\x00\r\n{}\r\n0\r\n\r\n"])
def test_broken_chunks_are_a_400_and_end_the_connection(either, path, chunks):
    with connect(either) as raw:
        raw.sendall(head(path, "Transfer-Encoding: chunked") + chunks)
        assert problem_from(raw)[0] == 400
        assert raw.recv(1) == b""


def test_half_a_schedule_is_not_answered_as_a_shorter_one(server):
    with connect(server) as raw:
        raw.sendall(head(f"/batch{ROUTE}", "Content-Length: 500") + b"tendon,b,d,ap,fp,fck\nbonded,150,300,461,1600,4")
        raw.shutdown(socket.SHUT_WR)
        assert problem_from(raw) == (400, "incomplete_body")


def test_the_url_limit_is_the_stated_one(either, http):
    def status(length):
        url = either.url + f"{ROUTE}?key={KEY}&format=".ljust(length, "+")
        return http.post(url, json=BEAM).json().get("status", 200)

    assert [status(limits.URL_BYTES + more) for more in (0, 1, 5000)] == [200, 414, 414]


FAILS_OUTSIDE_FLASK = """
import gunicorn.http.wsgi as wsgi
create = wsgi.create
wsgi.create = lambda request, *rest: {}["a fault"] if request.path == "/fails" else create(request, *rest)
"""


def test_a_failure_in_the_worker_is_a_500_and_is_logged(http, tmp_path):
    with (tmp_path / "log").open("w") as log, serving.service(1, log, prelude=FAILS_OUTSIDE_FLASK) as server:
        response = http.get(f"{server.url}/fails?key=secret")
    assert (response.status_code, response.json()["errors"][0]["code"]) == (500, "internal_error")
    text = (tmp_path / "log").read_text()
    assert "KeyError" in text and "secret" not in text


def test_the_metrics_folder_may_be_lost(tmp_path):
    (temporary := tmp_path / "tmp").mkdir()

    def counts_again():
        assert http.post(server.url + ROUTE, json=BEAM).ok
        metrics = http.get(f"{server.url}/metrics")
        assert metrics.ok
        return f'method="POST",route="{ROUTE}",status="200"' in metrics.text

    with (
        (tmp_path / "log").open("w") as log,
        serving.service(1, log, TMPDIR=str(temporary)) as server,
        serving.session() as http,
    ):
        serving.wait_for(counts_again)
        (folder,) = temporary.glob("prestress-metrics-*")
        shutil.rmtree(folder)
        serving.wait_for(counts_again, 5)
        # Now it cannot be made again.
        shutil.rmtree(folder)
        folder.touch()
        assert not counts_again()
        assert http.get(f"{server.url}/calculations", headers={"X-Request-ID": "last"}).ok
    lines = [json.loads(line) for line in (tmp_path / "log").read_text().splitlines()]
    assert any(line.get("request_id") == "last" for line in lines)
    assert [line for line in lines if line["level"] == "error"] == []


def test_scripts_keep_their_media_type_whatever_the_registry_says():
    mimetypes.add_type("text/plain", ".js")
    with create_app(Settings(log_level="error")).test_client().get("/static/form.js") as response:
        assert response.mimetype == "text/javascript"


def test_windows_is_served_by_waitress(windows, http):
    body = json.dumps(BEAM).encode()
    for sent in (body, iter([body[:9], body[9:]]), body + b" " * 1_000_000):
        response = http.post(f"{windows.url}{ROUTE}?key={KEY}", data=sent)
        assert response.headers["Server"] == "waitress"
        assert response.json()["results"]["moment_capacity"] == pytest.approx(BEAM_CAPACITY)


@pytest.mark.parametrize(
    ("key", "size", "refusal"),
    [("wrong", limits.BATCH_BYTES, (401, "unauthorized")), (KEY, limits.BATCH_BYTES + 1, (413, "too_large"))],
)
def test_waitress_spools_no_body_that_will_be_refused(windows, key, size, refusal):
    def written():
        return int(Path(f"/proc/{windows.process.pid}/io").read_text().split()[3])

    before = written()
    with connect(windows) as raw:
        raw.sendall(head(f"/batch{ROUTE}", f"Content-Length: {size}", key) + b" " * size)
        assert problem_from(raw) == refusal
    assert written() - before < 100_000


def test_waitress_refuses_a_huge_body_from_its_head(windows):
    with connect(windows) as raw:
        raw.sendall(head(ROUTE, f"Content-Length: {2**29}"))
        assert problem_from(raw) == (413, "too_large")


def test_idle_connections_do_not_stop_waitress(windows, http):
    with ExitStack() as idle:
        for _ in range(CONNECTIONS + 50):
            idle.enter_context(connect(windows))
        assert http.get(f"{windows.url}/healthz", timeout=10).ok
