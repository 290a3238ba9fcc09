"""The formulas by which a tender evaluates a bid's energy. Every result is in US$/MWh.

A fuel's price here is already the year's: F0 times the forecast k (see `forecast_price`).
"""

from cotejo.figures import Number

KWH_PER_MWH = 1_000
BTU_PER_MMBTU = 1_000_000


def evaluation_index(growth_percent: Number, years: int) -> Number:
    """PPI over its base, `years` after the first (CNEE-146-2023, section 5.3.3).

    >>> round(evaluation_index(10, 2), 6)
    1.21
    """
    return (1 + growth_percent / 100) ** years


def forecast_price(base_price: Number, yearly_factor: Number) -> Number:
    """F0 × k, in the fuel's own unit (CNEE-146-2023, section 5.3.3)."""
    return base_price * yearly_factor


def mmbtu_per_mwh(btu_per_kwh: Number) -> Number:
    """A bid's heat rate (CTUNG) in the unit that gas is priced in."""
    return btu_per_kwh * KWH_PER_MWH / BTU_PER_MMBTU


def tonnes_per_mwh(btu_per_kwh: Number, mmbtu_per_tonne: Number) -> Number:
    """The solid fuel burnt for one MWh.

    CNEE-146-2023 prints this conversion's factors with an impossible exponent, and CNEE-102-2014
    leaves it out, so it is worked from the heat content, which is the source that they name.
    """
    return btu_per_kwh * KWH_PER_MWH / (mmbtu_per_tonne * BTU_PER_MMBTU)


def renewable_price(energy_price: Number, om: Number, index: Number) -> Number:
    """PEO plus indexed O&M (CNEE-102-2014, section 4.4; CNEE-146-2023, contract section 4.2)."""
    return energy_price + om * index


def om_cap(energy_price: Number, cap_percent: Number) -> Number:
    """The most O&M that may be bid beside a PEO (CNEE-102-2014, section 2)."""
    return energy_price * cap_percent / 100


def oil_price(
    barrels_per_mwh: Number, usd_per_barrel: Number, ci: Number, om: Number, index: Number
) -> Number:
    """Bunker or diesel (CNEE-146-2023, section 5.3.3). CNEE-102-2014 prints it without CI."""
    return delivered_price(barrels_per_mwh * usd_per_barrel, ci, om, index)


def inland_transport(
    standard_usd_per_mwh: Number, km: Number, standard_km: Number, usd_per_mwh_km: Number
) -> Number:
    """CITT for a plant `km` from its port (CNEE-146-2023, section 5.3.3)."""
    return standard_usd_per_mwh + (km - standard_km) * usd_per_mwh_km


def solid_fuel_cost(
    btu_per_kwh: Number, mmbtu_per_tonne: Number, usd_per_tonne: Number, transport: Number
) -> Number:
    """Coal or petcoke delivered to the plant, before O&M. `transport` is in US$/MWh."""
    return tonnes_per_mwh(btu_per_kwh, mmbtu_per_tonne) * usd_per_tonne + transport


def coal_price(coal_cost: Number, om: Number, index: Number) -> Number:
    """Coal, from its `solid_fuel_cost`.

    In CNEE-146-2023, section 5.3.3, the transport is CITT. In the first alternative of
    CNEE-102-2014, section 4.4.1, it is the bid's CTT plus CI, and the tonne carries the bid's FA.
    """
    return coal_cost + om * index


def shipment_cost(
    btu_per_kwh: Number, usd_per_tonne: Number, freight_per_tonne: Number, mmbtu_per_tonne: Number
) -> Number:
    """CTUNG × (CEM + CTE) / PCAL: a shipment's coal or petcoke in one MWh.

    The second alternative of CNEE-102-2014, section 4.4.1, prints CEM × CTE. Both are in US$ per
    tonne, so their product is no price; CNEE-146-2023, contract section 4.2, adds them.
    """
    return tonnes_per_mwh(btu_per_kwh, mmbtu_per_tonne) * (usd_per_tonne + freight_per_tonne)


def blend(coal_cost: Number, petcoke_cost: Number, petcoke_percent: Number) -> Number:
    """The cost of a blend of coal and petcoke (CNEE-146-2023, section 5.3.3)."""
    return coal_cost * (1 - petcoke_percent / 100) + petcoke_cost * (petcoke_percent / 100)


def delivered_price(fuel_cost: Number, ci: Number, om: Number, index: Number) -> Number:
    """Any fuel, from its cost per MWh (CNEE-146-2023, contract 4.2)."""
    return fuel_cost + ci + om * index


def gas_on_brent(usd_per_barrel: Number, barrels_per_mmbtu: Number) -> Number:
    """Gas in US$/MMBTU under the first alternative (CNEE-146-2023, section 5.3.3)."""
    return usd_per_barrel * barrels_per_mmbtu


def gas_on_henry_hub(usd_per_mmbtu: Number, adjustment_per_mmbtu: Number) -> Number:
    """Gas in US$/MMBTU under the second alternative, the only one of CNEE-102-2014."""
    return usd_per_mmbtu + adjustment_per_mmbtu


def gas_price(
    btu_per_kwh: Number, usd_per_mmbtu: Number, ci: Number, om: Number, index: Number
) -> Number:
    """Natural gas (CNEE-146-2023, section 5.3.3; CNEE-102-2014, section 4.4.1)."""
    return delivered_price(mmbtu_per_mwh(btu_per_kwh) * usd_per_mmbtu, ci, om, index)
