import os
import re
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
from playwright.sync_api import expect, sync_playwright

from projects.files import writer
from tests.members import circle, rectangle
from tests.projects.test_spreadsheets import as_xlsx
from tests.reading import pdf_pages, pdf_text

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
pytestmark = pytest.mark.skipif(
    not CHROMIUM and not os.environ.get("CI"), reason="Chromium is not on the PATH"
)


def log_in(page, server, name):
    password = server.run("user", name).stdout.strip()
    page.context.clear_cookies()
    page.goto("/admin/")
    page.fill("[name=username]", name)
    page.fill("[name=password]", password)
    page.press("[name=password]", "Enter")
    page.wait_for_url("**/admin/")


def in_browser(server, visit, user="engineer", width=1280):
    """Log in and call `visit` with the page. Playwright's event loop is kept out of Django's thread."""

    def run():
        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(
                executable_path=CHROMIUM, args=["--disable-background-networking"]
            )
            page = browser.new_page(base_url=server.address, viewport={"width": width, "height": 844})
            faults, asked = [], []
            page.on("pageerror", lambda fault: faults.append(fault))
            page.on("request", lambda request: asked.append(request.url))
            expect.set_options(timeout=60_000)
            log_in(page, server, user)
            visit(page)
            assert faults == []
            assert [url for url in asked if not url.startswith(server.address)] == []

    with ThreadPoolExecutor(1) as thread:
        thread.submit(run).result()


def assert_fits(page):
    """The page does not scroll sideways, and no drawing lies over a table."""
    assert page.evaluate(
        """() => {
          const boxes = (of) => [...document.querySelectorAll(of)].map((one) => one.getBoundingClientRect());
          const meet = (a, b) => a.left < b.right - 1 && b.left < a.right - 1
            && a.top < b.bottom - 1 && b.top < a.bottom - 1;
          const tables = boxes(".sheet table");
          return document.documentElement.scrollWidth <= innerWidth
            && boxes(".panel").every((box) => box.right <= innerWidth)
            && !boxes(".beside svg").some((drawing) => tables.some((table) => meet(drawing, table)));
        }"""
    ), page.url


def choose(page, label, value):
    """On the upload page, in a list or a box."""
    control = page.get_by_label(label, exact=True)
    with page.expect_response(lambda response: response.request.method == "POST"):
        if control.evaluate("one => one.tagName") == "SELECT":
            control.select_option(value)
        else:
            control.fill(value)
            control.press("Enter")
    expect(page.locator("#preview[aria-busy]")).to_have_count(0)


def assess(page, **fields):
    page.get_by_role("link", name="Run an assessment").click()
    for name, text in fields.items():
        page.fill(f"[name={name}]", text)
    page.select_option("[name=detail]", "brief")
    assert_fits(page)
    page.get_by_role("button", name="Assess").click()
    expect(page.get_by_role("link", name="Download report")).to_be_visible(timeout=180_000)
    assert_fits(page)


@pytest.mark.parametrize("width", [1280, 390])
def test_from_a_workbook_through_a_what_if_to_a_signed_report(server, tmp_path, width):
    pier = circle(name="P7", hoop_spacing_mm=300, seismic_weight_kn=2500, spectrum="jra_ground2")
    pier |= {"cfrp_modulus_mpa": 120_000, "cfrp_strength_mpa": 1500}
    (tmp_path / "piers.xlsx").write_bytes(writer.members({"pier": [pier], "beam": [], "building": []}, "en"))
    designer, checker = f"designer{width}", f"checker{width}"

    def visit(page):
        assert_fits(page)
        page.get_by_label("Name of the project").fill("Signed viaduct")
        page.get_by_role("button", name="Upload members").click()
        page.set_input_files("[name=file]", tmp_path / "piers.xlsx")
        expect(page.locator(".values")).to_be_visible()
        assert_fits(page)
        page.get_by_role("button", name="Save").click()
        page.wait_for_url("**/change/")
        home = page.url
        assess(page, name="As built", client="Harbour board")

        page.get_by_role("link", name="P7", exact=True).click()
        expect(page.locator(".step").first).to_be_hidden()
        page.get_by_text("Calculation", exact=True).click()
        expect(page.locator(".step mfrac").first).to_be_visible()
        assert_fits(page)

        page.get_by_role("link", name="Try a change").click()
        stored, typed = page.locator(".outcomes .stored"), page.locator(".outcomes .typed")
        expect(typed).to_contain_text("Fail")
        expect(page.locator("[name=width_mm]")).to_be_hidden()
        page.fill("[name=fc_mpa]", "240")
        expect(page.locator("#what-if")).to_contain_text("is it in kgf/cm²")
        expect(typed).to_have_count(0)
        page.fill("[name=fc_mpa]", str(pier["fc_mpa"]))
        page.get_by_role("button", name="Try this").first.click()
        expect(typed).to_contain_text("(given): Pass")
        expect(page.locator("[name=cfrp_strength_mpa]")).to_have_value("1500")
        expect(stored).not_to_contain_text("(given)")
        assert_fits(page)
        page.get_by_role("button", name="Use this design").click()

        expect(page.locator(".members")).to_contain_text("Changed since")
        assert_fits(page)
        assess(page, name="With its jacket", revision="B")
        job = page.url
        page.get_by_role("button", name="Mark as prepared").click()
        expect(page.locator(".signing")).to_contain_text(designer)
        expect(page.get_by_role("button", name="Mark as checked")).to_have_count(0)

        server.run("user", checker)
        page.goto(home)
        page.locator(".add-row").first.click()
        page.fill("[name=memberships-1-user]", checker)
        page.select_option("[name=memberships-1-role]", "editor")
        page.click("[name=_continue]")
        expect(page.locator(".next")).to_contain_text("waits for another user")
        log_in(page, server, checker)
        page.goto(job)
        page.get_by_role("button", name="Mark as checked").click()
        expect(page.locator(".signing")).to_contain_text(checker)
        page.goto(home)
        with page.expect_download() as download:
            page.get_by_role("link", name="Download the signed report").click()
        cover, sign_off, *rest = pdf_pages(download.value.path().read_bytes())
        assert "With its jacket" in cover and "Client Harbour board" in cover and "Revision B" in cover
        assert re.search(rf"Prepared by {designer} \d{{4}}-.* Checked by {checker} \d{{4}}-", sign_off)
        assert "RETROFIT: CHECKED" in " ".join(rest)

    in_browser(server, visit, designer, width)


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
        page.get_by_role("link", name="Upload your spreadsheet").click()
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

    def visit(page):
        page.get_by_role("link", name="New project").click()
        page.fill("[name=name]", "Mapped viaduct")
        page.click("[name=_continue]")
        page.get_by_role("link", name="Upload members").click()
        page.set_input_files("[name=file]", tmp_path / "own.xlsx")
        expect(page.locator("#preview")).to_contain_text("these columns were not understood: 'Pfeiler', 'Ø'")
        expect(page.locator(".mapping.columns")).to_contain_text("7.5 · 9")
        for header, field in zip(UNKNOWN[0], CHOSEN.split(), strict=False):
            choose(page, header, field)
        expect(page.locator("#preview")).to_contain_text("is it in metres")
        choose(page, "Unit: Höhe", "m")
        choose(page, "Unit: Auflast", "tf")
        for value in ("7,500", "4,903.3", "Strecke: A7"):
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
