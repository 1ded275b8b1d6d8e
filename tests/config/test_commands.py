import json
import os
import re
import subprocess

import psutil
import pytest

import mechanics
from config import home, system
from tests.installation import COMMAND, is_gone
from tests.members import beam, circle, frp_beam, rectangle
from tests.reading import pdf_text


def saved(installation, *members):
    file = installation.folder / "members.json"
    file.write_text(json.dumps({"name": "Old viaduct", "members": members}))
    return file


def test_the_demo_shows_all_three_modes_saves_its_report_and_leaves_nothing_running(installation):
    outcome = installation.run("demo", "--exit", "--out", "new folder", "--port", 0)
    assert outcome.returncode == 0, outcome.stderr
    assert {"shear", "flexure_shear", "flexure"} <= set(outcome.stdout.split())
    assert all(retrofit in outcome.stdout for retrofit in ("Not needed", "side anchors", "closed wrap"))
    assert re.search(r"http://127.0.0.1:\d+/admin/\nLogin +demo / \S{16}", outcome.stdout)
    assert "pierwise user admin --superuser" in outcome.stdout
    assert "What fails, and how badly" in pdf_text(
        (installation.folder / "new folder" / "pierwise-demo.pdf").read_bytes()
    )
    processes = psutil.process_iter(["environ", "cmdline"])
    left = [p for p in processes if str(installation.home) in f"{p.info['environ']} {p.info['cmdline']}"]
    assert all(map(is_gone, left))


def test_assess_prints_the_worst_first_and_needs_no_home(installation):
    members = (
        rectangle(name="[bold]Tall", height_mm=9000),
        circle(),
        rectangle(name="Heavy", axial_load_kn=60_000),
    )
    outcome = installation.run("assess", saved(installation, *members), "--pdf", "report.pdf")
    assert outcome.returncode == 0
    assert re.search(
        r"Heavy +error.*C1 +fail +flexure_shear.*\[bold\]Tall +Ductile, earthquake not checked",
        outcome.stdout,
        re.S,
    )
    assert "crushed by its own axial load" in outcome.stdout
    assert "Old viaduct" in pdf_text((installation.folder / "report.pdf").read_bytes())
    assert not installation.home.exists()


def test_assess_refuses_bad_input_with_status_2_and_writes_nothing(installation):
    file = saved(installation, rectangle(), circle(fc_mpa=float("nan")))
    outcome = installation.run("assess", file, "--json", "--pdf", "report.pdf")
    assert (outcome.returncode, outcome.stdout) == (2, "")
    assert (
        "member 2, 'C1', fc_mpa: Not a number. Given: 'NaN'. Allowed: a number from 5 to 130 MPa."
        in outcome.stderr
    )
    assert not (installation.folder / "report.pdf").exists()


@pytest.mark.parametrize("arguments", [["absent.json"], ["members.json", "--pdf", "members.json"]])
def test_assess_names_a_file_that_it_cannot_use(installation, arguments):
    saved(installation, rectangle())
    outcome = installation.run("assess", *arguments)
    assert outcome.returncode == 2
    assert arguments[-1] in outcome.stderr


def test_assess_prints_a_name_that_the_terminal_cannot_encode(installation):
    installation.environment["PYTHONIOENCODING"] = "ascii"
    outcome = installation.run("assess", saved(installation, rectangle(name="橋")))
    assert (outcome.returncode, "\\u6a4b" in outcome.stdout) == (0, True)


def test_token_prints_only_a_token(installation):
    assert re.fullmatch(r"[0-9a-f]{64}\n", installation.run("token", "engineer").stdout)
    assert installation.run("token", "no spaces").returncode == 2


def test_doctor_says_how_to_mend_a_service_that_is_not_running(installation):
    installation.environment["REDIS_URL"] = ""
    outcome = installation.run("doctor")
    assert outcome.returncode == 1
    assert "FAILED  broker: Start `pierwise serve`" in outcome.stdout


def test_a_missing_library_is_installed_where_allowed_and_otherwise_named(tmp_path, monkeypatch):
    installed = tmp_path / "installed"
    for name, script in (("apt-get", f'echo "$@" >> {installed}'), ("sudo", "exit 1")):
        (tmp_path / name).write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / name).chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delenv("PIERWISE_NO_INSTALL", raising=False)
    need = system.PANGO._replace(is_met=installed.exists)

    monkeypatch.setattr("os.geteuid", lambda: 1000)
    assert system.install([need]) == [need]
    assert (
        "sudo apt-get install -y --no-install-recommends libpango-1.0-0 libpangoft2-1.0-0"
        in system.remedy(need)
    )
    monkeypatch.setattr("os.geteuid", lambda: 0)
    assert system.install([need]) == []
    assert "libpango-1.0-0" in installed.read_text()


