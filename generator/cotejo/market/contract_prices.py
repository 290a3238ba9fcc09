"""A contract's energy price in each month of supply (CNEE-146-2023, contract section 4.2)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import get_args

from cotejo.cases.case import Case
from cotejo.cases.periods import days_in, for_month, months_between, seasonal_year
from cotejo.cases.tables.contracts import FuelQuote, Shipment
from cotejo.cases.tables.outcome import Award
from cotejo.cases.tables.tender import Bid, Offer, Plant, Source
from cotejo.errors import InputError, Problem, illegible_cells
from cotejo.figures import Figure, Number, Origin, Quantity, quantity, total
from cotejo.figures.ranges import central_value
from cotejo.market import prices
from cotejo.market.contract_index import ContractIndex, IndexYear, NotCoveredError, in_series
from cotejo.market.pricing import Pricing, energy_name, fuel_of, renewable_om_column
from cotejo.messages import Text, Words, msg

_HENRY_HUB_MONTHS = 3
_DAYS_REASON = Text(
    "The days quoted are not given, so each month weighs its calendar days.",
    "No constan los días cotizados, así que cada mes pesa según sus días calendario.",
)


@dataclass(frozen=True, eq=False)
class ContractPrice:
    """One price in force."""

    month: str
    energy: str
    """`renewable`, `fuel`, or the id of a further plant."""
    index: float
    formula: str
    """Which formula applies: a key of `FORMULAS`."""
    working: Quantity
    """The price in US$/MWh, traced to its inputs, with the index as one number."""

    @property
    def price(self) -> float:
        """With the contract's two decimals; half a cent goes up."""
        return math.floor(central_value(self.working) * 100 + Fraction(1, 2)) / 100


@dataclass(frozen=True, eq=False)
class Schedule:
    """A contract's prices, month by month, and the steps of its index."""

    offer: Offer
    prices: tuple[ContractPrice, ...]
    steps: tuple[IndexYear, ...]
    lacking: Problem | None
    """Why some months have no price."""


def _symbols(names: str) -> list[Figure]:
    return [Figure(name, "1") for name in names.split()]


def _formulas() -> dict[str, Number]:
    ctung, quote, adjustment, cem, share = _symbols("CTUNG F FA CEM Pcp")
    rest = _symbols("CI O&M Findex")
    coal = prices.shipment_cost(ctung, cem, *_symbols("CTE PCAL"))
    petcoke = prices.shipment_cost(ctung, *_symbols("CEMcp CTEcp PCALcp"))
    return {
        "renewable": prices.renewable_price(*_symbols("PEO O&M Findex")),
        "oil": prices.oil_price(ctung, quote, *rest),
        "coal": prices.delivered_price(coal, *rest),
        "petcoke": prices.delivered_price(prices.blend(coal, petcoke, share), *rest),
        "gas_brent": prices.gas_price(ctung, prices.gas_on_brent(quote, adjustment), *rest),
        "gas_henry_hub": prices.gas_price(ctung, prices.gas_on_henry_hub(quote, adjustment), *rest),
        "gas_shipment": prices.gas_price(ctung, cem, *rest),
    }


FORMULAS = _formulas()
"""Each formula, traced on figures whose `ref` is the contract's symbol."""


def energy_words(name: str) -> Words:
    """What a reader calls one of a contract's energies."""
    return msg(f"invoices.energy.{name if name in get_args(Source) else 'plant'}", plant=name)


