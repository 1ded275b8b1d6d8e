"""The PDF report. Each sheet is laid out on its own and then merged, as one long layout takes gigabytes."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any, cast

from django.template.loader import render_to_string
from django.utils import translation

from assessments.packing import BULKY
from assessments.ranking import displayed_verdict
from assessments.report import calculation, engines, quantities, retrofits, steps, typeset, words
from assessments.report import sheet as sheets
from assessments.report import validation as scored
from assessments.report.abridged import abridge
from assessments.report.binding import Part, bind, with_sign_off
from assessments.report.heading import STAGES, Hashes, Heading, Signed
from assessments.report.volumes import SHEETS_IN_VOLUME, volume_count
from mechanics import __version__, methods
from mechanics.registry.method import EVIDENCE
from mechanics.registry.references import REFERENCES
from mechanics.results.layout import Result
from projects.language import translate

LISTED = 300
SHEET_PAGES = 2
FITS = ("", "close", "closer")  # the styles by which long names are fitted onto one page
HEADS = {
    "cover": "",
    "sign_off": "Sign-off",
    "front": "Summary",
    "methods": "Methods and evidence",
    "validation": "Validation",
}


def report(
    heading: Heading,
    results: Sequence[Result],
    on_sheet: Callable[[int], object] = lambda done: None,
    part: str = "",
) -> bytes:
    """A report with every sheet, in the order given. `part` says so if these are not all the job's."""
    members, used = [], set()
    for result in results:
        members.append(_member(heading, result))
        used |= {step["method"] for step, _ in steps.chosen(result, heading.detail)}
        used |= set(result["methods"]) if heading.detail != "brief" else set()
        on_sheet(len(members))
    common = _overview(heading, results, len(results)) | {"part": part, "place": "Page"}
    return _whole(heading, common, members, [method for method in methods() if method["name"] in used])


