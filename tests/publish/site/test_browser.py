"""The built site in a real Chromium, served under a sub-path."""

import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from support.browser import PHONE

CASE = "cases/la-1-2025-c/"
KINDS = [
    "",
    "cases/",
    CASE,
    *(f"{CASE}{page}/" for page in ("offers", "tables", "analysis", "findings", "record")),
    f"{CASE}checks/",
    f"{CASE}checks/prices/",
    "findings/",
    *(f"compare/{page}/" for page in ("prices", "companies", "verifiability")),
    "requests/",
    "downloads/",
    "method/",
    "glossary/",
    "manual/publishing/",
]
READERS = {
    "wide-light-english": ("", {"color_scheme": "light"}),
    "phone-dark-spanish": ("es/", {"color_scheme": "dark", "viewport": PHONE}),
}
# Rows of one table are alike, and axe would spend most of its time on them.
SHORTEN = """() => document.querySelectorAll(
    "tbody tr:nth-child(n+13), .working:nth-of-type(n+13), .small-charts > :nth-child(n+5)"
).forEach((node) => node.remove())"""


def serious_violations(page):
    page.evaluate(SHORTEN)
    page.evaluate("document.querySelectorAll('details').forEach((fold) => fold.open = true)")
    return [
        (violation["id"], node["html"][:200], node["failureSummary"])
        for violation in Axe().run(page).response["violations"]
        if violation["impact"] in ("serious", "critical")
        for node in violation["nodes"][:2]
    ]


def overflow(page):
    return page.evaluate("(e => e.scrollWidth - e.clientWidth)(document.documentElement)")


@pytest.mark.parametrize("reader", READERS)
@pytest.mark.parametrize("path", KINDS)
def test_each_kind_of_page_is_drawn_alone_and_accessible(visit, path, reader):
    prefix, settings = READERS[reader]
    with visit(prefix + path, **settings) as seen:
        charts = seen.draw_charts()
        scheme = "slate" if settings["color_scheme"] == "dark" else "default"
        expect(seen.page.locator("body")).to_have_attribute("data-md-color-scheme", scheme)
        assert sum("plotly" in url for url in seen.requests) == min(charts, 1)
        assert overflow(seen.page) == 0
        assert serious_violations(seen.page) == []
        assert overflow(seen.page) == 0, "with every fold open"
        assert (seen.errors, seen.outside) == ([], [])


def test_a_request_that_leaves_the_site_would_be_noticed(visit):
    with visit("glossary/") as seen:
        seen.page.evaluate("fetch('/beside-the-site').catch(() => {})")
        assert [url.rpartition("/")[2] for url in seen.outside] == ["beside-the-site"]


def test_a_chart_far_down_the_page_waits_for_the_reader(visit):
    with visit("cases/peg-4-example/offers/") as seen:
        plots = seen.page.locator(".plot")
        plots.first.scroll_into_view_if_needed()
        expect(plots.first.locator(".trace").first).to_be_attached()
        expect(plots.last.locator("svg")).to_have_count(0)


