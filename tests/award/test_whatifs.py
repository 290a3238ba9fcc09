import itertools
from dataclasses import replace

import numpy as np
import pytest

from cotejo.audit.verified import verified
from cotejo.award.solve import cheapest, solve
from cotejo.award.whatifs.offers import what_ifs
from support.tenders import limit, offer, random_tender, tender


def asked(made):
    return what_ifs(made, solve(made), verified)


@pytest.fixture(scope="module")
def ladder():
    """20 MW from four offers of 10 MW, at 4, 5, 8 and 10 US$/kW-month; the first two win."""
    prices = {"a": (4, "X"), "b": (5, "X"), "c": (8, "Y"), "d": (10, "Z")}
    offers = [offer(id, "SP", (10, 10), price, company=who) for id, (price, who) in prices.items()]
    return asked(tender(*offers, need=20))


def test_a_loser_must_come_down_to_the_dearest_winner(ladder):
    assert ladder.cuts == pytest.approx({"c": 1 - 5 / 8, "d": 1 - 5 / 10})


def test_a_winner_may_rise_to_the_cheapest_loser(ladder):
    assert ladder.rises == pytest.approx({"a": 8 / 4 - 1, "b": 8 / 5 - 1})


def test_a_company_is_worth_more_than_its_offers_one_by_one(ladder):
    extra = {name: each.extra_cost for name, each in ladder.without_offer.items()}
    assert extra == pytest.approx({"a": 40_000, "b": 30_000})
    assert list(ladder.without_company) == ["X"]
    assert ladder.without_company["X"].extra_cost == pytest.approx(90_000)
    assert ladder.without_company["X"].joins == ("c", "d")


def test_a_large_tender_is_asked_about_its_best_paid_winners_and_its_nearest_losers():
    prices = [10 + n * 37 % 101 for n in range(101)]  # 10 to 110, shuffled
    answers = asked(tender(*(offer(f"p{p}", "SP", (10, 10), p) for p in prices), need=100))
    assert answers.sampled
    assert answers.cuts == pytest.approx({f"p{p}": 1 - 19 / p for p in range(20, 28)})
    assert answers.rises == pytest.approx({f"p{p}": 20 / p - 1 for p in range(12, 20)})
    assert answers.second_best is None


def test_the_second_best_swaps_the_closest_pair(ladder):
    second = ladder.second_best
    assert (second.extra_cost, second.joins, second.leaves) == (pytest.approx(3e4), ("c",), ("b",))


def test_the_saving_is_against_buying_all_from_the_virtual_offer(ladder):
    assert ladder.virtual_only.extra_cost == pytest.approx(20 * 50_000 - 90_000)


def test_the_second_best_may_only_add_a_winner():
    offers = offer("a", "SP", (1, 10), 4), offer("b", "SP", (1, 2), 5)
    second = asked(tender(*offers, need=10)).second_best
    assert (second.extra_cost, second.joins, second.leaves) == (pytest.approx(1e3), ("b",), ())


def test_a_loser_with_no_minimum_wins_as_soon_as_it_undercuts():
    answers = asked(tender(offer("a", "SP", capacity=4), offer("b", "SP", capacity=5), need=10))
    assert answers.cuts == pytest.approx({"b": 0.2})
    assert answers.second_best.leaves == ("a",)


def test_an_offer_too_large_for_the_tender_loses_at_any_price():
    offers = offer("a", "SP", capacity=4), offer("b", "SP", (30, 40), capacity=1)
    assert asked(tender(*offers, need=10)).cuts == {"b": None}


def test_an_offer_that_a_quota_needs_wins_at_any_price():
    made = tender(offer("a", "SP", capacity=4), need=10, limits=[limit("q", "a", "at_least", 5)])
    answers = asked(made)
    assert (answers.rises, answers.without_offer) == ({"a": None}, {"a": None})
    assert answers.second_best is None
    assert answers.virtual_only.extra_cost == pytest.approx(460_000)


def test_the_winners_hold_while_the_fuel_keeps_its_plant_between_two_others():
    def burning(id, fuel, other):
        cost = {"bunker": np.full((1, 24), float(fuel))}
        return offer(id, mw=(10, 10), energy=fuel + other, fuel_cost=cost)

    hydro = offer("hydro", mw=(10, 10), energy=107)
    made = tender(burning("new", 60, 30), burning("old", 90, 11), hydro, need=10, demand=10)
    (bunker,) = asked(made).fuels
    # 60 f + 30 meets 90 f + 11 at f = 19/30, and 107 at f = 77/60.
    assert (bunker.low.factor, bunker.high.factor) == pytest.approx((19 / 30, 77 / 60))
    assert (bunker.low.joins, bunker.high.joins) == (("old",), ("hydro",))


def scaled(made, name, factor):
    offers = [
        replace(o, capacity_price=o.capacity_price * factor, energy_price=o.energy_price * factor)
        if o.id == name
        else o
        for o in made.offers
    ]
    return replace(made, offers=tuple(offers))


def with_fuel_at(made, factor):
    offers = [
        replace(o, energy_price=o.energy_price + (factor - 1) * o.fuel_cost.get("bunker", 0))
        for o in made.offers
    ]
    return replace(made, offers=tuple(offers))


def untied(seeds, offers):
    drawn = (random_tender(seed, offers) for seed in seeds)
    return [made for made in drawn if cheapest(made) and made.surplus == "paid"]


@pytest.mark.parametrize("seeds", [range(n, n + 4) for n in range(200, 216, 4)])
def test_each_threshold_is_where_solving_again_changes_the_outcome(seeds):
    assert untied(seeds, 5)
    for made in untied(seeds, 5):
        answers, winners = asked(made), solve(made).winners
        edges = {name: cut and 1 - cut for name, cut in answers.cuts.items()}
        edges |= {name: rise and 1 + rise for name, rise in answers.rises.items()}
        for name, edge in edges.items():
            if edge is None:
                extreme = scaled(made, name, 100 if name in winners else 1e-6)
                assert (name in cheapest(extreme).winners) == (name in winners)
            else:
                assert name in cheapest(scaled(made, name, edge * 0.999)).winners
                assert name not in cheapest(scaled(made, name, edge * 1.001)).winners
        for fuel in answers.fuels:
            for edge, outwards in ((fuel.low, -1e-4), (fuel.high, 1e-4)):
                if edge:
                    assert cheapest(with_fuel_at(made, edge.factor - outwards)).winners == winners
                    assert cheapest(with_fuel_at(made, edge.factor + outwards)).winners != winners


def test_the_second_best_is_the_second_cheapest_of_all_sets_of_winners():
    for made in untied(range(300, 306), 4):
        offers = [replace(o, min_mw=np.maximum(o.min_mw, o.max_mw / 4)) for o in made.offers]
        costs = []
        for size in range(len(offers) + 1):
            for chosen in itertools.combinations(offers, size):
                held = [limit(o.id, o.id, "at_least", o.min_mw, 4) for o in chosen]
                found = cheapest(replace(made, offers=chosen, limits=(*made.limits, *held)))
                costs += [found.objective] if found else []
        best, runner_up, *_ = sorted(costs)
        second = asked(replace(made, offers=tuple(offers))).second_best
        assert second.extra_cost == pytest.approx(runner_up - best, abs=0.01)
