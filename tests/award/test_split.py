from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cotejo.award.solve import solve
from cotejo.award.split.from_case import Requests, months_to_split
from cotejo.award.split.month import Contract, Month, Shares
from cotejo.award.split.solve import divide, least_gap
from cotejo.cases.load import load_case
from support.split import split_case
from support.tenders import offer, tender

DAYS, HOURS = 30, 720
seeded = settings(derandomize=True, deadline=None, max_examples=40)


def contract(id, kind, mw, capacity_price=0.0, price=0.0, energy=None):
    delivered = (0 if kind == "SP" else mw) if energy is None else energy
    return Contract(id, kind, mw, capacity_price, np.zeros(24) + delivered, np.zeros(24) + price)


def month(contracts, capacity, energy, capacity_only=None):
    energy = np.array(energy, dtype=float)
    hourly = energy.ndim == 2
    shares = Shares(
        np.array(capacity, dtype=float),
        np.array(capacity_only or capacity, dtype=float),
        energy if hourly else np.repeat(energy[:, None], 24, axis=1),
        hourly,
    )
    return Month("2026-06", DAYS, tuple(contracts), shares)


# US$7.20 a kW is US$10 a MWh in June. `peak` is paid for and never called.
BASE = contract("base", "DCC", 10, 7.2, 50)
PEAK = contract("peak", "OC", 10, 7.2, 90, energy=0)


def test_equal_shares_of_mw_and_energy_give_everyone_its_share_of_every_contract():
    dear = contract("dear", "OC", 20, 14.4, 80)
    found = divide(month([BASE, dear], [0.5, 0.3, 0.2], [0.5, 0.3, 0.2]))
    assert found.mw == pytest.approx(np.array([[5, 3, 2], [10, 6, 4]]), abs=1e-5)
    assert found.monomics == pytest.approx([(10 * 60 + 20 * 100) / 30] * 3)


def test_a_distributor_with_more_mw_for_its_energy_gets_the_cheaper_energy():
    # Half the MW each, so each pays 50 an hour for them: 10 a MWh on 5 MW, but 10/3 on 15 MW.
    # With x MW of the 40 energy, (50 + 40x + 60(5 - x)) / 5 = 1,100 / 20, so x = 3.75.
    cheap, dear = contract("cheap", "EG", 10, price=40), contract("dear", "EG", 10, price=60)
    found = divide(month([PEAK, cheap, dear], [0.5, 0.5], [0.25, 0.75]))
    assert found.monomics == pytest.approx([55, 55])
    assert found.mwh[1:] / HOURS == pytest.approx(np.array([[3.75, 6.25], [1.25, 8.75]]), abs=1e-5)
    assert found.mw[1] == pytest.approx([3.75, 6.25], abs=1e-5)


def test_with_one_price_for_everything_the_gap_cannot_be_closed():
    # Each pays 100 an hour for its 10 MW: 50 + 100/4 against 50 + 100/6.
    wanted = month([BASE, PEAK], [0.5, 0.5], [0.4, 0.6])
    assert divide(wanted).monomics == pytest.approx([75, 50 + 100 / 6])
    assert least_gap([wanted]) == pytest.approx(25 - 100 / 6)


def test_no_distributor_takes_more_energy_from_a_contract_than_the_mw_that_it_holds():
    found = divide(month([BASE, PEAK], [0.5, 0.5], [0.4, 0.6]))
    assert found.mw == pytest.approx(np.array([[4, 6], [6, 4]]), abs=1e-5)
    assert found.beyond_mwh == 0


def test_shares_that_need_energy_beyond_the_mw_held_are_kept_and_say_how_much():
    found = divide(month([BASE], [0.5, 0.5], [0.4, 0.6]))
    assert found.by_distributor["energy"] == pytest.approx([4 * HOURS, 6 * HOURS])
    assert found.beyond_mwh == pytest.approx(1 * HOURS)


def test_a_profile_above_its_contracts_mw_is_not_energy_beyond_them():
    strong = contract("strong", "DCC", 10, 7.2, 50, energy=12)
    assert divide(month([strong], [0.5, 0.5], [0.5, 0.5])).beyond_mwh == 0


def test_shares_by_the_hour_follow_the_hours_in_which_energy_is_supplied():
    by_day = np.repeat([0.2, 0.6], 12)
    sun = contract("sun", "EG", 10, price=40, energy=np.repeat([0, 10], 12))
    found = divide(month([sun], [0.5, 0.5], [by_day, 1 - by_day]))
    assert found.by_distributor["energy"] == pytest.approx([6 * 360, 4 * 360])


def test_capacity_without_energy_has_its_own_shares_and_stays_out_of_the_monomic():
    found = divide(month([BASE, contract("sp", "SP", 8, 7.5)], [0.5, 0.5], [0.5, 0.5], [1, 0]))
    assert found.by_distributor["capacity_only"] == pytest.approx([8, 0])
    assert found.monomics == pytest.approx([60, 60])


def test_a_distributor_that_asks_for_nothing_gets_nothing_and_has_no_monomic():
    found = divide(month([BASE, PEAK], [1, 0], [1, 0]))
    assert found.monomics == (pytest.approx(70), None)
    assert not found.mw[:, 1].any()
    assert found.gap == 0


