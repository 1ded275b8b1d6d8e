"""Keeps what this version stores and answers, to hold later ones to it: python -m tests.released.record

An argument names the folder, which is otherwise named by the version.
"""

import gzip
import json
import sys
import tempfile
from pathlib import Path

import mechanics
from projects.files import member_file
from tests.installation import ROOT, Installation
from tests.members import beam, circle, frp_beam, rectangle

EXAMPLE = ROOT / "examples" / "demo.json"
OVAL = {"shape": "oval", "width_mm": 2400, "bar_count": 40}
NO_FACES = {"bars_per_end_face": None, "bars_per_side_between": None}
MEMBERS = [
    rectangle(name="Shaken", seismic_weight_kn=1400, spectrum="jra_type2_ground2", zone_factor=0.7),
    rectangle(name="Cut off", cutoff_height_mm=2000, cutoff_fraction=0.5, fy_mpa=None, bar_grade="SD30"),
    rectangle(name="Box", shape="hollow_rectangular", wall_mm=300, ductility_demand=1.5),
    rectangle(name="Oval", **OVAL, **NO_FACES),
    circle(name="Designed jacket", notes="小判形ではない"),
    circle(name="Given jacket", cfrp_plies=6, cfrp_ply_mm=0.333),
    circle(name="Tube", shape="hollow_circular", wall_mm=250),
    rectangle(name="Crushed", axial_load_kn=90_000),
    beam(),
    beam(name="Tie", shear_span_mm=1500, shear_demand_kn=110, axial_load_kn=-200),
    frp_beam(),
]


def keep(name, content):
    text = json.dumps(content, ensure_ascii=False) + "\n"
    (folder / f"{name}.json.gz").write_bytes(gzip.compress(text.encode(), mtime=0))


folder = Path(__file__).parent.resolve() / (sys.argv[1] if sys.argv[1:] else mechanics.__version__)
folder.mkdir()  # a release is recorded once

with tempfile.TemporaryDirectory() as scratch, Installation(Path(scratch)) as service:
    service.serve().api.headers["Host"] = "localhost"
    password = service.run("user", "engineer").stdout.strip()
    project = service.project(MEMBERS, "Kept viaduct")
    routes = ["projects/", "buildings/", "piers/", "beams/", "assessments/"]
    for language in ("en", "ja"):
        job = service.create("assessments/", {"project": project, "language": language})
        service.report(job)
        routes += [f"assessments/{job}/results/"]
        routes += [f"assessments/{job}/results/{result['id']}/" for result in service.results(job)]
    keep("answers", {route: service.api.get(route).json() for route in routes})
    keep("openapi", service.api.get(f"{service.address}/api/schema/", params={"format": "json"}).json())
    keep("login", {"username": "engineer", "password": password, "token": service.token})
    service.run("backup", folder / "backup.zip").check_returncode()

    example = member_file.read(EXAMPLE.read_bytes(), EXAMPLE.name).complete()
    keep(
        "example",
        {
            "file": json.loads(EXAMPLE.read_bytes()),
            "python": [mechanics.assess(member) for member in example],
            "command": json.loads(service.run("assess", EXAMPLE, "--json").stdout),
        },
    )
