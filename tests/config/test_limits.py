"""Each stated limit, against a real web server whose memory is capped."""

import contextlib
import http.client
import io
import json
import os
import resource
import socket
import subprocess
import sys
import zipfile
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from tests.installation import ROOT, Installation
from tests.members import frp_beam, rectangle

MEMORY = 2**30
MB = 2**20
LEANEST = {"name": "B", "kind": "beam"} | {k: v for k, v in frp_beam().items() if not k.startswith("stirrup")}


def capped():
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY, MEMORY))


@pytest.fixture(scope="module")
def web(tmp_path_factory):
    settings = {"PIERWISE_SUBMISSIONS_PER_MINUTE": "3", "OPENBLAS_NUM_THREADS": "1"}
    with Installation(tmp_path_factory.mktemp("limits"), **settings) as installation:
        yield installation.serve("web", preexec_fn=capped if sys.platform == "linux" else None)


def upload(web, content, name="members.csv", project=None):
    route = f"projects/{project or web.project([])}/imports/"
    return web.api.post(route, files={"file": (name, content)}, timeout=300)


def beams(count):
    rows = [",".join(map(str, (LEANEST | {"name": f"B{i}"}).values())) for i in range(count)]
    return "\n".join([",".join(LEANEST), *rows]).encode()


