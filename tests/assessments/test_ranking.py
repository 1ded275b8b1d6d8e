"""The spectrum factor ranks the screens and the report, and the API keeps its order."""

import io
import json

import openpyxl

from tests.assessments.test_japanese import words_of
from tests.members import beam, case
from tests.reading import pdf_text

NO_DESIGN = {"cfrp_plies": 0}
MEMBERS = [
    case("ranking")[0] | NO_DESIGN | {"name": "Ductile"},
    case("ranking")[1] | NO_DESIGN | {"name": "Brittle", "seismic_weight_kn": 9000},
    beam(name="Girder", gravity_shear_kn=4000, cfrp_plies=0),
]
NAMES = ["Ductile", "Brittle", "Girder"]
BY_FACTOR = ["Brittle", "Ductile", "Girder"]


def order_in(text):
    return sorted(NAMES, key=text.index)


def test_each_screen_and_file_is_ranked_by_the_spectrum_factor(owner, work):
    project = owner.project(*MEMBERS)
    job = owner.create("assessments/", {"project": project.id, "detail": "brief"})
    work(with_reports=True)
    results = owner.get(f"assessments/{job}/results/").json()["results"]
    by_ratio = [result["name"] for result in sorted(results, key=lambda one: one["capacity_to_demand"])]
    assert [result["name"] for result in results] == by_ratio != BY_FACTOR
    asked = owner.get(f"assessments/{job}/results/?rank_by=spectrum_factor").json()["results"]
    assert [result["name"] for result in asked] == BY_FACTOR

    for page in (
        f"assessments/assessment/{job}/change/",
        "assessments/result/",
        f"projects/project/{project.id}/change/",
    ):
        text = words_of(owner.browser.get(f"/admin/{page}").text)
        assert (order_in(text), "Spectrum factor" in text) == (BY_FACTOR, True), page
    assert order_in(pdf_text(owner.get(f"assessments/{job}/report.pdf").getvalue())) == BY_FACTOR
    head, *rows = openpyxl.load_workbook(io.BytesIO(owner.get(f"assessments/{job}/results.xlsx").getvalue()))[
        "Results"
    ].values
    assert [(row[0], row[head.index("Spectrum factor")]) for row in rows] == [
        (result["name"], result["spectrum_factor"]) for result in asked
    ]


def test_the_command_ranks_by_it_unless_asked_for_the_ratio(installation):
    (installation.folder / "members.json").write_text(json.dumps({"name": "-", "members": MEMBERS}))
    assert order_in(installation.run("assess", "members.json").stdout) == BY_FACTOR
    by_ratio = order_in(installation.run("assess", "members.json", "--rank-by", "verdict").stdout)
    assert by_ratio.index("Ductile") < by_ratio.index("Brittle")
