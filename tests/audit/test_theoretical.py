"""Worked by hand, with bunker at 50 US$ a barrel. 7.3 US$/kW-month is 10 US$/MWh at full load."""

import pytest

from cotejo.audit.run import run_family
from cotejo.cases.load import load_case
from support.cases import refusal, write_case

TABLES = {
    "offers": """
        id,contract,fuel,renewable_months
        river,DCC,renewable,
        engine,OC,bunker,
        mill,OC,bunker,dec jan feb
        standby,SP,,
    """,
    "bids": """
        offer,ctung,om,ci,energy_price,om_renewable,capacity_price
        river,,4,,46,,7.3
        engine,1.5,3,2,,,3.65
        mill,3,1,,28,2,7.3
        standby,,,,,,2
    """,
    "theoretical_prices": """
        offer,fuel_price,renewable_price,capacity_price,plant_factor,fuel_hours,renewable_hours,monomic
        river,50.00,50.00,7.300,0.5000,8760,8760,70.00
        engine,80.00,80.00,3.650,1.0000,8760,8760,85.00
        mill,151.00,30.00,7.300,1.0000,6600,2160,131.16
        standby,,,2.000,,,,
    """,
    "awards": """
        offer,mean_mw,energy_mwh
        river,10.00,43800
    """,
}
YEAR = {"start": "2026-05", "end": "2027-04"}


def checks(tmp_path, change=("", ""), **tables):
    texts = {name: text.replace(*change) for name, text in (TABLES | tables).items()}
    case = load_case(write_case(tmp_path, YEAR, **texts))
    return {c.id.removeprefix("theoretical."): c for c in run_family("theoretical", case)}


def with_verdict(found, verdict):
    return {id for id, check in found.items() if check.verdict == verdict}


def test_only_the_prices_that_need_the_unpublished_fuel_price_fall_short_of_reproduced(tmp_path):
    found = checks(tmp_path)
    assert found.keys() - with_verdict(found, "reproduced") == {
        "price.engine.fuel",
        "price.mill.fuel",
    }
    assert with_verdict(found, "consistent") == {"price.engine.fuel", "price.mill.fuel"}


def test_a_thermal_price_implies_the_fuel_price_within_its_rounding(tmp_path):
    (bunker,) = checks(tmp_path)["price.engine.fuel"].implied
    assert (bunker.low, bunker.high) == pytest.approx((74.995 / 1.5, 75.005 / 1.5))
    assert bunker.unit == "US$/bbl"


def test_a_two_fuel_monomic_weighs_each_price_by_its_hours(tmp_path):
    expected = 10 + (30 * 2160 + 151 * 6600) / 8760
    assert float(checks(tmp_path)["monomic.mill"].computed) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("change", "failing"),
    [
        ((",70.00", ",70.10"), {"monomic.river"}),
        (("river,,4,", "river,,5,"), {"price.river.renewable"}),
        (("river,50.00,", "river,50.10,"), {"price.river.repeated"}),
        (("standby,,,2.000", "standby,,,2.100"), {"price.standby.capacity"}),
        (("43800", "44800"), {"factor.river"}),
        (("dec jan feb", "dec jan mar"), {"hours.mill.fuel", "hours.mill.renewable"}),
        (("engine,1.5,3,2", "engine,1.5,3,1"), {"fuel.bunker"}),
        (("2.000,,,,", "2.000,,,,2.000"), {"no_energy.standby.monomic"}),
    ],
)
def test_a_wrong_figure_fails_its_own_check_and_no_other(tmp_path, change, failing):
    assert with_verdict(checks(tmp_path, change), "discrepancy") == failing


@pytest.mark.parametrize(("bunker", "verdict"), [(50, "reproduced"), (51, "discrepancy")])
def test_a_published_fuel_price_settles_the_thermal_prices(tmp_path, bunker, verdict):
    found = checks(tmp_path, parameters=f"name,value\nbunker_price,{bunker}\n")
    assert found["price.engine.fuel"].verdict == verdict


def test_prices_with_no_bid_behind_them_are_unverifiable(tmp_path):
    found = checks(tmp_path, bids="offer,capacity_price\nriver,7.3\n")
    assert {"price.river.renewable", "price.engine.fuel", "price.mill.capacity"} <= with_verdict(
        found, "unverifiable"
    )
    assert not with_verdict(found, "discrepancy")


def test_a_plant_factor_of_zero_is_refused(tmp_path):
    texts = {name: text.replace("0.5000", "0.0000") for name, text in TABLES.items()}
    assert "column plant_factor" in refusal(write_case(tmp_path, YEAR, **texts))