def test_dark_mode_redraws_the_charts_and_lasts_across_languages(visit):
    with visit("") as seen:
        seen.draw_charts()
        drawing = seen.page.locator(".plot .main-svg").first
        expect(drawing).to_have_css("background-color", "rgb(255, 255, 255)")
        seen.page.get_by_title("Switch to dark mode").click()
        expect(drawing).to_have_css("background-color", "rgb(22, 27, 34)")
        seen.page.get_by_role("link", name="Español").click()
        expect(seen.page.locator("html")).to_have_attribute("lang", "es")
        expect(seen.page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")


@pytest.mark.parametrize(("prefix", "word"), [("", "discrepancy"), ("es/", "discrepancia")])
def test_search_finds_pages_in_the_readers_language_alone(visit, prefix, word):
    with visit(f"{prefix}{CASE}") as seen:
        expect(seen.page.locator(".md-search-result__meta")).to_contain_text(re.compile("Type|Tec"))
        seen.page.locator("[name=query]").press_sequentially(word)
        results = seen.page.locator("a.md-search-result__link")
        expect(results.first).to_be_visible()
        addresses = results.evaluate_all("links => links.map((link) => link.href)")
        assert {"/es/" in address for address in addresses} == {bool(prefix)}
        assert seen.page.request.get(addresses[0]).ok
        assert (seen.errors, seen.outside) == ([], [])


def shown_rows(page):
    return page.locator("#all-checks tbody tr:not([hidden])")


def test_checks_filter_by_verdict_and_the_address_keeps_the_filter(visit):
    with visit(f"{CASE}checks/") as seen:
        total = seen.page.locator("#all-checks tbody tr").count()
        wanted = seen.page.locator("#all-checks tbody tr:has(.discrepancy)").count()
        assert 0 < wanted < total
        seen.page.locator("#all-checks select").select_option("discrepancy")
        expect(seen.page.locator("#all-checks output")).to_have_text(f"{wanted:,} of {total:,}")
        seen.page.get_by_role("link", name="Español").click()
        expect(shown_rows(seen.page).locator(".verdict")).to_have_text(["Discrepancia"] * wanted)


def test_a_check_is_found_by_its_id_and_its_link_opens_its_working(visit):
    with visit(f"{CASE}checks/") as seen:
        link = seen.page.locator("#all-checks tbody a[href*='prices.']").last
        check_id = link.get_attribute("href").partition("#")[2]
        seen.page.locator("#all-checks input").fill(check_id)
        expect(link).to_be_visible()
        assert shown_rows(seen.page).count() < 10
        link.click()
        expect(seen.page.locator(f"[id='{check_id}'] .facts")).to_be_in_viewport()


def test_a_column_of_figures_sorts_by_value_from_the_keyboard(visit):
    with visit(f"{CASE}checks/") as seen:
        heading = seen.page.locator("#all-checks th.n").first
        for order in ("ascending", "descending"):
            heading.get_by_role("button").press("Enter")
            expect(heading).to_have_attribute("aria-sort", order)
        cells = shown_rows(seen.page).evaluate_all(
            "rows => rows.map((row) => row.querySelector('.n').textContent)"
        )
        values = [float(re.search(r"[\d.]+", cell.replace(",", ""))[0]) for cell in cells]
        assert values == sorted(values, reverse=True)
        assert values[0] > values[-1]


def test_without_javascript_every_check_and_every_charts_table_can_be_read(visit):
    with visit(f"{CASE}checks/", java_script_enabled=False) as seen:
        expect(seen.page.locator("#all-checks tbody tr").last).to_be_visible()
        expect(seen.page.locator("#all-checks .filters")).to_be_hidden()
    with visit("", java_script_enabled=False) as seen:
        seen.page.locator(".chart summary").first.click()
        expect(seen.page.locator(".chart tbody tr").first).to_be_visible()
        expect(seen.page.locator(".plot").first).to_be_hidden()


def test_the_keyboard_skips_the_header_and_reads_a_terms_meaning(visit):
    with visit(CASE) as seen:
        seen.page.keyboard.press("Tab")
        expect(seen.page.get_by_role("link", name="Skip to the content")).to_be_focused()
        seen.page.keyboard.press("Enter")
        expect(seen.page.locator("#page-content")).to_be_focused()
        seen.page.locator("a.term").first.focus()
        expect(seen.page.get_by_role("tooltip")).to_contain_text(re.compile(r"\w+ \w+ \w+"))
        seen.page.keyboard.press("Escape")
        expect(seen.page.locator(".tip")).to_be_hidden()


def test_each_verdict_has_a_sign_of_its_own(visit):
    with visit(CASE) as seen:
        signs = seen.page.locator(".counts .verdict").evaluate_all(
            "marks => marks.map((mark) => getComputedStyle(mark, '::before').content)"
        )
        assert len(set(signs)) == 4
