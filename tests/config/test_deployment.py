"""The compose file's own commands as plain processes, and the settings that a deployment uses."""

import os
import re
import secrets
import subprocess
import sys

import boto3
import pytest
import yaml
from moto.server import ThreadedMotoServer

from tests.installation import ROOT, wait_for
from tests.members import frp_beam
from tests.reading import pdf_text
from tests.released import RELEASES

COMPOSE = ROOT / "docker-compose.yml"
SERVICES = yaml.safe_load(COMPOSE.read_text())["services"]


def deployed(installation):
    """The compose file's environment with its defaults, but on this test's database and broker."""
    given = {"SECRET_KEY": secrets.token_hex(32)} | installation.environment
    declared = {name: value for name, value in SERVICES["web"]["environment"].items() if value}
    defaults = {name: found[1] for name, value in declared.items() if (found := re.search(r":-(.*)}", value))}
    return defaults | given


def python(*arguments, **options):
    done = subprocess.run([sys.executable, *arguments], capture_output=True, text=True, cwd=ROOT, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_the_compose_file_fits_its_schema():
    assert "ok" in python("-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec", COMPOSE)


def test_the_compose_file_passes_on_every_setting_and_the_manual_lists_it():
    read = set(
        re.findall(r'(?:env\.\w+|environ\.get)\("([A-Z_0-9]+)"', (ROOT / "config/settings.py").read_text())
    )
    assert "PIERWISE_LEASE_SECONDS" in read and read <= SERVICES["web"]["environment"].keys()
    assert [name for name in read if f"`{name}`" not in (ROOT / "docs/running.md").read_text()] == []


def test_djangos_deployment_check_is_clean(installation):
    said = python("manage.py", "check", "--deploy", "--fail-level", "WARNING", env=deployed(installation))
    assert "no issues (2 silenced)" in said  # HSTS for subdomains, and preloading


@pytest.mark.skipif(not os.environ.get("PIERWISE_TEST_REDIS_URL"), reason="needs PostgreSQL and Redis")
def test_the_compose_files_commands_make_a_working_service(installation):
    installation.environment = deployed(installation)
    assert installation.run(*SERVICES["migrate"]["command"]).returncode == 0
    installation.serve(*SERVICES["web"]["command"], "--host", "127.0.0.1")
    assert installation.api.get("projects/").headers["Location"].startswith("https://")
    installation.api.headers["X-Forwarded-Proto"] = "https"
    assert installation.api.get("projects/").headers["Strict-Transport-Security"] == "max-age=31536000"
    job = installation.create("assessments/", {"project": installation.project([frp_beam()])})
    assert installation.api.get(f"{installation.address}/healthz").json()["workers"] is False

    for number, name in enumerate(("calculations", "calculations", "reports", "sweeper")):
        installation.start(*SERVICES[name]["command"], until="running", log=f"{name}{number}.log")
    assert "Span / F1" in pdf_text(installation.report(job))
    assert installation.job(job)["report"]["url"].startswith("https://")
    assert installation.api.get(f"{installation.address}/healthz").json()["status"] == "ok"
    assert installation.run(*SERVICES["reports"]["healthcheck"]["test"][2:]).returncode == 0


@pytest.fixture
def bucket(installation):
    server = ThreadedMotoServer("127.0.0.1", 0, verbose=False)
    server.start()
    address = f"http://127.0.0.1:{server.get_host_and_port()[1]}"
    installation.environment |= {
        "PIERWISE_S3_BUCKET": "reports",
        "AWS_ENDPOINT_URL": address,
        "AWS_ACCESS_KEY_ID": "test",
        "AWS_SECRET_ACCESS_KEY": "test",
        "AWS_EC2_METADATA_DISABLED": "true",
    }
    session = boto3.Session("test", "test", region_name="us-east-1")
    yield session.resource("s3", endpoint_url=address).create_bucket(Bucket="reports"), server
    server.stop()


def test_reports_go_to_a_bucket_by_a_setting(installation, bucket):
    bucket, server = bucket
    job = installation.serve().create("assessments/", {"project": installation.project([frp_beam()])})
    pdf = installation.report(job)
    [stored] = bucket.objects.all()
    assert job in stored.key and stored.get()["Body"].read() == pdf
    assert list(installation.home.rglob("*.pdf")) == []

    stored.delete()
    assert pdf_text(installation.report(job)) == pdf_text(pdf)

    assert installation.run("backup", "saved.zip").returncode == 0
    installation.environment["PIERWISE_S3_BUCKET"] = "none"
    for said in (installation.run("backup", "saved.zip").stderr, installation.run("prune").stderr):
        assert "NoSuchBucket" in said and "Traceback" not in said
    server.stop()
    answer = wait_for(
        lambda: (found := installation.api.get(f"assessments/{job}/report.pdf")).is_error and found
    )
    assert (answer.status_code, answer.json()["detail"]) == (
        503,
        "The report store does not answer. Try again later.",
    )
    assert "FAILED  storage" in installation.run("doctor").stdout


def test_health_shows_a_missing_font(installation):
    (installation.folder / "no-fonts.conf").write_text("<fontconfig/>")
    installation.environment["FONTCONFIG_FILE"] = str(installation.folder / "no-fonts.conf")
    answer = installation.serve().api.get(f"{installation.address}/healthz")
    assert (answer.status_code, answer.json()["status"], answer.json()["fonts"]) == (200, "degraded", False)
    assert "FAILED  Japanese font" in installation.run("doctor").stdout


def test_restoring_into_a_missing_bucket_says_so(installation, bucket):
    installation.environment["PIERWISE_S3_BUCKET"] = "none"
    said = installation.run("restore", RELEASES[0] / "backup.zip").stderr
    assert "Nothing was restored" in said and "NoSuchBucket" in said and "Traceback" not in said
