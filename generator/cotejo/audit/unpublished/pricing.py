"""Prices a bid with unknowns in place of the index and the fuels' prices."""

from collections.abc import Mapping

from cotejo.cases.case import Case
from cotejo.cases.tables import known_parameters
from cotejo.cases.tables.tender import Offer
from cotejo.figures import Interval, Number, Unknown
from cotejo.market.pricing import Pricing
from cotejo.messages import msg

_ANY_FUEL_PRICE = Interval.of(0, 10_000)


class FixedPricing(Pricing):
    """Prices bids at one index and one price for each fuel, whatever the month."""

    def __init__(self, case: Case, index: Number, fuel_prices: Mapping[str, Number]) -> None:
        super().__init__(case)
        self._index, self._fuel_prices = index, fuel_prices

    def index(self, offer: Offer, month: str) -> Number:
        return self._index

    def fuel_price(self, fuel: str, month: str) -> Number:
        if fuel in self._fuel_prices:
            return self._fuel_prices[fuel]
        return super().fuel_price(fuel, month)


def unknown_fuel_price(case: Case, fuel: str | None, kind: str) -> Unknown | None:
    """The fuel's `first` or `mean` price; None if it is published, or the fuel has no quotation."""
    name = f"{fuel}_price"
    stated = case.parameter(name)
    if name not in known_parameters() or (stated and stated.origin.published):
        return None
    label = msg(f"unpublished.{kind}_fuel_price", fuel=msg(f"unpublished.fuel.{fuel}"))
    return Unknown(f"{kind}_{name}", label, _ANY_FUEL_PRICE, known_parameters()[name].unit)
