import html
import io
import re
from collections import Counter
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path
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
from assessments.report import calculation, document, sheet, typeset, words
from assessments.report.heading import Heading
from mechanics import assess
from mechanics.results.reading import rank
from projects.files import member_file
from tests.members import beam, case, circle, frp_beam, members, rectangle
from tests.reading import agrees, evaluate, pdf_pages, pdf_text

MM = 72 / 25.4
HOSTILE = '<b>橋脚</b> & "=1+1" <img src="file:///etc/passwd">'


@pytest.fixture(scope="module")
def pdf():
    chosen = (
        rectangle(name="Tall", height_mm=9000),
        circle(name=HOSTILE),
        rectangle(name="Heavy", axial_load_kn=6e4),
    )
    heading = Heading("Old <i>viaduct</i>", "job-1", date(2026, 1, 2))
    return document.report(heading, sorted(map(assess, chosen), key=rank))


def screen(result, detail="full"):
    blocks = calculation.of(result, detail, typeset.MATHML)
    return render_to_string("report/sheet.html", sheet.context(result)) + render_to_string(
        "report/calculation.html", {"blocks": blocks}
    )


def as_typed(node):
    """What a reader keys into a calculator on seeing this MathML."""
    parts = [as_typed(child) for child in node]
    forms = {"mfrac": "(({})/({}))", "msup": "{}**({})", "msqrt": "sqrt({})"}
    if node.tag in forms:
        return forms[node.tag].format(*parts)
    return "".join(parts) or {"×": "*", "−": "-", "∕": "/", "π": "pi"}.get(node.text, node.text)


def steps_of(result, detail="all"):
    blocks = calculation.of(result, detail, typeset.MATHML)
    return [step for block in blocks for step in block.get("steps", ())]


@given(members())
@settings(max_examples=30)
def test_each_line_as_typeset_gives_its_typeset_result(member):
    lines = [step for step in steps_of(assess(member)) if step["numbers"]]
    assume(lines)
    for step in lines:
        numbers, value = (as_typed(ElementTree.fromstring(step[key])) for key in ("numbers", "value"))
        in_newtons = {"kN": 1e3, "kN·m": 1e6, "kN/mm": 1e3}.get(step["unit"], 1)
        assert agrees(numbers, evaluate(value)) or agrees(numbers, evaluate(value) * in_newtons), numbers


@given(members())
@settings(max_examples=60)
def test_the_forces_of_a_solved_point_balance_its_load_and_give_its_moment(member):
    solved = [step for step in assess(member)["steps"] if step["balance"]]
    assume(solved)
    for step in solved:
        forces, arms, load = (step["balance"][key] for key in ("forces_kn", "arms_mm", "axial_load_kn"))
        assert sum(forces) == approx(load, abs=0.2 + 1e-4 * max(map(abs, forces)))
        rounding = 0.06 * sum(map(abs, forces + arms))
        moment = sum(force * arm for force, arm in zip(forces, arms, strict=True))
        assert moment == approx(step["value"] / 1e3, rel=1e-4, abs=rounding)


def test_methods_that_decide_nothing_have_their_steps_only_when_all_is_asked_for():
    result = assess(rectangle())
    full, everything = ({step["group"] for step in steps_of(result, detail)} for detail in ("full", "all"))
    assert len(steps_of(result)) == len(result["steps"])
    assert any("Sezen–Moehle" in group for group in everything - full)
    assert any("JSCE" in group for group in full)
    assert "Sezen–Moehle" in screen(result)


def example():
    path = Path(__file__).parents[2] / "examples" / "demo.json"
    return sorted(map(assess, member_file.read(path.read_bytes(), path.name).complete()), key=rank)


def test_a_brief_report_has_two_pages_a_member_and_eight_more():
    results = example()
    for language in ("en", "ja"):
        pdf = document.report(Heading("Example", None, date(2026, 1, 2), language, "brief"), results)
        pages = pdf_pages(pdf)
        assert len(pages) <= 2 * len(results) + 8
        assert all(sum(words.full_name(one) in page for page in pages[4:]) <= 2 for one in results)


@pytest.mark.parametrize("language", ["en", "ja"])
def test_no_identifier_is_printed(language):
    shaken = assess(circle(seismic_weight_kn=900, spectrum="jra_ground2", lap_length_mm=600), history=True)
    others = (
        rectangle(axial_load_kn=6e4),
        beam(depth_mm=None),
        frp_beam(),
        beam(shear_span_mm=1900, axial_load_kn=-200),
    )
    results = [*example()[:2], shaken, *map(assess, others)]
    text = pdf_text(document.report(Heading("Top", None, date(2026, 1, 2), language, "all"), results))
    one_word = {method["name"] for method in mechanics.methods()} & {"jsce", "jra", "niwa", "tamura", "hagio"}
    assert re.findall(rf"\w*[A-Za-z0-9]_\w+|(?<![A-Za-z])(?:{'|'.join(one_word)})(?![a-z])", text) == []
    assert ("応答値" in text and "NG" in text and "合格" not in text) == (language == "ja")


def test_the_cover_and_the_references_say_what_they_should():
    heading = Heading(
        "Top", None, date(2026, 1, 2), client="Harbour board", document_number="R-7", revision="B"
    )
    cover, sign_off, *_, last = pdf_pages(document.report(replace(heading, firm="Ours"), [assess(circle())]))
    assert "Client Harbour board Firm Ours Document number R-7 Revision B" in cover
    assert "Prepared by" in sign_off and "R-7 · Revision B" in sign_off
    assert re.search(r"\(1988\)\. Theoretical Stress.Strain Model for Confined Concrete", last)


