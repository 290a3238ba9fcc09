"""Tenders as an auditor first has them: some tables absent, some cells empty.

The whole one wants 10 MW in May and June. Offer `a` has 6 at US$50 and `b`, which burns bunker,
the other 4 at 1 × 55 + 5 = US$60. Offer `c`, at US$80, loses.
"""

import pytest

from cotejo.audit.check import Verdict
from cotejo.audit.run import audit
from cotejo.cases.load import load_case
from cotejo.messages import LANGUAGES, say
from cotejo.report.case_report import report_case
from support.cases import refusal, write_case

OFFERS = "id,contract,fuel,min_mw,max_mw\na,OC,renewable,2,6\nb,OC,bunker,2,8\nc,OC,renewable,2,8"
BIDS = "offer,capacity_price,energy_price,ctung,om\na,5,50,,\nb,6,,1,5\nc,6,80,,"
LIMITS = "id,applies_to,sense,all\ncapacity,OC cap,equal,10"
WHOLE = {
    "offers": OFFERS,
    "bids": BIDS,
    "parameters": "name,value\nbunker_price,55",
    "demand": "hour,all\n" + "\n".join(f"{hour},10" for hour in range(24)),
    "limits": LIMITS,
    "virtual_offers": "id,kind,capacity_price,energy_price\ncap,coupled,20,200",
    "awards": "offer,mean_mw,energy_price,energy_mwh,monomic\n"
    "a,6.00,50.00,8784,56.83\nb,4.00,60.00,5856,68.20",
}
NO_VIRTUAL = {"virtual_offers": "", "limits": LIMITS.replace(" cap", "")}
NO_PRICES = {"awards": "offer,mean_mw,energy_mwh\na,6.00,8784\nb,4.00,5856"}
PARTIAL = {
    "no bids": {"bids": ""},
    "no losing bid": {"bids": BIDS.removesuffix("\nc,6,80,,")},
    "no winning bid": {"bids": BIDS.replace("a,5,50,,\n", "")},
    "an illegible bid": NO_PRICES | {"bids": BIDS.replace("a,5,50", "a,5,?")},
    "no fuel price": NO_PRICES | {"parameters": ""},
    "no demand": {"demand": ""},
    "no minimum": {"offers": OFFERS.replace(",2,", ",,")},
    "no contract": {"offers": OFFERS.replace(",OC,", ",,")},
    "no profile": {
        "offers": OFFERS.replace("a,OC", "a,DCC"),
        "limits": LIMITS.replace("OC", "OC DCC"),
    },
    "no fuel": {
        "offers": OFFERS.replace("renewable", ""),
        "limits": LIMITS + "\nquota,renewable,at_least,5",
    },
    "names alone": {"offers": "id\na\nb", "bids": "", "awards": "offer\na\nb"},
    "no virtual prices": {"virtual_offers": "id,kind\ncap,coupled"},
    "an unlisted virtual offer": {
        "virtual_offers": "",
        "limits": "id,applies_to,sense,all\ncapacity,OC,equal,12",
        "missing": "id\nvirtual_offers",
    },
}
UNSOUND = {
    "infeasible": NO_VIRTUAL | {"limits": "id,applies_to,sense,all\ncapacity,OC,equal,30"},
    "short of energy": NO_VIRTUAL | {"demand": WHOLE["demand"].replace(",10", ",40")},
}


def audit_of(tmp_path, rules=None, **tables):
    header = {"rules": rules or {}, "numbers": {"decimal": "."}}
    return audit(load_case(write_case(tmp_path, header, **WHOLE | tables)))


def verdicts(found, pattern="*"):
    return {check.verdict for check in found.matching(pattern)}


@pytest.mark.parametrize(
    "tables",
    [
        {},
        NO_VIRTUAL,
        {"awards": "", "awarded_mw": "offer,2026-05,2026-06\na,6.00,6.00\nb,4.00,4.00\nc,0,0"},
        {"awards": "offer,mean_mw\na,6.00\nb,4.00\nc,0.00"},
    ],
)
def test_a_whole_record_of_the_cheapest_award_is_reproduced(tmp_path, tables):
    found = audit_of(tmp_path, **tables)
    assert verdicts(found, "optimality.*") == {Verdict.REPRODUCED}
    assert Verdict.DISCREPANCY not in verdicts(found)


@pytest.mark.parametrize("name", PARTIAL)
def test_a_gap_in_the_record_neither_clears_nor_accuses_a_sound_award(tmp_path, name):
    found = audit_of(tmp_path, **PARTIAL[name])
    # No minimum could help a rival, and the printed MWh leave `a` only a flat profile.
    proven = name in ("no minimum", "no profile")
    assert verdicts(found, "optimality.*") == {"consistent" if proven else "unverifiable"}
    assert Verdict.DISCREPANCY not in verdicts(found)
    described = {row.id: row for row in found.missing}
    for check in found.checks:
        assert check.missing or check.verdict is Verdict.REPRODUCED, check.id
        assert all(described[id].holder and described[id].what.es for id in check.missing)
        assert all(say(check.detail or check.title, language) for language in LANGUAGES)
    assert report_case(found).summary.requests


@pytest.mark.parametrize("name", UNSOUND)
def test_the_award_of_an_infeasible_tender_is_reported_as_breaking_it(tmp_path, name):
    found = audit_of(tmp_path, **UNSOUND[name])
    assert verdicts(found, "optimality.feasible") == {Verdict.DISCREPANCY}
    assert report_case(found).annex


def test_a_price_printed_with_the_award_stands_in_for_an_illegible_bid(tmp_path):
    found = audit_of(tmp_path, bids=BIDS.replace("a,5,50", "a,5,?"))
    assert verdicts(found, "optimality.*") == {Verdict.REPRODUCED}


def test_winners_without_mw_clear_nothing(tmp_path):
    found = audit_of(tmp_path, awards="offer\na\nb")
    assert verdicts(found, "optimality.*") == {Verdict.UNVERIFIABLE}


def test_winning_against_rivals_that_we_invented_is_not_consistent(tmp_path):
    found = audit_of(tmp_path, assumptions="figures,origin,reason_en\nbids/c/*,assumed,Ours.")
    assert all(check.agrees for check in found.matching("resolve.printed.*"))
    assert verdicts(found, "resolve.printed.*") == {Verdict.UNVERIFIABLE}


def test_a_month_with_no_column_of_awarded_mw_is_unpublished_and_not_zero(tmp_path):
    may = "offer,2026-05\na,6.00\nb,4.00"
    found = audit_of(tmp_path, {"capacity_step": "month"}, awarded_mw=may)
    assert Verdict.DISCREPANCY not in verdicts(found)


def test_an_award_held_against_a_limit_copied_from_it_is_not_reproduced(tmp_path):
    found = audit_of(tmp_path, offers=OFFERS.replace("2,6", "2,ref:awards/a/mean_mw"))
    (check,) = found.matching("constraints.max_mw.a.*")
    assert (check.verdict, check.missing[0]) == (Verdict.UNVERIFIABLE, "technical_offers")
    assert "could not fail" in say(check.detail, "en")


def test_a_price_that_only_refers_to_its_bid_is_not_reproduced(tmp_path):
    found = audit_of(tmp_path, awards="offer,energy_price\na,ref:bids/a/energy_price\nb,")
    assert verdicts(found, "prices.energy.a") == {Verdict.UNVERIFIABLE}


def test_an_eg_winner_listed_with_no_mw_breaks_no_minimum_and_proves_no_cap(tmp_path):
    found = audit_of(
        tmp_path,
        offers=OFFERS.replace("c,OC", "c,EG"),
        limits=LIMITS + "\ngenerated,EG,at_most,5",
        awards="offer\na\nb\nc",
        awarded_mw="offer,all\na,6.00\nb,4.00\nc,0.00",
    )
    (cap,) = found.matching("constraints.min_mw.c.*", "constraints.limit.generated.*")
    assert (cap.id, cap.waits_on) == ("constraints.limit.generated.untested", ("awarded_mw/c",))


def test_an_eg_offer_with_zero_mw_and_no_energy_must_say_whether_it_won(tmp_path):
    tables = {"offers": OFFERS.replace("c,OC", "c,EG"), "awards": "offer,mean_mw\nc,0"}
    assert "row 2, column mean_mw: An EG offer" in refusal(write_case(tmp_path, **WHOLE | tables))


def test_a_plant_factor_is_a_fraction_unless_its_unit_is_per_cent(tmp_path):
    row = "id,kind,applies_to,value\nall,plant_factor,OC,"
    assert "Write 0.85" in refusal(write_case(tmp_path, **WHOLE, indicators=row + "100.0"))
    figures = "id,value,unit\nfactor,100.0,%"
    found = audit_of(tmp_path, indicators=row + "ref:figures/factor", figures=figures)
    assert verdicts(found, "indicators.plant_factor.all") == {Verdict.REPRODUCED}


def test_demand_in_kwh_bounds_the_energy_as_it_does_in_mwh(tmp_path):
    rules = {"energy_balance": "equal", "demand_energy": "figures/{month}"}
    found = audit_of(tmp_path, rules, bids="", figures="id,value,unit\nall,7000000,kWh")
    (check,) = found.matching("constraints.energy_balance.total")
    assert (check.verdict, float(check.computed)) == (Verdict.DISCREPANCY, 14_000)


@pytest.mark.parametrize(("growth", "verdict"), [("", "unverifiable"), ("0", "discrepancy")])
def test_a_mean_over_years_is_not_accused_while_the_index_is_unstated(tmp_path, growth, verdict):
    # With no index, 24 months of `a` come to 50 + 6 × 5,000 × 24 ÷ 105,264 = US$56.84.
    tables = WHOLE | {
        "awards": "offer,mean_mw,energy_mwh,monomic\na,6.00,105264,57.10",
        "parameters": f"name,value\nindex_growth,{growth}" if growth else "",
    }
    found = audit(load_case(write_case(tmp_path, {"end": "2028-04"}, **tables)))
    assert verdicts(found, "indicators.offer_monomic.a") == {verdict}


@pytest.mark.parametrize(
    ("origin", "verdict"), [("inferred", "unverifiable"), ("assumed", "consistent")]
)
def test_an_invoice_proves_nothing_about_an_input_worked_back_from_it(tmp_path, origin, verdict):
    found = audit_of(
        tmp_path,
        invoices="offer,month,energy,price\na,2026-05,renewable,50.00",
        assumptions=f"figures,origin,reason_en\nbids/a/energy_price,{origin},Not published.",
    )
    assert verdicts(found, "invoices.a.*") == {verdict}


@pytest.mark.parametrize(
    "table",
    [
        {"constraints": "id,rule,applies_to\nx,max_mw,DDC"},
        {"awarded_totals": "id,applies_to,all\nx,OC DDC,10.00"},
        {"indicators": "id,kind,applies_to,value\nx,monomic,OC DDC,61.38"},
    ],
)
def test_a_mistyped_set_of_offers_is_refused_in_any_table(tmp_path, table):
    assert "column applies_to: `DDC` is no contract" in refusal(
        write_case(tmp_path, **WHOLE | table)
    )


def test_mw_that_vary_are_not_accused_under_a_rule_that_the_case_never_stated(tmp_path):
    by_month = "offer,2026-05,2026-06\na,6.00,6.00\nb,4.00,3.00"
    assert "Set rules.capacity_step" in refusal(write_case(tmp_path, **WHOLE, awarded_mw=by_month))
