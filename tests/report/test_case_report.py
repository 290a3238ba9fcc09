import pickle
from functools import cache

import pytest

from cotejo import bundle
from cotejo.audit.further import with_further_results
from cotejo.messages import LANGUAGES, say
from cotejo.report.case_report import report_case
from cotejo.report.chart_table import chart_table
from cotejo.report.document import Chart, Link, Note, Paragraph, Section, Table, Working, walk
from cotejo.report.site import site_pages
from support.cases import audited, bundled, refusal, write_case
from support.reports import (
    AWARD,
    TENDER,
    audit_of,
    block,
    contents,
    ids,
    page,
    report_of,
    rows,
    series,
    text,
)

BUNDLED = sorted(path.parent.name for path in bundle.DATA.glob("*/case.yaml"))


@cache
def reported(case_id):
    return report_case(with_further_results(audited(case_id)))


@pytest.fixture(scope="module")
def awarded(tmp_path_factory):
    return report_of(tmp_path_factory.mktemp("case"), **TENDER, awards=AWARD)


def overview(report):
    return page(report.pages, "cases/test").blocks


def test_the_supply_curve_runs_from_the_cheapest_all_in_price_to_the_dearest(awarded):
    drawn = series(block(overview(awarded), "supply-firm"))
    assert drawn["Supply curve"].x == (0, 10, 18, 24)
    assert drawn["Awarded"].y == pytest.approx((60, 90))
    assert drawn["Not awarded"].labels == ("Loma",)
    assert drawn["Cap (virtual offer)"].y == pytest.approx((120, 120))


def test_the_hourly_dispatch_stacks_up_to_the_demand(awarded):
    drawn = series(block(overview(awarded), "dispatch-typical"))
    assert {name: set(one.y) for name, one in drawn.items()} == {
        "Río": {10},
        "Caña": {5},
        "Demand": {15},
    }
    assert not any(one.inferred for one in drawn.values())


def test_a_winner_has_its_maximum_minimum_and_award_and_a_loser_has_no_chart(awarded):
    blocks = page(awarded.pages, "cases/test/offers").blocks
    drawn = {one.role: one.y for one in block(blocks, "bidder-b-capacity").series}
    assert drawn == {"maximum": (8, 8), "minimum": (1, 1), "award": (5, 5)}
    assert [set(one.y) for one in block(blocks, "bidder-b-profile").series] == [{5}, {8}]
    assert "bidder-c-capacity" not in ids(blocks)


GUESSED = "figures,origin,reason_en\noffers/b/max_mw,assumed,Not printed.\n"


def test_a_flat_profile_that_was_not_published_is_not_drawn(tmp_path):
    report = report_of(tmp_path, **TENDER, assumptions=GUESSED)
    drawn = ids(page(report.pages, "cases/test/offers").blocks)
    assert "bidder-b-capacity" in drawn
    assert "bidder-b-profile" not in drawn


def test_an_assumed_limit_is_drawn_differently_from_a_printed_one(tmp_path):
    report = report_of(tmp_path, **TENDER, assumptions=GUESSED)
    blocks = page(report.pages, "cases/test/offers").blocks
    maximum = [series(block(blocks, f"bidder-{id}-capacity"))["Maximum"] for id in "ab"]
    assert [one.inferred for one in maximum] == [False, True]


def test_no_guess_is_drawn_under_the_name_of_an_official_winner(tmp_path):
    report = report_of(tmp_path, **TENDER, awards=AWARD, assumptions=GUESSED)
    (chart,) = contents(page(report.pages, "cases/test/offers"), Chart)
    assert {one.role: one.y for one in chart.series} == {
        "award": (10, 5),
        "maximum": (10, None),
        "minimum": (1, 1),
    }
    assert not {"Río", "Caña"} & set(series(block(overview(report), "dispatch-typical")))
    assert report.summary.disclosure["limits"] == "partly"


