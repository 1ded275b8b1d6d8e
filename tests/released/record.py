"""Keeps what this version stores and answers, to hold later ones to it: python -m tests.released.record"""

import json
import tempfile
from pathlib import Path

from mechanics import __version__
from tests.installation import Installation
from tests.members import beam, circle

folder = Path(__file__).parent.resolve() / __version__
folder.mkdir()  # a release is recorded once

with tempfile.TemporaryDirectory() as scratch, Installation(Path(scratch)) as service:
    service.serve().api.headers["Host"] = "localhost"
    project = service.project([circle(notes="小判形ではない"), beam()], "Kept viaduct")
    job = service.create("assessments/", {"project": project})
    service.report(job)
    routes = ["projects/", "buildings/", "piers/", "beams/", "assessments/"]
    routes += [f"assessments/{job}/results/{result['id']}/" for result in service.results(job)]
    answers = {route: service.api.get(route).json() for route in routes}
    schema = service.api.get(f"{service.address}/api/schema/", params={"format": "json"}).json()
    for name, content in (("answers", answers), ("openapi", schema)):
        (folder / f"{name}.json").write_text(json.dumps(content, ensure_ascii=False) + "\n", "utf-8")
    service.run("revoke", "engineer").check_returncode()
    service.run("backup", folder / "backup.zip").check_returncode()
