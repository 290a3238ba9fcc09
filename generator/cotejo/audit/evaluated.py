"""The prices at which a report evaluated each offer, as far as its record publishes them."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from cotejo.audit.check import Check, Verdict
from cotejo.cases import gaps
from cotejo.cases.case import ILLEGIBLE, Case
from cotejo.cases.missing import Need, is_listed
from cotejo.cases.periods import seasonal_year
from cotejo.cases.tables.outcome import Award, Rejected
from cotejo.cases.tables.pricing import QUOTED_FUELS, FuelFactor
from cotejo.cases.tables.tender import Bid, EnergyPrice, Offer
from cotejo.errors import InputError
from cotejo.figures import Figure, Number, Quantity, quantity
from cotejo.market.pricing import Pricing, energy_name
from cotejo.messages import msg

PRICING_FAMILIES = ("prices", "theoretical", "indicators", "indexation", "resolve")
"""Those that price energy by a bid's formula."""


def months_of(case: Case, offer: Offer) -> list[str]:
    return [m for m in case.months if (offer.start or m) <= m <= (offer.end or m)]


def legible_bids(case: Case) -> dict[str, Bid]:
    """The bids with no illegible cell, which a formula would take for a cost that was not bid."""
    return {
        offer: bid
        for offer, bid in case.by_key(Bid).items()
        if ILLEGIBLE not in case.tables[Bid.table].rows[offer].cells.values()
    }


def allowing_for_withheld(case: Case, check: Check) -> Check:
    """Leaves a miss open if its formula took a withheld cost for 0, or a withheld factor for 1."""
    if check.verdict is not Verdict.DISCREPANCY:
        return check
    read = {figure.ref for figure in check.figures}
    lacks: dict[str, Need] = {}
    for offer in case.rows(Offer) if is_listed(case, Need.BIDS) else ():
        if read & {f"{Bid.table}/{offer.id}/{part}" for part in ("energy_price", "ctung")}:
            lacks |= dict.fromkeys(gaps.blank_costs(case, offer), Need.BIDS)
    quoted = (case.parameter(f"{fuel}_price") for fuel in QUOTED_FUELS)
    no_factors = is_listed(case, Need.EVALUATION_INPUTS) and not case.rows(FuelFactor)
    if no_factors and any(price and price.ref in read for price in quoted):
        lacks[FuelFactor.table] = Need.EVALUATION_INPUTS
    if not lacks:
        return check
    left = check.left_open(msg("prices.withheld"), *dict.fromkeys(lacks.values()))
    return replace(left, gaps=tuple(lacks))


@dataclass(frozen=True, eq=False)
class Evaluated:
    """Each method gives every price that applies at some time, or none if one is unpublished.

    A price printed with the result comes first, where one figure can stand for the whole period.
    """

    case: Case

    @cached_property
    def results(self) -> dict[str, Award | Rejected]:
        return {**self.case.by_key(Rejected), **self.case.by_key(Award)}

    @cached_property
    def _pricing(self) -> Pricing:
        return Pricing(self.case)

    @cached_property
    def _bids(self) -> dict[str, Bid]:
        return self.case.by_key(Bid)

    def capacity(self, offer: Offer, months: list[str]) -> list[Quantity]:
        """In US$/kW-month."""
        indexed = "capacity" in self.case.header.rules.indexed and not self._one_year
        if not indexed and (printed := self._printed(offer, "capacity_price")):
            return [printed]
        years = {seasonal_year(month) if indexed else 0: month for month in months}.values()
        return self._from_bid(
            offer, lambda bid: (self._pricing.capacity_price(offer, bid, m) for m in years)
        )

    def energy(self, offer: Offer, months: list[str]) -> list[Quantity]:
        """In US$/MWh."""
        by_month = any(row.offer == offer.id for row in self.case.rows(EnergyPrice))
        moments = {
            (energy_name(supplier), month if by_month else seasonal_year(month)): (supplier, month)
            for month in months
            for supplier in self._pricing.suppliers(offer, month)
        }
        single = self._one_year and len({name for name, _ in moments}) == 1
        if single and (printed := self._printed(offer, "energy_price")):
            return [printed]
        return self._from_bid(
            offer, lambda bid: (self._pricing.price_of(offer, bid, *at) for at in moments.values())
        )

    def allowing_for_drift(self, check: Check, offers: Iterable[Offer]) -> Check:
        """Leaves a miss open if later prices stay put only for want of an index or a forecast."""
        case = self.case
        no_index = bool(case.header.rules.indexed) and case.parameter("index_growth") is None
        burning = any(offer.fuel not in (None, "renewable") for offer in offers)
        may_drift = no_index or (burning and not case.rows(FuelFactor))
        if check.agrees or self._one_year or not may_drift:
            return check
        return check.left_open(msg("indicators.may_drift"), Need.EVALUATION_INPUTS)

    @property
    def _one_year(self) -> bool:
        return seasonal_year(self.case.header.start) == seasonal_year(self.case.header.end)

    def _printed(self, offer: Offer, column: str) -> Figure | None:
        figure: Figure | None = getattr(self.results.get(offer.id), column, None)
        return figure if figure and figure.origin.published else None

    def _from_bid(self, offer: Offer, price: Callable[[Bid], Iterator[Number]]) -> list[Quantity]:
        if offer.id not in self._bids:
            return []
        try:
            prices = list(dict.fromkeys(map(quantity, price(self._bids[offer.id]))))
        except InputError:
            return []
        return prices if all(each.origin.published for each in prices) else []
