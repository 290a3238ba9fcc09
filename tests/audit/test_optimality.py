"""A tender of May and June 2026 (61 days, 1,464 hours) that wants 10 MW and a flat 10 MW of energy.

A MW of `a` costs 2 × 5,000 + 1,464 × 50 = US$83,200; of `b`, 2 × 6,000 + 1,464 × 60 = US$99,840;
of `c`, 2 × 6,000 + 1,464 × 80 = US$129,120. The optimum is 6 MW of `a` and 4 of `b`: US$898,560.
"""

import pytest

from cotejo.audit.cheapest.answer import Cheapest
from cotejo.audit.check import Check, Verdict
from cotejo.audit.run import run_family
from cotejo.audit.solved import Solved
from cotejo.cases.load import load_case
from cotejo.errors import InputError
from cotejo.messages import LANGUAGES, say
from support.cases import audited, write_case

OFFERS = (
    "id,contract,fuel,min_mw,max_mw\na,OC,renewable,2,6\nb,OC,renewable,2,8\nc,OC,renewable,2,8"
)
BIDS = "offer,capacity_price,energy_price\na,5,50\nb,6,60\nc,6,80"
TIED_BIDS = BIDS.replace("c,6,80", "c,6,60")
TABLES = {
    "offers": OFFERS,
    "bids": BIDS,
    "demand": "hour,all\n" + "\n".join(f"{hour},10" for hour in range(24)),
    "limits": "id,applies_to,sense,all\ncapacity,OC DCC cap,equal,10",
    "virtual_offers": "id,kind,capacity_price,energy_price\ncap,coupled,20,200",
}
BY_MONTH = {"capacity_step": "month"}


def family(tmp_path, awards=None, rules=None, **tables):
    if awards:
        tables["awards"] = "offer,mean_mw\n" + awards.replace(" ", "\n")
    header = {"rules": rules or {"capacity_step": "contract"}, "numbers": {"decimal": "."}}
    return run_family("optimality", load_case(write_case(tmp_path, header, **TABLES | tables)))


def checks(*arguments, **tables):
    found = [item for item in family(*arguments, **tables) if isinstance(item, Check)]
    assert all(say(c.detail or c.title, language) for c in found for language in LANGUAGES)
    return {check.id.removeprefix("optimality."): check for check in found}


def failing(found):
    return {id for id, check in found.items() if check.verdict is not Verdict.REPRODUCED}


def test_a_tender_with_no_award_yet_is_solved(tmp_path):
    (solved,) = family(tmp_path)
    assert isinstance(solved, Solved)
    assert solved.solution.objective == pytest.approx(898_560)


def test_a_tender_with_no_award_says_what_its_bids_lack(tmp_path):
    with pytest.raises(InputError, match="row 4, column capacity_price"):
        family(tmp_path, bids=BIDS.replace("c,6", "c,"))


def test_the_least_cost_award_is_reproduced(tmp_path):
    found = checks(tmp_path, "a,6.00 b,4.00")
    assert set(found) == {"feasible", "cost", "mean_mw.a", "mean_mw.b"}
    assert failing(found) == set()
    assert float(found["cost"].official) == 898_560


def test_an_award_is_reproduced_within_the_rounding_of_its_mw(tmp_path):
    offers = OFFERS.replace("2,6", "2,6.25")
    assert failing(checks(tmp_path, "a,6.3 b,3.8", offers=offers)) == set()
    assert "cost" in failing(checks(tmp_path, "a,6.20 b,3.80", offers=offers))


@pytest.mark.parametrize("awards", ["a,6.00 b,4.00", "a,6.00 c,4.00", "a,6.00 b,2.00 c,2.00"])
def test_any_of_several_tied_optima_is_reproduced(tmp_path, awards):
    assert failing(checks(tmp_path, awards, bids=TIED_BIDS)) == set()


def test_a_feasible_but_dearer_award_is_a_discrepancy_with_its_cost(tmp_path):
    found = checks(tmp_path, "a,6.00 c,4.00")
    assert failing(found) == {"cost", "mean_mw.c"}
    assert found["cost"].verdict is Verdict.DISCREPANCY
    # 6 × 83,200 + 4 × 129,120.
    assert say(found["cost"].detail, "en") == (
        "It costs US$1,015,680, which is US$117,120 more than the optimum. "
        "The two differ in whether they award b and c. "
        "This takes the record to be whole, with 3 offers in all."
    )


