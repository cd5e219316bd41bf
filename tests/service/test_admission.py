"""Heavy work in flight is bounded, and a batch is never cut short unseen."""

import io
import json
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest
import requests
from flask import Request, Response

import serving
from prestress.catalogue import CALCULATIONS
from prestress.http import admission
from prestress.http.admission import LANES, LARGE_BYTES, QUICK_BYTES, QUICK_ROUTES, lane_of
from prestress.http.app import create_app
from prestress.http.lanes import Lane
from prestress.settings import Settings
from support import BEAM, example

ROUTE, BATCH = "/flexure/is1343", "/batch/flexure/is1343"
LARGE = b"[]".ljust(LARGE_BYTES + 1)


@pytest.mark.parametrize("is_chunked", [False, True])
@pytest.mark.parametrize(
    ("route", "body", "lane"),
    [
        (ROUTE, b"{}".ljust(QUICK_BYTES), None),
        (ROUTE, b"{}".ljust(QUICK_BYTES + 1), "single"),
        ("/beam/is1343", b"{}", "single"),
        ("/member/is1343", b"{}", "single"),
        ("/a/route/of/the/future", b"{}", "single"),
        (BATCH, b"[]".ljust(LARGE_BYTES), "batch"),
        (BATCH, b"PK\x03\x04", "large"),
        (BATCH, LARGE * 2, "large"),
        ("/a/route/of/the/future", LARGE, "large"),
    ],
    ids=lambda each: str(len(each) if isinstance(each, bytes) else each),
)
def test_the_lane_follows_from_the_route_and_the_body(route, body, lane, is_chunked):
    framing = {"wsgi.input_terminated": True} if is_chunked else {"CONTENT_LENGTH": str(len(body))}
    request = Request({"wsgi.input": io.BytesIO(body), **framing})
    assert lane_of(request, route) == lane
    assert request.get_data() == body


def test_no_member_is_taken_for_quick():
    assert not [name for name in CALCULATIONS if f"/{name}" in QUICK_ROUTES and ("member" in name or "beam" in name)]


def test_places_go_in_order_of_arrival_and_the_queue_is_bounded():
    lane, order = Lane(places=1, most_waiting=3), []

    def work(number):
        assert lane.enter(20)
        order.append(number)
        lane.leave()

    assert lane.enter(0) and not lane.enter(0.01)
    with ThreadPoolExecutor(3) as pool:
        for number in range(3):
            pool.submit(work, number)
            serving.wait_for(lambda count=number + 1: len(lane._waiting) == count)
        assert not lane.enter(600)
        lane.leave()
    assert order == [0, 1, 2] and lane.enter(0) and not lane.enter(0)


@contextmanager
def busy(lane, **settings):
    """A client of a service in which a route that nobody has classed fills `lane`, and the event that frees it."""
    app, entered, done = create_app(Settings(log_level="error", **settings)), threading.Semaphore(0), threading.Event()

    @app.post("/slow")
    def slow():
        entered.release()
        done.wait(30)
        return Response("done")

    places, body = LANES[lane][0], LARGE if lane == "large" else b""
    with ThreadPoolExecutor(places) as pool:
        try:
            for _ in range(places):
                pool.submit(app.test_client().post, "/slow?key=k3y", data=body)
                assert entered.acquire(timeout=10)
            yield app.test_client(), done
        finally:
            done.set()


def test_past_the_bound_is_a_503_and_the_other_lanes_go_on():
    with busy("large", wait_seconds=0) as (client, _):
        refused = client.post(BATCH, data=LARGE)
        assert (refused.status_code, refused.headers["Retry-After"]) == (503, "2")
        assert refused.json["errors"][0]["code"] == "unavailable"
        assert client.post(f"{BATCH}?errors=inline", data=LARGE).text.startswith("ERROR: The service is busy")
        assert client.post(BATCH, json=[BEAM]).status_code == 200
        assert client.post("/beam/is1343", json=example("beam/is1343")).status_code == 200


def test_quick_requests_and_wrong_keys_never_wait():
    with busy("single", wait_seconds=0, api_keys=("k3y",)) as (client, _):
        assert client.get("/beam/is1343?key=k3y").status_code == 503
        assert client.get("/beam/is1343").status_code == 401
        assert client.post(f"{ROUTE}?key=k3y", json=BEAM).status_code == client.get("/healthz").status_code == 200


def test_a_request_waits_for_a_place():
    with busy("large") as (client, done):
        threading.Timer(0.2, done.set).start()
        assert client.post(BATCH, data=LARGE).json == [] and done.is_set()


def test_a_place_is_given_back_however_the_request_ends(monkeypatch):
    client = create_app(Settings(log_level="error", wait_seconds=0)).test_client()
    rows = json.dumps([BEAM] * 500).ljust(LARGE_BYTES + 1)
    assert client.post(BATCH, data=LARGE + b"x").status_code == 400
    unsent = client.post(BATCH, data=rows)
    assert client.post(BATCH, data=LARGE).status_code == 503
    unsent.close()
    assert len(client.post(BATCH, data=rows).json) == 500
    monkeypatch.setattr("prestress.catalogue.calculation.Calculation.solve", lambda *_: {}["a fault"])
    assert client.post(BATCH, data=rows).status_code == 500
    assert client.post(BATCH, data=LARGE).status_code == 200


def test_only_json_too_large_to_hold_is_sent_as_it_is_made(client, monkeypatch):
    whole = client.post(BATCH, json=[BEAM] * 200)
    assert whole.content_length == len(whole.data)
    monkeypatch.setattr(admission, "HELD_BYTES", 1000)
    streamed = client.post(BATCH, json=[BEAM] * 200)
    assert streamed.content_length is None and streamed.data == whole.data
    schedule = client.post(BATCH, data="tendon,b,d,ap,fp,fck\n" + "pretensioned,150,300,461,1600,40\n" * 200)
    assert schedule.content_length == len(schedule.data) > 1000


DIES_AT_A_ROW = """
import os, signal
from prestress.catalogue.calculation import Calculation
solve = Calculation.solve
Calculation.solve = lambda self, inputs, trace: (
    os.kill(os.getpid(), signal.SIGKILL) if inputs.get("moment") else solve(self, inputs, trace)
)
"""


def test_a_batch_whose_worker_dies_has_no_status_or_is_plainly_cut(http):
    rows = [*[BEAM] * 6000, BEAM | {"moment": 1}]
    with serving.service(workers=1, prelude=DIES_AT_A_ROW) as server:
        with pytest.raises(requests.ConnectionError, match="without response"):
            http.post(server.url + BATCH, json=rows[-500:], stream=True)
        with pytest.raises(requests.exceptions.ChunkedEncodingError):
            http.post(f"{server.url}{BATCH}?trace=true", json=rows)
