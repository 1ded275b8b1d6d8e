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
from tests import motions
from tests.installation import ROOT, Installation
from tests.members import beam, circle, frp_beam, rectangle

EXAMPLE = ROOT / "examples" / "demo.json"
OVAL = {"shape": "oval", "width_mm": 2400, "bar_count": 40}
NO_FACES = {"bars_per_end_face": None, "bars_per_side_between": None}
SHAKEN = {"seismic_weight_kn": 1400, "spectrum": "jra_type2_ground2", "zone_factor": 0.7}
CONCRETE_JACKET = {
    "jacket": "concrete",
    "jacket_thickness_mm": 250,
    "jacket_bar_size": "D29",
    "jacket_bar_spacing_mm": 150,
    "jacket_anchored_fraction": 0.65,
    "jacket_hoop_size": "D19",
    "jacket_hoop_spacing_mm": 100,
}
PRICES = {"currency": "JPY", "concrete_m3": 35_000, "grout_m3": 250_000, "bars_kg": 250, "plate_kg": 900}
PRICES |= {"formwork_m2": 10_000, "sheet_m2": 22_000, "drilling_m": 12_000, "bolts": 4000, "slots_m": 30_000}
MEMBERS = [
    rectangle(name="Shaken", **SHAKEN),
    rectangle(name="Cut off", cutoff_height_mm=2000, cutoff_fraction=0.5, fy_mpa=None, bar_grade="SD30"),
    rectangle(name="Box", shape="hollow_rectangular", wall_mm=300, ductility_demand=1.5),
    rectangle(name="Oval", **OVAL, **NO_FACES),
    circle(name="Designed jacket", notes="小判形ではない"),
    circle(name="Given jacket", cfrp_plies=6, cfrp_ply_mm=0.333),
    rectangle(name="Concrete", jacket="concrete", jacket_thickness_mm=250, tags={"Route": "9"}, **SHAKEN),
    rectangle(name="Anchored", **CONCRETE_JACKET, **SHAKEN),
    circle(name="Steel", jacket="steel", jacket_thickness_mm=9, tags={"Route": "9", "架設年": "1972"}),
    circle(name="Tube", shape="hollow_circular", wall_mm=250),
    rectangle(name="Crushed", axial_load_kn=90_000),
    beam(),
    beam(name="Tie", shear_span_mm=1500, shear_demand_kn=110, axial_load_kn=-200),
    frp_beam(),
]


def keep(name, content):
    text = json.dumps(content, ensure_ascii=False) + "\n"
    (folder / f"{name}.json.gz").write_bytes(gzip.compress(text.encode(), mtime=0))


def upload_records(service, project):
    files = [("file", ("made-up.AT2", motions.peer())), ("file", ("made-up.NS", motions.knet()))]
    service.api.post(f"projects/{project}/motions/", files=files).raise_for_status()
    return [motion["id"] for motion in service.api.get(f"projects/{project}/motions/").json()["results"]]


def share_with_a_checker(service, project):
    """Returns the headers of that user's requests."""
    token = service.run("token", "checker").stdout.strip()
    service.api.post(
        f"projects/{project}/access/", json={"user": "checker", "role": "editor"}
    ).raise_for_status()
    return {"Authorization": f"Bearer {token}"}


folder = Path(__file__).parent.resolve() / (sys.argv[1] if sys.argv[1:] else mechanics.__version__)
folder.mkdir()  # a release is recorded once

with tempfile.TemporaryDirectory() as scratch, Installation(Path(scratch)) as service:
    service.serve().api.headers["Host"] = "localhost"
    password = service.run("user", "engineer").stdout.strip()
    project = service.project(MEMBERS, "Kept viaduct")
    [beam_id, *_] = [found["id"] for found in service.api.get("beams/").json()["results"]]
    service.api.patch(f"beams/{beam_id}/", json={"notes": "Changed once"}).raise_for_status()
    records = upload_records(service, project)
    checker = share_with_a_checker(service, project)
    routes = ["projects/", "buildings/", "piers/", "beams/", "assessments/"]
    routes += [f"projects/{project}/{part}/" for part in ("motions", "access", "history")]
    for options in (
        {"language": "en", "prices": PRICES, "history": True, "client": "Route 9", "document_number": "K-1"},
        {"language": "ja", "motions": records, "fragility": True},
    ):
        job = service.create("assessments/", {"project": project, **options})
        service.report(job)
        for stage, signer in (("prepared", {}), ("checked", checker)):
            service.api.post(
                f"assessments/{job}/sign/", json={"stage": stage}, headers=signer
            ).raise_for_status()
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
