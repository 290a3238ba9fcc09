"""The built site and the built annexes, read as a reader would: as text."""

import html
import re
from collections import Counter
from functools import cache

import pypdfium2
import pytest

from cotejo import bundle
from support.cases import bundled

CASES = sorted(path.parent.name for path in bundle.DATA.glob("*/case.yaml"))
FIGURE = re.compile(r"(?<![\w.§,])\d[\d,]*\.\d{2,}(?![\w.]*\w)")
"""A number with two decimals or more, which rules out section numbers, lines and axis ticks."""
NOT_TEXT = re.compile(r"<(math|script)\b.*?</\1>", re.DOTALL)
"""The annex draws equations and charts, so their numbers are not in its text."""


def annex_of(site, case_id, language):
    """PDFium reads a long document many times faster than pypdf."""
    return pypdfium2.PdfDocument(site / "annexes" / f"{case_id}-{language}.pdf")


@cache
def annex_pages(site, case_id, language):
    with annex_of(site, case_id, language) as annex:
        return [" ".join(page.get_textpage().get_text_range().split()) for page in annex]


def site_pages(site, case_id, language):
    home = f"{'es/' if language == 'es' else ''}cases/{case_id}/"
    texts = {}
    for file in (site / home).rglob("index.html"):
        article = file.read_text(encoding="utf-8").partition("<article")[2]
        texts[file.parent.name] = html.unescape(re.sub(r"<[^>]+>", " ", NOT_TEXT.sub("", article)))
    return {name: " ".join(text.split()) for name, text in texts.items()}


def figures(*texts):
    return Counter(figure.replace(",", "") for figure in FIGURE.findall(" ".join(texts)))


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize("case_id", CASES)
def test_site_and_annex_carry_the_same_figures(built_site, case_id, language):
    site = site_pages(built_site, case_id, language)
    annex = figures(*annex_pages(built_site, case_id, language))
    assert len(annex) > 20
    assert set(annex) - set(figures(*site.values())) == set()
    if not bundled(case_id).header.synthetic:  # an example's annex leaves out its invented inputs
        assert figures(site["tables"]) - annex == Counter()
    assert set(figures(site.get("findings", ""))) - set(annex) == set()


def test_both_show_the_price_of_offer_08_as_the_official_text_prints_it(built_site):
    # CNEE-275-2025, line 828: 113.630 US$/MWh, 17.730 US$/kW-month and 14.432 MW.
    row = re.compile(r"08_OCBK_ORAZUL_ARIZONA_1\D+113\.630.{,80}17\.730.{,80}14\.432")
    assert row.search(site_pages(built_site, "la-1-2025-c", "en")["tables"])
    assert row.search(" ".join(annex_pages(built_site, "la-1-2025-c", "en")))


@pytest.mark.parametrize(("language", "contents"), [("en", "Contents"), ("es", "Contenido")])
@pytest.mark.parametrize("case_id", CASES)
def test_the_conclusion_fits_one_page(built_site, case_id, language, contents):
    assert annex_pages(built_site, case_id, language)[2].startswith(contents)


@pytest.mark.parametrize("case_id", CASES)
def test_no_text_of_a_bundled_annex_crosses_the_side_margins(built_site, case_id):
    with annex_of(built_site, case_id, "es") as annex:  # Spanish runs longer
        for number, page in enumerate(annex, 1):
            text = page.get_textpage()
            left, _, right, _ = zip(*map(text.get_rect, range(text.count_rects())), strict=True)
            assert 52 < min(left) < max(right) < 560, f"page {number}"
