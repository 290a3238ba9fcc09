"""The thirteen answers of CNEE's note, on hours worked by hand and on random ones."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cotejo.market.settlement.month import Contract, Criterion, MarketMonth, settle
from cotejo.market.settlement.totals import add_up

BIG = Contract("big", "dam", "D", "north", 30_000, pecla=40, pcla=0.01)
SMALL = Contract("small", "mill", "D", "south", 10_000, pecla=60, pcla=0.02)


def hour(contracts=(BIG, SMALL), spot=50, **given):
    """A month of one hour. By default both plants make 10 MWh, and 16 MWh are left to cover."""
    series = {
        "generation": {"dam": 10, "mill": 10},
        "demand": {"D": 66},
        "other_contracts": {"D": 50},
        "nodal_factors": {"north": 1, "south": 0.9},
        "term_market": {},
        "spot_purchases": {},
    } | given
    arrays = {f: {k: np.array([float(v)]) for k, v in s.items()} for f, s in series.items()}
    return MarketMonth("2018-01", contracts, spot_price=np.array([float(spot)]), **arrays)


def row(values):
    return pytest.approx(values[0].tolist())


def test_a_plants_energy_is_shared_among_its_listed_contracts_by_capacity():
    market = hour((BIG, replace(SMALL, plant="dam")), generation={"dam": 24})
    assert row(settle(market).epla) == [18, 6]


def test_each_share_is_capped_at_its_term_market_energy_and_the_rest_goes_to_no_sibling():
    contracts = (BIG, replace(SMALL, plant="dam"))
    market = hour(contracts, generation={"dam": 24}, term_market={"big": 12, "small": 9})
    assert row(settle(market).epla) == [12, 6]


def test_without_term_market_energy_the_cap_is_the_contracts_capacity():
    assert row(settle(hour(generation={"dam": 45, "mill": 7})).epla) == [30, 7]


def test_other_contracts_cover_demand_first_and_the_rest_is_shared_by_capacity():
    assert row(settle(hour()).dcla) == [12, 4]


def test_dcla_is_zero_when_other_contracts_cover_all_demand():
    hours = settle(hour(other_contracts={"D": 70}))
    assert row(hours.dcla) == [0, 0]
    assert row(hours.eexla) == [15, 5]
    assert row(hours.spot_share) == [1, 1]


def test_the_surplus_is_found_for_the_distributor_and_then_shared_by_capacity():
    assert row(settle(hour()).eexla) == [3, 1]


def test_an_idle_plant_gets_its_share_of_the_surplus():
    market = hour(generation={"dam": 20, "mill": 0})
    assert row(settle(market).eexla) == [3, 1]


def test_one_distributors_shortfall_does_not_offset_anothers_surplus():
    market = hour(
        (BIG, replace(SMALL, distributor="E")),
        demand={"D": 66, "E": 9},
        other_contracts={"D": 50, "E": 5},
    )
    assert row(settle(market).eexla) == [0, 6]


@pytest.mark.parametrize(
    ("demand", "cnee", "by_contract", "if_any"),
    [(66, [3, 1], [0, 6], [0, 6]), (70, [0, 0], [0, 5], [0, 5]), (74, [0, 0], [0, 4], [0, 0])],
)
def test_the_rejected_criteria_find_a_surplus_contract_by_contract(
    demand, cnee, by_contract, if_any
):
    found = [settle(hour(demand={"D": demand}), each).eexla[0].tolist() for each in Criterion]
    assert found == [cnee, by_contract, if_any]


def test_spot_buyers_bear_the_balance_in_the_ratio_of_eula_to_epla():
    hours = settle(hour())
    assert row(hours.eula) == [3, 1]
    assert row(hours.spot_share) == [0.2, 0.2]


def test_nothing_is_charged_when_the_distributor_uses_all_the_energy():
    hours = settle(hour(demand={"D": 80}))
    assert row(hours.spla) == [200, 200]
    assert row(hours.cspla) == [0, 0]


def test_spot_buyers_use_no_more_than_they_bought():
    hours = settle(hour(spot_purchases={"x": 1.5, "y": 0.5}))
    assert row(hours.eula) == [1.5, 0.5]
    assert row(hours.spot_share) == [0.1, 0.1]


def test_the_spot_price_is_carried_to_each_contracts_node():
    assert row(settle(hour()).node_price) == [50, 45]


@pytest.mark.parametrize(
    ("spot", "spla"),
    # Capacity costs US$300 and US$200. At 70 the nodes' prices are 70 and 63.
    [(30, [300, 200]), (50, [300 - 10 * 10, 200]), (70, [0, 200 - 10 * 3]), (200, [0, 0])],
)
def test_the_assumed_balance_is_the_capacity_cost_less_the_saving_on_energy(spot, spla):
    hours = settle(hour(spot=spot))
    assert row(hours.spla) == spla
    assert row(hours.cspla) == [usd / 5 for usd in spla]


def test_buyers_share_the_charge_as_they_share_the_purchases():
    market = hour(spot_purchases={"x": 30, "y": 10})
    buyers = add_up(market, settle(market)).by["buyer"]
    assert buyers["x"] == pytest.approx({"eula": 3, "cspla": 60, "charge_share": 0.75})
    assert buyers["y"] == pytest.approx({"eula": 1, "cspla": 20, "charge_share": 0.25})


@st.composite
def markets(draw):
    def series(names, most):
        values = st.lists(st.integers(0, most) | st.just(0), min_size=3, max_size=3)
        return {name: np.array(draw(values)) / 4 for name in names}

    terms = st.tuples(st.sampled_from("pqr"), st.sampled_from("DE"), st.integers(1, 50_000))
    contracts = tuple(
        Contract(f"c{n}", plant, buyer, plant, kw, draw(st.integers(0, 99)), 0.1)
        for n, (plant, buyer, kw) in enumerate(draw(st.lists(terms, min_size=1, max_size=6)))
    )
    return MarketMonth(
        "2018-01",
        contracts,
        series("pqr", 300),
        series("DE", 400),
        series("DE", 300),
        series("s", 400)["s"],
        series("pqr", 5),
        series([c.id for c in contracts] * draw(st.booleans()), 200),
        series("xy" * draw(st.booleans()), 100),
    )


def summed(market, values, field, name):
    return values[:, [getattr(c, field) == name for c in market.contracts]].sum(axis=1)


quickly = settings(derandomize=True, deadline=None, max_examples=60)


@quickly
@given(markets(), st.sampled_from(Criterion))
def test_nothing_is_negative_and_no_part_exceeds_its_whole(market, criterion):
    hours = settle(market, criterion)
    assert all((values >= 0).all() for values in vars(hours).values())
    assert (hours.eula <= hours.eexla).all()
    assert (hours.cspla <= hours.spla).all()


@quickly
@given(markets())
def test_energy_is_conserved(market):
    hours = settle(market)
    for plant, generated in market.generation.items():
        assert (summed(market, hours.epla, "plant", plant) <= generated + 1e-9).all()
    for name in {contract.distributor for contract in market.contracts}:
        epla, dcla, eexla = (
            summed(market, each, "distributor", name)
            for each in (hours.epla, hours.dcla, hours.eexla)
        )
        covered = np.minimum(market.other_contracts[name], market.demand[name])
        assert dcla + covered == pytest.approx(market.demand[name])
        assert eexla + np.minimum(epla, dcla) == pytest.approx(epla)


@quickly
@given(markets())
def test_a_plant_under_no_cap_gives_its_contracts_all_its_energy(market):
    uncapped = replace(market, term_market={c.id: np.full(3, 1e6) for c in market.contracts})
    for plant in {contract.plant for contract in market.contracts}:
        epla = summed(market, settle(uncapped).epla, "plant", plant)
        assert epla == pytest.approx(market.generation[plant])


@quickly
@given(markets(), st.sampled_from(Criterion))
def test_shares_add_up(market, criterion):
    totals = add_up(market, settle(market, criterion))
    for rows in filter(None, totals.by.values()):
        for name in ("eula", "cspla"):
            assert sum(each[name] for each in rows.values()) == pytest.approx(totals.whole[name])
    shares = sum(each["capacity_share"] for each in totals.by["contract"].values())
    assert shares == pytest.approx(len(totals.by["distributor"]))
    if totals.by["buyer"] and totals.whole["cspla"]:
        assert sum(b["charge_share"] for b in totals.by["buyer"].values()) == pytest.approx(1)


@quickly
@given(markets())
def test_the_rejected_criteria_never_give_a_distributor_less_surplus(market):
    for name in "DE":
        cnee, by_contract, if_any = (
            summed(market, settle(market, each).eexla, "distributor", name) for each in Criterion
        )
        assert (cnee <= if_any + 1e-9).all()
        assert (if_any <= by_contract).all()


def test_a_month_s_capacity_cost_is_spread_evenly_over_its_hours():
    one = hour(spot=30)
    series = ("generation", "demand", "other_contracts", "nodal_factors")
    doubled = {f: {k: v.repeat(2) for k, v in getattr(one, f).items()} for f in series}
    two = replace(one, spot_price=one.spot_price.repeat(2), **doubled)
    assert settle(two).spla == pytest.approx(np.array([[150, 100], [150, 100]]))


def test_a_distributor_s_spot_share_is_that_of_its_contracts_weighed_by_capacity():
    market = hour()
    totals = add_up(market, settle(market, Criterion.BY_CONTRACT))
    # Of 10 MWh, `big` has no surplus and `small` has 6: ¾ × 0 + ¼ × 0.6.
    assert totals.by["distributor"]["D"]["spot_share"] == pytest.approx(0.15)
