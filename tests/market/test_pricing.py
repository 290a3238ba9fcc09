"""A case's data selects the formula. The expected prices are worked by hand."""

import pytest

from cotejo.cases.load import load_case
from cotejo.cases.tables.tender import Bid, Offer
from cotejo.errors import InputError
from cotejo.figures import Figure, Interval, Origin, Unknown
from cotejo.market.pricing import Pricing
from support.cases import bundled, write_case

PARAMETERS = """
    name,value
    bunker_price,60
    diesel_price,90
    coal_price,100
    coal_heat_content,25
    coal_transport,23
    petcoke_price,64
    petcoke_heat_content,32
    petcoke_transport,18
    transport_distance,25
    transport_per_km,0.1
    gas_brent_price,80
    gas_henry_hub_price,2
    index_growth,10
    """


def row(cells):
    return f"{','.join(cells)}\n{','.join(map(str, cells.values()))}\n"


@pytest.fixture
def priced(tmp_path):
    def load(offer, bid, rules=None, given=None, **tables):
        path = write_case(
            tmp_path,
            {"end": "2029-04", "rules": rules or {}},
            offers=row({"id": "a", "contract": "OC"} | offer),
            bids=row({"offer": "a"} | bid),
            **({"parameters": PARAMETERS} | tables),
        )
        case = load_case(path)
        return Pricing(case, given), case.rows(Offer)[0], case.rows(Bid)[0]

    return load


def energy(priced, month="2026-05"):
    pricing, offer, bid = priced
    price = pricing.energy_price(offer, bid, offer.source_in(month, 0), month)
    return pytest.approx(float(price))


OIL = {"ctung": 1.5, "ci": 7, "om": 10}
SOLID = {"ctung": 10_000, "om": 5}
GAS = {"ctung": 8_000, "ci": 2, "om": 5}
SHIPMENT = {"shipment_cost": 100, "shipment_transport": 30, "heat_content": 20, "ci": 6}


@pytest.mark.parametrize(
    ("offer", "bid", "price"),
    [
        ({"fuel": "renewable"}, {"energy_price": 50, "om": 5}, 55),
        ({"fuel": "bunker"}, OIL, 90 + 7 + 10),
        ({"fuel": "diesel"}, OIL, 135 + 7 + 10),
        ({"fuel": "coal"}, SOLID, 40 + 23 + 5),
        ({"fuel": "coal", "distance_km": 75}, SOLID, 40 + 28 + 5),
        # Coal costs 40 + 22 and petcoke 20 + 17, each 10 km short of the standard road.
        ({"fuel": "petcoke", "distance_km": 15}, SOLID | {"petcoke_share": 20}, 49.6 + 7.4 + 5),
        ({"fuel": "coal_shipment"}, SOLID | SHIPMENT, 65 + 6 + 5),
        ({"fuel": "gas_brent"}, GAS | {"fuel_adjustment": 0.15}, 96 + 2 + 5),
        ({"fuel": "gas_henry_hub"}, GAS | {"fuel_adjustment": 7}, 72 + 2 + 5),
    ],
)
def test_each_fuel_has_its_formula_and_only_om_grows(priced, offer, bid, price):
    offered = priced(offer, bid)
    assert energy(offered, "2027-04") == price
    assert energy(offered, "2028-05") == price + 0.21 * bid["om"]


def test_a_tender_may_leave_the_inland_cost_out_of_bunker(priced):
    assert energy(priced({"fuel": "bunker"}, OIL, {"oil_inland_cost": False})) == 100


def test_coal_may_carry_the_bids_own_adjustment_and_transport(priced):
    # 0.4 t/MWh × (100 + 10) US$/t + 12 + 3 + 5
    bid = SOLID | {"fuel_adjustment": 10, "transport": 12, "ci": 3}
    assert energy(priced({"fuel": "coal"}, bid, {"coal_transport": "bid"})) == 64


def test_a_fuel_factor_holds_from_may_to_april_and_spares_the_adjustment(priced):
    factors = "year,gas_henry_hub\n2026,0.5\n2027,2\n"
    bid = {"ctung": 8_000, "fuel_adjustment": 7}
    offered = priced({"fuel": "gas_henry_hub"}, bid, fuel_factors=factors)
    assert energy(offered, "2027-04") == 8 * (1 + 7)
    assert energy(offered, "2027-05") == 8 * (4 + 7)
    with pytest.raises(InputError, match=r"fuel_factors.csv.*no factor for 2028"):
        energy(offered, "2028-05")


