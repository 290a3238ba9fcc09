"""Each award here is written out by hand, and breaks one rule at most."""

from dataclasses import replace

import numpy as np
import pytest

from cotejo.audit.checker import broken_rules, total_cost, violations
from cotejo.award.solution import Allocation, Solution
from cotejo.award.tender import Limit, Offer, Tender, VirtualOffer

# March and April close one seasonal year, and May opens the next.
MONTHS = ("2026-03", "2026-04", "2026-05")
DAYS = np.array([31.0, 30.0, 31.0])


def monthly(values):
    return np.broadcast_to(np.array(values, float), 3).copy()


def hourly(values):
    """From one number, one for each month, or an array by hour."""
    array = np.array(values, float)
    return np.broadcast_to(array[:, None] if array.ndim == 1 else array, (3, 24)).copy()


def offer(contract, *, least=2, most=10, profile=10, price=50, **more):
    limits = monthly(least), monthly(most)
    return Offer("a", "A", contract, *limits, monthly(8), hourly(price), hourly(profile), **more)


def tender(*offers, demand=0, **rules):
    return Tender(MONTHS, DAYS, hourly(demand), offers, **rules)


def given(mw, energy=0, resold=0, id="a"):
    return Allocation(id, True, monthly(mw), 0, hourly(energy), hourly(resold), 0, 0, 0)


def award(*offers, virtual=()):
    return Solution("optimal", 0, 0, offers, virtual)


def broken(tender, *offers, virtual=()):
    return [each.rule for each in broken_rules(tender, award(*offers, virtual=virtual))]


@pytest.mark.parametrize(
    ("mw", "rules"),
    [(0, []), (2, []), (10, []), (10.001, ["max_mw"]), (1.999, ["min_mw"])],
)
def test_an_offer_gets_nothing_or_from_its_minimum_to_its_maximum(mw, rules):
    assert broken(tender(offer("SP")), given(mw)) == rules


def test_one_decision_covers_all_the_months_on_offer():
    by_month = tender(offer("SP"), capacity_step="month")
    assert broken(by_month, given([5, 0, 5])) == ["min_mw"]


def test_an_offer_that_starts_later_gets_nothing_before():
    later = tender(offer("SP", most=[0, 0, 10]))
    assert broken(later, given([0, 0, 5])) == []
    assert broken(later, given([0, 5, 5])) == ["max_mw"]


@pytest.mark.parametrize(
    ("step", "mw", "rules"),
    [
        ("month", [3, 4, 5], []),
        ("year", [4, 4, 5], []),
        ("year", [4, 5, 5], ["steady_mw"]),
        ("contract", [4, 4, 5], ["steady_mw"]),
    ],
)
def test_mw_change_only_between_steps_and_a_year_starts_in_may(step, mw, rules):
    assert broken(tender(offer("SP"), capacity_step=step), given(mw)) == rules


@pytest.mark.parametrize(
    ("sense", "mw", "rules"),
    [
        ("equal", 6, []),
        ("equal", 5, ["limit"]),
        ("equal", 7, ["limit"]),
        ("at_most", 5, []),
        ("at_most", 7, ["limit"]),
        ("at_least", 7, []),
        ("at_least", 5, ["limit"]),
    ],
)
def test_requirements_caps_and_quotas_bind_real_and_virtual_mw_together(sense, mw, rules):
    limit = Limit("wanted", frozenset({"a", "v"}), sense, monthly(9))
    wanted = tender(offer("SP"), limits=(limit,), virtual_offers=(VirtualOffer("v", "capacity"),))
    assert broken(wanted, given(mw), virtual=(given(3, id="v"),)) == rules


def test_energy_as_generated_does_not_count_as_capacity():
    limit = Limit("wanted", frozenset(), "at_least", monthly(5))
    assert broken(tender(offer("EG"), limits=(limit,)), given(5, 5)) == ["limit"]


def test_a_limit_binds_only_in_its_own_months():
    limit = Limit("cap", frozenset({"a"}), "at_most", monthly([np.nan, np.nan, 4]))
    capped = tender(offer("SP"), limits=(limit,), capacity_step="month")
    assert broken(capped, given([9, 9, 4])) == []


@pytest.mark.parametrize(
    ("balance", "energy", "rules"),
    [
        ("equal", 4, []),
        ("equal", 5, ["energy_balance"]),
        ("at_least", 5, []),
        ("at_least", 3, ["energy_balance"]),
    ],
)
def test_each_hour_s_purchases_cover_its_demand(balance, energy, rules):
    wanted = tender(offer("OC"), demand=4, energy_balance=balance)
    assert broken(wanted, given(5, energy)) == rules


