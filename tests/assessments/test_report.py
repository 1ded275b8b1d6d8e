import html
import io
import re
from collections import Counter
from datetime import date
from functools import partial
from xml.etree import ElementTree

import pypdfium2
import pytest
import typst
from django.template.loader import render_to_string
from django.utils.html import strip_tags
from hypothesis import assume, given, settings
from pypdf import PdfReader
from pytest import approx

import mechanics
from assessments.ranking import rank
from assessments.report import document, sheet, words
from mechanics import assess
from tests.members import beam, case, circle, frp_beam, members, rectangle
from tests.reading import agrees, pdf_pages, pdf_text

MM = 72 / 25.4
HOSTILE = '<b>橋脚</b> & "=1+1" <img src="file:///etc/passwd">'


@pytest.fixture(scope="module")
def pdf():
    chosen = (
        rectangle(name="Tall", height_mm=9000),
        circle(name=HOSTILE),
        rectangle(name="Heavy", axial_load_kn=6e4),
    )
    heading = document.Heading("Old <i>viaduct</i>", "job-1", date(2026, 1, 2))
    return document.report(heading, sorted(map(assess, chosen), key=rank))


def as_typed(markup):
    """What a reader keys into a calculator on seeing this."""
    text = re.sub(
        r"([\d.]+)×10<sup>(−?)(\d+)</sup>", lambda m: f"{m[1]}e{'-' if m[2] else '+'}{m[3]}", markup
    )
    signs = {"<sup>": "**(", "</sup>": ")", "<i>π</i>": "pi", "×": "*", "−": "-", "√": "sqrt", "\xa0": " "}
    for sign, key in signs.items():
        text = text.replace(sign, key)
    return html.unescape(text)


def printed_lines(member):
    page = render_to_string("report/sheet.html", sheet.context(assess(member)))
    return re.findall(r'<span class="numbers">(.*?)</span>.*?<b>(.*?)</b>', page, re.S)


@given(members())
@settings(max_examples=30)
def test_each_line_as_typeset_gives_its_typeset_result(member):
    lines = printed_lines(member)
    assume(lines)
    for numbers, result in lines:
        assert agrees(as_typed(numbers), float(as_typed(result))), numbers


def test_the_summary_is_worst_first_and_points_to_each_sheet(pdf):
    pages, reader = pdf_pages(pdf), PdfReader(io.BytesIO(pdf))
    marks = {
        m.title: reader.get_destination_page_number(m) + 1 for m in reader.outline if not isinstance(m, list)
    }
    assert list(marks) == ["Summary", "Heavy", HOSTILE, "Tall", "Methods and evidence", "Sign-off"]
    heavy, hostile, tall = (marks[name] for name in ("Heavy", HOSTILE, "Tall"))
    assert re.search(
        rf"Heavy Pier Error .* {heavy} .* Fail .* {hostile} "
        rf"Tall Pier Ductile, earthquake not checked One direction only .* {tall} Members are",
        pages[1],
    )
    assert "qualified structural engineer" in pages[0]


def test_every_page_after_the_cover_has_its_head_and_number(pdf):
    pages = pdf_pages(pdf)
    for number, page in enumerate(pages[1:], start=2):
        assert f"{number} / {len(pages)}" in page
        assert "Old <i>viaduct</i>" in page
        assert re.search(rf"Pierwise {mechanics.__version__} .* Job job-1 · Input [0-9a-f]{{12}}", page)


def test_a_sheet_has_every_part_and_users_text_stays_text(pdf):
    text = " ".join(pdf_pages(pdf))
    parts = (
        "Inputs",
        "Section, to scale",
        "Curvature (1/m)",
        "Crossing: shear failure",
        "Truss theory",
        "Assumptions",
    )
    assert all(part in text for part in parts)
    assert '& "=1+1" <img src="file:///etc/passwd">' in text
    assert "root:" not in text


@given(members())
@settings(max_examples=20)
def test_the_paper_has_all_that_the_screen_has_and_its_calculation_in_the_same_order(member):
    result = assess(member)
    pdf = document.sheet(document.Heading("Top", None, date(2026, 1, 2)), result)
    paper = re.sub(rf"Top\s*{member['name']}\s*Pierwise .*? \d+ / \d+", "", pdf_text(pdf))
    screen = html.unescape(strip_tags(render_to_string("report/sheet.html", sheet.context(result))))
    paper, screen = ("".join(text.split()) for text in (paper, screen))
    assert Counter(screen.upper()) <= Counter(paper.upper())
    assert paper.partition("CalculationNumbers")[2] == screen.partition("CalculationNumbers")[2]


def test_the_calculation_has_a_bookmark_under_its_member(pdf):
    reader = PdfReader(io.BytesIO(pdf))
    titles = [getattr(mark, "title", None) for mark in reader.outline]
    last = reader.outline[titles.index("Tall") + 1][-1]
    assert last.title == "Calculation"
    assert "Calculation Numbers" in pdf_pages(pdf)[reader.get_destination_page_number(last)]


def test_a_name_is_never_read_as_the_typesetters_code():
    name = '#read("x") $a$ *b* \\ ] // c'
    pdf = document.sheet(document.Heading(name, None, date(2026, 1, 2)), assess(beam(name=name)))
    assert {page.count(name) >= 2 for page in pdf_pages(pdf)} == {True}


