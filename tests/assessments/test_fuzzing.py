"""schemathesis sends the service what its own schema describes, and what it forbids."""

import subprocess
import sys

from hypothesis import settings

from tests.members import frp_beam, rectangle

CHECKS = (
    "not_a_server_error",
    "status_code_conformance",
    "content_type_conformance",
    "response_headers_conformance",
    "response_schema_conformance",
    "ignored_auth",
)


def real_ids(installation):
    """Settings that lead the requests past the 404s. Nothing that they name is deleted."""
    project = installation.project([frp_beam(), rectangle(axial_load_kn=60_000)])
    job = installation.create("assessments/", {"project": project})
    installation.report(job)
    [pier], [beam] = (installation.api.get(route).json()["results"] for route in ("piers/", "beams/"))
    known = {
        "projects/.id./": {"path.id": project},
        "buildings/": {"path.id": pier["building"], "body.project": project},
        "piers/": {"path.id": pier["id"], "body.building": pier["building"]},
        "beams/": {"path.id": beam["id"], "body.building": pier["building"]},
        "assessments/($|.id./)": {"path.id": job, "body.project": project},
        "assessments/.assessment_id./": {
            "path.assessment_id": job,
            "path.id": installation.results(job)[0]["id"],
        },
    }
    return "".join(
        f"[[operations]]\ninclude-path-regex = '^/api/v1/{path}'\nexclude-method = 'DELETE'\n"
        + "".join(f'parameters."{name}" = "{value}"\n' for name, value in ids.items())
        for path, ids in known.items()
    )


def test_no_request_gives_a_500_or_an_answer_outside_the_schema(installation):
    (installation.folder / "schemathesis.toml").write_text(real_ids(installation.serve()))
    examples, phases = (50, "coverage,fuzzing") if settings().max_examples > 1000 else (10, "fuzzing")
    command = [sys.executable, "-m", "schemathesis.cli", "run", f"{installation.address}/api/schema/"]
    options = [
        "--checks",
        ",".join(CHECKS),
        "--seed",
        "1",
        "--max-examples",
        str(examples),
        "--phases",
        phases,
    ]
    header = ["--header", f"Authorization: Bearer {installation.token}"]
    done = subprocess.run(
        [*command, *options, *header], cwd=installation.folder, capture_output=True, text=True
    )
    print(done.stdout, done.stderr)
    assert done.returncode == 0
    assert "Traceback" not in installation.log.read_text()