def test_mw_left_to_the_virtual_offer_are_costed_at_its_price(tmp_path):
    found = checks(tmp_path, "a,6.00")
    # 6 × 83,200 + 4 × (2 × 20,000 + 1,464 × 200).
    assert float(found["cost"].official) == 1_830_400
    assert failing(found) == {"cost"}


@pytest.mark.parametrize(
    ("awards", "tables", "broken", "cost"),
    [
        ("a,7.00 b,3.00", {}, "the maximum of offer a (7.000 MW", "881,920"),
        ("a,6.00 b,3.00 c,1.00", {}, "the minimum of offer c (1.000 MW", "927,840"),
        # The extra MW of b are paid for, and deliver nothing.
        ("a,6.00 b,5.00", {}, "the limit capacity (11.000 MW", "910,560"),
        (
            "a,6.00 b,3.00",
            {"virtual_offers": "id,kind,capacity_price\ncap,capacity,20"},
            "the hourly balance of energy (9.000 MW",
            "838,720",
        ),
        (
            "a,6.00 b,4.00",
            {"limits": TABLES["limits"] + "\nquota,c,at_least,2"},
            "the limit quota (0.000 MW",
            "898,560",
        ),
        (
            "a,6.00 b,4.00",
            {"limits": TABLES["limits"] + "\nquota,c,at_least,9"},
            "the limit quota (0.000 MW",
            "898,560",
        ),
        (
            None,
            {"awarded_mw": "offer,2026-05,2026-06\na,6.00,6.00\nb,4.00,2.00"},
            "the rule that the MW of offer b stay the same (2.000 MW in June 2026",
            # June moves 2 MW from b (6,000 + 720 × 60) to the virtual offer (20,000 + 720 × 200).
            "1,128,160",
        ),
    ],
)
def test_an_award_that_breaks_a_constraint_is_a_discrepancy_with_its_cost(
    tmp_path, awards, tables, broken, cost
):
    check = checks(tmp_path, awards, **tables)["feasible"]
    assert (check.verdict, float(check.computed)) == (Verdict.DISCREPANCY, 1)
    assert broken in say(check.detail, "en")
    assert f"it costs US${cost}." in say(check.detail, "en")


def test_rounding_is_not_listed_among_what_an_award_breaks(tmp_path):
    detail = say(checks(tmp_path, "a,7.3 b,2.8")["feasible"].detail, "en")
    assert "maximum of offer a" in detail
    assert "limit" not in detail


def test_printed_energy_is_held_against_the_optimum_s(tmp_path):
    # 4 × 1,464 is 5,856. Half a MWh more of `b` can only have displaced the cheaper `a`.
    awards = "offer,mean_mw,energy_mwh\na,6.00,8784\nb,4.00,5857"
    path = write_case(tmp_path, **TABLES, awards=awards)
    found = {c.id: c for c in run_family("optimality", load_case(path)) if isinstance(c, Check)}
    assert failing(found) == {"optimality.cost", "optimality.energy.b"}


def test_means_alone_can_reproduce_an_award_by_month_or_refute_it(tmp_path):
    assert failing(checks(tmp_path, "a,6.00 b,4.00", BY_MONTH)) == set()
    refuted = failing(checks(tmp_path, "a,5.00 b,5.00", BY_MONTH))
    assert refuted == {"cost", "mean_mw.a", "mean_mw.b"}
    assert "at least US$1,015,680" in say(checks(tmp_path, "a, c,", BY_MONTH)["cost"].detail, "en")


def test_means_that_each_fit_some_tied_optimum_do_not_reproduce_the_award(tmp_path):
    found = checks(tmp_path, "a,6.00 b,3.00 c,3.00", BY_MONTH, bids=TIED_BIDS)
    assert found["mean_mw.b"].verdict is Verdict.UNVERIFIABLE