@pytest.mark.parametrize("contract", ["DCC", "EG"])
@pytest.mark.parametrize(("energy", "rules"), [(3, []), (2.9, ["must_take"]), (6, ["must_take"])])
def test_must_take_energy_scales_with_the_awarded_share(contract, energy, rules):
    assert broken(tender(offer(contract, profile=6)), given(5, energy)) == rules


def test_the_right_monthly_energy_in_the_wrong_hours_breaks_the_profile():
    shifted = hourly(3)
    shifted[1, 7:9] = 2, 4
    (found,) = broken_rules(tender(offer("DCC", profile=6)), award(given(5, shifted)))
    assert str(found) == "must_take[a] in 2026-04 at 07:00: 2 should be equal to 3"


@pytest.mark.parametrize(("energy", "rules"), [(1, []), (3.1, ["energy_within_profile"])])
def test_an_option_delivers_anything_up_to_its_scaled_profile(energy, rules):
    assert broken(tender(offer("OC", profile=6)), given(5, energy)) == rules


def test_capacity_without_energy_delivers_none():
    assert broken(tender(offer("SP")), given(5, 1)) == ["no_energy"]


def test_an_hour_s_energy_stays_within_the_awarded_mw_where_the_tender_says_so():
    generous = offer("DCC", profile=12)
    assert broken(tender(generous), given(5, 6)) == []
    assert broken(tender(generous, energy_within_mw=True), given(5, 6)) == ["energy_within_mw"]


def test_energy_as_generated_stays_within_the_installed_mw():
    generous = tender(offer("EG", profile=12), energy_within_mw=True)
    assert broken(generous, given(5, 6)) == []
    assert broken(generous, given(10, 12)) == ["energy_within_mw"]


@pytest.mark.parametrize(
    ("contract", "surplus", "rules"),
    [
        ("DCC", "resold", []),
        ("EG", "resold", []),
        ("OC", "resold", ["resale"]),
        ("DCC", "paid", ["resale"]),
    ],
)
def test_only_a_must_take_surplus_is_resold(contract, surplus, rules):
    wanted = tender(offer(contract), demand=4, energy_balance="equal", surplus=surplus)
    assert broken(wanted, given(5, 5, resold=1)) == rules


def test_no_more_is_resold_than_was_bought():
    wanted = tender(offer("DCC"), surplus="resold", virtual_offers=(VirtualOffer("v", "energy"),))
    assert broken(wanted, given(5, 5, resold=6), virtual=(given(1, 1, id="v"),)) == ["resale"]


def test_a_month_s_energy_stays_within_what_was_offered():
    # 3 MW for April's 720 hours are 2,160 MWh.
    limited = tender(offer("OC", monthly_energy=monthly([np.inf, 2160, np.inf])))
    assert broken(limited, given(5, [5, 3, 5])) == []
    assert broken(limited, given(5, [5, 3.01, 5])) == ["monthly_energy"]


@pytest.mark.parametrize(
    ("profile", "rules"),
    [
        ([6.4, 1.6, 4], []),
        ([9, 1.5, 4], ["monthly_load_factor"]),
        ([6.3, 1.6, 9], ["annual_load_factor"]),  # (31 × 63% + 30 × 16%) / 61 = 39.9%
        ([9, 9, 3.9], ["annual_load_factor"]),
    ],
)
def test_a_load_curve_reaches_40_per_cent_each_year_and_16_each_month(profile, rules):
    factors = {"min_annual_load_factor": 0.4, "min_monthly_load_factor": 0.16}
    half = np.array(profile) / 2
    assert broken(tender(offer("DCC", profile=profile), **factors), given(5, half)) == rules
    assert broken(tender(offer("EG", profile=profile), **factors), given(5, half)) == []


@pytest.mark.parametrize(
    ("kind", "rules"),
    [
        ("decoupled", []),
        ("coupled", ["energy_within_mw"]),
        ("capacity", ["no_energy"]),
        ("energy", ["energy_within_mw"]),
    ],
)
def test_a_virtual_offer_sells_only_what_its_kind_allows(kind, rules):
    wanted = tender(virtual_offers=(VirtualOffer("v", kind),))
    assert broken(wanted, virtual=(given(2, 3, id="v"),)) == rules


