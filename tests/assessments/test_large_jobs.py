import pytest

from assessments.jobs import reports
from assessments.models import Report
from assessments.report import document
from tests.members import beam, frp_beam
from tests.reading import pdf_text


@pytest.fixture
def large(owner, work):
    """61 members, so that the fourth volume holds only the soundest."""
    job = owner.submit(owner.project(*(beam(name=f"G{i}") for i in range(60)), frp_beam(shear_demand_kn=1)))
    work()
    return job


def test_the_report_of_a_large_job_lists_the_worst_and_counts_them_all(owner, work, large, monkeypatch):
    monkeypatch.setattr(document, "LISTED", 25)
    work(with_reports=True)
    text = pdf_text(owner.get(f"assessments/{large}/report.pdf").getvalue())
    assert "the worst 25 of 61 members" in text
    assert "G24" in text and "G25" not in text and "Span / G0" not in text
    bolts = owner.get(f"assessments/{large}/results/").json()["results"][0]["retrofit"]["bolt_count"]
    assert str(60 * bolts) in text


def test_a_volume_is_made_when_it_is_asked_for_and_then_stored(owner, work, large):
    route = f"assessments/{large}/report.pdf"
    assert owner.get(f"assessments/{large}/").json()["volumes"] == 4
    assert [owner.get(route, volume=v).status_code for v in (4, 4, 5, "x")] == [202, 202, 404, 404]
    work(with_reports=True)
    text = pdf_text(owner.get(route, volume=4).getvalue())
    assert "Span / F1" in text and "only members 61 to 61 of 61" in text
    assert (owner.get(route).status_code, Report.objects.count()) == (200, 2)
    page = f"/admin/assessments/assessment/{large}/"
    assert "report.pdf?volume=4" in owner.browser.get(f"{page}change/").text
    assert pdf_text(owner.browser.get(f"{page}report.pdf?volume=4").getvalue()) == text


def test_a_volume_that_fails_says_so_and_leaves_the_job_alone(owner, large):
    route = f"assessments/{large}/report.pdf"
    owner.get(route, volume=1)
    reports.give_up(Report.objects.claim(Report.objects.get(volume=1).pk), "a test")
    assert [owner.get(route, volume=1).status_code for _ in range(2)] == [503, 202]
    assert owner.get(f"assessments/{large}/").json()["status"] == "succeeded"
