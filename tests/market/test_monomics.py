import pytest

from cotejo.cases.load import load_case
from cotejo.cases.tables.tender import Bid, Offer
from cotejo.errors import InputError
from cotejo.market import monomics
from cotejo.market.pricing import Pricing
from cotejo.market.reference import ReferenceMonomics
from support.cases import write_case


def test_capacity_is_priced_by_the_kilowatt_and_month():
    assert monomics.capacity_cost(10, 7.5, 8) == 600_000


def test_the_resulting_monomic_spreads_both_costs_over_the_energy():
    assert monomics.resulting_monomic(30_000, 100_000, 2_000) == 65


def test_a_plant_at_half_power_has_a_factor_of_a_half():
    assert monomics.plant_factor(3_600, 10 * 720) == 0.5


def test_the_reference_monomics_that_cnee_114_2020_prints():
    assert monomics.reference_monomic(4, 64.327, 1) == pytest.approx(69.806, abs=5e-4)
    two_fuels = monomics.two_fuel_monomic(9, 28.6, 4_344, 148.243, 4_416, 1)
    assert two_fuels == pytest.approx(101.242, abs=5e-4)


# A capacity price of 7.3 US$/kW-month is 87,600 US$/MW-year: 10 US$/MWh at a factor of 1.
def monomic(tmp_path, offer, bid, mw=None, end="2027-04", traced=False, **tables):
    if mw:
        tables["profiles"] = "offer,hour,all\n" + "".join(f"a,{h},{mw(h)}\n" for h in range(24))
    path = write_case(
        tmp_path,
        {"end": end},
        offers=f"id,max_mw,contract,fuel,renewable_months,fuel_hours\na,10,{offer}\n",
        bids=f"offer,ctung,om,energy_price,om_renewable,capacity_price\na,{bid}\n",
        parameters="""
            name,value
            bunker_price,60
            demand_load_factor,0.4
            reference_capacity_price,1.46
            index_growth,50
            """,
        **tables,
    )
    case = load_case(path)
    reference = ReferenceMonomics(Pricing(case, traced=traced))
    return pytest.approx(float(reference.of(case.rows(Offer)[0], case.rows(Bid)[0])))


def test_a_fuel_takes_the_load_factor_of_the_demand(tmp_path):
    # 10 ÷ 0.4 + 1.5 × 60 + 10
    assert monomic(tmp_path, "OC,bunker,,", "1.5,10,,,7.3") == 125


@pytest.mark.parametrize("traced", [False, True])
def test_a_renewable_offer_takes_its_own_plant_factor(tmp_path, traced):
    # 5 of 10 MW in every hour: 10 ÷ 0.5 + 50 + 5
    assert monomic(tmp_path, "DCC,renewable,,", ",5,50,,7.3", lambda _: 5, traced=traced) == 75


def test_the_monomic_is_that_of_the_first_year_however_long_the_tender(tmp_path):
    bid = ",5,50,,7.3"
    assert monomic(tmp_path / "a", "DCC,renewable,,", bid, lambda _: 5, end="2030-04") == 75
    assert monomic(tmp_path / "b", "DCC,renewable,,", bid, lambda _: 5, end="2026-07") == 75


def test_generated_energy_takes_the_reference_price_of_capacity(tmp_path):
    # 1.46 US$/kW-month is 2 US$/MWh at a factor of 1; six hours a day is 0.25.
    assert monomic(tmp_path, "EG,renewable,,", ",5,50,,", lambda h: 10 * (9 <= h < 15)) == 63


def test_two_fuels_are_weighed_by_their_hours(tmp_path):
    # November to April is 181 days: 10 ÷ 0.4 + (27 × 181 + 100 × 184) ÷ 365
    offer = "OC,bunker,nov dec jan feb mar apr,"
    assert monomic(tmp_path, offer, "1.5,10,25,2,7.3") == 25 + 63.8


def test_combined_technologies_are_weighed_by_their_energy(tmp_path):
    # 40 MWh a day from fuel at 100, and 80 from the sun at 40: 60 US$/MWh, at a factor of 0.5.
    offer, bid = "DCC,bunker,,18 19 20 21", "1.5,10,38,2,7.3"
    assert monomic(tmp_path, offer, bid, lambda h: 10 * (8 <= h < 16 or 18 <= h < 22)) == 80


def test_a_further_plant_weighs_in_at_its_own_price(tmp_path):
    # 6 hours at 30 and 18 at 70 make 60 US$/MWh, at a factor of 1.
    plants = "offer,id,hours,energy_price,om\na,solar,9 10 11 12 13 14,28,2\n"
    assert monomic(tmp_path, "DCC,renewable,,", ",5,65,,7.3", lambda _: 10, plants=plants) == 70


def test_capacity_without_energy_is_compared_by_its_own_price(tmp_path):
    assert monomic(tmp_path, "SP,,,", ",,,,2.17") == 2.17


def test_an_offer_that_delivers_nothing_has_no_monomic(tmp_path):
    with pytest.raises(InputError, match="row 2: Offer a delivers no energy"):
        monomic(tmp_path, "DCC,renewable,,", ",5,50,,7.3", lambda _: 0)


def test_a_short_tender_s_months_stand_for_a_whole_year_of_two_fuels(tmp_path):
    found = monomic(tmp_path, "OC,bunker,jun,", "1.5,10,25,2,7.3", end="2026-06")
    assert found == 25 + (27 * 30 + 100 * 31) / 61