class ContractPrices:
    """Prices a case's offers as contracts, from its index, quotations and shipments."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self._index = ContractIndex(case)
        self._pricing = Pricing(case)
        self._read = self._pricing.read
        self._bids = case.by_key(Bid)
        self._quotes = case.by_key(FuelQuote)
        self._shipments: dict[tuple[str, str], dict[str, Shipment]] = {}
        for row in case.rows(Shipment):
            self._shipments.setdefault((row.offer, row.fuel), {})[row.period] = row
        self._indices: dict[tuple[int, int], Quantity] = {}

    def priced(self, offer: Offer) -> bool:
        """True if the offer has a bid, and energy to price."""
        return offer.id in self._bids and offer.possibly.sells_energy

    def contracts(self) -> list[Offer]:
        """The offers to price: the winners, or all while the case has no award."""
        awards = {award.offer for award in self.case.rows(Award) if award.won}
        offers = self.case.rows(Offer)
        return [
            offer for offer in offers if self.priced(offer) and (offer.id in awards or not awards)
        ]

    def months(self, offer: Offer) -> tuple[str, ...]:
        """Its months of supply. Its own last month may lie past the tender's."""
        header = self.case.header
        return months_between(max(offer.start or "", header.start), offer.end or header.end)

    def first_year(self, offer: Offer) -> int:
        return seasonal_year(max(offer.start or "", self.case.header.start))

    def schedule(self, offer: Offer, months: Sequence[str] | None = None) -> Schedule:
        """Its prices in those of `months`, by default all its own, that the tables cover."""
        found: list[ContractPrice] = []
        lacking = None
        unread: list[Problem] = []
        for month in self.months(offer) if months is None else months:
            try:
                found += [self._price(offer, month, name) for name in self.energies(offer, month)]
            except NotCoveredError as error:
                if found:
                    lacking = error.problems[0]
                    break
                lacking = lacking or error.problems[0]
            except InputError as error:
                unread += illegible_cells(error)
        first = self.first_year(offer)
        steps = self._index.steps(first, seasonal_year(found[-1].month)) if found else []
        return Schedule(offer, tuple(found), tuple(steps), unread[0] if unread else lacking)

    def energies(self, offer: Offer, month: str) -> dict[str, Plant | Source]:
        """One energy, or one for each plant of an offer that combines technologies, by name."""
        return {energy_name(each): each for each in self._pricing.suppliers(offer, month)}

    def traced(self, offer: Offer, month: str, energy: str) -> Quantity:
        """One price, down to each month of the index."""
        steps = self._index.steps(self.first_year(offer), seasonal_year(month))
        return self._under(offer, month, energy, steps[-1].accumulated if steps else quantity(1))[1]

    def _price(self, offer: Offer, month: str, energy: str) -> ContractPrice:
        years = self.first_year(offer), seasonal_year(month)
        if years not in self._indices:
            steps = self._index.steps(*years)
            self._indices[years] = quantity(central_value(steps[-1].accumulated) if steps else 1)
        index = self._indices[years]
        return ContractPrice(month, energy, float(index), *self._under(offer, month, energy, index))

    def _under(
        self, offer: Offer, month: str, energy: str, index: Quantity
    ) -> tuple[str, Quantity]:
        read, bid, supplier = self._read, self._bids[offer.id], self.energies(offer, month)[energy]
        if supplier == "fuel":
            formula, price = self._thermal(offer, bid, month, index)
            return formula, quantity(price)
        row = supplier if isinstance(supplier, Plant) else bid
        om = read.or_zero(row, renewable_om_column(offer, bid) if row is bid else "om")
        base = read.required(row, "energy_price", "renewable energy")
        return "renewable", quantity(prices.renewable_price(base, om, index))

    def _thermal(self, offer: Offer, bid: Bid, month: str, index: Quantity) -> tuple[str, Number]:
        read, fuel = self._read, fuel_of(offer)
        purpose = f"the price of energy from {fuel}"
        ctung, om = read.required(bid, "ctung", purpose), read.or_zero(bid, "om")
        if fuel in ("bunker", "diesel"):
            quote = self._quote(fuel, _months_before(month, 1)[0])
            return "oil", prices.oil_price(ctung, quote, read.or_zero(bid, "ci"), om, index)
        if fuel in ("gas_brent", "gas_henry_hub"):
            if self._gas_is_shipped(offer, month):
                shipment = self._shipment(offer, "gas", month)
                gas, ci = read.required(shipment, "gas_cost", purpose), self._ci(bid, shipment)
                return "gas_shipment", prices.gas_price(ctung, gas, ci, om, index)
            gas = self._quoted_gas(fuel, read.required(bid, "fuel_adjustment", purpose), month)
            return fuel, prices.gas_price(ctung, gas, read.or_zero(bid, "ci"), om, index)
        share = read.required(bid, "petcoke_share", purpose) if fuel == "petcoke" else 0
        burnt = [f for f, part in (("petcoke", float(share)), ("coal", 100 - float(share))) if part]
        shipments = [self._shipment(offer, each, month) for each in burnt]
        costs = [self._solid_cost(ctung, shipment) for shipment in shipments]
        cost = prices.blend(costs[1], costs[0], share) if len(costs) > 1 else costs[0]
        formula = "petcoke" if len(costs) > 1 else "coal"
        return formula, prices.delivered_price(cost, self._ci(bid, *shipments), om, index)

    def _solid_cost(self, ctung: Number, shipment: Shipment) -> Number:
        cells = ("cost", "transport", "heat_content")
        return prices.shipment_cost(ctung, *(self._read.or_zero(shipment, c) for c in cells))

    def _ci(self, bid: Bid, *shipments: Shipment) -> Quantity:
        for ci in (*(shipment.ci for shipment in shipments), bid.ci):
            if ci is not None:
                return quantity(self._read.figure(ci))
        cause = f"Neither this shipment nor the bid of offer {bid.offer} gives the inland cost."
        raise InputError(shipments[0].problem("ci", cause, "Fill it in, with 0 for none."))

    def _gas_is_shipped(self, offer: Offer, month: str) -> bool:
        """The quotation holds for "the first three years, or until" a fixed April.

        For a late starter the two differ, and between them a shipment applies if there is one.
        """
        year, purpose = seasonal_year(month), "a gas contract"
        years = float(self._read.parameter("gas_quote_years", purpose))
        last_april = float(self._read.parameter("gas_quote_last_year", purpose))
        ended = (year >= self.first_year(offer) + years, year >= last_april)
        shipped = for_month(self._shipments.get((offer.id, "gas"), {}), month) is not None
        return all(ended) or (any(ended) and shipped)

    def _quoted_gas(self, fuel: str, adjustment: Number, month: str) -> Number:
        if fuel == "gas_brent":
            return prices.gas_on_brent(self._quote(fuel, _months_before(month, 1)[0]), adjustment)
        months = _months_before(month, _HENRY_HUB_MONTHS)
        quotes = [self._quote(fuel, each) for each in months]
        counted = [self._quotes[each].henry_hub_days or _calendar_days(each) for each in months]
        days = list(map(self._read.figure, counted))
        mean = total(quote * count for quote, count in zip(quotes, days, strict=True)) / total(days)
        return prices.gas_on_henry_hub(mean, adjustment)

    def _quote(self, fuel: str, month: str) -> Number:
        file, what = self.case.file_of(FuelQuote.table), f"the quotation of {fuel}"
        quoted = {key: row for key, row in self._quotes.items() if getattr(row, fuel) is not None}
        if month in self._quotes and min(quoted, default=month) < month < max(quoted, default=""):
            return self._read.required(self._quotes[month], fuel, "the next month's price")
        return self._read.or_zero(in_series(quoted, month, file, what), fuel)

    def _shipment(self, offer: Offer, fuel: str, month: str) -> Shipment:
        rows = self._shipments.get((offer.id, fuel), {})
        by_start = {(f"{key}-05" if key.isdigit() else key): row for key, row in rows.items()}
        dated = {start: row for start, row in by_start.items() if start[0].isdigit()}
        file, what = self.case.file_of(Shipment.table), f"the {fuel} of offer {offer.id}"
        return for_month(rows, month) or in_series(dated, month, file, what)


def _months_before(month: str, count: int) -> tuple[str, ...]:
    return months_between(f"{int(month[:4]) - 1}{month[4:]}", month)[-count - 1 : -1]


def _calendar_days(month: str) -> Figure:
    ref, days = f"{FuelQuote.table}/{month}/henry_hub_days", str(days_in(month))
    return Figure(ref, days, "days", exact=True, declared=Origin.ASSUMED, reason=_DAYS_REASON)
