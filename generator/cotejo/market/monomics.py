"""All-in prices (monómicos), in US$/MWh, and plant factors.

The printed formulas multiply above and below the line by the offer's MW, which cancels.
"""

from collections.abc import Iterable

from cotejo.figures import Number

HOURS_PER_YEAR = 8_760
MONTHS_PER_YEAR = 12
KW_PER_MW = 1_000


def capacity_cost(mw: Number, usd_per_kw_month: Number, months: Number = 1) -> Number:
    """What capacity costs, in US$."""
    return mw * usd_per_kw_month * KW_PER_MW * months


def plant_factor(energy_mwh: Number, mw_hours: Number) -> Number:
    """Energy over what the MW would give in every hour (CNEE-275-2025, section 5.2)."""
    return energy_mwh / mw_hours


def resulting_monomic(capacity_usd: Number, energy_usd: Number, energy_mwh: Number) -> Number:
    """An award's whole cost over its energy (CNEE-275-2025, section 5.2)."""
    return (capacity_usd + energy_usd) / energy_mwh


def reference_monomic(capacity_price: Number, energy_price: Number, factor: Number) -> Number:
    """An offer with one energy price (CNEE-146-2023, manual, annex II, 1.1 to 1.3).

    The three differ in their inputs. A fuel takes the demand's load factor, a renewable offer its
    own plant factor, and an EG offer its own factor and the tender's reference capacity price.
    """
    return _capacity_per_mwh(capacity_price, factor) + energy_price


def two_fuel_monomic(
    capacity_price: Number,
    renewable_price: Number,
    renewable_hours: Number,
    fuel_price: Number,
    fuel_hours: Number,
    factor: Number,
) -> Number:
    """An offer that changes fuel by month (CNEE-146-2023, manual, annex II, 1.4)."""
    energy = (renewable_price * renewable_hours + fuel_price * fuel_hours) / HOURS_PER_YEAR
    return reference_monomic(capacity_price, energy, factor)


def combined_monomic(
    capacity_price: Number, plants: Iterable[tuple[Number, Number, Number]], offer_factor: Number
) -> Number:
    """An offer that combines technologies (CNEE-146-2023, manual, annex II, 1.5).

    Each plant is its energy price, its plant factor over its own hours, and those hours in a year.
    The printed sum ends in a bare price, "+ … + PEOn", which cannot be added to dollars; it is
    read as one more term like the others.
    """
    usd_per_mw: Number = 0
    for price, factor, hours in plants:
        usd_per_mw = usd_per_mw + price * factor * hours
    energy = usd_per_mw / (offer_factor * HOURS_PER_YEAR)
    return reference_monomic(capacity_price, energy, offer_factor)


def _capacity_per_mwh(capacity_price: Number, factor: Number) -> Number:
    return capacity_cost(1, capacity_price, MONTHS_PER_YEAR) / (factor * HOURS_PER_YEAR)