def test_the_summary_is_worst_first_and_points_to_each_sheet(pdf):
    pages, reader = pdf_pages(pdf), PdfReader(io.BytesIO(pdf))
    marks = {
        m.title: reader.get_destination_page_number(m) + 1
        for m in reader.outline
        if not isinstance(m, list) and not m.title.endswith("Calculation")
    }
    assert list(marks) == [
        "Sign-off",
        "Contents",
        "Summary",
        "Heavy",
        HOSTILE,
        "Tall",
        "Methods and evidence",
        "References",
    ]
    heavy, hostile, tall = (marks[name] for name in ("Heavy", HOSTILE, "Tall"))
    assert re.search(
        rf"Heavy Pier Error .* {heavy} .* Fail .* {hostile} "
        rf"Tall Pier Ductile, earthquake not checked One direction only .* {tall} Members are",
        pages[2],
    )
    assert pages[2].startswith(" ".join(str(marks[title]) for title in marks if title != "Contents"))
    assert "qualified structural engineer" in pages[0]


def test_every_page_after_the_cover_has_its_head_and_number(pdf):
    pages = pdf_pages(pdf)
    for number, page in enumerate(pages[1:], start=2):
        assert f"{number} / {len(pages)}" in page
        assert "Old <i>viaduct</i>" in page
        hashed = "(Input|Run hash)"  # a member's own, or the whole run's
        assert re.search(rf"Pierwise {mechanics.__version__} .* Job job-1 · {hashed} [0-9a-f]{{12}}", page)


def test_a_sheet_has_every_part_and_users_text_stays_text(pdf):
    text = " ".join(pdf_pages(pdf))
    parts = (
        "Inputs",
        "Section, to scale",
        "Curvature (1/m)",
        "Shear failure",
        "Methods compared",
        "Assumptions",
    )
    assert all(part in text for part in parts)
    assert '& "=1+1" <img src="file:///etc/passwd">' in text
    assert "root:" not in text


@given(members())
@settings(max_examples=12)
def test_the_paper_has_the_screens_sheet_and_each_of_its_steps(member):
    result = assess(member)
    paper = "".join(pdf_text(document.sheet(Heading("Top", None, date(2026, 1, 2)), result)).split())
    shown = html.unescape(strip_tags(render_to_string("report/sheet.html", sheet.context(result))))
    assert Counter("".join(shown.split()).upper()) <= Counter(paper.upper())
    titles = ["".join(f"({step['number']}){step['title']}".split()) for step in steps_of(result, "full")]
    assert [title for title in titles if title not in paper] == []


def test_the_calculation_has_a_bookmark_after_its_members(pdf):
    reader = PdfReader(io.BytesIO(pdf))
    marks = [mark for mark in reader.outline if not isinstance(mark, list)]
    mark = marks[[mark.title for mark in marks].index("Tall") + 1]
    assert "Tall: Calculation Assumptions" in pdf_pages(pdf)[reader.get_destination_page_number(mark)]


def test_a_name_is_never_read_as_the_typesetters_code():
    name = '#read("x") $a$ *b* \\ ] // c'
    pdf = document.sheet(Heading(name, None, date(2026, 1, 2)), assess(beam(name=name)))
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
        (frp_beam(), ["Methods compared", "Stirrup strain", "ACI 440.1R", "drawn as a strip"]),
        (
            rectangle(height_mm=3000, ductility_demand=2),
            ["Before and after", "Top of the jacket", "Best estimate", "Ductility demand"],
        ),
        (
            rectangle(cutoff_height_mm=2000, cutoff_fraction=0.5),
            ["Force that yields the cut-off", "Carbon sheet: Not possible"],
        ),
        (beam(depth_mm=None), ["It needs “Total depth”"]),
    ],
)
def test_a_sheet_shows_what_was_checked(member, parts):
    page = screen(assess(member))
    assert [part for part in parts if part not in page] == []


def test_the_report_states_the_measured_accuracy_of_each_method_that_it_used(pdf):
    closing = " ".join(pdf_pages(pdf)[-3:])
    assert "7 of the 76 that failed in shear" in closing
    assert "No tests of jacketed columns were found" in closing
    assert "Sato-Ueda" not in closing


def test_the_first_pages_say_what_to_do_and_add_up_the_materials():
    results = [assess(member) for member in (beam(), beam(name="G2"), beam(name="G3", clear_span_mm=1000))]
    front = pdf_pages(document.report(Heading("School", None, date(2026, 1, 2)), results))[2]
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
    heading = Heading("M" * 200, "job", date(2026, 1, 2), language)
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
    pdf = document.sheet(Heading("School", None, date(2026, 1, 2)), assess(beam(notes=notes)))
    assert notes.replace("  ", " ") in PdfReader(io.BytesIO(pdf)).pages[0].extract_text()


def test_a_power_within_a_power_is_raised_again():
    [member] = case("nested-power", "beams")
    lines = [ElementTree.fromstring(f"<m>{step['numbers']}</m>") for step in steps_of(assess(member))]
    assert any(power[1].find(".//msup") is not None for line in lines for power in line.iter("msup"))
    assert typeset.expression("a ** (b ** 0.4 / 2)", typeset.TYPST) == "a^(frac(b^(0.4), 2))"
