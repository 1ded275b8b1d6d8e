import io
import json

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from mechanics.members.labels import TAGS
from mechanics.members.parsing import RETROFIT_FIELDS
from projects.admin.form_fields import form_field
from projects.admin.member_groups import GROUPS
from projects.files import writer
from projects.models import MEMBER_MODELS, Building, Membership, Pier
from tests.members import beam, circle, rectangle
from tests.projects.test_spreadsheets import as_xlsx, one
from tests.reading import pdf_text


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
    awkward |= {
        "tags": {"Weight (t)": "490", "name": "=A1", "年: 月": "007"},
        "import_warnings": ["One.", "Two."],
    }
    project = owner.project(awkward, lower, beam(name="007", **sheet))
    owner.create("buildings/", {"project": project.id, "name": "Empty", "zone_factor": 0.8})
    assert upload(owner, project.id, writer.EXAMPLE.read_bytes(), name="demo.json").json()["created"] == 11
    exported = owner.get(f"projects/{project.id}/members.xlsx", language=language).getvalue()

    again = upload(owner, project.id, exported, name="out.xlsx").json()
    assert (again["created"], again["updated"], again["unchanged"], again["warnings"]) == (0, 0, 14, [])
    copy = owner.create("projects/", {"name": "Copy"})
    upload(owner, copy, exported, name="out.xlsx")
    assert contents(copy) == contents(project.id)


@pytest.mark.parametrize("language", ["en", "ja"])
def test_the_template_s_example_is_not_imported(owner, language):
    project, book = owner.project(), openpyxl.load_workbook(io.BytesIO(writer.template(language)))
    assert (
        "no members" in upload(owner, project.id, writer.template(language), name="t.xlsx").json()["detail"]
    )
    piers, *_, example = book.worksheets
    row = {title.value: cell.value for title, cell in zip(example[1], example[3], strict=True)}
    for title in piers[1]:
        piers.cell(3, title.column, row.get(title.value))
    book.save(filled := io.BytesIO())
    answer = upload(owner, project.id, filled.getvalue(), name="t.xlsx").json()
    assert (answer["created"], answer["warnings"]) == (1, [])


def test_a_project_remembers_its_mapping_once_it_is_saved(owner):
    project, content = owner.project(), one({"axial_load_kn": None, "Nd": 150, "Live load": "TL-20"})

    def send(*rules, query=""):
        sent = {"file": SimpleUploadedFile("m.csv", content), "map": rules}
        return owner.send("post", f"projects/{project.id}/imports/{query}", sent, format="multipart")

    assert [error["given"] for error in send().json()["errors"][1:2]] == ["Live load"]
    preview = send("Nd=axial_load_kn:tf", "Live load=", query="?dry_run=true").json()
    assert preview["rows"][0]["as_read"]["axial_load_kn"] == 1470.9975
    assert [(c["header"], c["samples"], c["field"], c["unit"]) for c in preview["columns"][-2:]] == [
        ("Nd", ["150"], "axial_load_kn", "tf"),
        ("Live load", ["TL-20"], "", ""),
    ]
    assert send().status_code == 400
    assert send("Live load=", query="?map=Nd=axial_load_kn:tf").status_code == 201
    assert owner.get(f"projects/{project.id}/").json()["mapping"] == {
        "Nd": "axial_load_kn:tf",
        "Live load": "",
    }
    assert send().json()["unchanged"] == 1
    assert send("Live load=auto").status_code == 400
    for wrong in ("Nd", "Nd=axial", "Nd=axial_load_kn:mm", "Elsewhere=tag"):
        assert send(wrong).json()["errors"][0]["field"] == "map"
    assert owner.send("patch", f"projects/{project.id}/", {"mapping": {"Nd": "nothing"}}).status_code == 400
    assert owner.send("patch", f"projects/{project.id}/", {"mapping": {}}).status_code == 200
    assert send().status_code == 400


def test_tags_and_warnings_reach_the_lists_the_workbook_and_the_report(owner, work):
    project = owner.project()
    for name, route in (("P1", '国道"9"'), ("P2", "R9"), ("P3", "R90")):
        row = {"name": name, "路線": route, "Year": 1972, "axial_load_kn": None, "軸力": 1500}
        assert upload(owner, project.id, one(row)).status_code == 201
    job = owner.create("assessments/", {"project": project.id, "language": "ja"})
    work(with_reports=True)
    for route in ("piers/", f"assessments/{job}/results/"):
        for tags, names in (
            (["路線=R9"], ["P2"]),
            (['路線=国道"9"', "Year=1972"], ["P1"]),
            (["路線=r9"], []),
            (["Year=R9"], []),
        ):
            assert [row["name"] for row in owner.get(route, tag=tags).json()["results"]] == names
        assert owner.get(route, tag="R9").status_code == 400
    for page in ("projects/pier", "assessments/result"):
        listed = owner.browser.get(f"/admin/{page}/", {"tag": "路線=R9"}).text
        assert (">P2<" in listed, ">P3<" in listed, "Year: 1972" in listed) == (True, False, True)
    head, first, *_ = (
        openpyxl.load_workbook(io.BytesIO(owner.get(f"assessments/{job}/results.xlsx").getvalue()))
        .worksheets[0]
        .values
    )
    assert (head[-2:], first[-2:]) == (("タグ: 路線", "タグ: Year"), ('国道"9"', "1972"))
    report = "".join(pdf_text(owner.get(f"assessments/{job}/report.pdf").getvalue()).split())
    assert "路線:R90" in report
    assert "列「軸力」は単位がないため、kNとして読んだ。" in report


