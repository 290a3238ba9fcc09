"""Worked by hand with an index of 1, 1.1 and 1.21, and fuel factors of 1, 0.9 and 1.05."""

import pytest

from cotejo.audit.check import Check
from cotejo.audit.indexation.means import MeanPrice
from cotejo.audit.indexation.renewable import OmShare
from cotejo.audit.indexation.thermal import FuelTrend
from cotejo.audit.run import run_family
from cotejo.cases.load import load_case
from support.cases import write_case

YEARS = {"start": "2026-05", "end": "2029-04"}
PARAMETERS = "name,value\nindex_growth,10\nom_cap,10\n"
ENGINES = {
    "a": "110.00,101.00,117.10",  # fuel 100, O&M 10
    "b": "205.00,185.50,216.05",  # fuel 200, O&M 5
    "c": "170.00,157.00,181.70",  # fuel 150, O&M 20
}


def results(tmp_path, rules, **tables):
    case = load_case(write_case(tmp_path, YEARS | {"rules": rules}, **tables))
    return run_family("indexation", case)


def by_id(found):
    return {c.id.removeprefix("indexation."): c for c in found if isinstance(c, Check)}


def verdicts(found):
    return {id: check.verdict for id, check in by_id(found).items()}


def renewable(tmp_path, prices, contract="DCC", parameters=PARAMETERS):
    return results(
        tmp_path,
        {"indexed": ["om", "eg_energy"]},
        offers=f"id,contract,fuel\nriver,{contract},renewable\n",
        energy_prices=f"offer,source,2026,2027,2028\nriver,renewable,{prices}\n",
        parameters=parameters,
    )


def thermal(tmp_path, prices, fuel="bunker", inland_cost=False, **tables):
    rows = "".join(f"{id},fuel,{own}\n" for id, own in prices.items())
    return results(
        tmp_path,
        {"oil_inland_cost": inland_cost},
        offers="id,contract,fuel\n" + "".join(f"{id},OC,{fuel}\n" for id in prices),
        energy_prices=f"offer,source,2026,2027,2028\n{rows}",
        parameters=PARAMETERS,
        **tables,
    )


def test_three_yearly_prices_bound_the_om(tmp_path):
    found = renewable(tmp_path, "108.00,108.80,109.68")  # PEO 100, O&M 8
    (om,) = by_id(found)["renewable.river.2028"].implied
    assert (om.low, om.high) == pytest.approx((1.67 / 0.21, 1.69 / 0.21))
    assert verdicts(found) == {"renewable.river.2028": "consistent", "cap.river": "consistent"}


def test_a_price_that_rises_by_equal_steps_does_not_follow_a_compound_index(tmp_path):
    found = verdicts(renewable(tmp_path, "108.00,108.80,109.60"))
    assert found["renewable.river.2028"] == "discrepancy"


@pytest.mark.parametrize(
    ("prices", "verdict"),
    [
        ("110.00,111.00,112.10", "consistent"),  # O&M 10 beside a PEO of 100
        ("110.50,111.55,112.71", "discrepancy"),  # 10.5 is under a tenth of the whole price
        ("108.00,107.20,106.32", "discrepancy"),  # only a negative O&M falls
    ],
)
def test_the_cap_is_a_share_of_the_price_before_om(tmp_path, prices, verdict):
    assert verdicts(renewable(tmp_path, prices))["cap.river"] == verdict


def test_a_negative_om_is_never_called_consistent(tmp_path):
    found = verdicts(renewable(tmp_path, "108.00,107.20,106.32"))
    assert found["renewable.river.2028"] == "unverifiable"


def test_an_eg_price_indexed_whole_is_our_reading_and_accuses_nobody(tmp_path):
    assert verdicts(renewable(tmp_path, "100.00,110.00,120.00", "EG")) == {
        "whole.river.2027": "consistent",
        "whole.river.2028": "unverifiable",
    }


@pytest.mark.parametrize("growth", ["", "index_growth,0\n"])
def test_prices_say_nothing_of_om_without_a_rising_index(tmp_path, growth):
    parameters = f"name,value\n{growth}om_cap,10\n"
    assert renewable(tmp_path, "108.00,108.00,108.00", parameters=parameters) == []


def test_plants_on_one_oil_lag_behind_the_index_in_one_proportion(tmp_path):
    found = thermal(tmp_path, ENGINES)
    assert verdicts(found) == {f"oil.{id}.2028": "consistent" for id in ENGINES}
    ratio, second, third = by_id(found)["oil.b.2028"].implied
    assert ratio.low < (1.05 - 1.21) / (0.9 - 1.1) < ratio.high < ratio.low + 0.002
    assert 0.9 < second.high < 0.91
    assert 1.05 < third.high < 1.06


def test_the_plant_that_strays_from_the_forecast_is_the_only_discrepancy(tmp_path):
    found = verdicts(thermal(tmp_path, ENGINES | {"c": "170.00,157.00,181.90"}))
    assert [id for id, verdict in found.items() if verdict == "discrepancy"] == ["oil.c.2028"]


def test_a_presumed_fuel_cannot_make_a_discrepancy(tmp_path):
    presumed = "offer,fuel\na,bunker\nb,bunker\nc,bunker\n"
    found = thermal(tmp_path, ENGINES | {"c": "170.00,157.00,181.90"}, "", presumed_fuels=presumed)
    assert verdicts(found)["oil.c.2028"] == "unverifiable"


