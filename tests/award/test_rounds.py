"""Each log here is the sound one of `support.auction`, changed so as to break one rule at most."""

import pytest

from cotejo.audit.verified import verified
from cotejo.award.example.whole import write_example
from cotejo.award.rounds.replay import replay, selection_test
from cotejo.award.rounds.selection import Selection, as_announced, only
from cotejo.award.solution import Solution
from cotejo.cases.load import load_case
from cotejo.cases.tables.auction import Round
from cotejo.market.admission import admit
from cotejo.messages import LANGUAGES, say
from support.auction import LIMITS, WITHDRAWS, write_auction
from support.cases import refusal
from support.tenders import limit, offer, tender

DECOUPLED = "id,kind,capacity_price,energy_price\ncap,decoupled,1,200"
QUOTAS = LIMITS + "renewable_quota,renewable cap,at_least,10\nnon_renewable_quota,bunker,at_most,1"


def replayed(tmp_path, **changes):
    return replay(load_case(write_auction(tmp_path, **changes)), verified)


def breaches(tmp_path, **changes):
    found = replayed(tmp_path, **changes).breaches
    assert all(say(breach.told, language) for breach in found for language in LANGUAGES)
    return [(breach.rule, breach.round, breach.offer) for breach in found]


def test_each_round_is_solved_again_among_the_offers_still_in(tmp_path):
    result = replayed(tmp_path)
    assert result.breaches == ()
    assert ["".join(sorted(r.selected)) for r in result.rounds] == ["ab", "ac", "ab", "ac", "ab"]
    assert ["".join(r.bids) for r in result.rounds] == ["abcdt", "abcdt", "abcd", "abc", "abcd"]
    assert [float(r.index) for r in result.rounds[:4]] == [2.5, 2.5, 2.0, 1.5]
    # 5 MW at 50 and 5 at 55, for 1,464 hours.
    assert result.rounds[-1].cost == pytest.approx(768_600)
    assert result.rounds[-1].monomic == pytest.approx(52.5)


def test_every_admitted_offer_opens_and_no_other(tmp_path):
    absent = {(1, "t"): None, (2, "t"): None}
    assert breaches(tmp_path, bids=absent) == [("opening_bid", 1, "t")]
    rejected = "offer,admitted\nt,no"
    assert breaches(tmp_path, bids=absent, admissions=rejected) == []
    assert breaches(tmp_path, admissions=rejected) == [("admitted_only", 1, "t")]


def test_an_offer_that_was_not_selected_reduces_by_the_percentage_asked(tmp_path):
    assert breaches(tmp_path, bids={(2, "d"): 66.51}) == [("reduction", 2, "d")]


def test_a_reduction_is_judged_on_the_monomico_at_two_decimals(tmp_path):
    # 95% of 66.50 is 63.175.
    assert breaches(tmp_path, bids={(3, "d"): 63.18}) == []
    assert breaches(tmp_path, bids={(3, "d"): 63.19}) == [("reduction", 3, "d")]


def test_the_monomico_counts_a_cut_in_the_price_of_capacity(tmp_path):
    # US$3.65/kW-month × 12,000 ÷ 8,760 hours is US$5/MWh: 70.00, then 66.50, then 66.51.
    opening = {(1, "d"): {"energy_price": 65, "capacity_price": 3.65}}
    for price, found in ((1.095, []), (1.103, [("reduction", 2, "d")])):
        bids = opening | {(2, "d"): {"capacity_price": price}}
        assert breaches(tmp_path, bids=bids, last=2) == found


def test_a_bidder_s_own_percentage_replaces_the_round_s(tmp_path):
    own = {(2, "d"): {"energy_price": 66.5, "reduction": 6}}
    assert breaches(tmp_path, bids=own) == [("reduction", 2, "d")]


def test_without_a_percentage_any_fall_will_do(tmp_path):
    unstated = {2: {"reduction": ""}}
    assert breaches(tmp_path, rounds=unstated, bids={(2, "d"): 69.99}) == []
    assert breaches(tmp_path, rounds=unstated, bids={(2, "d"): 70}) == [("reduction", 2, "d")]


@pytest.mark.parametrize("bid", [50.01, {"energy_price": 40, "capacity_price": 0.01}])
def test_no_price_rises_even_if_the_monomico_falls(tmp_path, bid):
    assert breaches(tmp_path, bids={(2, "a"): bid}) == [("no_increase", 2, "a")]