@pytest.mark.parametrize(
    ("tables", "missing"),
    [
        ({"bids": ""}, "bids"),
        ({"bids": BIDS.removesuffix("\nc,6,80")}, "bids"),
        ({"assumptions": "figures,origin,reason_en\nbids/c/*,assumed,Not published."}, "bids"),
        ({"missing": "id\nbids"}, "bids"),
        ({"offers": OFFERS.replace("2,6", "2,ref:awards/a/mean_mw")}, "technical_offers"),
        ({"demand": ""}, "demand"),
        ({"virtual_offers": "id,kind\ncap,coupled"}, "virtual_offers"),
        (
            {
                "offers": OFFERS.replace("c,OC,renewable", "c,OC,bunker"),
                "bids": "offer,capacity_price,energy_price,ctung\na,5,50,\nb,6,60,\nc,6,,1.4",
            },
            "evaluation_inputs",
        ),
    ],
)
def test_an_incomplete_record_leaves_optimality_open_and_names_its_gap(tmp_path, tables, missing):
    (check,) = checks(tmp_path, "a,6.00 b,4.00", **tables).values()
    assert (check.verdict, check.missing) == (Verdict.UNVERIFIABLE, (missing,))


@pytest.mark.parametrize(
    ("tables", "missing"),
    [
        # Even with free capacity, a MW of `c` costs 1,464 × 80, more than one of `b`.
        ({"bids": BIDS.replace("c,6", "c,")}, "bids"),
        ({"offers": OFFERS.replace("c,OC", "c,DCC")}, "technical_offers"),
        ({"offers": OFFERS.replace("2,8", ",8")}, "technical_offers"),
    ],
)
def test_a_gap_that_no_value_could_make_matter_is_consistent_and_no_more(tmp_path, tables, missing):
    (check,) = checks(tmp_path, "a,6.00 b,4.00", **tables).values()
    assert (check.verdict, check.missing) == (Verdict.CONSISTENT, (missing,))


def test_an_illegible_award_that_the_other_figures_leave_no_room_for_changes_nothing(tmp_path):
    found = checks(tmp_path, "a,6.00 b,4.00", awarded_mw="offer,all\nc,?")
    assert (set(found), failing(found)) == ({"cost", "mean_mw.a", "mean_mw.b"}, set())


def test_a_loser_listed_among_the_awards_with_no_mw_is_not_a_winner(tmp_path):
    assert failing(checks(tmp_path, "a,6.00 b,4.00 c,0.00")) == set()


def premises(path):
    (found,) = (i for i in run_family("optimality", load_case(path)) if isinstance(i, Cheapest))
    return {premise.id for premise in found.premises}


def test_the_answer_says_what_it_reads_into_the_silence_of_the_case(tmp_path):
    tables = TABLES | {"virtual_offers": "", "limits": "", "awards": "offer\na\nb\nc"}
    found = premises(write_case(tmp_path, {"end": "2027-05"}, **tables))
    assert found == {"steady_mw", "no_virtual", "only_winners"}


@pytest.mark.parametrize(("price", "verdict"), [("60.1", "unverifiable"), ("61.0", "discrepancy")])
def test_a_dearer_award_is_not_accused_within_the_rounding_of_prices(tmp_path, price, verdict):
    # 60.0 and 60.1 may both be 60.05.
    prices = f"offer,source,all\nb,renewable,60.0\nc,renewable,{price}"
    found = checks(tmp_path, "a,6.00 c,4.00", energy_prices=prices)
    assert {found[id].verdict for id in ("cost", "mean_mw.c")} == {verdict}


def test_a_rounded_price_widens_the_range_by_its_own_rounding_alone(tmp_path):
    prices = "offer,source,all\nb,renewable,60\nc,renewable,60.40"
    found = family(tmp_path, "a,6.00 c,4.00", energy_prices=prices)[0]
    # `b` may cost 59.5 and `c` 60.405. The printed MW may also hide 0.01 MW of the virtual offer.
    prices_alone = 5_856 * (60.405 - 59.5)
    assert (found.answer, found.low) == ("bounded", 0)
    assert prices_alone < found.high < prices_alone + 0.01 * (40_000 + 1_464 * 200)


@pytest.mark.parametrize(("mwh", "agrees"), [(14_640, True), (17_568, True), (16_000, False)])
def test_resold_energy_is_counted_whole_or_not_at_all(tmp_path, mwh, agrees):
    # 12 MW must be taken in each of 1,464 hours, and 10 are wanted.
    tables = TABLES | {
        "offers": "id,contract,fuel,min_mw,max_mw\na,DCC,renewable,10,10",
        "bids": "offer,capacity_price,energy_price\na,5,50",
        "profiles": "offer,hour,all\n" + "\n".join(f"a,{hour},12" for hour in range(24)),
        "awards": f"offer,mean_mw,energy_mwh\na,10.00,{mwh}",
    }
    case = load_case(write_case(tmp_path, {"rules": {"surplus": "resold"}}, **tables))
    assert run_family("optimality", case)[-1].agrees is agrees


