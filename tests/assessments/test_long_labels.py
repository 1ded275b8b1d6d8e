"""Tags and import warnings at their limits do not make a sheet long."""

import pytest

from projects.catalogue import Catalogue
from tests.members import frp_beam
from tests.reading import pdf_pages, pdf_text

WORDS = "inspected after the flood " * 75


@pytest.fixture
def assessed(owner, work):
    def result_and_sheet(**labels):
        job = owner.submit(owner.project(frp_beam(**labels)))
        work()
        [result] = owner.get(f"assessments/{job}/results/").json()["results"]
        return result, owner.api.get(result["sheet_url"], {"detail": "brief"}).getvalue()

    return result_and_sheet


def test_the_sheet_counts_what_it_leaves_off_and_the_page_has_it_all(owner, assessed):
    tags = {f"Note {number}": WORDS for number in range(200)}
    warnings = [f"Row {number} was {WORDS}" for number in range(200)]
    result, sheet = assessed(tags=tags, import_warnings=warnings)
    assert len(pdf_pages(sheet)) <= 3
    text = " ".join(pdf_text(sheet).split())
    assert "Note 0:" in text and "Further tags, which are on the result's page and in its JSON: 199" in text
    assert "Row 1 was" in text and "import, which are on the result's page and in its JSON: 198" in text
    page = owner.browser.get(f"/admin/assessments/result/{result['id']}/change/").text
    assert "Note 199:" in page and "Row 199 was" in page and len(result["tags"]) == 200


def test_an_inventorys_ordinary_tags_are_all_printed(assessed):
    _, sheet = assessed(tags={f"Column {number}": f"value {number}" for number in range(100)})
    text = " ".join(pdf_text(sheet).split())
    assert "value 99" in text and "Further" not in text


def test_a_text_of_hundreds_of_sentences_is_not_searched_for_translations():
    catalogue = Catalogue({"Odd.": "奇妙。"})
    assert catalogue.translate("Odd. Odd.") == "奇妙。奇妙。"
    hundreds = " ".join(["Odd."] * 300)
    assert catalogue.translate(hundreds) == hundreds
