import os
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
from playwright.sync_api import expect, sync_playwright

from projects.files import writer
from tests.members import rectangle
from tests.projects.test_spreadsheets import as_xlsx
from tests.reading import pdf_text

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
pytestmark = pytest.mark.skipif(
    not CHROMIUM and not os.environ.get("CI"), reason="Chromium is not on the PATH"
)


def in_browser(server, visit):
    """Log in and call `visit` with the page. Playwright's event loop is kept out of Django's thread."""
    password = server.run("user", "engineer").stdout.strip()

    def run():
        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(
                executable_path=CHROMIUM, args=["--disable-background-networking"]
            )
            page, faults = browser.new_page(base_url=server.address), []
            page.on("pageerror", lambda fault: faults.append(fault))
            expect.set_options(timeout=60_000)
            page.goto("/admin/")
            page.fill("[name=username]", "engineer")
            page.fill("[name=password]", password)
            page.press("[name=password]", "Enter")
            page.wait_for_url("**/admin/")
            visit(page)
            assert faults == []

    with ThreadPoolExecutor(1) as thread:
        thread.submit(run).result()


def test_an_engineer_uploads_a_workbook_assesses_it_watches_it_finish_and_downloads_the_report(
    server, tmp_path
):
    for name, member in (("bad", rectangle(fc_mpa=240)), ("good", rectangle(name="<b>P1</b>"))):
        (tmp_path / f"{name}.xlsx").write_bytes(
            writer.members({"pier": [member], "beam": [], "building": []}, "ja")
        )

    def visit(page):
        page.get_by_role("link", name="New project").click()
        page.fill("[name=name]", "Watched viaduct")
        page.click("[name=_continue]")
        page.get_by_role("link", name="Upload members").click()
        page.set_input_files("[name=file]", tmp_path / "bad.xlsx")
        expect(page.locator("#preview")).to_contain_text("is it in kgf/cm²")
        page.set_input_files("[name=file]", tmp_path / "good.xlsx")
        expect(page.locator("#preview")).to_contain_text("<b>P1</b>")
        page.get_by_role("button", name="Save").click()
        expect(page.get_by_text("Saved: 1 new")).to_be_visible()

        page.get_by_role("link", name="play_arrow Assess").click()
        page.get_by_role("button", name="Assess").click()
        button = page.get_by_role("link", name="Download report")
        expect(button).to_be_visible(timeout=180_000)  # with no reload
        with page.expect_download() as download:
            button.click()
        assert "Watched viaduct" in pdf_text(download.value.path().read_bytes())
        page.get_by_role("link", name="<b>P1</b>").click()
        expect(page.locator(".verdict").first).to_contain_text("Yields in flexure, then fails in shear")
        expect(page.get_by_role("img", name="Envelope and shear strength")).to_be_visible()

    in_browser(server, visit)


UNKNOWN = [
    [
        "Pfeiler",
        "Ø",
        "Höhe",
        "Deckung",
        "Längs",
        "Stahl",
        "Bügel",
        "Bügelstahl",
        "Beton",
        "Auflast",
        "Boden",
        "Strecke",
    ],
    ["P1", 2000, 7.5, 70, "48Ø32", "B500B", "Ø16@300", "B500B", "C25/30", 500, "II", "A7"],
    ["P2", 2000, 9.0, 70, "48Ø32", "B500B", "Ø16@300", "B500B", "C25/30", 450, "II", "A7"],
]
CHOSEN = (
    "name diameter_mm height_mm cover_mm bar_size bar_grade hoop_size hoop_grade fc_mpa deck_load_kn spectrum"
)


def test_an_engineer_maps_a_workbook_whose_words_are_unknown_and_assesses_it(server, tmp_path):
    (tmp_path / "own.xlsx").write_bytes(as_xlsx(Tabelle1=[["Bestand"], *UNKNOWN]))

    def choose(page, label, value):
        with page.expect_response("**/upload/"):
            page.get_by_label(label, exact=True).select_option(value)
        expect(page.locator("#preview[aria-busy]")).to_have_count(0)

    def visit(page):
        page.get_by_role("link", name="New project").click()
        page.fill("[name=name]", "Mapped viaduct")
        page.click("[name=_continue]")
        page.get_by_role("link", name="Upload members").click()
        page.set_input_files("[name=file]", tmp_path / "own.xlsx")
        expect(page.locator("#preview")).to_contain_text("these columns were not understood: 'Pfeiler', 'Ø'")
        expect(page.locator(".mapping")).to_contain_text("7.5 · 9")
        for header, field in zip(UNKNOWN[0], CHOSEN.split(), strict=False):
            choose(page, header, field)
        expect(page.locator("#preview")).to_contain_text("is it in metres")
        choose(page, "Unit: Höhe", "m")
        choose(page, "Unit: Auflast", "tf")
        for value in ("7,500", "4,903.325", "Strecke: A7"):
            expect(page.locator(".values")).to_contain_text(value)
        page.get_by_role("button", name="Save").click()
        expect(page.get_by_text("Saved: 2 new")).to_be_visible()

        page.get_by_role("link", name="Upload members").click()
        page.set_input_files("[name=file]", tmp_path / "own.xlsx")
        expect(page.locator(".values .badge")).to_have_text(["Unchanged"] * 2)  # as it is remembered
        page.get_by_role("button", name="Save").click()
        page.get_by_role("link", name="play_arrow Assess").click()
        page.get_by_role("button", name="Assess").click()
        expect(page.get_by_role("link", name="Download report")).to_be_visible(timeout=180_000)
        page.get_by_role("link", name="P1", exact=True).click()
        expect(page.get_by_text("The column 'Auflast' is read in tf, as mapped.")).to_be_visible()

    in_browser(server, visit)