def _whole(
    heading: Heading, common: dict[str, Any], members: list[list[Part]], used: list[dict[str, str]]
) -> bytes:
    """With no `members`, each result's place is its volume."""
    opening = [
        _on_one_page("cover", heading, **common),
        _sign_off(heading, {}, common["hashes"], common["version"]),
    ]
    references = [work for work in REFERENCES if any(one["name"] in work.methods.split() for one in used)]
    cited = [
        one
        | {"references": [i for i, work in enumerate(references, 1) if one["name"] in work.methods.split()]}
        for one in used
    ]
    closing = _render("methods", heading, methods=cited, references=references, **common)

    def front(own_pages: int) -> Part:
        first = _pages(opening) + 1
        page, places = first + own_pages, []
        for parts in members:
            places.append(page)
            page += _pages(parts)
        title = partial(translate, language=heading.language)
        contents = [(title("Sign-off"), _pages(opening[:1]) + 1), (title("Summary"), first)]
        contents += [(parts[0].head, place) for parts, place in zip(members, places, strict=True)]
        contents += [(title("Methods and evidence"), page), (title("References"), page + _last_mark(closing))]
        places = places or [index // SHEETS_IN_VOLUME + 1 for index in range(len(common["listed"]))]
        rows = list(zip(common["listed"], places, strict=True))
        return _render("front", heading, rows=rows, contents=contents, **common)

    summary_pages = front(2)
    if _pages([summary_pages]) != 2:
        summary_pages = front(_pages([summary_pages]))
    parts = [*opening, summary_pages, *(part for parts in members for part in parts), closing]
    return _bind(heading, parts, has_cover=True)


def _pages(parts: Iterable[Part]) -> int:
    return sum(len(part.pdf.pages) for part in parts)


def _last_mark(part: Part) -> int:
    """The page of its last bookmark, from 0."""
    mark: Any = part.pdf.outline[-1]
    return part.pdf.get_destination_page_number(mark) or 0


def volume(
    heading: Heading,
    number: int,
    total: int,
    results: Callable[[slice], Sequence[Result]],
    on_sheet: Callable[[int], object],
) -> bytes:
    """`results` gives a run of the `total` results, which are in order from the worst."""
    first, last = (number - 1) * SHEETS_IN_VOLUME, min(number * SHEETS_IN_VOLUME, total)
    part = (
        f"Volume {number} of {volume_count(total)}. It covers only members {first + 1} to {last} of {total}, "
        "counted from the worst."
    )
    return report(heading, results(slice(first, last)), on_sheet, part)


def summary(heading: Heading, results: Iterable[Result]) -> bytes:
    """A large job's report: the totals of all its results, and a list of the first, which are the worst."""
    common = _overview(heading, results, LISTED)
    part = (
        f"This report lists the worst {len(common['listed'])} of {common['total']} members. The sheets are "
        "in separate volumes, and the results workbook lists every member."
    )
    return _whole(heading, common | {"part": part, "place": "Volume"}, [], methods())


def signed(
    pdf: bytes, heading: Heading, signatures: Mapping[str, Signed], hashes: Hashes, version: str
) -> bytes:
    """A stored report with its sign-off filled in. All its other pages stay as they were read."""
    page = _sign_off(heading, signatures, hashes, version)
    return with_sign_off(pdf, page, _title(heading), heading.language)


def _sign_off(heading: Heading, signatures: Mapping[str, Signed], hashes: Hashes, version: str) -> Part:
    return _on_one_page(
        "sign_off",
        heading,
        signatures=[(title, signatures.get(stage)) for stage, title in STAGES.items()],
        covers_the_run=all(signature.covers_the_run for signature in signatures.values()),
        hashes=hashes,
        version=version,
        review=words.REVIEW,
        evidence=EVIDENCE,
    )


def _overview(heading: Heading, results: Iterable[Result], most_listed: int) -> dict[str, Any]:
    """Reads the results once, and keeps only the first few."""
    listed: list[Result] = []
    hashes: list[dict[str, Any]] = []
    versions: set[str] = set()
    verdicts: Counter[str] = Counter()

    def noted(result: Result) -> Result:
        if len(hashes) < most_listed:
            listed.append(cast(Result, {key: value for key, value in result.items() if key not in BULKY}))
        hashes.append({key: result.get(key) for key in Hashes._fields})
        versions.add(result["version"])
        verdicts[displayed_verdict(result)] += 1
        return result

    totals = quantities.Totals(map(noted, results))
    return {
        "listed": listed,
        "total": len(hashes),
        "verdicts": dict(verdicts),
        "to_do": [result for result in listed if retrofits.to_show(result)],
        "totals": totals,
        "most_listed": LISTED,
        "version": ", ".join(sorted(versions)),
        "hashes": heading.hashes or Hashes.of_all(hashes),
        "review": words.REVIEW,
    }


def sheet(heading: Heading, result: Result) -> bytes:
    return _bind(heading, _member(heading, result), has_cover=False)


def validation(heading: Heading, scores: dict[str, Any]) -> bytes:
    parts = {
        name: list(getattr(scored, name)(scores, words.method)) for name in ("tables", "remarks", "plots")
    }
    return _bind(heading, [_render("validation", heading, version=__version__, **parts)], has_cover=False)


def _member(heading: Heading, result: Result) -> list[Part]:
    """Its sheet, and unless the report is brief, its calculation."""
    name, foot = words.full_name(result), _foot(heading, result["version"], "Input", result["input_hash"])
    with translation.override(heading.language):
        context = sheets.context(result) | abridge(result)._asdict() | {"heading": heading}
        pdf = engines.from_html(render_to_string("report/member.html", context))
        if len(pdf.pages) > SHEET_PAGES:
            pdf = engines.from_html(render_to_string("report/member.html", context | {"tight": True}))
        blocks = calculation.of(result, heading.detail, typeset.TYPST) if heading.detail != "brief" else []
    parts = [Part(pdf, name, foot)]
    if blocks:
        title = f"{name}: {translate('Calculation', heading.language)}"
        pdf = engines.from_typst("calculation", language=heading.language, title=title, blocks=blocks)
        parts.append(Part(pdf, name, foot))
    return parts


def _render(template: str, heading: Heading, **context: Any) -> Part:
    with translation.override(heading.language):
        html = render_to_string(f"report/{template}.html", context | {"heading": heading})
    foot = _foot(
        heading, context["version"], "Run hash", context["hashes"].run_hash if "hashes" in context else ""
    )
    return Part(engines.from_html(html), translate(HEADS[template], heading.language), foot)


def _on_one_page(template: str, heading: Heading, **context: Any) -> Part:
    for fit in FITS:
        part = _render(template, heading, fit=fit, **context)
        if len(part.pdf.pages) == 1:
            break
    return part


def _foot(heading: Heading, version: str, hash_title: str, hashed: str) -> str:
    named = (("Job", heading.job), (hash_title, hashed[:12]))
    marks = [f"{translate(name, heading.language)} {value}" for name, value in named if value]
    return " · ".join([f"Pierwise {version}", heading.date.isoformat(), *marks])


def _title(heading: Heading) -> str:
    revision = heading.revision and f"{translate('Revision', heading.language)} {heading.revision}"
    return " · ".join(filter(None, [heading.document_number, revision, heading.project]))


def _bind(heading: Heading, parts: list[Part], has_cover: bool) -> bytes:
    return bind(_title(heading), heading.language, parts, has_cover)