def test_a_selected_offer_may_repeat_or_lower_its_bid(tmp_path):
    assert breaches(tmp_path, bids={(2, "a"): 50, (3, "a"): 49.99}) == []


def test_the_fuel_use_may_not_change(tmp_path):
    assert breaches(tmp_path, bids={(2, "t"): {"ctung": 0.9}}) == [("fixed_parameter", 2, "t")]


def test_only_an_offer_that_was_not_selected_may_withdraw(tmp_path):
    assert breaches(tmp_path, bids={(3, "t"): WITHDRAWS}) == []
    assert breaches(tmp_path, bids={(2, "a"): WITHDRAWS}, last=2) == [("withdrawal", 2, "a")]


def test_an_offer_that_left_does_not_return(tmp_path):
    assert breaches(tmp_path, bids={(4, "t"): {"om": 10}}, last=4) == [("no_return", 4, "t")]


def test_the_rounds_stop_once_the_index_is_below_the_factor(tmp_path):
    another = {"rounds": {5: {"final": ""}}, "bids": {(5, "d"): None}}
    assert breaches(tmp_path, **another) == [("competition", 5, "")]


def test_an_index_equal_to_the_factor_is_enough_to_go_on(tmp_path):
    assert breaches(tmp_path, parameters={"competition_factor": 2}) == []
    assert breaches(tmp_path, parameters={"competition_factor": 1.5}, bids={(5, "d"): 63}) == [
        ("competition", 5, "")
    ]


def test_an_announced_index_follows_from_the_offers_still_in(tmp_path):
    assert breaches(tmp_path, rounds={3: {"competition_index": "2.00"}}) == []
    assert breaches(tmp_path, rounds={3: {"competition_index": "2.50"}}) == [
        ("competition_index", 3, "")
    ]


def test_energy_as_generated_adds_nothing_to_the_index(tmp_path):
    path = write_auction(tmp_path, last=1, parameters={"reference_capacity_price": 1.764})
    offers = path / "offers.csv"
    offers.write_text(offers.read_text().replace("d,OC", "d,EG"))
    assert float(replay(load_case(path), verified).rounds[0].index) == 2


def test_thin_competition_in_the_first_round_cuts_the_mw_to_contract(tmp_path):
    thin = {"parameters": {"competition_factor": 3}, "last": 1, "virtual_offers": DECOUPLED}
    (first,) = replayed(tmp_path, **thin).rounds
    assert (first.limits_mw["capacity"], float(first.index)) == pytest.approx((25 / 3, 3))


@pytest.mark.parametrize(
    ("factor", "announced", "found"),
    [(3, "8.33", 0), (3, "10.00", 1), (3, "8.00", 1), (1.8, "10.00", 0), (1.8, "9.00", 1)],
)
def test_the_cut_is_exactly_what_restores_the_factor(tmp_path, factor, announced, found):
    changes = {"parameters": {"competition_factor": factor}, "rounds": {1: {"capacity": announced}}}
    result = breaches(tmp_path, **changes, last=1, virtual_offers=DECOUPLED)
    assert result == [("first_round_cut", 1, "")] * found


def test_the_mw_to_contract_are_cut_only_in_the_first_round(tmp_path):
    later = {1: {"capacity": "10.00"}, 2: {"capacity": "12.00"}}
    assert breaches(tmp_path, rounds=later, last=2) == [("first_round_cut", 2, "")]


@pytest.mark.parametrize(
    ("renewable", "other", "found"), [(8, 3, 0), (9, 2, 0), (10, 3, 1), (8, 1, 1)]
)
def test_a_thin_quota_shrinks_and_the_other_gains_its_mw(tmp_path, renewable, other, found):
    # 20 renewable MW ÷ 2.5 leave 8 of the 10, and 2 move over. The 5 MW of bunker may then cap the
    # other quota at 2 of its 3, and give 1 back.
    announced = {1: {"renewable_quota": f"{renewable}.00", "non_renewable_quota": f"{other}.00"}}
    changes = {"rounds": announced, "parameters": {"quota_factor": 2.5}, "limits": QUOTAS}
    assert breaches(tmp_path, **changes, last=1) == [("quotas", 1, "")] * found


