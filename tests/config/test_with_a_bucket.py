"""A job's life with its reports in S3. Under .ci/with-servers it is on PostgreSQL and Redis too."""

import contextlib
import io
import zipfile

import openpyxl
import pytest

from tests.config.test_deployment import bucket  # noqa: F401
from tests.installation import ROOT, wait_for
from tests.reading import pdf_pages, pdf_text
from tests.workers.test_faults import QUICK, SLOW, caught_mid_job


@pytest.fixture
def service(installation, bucket):  # noqa: F811
    installation.bucket, installation.s3 = bucket
    installation.trap = installation.folder / "trap"
    traps = {"TRAP": str(installation.trap), "PYTHONPATH": f"{ROOT}:{ROOT / 'tests/workers/traps'}"}
    installation.environment |= traps
    return installation.serve()


@contextlib.contextmanager
def reads_failing(s3):
    """The bucket still gives a file's size, but not its content."""
    web_server = s3._server
    working = web_server.app

    def failing(environ, start_response):
        if environ["REQUEST_METHOD"] == "GET" and environ["PATH_INFO"].endswith(".pdf"):
            start_response("500 Internal Server Error", [("Content-Length", "0")])
            return []
        return working(environ, start_response)

    web_server.app = failing
    try:
        yield
    finally:
        web_server.app = working


def assert_a_failed_read_is_an_outage(service, job):
    with reads_failing(service.s3):
        answer = service.api.get(f"assessments/{job}/report.pdf")
    assert answer.status_code == 503
    assert answer.json()["detail"] == "The report store does not answer. Try again later."


def test_a_job_is_cancelled_retried_signed_downloaded_and_deleted(service):
    checker = {"Authorization": f"Bearer {service.run('token', 'checker').stdout.strip()}"}
    job, _ = caught_mid_job(service)
    api, route, project = service.api, f"assessments/{job}/", service.job(job)["project"]
    api.post(f"projects/{project}/access/", json={"user": "checker", "role": "editor"}).raise_for_status()

    assert api.post(route + "cancel/").json()["status"] == "cancelled"
    service.trap.unlink()
    assert [result["name"] for result in service.results(job)] == [QUICK["name"]]
    assert api.get(route + "report.pdf").status_code == 409
    assert api.post(route + "sign/", json={"stage": "prepared"}).status_code == 409
    assert list(service.bucket.objects.all()) == []

    assert api.post(route + "retry/").status_code == 202
    unsigned = service.report(job)
    [stored] = service.bucket.objects.all()
    assert stored.get()["Body"].read() == unsigned
    assert {result["name"] for result in service.results(job)} == {QUICK["name"], SLOW["name"]}
    assert_a_failed_read_is_an_outage(service, job)

    assert api.post(route + "sign/", json={"stage": "prepared"}).status_code == 200
    assert api.post(route + "sign/", json={"stage": "checked"}).status_code == 409
    assert api.post(route + "sign/", json={"stage": "checked"}, headers=checker).status_code == 200
    cover, sign_off, *rest = pdf_pages(service.report(job))
    assert "engineer" in sign_off and "checker" in sign_off
    assert [cover, *rest] == pdf_pages(unsigned)[:1] + pdf_pages(unsigned)[2:]
    assert stored.get()["Body"].read() == unsigned
    assert_a_failed_read_is_an_outage(service, job)

    workbook = openpyxl.load_workbook(io.BytesIO(api.get(route + "results.xlsx").content))
    cells = {cell for sheet in workbook for row in sheet.values for cell in row}
    for result in service.results(job):
        assert result["name"] in cells
        assert f"Span / {result['name']}" in pdf_text(api.get(result["sheet_url"]).content)

    with reads_failing(service.s3):
        said = service.run("backup", "saved.zip").stderr
    assert "Nothing was saved" in said and "Traceback" not in said
    assert service.run("backup", "saved.zip").returncode == 0
    with zipfile.ZipFile(service.folder / "saved.zip") as archive:
        assert archive.read(f"reports/{stored.key}") == unsigned

    assert api.delete(route).status_code == 409
    for stage in ("checked", "prepared"):
        assert api.delete(route + "sign/", params={"stage": stage}).status_code == 200
    assert api.delete(route).status_code == 204
    wait_for(lambda: not list(service.bucket.objects.all()), 30)
    events = api.get(f"projects/{project}/history/", params={"kind": "assessment"}).json()["results"]
    assert [(event["user"], event["action"]) for event in reversed(events)] == [
        ("engineer", "signed"),
        ("checker", "signed"),
        ("engineer", "withdrawn"),
        ("engineer", "withdrawn"),
        ("engineer", "deleted"),
    ]
