import pytest

from cotejo.messages import say
from cotejo.report.chart_table import chart_table
from cotejo.report.document import Chart, Download, File, Series, VerdictCounts
from cotejo.report.glossary import terms
from cotejo.report.site import site_pages
from support.reports import (
    AWARD,
    TENDER,
    audit_of,
    block,
    contents,
    page,
    report_of,
    rows,
    series,
    text,
)

OLDER_HEADER = {"id": "old", "name": "Old", "start": "2020-05", "end": "2020-06"}
OLDER = {
    "offers": """
        id,company,contract,fuel
        x,HIDRO AZUL SOCIEDAD ANONIMA,OC,renewable
        y,Ing. Verde,OC,bunker
        z,Hidro Azul Dos,SP,renewable
    """,
    "awards": "offer,energy_price,capacity_price\nx,40.00,5.00\ny,90.00,9.00\nz,,2.00\n",
    # x supplies in both months, y and z in one: 6, 3 and 1 MW over the whole tender.
    "awarded_mw": "offer,2020-05,2020-06\nx,6.0,6.0\ny,6.0,0\nz,0,2.0\n",
    "spellings": "id,company,printed\nverde,Ing. Verde,Ingenio Verde\n",
    "assumptions": "figures,origin,reason_en\nawards/z/capacity_price,assumed,Not printed.\n",
    "missing": "id,holder,what_en,settles_en\nbids,CNEE,The losing bids,Who was cheapest\n",
    "constraints": "id,rule,missing\nbalance,energy_balance,bids\n",
}


@pytest.fixture(scope="module")
def summaries(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cases")
    return [
        report_of(folder, {"id": "new", "name": "New"}, **TENDER, awards=AWARD).summary,
        report_of(folder, OLDER_HEADER, **OLDER).summary,
        report_of(folder, {"id": "made-up", "synthetic": True}, **TENDER, awards=AWARD).summary,
    ]


@pytest.fixture(scope="module")
def pages(summaries):
    return site_pages(summaries, [Download("downloads/new.lp", "Model", "As LP", "new")])


def table(pages, path, id):
    return rows(block(page(pages, path).blocks, id))


def test_a_synthetic_case_changes_no_total_and_no_comparison(summaries, pages):
    without = site_pages(summaries[:2], [])
    for path in (
        "findings",
        "requests",
        "compare/prices",
        "compare/companies",
        "compare/verifiability",
    ):
        assert page(pages, path) == page(without, path)
    assert pages[0].blocks[:-1] == without[0].blocks
    assert "made-up" in text(pages[0].blocks[-1])


def test_the_home_page_counts_all_real_checks_and_says_what_a_discrepancy_is_not(summaries, pages):
    (counts,) = contents(pages[0], VerdictCounts)
    for kind, found in counts.kinds.items():
        assert found == {v: sum(s.kinds[kind][v] for s in summaries[:2]) for v in found}
    assert list(counts.leading)[:2] == ["optimality", "constraint"]
    assert "%" not in text(block(pages[0].blocks, "standing"))
    assert all(word in text(pages[0]) for word in ("independent", "OCR", "no wrongdoing"))
    assert table(pages, "", "purchases")[0][4] == "Hidro Azul, S.A. and Ingenio Verde"


def test_a_company_is_one_row_under_all_its_spellings_and_a_namesake_is_not(pages):
    assert table(pages, "compare/companies", "company-awards") == [
        ["Hidro Azul, S.A.", "6.00", "10.00", "HIDRO AZUL SOCIEDAD ANONIMA"],
        ["Ingenio Verde", "3.00", "5.00", "Ing. Verde"],
        ["Hidro Azul Dos", "1.00", "—", "—"],
    ]


def test_concentration_is_the_sum_of_squared_shares_of_the_mw(pages):
    # 60² + 30² + 10², and 66.7² + 33.3².
    assert table(pages, "compare/companies", "concentration-table") == [
        ["Old", "Hidro Azul, S.A.", "60%", "100%", "3", "4,600"],
        ["New", "Hidro Azul, S.A.", "67%", "100%", "2", "5,556"],
    ]


def test_prices_are_compared_within_a_fuel_and_weighted_by_mw(pages):
    drawn = series(block(page(pages, "compare/prices").blocks, "energy-prices"))
    assert [say(kind, "en") for kind in drawn["2020 · Old"].x] == [
        "Renewable, with capacity",
        "Bunker",
    ]
    assert drawn["2020 · Old"].y == (40, 90)
    assert drawn["2026 · New"].y == (pytest.approx((10 * 50 + 5 * 70) / 15), None)


def test_an_assumed_price_is_never_compared(pages):
    drawn = series(block(page(pages, "compare/prices").blocks, "capacity-prices"))
    assert [say(kind, "en") for kind in drawn["2020 · Old"].x] == ["Capacity with energy"]


def test_what_each_text_discloses_is_read_from_its_figures(pages):
    disclosed = {row[0]: row[1:] for row in table(pages, "compare/verifiability", "disclosure")}
    assert disclosed["The winners' prices"] == ["Yes", "In part"]
    assert disclosed["The losers' prices"] == ["Yes", "No"]
    assert disclosed["The hourly demand"] == ["Yes", "No"]


def test_a_request_names_its_holder_what_it_settles_and_the_checks_that_wait(pages, tmp_path):
    checks = audit_of(tmp_path, OLDER_HEADER, **OLDER).checks
    waiting = [c for c in checks if c.verdict == "unverifiable" and "bids" in c.missing]
    (holder,) = (b for b in page(pages, "requests").blocks if getattr(b, "title", "") == "CNEE")
    (asked,) = (table for table in holder.blocks if table.title == "Old")
    what, settles, ceiling, count = rows(asked)[0]
    assert (what, settles, count) == ("The losing bids", "Who was cheapest", str(len(waiting)))
    assert ceiling == "Needed for any ceiling"
    assert "Decreto 57-2008" in text(page(pages, "requests"), "es")


def test_each_case_lists_its_annex_and_its_own_files(pages):
    files = contents(block(page(pages, "downloads").blocks, "files-new"), File)
    assert [file.path for file in files] == ["annexes/new-{language}.pdf", "downloads/new.lp"]


def test_the_glossary_explains_each_contract_type_in_both_languages():
    meanings = {say(term.name, "es"): term.meaning for term in terms()}
    assert {"DCC", "OC", "EG", "SP", "monómico", "oferente virtual"} <= set(meanings)
    assert all(say(words, "en") != say(words, "es") for words in meanings.values())


def test_a_charts_table_aligns_series_that_cover_different_places():
    first = Series("A", "line", (1, 3), (10.0, 30.0))
    second = Series("B", "bar", (2, 3), (2000.0, None), inferred=True)
    shown = chart_table(Chart("c", "Title", "x", "MW", (first, second), decimals=1))
    assert rows(shown) == [["1", "10.0", "—"], ["2", "—", "2,000.0"], ["3", "30.0", "—"]]
    assert say(shown.columns[2].words, "en") == "B (on unpublished inputs), MW"