def test_the_announced_selection_is_one_of_least_cost(tmp_path):
    assert breaches(tmp_path, rounds={1: {"selected": "a b"}}, last=1) == []
    (breach,) = replayed(tmp_path, rounds={1: {"selected": "a c"}}, last=1).breaches
    # 5 MW × 1,464 hours × US$2.
    assert say(breach.told, "en") == (
        "Round 1: the selection announced costs US$14,640 more than the least-cost one, "
        "from which it differs in b and c."
    )


def test_the_announced_selection_keeps_the_quotas(tmp_path):
    changes = {"bids": {(1, "t"): {"ctung": 0.5, "capacity_price": 0}}, "limits": QUOTAS, "last": 1}
    assert breaches(tmp_path, rounds={1: {"selected": "a b"}}, **changes) == []
    assert breaches(tmp_path, rounds={1: {"selected": "a t"}}, **changes) == [("selection", 1, "")]


@pytest.mark.parametrize("chosen", ["a b", "a c"])
def test_either_of_two_tied_selections_may_be_announced(tmp_path, chosen):
    assert breaches(tmp_path, rounds={1: {"selected": chosen}}, bids={(1, "c"): 60}, last=1) == []


@pytest.mark.parametrize("holder", ["b", "c"])
def test_a_tie_that_the_log_does_not_settle_accuses_nobody(tmp_path, holder):
    bids = {(1, "c"): 60, (2, "c"): None} | {(2, holder): 60}
    assert breaches(tmp_path, bids=bids, last=2) == []


@pytest.mark.parametrize(("silent", "bidder"), [("b", "c"), ("c", "b")])
def test_a_tied_offer_that_bids_later_had_not_left(tmp_path, silent, bidder):
    bids = {(1, "c"): 60, (2, "c"): None, (3, "b"): None} | {(2, bidder): 57, (3, silent): 57}
    assert breaches(tmp_path, bids=bids, last=3) == []


def test_a_round_may_have_its_own_virtual_offer(tmp_path):
    (first,) = replayed(tmp_path, rounds={1: {"virtual_energy_price": 55}}, last=1).rounds
    assert first.selected == {"a"}


def two_winners(third_round, second_round=None):
    """Both offers are needed, so both are always selected, at a joint 55 in the first round."""
    bids = {(2, "b"): second_round, (3, "b"): third_round}
    return {"ids": "ab", "last": 3, "bids": bids, "parameters": {"competition_factor": 1}}


@pytest.mark.parametrize(
    ("log", "found"),
    [
        (two_winners(None), 1),
        (two_winners(57.01), 1),
        (two_winners(57), 0),
        (two_winners(WITHDRAWS), 0),
        (two_winners(None, second_round=58.35), 0),  # 54.175 is 1.5% below 55
        (two_winners(None, second_round=58.36), 0),  # and so is 54.18, at two decimals
        (two_winners(None, second_round=58.38), 1),
    ],
)
def test_when_all_are_selected_and_the_price_falls_under_1_5_per_cent_the_dearer_reduce(
    tmp_path, log, found
):
    assert breaches(tmp_path, **log) == [("stall", 3, "b")] * found


def test_the_final_bid_is_no_higher_than_in_the_last_competitive_round(tmp_path):
    # That was round 3, where c stood at 58.90 before its 55.95 of round 4.
    assert breaches(tmp_path, bids={(5, "c"): 58.9}) == []
    assert breaches(tmp_path, bids={(5, "c"): 58.91}) == [("final_round", 5, "c")]


def test_all_who_were_in_the_last_competitive_round_must_take_part_in_the_final(tmp_path):
    assert "d" in replayed(tmp_path, bids={(5, "d"): None}).rounds[-1].bids
    assert breaches(tmp_path, bids={(5, "d"): WITHDRAWS}) == [("final_round", 5, "d")]


def test_an_offer_that_left_before_the_last_competitive_round_is_not_in_the_final(tmp_path):
    assert breaches(tmp_path, bids={(5, "t"): {"om": 10}}) == []
    left_earlier = {(2, "t"): None, (5, "t"): {"om": 10}}
    assert breaches(tmp_path, bids=left_earlier) == [("no_return", 5, "t")]


def test_the_published_final_offers_are_the_last_bids(tmp_path):
    path = write_auction(tmp_path)
    (path / "bids.csv").write_text("offer,energy_price\na,50\nb,55\nc,58.9")
    assert [(b.rule, b.offer) for b in replay(load_case(path), verified).breaches] == [
        ("final_bids", "c")
    ]


