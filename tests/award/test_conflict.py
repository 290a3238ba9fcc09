import pytest

from cotejo.award.solution import InfeasibleError
from cotejo.award.solve import solve
from support.tenders import limit, offer, tender

MONTHS = ("2026-05", "2026-06", "2026-07")


def refusal(made):
    with pytest.raises(InfeasibleError) as caught:
        solve(made)
    return set(caught.value.conflict), str(caught.value)


def test_only_the_limits_in_conflict_are_named_with_their_month():
    limits = [
        limit("quota", "a", "at_least", [2, 6, 2], 3),
        limit("cap", "a b", "at_most", 5, 3),
        limit("harmless", "b", "at_most", 9, 3),
    ]
    offers = offer("a", months=3), offer("b", months=3)
    conflict, message = refusal(tender(*offers, need=20, months=MONTHS, limits=limits))
    assert conflict == {"quota", "cap"}
    assert "together in 2026-06" in message
    assert "quota: at least 6 MW from a\n" in message
    assert "cap: at most 5 MW from a, b\n" in message


def test_steady_mw_can_set_one_month_against_another():
    made = tender(offer("a", months=3), need=[5, 5, 7], months=MONTHS, virtual=())
    conflict, message = refusal(made)
    assert conflict == {"need"}
    assert "from 2026-06 to 2026-07" in message


def test_a_minimum_can_make_a_requirement_unreachable():
    assert refusal(tender(offer("a", mw=(8, 10)), need=5, virtual=()))[0] == {"need"}


def test_a_requirement_can_conflict_with_the_hourly_demand():
    dcc = offer("a", "DCC", profile=10, months=3)
    demand = [[9], [9], [2]]
    made = tender(
        dcc,
        demand=demand,
        months=MONTHS,
        limits=[limit("quota", "a", "at_least", 5, 3)],
        energy_balance="equal",
    )
    conflict, message = refusal(made)
    assert conflict == {"quota", "energy_balance"}
    assert "in 2026-07" in message


def test_a_rule_that_shuts_an_offer_out_is_part_of_the_conflict():
    made = tender(offer("a", "DCC", profile=3), need=5, virtual=(), min_annual_load_factor=0.4)
    assert refusal(made)[0] == {"need", "min_annual_load_factor"}


def test_a_limit_that_no_offer_counts_towards_is_named():
    made = tender(offer("a"), limits=[limit("geothermal", "", "at_least", 5)])
    assert refusal(made)[0] == {"geothermal"}
