"""How an answer is told. Each is made up here, so that nothing depends on the engine."""

from dataclasses import replace

import pytest

from cotejo.audit.cheapest.answer import Cheapest, Condition, Narrowing, Premise
from cotejo.messages import msg, say
from cotejo.report.case_report import report_case
from cotejo.report.document import Chart, Lead
from cotejo.report.site import site_pages
from support.reports import AWARD, TENDER, audit_of, block, contents, page, rows, series, text

BOUNDED = Cheapest(
    0,
    1_711_000,
    cost=(83_000_000, 83_200_000),
    saved=(4_219_000, 4_381_000),
    premises=(Premise("limits", "Limits held.", 2_500_001), Premise("idle", "It idled.", None)),
    conditions=(Condition("a", "Río offered at most 10 MW.", "technical_offers"),),
)
NARROWINGS = (
    Narrowing("dispatch", 3_101),
    Narrowing("technical_offers", 900_000),
    Narrowing("technical_offers", 1_200_001, "a", "2026-06"),
    Narrowing("technical_offers", 1_711_000, "b"),
    Narrowing("bids", None),
)


@pytest.fixture(scope="module")
def audit(tmp_path_factory):
    return audit_of(tmp_path_factory.mktemp("case"), **TENDER, awards=AWARD)


@pytest.fixture(scope="module")
def told(audit):
    others = tuple(each for each in audit.exhibits if not isinstance(each, Cheapest))
    return lambda *results: report_case(replace(audit, exhibits=(*others, *results)))


def bars(report):
    (chart,) = contents(report.summary.lead, Chart)
    return {name: one.y[0] for name, one in series(chart).items()}


def test_the_same_answer_leads_the_case_the_annex_and_the_home_page(told):
    report = told(BOUNDED)
    lead = report.pages[0].blocks[0]
    assert isinstance(lead, Lead)
    assert report.annex.conclusion.blocks[0] == lead
    home = site_pages([report.summary], [])[0]
    assert replace(home.blocks[1], question=lead.question) == lead
    assert rows(block(home.blocks, "purchases"))[0][1] == say(lead.title, "en")


def test_a_ceiling_is_rounded_up_and_comes_with_its_premises_and_its_scale(told):
    report = told(BOUNDED)
    said = text(report.summary.lead)
    assert "Any overcost is at most US$1.72 million, on 2 premises" in said
    assert "at most 2.1%" in said  # 1.711 / 83 is 2.06%
    assert "no evidence of any overcost" in said
    assert "on our premises the tender saved between US$4.21 million and US$4.39 million" in said
    assert "Limits held. Ceiling without it: US$2.51 million." in said
    assert "It idled. Without it we can set no ceiling." in said
    assert bars(report) == {"Somewhere in this range": 1.72, "Against the caps, at least": 4.21}


def test_a_floor_is_rounded_down_and_may_have_no_ceiling(told):
    report = told(Cheapest(2_019_999, None, open=("bids",)))
    said = text(report.summary.lead)
    assert "No: it cost at least US$2.01 million more" in said
    assert "sets no ceiling" in said
    assert "no wrongdoing" in said
    assert bars(report) == {"Proven": 2.01}
    assert bars(told(Cheapest(4_000, 12_000))) == {"Proven": 4000, "Somewhere in this range": 8000}


def test_a_yes_carries_its_reservations_even_in_one_line(told):
    plain = Cheapest(0, 900, only_rounding=True)
    hedged = replace(plain, only_winners=True, premises=BOUNDED.premises[:1])
    assert say(told(plain).summary.lead.title, "en") == "Yes"
    lead = told(hedged).summary.lead
    assert say(lead.title, "en") == "Yes, on one premise, with only the winners listed"
    assert "says nothing of any that lost" in text(lead)


def test_an_unknown_names_the_first_document_and_draws_nothing(told):
    report = told(Cheapest(0, None, open=("virtual_offers", "bids")))
    assert "The virtual offers' prices" in text(report.summary.lead)
    assert "final economic offers" not in text(report.summary.lead)
    assert list(contents(report.summary.lead, Chart)) == []
    assert [request.id for request in report.summary.requests][:2] == ["virtual_offers", "bids"]


def test_a_contradiction_lists_its_figures_and_is_never_a_yes(told, audit):
    figures = (audit.case.figure("awards/a/mean_mw"), audit.case.figure("offers/a/max_mw"))
    report = told(Cheapest(0, 0, only_rounding=True, saved=(5, 5), conflict=figures))
    lead = report.summary.lead
    assert "contradicts itself" in say(lead.title, "en")
    assert [item.split(" · ")[1] for item in text(lead.beside[1]).splitlines()] == [
        "10.00 MW",
        "10 MW",
    ]
    assert "saved" not in text(lead)


def test_a_saving_that_may_be_none_is_not_told(told):
    assert "saved" not in text(told(replace(BOUNDED, saved=(-1, 9))).summary.lead)


def test_requests_are_ranked_by_the_ceiling_that_each_would_leave(told):
    report = told(BOUNDED, *NARROWINGS)
    listed = block(page(report.pages, "cases/test/record").blocks, "missing-table")
    assert [row[3] for row in rows(listed)][:3] == ["US$3,110", "US$900,000", "—"]
    assert "estimate" in say(listed.source, "en")
    across = page(site_pages([report.summary], []), "requests")
    ((_, what, _, now, then),) = rows(block(across.blocks, "ask-first-table"))
    assert (what[:19], now, then) == ("The energy assigned", "US$1.72 million", "US$3,110")


def test_offers_that_share_a_condition_share_its_sentence(told):
    def of(offer, name, **fields):
        words = msg(f"cheapest.condition.{name}", offer=offer, **fields)
        return Condition(offer, words, "technical_offers")

    conditions = (
        of("c", "less", printed=3.5),
        of("d", "profile"),
        of("e", "months", printed=9, bounds=["5 MW in May"]),
        of("b", "less", printed=10),
        of("f", "months", printed=8, bounds=["6 MW in May"]),
        of("a", "profile"),
        of("g", "months", printed=7, bounds=["5 MW in May"]),
    )
    report = told(Cheapest(0, 1_000, conditions=conditions))
    listed = block(report.annex.sections, "conditions").blocks[1]
    assert [say(each, "en") for each in listed.items] == [
        "Each of these offers offered less than its printed maximum, or nothing, in at least one "
        "month: b (10 MW) and c (3.5 MW).",
        "Offers a and d each offered less energy than their full MW in every hour would give.",
        "Each of these offers offered at most 5 MW in May. With their printed maximums: "
        "e (9 MW) and g (7 MW).",
        "Offer f offered at most 6 MW in May. Its printed maximum is 8 MW.",
    ]


def test_the_detail_has_the_conditions_and_only_the_parts_that_narrow(told):
    report = told(BOUNDED, *NARROWINGS)
    detail = block(page(report.pages, "cases/test/analysis").blocks, "range")
    assert detail.blocks == block(report.annex.sections, "range").blocks
    assert "Río offered at most 10 MW." in text(detail)
    assert text(detail).count("weaker hourly profile") == 1
    assert rows(block([detail], "narrows-parts")) == [
        ["Río", "Jun 2026", "The technical offers", "US$1.21 million"]
    ]
    assert "Para cotejar con las ofertas técnicas" in text(detail, "es")