def test_without_the_factor_its_rules_are_not_tested(tmp_path):
    result = replayed(tmp_path, parameters={"competition_factor": None})
    assert result.breaches == ()
    assert "competition" in result.idle_rules


@pytest.mark.parametrize(
    ("table", "old", "new", "error"),
    [
        ("round_bids", "\n3,b", "\n1,x", "round_bids.csv, row 10, column offer"),
        ("round_bids", "\n3,d", "\n2,a", "row 11, column round: Round 2 is out of order"),
        ("round_bids", "\n5,d", "\n6,d", "round_bids.csv, row 14, column round"),
        ("round_bids", "\n2,d", "\n2,c", "round_bids.csv, row 8"),
        ("rounds", "\n2,5,\n3,5,", "\n3,5,\n2,5,", "row 3, column round: Round 3 is out of order"),
        ("rounds", "\n3,5,", "\n3,5,yes", "row 4, column final: More rounds follow it"),
        ("rounds", "\n3,5,", "\n3,100,", "row 4, column reduction: A price cannot fall by 100%"),
        ("rounds", "final\n1,,", "selected\n1,,a x", "rounds.csv, row 2, column selected"),
        ("limits", "capacity", "power", "a limit with the id capacity"),
        ("parameters", "1.8", "0", "competition_factor is 0"),
    ],
)
def test_a_bad_log_is_refused_with_row_and_cause(tmp_path, table, old, new, error):
    path = write_auction(tmp_path)
    file = path / f"{table}.csv"
    file.write_text(file.read_text().replace(old, new))
    assert error in refusal(path)


@pytest.mark.parametrize(("offers", "seed"), [(1, 1), (4, 2), (12, 3), (24, 4)])
def test_the_example_s_offers_are_admitted_and_its_log_keeps_every_rule(tmp_path, offers, seed):
    write_example(tmp_path / "x", "x", offers, 2, seed)
    case = load_case(tmp_path / "x")
    assert {ruling.status for ruling in admit(case)} == {"admitted"}
    result = replay(case, verified)
    assert result.breaches == ()
    assert result.finished or offers < 12


def test_an_offer_that_has_left_cannot_be_among_those_selected(tmp_path):
    assert breaches(tmp_path, rounds={3: {"selected": "a b t"}}, last=3) == [("selection", 3, "")]


def test_every_offer_announced_as_selected_takes_its_minimum(tmp_path):
    # Three offers of 5 MW, all or nothing, do not fit in 10.
    assert breaches(tmp_path, rounds={1: {"selected": "a b c"}}, last=1) == [("selection", 1, "")]


def test_the_index_is_taken_over_the_mw_announced(tmp_path):
    changes = {"rounds": {1: {"capacity": "8.00"}}, "virtual_offers": DECOUPLED}
    assert float(replayed(tmp_path, **changes, last=1).rounds[0].index) == 25 / 8


@pytest.mark.parametrize(("tendered", "scaled"), [([5, 10], [4, 8]), ([0, 0], [8, 8])])
def test_an_announced_quota_is_that_of_its_highest_month(tendered, scaled):
    quota = limit("quota", "virtual", "at_most", tendered, months=2)
    before = tender(months=("2026-05", "2026-06"), limits=[quota])
    assert as_announced(before, {"quota": 8}, None).limits[0].mw.tolist() == scaled


def test_a_limit_no_longer_names_an_offer_that_has_left():
    left = only(tender(offer("a"), offer("b"), need=10), frozenset("a"))
    assert left.limits[0].members == {"a", "virtual"}


def test_of_two_tied_offers_that_never_bid_again_only_one_stays_in(tmp_path):
    second = replayed(tmp_path, bids={(1, "c"): 60, (2, "c"): None}, last=2).rounds[1]
    assert len(second.bids.keys() & {"b", "c"}) == 1


@pytest.mark.parametrize(
    ("cost", "gap", "dearer"),
    [(1e8 + 9, 0, False), (1e8 + 11, 0, True), (1.01e8, 0.01, False), (1.02e8, 0.01, True)],
)
def test_a_selection_is_called_dearer_only_if_proven_so_by_a_ten_millionth(cost, gap, dearer):
    best = Selection(tender(), Solution("optimal", 1e8, 0, ()))
    announced = Selection(tender(), Solution("optimal", cost, gap, ()))
    assert bool(selection_test(Round(round=1), best, announced).fault) is dearer