def test_the_section_is_drawn_to_scale():
    drawing = ElementTree.fromstring(sheet.context(assess(rectangle()))["drawing"].strip())
    outline, bars = drawing.find("{*}rect").attrib, [bar.attrib for bar in drawing.findall("{*}circle")]
    scale = float(outline["height"]) / 1200
    assert float(outline["width"]) == approx(1000 * scale, rel=1e-3)
    assert len(bars) == 24
    assert max(float(bar["cy"]) for bar in bars) == approx(520 * scale, rel=1e-3)
    assert float(bars[0]["r"]) == approx(16 * scale, rel=1e-2)


def test_a_ratio_just_short_of_one_is_not_printed_as_one():
    assert [words.ratio(value) for value in (0.9996, 1.0, 1.15)] == ["0.99", "1.00", "1.15"]


@pytest.mark.parametrize(
    ("member", "parts"),
    [
        (
            beam(),
            [
                "Cross-section",
                "Elevation",
                "Seismic strengths",
                "With the sheet",
                "14-M22 @ 300",
                "Flat bar",
            ],
        ),
        (beam(gravity_shear_kn=240), ["Closed wrap", "separation from the slab"]),
        (beam(clear_span_mm=1000), ["Retrofit: Not possible", "not offered as a design"]),
        (
            beam(shear_span_mm=1900, axial_load_kn=-200),
            ["Strength against tension", "Methods compared", "Not applied"],
        ),
        (frp_beam(), ["Methods compared", "Stirrup strain", "aci_440_1r", "drawn as a strip"]),
        (
            rectangle(height_mm=3000, ductility_demand=2),
            ["Before and after", "Top of the jacket", "Best estimate", "Ductility demand"],
        ),
        (
            rectangle(cutoff_height_mm=2000, cutoff_fraction=0.5),
            ["Force that yields the cut-off", "Carbon sheet: Not possible"],
        ),
        (beam(depth_mm=None), ["It needs depth_mm"]),
    ],
)
def test_a_sheet_shows_what_was_checked(member, parts):
    page = render_to_string("report/sheet.html", sheet.context(assess(member)))
    assert [part for part in parts if part not in page] == []


def test_the_report_states_the_measured_accuracy_of_each_method_that_it_used(pdf):
    closing = " ".join(pdf_pages(pdf)[-3:])
    assert "7 of the 76 that failed in shear" in closing
    assert "No tests of jacketed columns were found" in closing
    assert "Sato-Ueda" not in closing


def test_the_first_pages_say_what_to_do_and_add_up_the_materials():
    results = [assess(member) for member in (beam(), beam(name="G2"), beam(name="G3", clear_span_mm=1000))]
    front = pdf_pages(document.report(document.Heading("School", None, date(2026, 1, 2)), results))[1]
    assert "G2 Designed 1 ply of 0.111 mm with side anchors" in front
    assert "G3 Not possible No sheet makes the beam pass" in front
    assert "Carbon sheet 0.111 mm 14.7 m²" in front  # twice (0.35 + 2 x 0.7) x 4.2
    assert "Resin capsule anchors M22, 640 MPa 56" in front


@pytest.mark.parametrize("language", ["en", "ja"])
def test_nothing_is_clipped_and_no_character_prints_as_a_box(language, monkeypatch, caplog):
    archival = partial(typst.compile, pdf_standards="a-2b", timestamp=0)  # refuses a character with no glyph
    monkeypatch.setattr(typst, "compile", archival)
    names = {"name": "W" * 200, "building": "髙架橋①㎜" * 40, "notes": "x" * 500}
    spectrum = [[(i + 5) / 100, 1500.25 - i] for i in range(500)]
    chosen = (
        rectangle(height_mm=2000, ductility_demand=1.2, **names),
        circle(seismic_weight_kn=900, spectrum=spectrum),
        beam(shear_span_mm=1900, axial_load_kn=-9),
    )
    heading = document.Heading("M" * 200, "job", date(2026, 1, 2), language)
    pdf = document.report(heading, [assess(member) for member in chosen])
    for page in pypdfium2.PdfDocument(pdf):
        text = page.get_textpage()
        left, bottom, right, top = zip(*map(text.get_rect, range(text.count_rects())), strict=True)
        assert min(left) > 17 * MM and max(right) < 196 * MM
        assert min(bottom) > 5 * MM and max(top) < 292 * MM
    assert [record.message for record in caplog.records if "notdef" in record.message] == []
    assert ("せん断破壊" in pdf_text(pdf)) == (language == "ja")


def test_notes_keep_their_lines():
    notes = "first\n" + "x" * 30 + "\nthird  &amp; last"
    pdf = document.sheet(document.Heading("School", None, date(2026, 1, 2)), assess(beam(notes=notes)))
    assert notes.replace("  ", " ") in PdfReader(io.BytesIO(pdf)).pages[0].extract_text()


def test_a_power_within_a_power_is_raised_again():
    [member] = case("nested-power", "beams")
    pdf = pypdfium2.PdfDocument(
        document.report(document.Heading("Pool", None, date(2026, 1, 2)), [assess(member)])
    )
    [text] = (
        text
        for text in (page.get_textpage() for page in pdf)
        if text.search("3.2").get_next() and "189.75" in text.get_text_range()
    )
    found = re.search(r"×189\.7(5)\s*(0)\.4", text.get_text_range())
    base, power = (text.get_charbox(found.start(group))[1] for group in (1, 2))
    assert power > base + 1
