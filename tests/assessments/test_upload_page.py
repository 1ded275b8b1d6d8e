"""The upload page, in a browser."""

import openpyxl
from playwright.sync_api import expect

from tests.assessments.test_browser import assert_fits, choose, in_browser, log_in, pytestmark  # noqa: F401
from tests.projects.test_layouts import table
from tests.projects.test_mappings import FOLDER
from tests.projects.test_spreadsheets import as_xlsx


def new_project(page, name):
    page.goto("/admin/projects/project/add/")
    page.fill("[name=name]", name)
    page.click("[name=_continue]")
    page.get_by_role("link", name="Upload members").click()
    return page.url


def upload(page, path):
    with page.expect_response(lambda response: response.request.method == "POST"):
        page.set_input_files("[name=file]", path)
    expect(page.locator("#preview[aria-busy]")).to_have_count(0)


def test_the_chinese_workbook_is_imported_by_mapping_alone_and_no_choice_is_made_twice(server, tmp_path):
    book = openpyxl.load_workbook(FOLDER / "office-chinese.xlsx")
    book.active["F4"] = 500
    book.save(tmp_path / "slip.xlsx")

    def visit(page):
        address = new_project(page, "清水河")
        upload(page, tmp_path / "slip.xlsx")
        expect(page.locator("#preview")).to_contain_text("Choose below the field of each")
        for words in ("=FIELD", "fc_mpa", "bar_grade"):
            expect(page.locator("#preview")).not_to_contain_text(words)
        for header, field in (("纵筋等级", "bar_grade"), ("箍筋等级", "hoop_grade"), ("混凝土", "fc_mpa")):
            choose(page, header, field)
        expect(page.get_by_label("纵筋等级", exact=True).locator(":checked")).to_have_text("Main bar grade")
        choose(page, "Concrete strength: C30", "24")
        choose(page, "Concrete strength: C40", "32")
        expect(page.locator("#preview")).to_contain_text("Out of range")
        assert_fits(page)

        upload(page, FOLDER / "office-chinese.xlsx")
        for value in ("3#墩", "Circular", "10,200", "HPB300", "32"):
            expect(page.locator(".values")).to_contain_text(value)
        page.get_by_role("button", name="Save").click()
        expect(page.get_by_text("Saved: 3 new")).to_be_visible()

        page.goto(address)
        upload(page, FOLDER / "office-chinese.xlsx")
        expect(page.locator(".values .badge")).to_have_text(["Unchanged"] * 3)

    in_browser(server, visit, "mapper")


def test_a_remembered_unit_is_not_confirmed_by_another_choice_and_an_ended_login_loses_nothing(
    server, tmp_path
):
    own = {"死荷重反力(kN)": None, "形状": "Kreis"}
    (tmp_path / "tf.xlsx").write_bytes(as_xlsx(Sheet1=table(own | {"Nd": 125})))
    (tmp_path / "kn.xlsx").write_bytes(
        as_xlsx(Sheet1=table(own | {"Nd (kN)": 1000, "Jahr": 1972, "地盤": "II"}))
    )

    def visit(page):
        address = new_project(page, "Units")
        upload(page, tmp_path / "tf.xlsx")
        choose(page, "Nd", "deck_load_kn")
        choose(page, "Unit: Nd", "tf")
        choose(page, "Multiplier: Nd", "4")
        choose(page, "Shape: Kreis", "circular")
        expect(page.locator(".values")).to_contain_text("4,903.3")
        page.get_by_role("button", name="Save").click()
        expect(page.get_by_text("Saved: 1 new")).to_be_visible()

        page.goto(address)
        upload(page, tmp_path / "kn.xlsx")
        choose(page, "Jahr", "tag")
        expect(page.locator("#preview")).to_contain_text(
            "remembers this column in tf, but this sheet says kN"
        )
        choose(page, "Unit: Nd (kN)", "kN")
        expect(page.locator(".values")).to_contain_text("4,903.3 → 4,000")
        expect(page.locator(".values")).to_contain_text("JRA Types I and II, ground 2")

        page.context.clear_cookies()
        page.get_by_role("button", name="Save").click()
        expect(page.get_by_text("Your login has ended")).to_be_visible()
        with page.expect_popup() as opened:
            page.get_by_role("link", name="Log in again").click()
        log_in(opened.value, server, "unit-keeper")
        page.get_by_role("button", name="Save").click()
        expect(page.get_by_text("Saved: 0 new, 1 changed")).to_be_visible()

    in_browser(server, visit, "unit-keeper")
