import io

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from projects.files import writer
from projects.models import MEMBER_MODELS, Building, Membership, Pier
from tests.members import beam, rectangle
from tests.projects.test_spreadsheets import one


def upload(person, project, content, query="", name="members.csv"):
    file = {"file": SimpleUploadedFile(name, content)}
    return person.send("post", f"projects/{project}/imports/{query}", file, format="multipart")


def contents(project):
    members = [
        row.given() for model in MEMBER_MODELS for row in model.objects.filter(building__project=project)
    ]
    return members, list(
        Building.objects.filter(project=project).values("name", "notes", "spectrum", "zone_factor")
    )


def test_an_import_matches_on_building_and_name_and_a_dry_run_stores_nothing(owner):
    project = owner.project(rectangle(), rectangle(name="Kept"))
    changed = one({"building": "Span", "fc_mpa": 30})
    preview = upload(owner, project.id, changed, "?dry_run=true").json()
    assert (preview["updated"], preview["rows"][0]["changed"]) == (1, ["fc_mpa"])
    assert Pier.objects.get(name="P1").fc_mpa == 27
    assert upload(owner, project.id, changed).status_code == 201
    assert owner.get(f"piers/{project.members[0]}/").json()["fc_mpa"] == 30
    assert upload(owner, project.id, one({})).json()["rows"][0] == {
        "action": "created",
        "kind": "pier",
        "building": "Unnamed",
        "name": "P1",
        "changed": [],
    }
    assert Pier.objects.count() == 3


def test_a_file_with_one_bad_row_stores_nothing(owner):
    project = owner.project()
    answer = upload(
        owner, project.id, one({"building": "New"}) + one({"building": "New", "name": "P2", "fc_mpa": 240})
    )
    [error] = answer.json()["errors"]
    assert (answer.status_code, error["sheet"], error["row"], error["column"]) == (400, "members.csv", 4, "O")
    assert (Pier.objects.count(), Building.objects.count()) == (0, 1)
    assert upload(owner, project.id, one({}), "?dry_run=perhaps").status_code == 400


@pytest.mark.parametrize(("role", "status"), [("viewer", 403), ("editor", 201)])
def test_importing_takes_an_editor(owner, stranger, role, status):
    project = owner.project()
    Membership.objects.create(project_id=project.id, user=stranger.user, role=role)
    assert upload(stranger, project.id, one({})).status_code == status


@pytest.mark.parametrize("language", ["en", "ja"])
def test_a_project_exported_and_imported_again_is_unchanged(owner, language):
    awkward = rectangle(
        name="=1+1", notes="同上", fc_mpa=0.1 + 27.2, seismic_weight_kn=900, spectrum=[[0.1, 700.5], [2, 300]]
    )
    sheet = {"anchorage": "side_through", "cfrp_plies": 1, "cfrp_ply_mm": 0.111, "plate_thickness_mm": 6}
    sheet |= {"plate_height_mm": 65, "bolt_size": "M20", "bolt_pitch_mm": 125}
    lower = rectangle(
        name="007", notes="a\r\n_x0041_ <b>", bar_diameter_mm=None, bar_size="d32", fixity="fixed_fixed"
    )
    project = owner.project(awkward, lower, beam(name="007", **sheet))
    owner.create("buildings/", {"project": project.id, "name": "Empty", "zone_factor": 0.8})
    assert upload(owner, project.id, writer.template(language), name="template.xlsx").json()["created"] == 11
    exported = owner.get(f"projects/{project.id}/members.xlsx", language=language).getvalue()

    again = upload(owner, project.id, exported, name="out.xlsx").json()
    assert (again["created"], again["updated"], again["unchanged"], again["warnings"]) == (0, 0, 14, [])
    copy = owner.create("projects/", {"name": "Copy"})
    upload(owner, copy, exported, name="out.xlsx")
    assert contents(copy) == contents(project.id)


def test_the_template_has_units_and_drop_down_lists(owner):
    sheet = openpyxl.load_workbook(io.BytesIO(owner.get("template.xlsx", language="ja").getvalue()))["橋脚"]
    assert [cell.value for cell in sheet["E"][:3]] == ["断面幅", "mm", 2200]
    lists = [rule.formula1 for rule in sheet.data_validations.dataValidation if rule.type == "list"]
    assert '"矩形,円形,小判形,中空矩形,中空円形"' in lists
