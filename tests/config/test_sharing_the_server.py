"""No client holds a real web server, whether it stalls or asks for much."""

import contextlib
import http.client
import io
import json
import socket
import threading
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlsplit

import httpx
import pytest
from django.db import connection

from assessments import pace
from config.middleware import USER
from config.web import bodies, front, turns
from config.web.refusal import Refusal
from projects import accounts
from tests.installation import Installation, wait_for
from tests.mechanics.test_shaking import DUCTILE
from tests.members import frp_beam

POST = b"POST /api/v1/checks/ HTTP/1.1\r\nHost: localhost\r\n"
STALLED = {
    "head": POST + b"Content-",
    "body": POST + b"Content-Length: 100000\r\n\r\n{",
    "chunks": POST + b"Transfer-Encoding: chunked\r\n\r\n1000\r\n{",
}


@pytest.fixture(scope="module")
def impatient(tmp_path_factory):
    with Installation(tmp_path_factory.mktemp("impatient"), PIERWISE_STALL_SECONDS="2") as installation:
        yield installation.serve("web")


@contextlib.contextmanager
def having_sent(service, start):
    with socket.create_connection(("127.0.0.1", urlsplit(service.address).port), timeout=30) as client:
        client.sendall(start)
        yield client


def answer_on(client):
    answer = http.client.HTTPResponse(client)
    answer.begin()
    return answer.status, json.load(answer)


@pytest.mark.parametrize("part", STALLED)
def test_others_are_served_while_forty_requests_stall(server, part):
    with contextlib.ExitStack() as stalled:
        clients = [stalled.enter_context(having_sent(server, STALLED[part])) for _ in range(40)]
        for _ in range(4):
            assert server.api.get("projects/", headers={"Connection": "close"}, timeout=20).is_success
        if part == "body":  # it was only slow, and is still heard
            clients[0].sendall(b" " * 99_998 + b"}")
            assert answer_on(clients[0])[0] == 401


@pytest.mark.parametrize("part", ["body", "chunks"])
def test_a_body_that_stalls_is_told_so(impatient, part):
    with having_sent(impatient, STALLED[part]) as client:
        status, body = answer_on(client)
        assert (status, body["detail"]) == (408, "The body stopped arriving. Nothing was saved.")


def test_a_head_that_never_ends_is_dropped_though_it_keeps_dripping(impatient):
    with having_sent(impatient, STALLED["head"]) as client:

        def is_dropped():
            try:
                client.sendall(b"x")
            except ConnectionError:
                return True
            return False

        assert wait_for(is_dropped, 30)


def test_a_slow_upload_may_take_longer_than_a_stall(impatient):
    def slowly():
        yield b'{"name": "Slow"'
        for _ in range(8):
            threading.Event().wait(0.5)
            yield b" " * 40_000
        yield b"}"

    answer = impatient.api.post("projects/", content=slowly(), headers={"Content-Type": "application/json"})
    assert answer.json()["name"] == "Slow"


def test_a_client_that_stops_reading_is_dropped(impatient):
    large_file = b"GET /static/drf_spectacular_sidecar/swagger-ui-dist/swagger-ui-bundle.js HTTP/1.1\r\n"
    with having_sent(impatient, (large_file + b"Host: localhost\r\n\r\n") * 30) as client:
        threading.Event().wait(8)
        received = b""
        with contextlib.suppress(ConnectionError):
            while piece := client.recv(2**20):
                received += piece
        assert 0 < received.count(b"HTTP/1.1 200 OK\r\n") < 30


def test_a_body_that_breaks_off_saves_nothing(impatient):
    head = (
        f"POST /api/v1/projects/ HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer {impatient.token}\r\n"
        "Content-Type: application/json\r\nContent-Length: 100\r\n\r\n"
    )
    with having_sent(impatient, head.encode() + b'{"name": "Half"}') as client:
        client.shutdown(socket.SHUT_WR)
        assert answer_on(client)[0] == 400
    assert impatient.api.get("projects/", params={"name": "Half"}).json()["count"] == 0


def test_large_bodies_share_a_bounded_room_on_disk_and_give_it_back(monkeypatch):
    def arriving(size):
        return bodies.received({"CONTENT_LENGTH": str(size), "wsgi.input": io.BytesIO(bytes(size))})

    monkeypatch.setattr(bodies, "_room_on_disk", threading.Semaphore(3))
    with arriving(3 * 2**20), arriving(1000), pytest.raises(Refusal, match="large uploads"), arriving(2**20):
        pass
    with arriving(3 * 2**20) as body:
        assert body.tell() == 3 * 2**20


def test_a_user_with_many_tokens_leaves_a_thread_for_another():
    shared, release, started = turns.Turns(), threading.Event(), []

    def ask(token, user, work):
        environ = {"HTTP_AUTHORIZATION": token}
        with shared.caller_of(environ) as caller:
            environ[USER] = user
            return shared.run(caller, work)

    def hold():
        started.append(True)
        release.wait()

    tokens = [f"token {number}" for number in range(10)]
    for token in tokens:
        ask(token, 1, list)
    with ThreadPoolExecutor(11) as clients:
        try:
            for token in tokens:
                clients.submit(ask, token, 1, hold)
            wait_for(lambda: len(started) >= 3, 30)
            assert clients.submit(ask, "another", 2, lambda: len(started)).result(30) == 3
        finally:
            release.set()
    assert len(started) == 10


@pytest.mark.django_db(transaction=True)
def test_the_server_learns_whose_a_token_or_a_session_is(owner):
    assert owner.get("projects/").wsgi_request.META[USER] == owner.user.pk
    assert owner.browser.get("/admin/").wsgi_request.META[USER] == owner.user.pk
    assert USER not in owner.browser.get("/api/v1/projects/").wsgi_request.META


@pytest.mark.django_db(transaction=True)
def test_each_record_counts_as_a_check_and_those_ahead_of_the_pace_wait_and_are_answered(
    owner, stranger, settings, monkeypatch
):
    settings.CHECKS_PER_MINUTE, waits, application = 60, [], front.Front()
    monkeypatch.setitem(connection.settings_dict, "CONN_MAX_AGE", 0)
    monkeypatch.setattr(front, "time", type("Clock", (), {"sleep": waits.append}))
    monkeypatch.setattr(pace, "time", type("Clock", (), {"monotonic": lambda: 0.0}))
    record = {"step_s": 0.01, "acceleration_cm_s2": [0, 100, -100, 50] * 50}
    heavy = DUCTILE | {"motions": [record | {"name": f"R{number}"} for number in range(83)]}

    def check(person, member):
        headers = {"Authorization": f"Bearer {accounts.new_token(person.user)}"}
        with httpx.Client(transport=httpx.WSGITransport(application), headers=headers) as client:
            return client.post("http://localhost/api/v1/checks/", json=member)

    answers = [check(owner, heavy) for _ in range(4)]
    assert [answer.status_code for answer in answers] == [200, 200, 200, 429]
    assert answers[2].json() == answers[0].json()
    assert check(owner, frp_beam()).status_code == check(stranger, heavy).status_code == 200
    assert waits == [83 - 60, 2 * 83 - 60]