def test_twin_plants_are_no_evidence_for_each_other(tmp_path):
    found = thermal(tmp_path, {"a": ENGINES["a"], "b": ENGINES["a"]})
    assert verdicts(found) == {"fuel.a": "unverifiable", "fuel.b": "unverifiable"}


def test_an_inland_cost_leaves_three_prices_unverifiable(tmp_path):
    assert set(verdicts(thermal(tmp_path, ENGINES, inland_cost=True)).values()) == {"unverifiable"}


def test_prices_show_whether_the_fuel_cost_could_be_fixed(tmp_path):
    found = thermal(tmp_path, {"a": ENGINES["a"], "b": "70.00,71.00,72.10"}, "coal")
    assert [t.fixed_cost_fits for t in found if isinstance(t, FuelTrend)] == [False, True]


MEANS = {
    "offers": """
        id,contract,fuel,renewable_months
        standby,SP,,
        river,DCC,renewable,
        engine,OC,bunker,
        mill,OC,bunker,dec jan feb
    """,
    "bids": """
        offer,ctung,om,ci,energy_price,om_renewable,capacity_price
        standby,,,,,,2
        river,,5,,40,,5
        engine,1.5,10,2,,,4
        mill,3,,,20,10,10
    """,
    # A mean index of 1.1 and mean bunker at 60. The mill has 271 renewable days, or 6,504 hours:
    # (10,000 × 36 × 1.1 + 6,504 × 31 + 3,496 × 180) ÷ 10,000 = 122.69.
    "awards": """
        offer,mean_mw,energy_mwh,monomic,mean_capacity_price
        standby,1.000,,,2.200
        river,1.000,18000,56.50,
        engine,1.000,7200,125.00,
        mill,1.000,10000,122.69,
    """,
    "parameters": "name,value\nindex_growth,9\n",
    "assumptions": "figures,origin,reason_en\nparameters/index_growth,inferred,A guess\n",
}


def means(tmp_path, change=("", "")):
    tables = {name: text.replace(*change) for name, text in MEANS.items()}
    return results(tmp_path, {"indexed": ["om", "capacity"]}, **tables)


def test_four_resulting_prices_agree_on_one_mean_index_and_one_mean_fuel_price(tmp_path):
    found = means(tmp_path)
    assert list(verdicts(found).values()) == ["consistent"] * 4
    index, bunker = by_id(found)["mean.mill"].implied
    assert (index.low, index.high) == pytest.approx((2.1995 / 2, 2.2005 / 2))
    assert 59.98 < bunker.low < 60 < bunker.high < 60.02


@pytest.mark.parametrize(
    ("change", "offer"), [(("56.50", "56.60"), "river"), (("122.69", "123.69"), "mill")]
)
def test_a_resulting_price_that_needs_other_means_is_not_consistent(tmp_path, change, offer):
    check = by_id(means(tmp_path, change))[f"mean.{offer}"]
    assert (check.agrees, check.verdict) == (False, "unverifiable")


def test_one_price_fitted_to_one_unknown_is_unverifiable(tmp_path):
    check = by_id(means(tmp_path, ("10000,122.69", "10000,")))["mean.engine"]
    assert (check.agrees, check.verdict) == (True, "unverifiable")
    assert check.implied[1].low < 60 < check.implied[1].high


def test_a_resulting_price_without_its_energy_or_its_bid_parts_is_unverifiable(tmp_path):
    for change in (("18000", ""), ("river,,5,,40", "river,,5,,")):
        check = by_id(means(tmp_path, change))["mean.river"]
        assert (check.computed, check.verdict) == (None, "unverifiable")


def test_a_resulting_price_is_shown_beside_what_its_bid_alone_would_give(tmp_path):
    unindexed = {m.offer.id: m.unindexed for m in means(tmp_path) if isinstance(m, MeanPrice)}
    # 40 + 5, and 36 months of US$5,000 over 18,000 MWh.
    assert (unindexed["standby"], unindexed["river"]) == pytest.approx((2, 55))


def test_offers_that_start_a_year_late_start_from_that_year_s_index(tmp_path):
    listed = {id: f"OC,bunker,fuel,{prices}" for id, prices in ENGINES.items()} | {
        "river": "DCC,renewable,renewable,111.00,112.10,113.31",  # PEO 100, O&M 10
        "sun": "EG,renewable,renewable,100.00,110.00,121.00",
    }
    rows = {id: cells.split(",", 2) for id, cells in listed.items()}
    path = write_case(
        tmp_path,
        {"end": "2030-04", "rules": {"indexed": ["om", "eg_energy"], "oil_inland_cost": False}},
        offers="id,contract,fuel,start\n"
        + "".join(f"{id},{contract},{fuel},2027-05\n" for id, (contract, fuel, _) in rows.items()),
        energy_prices="offer,source,2027,2028,2029\n"
        + "".join(f"{id},{prices}\n" for id, (*_, prices) in rows.items()),
        parameters=PARAMETERS,
    )
    found = run_family("indexation", load_case(path))
    assert list(verdicts(found).values()) == ["consistent"] * 7
    assert [float(s.most) for s in found if isinstance(s, OmShare)] == pytest.approx([10], abs=0.01)