def test_a_month_with_no_contracts_splits_into_nothing():
    assert divide(month([], [0.5, 0.5], [0.5, 0.5])).monomics == (None, None)


def test_monthly_gaps_may_cancel_over_the_period():
    one = month([BASE, PEAK], [0.5, 0.5], [0.4, 0.6])
    other = month([replace(BASE), replace(PEAK)], [0.5, 0.5], [0.6, 0.4])
    assert least_gap([one]) > 8
    assert least_gap([one, other]) == pytest.approx(0, abs=1e-9)


def random_month(seed):
    rng = np.random.default_rng(seed)
    count = rng.integers(1, 5)

    def bands(values):
        return np.repeat(values, 8, axis=-1)

    def shares(*shape):
        weights = rng.integers(0, 5, (count, *shape)) + np.eye(count)[0].reshape(
            -1, *[1] * len(shape)
        )
        return weights / weights.sum(axis=0)

    contracts = []
    for number in range(rng.integers(1, 7)):
        kind, mw = rng.choice(["DCC", "OC", "EG", "SP"]), float(rng.integers(1, 30))
        energy = bands(rng.choice([0, 0.5, 1], 3)) * mw * (kind != "SP")
        prices = float(rng.choice([5, 10])), bands(rng.choice([40.0, 60.0, 90.0], 3))
        contracts.append(contract(f"c{number}", kind, mw, *prices, energy))
    energy = bands(shares(3)) if rng.random() < 0.5 else shares()
    return month(contracts, shares(), energy, list(shares()))


months = st.integers(0, 10**6).map(random_month)


@seeded
@given(months)
def test_everything_is_allocated_and_nothing_is_negative(wanted):
    found = divide(wanted)
    assert found.mw.min() >= 0
    assert found.energy.min() >= 0
    assert found.mw.sum(axis=1) == pytest.approx([c.mw for c in wanted.contracts], abs=1e-5)
    supplied = np.array([c.energy for c in wanted.contracts])
    assert found.energy.sum(axis=1) == pytest.approx(supplied, abs=1e-5)
    assert found.usd.sum() == pytest.approx(wanted.usd, abs=1)


@seeded
@given(months)
def test_every_share_is_kept(wanted):
    found, shares = divide(wanted), wanted.shares
    for item, kinds in (("capacity", ("OC", "DCC")), ("capacity_only", ("SP",))):
        whole = sum(c.mw for c in wanted.contracts if c.kind in kinds)
        assert found.by_distributor[item] == pytest.approx(whole * getattr(shares, item), abs=1e-5)
    due, got = shares.energy * sum(c.energy for c in wanted.contracts), found.energy.sum(axis=0)
    if not shares.hourly:
        due, got = due.sum(axis=1), got.sum(axis=1)
    assert got == pytest.approx(due, abs=1e-4)


@seeded
@given(months)
def test_the_gap_is_the_least_and_no_wider_than_pro_rata_where_that_is_allowed(wanted):
    found, shares = divide(wanted), wanted.shares
    assert found.gap == pytest.approx(least_gap([wanted]), abs=1e-3)
    firm = [c for c in wanted.contracts if c.kind in ("DCC", "OC")]
    if all((shares.energy * c.energy <= shares.capacity[:, None] * c.mw).all() for c in firm):
        usd = shares.capacity * sum(1000 * c.mw * c.capacity_price for c in firm)
        usd += DAYS * shares.energy @ sum(c.energy * c.energy_price for c in wanted.contracts)
        pro_rata = [cost / mwh for cost, mwh in zip(usd, wanted.mwh, strict=True) if mwh]
        assert found.gap <= np.ptp(pro_rata or [0]) + 1e-4
        assert found.beyond_mwh == 0


@seeded
@given(months)
def test_the_split_does_not_depend_on_the_order_of_the_contracts(wanted):
    backwards = replace(wanted, contracts=wanted.contracts[::-1])
    assert divide(backwards).energy[::-1] == pytest.approx(divide(wanted).energy, abs=1e-6)


def test_the_gap_is_closed_with_the_least_departure_from_everyone_s_share():
    # The first needs US$25 an hour off its energy. Swapping 60 for 40 does it with 1.25 MW.
    offered = [contract(f"at{price}", "EG", 10, price=price) for price in (40, 45, 50, 55, 60)]
    found = divide(month([PEAK, *offered], [0.5, 0.5], [0.25, 0.75]))
    assert found.monomics == pytest.approx([52, 52])
    assert found.mw[1:, 0] == pytest.approx([3.75, 2.5, 2.5, 2.5, 1.25], abs=1e-5)


def test_energy_that_is_resold_is_not_split(tmp_path):
    dcc = offer("a", "DCC", (10, 10), energy=50)
    made = tender(dcc, need=10, demand=6, energy_balance="equal", surplus="resold")
    (june,) = months_to_split(Requests(load_case(split_case(tmp_path))), made, solve(made))
    assert june.mwh == pytest.approx([3.6 * HOURS, 2.4 * HOURS])