def test_an_award_is_called_the_cheapest_only_when_published_inputs_show_it(awarded, tmp_path):
    # The case does not say whether MW may change between its two months.
    assert say(awarded.summary.lead.title, "en") == "Yes, on one premise"
    # 3 MW go to Caña, at 131,680 each, and not to Río, at 87,800: 131,640 more.
    dearer = report_of(tmp_path / "dear", **TENDER, awards="offer,mean_mw\na,7.00\nb,8.00\n")
    assert say(dearer.summary.lead.title, "en") == "No: it cost at least US$131,000 more"
    no_bids = report_of(tmp_path / "thin", offers=TENDER["offers"], awards=AWARD)
    assert say(no_bids.summary.lead.title, "en") == "The record cannot tell"


def test_a_void_award_is_not_shown_with_our_winners(tmp_path):
    report = report_of(tmp_path, **TENDER, awards="offer,mean_mw\na,0\nb,0\nc,0\n")
    assert report.summary.cheapest.answer == "no"
    assert "No official award" not in text(overview(report))
    assert "winners-table" not in ids(overview(report))


def test_the_report_runs_no_solver(tmp_path, monkeypatch):
    audit = with_further_results(audit_of(tmp_path, **TENDER, awards=AWARD))
    monkeypatch.setattr("highspy.Highs.run", lambda _: pytest.fail("a solver ran"))
    assert "whatifs-losers" in ids(report_case(audit).annex.sections)


def test_a_tender_with_no_official_award_shows_ours_and_says_so(tmp_path):
    report = report_of(tmp_path, **TENDER)
    assert "No official award is on record" in text(overview(report))
    assert "No official award is on record" in text(report.annex.conclusion)
    winners = rows(block(overview(report), "winners-table"))
    assert [(row[0], row[4]) for row in winners] == [("Río", "10.00"), ("Caña", "5.00")]
    # 1,464 hours of 10 × 50 + 5 × 70, and 2 months of 73,000 + 73,000, over 21,960 MWh.
    assert report.summary.headline.price.value == "69.96"
    assert (report.summary.winners, report.summary.cheapest) == ((), None)


@pytest.mark.parametrize("kind", ["tender", "settlement"])
def test_a_case_of_nothing_but_a_header_still_reads(tmp_path, kind):
    report = report_of(tmp_path, {"kind": kind})
    assert [each.path for each in report.pages] == ["cases/test"]
    assert "(May 2026 to June 2026)" in text(report.pages)
    assert "There are no official results to check yet." in text(report.annex.conclusion)
    assert_links_hold((*report.pages, *site_pages([report.summary], [])))


def test_a_synthetic_case_is_marked_on_every_page(tmp_path):
    report = report_of(tmp_path, {"synthetic": True}, **TENDER, awards=AWARD)
    assert len(report.pages) > 3
    assert all(each.synthetic and each.blocks[0].kind == "synthetic" for each in report.pages)
    assert report.annex.synthetic
    assert "invented" in text(report.annex.notice)


def test_the_annex_follows_the_official_numbering_and_keeps_what_it_does_not_place(tmp_path):
    outline = """
        id,numbering,shows,title_en,text_en
        model,3,,Model,"First.

        Second."
        virtual,3.5,table:virtual_offers,Virtual offer,
        results,5,table:awards part:supply,Results,
    """
    sections = report_of(tmp_path, **TENDER, awards=AWARD, outline=outline).annex.sections
    model, results, other, *ours = sections
    assert [s.number for s in walk([model, results]) if isinstance(s, Section)] == [
        "3",
        "3.5",
        "5",
        "",
    ]
    assert [text(b) for b in model.blocks if isinstance(b, Paragraph)] == ["First.", "Second."]
    assert {"table-awards", "supply-firm"} <= set(ids([results]))
    assert {"table-bids", "table-offers"} <= set(ids([other]))
    assert ours[0].number == "A"
    assert ids(sections).count("supply-firm") == 1


def test_the_annex_gives_the_digest_of_every_input_and_the_solver(awarded):
    digests = dict(rows(block(awarded.annex.sections, "digests")))
    assert set(digests) == {"case.yaml", "awards.csv", *(f"{name}.csv" for name in TENDER)}
    assert all(len(digest) == 64 for digest in digests.values())
    (run,) = rows(block(awarded.annex.sections, "runs"))
    assert "highs" in run[1].lower()
    assert run[3] == "1,536,400"