def test_a_negative_amount_cannot_hide_an_excess():
    limit = Limit("cap", frozenset({"a", "v"}), "at_most", monthly(4))
    wanted = tender(offer("SP"), limits=(limit,), virtual_offers=(VirtualOffer("v", "capacity"),))
    assert broken(wanted, given(5), virtual=(given(-1, id="v"),)) == ["negative"]


def test_a_number_that_is_not_one_is_never_accepted():
    assert "max_mw" in broken(tender(offer("SP")), given(np.nan))


def mixed_tender():
    """Fuel at US$100/MWh in March and April; in May, only from 18:00 to 21:59, else US$20."""
    price = hourly([100, 100, 20])
    price[2, 18:22] = 100
    slack = VirtualOffer("v", "decoupled", capacity_price=50, energy_price=500)
    return tender(offer("DCC", price=price), demand=5, surplus="resold", virtual_offers=(slack,))


def mixed_award():
    # 5 MW × 1,000 × US$8 × 3 months, and 4 MW kept × (61 × 24 × 100 + 31 × (20 × 20 + 4 × 100)).
    real = Allocation("a", True, monthly(5), 5, hourly(5), hourly(1), 8_832, 120_000, 684_800)
    # 2 MW × 1,000 × US$50 × 3 months, and 1 MW × 2,208 hours × US$500.
    virtual = Allocation("v", True, monthly(2), 2, hourly(1), hourly(0), 2_208, 300_000, 1_104_000)
    return Solution("optimal", 2_208_800, 0, (real,), (virtual,))


def test_the_cost_takes_each_hour_s_own_price_and_refunds_what_is_resold():
    assert total_cost(mixed_tender(), mixed_award()) == pytest.approx(2_208_800)
    assert violations(mixed_tender(), mixed_award()) == []


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("awarded", False),
        ("mean_mw", 5.01),
        ("energy_mwh", 11_040),
        ("capacity_cost", 120),
        ("energy_cost", 883_200),
    ],
)
def test_a_misstated_total_is_named(field, value):
    sound = mixed_award()
    wrong = replace(sound, offers=(replace(sound.offers[0], **{field: value}),))
    assert [each.rule for each in violations(mixed_tender(), wrong)] == [field]


def test_a_misstated_objective_is_named():
    wrong = replace(mixed_award(), objective=2_208_801)
    assert [each.rule for each in violations(mixed_tender(), wrong)] == ["objective"]


def test_an_offer_that_supplies_nothing_is_not_awarded():
    assert [each.rule for each in violations(tender(offer("SP")), award(given(0)))] == ["awarded"]


def test_a_real_offer_cannot_deliver_negative_energy():
    wanted = tender(offer("OC"), virtual_offers=(VirtualOffer("v", "decoupled"),))
    assert broken(wanted, given(5, -1), virtual=(given(0, 1, id="v"),)) == ["negative"]


def test_a_virtual_offer_resells_nothing():
    wanted = tender(virtual_offers=(VirtualOffer("v", "decoupled"),), surplus="resold")
    assert broken(wanted, virtual=(given(0, 3, resold=1, id="v"),)) == ["resale"]


def test_december_and_january_are_of_one_seasonal_year():
    months = ("2026-12", "2027-01", "2027-02")
    winter = replace(tender(offer("SP"), capacity_step="year"), months=months)
    assert broken(winter, given([4, 5, 5])) == ["steady_mw"]


def test_a_year_s_load_factor_weighs_each_month_by_its_days():
    wanted = tender(offer("DCC", profile=[1.6, 6.4, 4]), min_annual_load_factor=0.4)
    (found,) = broken_rules(wanted, award(given(10, [1.6, 6.4, 4])))
    # (31 × 1.6 + 30 × 6.4) ÷ 61 = 3.9607 MW, where the two months' plain mean is the 4 required.
    assert (found.value, found.bound) == pytest.approx((3.9607, 4), abs=1e-4)


@pytest.mark.parametrize(
    ("most", "mw", "rules"),
    [
        (10, 10.000_005, []),
        (10, 10.000_02, ["max_mw"]),
        (1000, 1000.000_1, []),
        (1000, 1000.000_2, ["max_mw"]),
    ],
)
def test_a_solver_may_overshoot_by_ten_watts_and_a_ten_millionth(most, mw, rules):
    assert broken(tender(offer("SP", most=most)), given(mw)) == rules
