"""What only a browser shows: where things lie on the screen, and what the dashboard's scripts do."""

import pytest
from playwright.sync_api import expect

from tests.assessments.test_browser import assert_fits, in_browser, pytestmark
from tests.assessments.test_desk import WEAK
from tests.installation import wait_for
from tests.members import beam

__all__ = ["pytestmark"]

ASSESS = "/admin/assessments/assessment/add/"
COUNT_AND_STOP_SENDINGS = """() => {
  window.sent = 0;
  addEventListener("submit", (event) => {
    sent += !event.defaultPrevented;
    event.preventDefault();
  });
}"""


def assessed(server, members, **options):
    project = server.project(members)
    job = server.create("assessments/", {"project": project, "detail": "brief"} | options)
    wait_for(lambda: server.job(job)["status"] == "succeeded")
    return project, job


def expect_in_view(part):
    expect(part).to_be_in_viewport(ratio=0.99, timeout=5000)


def expect_settled(page):
    expect(page.locator("#what-if:not([aria-busy]) .typed")).to_be_visible()


@pytest.mark.parametrize("width", [1280, 390])
def test_a_members_design_is_tried_in_view_and_saved(server, width):
    project, job = assessed(server, [WEAK, beam()])
    keys = {result["kind"]: result["member"] for result in server.results(job)}

    def stored(kind):
        return server.api.get(f"{kind}s/{keys[kind]}/").json()

    def visit(page):
        page.goto(f"/admin/projects/pier/{keys['pier']}/change/")
        expect_settled(page)
        for verdict in page.locator(".options .badge").all():
            assert verdict.evaluate("one => one.getBoundingClientRect().right") < width - 16
        page.get_by_role("button", name="Try this").last.click()
        expect(page.locator(".typed")).to_contain_text("(given)")
        expect_in_view(page.locator(".typed .badge").last)
        assert_fits(page)

        page.get_by_role("button", name="Clear the retrofit").locator("visible=true").first.click()
        page.fill("[name=seismic_weight_kn]", "2600")
        page.get_by_role("button", name="Use this design").click()  # before the result has caught up
        page.wait_for_url(f"**/project/{project}/change/")
        checked = server.api.post("checks/", json=WEAK | {"seismic_weight_kn": 2600}).json()
        assert checked["retrofit_options"][0]["fields"].items() <= stored("pier").items()

        verdict = page.locator(".members tr", has_text="G1").locator(".badge").last
        verdict.evaluate("one => scrollBy(0, one.getBoundingClientRect().top - 300)")
        expect(verdict).to_have_text("Pass")
        expect_in_view(verdict)

        before = stored("beam")
        page.goto(f"/admin/projects/beam/{keys['beam']}/change/")
        page.get_by_role("button", name="Try this").click()
        page.get_by_role("button", name="Clear the retrofit").click()
        page.get_by_role("button", name="Save", exact=True).click()
        page.wait_for_url(f"**/project/{project}/change/")
        assert stored("beam") | {"updated_at": 0} == before | {"updated_at": 0}

        page.locator(".add-row").first.click()
        page.fill("[name=memberships-1-user]", "nobody")
        page.select_option("[name=memberships-1-role]", "viewer")
        page.click("[name=_continue]")
        expect_in_view(page.get_by_text("nobody: There is no user of that name."))

        for language in ("en", "ja"):
            page.context.add_cookies([{"name": "django_language", "value": language, "url": server.address}])
            page.goto("/admin/projects/pier/")
            heading = page.locator("td.field-deck_load").first
            assert heading.evaluate("one => getComputedStyle(one, '::before').textTransform") == "none"

    in_browser(server, visit, width=width)


def test_forms_follow_the_project_are_sent_once_and_stay_light(server, tmp_path):
    first, job = assessed(server, [WEAK], client="Harbour board", history=True)
    second, _ = assessed(server, [beam()], client="Railway")
    records = [tmp_path / f"{number}.txt" for number in range(101)]
    for record in records:
        record.write_text("0 0")

    def visit(page):
        page.evaluate("localStorage.setItem('adminTheme', '\"dark\"')")
        page.goto(ASSESS)
        page.select_option("[name=project]", first)
        expect(page.locator("[name=client]")).to_have_value("Harbour board")
        expect(page.locator("[name=motions]")).to_have_value("matched")
        page.select_option("[name=project]", second)
        expect(page.locator("[name=client]")).to_have_value("Railway")
        assert page.evaluate("document.documentElement.className") == "light"
        page.keyboard.press("Control+e")
        assert (
            page.evaluate("new Promise(requestAnimationFrame).then(() => document.documentElement.className)")
            == "light"
        )

        page.goto("/admin/tokens/")
        before = page.get_by_role("button", name="Revoke").count()
        page.evaluate(COUNT_AND_STOP_SENDINGS)
        page.get_by_role("button", name="Make a token").dblclick()
        assert page.evaluate("sent") == 1
        page.reload()
        page.get_by_role("button", name="Make a token").click()
        expect(page.get_by_role("button", name="Revoke")).to_have_count(before + 1)

        page.goto(f"/admin/projects/motion/add/?project={first}")
        page.set_input_files("[name=file]", records)
        assert "at most 100 files" in page.locator("[name=file]").evaluate("one => one.validationMessage")
        page.set_input_files("[name=file]", records[:100])
        assert page.locator("[name=file]").evaluate("one => one.validationMessage") == ""

        page.goto(f"/admin/assessments/result/{server.results(job)[0]['id']}/change/")
        page.get_by_role("link", name="Time history").click()
        expect_in_view(page.get_by_role("img", name="Spectra of the motions"))
        expect(page.get_by_role("img", name="Hysteresis loop").first).to_be_visible()
        expect(page.locator(".step").first).to_be_hidden()

    in_browser(server, visit)
