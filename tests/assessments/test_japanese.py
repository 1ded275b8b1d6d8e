import html
import re

import polib
import pytest
from django.utils import translation
from hypothesis import given, settings

from assessments.old_results.upgrade import upgraded
from assessments.report import sentences
from mechanics import InvalidInput, assess, methods
from mechanics.messages import TEMPLATES
from mechanics.options import PIER_METHODS
from projects import catalogue, language, wording
from projects.files.headers import SPECS
from tests.assessments.test_report import screen
from tests.mechanics.test_members import BAD_MEMBERS
from tests.members import EVERY_KIND, beam, circle, members, rectangle
from tests.released import RELEASES, stored_results

KEPT = {
    "min",
    "max",
    "rad",
    "exp",
    "notes",
    "random",
    "psi",
    "owner",
    "kgf",
    "tan",
    "cot",
    "sin",
    "cos",
    "esc",
}
# Refusals and stored messages name fields, choices and methods. A page puts words in their place.
NAMES = {"hoops", "spiral", "cantilever", "rectangular", "circular", "oval", "directions"}
NAMES |= {method["name"] for method in methods()} - {"envelope", "truss", "cutoff", "demand", "jacket"}


def english_in(text, kept=KEPT | NAMES):
    """Plain lower-case words. Names of people stay as they are."""
    return set(re.findall(r"(?<![A-Za-z0-9_/=-])[a-z]{3,}(?![A-Za-z0-9_])", text)) - kept


def words_of(page):
    page = re.sub(
        r'<(script|style|template).*?</\1>|<math.*?</math>|<span class="math".*?</span>'
        r"|<span[^>]*material-symbols.*?</span>",
        " ",
        page,
        flags=re.S,
    )
    return html.unescape(re.sub(r"""<(?:"[^"]*"|'[^']*'|[^>])*>""", " ", page))


def english_on_the_sheet(result):
    with translation.override("ja"):
        text = words_of(screen(result, "all"))
    return [line.strip() for line in text.splitlines() if english_in(line, KEPT)]


def assert_japanese(member, **options):
    result = assess(member, **options)
    assert english_on_the_sheet(result) == []
    with translation.override("ja"):
        for step in result["steps"]:
            assert sentences.heading(step, result) != step["group"]
            assert sentences.title(step, result) != step["title"]


def test_the_compiled_catalogue_matches_its_source():
    folder = language.FOLDER / "ja" / "LC_MESSAGES"
    source, compiled = polib.pofile(folder / "django.po"), polib.mofile(folder / "django.mo")
    assert {e.msgid: e.msgstr for e in source} == {e.msgid: e.msgstr for e in compiled}
    for entry in source:
        parts = {int(number) for number in re.findall(r"\{(\d)\}", entry.msgstr)}
        assert parts == set(range(len(catalogue.PLACEHOLDER.findall(entry.msgid)))), entry.msgid


@given(members())
@settings(max_examples=100)
def test_a_sheet_has_no_english_left(member):
    assert_japanese(member)


@pytest.mark.parametrize("method", PIER_METHODS)
def test_nor_has_it_by_any_method_with_a_given_jacket_and_a_cut_off(method):
    pier = circle(
        cfrp_plies=6, cfrp_ply_mm=0.333, cutoff_height_mm=2500, cutoff_fraction=0.3, hoop_spacing_mm=300
    )
    assert_japanese(pier, deciding_method=method)


def test_a_translation_keeps_every_figure():
    for member in (
        rectangle(seismic_weight_kn=2500, spectrum="jra_type2_ground2"),
        beam(gravity_shear_kn=240),
    ):
        result = assess(member)
        figures = []
        for code in ("en", "ja"):
            with translation.override(code):
                texts = [sentences.said(result, about) for about in ("reason", "retrofit.reason")]
                texts += [remark.text for remark in sentences.remarks(result)]
            figures.append([sorted(re.findall(r"\d[\d,.]*\d|\d", text)) for text in texts])
        assert figures[0] == figures[1]


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_what_a_release_stored_still_reads_in_japanese(release):
    for result in stored_results(release):
        named = {"name": "P", "building": None, "inputs": result["inputs"] | {"notes": ""}}
        assert [
            line for line in english_on_the_sheet(upgraded(result | named)) if "made-up" not in line
        ] == []  # a record


def test_no_message_has_english_left():
    for template in TEMPLATES.values():
        assert english_in(re.sub(r"\{.*?\}", " ", template.sentences["ja"])) == set(), template.code


def test_methods_fields_and_refusals_are_translated():
    texts = [method[key] for method in methods() for key in ("title", "source", "range", "accuracy")]
    texts += [
        text
        for specs in SPECS.values()
        for spec in specs.values()
        for text in (spec.label, spec.hint)
        if text
    ]
    assert [
        text
        for text in texts
        if english_in(language.translate(text, "ja")) or language.translate(text, "ja") == text
    ] == []
    for member, *_ in BAD_MEMBERS:
        with pytest.raises(InvalidInput) as refusal, translation.override("ja"):
            assess(member)
        with translation.override("ja"):
            assert english_in(wording.t(refusal.value.problems[0].message)) == set()


def test_the_dashboard_follows_the_browser_and_the_api_stays_english(owner, work):
    project = owner.project(*EVERY_KIND, name="橋")
    job = owner.submit(project)
    work()
    pages = [
        "",
        "projects/project/",
        "projects/pier/",
        "projects/pier/add/",
        "projects/beam/add/",
        "projects/building/add/",
    ]
    pages += [f"projects/project/{project.id}/{page}/" for page in ("change", "upload", "delete")]
    pages += ["assessments/result/", "assessments/assessment/", "assessments/assessment/add/"]
    pages += [f"assessments/assessment/{job}/{page}/" for page in ("change", "compare")]
    pages += [f"projects/pier/{project.members[0]}/change/", "assessments/result/what-if/pier/"]
    japanese = {"Accept-Language": "ja-JP,ja;q=0.9"}
    left = {
        page: english_in(words_of(owner.browser.get(f"/admin/{page}", headers=japanese).content.decode()))
        for page in pages
    }
    assert {page: words for page, words in left.items() if words} == {}
    assert owner.api.get("/api/v1/piers/x/", headers=japanese).json()["detail"] == "Not found."