def test_the_secret_is_made_once_and_kept_private(tmp_path):
    assert home.secret_key(tmp_path) == home.secret_key(tmp_path) != home.secret_key(tmp_path / "other")
    assert (tmp_path / "secret_key").stat().st_mode & 0o077 == 0


def test_a_long_home_still_gets_a_socket_path_that_fits(tmp_path):
    assert len(str(home.broker_socket(tmp_path / ("x" * 200)))) < 100


def test_validate_scores_a_users_own_tests(installation):
    tests = [
        rectangle(name="Right", height_mm=2000, test_failure_mode="shear", test_peak_kn=1500),
        rectangle(name="Missed", height_mm=9000, test_failure_mode="flexure_shear", test_peak_kn=600),
        frp_beam(test_peak_kn=30),
    ]
    file = saved(installation, *tests)
    scores = json.loads(installation.run("validate", file, "--json", "--pdf", "scores.pdf").stdout)
    jsce = scores["piers"]["methods"]["jsce"]
    assert (jsce["modes"]["right"], jsce["modes"]["unsafe_misses"]) == (0.5, ["Missed"])
    ratios = [test["test_peak_kn"] / mechanics.assess(test)["peak_force_kn"] for test in tests[:2]]
    assert jsce["peak_force"]["mean"] == pytest.approx(sum(ratios) / 2)
    assert jsce["peak_force"]["cov"] == pytest.approx(abs(ratios[0] - ratios[1]) * 2**0.5 / sum(ratios))
    assert scores["beams"]["methods"]["jsce_frp"]["unsafe_misses"] == ["F1"]
    assert "Predicted (kN)" in pdf_text((installation.folder / "scores.pdf").read_bytes())
    assert "called flexure by jsce: Missed." in installation.run("validate", file).stdout
    assert installation.run("validate", saved(installation, rectangle())).returncode == 2


def test_validate_takes_a_beam_as_it_was_tested(installation):
    short = beam(clear_span_mm=None, shear_span_mm=640, test_peak_kn=900)
    tests = [short | {"test_bar_loss_percent": 10}, short | {"name": "Wrapped", "test_sheet_mm": 0.167}]
    scores = json.loads(installation.run("validate", saved(installation, *tests), "--json").stdout)["beams"]
    deep = mechanics.assess(short | {"direct_support": True, "bar_loss_percent": 10})["methods"]["jsce_deep"]
    assert scores["methods"]["deciding"]["design_strength"]["points"] == [[deep["design_strength_kn"], 900]]
    wrap = {"anchorage": "closed", "cfrp_plies": 1, "cfrp_ply_mm": 0.167, "clear_span_mm": 1280}
    wrapped = mechanics.assess(short | wrap | {"hinge_rotation": 0})["retrofit"]
    assert scores["wrapped"]["carbon"]["seismic"]["points"] == [[wrapped["qsu_kn"], 900]]


def test_a_large_file_gives_the_same_results_in_the_same_order_on_all_cores(installation):
    members = [frp_beam(name=f"F{i}", fc_mpa=20 + i / 10) for i in range(230)] + [rectangle()]
    outcome = installation.run("assess", saved(installation, *members), "--json")
    assert (json.loads(outcome.stdout)["members"], outcome.stderr) == (
        list(map(mechanics.assess, members)),
        "",
    )


def test_a_large_file_can_have_its_sheets_in_volumes(installation):
    crushed = [rectangle(name=f"P{i}", axial_load_kn=60_000) for i in range(50)]
    file = saved(installation, frp_beam(shear_demand_kn=1), *crushed)
    outcome = installation.run("assess", file, "--pdf", "all.pdf", "--volumes")
    assert (outcome.returncode, outcome.stderr) == (0, "")
    texts = {pdf.name: pdf_text(pdf.read_bytes()) for pdf in installation.folder.glob("*.pdf")}
    assert set(texts) == {"all.pdf", "all-volume-1.pdf", "all-volume-2.pdf", "all-volume-3.pdf"}
    assert "the worst 51 of 51 members" in texts["all.pdf"]
    assert "only members 41 to 51 of 51" in texts["all-volume-3.pdf"]
    assert ["F1" in texts[f"all-volume-{number}.pdf"] for number in (1, 2, 3)] == [False, False, True]
    assert installation.run("assess", file, "--volumes").returncode == 2


def test_a_terminal_is_shown_a_progress_bar(installation):
    screen, terminal = os.openpty()
    command = [*COMMAND, "assess", saved(installation, rectangle()), "--json"]
    environment = installation.environment | {"TERM": "xterm"}
    done = subprocess.run(command, env=environment, stdout=subprocess.PIPE, stderr=terminal, check=True)
    os.close(terminal)
    with os.fdopen(screen, "rb", buffering=0) as shown:
        assert re.search(rb"Assessing.*100%", shown.read(4096), re.S)
    assert json.loads(done.stdout)["members"] == [mechanics.assess(rectangle())]
