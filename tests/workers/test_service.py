"""The service as real processes: web server, broker and workers."""

import copy
import json
import os
import signal
import socket

import pytest
from prometheus_client.parser import text_string_to_metric_families

import mechanics
from tests.installation import Installation, is_gone
from tests.members import beam, circle, rectangle
from tests.reading import pdf_text


def test_a_pier_goes_in_by_rest_and_comes_out_as_a_pdf(server):
    members = [rectangle(name="Tall", height_mm=9000), circle(name="Squat", height_mm=1500)]
    members.append(rectangle(name="Crushed", axial_load_kn=60_000))
    accepted = server.api.post("assessments/", json={"project": server.project(members, "Old viaduct")})
    assert accepted.status_code == 202
    job = accepted.json()["id"]
    text = pdf_text(server.report(job))

    state = server.api.get(accepted.headers["Location"]).json()
    assert (state["status"], state["progress"]) == ("succeeded", {"done": 3, "total": 3})
    assert state["counts"] == {"pass": 1, "fail": 1, "no_demand": 0, "error": 1}
    results = server.api.get(f"assessments/{job}/results/").json()["results"]
    assert [result["name"] for result in results] == ["Crushed", "Squat", "Tall"]
    for words in ("Old viaduct", job, "crushed by its own axial load", "Fails in shear before it yields"):
        assert words in text
    assert f"{results[2]['peak_force_kn']:,.0f} kN" in text
    [stored] = (server.home / "reports" / "projects" / state["project"]).rglob("*.pdf")
    assert pdf_text(stored.read_bytes()) == text

    file = server.folder / "same.json"
    file.write_text(json.dumps({"members": [members[0] | {"building": "Span"}]}))
    [from_command] = json.loads(server.run("assess", file, "--json").stdout)["members"]
    from_rest = server.api.get(results[2]["url"]).json()
    assert from_command == mechanics.assess(members[0] | {"building": "Span"})
    assert from_command == {key: from_rest[key] for key in from_command}


def test_a_beam_goes_in_by_rest_and_comes_out_with_its_retrofit(server):
    job = server.create("assessments/", {"project": server.project([beam()])})
    assert "1 ply of 0.111 mm with side anchors" in pdf_text(server.report(job))
    [result] = server.api.get(f"assessments/{job}/results/", params={"kind": "beam"}).json()["results"]
    assert result["retrofit"] == mechanics.assess(beam())["retrofit"]


def test_health_and_doctor_see_a_running_service(server):
    parts = ("storage", "database", "broker", "workers", "sweeper", "moving")
    health = server.api.get(f"{server.address}/healthz").json()
    assert health == {"status": "ok", "fonts": True} | dict.fromkeys(parts, True)
    lines = server.run("doctor").stdout.splitlines()
    assert lines[-7:] == [f"ok      {part}" for part in ("Japanese font", *parts)]


def test_requests_come_before_calculations_and_calculations_before_reports(server):
    parts = [server.children(word) for word in ("gunicorn", "queues=calculations", "queues=reports")]
    [web], [calculating], [reporting] = ({child.nice() for child in part} for part in parts)
    assert web < calculating < reporting
    assert len({os.getsid(child.pid) for part in parts for child in part}) == 1  # or niceness is ignored


def test_a_port_in_use_is_named(installation):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        outcome = installation.run("serve", "--port", taken.getsockname()[1])
    assert outcome.returncode == 1
    assert "Choose another with --port" in outcome.stderr


def test_a_second_service_on_the_same_home_is_refused(server):
    if "REDIS_URL" in server.environment:
        pytest.skip("only the embedded broker belongs to one service")
    assert "already running" in server.run("serve", "--port", 0).stderr
    assert server.api.get(f"{server.address}/healthz").is_success


def test_ctrl_c_stops_every_process(installation):
    children = installation.serve().children()
    assert installation.children("gunicorn") and installation.children("celery")
    installation.process.send_signal(signal.SIGINT)
    assert installation.process.wait() == 0
    assert all(map(is_gone, children))


def test_under_nohup_a_hangup_stops_nothing_and_a_damaged_broker_file_does_not_matter(tmp_path):
    with Installation(tmp_path, redis_database=None) as installation:
        (folder := installation.home / "broker" / "appendonlydir").mkdir(parents=True)
        (folder / "appendonly.aof.manifest").write_text("file appendonly.aof.1.incr.aof seq 1 type i\n")
        for file in (folder / "appendonly.aof.1.incr.aof", folder.parent / "dump.rdb"):
            file.write_bytes(bytes(4096))
        installation.serve(preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN))
        installation.process.send_signal(signal.SIGHUP)
        assert installation.report(
            installation.create("assessments/", {"project": installation.project([beam()])})
        )
        assert installation.process.poll() is None


def test_the_health_of_one_machines_worker_is_its_own(server):
    assert server.run("doctor", "--part", "reports").returncode == 0
    elsewhere = copy.copy(server)
    elsewhere.environment = server.environment | {"HOSTNAME": "another-container"}
    assert "FAILED  reports" in elsewhere.run("doctor", "--part", "reports").stdout


def test_metrics_are_for_superusers_and_count_the_queues(server):
    address = f"{server.address}/metrics"
    assert server.api.get(address).status_code == 401
    assert server.api.get(address, headers={"Authorization": "Bearer wrong"}).status_code == 401
    server.run("user", "operator", "--superuser")
    token = server.run("token", "operator").stdout.strip()
    text = server.api.get(address, headers={"Authorization": f"Bearer {token}"}).text
    found = {family.name: family.samples for family in text_string_to_metric_families(text)}
    assert {sample.labels["queue"] for sample in found["pierwise_queue_depth"]} == {"calculations", "reports"}
    assert {sample.value for sample in found["pierwise_up"]} == {1}