def test_a_declared_key_figure_shows_the_range_or_the_sum_of_its_figures(tmp_path):
    highlights = """
        id,kind,figures,add,label_en
        each,quantity,awards/a/mean_mw awards/b/mean_mw,,each
        all,quantity,awards/a/mean_mw awards/b/mean_mw,yes,all
    """
    report = report_of(tmp_path, offers=TENDER["offers"], awards=AWARD, highlights=highlights)
    assert text(report.summary.headline.quantities).split() == [
        "5–10",
        "each",
        "MW",
        "15",
        "all",
        "MW",
    ]


@pytest.mark.parametrize(
    ("figures", "cause"),
    [
        ("awards/z/mean_mw", "There is no figure at awards/z/mean_mw."),
        ("awards/a/mean_mw awards/a/energy_price", "different units: MW, US$/MWh."),
    ],
)
def test_a_key_figure_that_cannot_be_shown_is_refused_by_row(tmp_path, figures, cause):
    tables = {"offers": "id\na\nb\n", "highlights": f"id,figures,label_en\nx,{figures},won\n"}
    message = refusal(write_case(tmp_path, awards=AWARD, **tables))
    assert "highlights.csv, row 2, column figures" in message
    assert cause in message


def test_the_annex_folds_corrections_and_the_site_lists_each_with_its_support(tmp_path):
    report = report_of(
        tmp_path,
        {"document": {"id": "text"}},
        tables="id,unit,title_en\ncurve,MW,Curve\n",
        curve="row,mw,line\nx,90.30,7\ny,82.40,8\nz,90.30,20\n",
        corrections="""
            figure,damaged,support,evidence_en
            curve/x/mw,9030,curve/z/mw,The point was lost.
            curve/y/mw,8240,curve/z/mw,The point was lost.
        """,
    )
    on_site = rows(block(page(report.pages, "cases/test/record").blocks, "corrections-table"))
    assert on_site[0][1:] == ["7", "9030", "90.30", "The point was lost.", "line 20"]
    assert rows(block(report.annex.sections, "corrections-table")) == [
        ["Curve", "7: 9030 → 90.30; 8: 8240 → 82.40", "The point was lost. Cited: line 20."]
    ]


def test_a_table_too_large_for_a_page_is_pointed_to(tmp_path):
    big = "row,a,b\n" + "".join(f"r{n},1.0,2.0\n" for n in range(600))
    report = report_of(tmp_path, tables="id,title_en\nbig,Big\n", big=big)
    assert "“Big” has 1,200 figures" in text(list(contents(report.annex.sections, Note)))


@pytest.mark.parametrize("case_id", BUNDLED)
def test_a_bundled_case_has_a_working_for_every_check_and_all_its_words(case_id):
    report = pickle.loads(pickle.dumps(reported(case_id)))
    workings = [each.id for each in contents(report.pages, Working)]
    assert sorted(workings) == sorted(check.id for check in audited(case_id).checks)
    for blocks in (*(each.blocks for each in report.pages), report.annex.sections):
        assert len(set(ids(blocks))) == len(ids(blocks))
    tables = [*contents(report, Table), *map(chart_table, contents(report, Chart))]
    assert all(len(row) == len(table.columns) for table in tables for row in table.rows)
    for language in LANGUAGES:
        assert "Message(" not in text((report.pages, report.annex), language)


@pytest.mark.parametrize("case_id", [id for id in BUNDLED if not bundled(id).header.synthetic])
def test_site_and_annex_hold_the_same_official_tables_and_findings(case_id):
    def tables(value):
        kept = (t for t in contents(value, Table) if t.id.startswith(("table-", "finding-")))
        return {table.id: table for table in kept}

    report = reported(case_id)
    assert tables(report.annex) == tables(report.pages) != {}


def test_every_link_of_the_bundled_site_leads_to_a_page_and_an_anchor():
    reports = [reported(case_id) for case_id in BUNDLED]
    across = site_pages([report.summary for report in reports], [])
    assert all(say(each.title, "en") != say(each.title, "es") for each in across)
    assert_links_hold((*across, *(each for report in reports for each in report.pages)))


def assert_links_hold(pages):
    anchors = {each.path: {"", *ids(each.blocks)} for each in pages}
    links = set(contents(pages, Link))
    assert links
    assert {link for link in links if link.anchor not in anchors.get(link.page, ())} == set()
