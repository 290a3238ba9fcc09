"""Each expected value is worked by hand, in the comment above it, with its units."""

import pytest

from cotejo.figures import Figure
from cotejo.market import prices


def near(value):
    return pytest.approx(value, abs=1e-9)


def test_the_evaluation_index_compounds():
    # 1.0234 × 1.0234
    assert prices.evaluation_index(2.34, 2) == near(1.04734756)
    assert prices.evaluation_index(2.34, 0) == 1


def test_a_yearly_factor_multiplies_the_base_price():
    # 59.55 US$/bbl × 0.998
    assert prices.forecast_price(59.55, 0.998) == near(59.4309)


def test_only_the_om_of_renewable_energy_is_indexed():
    # 50 US$/MWh + 5 US$/MWh × 1.1
    assert prices.renewable_price(50, 5, 1.1) == near(55.5)


def test_om_is_capped_at_a_share_of_the_energy_price():
    # 10% of 113.63 US$/MWh
    assert prices.om_cap(113.63, 10) == near(11.363)


def test_bunker_adds_fuel_inland_cost_and_indexed_om():
    # 1.5 bbl/MWh × 60 US$/bbl + 7 US$/MWh + 10 US$/MWh × 1.2
    assert prices.oil_price(1.5, 60, 7, 10, 1.2) == near(109)


def test_a_heat_rate_becomes_tonnes_through_the_heat_content():
    # 10,000 BTU/kWh × 1,000 kWh/MWh ÷ 25,000,000 BTU/t
    assert prices.tonnes_per_mwh(10_000, 25) == near(0.4)


def test_the_conversion_agrees_with_the_digits_printed_for_petcoke():
    # 3.360 × 10^−8 t/BTU × 1,000,000 BTU/MWh
    assert prices.tonnes_per_mwh(1_000, 29.76) == pytest.approx(0.03360, abs=5e-6)


@pytest.mark.parametrize(("km", "usd_per_mwh"), [(25, 23.33), (75, 27.83), (5, 21.53)])
def test_coal_transport_moves_nine_cents_a_kilometre_either_way(km, usd_per_mwh):
    assert prices.inland_transport(23.33, km, 25, 0.09) == near(usd_per_mwh)


def test_coal_adds_tonnes_burnt_transport_and_indexed_om():
    # 0.4 t/MWh × 110 US$/t + 23 US$/MWh = 67; + 5 US$/MWh × 1.2
    assert prices.coal_price(prices.solid_fuel_cost(10_000, 25, 110, 23), 5, 1.2) == near(73)


def test_a_shipments_cost_and_freight_are_added_not_multiplied():
    # 0.4 t/MWh × (100 + 30) US$/t = 52; + 6 US$/MWh + 5 US$/MWh × 1.2
    cost = prices.shipment_cost(10_000, 100, 30, 25)
    assert prices.delivered_price(cost, 6, 5, 1.2) == near(64)


def test_a_blend_weighs_petcoke_by_its_share():
    # 70 US$/MWh × 0.75 + 50 US$/MWh × 0.25
    assert prices.blend(70, 50, 25) == near(65)


def test_brent_is_multiplied_by_its_adjustment():
    # 80 US$/bbl × 0.125 bbl/MMBTU = 10 US$/MMBTU; × 8 MMBTU/MWh + 2 + 5 × 1.2
    assert prices.gas_price(8_000, prices.gas_on_brent(80, 0.125), 2, 5, 1.2) == near(88)


def test_henry_hub_is_added_to_its_adjustment():
    # (2 + 7) US$/MMBTU × 8 MMBTU/MWh + 2 + 5 × 1.2
    assert prices.gas_price(8_000, prices.gas_on_henry_hub(2, 7), 2, 5, 1.2) == near(80)


def test_a_formula_over_figures_gives_the_range_of_their_rounding():
    # 1.5 bbl/MWh × [59.5, 60.5] US$/bbl + 7 + 10
    price = prices.oil_price(1.5, Figure("parameters/bunker_price", "60"), 7, 10, 1)
    assert (price.range.low, price.range.high) == (106.25, 107.75)