def test_an_offer_that_was_not_admitted_needs_no_bid(tmp_path):
    tables = {"bids": BIDS.removesuffix("\nc,6,80"), "admissions": "offer,admitted\nc,no"}
    assert checks(tmp_path, "a,6.00 b,4.00", **tables)["cost"].verdict is Verdict.REPRODUCED


@pytest.mark.parametrize("case", ["la-1-2025-c", "energuate-1-2019", "corto-plazo-1-2013"])
def test_no_published_tender_is_complete_enough(case):
    (check,) = audited(case).matching("optimality.*")
    assert (check.id, check.verdict) == ("optimality.cost", Verdict.UNVERIFIABLE)


def test_a_printed_mw_may_have_been_rounded_down(tmp_path):
    assert failing(checks(tmp_path, "a,6.2 b,3.8", offers=OFFERS.replace("2,6", "2,6.24"))) == set()


@pytest.mark.parametrize(
    ("awards", "prices", "cost"),
    [
        ("a,7.00 b,3.00", "1,55", 881_920),  # b keeps its MW, though the virtual offer costs less
        ("a,7.00", "20,2000", 7 * 83_200 + 3 * (40_000 + 1_464 * 2_000)),
    ],
)
def test_an_award_that_is_not_feasible_is_costed_as_printed(tmp_path, awards, prices, cost):
    virtual = TABLES["virtual_offers"].replace("20,200", prices)
    found = checks(tmp_path, awards, virtual_offers=virtual)
    assert (float(found["cost"].official), float(found["feasible"].computed)) == (cost, 1)


def test_the_optimum_is_shown_beside_the_official_award(tmp_path):
    (solved,) = (item for item in family(tmp_path, "a,6.00 c,4.00") if isinstance(item, Solved))
    assert solved.solution.winners == {"a", "b"}


def test_a_solver_s_results_are_held_to_a_ten_millionth(tmp_path):
    def ends(check):
        return pytest.approx((check.computed.range.low, check.computed.range.high), abs=1e-9)

    path = write_case(tmp_path, **TABLES, awards="offer,mean_mw,energy_mwh\na,6.00,8784\nb,4.00,")
    found = {c.id: c for c in run_family("optimality", load_case(path)) if isinstance(c, Check)}
    assert ends(found["optimality.mean_mw.a"]) == (5.999_999, 6.000_001)  # as of 10 MW
    assert ends(found["optimality.energy.a"]) == (8783.999_121_6, 8784.000_878_4)
    assert ends(found["optimality.cost"]) == (898_559.91, 898_560.09)  # to the cent
    tied = checks(tmp_path / "tied", "a,6.00 b,4.00", bids=TIED_BIDS)
    assert ends(tied["mean_mw.b"]) == (-0.000_001, 4.000_001)


def test_years_of_fuel_at_one_price_are_named_among_the_premises(tmp_path):
    tables = TABLES | {
        "offers": OFFERS.replace("c,OC,renewable", "c,OC,bunker"),
        "bids": "offer,capacity_price,energy_price,ctung\na,5,50,\nb,6,60,\nc,6,,1.4",
        "parameters": "name,value\nbunker_price,60",
        "awards": "offer\na\nb",
    }
    for end, named in (("2027-04", False), ("2027-05", True)):
        assert ("steady_prices" in premises(write_case(tmp_path, {"end": end}, **tables))) is named


@pytest.mark.parametrize(
    ("awards", "words"), [("a,6.00 b,4.00", "No award"), ("a,6.00", "It costs")]
)
def test_only_an_award_at_the_least_cost_is_told_as_the_optimum(tmp_path, awards, words):
    assert say(checks(tmp_path, awards)["cost"].detail, "en").startswith(words)


def test_a_rounded_price_does_not_excuse_energy_that_no_reading_of_it_would_buy(tmp_path):
    # At 59.95 or at 60.05, `b` is dearer than `a`, and 4.005 MW give only 5,863 MWh.
    tables = TABLES | {
        "energy_prices": "offer,source,all\nb,renewable,60.0",
        "awards": "offer,mean_mw,energy_mwh\na,6.00,\nb,4.00,5880",
    }
    found = family(tmp_path, **tables)
    assert {figure.ref for figure in found[0].conflict} == {
        "awards/b/mean_mw",
        "awards/b/energy_mwh",
    }