def test_a_form_gives_back_the_tags_that_it_shows():
    tags = {"Route": "R9: east", "a: b": "two\n  lines", "年：月": "1972"}
    field = form_field("tags", TAGS)
    assert TAGS.check(field.clean(field.prepare_value(tags))) == tags


def test_the_template_has_units_and_drop_down_lists(owner):
    sheet = openpyxl.load_workbook(io.BytesIO(owner.get("template.xlsx", language="ja").getvalue()))["橋脚"]
    assert [cell.value for cell in sheet["E"][:3]] == ["断面幅", "mm"]
    lists = [rule.formula1 for rule in sheet.data_validations.dataValidation if rule.type == "list"]
    assert '"矩形,円形,小判形,中空矩形,中空円形"' in lists


@pytest.mark.parametrize("language", ["en", "ja"])
def test_an_export_with_any_tags_and_warnings_imports_unchanged_whatever_is_remembered(owner, language):
    def tags(member):
        return {f"Tag {member}.{number}": f"{number}" for number in range(150)}

    awkward = {
        "n" * 220: 'a\n"b"\\',
        "Ditto": "〃",
        "Same": '"',
        **{f"Long {n}": "𠮷" * 2000 for n in range(20)},
    }
    members = [rectangle(name=f"P{number}", tags=tags(number)) for number in range(3)]
    members += [rectangle(name='"', tags=awkward, import_warnings=[f"{n} {'𠮷' * 1990}" for n in range(200)])]
    project = owner.project(*members)
    remembered = {"Height": "height_mm:m", "高さ": "height_mm:m", "Notes": "tag", "Cover": "", "かぶり": ""}
    changes = {"mapping": remembered, "value_mapping": {"fc_mpa:27": "22.4"}}
    assert owner.send("patch", f"projects/{project.id}/", changes).status_code == 200
    exported = owner.get(f"projects/{project.id}/members.xlsx", language=language).getvalue()
    again = upload(owner, project.id, exported, name="out.xlsx").json()
    assert (again["unchanged"], again["updated"], again["warnings"]) == (4, 0, [])


JACKET = {
    "jacket": "steel",
    "jacket_form": "flat",
    "jacket_thickness_mm": 12,
    "notes": "Agreed with the owner",
}


def test_an_import_lists_what_it_removes_unless_it_is_told_to_keep_it(owner):
    project = owner.project(rectangle(**JACKET, lap_length_mm=900, tags={"Route": "R9"}))
    corrected = one({"building": "Span", "fc_mpa": 30, "cfrp_modulus_mpa": 200_000})
    as_built = {"lap_length_mm": 900, "tags": {"Route": "R9"}}
    [removed] = upload(owner, project.id, corrected, "?dry_run=true").json()["removed"]
    assert removed == {"kind": "pier", "building": "Span", "name": "P1", "values": JACKET | as_built}

    corrected = one({"building": "Span", "fc_mpa": 30})
    assert upload(owner, project.id, corrected, "?keep=true").json()["removed"][0]["values"] == as_built
    assert Pier.objects.get().given() == rectangle(**JACKET, fc_mpa=30, building="Span")

    with_columns = one({"building": "Span", "jacket": "", "notes": ""})
    assert upload(owner, project.id, with_columns, "?keep=true").json()["removed"][0]["values"] == JACKET


def test_a_kept_retrofit_that_no_longer_fits_stops_the_import(owner):
    project = owner.project(rectangle(**JACKET))
    rounded = json.dumps({"members": [circle(name="P1", building="Span")]}).encode()
    answer = upload(owner, project.id, rounded, "?keep=true", "m.json")
    assert (answer.status_code, "saved retrofit no longer fits" in answer.json()["detail"]) == (400, True)
    assert Pier.objects.get().shape == "rectangular"


def test_the_upload_page_keeps_designs_and_notes_and_says_what_goes(owner):
    project = owner.project(rectangle(**JACKET, lap_length_mm=900))
    owner.send("patch", f"buildings/{project.building}/", {"notes": "Over the river"})
    row = rectangle(building="Span")
    book = as_xlsx(Piers=[list(row), list(row.values())], Buildings=[["name", "zone"], ["Span", "C"]])

    def post(**more):
        sent = {"file": SimpleUploadedFile("b.xlsx", book), **more}
        return owner.browser.post(f"/admin/projects/project/{project.id}/upload/", sent)

    assert post().context["removals"] == [("Lap length", "P1")]
    assert {"Jacket", "Notes"} < {label for label, _ in post(replace="on").context["removals"]}
    assert post(save="1").status_code == 302
    assert (Pier.objects.get().jacket_thickness_mm, Building.objects.get().notes) == (12, "Over the river")


@pytest.mark.parametrize("kind", ["pier", "beam"])
def test_the_fields_that_are_kept_are_those_that_the_form_calls_a_retrofit(kind):
    groups = (names.split() for title, names in GROUPS[kind].items() if "to check" in title)
    assert {name for names in groups for name in names} == set(RETROFIT_FIELDS[kind])
