import pytest

from cotejo.award.solve import solve
from cotejo.award.tender import VirtualOffer
from support.tenders import offer, tender


def ranges(solution):
    return {tie.offer: pytest.approx((tie.low_mw, tie.high_mw)) for tie in solution.ties}


@pytest.mark.parametrize("formulation", ["auto", "hourly"])
def test_tied_offers_are_served_in_the_order_of_their_ids(formulation):
    offers = [offer(name, "SP", capacity=5) for name in "cba"] + [offer("d", "SP", capacity=4)]
    solution = solve(tender(*offers, need=24), formulation=formulation)
    assert [solution.of(name).mean_mw for name in "abcd"] == pytest.approx([10, 4, 0, 10])
    assert ranges(solution) == {"a": (0, 10), "b": (0, 10), "c": (0, 10)}


def test_all_or_nothing_offers_tie_too():
    offers = [
        offer(name, "SP", (mw, mw), capacity=5) for name, mw in [("z", 10), ("b", 4), ("c", 6)]
    ]
    solution = solve(tender(*offers, need=10))
    assert solution.winners == {"b", "c"}
    assert ranges(solution) == {"b": (0, 4), "c": (0, 6), "z": (0, 10)}


def test_many_equal_offers_do_not_swamp_the_search():
    offers = [offer(f"{k:02d}", "SP", (10, 10), capacity=5) for k in range(16)]
    solution = solve(tender(*offers, need=85))
    assert solution.winners == {f"{k:02d}" for k in range(8)}
    assert len(solution.ties) == 16


def test_the_least_difference_that_a_bid_can_state_is_no_tie():
    offers = offer("a", "SP", capacity=5.001), offer("b", "SP", capacity=5)
    solution = solve(tender(*offers, need=10, demand=200))
    assert (solution.winners, solution.ties) == ({"b"}, ())


def test_a_real_offer_wins_a_tie_with_the_virtual_one():
    virtual = [VirtualOffer("a", "decoupled", 8, 100)]
    solution = solve(tender(offer("z", capacity=8, energy=100), need=10, demand=5, virtual=virtual))
    assert ranges(solution) == {"z": (0, 10)}
    assert not solution.of("a").awarded


def test_a_tie_in_one_month_leaves_the_others_settled():
    offers = offer("a", "SP", capacity=[6, 5], months=2), offer("b", "SP", capacity=5, months=2)
    made = tender(*offers, need=10, months=("2026-06", "2026-07"), capacity_step="month")
    solution = solve(made)
    assert solution.of("a").mw == pytest.approx([0, 10])
    assert ranges(solution) == {"a": (0, 5), "b": (5, 10)}


def test_equal_energy_prices_leave_the_mwh_open_but_not_the_mw():
    offers = offer("b", energy=70), offer("a", energy=70), offer("c", energy=60)
    solution = solve(tender(*offers, need=30, demand=22))
    assert (solution.ties, solution.tied_energy) == ((), ("a", "b"))
    assert [solution.of(name).energy.max() for name in "ab"] == pytest.approx([10, 2])
    assert solve(tender(*offers, need=30, demand=30)).tied_energy == ()