def bomb():
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/workbook.xml", bytes(201 * MB))
    return packed.getvalue()


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (lambda: beams(50_001), "50,000 members at most"),
        (lambda: beams(0) + b"\na,b" * 400_000, "50,000 members at most"),
        (lambda: beams(0) + b"\n" * 5 * MB, "500,000 rows"),
        (lambda: beams(1) + b"," * 49 * MB, "10,000,000 cells"),
        (lambda: b'{"members": [' + b"{}," * 16 * MB + b"{}]}", "JSON may hold"),
        (lambda: b'{"members": [' + b"{}," * MB + b"{}]}", "50,000 members at most"),
        (lambda: bytes(50 * MB + 1), "larger than 50 MB"),
        (bomb, "unpacks to more than 200 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_past_a_limit_is_refused(web, content, said):
    answer = upload(web, content())
    assert answer.status_code == 400
    assert said in answer.json()["detail"]


def test_an_oversized_upload_is_refused_before_it_is_sent(web):
    with socket.create_connection(("127.0.0.1", urlsplit(web.address).port), timeout=60) as connection:
        head = f"POST /api/v1/checks/ HTTP/1.1\r\nHost: localhost\r\nContent-Length: {10**10}\r\n\r\n"
        connection.sendall(head.encode())
        answer = http.client.HTTPResponse(connection)
        answer.begin()
        assert (answer.status, json.load(answer)["detail"]) == (413, "The file is larger than 50 MB.")


def test_a_file_full_of_faults_gets_a_bounded_answer(web):
    errors = upload(web, beams(40_000).replace(b",beam,", b",beam,-")).json()["errors"]
    assert (len(errors), errors[-1]["message"]) == (10_001, "Checking stopped after 10,000 faults.")
    assert len(upload(web, beams(0) + b"\nB,beam" * 40_000).content) < 20_000  # each missing field once


def test_a_project_takes_50_000_members_and_no_more_by_any_route(web):
    project, other = web.project([]), web.project([frp_beam()])
    assert upload(web, beams(50_000), project=project).json()["created"] == 50_000
    [held] = web.api.get("beams/", params={"project": project, "name": "B0"}).json()["results"]
    [outside] = web.api.get("beams/", params={"project": other}).json()["results"]
    answers = [
        web.api.post("piers/", json=rectangle(building=held["building"])),
        web.api.patch(f"beams/{outside['id']}/", json={"building": held["building"]}),
        upload(web, json.dumps({"members": [rectangle()]}).encode(), project=project),
    ]
    assert all("50,000 members at most" in answer.json()["detail"] for answer in answers)
    assert web.api.patch(f"beams/{held['id']}/", json={"fc_mpa": 30}).is_success


@pytest.mark.parametrize(("depth", "said"), [(20, "notes"), (21, "20 levels"), (100_000, "20 levels")])
def test_json_nests_20_levels_deep(web, depth, said):
    body = '{"name": "P", "notes": ' + "[" * (depth - 1) + "]" * (depth - 1) + "}"
    answer = web.api.post("projects/", content=body, headers={"Content-Type": "application/json"})
    assert answer.status_code == 400 and said in answer.json()["detail"]


def test_a_json_body_holds_4_mb(web):
    assert web.api.post("projects/", json={"name": "x" * 4 * MB}).status_code == 413


def test_the_section_with_the_most_bars_is_analysed_and_one_more_is_refused(web):
    most = {"bars_per_end_face": 500, "bars_per_side_between": 500, "bar_rows": 5}
    wall = rectangle(width_mm=30_000, depth_mm=30_000, height_mm=150_000, **most)
    assert web.api.post("checks/", json=wall).json()["peak_force_kn"] > 0
    for field, count in most.items():
        [error] = web.api.post("checks/", json=wall | {field: count + 1}).json()["errors"]
        assert (error["field"], str(count) in error["allowed"]) == (field, True)


def test_submissions_are_counted_by_the_minute_but_a_repeated_key_is_not(web):
    body = {"project": web.project([frp_beam()])}
    answers = [web.api.post("assessments/", json=body, headers={"Idempotency-Key": key}) for key in "abcda"]
    assert [answer.status_code for answer in answers] == [202, 202, 202, 429, 202]
    assert "3 assessments a minute" in answers[3].json()["detail"]
    assert 0 < int(answers[3].headers["Retry-After"]) <= 60


@pytest.mark.parametrize(
    "path", sorted((Path(__file__).parents[1] / "data" / "uploads").iterdir()), ids=lambda path: path.stem
)
def test_a_workbook_that_would_exhaust_memory_is_refused(web, path):
    assert upload(web, path.read_bytes(), path.name).status_code == 400


def test_a_chunked_body_is_read_within_the_limit(web):
    route, as_json = f"projects/{web.project([])}/", {"Content-Type": "application/json"}
    answer = web.api.patch(route, content=iter([b'{"name": ', b'"In pieces"}']), headers=as_json)
    assert "Content-Length" not in answer.request.headers
    assert web.api.get(route).json()["name"] == "In pieces"

    def sent(*pieces):
        with socket.create_connection(("127.0.0.1", urlsplit(web.address).port), timeout=60) as connection:
            connection.sendall(
                b"POST /api/v1/checks/ HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n\r\n"
            )
            with contextlib.suppress(ConnectionError):
                for piece in pieces:
                    connection.sendall(piece)
            answer = http.client.HTTPResponse(connection)
            answer.begin()
            return answer.status

    assert sent(*[b"10000\r\n" + bytes(2**16) + b"\r\n"] * 803) == 413
    assert sent(b"2\r\n{}\r\nnot a size\r\n") == 400


def test_no_request_is_reset_after_one_whose_body_was_not_read(web):
    for _ in range(50):
        refused = web.api.post("checks/", content=bytes(100_000), headers={"Authorization": "Bearer wrong"})
        assert refused.status_code == 401
        assert web.api.get("methods/").is_success


def test_ten_thousand_unknown_keys_get_a_short_answer(web):
    keys, project = {f"key_{i}": 1 for i in range(10_000)}, web.project([])
    answers = [
        web.api.post("projects/", json=keys),
        web.api.post("projects/", json={"name": "P", "mapping": dict.fromkeys(list(keys)[:400], "nothing")}),
        web.api.post("checks/", json=rectangle() | keys),
        web.api.post("checks/", json=rectangle(prices=keys)),
        web.api.post("assessments/", json={"project": project, "members": list(keys)}),
        upload(web, json.dumps({"members": [rectangle()], "buildings": [keys]} | keys).encode()),
    ]
    assert [(answer.status_code, len(answer.content) < 60_000) for answer in answers] == [(400, True)] * 6


@pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory is Linux's")
def test_no_damaged_file_gives_anything_but_a_refusal():
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    done = subprocess.run(
        [sys.executable, "-m", "tests.fuzz", "1500"],
        env=environment,
        cwd=ROOT,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr
