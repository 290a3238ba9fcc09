"""The parts of the range, on a tender of May and June 2026 (1,464 hours) that wants a flat 10 MW.

A MW of `a` costs 2 × 5,000 + 1,464 × 50 = US$83,200; of `b`, US$99,840; of `c`, US$129,120; and
of the virtual offer, 2 × 20,000 + 1,464 × 200 = US$332,800. The optimum is 6 of `a` and 4 of `b`.
"""

import json
import math

import pytest

from cotejo import api
from cotejo.audit.cheapest import ceiling, official, program
from cotejo.audit.cheapest.narrows import narrowings
from cotejo.audit.cheapest.program import Program
from cotejo.audit.cheapest.proof import Proof, prove
from cotejo.cases.load import load_case
from cotejo.messages import LANGUAGES, say
from support.cases import audited, bundled, write_case
from support.cli import run

OFFERS = (
    "id,contract,fuel,min_mw,max_mw\na,OC,renewable,2,6\nb,OC,renewable,2,8\nc,OC,renewable,2,8"
)
BIDS = "offer,capacity_price,energy_price\na,5,50\nb,6,60\nc,6,80"
TABLES = {
    "offers": OFFERS,
    "bids": BIDS,
    "demand": "hour,all\n" + "\n".join(f"{hour},10" for hour in range(24)),
    "limits": "id,applies_to,sense,all\ncapacity,OC DCC cap,equal,10",
    "virtual_offers": "id,kind,capacity_price,energy_price\ncap,coupled,20,200",
}
WITHHELD = {"missing": "id\ntechnical_offers"}
A_AND_B, A_AND_C = "a,6.0000 b,4.0000", "a,6.0000 c,4.0000"
C_OVER_B = 4 * (129_120 - 99_840)


def folder(tmp_path, awards=A_AND_B, step="contract", rules=None, **tables):
    header = {"rules": {"capacity_step": step} | (rules or {}), "numbers": {"decimal": "."}}
    awarded = {"awards": "offer,mean_mw\n" + awards.replace(" ", "\n")}
    return write_case(tmp_path, header, **TABLES | awarded | tables)


def proven(*arguments, **tables):
    found = prove(load_case(folder(*arguments, **tables)))
    for each in (*found.premises, *found.conditions):
        assert all(say(each.words, language) for language in LANGUAGES)
    return found


def near(amount):
    """Within the outward rounding."""
    return pytest.approx(amount, rel=0.011)


def test_the_scale_is_what_the_award_saves_against_the_virtual_offer(tmp_path):
    found = proven(tmp_path)
    assert found.answer == "yes"
    assert found.cost == pytest.approx((898_560, 898_560), abs=100)
    assert found.saved == pytest.approx((3_328_000 - 898_560,) * 2, abs=100)


def test_a_winner_dearer_than_the_virtual_offer_is_caught_under_any_availability(tmp_path):
    # It may have offered June alone: 4 MW at US$5 a kW, and 720 hours at US$10 a MWh, too much.
    found = proven(tmp_path, A_AND_C, bids=BIDS.replace("c,6,80", "c,25,210"), **WITHHELD)
    assert (found.answer, found.low) == ("no", near(4 * (5_000 + 720 * 10)))


def test_a_floor_needs_no_knowledge_of_the_winners_that_stay(tmp_path):
    # `a` has no published profile, and takes no part in the swap of `c` for `b`.
    offers = OFFERS.replace("a,OC", "a,DCC")
    found = proven(tmp_path, A_AND_C, offers=offers, bids=BIDS.replace("c,6,", "c,7,"))
    assert (found.answer, found.low) == ("no", near(4 * 2 * 1_000))


def test_a_limit_that_we_assumed_is_a_premise_and_makes_no_floor(tmp_path):
    # Were `c` to need 4 MW, its award would be forced; our guess of no quota cannot accuse it.
    tables = {
        "limits": TABLES["limits"] + "\nquota,c,at_least,0",
        "assumptions": "figures,origin,reason_en\nlimits/quota/*,assumed,Not printed.",
    }
    found = proven(tmp_path, A_AND_C, **tables)
    assert (found.answer, found.high) == ("bounded", near(C_OVER_B))
    assert [premise.id for premise in found.premises] == ["limit.quota"]


@pytest.mark.parametrize(
    "tables",
    [
        {"limits": TABLES["limits"] + "\nquota,c,at_least,?"},
        {"limits": "", "missing": "id\nevaluation_inputs"},
        {"missing": "id\nvirtual_offers"},
        {"missing": "id\nevaluation_inputs"},
        {
            "parameters": "name,value\nmin_annual_load_factor,60",
            "assumptions": "figures,origin,reason_en\nparameters/*,assumed,Not printed.",
        },
        {
            "offers": OFFERS.replace("max_mw", "max_mw,groups")
            .replace("2,6", "2,6,old")
            .replace("2,8", "2,8,?"),
            "limits": TABLES["limits"] + "\nquota,old,at_most,6",
        },
        {"bids": BIDS.replace("b,6,60", "b,6,?")},
        {"offers": OFFERS.replace("2,8\nc", "2,?\nc")},
        {"offers": OFFERS.replace("b,OC", "b,")},
        {"monthly_energy": "offer,all\nb,?"},
        {"profiles": "offer,hour,all\n" + "".join(f"b,{hour},?\n" for hour in range(24))},
        {"energy_prices": "offer,source,all\nb,renewable,?"},
    ],
)
def test_an_unknown_that_could_excuse_a_dearer_award_neither_accuses_nor_clears(tmp_path, tables):
    found = proven(tmp_path, A_AND_C, **tables)
    assert found.high is None or found.high >= C_OVER_B
    assert found.low == 0


def test_an_illegible_minimum_leaves_the_floor_that_all_or_nothing_would_give(tmp_path):
    found = proven(tmp_path, A_AND_C, offers=OFFERS.replace("b,OC,renewable,2", "b,OC,renewable,?"))
    assert found.low == near(6 * 83_200 + 4 * 129_120 - (2 * 83_200 + 8 * 99_840))


def test_an_offer_whose_award_is_illegible_is_not_taken_to_have_lost(tmp_path):
    assert proven(tmp_path, "a,6.00").answer == "no"
    assert proven(tmp_path, "a,6.00", awarded_mw="offer,all\nb,?").answer == "bounded"


ALL_IN = "offer,mean_mw,monomic\na,6.00,61.83\nb,4.00,68.20"
BURNING = {
    "offers": OFFERS.replace("a,OC,renewable", "a,OC,bunker"),
    "bids": "offer,capacity_price,energy_price,ctung\na,5,,1\nb,6,60,\nc,6,80,",
    "parameters": "name,value\nbunker_price,50",
}


@pytest.mark.parametrize(
    ("tables", "need"),
    [
        (
            {
                "bids": BIDS.replace("price\n", "price,om\n")
                .replace("50", "50,")
                .replace("0\nc,6,80", "0,0\nc,6,80,0")
            },
            "bids",
        ),
        (BURNING, "evaluation_inputs"),
    ],
)
def test_a_withheld_part_of_a_price_is_not_taken_to_be_none(tmp_path, tables, need):
    # At US$50 a MWh, `a` comes to 50 + 60,000 ÷ 8,784 = 56.83. An O&M of 5, or a factor of 1.1, is
    # what the printed 61.83 needs.
    tables = TABLES | tables | {"awards": ALL_IN}
    as_whole = prove(load_case(write_case(tmp_path, **tables)))
    assert as_whole.conflict is not None or as_whole.low > 0
    found = prove(load_case(write_case(tmp_path, **tables, missing=f"id\n{need}")))
    assert (found.conflict, found.low) == (None, 0)


def test_an_energy_beyond_the_mw_of_an_unpublished_profile_proves_no_overcost(tmp_path):
    tables = {
        "offers": OFFERS.replace("a,OC", "a,DCC"),
        "awards": "offer,mean_mw,energy_mwh\na,6.00,9000000\nb,4.00,",
    }
    assert prove(load_case(write_case(tmp_path, **TABLES | tables))).low == 0


def test_an_illegible_monthly_maximum_may_be_above_the_usual_one(tmp_path):
    assert proven(tmp_path, "a,7.00 b,3.00").conflict is not None
    found = proven(tmp_path, "a,7.00 b,3.00", availability="offer,period,max_mw\na,all,?")
    assert (found.conflict, found.low) == (None, 0)


def test_totals_alone_accuse_nobody_while_the_winners_may_be_unlisted(tmp_path):
    totals = "id,applies_to,all\noptions,OC,10.00"
    few = {"offers": OFFERS.split("\nb")[0], "bids": BIDS.split("\nb")[0]}
    assert proven(tmp_path, "", awarded_totals=totals, **few).conflict is not None
    found = proven(tmp_path, "", awarded_totals=totals, missing="id\nbids", **few)
    assert (found.answer, found.conflict) == ("unknown", None)


def test_an_offer_is_not_a_loser_for_months_that_the_award_s_table_lacks(tmp_path):
    offers = OFFERS.replace("max_mw", "max_mw,start").replace("2,8\nc", "2,8,2026-06\nc")
    may = "offer,2026-05\na,6.00"
    found = proven(
        tmp_path,
        "",
        "month",
        offers=offers.split("\nc")[0],
        bids=BIDS.split("\nc")[0],
        awarded_mw=may,
    )
    assert found.answer == "bounded"


def test_an_option_that_never_ran_may_print_a_monomico_of_zero(tmp_path):
    tables = TABLES | {
        "demand": TABLES["demand"].replace(",10", ",5"),
        "awards": "offer,mean_mw,energy_mwh,monomic\na,6.00,7320,58.20\nb,4.00,0,0.00",
    }
    assert prove(load_case(write_case(tmp_path, **tables))).answer == "yes"


def test_an_offer_whose_contract_is_not_stated_gets_no_condition_on_its_printed_price(tmp_path):
    found = proven(tmp_path, A_AND_C, offers=OFFERS.replace("b,OC", "b,"))
    assert "bids" not in {condition.need for condition in found.conditions}


@pytest.mark.parametrize(
    ("announced", "answer"),
    [("10,", "yes"), ("?,", "unknown"), ("10,?", "unknown"), ("8.00,", "unknown")],
)
def test_an_auction_s_announcements_are_read_as_any_other_figure(tmp_path, announced, answer):
    log = "".join(f"\n1,{row}" for row in BIDS.splitlines()[1:])
    tables = {
        "rounds": f"round,final,capacity,virtual_capacity_price\n1,no,,\n2,yes,{announced}",
        "round_bids": "round,offer,capacity_price,energy_price" + log,
    }
    found = proven(tmp_path, **tables)
    assert (found.conflict is not None) is announced.startswith("8")
    assert found.answer == answer


def test_a_premise_that_the_record_refutes_is_dropped_and_accuses_nobody(tmp_path):
    found = proven(tmp_path, "a,6.00 b,3.00 c,1.00", **WITHHELD)
    assert found.conflict is None
    assert "minimum" not in {premise.id for premise in found.premises}


def test_a_profile_above_the_mw_has_no_ceiling_without_its_premise(tmp_path):
    found = proven(tmp_path, offers=OFFERS.replace("a,OC", "a,DCC"))
    assert [(each.id, each.high_without) for each in found.premises] == [
        ("profile_within_mw", None)
    ]


def test_unlisted_bids_leave_no_ceiling_but_do_not_block_a_floor(tmp_path):
    found = proven(tmp_path, A_AND_C, missing="id\nbids")
    assert (found.answer, found.low, found.high) == ("no", near(C_OVER_B), None)
    assert proven(tmp_path / "sound", missing="id\nbids").open == ("bids",)


def test_a_bid_that_is_not_printed_gets_the_price_that_would_rule_it_out(tmp_path):
    # For nothing, `c` would take 8 MW from `a` and `b`: 4 × 99,840 + 4 × 83,200 over 11,712 MWh.
    found = proven(tmp_path, bids=BIDS.removesuffix("\nc,6,80"))
    assert found.high == near(4 * 99_840 + 4 * 83_200)
    assert "at least US$62.51 per MWh" in say(found.conditions[0].words, "en")


def test_a_condition_names_the_months_and_the_mw_that_the_printed_figures_allow(tmp_path):
    by_month = "offer,2026-05,2026-06\na,6.00,4.00\nb,4.00,6.00"
    found = proven(tmp_path, "a, b,", "month", awarded_mw=by_month, **WITHHELD)
    (condition,) = (each for each in found.conditions if each.offer == "a")
    assert "at most 4.01 MW in June 2026." in say(condition.words, "en")


def test_the_missing_bid_is_what_narrows_a_range_that_only_it_leaves_open(tmp_path):
    (first, *_) = narrowings(load_case(folder(tmp_path, bids=BIDS.removesuffix("\nc,6,80"))))
    assert first.need == "bids"
    assert first.high < 100  # the last digit of two MW


def test_what_narrows_is_kept_between_runs_and_a_damaged_copy_is_not_believed(
    tmp_path, monkeypatch
):
    monkeypatch.setenv("COTEJO_CACHE", str(tmp_path / "cache"))
    case = load_case(folder(tmp_path, A_AND_C, **WITHHELD))
    first = narrowings(case)
    (stored,) = (tmp_path / "cache").rglob("*.json")
    with monkeypatch.context() as patch:
        patch.setattr(Proof, "ceiling", None)
        assert narrowings(case) == first
    stored.write_text(stored.read_text().replace("technical_offers", "bids"))
    assert narrowings(case) == first


@pytest.mark.parametrize("limit", ["ceiling", "official", "program"])
def test_the_shortcuts_of_a_large_tender_only_loosen_the_ceiling(tmp_path, monkeypatch, limit):
    demand = "hour,all\n" + "\n".join(f"{hour},{10 if hour > 17 else 6}" for hour in range(24))
    exact = proven(tmp_path, A_AND_C, demand=demand, **WITHHELD)
    monkeypatch.setattr(program, "_MOST_EFFORT", 0)
    if limit != "program":
        monkeypatch.setattr(ceiling, "_MOST_CELLS", 0)
    if limit == "official":
        monkeypatch.setattr(official, "_MOST_CELLS", 0)
    loose = proven(tmp_path / "loose", A_AND_C, demand=demand, **WITHHELD)
    assert 4 * 61 * 6 * 20 < exact.high <= loose.high < math.inf


def test_a_search_with_no_time_proves_no_less_than_the_truth(tmp_path, monkeypatch):
    monkeypatch.setattr(program, "SECONDS", 0.0)
    found = proven(tmp_path, A_AND_C, **WITHHELD)
    assert found.cut_short
    assert found.low == 0
    assert found.high is None or found.high >= C_OVER_B


def test_a_positive_part_is_exact_with_a_binary_and_a_chord_without():
    def most(exact):
        model = Program()
        x = model.variable(-1, 3)
        model.require(x, "equal", 1)
        return model.maximise(model.positive_part(x, exact=exact)).bound

    assert (most(True), most(False)) == pytest.approx((1, 1.5))


def test_a_coefficient_with_no_bound_never_reaches_the_solver():
    model = Program()
    x, y = model.variable(0, 2), model.variable(0, 1)
    model.require(x, "at_most", y * math.inf)
    assert model.maximise(x).bound == pytest.approx(2)
    assert model.maximise(x * math.inf).bound == math.inf


def test_the_gate_holds_the_range_but_not_its_last_digit(tmp_path):
    path = folder(tmp_path, A_AND_C, **WITHHELD)
    assert run("check", path, "--accept").code == 0
    stored = json.loads((path / "baseline.json").read_text())

    def code(**changes):
        cheapest = stored["cheapest"] | changes if changes else None
        (path / "baseline.json").write_text(json.dumps(stored | {"cheapest": cheapest}))
        return run("check", path).code

    high = stored["cheapest"]["high"]
    assert code(high=high * 1.01) == code(high=high * 2, cut_short=True) == 0
    assert code(high=high * 0.9) == code(high=high * 2) == code(low=1_000) == 1
    assert code(high=high * 0.9, cut_short=True) == code(answer="yes") == code(premises={}) == 1
    assert code() == 1
    del stored["edition"]
    assert code() == 0  # a release that had no range wrote it


def test_the_api_gives_what_the_command_prints(tmp_path):
    path = folder(tmp_path, A_AND_C, **WITHHELD)
    assert [api.audit(path).cheapest] == json.loads(run("check", path, "--json").out)["cheapest"]
    assert api.audit("peg-4-2022").cheapest is None


def test_the_ceiling_of_2025_is_about_two_per_cent_of_a_cost_that_the_monomico_confirms():
    found = prove(bundled("la-1-2025-c"))
    assert (found.answer, found.low) == ("bounded", 0)
    assert 327_510 < found.high <= 1_780_000
    # 134.70 × 432,837 MWh go to the contracts (lines 974 and 1138), and 127.7 × 154,009 MWh to the
    # virtual offer, whose 561.3 MW-months (lines 881 to 888) cost from 8 to 10 US$ a kW.
    rest = 134.70 * 432_837 + 127.7 * 154_009
    assert rest + 561.3 * 8_000 < found.cost[0] < found.cost[1] < rest + 561.3 * 10_000


@pytest.mark.parametrize("case", ["energuate-1-2019", "corto-plazo-1-2013"])
def test_the_older_tenders_wait_first_on_their_bids(case):
    (check,) = audited(case).matching("optimality.cost")
    assert check.missing[0] == "bids"
