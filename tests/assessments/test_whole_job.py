"""A commission in the browser, through the places where two features meet."""

from playwright.sync_api import expect

from mechanics.retrofit.quantities import ITEMS
from tests.assessments.test_browser import in_browser, pytestmark  # noqa: F401
from tests.assessments.test_upload_page import new_project, upload
from tests.members import circle
from tests.projects.test_spreadsheets import as_xlsx
from tests.reading import pdf_pages, pdf_text

WEAK = circle(name="P7", hoop_spacing_mm=300, seismic_weight_kn=2500, spectrum="jra_ground2")
PRICES = dict.fromkeys(ITEMS, "1000") | {"currency": "JPY"}


def test_upload_design_upload_again_priced_run_cancel_compare_and_sign(server, tmp_path):
    def send(page, address, *members):
        rows = [list(members[0]), *(list(member.values()) for member in members)]
        (tmp_path / "piers.xlsx").write_bytes(as_xlsx(Piers=rows))
        page.goto(address)
        upload(page, tmp_path / "piers.xlsx")

    def save(page):
        page.get_by_role("button", name="Save", exact=False).first.click()
        page.wait_for_url("**/change/")

    def visit(page):
        address = new_project(page, "Whole job")
        send(page, address, WEAK | {"hoop_loss_percent": 2})
        save(page)
        home = page.url

        page.get_by_role("link", name="P7", exact=True).click()
        page.wait_for_selector("[name=notes]", state="attached")
        page.evaluate("document.querySelectorAll('details').forEach((one) => (one.open = true))")
        page.fill("[name=notes]", "Agreed on site")
        page.get_by_role("button", name="Use this design").click()
        page.wait_for_url(home)

        send(page, address, WEAK | {"fc_mpa": WEAK["fc_mpa"] + 1})
        expect(page.locator(".kept")).to_contain_text("1")
        expect(page.locator(".removals")).to_have_text(
            "Saving removes these values, which the file does not give: Hoops lost to corrosion: P7"
        )
        expect(page.locator(".values")).to_contain_text("Agreed on site")
        save(page)

        page.get_by_role("link", name="Run an assessment").click()
        page.wait_for_selector("[name=currency]", state="attached")
        page.evaluate("document.querySelectorAll('details').forEach((one) => (one.open = true))")
        for name, text in (PRICES | {"name": "Priced"}).items():
            page.fill(f"[name={name}]", text)
        page.select_option("[name=detail]", "brief")
        page.get_by_role("button", name="Assess").click()
        expect(page.get_by_role("link", name="Download report")).to_be_visible(timeout=180_000)
        expect(page.locator("#live")).to_contain_text("(given)")
        priced = page.url

        send(page, address, *(WEAK | {"name": f"Q{number}"} for number in range(1500)))
        save(page)
        page.get_by_role("link", name="Run an assessment").click()
        page.select_option("[name=deciding_method]", "jra")
        page.get_by_role("button", name="Assess").click()
        page.get_by_role("button", name="Cancel").click()
        expect(page.get_by_role("button", name="Retry")).to_be_visible()

        page.get_by_role("button", name="Compare").click()
        expect(page.locator(".basis")).to_contain_text("Deciding method")
        expect(page.locator("#content")).to_contain_text("JPY")
        expect(page.locator("#content")).not_to_contain_text("Removed")
        page.goto(home)
        expect(page.locator(".meter")).to_contain_text("Not assessed 1500")

        page.goto(priced)
        page.get_by_role("button", name="Mark as prepared").click()
        expect(page.locator(".since.critical")).to_contain_text("Unnamed / Q")
        with page.expect_download() as download:
            page.get_by_role("link", name="Download report").click()
        pdf = download.value.path().read_bytes()
        assert "priced" in download.value.suggested_filename
        assert "Prepared by commissioner" in pdf_pages(pdf)[1]
        assert ("Agreed on site" in pdf_text(pdf), "1,000 JPY" in pdf_text(pdf)) == (True, True)

    in_browser(server, visit, "commissioner")