def test_chained_fuel_factors_accumulate_from_the_tables_first_year(priced):
    offer, bid = {"fuel": "gas_henry_hub"}, {"ctung": 8_000, "fuel_adjustment": 7}
    factors = "year,gas_henry_hub\n2025,0.5\n2026,0.5\n2027,3\n2029,1\n"
    offered = priced(offer, bid, {"fuel_factors": "chained"}, fuel_factors=factors)
    assert energy(offered, "2027-04") == 8 * (2 * 0.25 + 7)
    assert energy(offered, "2027-05") == 8 * (2 * 0.75 + 7)
    with pytest.raises(InputError, match="no factor for 2028"):
        energy(offered, "2029-05")


@pytest.mark.parametrize(("index_from", "price"), [("tender", 62.1), ("offer", 61)])
def test_the_index_starts_with_the_tender_or_with_the_offer(priced, index_from, price):
    offer, bid = {"fuel": "renewable", "start": "2027-05"}, {"energy_price": 50, "om": 10}
    assert energy(priced(offer, bid, {"index_from": index_from}), "2028-05") == price


@pytest.mark.parametrize(("contract", "price"), [("EG", 66), ("DCC", 61)])
def test_a_tender_may_index_the_whole_price_of_generated_energy(priced, contract, price):
    offer, bid = {"fuel": "renewable", "contract": contract}, {"energy_price": 50, "om": 10}
    assert energy(priced(offer, bid, {"indexed": ["om", "eg_energy"]}), "2027-05") == price


@pytest.mark.parametrize(("indexed", "prices"), [(["om"], (8, 61)), (["capacity"], (8.8, 60))])
def test_the_index_raises_only_what_the_tender_names(priced, indexed, prices):
    bid = {"energy_price": 50, "om": 10, "capacity_price": 8}
    offered = pricing, offer, bid = priced({"fuel": "renewable"}, bid, {"indexed": indexed})
    assert float(pricing.capacity_price(offer, bid, "2027-05")) == pytest.approx(prices[0])
    assert energy(offered, "2027-05") == prices[1]


def test_an_offer_with_two_fuels_has_an_om_for_each(priced):
    bid = OIL | {"energy_price": 26, "om_renewable": 2.6}
    offered = priced({"fuel": "bunker", "renewable_months": "nov dec"}, bid)
    assert (energy(offered, "2026-10"), energy(offered, "2026-11")) == (107, 28.6)


def test_an_evaluated_price_replaces_the_formula(priced):
    evaluated = "offer,source,2026,2027\na,fuel,179.25,178.78\n"
    offered = priced({"fuel": "bunker"}, {"capacity_price": 5}, energy_prices=evaluated)
    assert energy(offered, "2027-06") == 178.78
    with pytest.raises(InputError, match="row 2: No column covers 2028-05"):
        energy(offered, "2028-05")


def test_an_unknown_fuel_price_makes_the_price_a_range(priced):
    unknown = Unknown("bunker", "bunker", Interval.of(40, 80))
    pricing, offer, bid = priced(
        {"fuel": "bunker"}, OIL, given={"parameters/bunker_price": unknown}
    )
    price = pricing.energy_price(offer, bid, "fuel", "2026-05")
    assert (price.range, price.origin) == (Interval.of(77, 137), Origin.INFERRED)


def test_a_missing_input_is_named_with_its_unit(priced):
    offered = priced({"fuel": "bunker"}, OIL, parameters="name,value\ncoal_price,100\n")
    with pytest.raises(InputError, match=r"Add a row named bunker_price, in US\$/bbl"):
        energy(offered)


@pytest.mark.parametrize(
    ("offer", "bid", "place"),
    [
        ({"fuel": "gas_brent"}, GAS, "bids.csv, row 2, column fuel_adjustment"),
        ({"fuel": "petcoke"}, SOLID, "bids.csv, row 2, column petcoke_share"),
        ({"fuel": "renewable"}, OIL, "bids.csv, row 2, column energy_price"),
        ({"fuel": "bunker"}, OIL | {"om": "?"}, "column om: The cell is illegible"),
        ({"fuel": ""}, OIL, "offers.csv, row 2, column fuel"),
    ],
)
def test_a_cell_that_the_formula_needs_is_never_taken_as_zero(priced, offer, bid, place):
    with pytest.raises(InputError, match=place):
        energy(priced(offer, bid))


def test_coal_under_the_printed_rules_of_peg_4():
    def figure(digits):
        return Figure("test", digits, exact=True)

    offer = Offer(id="a", contract="OC", fuel="coal", distance_km=figure("35"))
    bid = Bid(offer="a", ctung=figure("11905"), om=figure("10"))
    # 11,905 BTU/kWh is 0.5 t/MWh: 0.5 × 110.32 × 0.990 + 23.33 + 10 × 0.09 + 10 × 1.0234
    price = Pricing(bundled("peg-4-2022")).energy_price(offer, bid, "fuel", "2027-05")
    assert float(price) == pytest.approx(54.6084 + 24.23 + 10.234)
