"""A contract's energy price in each month of supply (CNEE-146-2023, contract section 4.2)."""

from collections.abc import Iterator
from dataclasses import dataclass

from cotejo.cases.case import Case
from cotejo.cases.periods import days_in, for_month, months_between, seasonal_year
from cotejo.cases.tables.contracts import FuelQuote, Shipment
from cotejo.cases.tables.tender import Bid, Offer, Plant, Source
from cotejo.errors import InputError
from cotejo.figures import Computed, Figure, Number, Origin, Quantity, quantity, total
from cotejo.market import prices
from cotejo.market.contract_index import ContractIndex, NotYetKnownError, in_series
from cotejo.market.demand import HOURS
from cotejo.market.pricing import Pricing, fuel_of, renewable_om_column
from cotejo.messages import Text, msg

_HENRY_HUB_MONTHS = 3
_DAYS_REASON = Text(
    "The days quoted are not given, so each month weighs its calendar days.",
    "No constan los días cotizados, así que cada mes pesa según sus días calendario.",
)


@dataclass(frozen=True, eq=False)
class ContractPrice:
    """One price in force, in US$/MWh, traced to its inputs."""

    offer: Offer
    month: str
    energy: str
    """`renewable`, `fuel`, or the id of a further plant."""
    formula: str
    """Which formula applies: a key of `FORMULAS`."""
    index: Quantity
    price: Quantity


FORMULAS = {
    "renewable": "PEO + O&M × Findex",
    "oil": "CTUNG × F + CI + O&M × Findex",
    "coal": "1,000 × CTUNG × (CEM + CTE) ÷ PCAL + CI + O&M × Findex",
    "petcoke": "coal × (1 − Pcp) + petcoke × Pcp + CI + O&M × Findex, "
    "each 1,000 × CTUNG × (CEM + CTE) ÷ PCAL",
    "gas_brent": "CTUNG ÷ 1,000 × F × FA + CI + O&M × Findex",
    "gas_henry_hub": "CTUNG ÷ 1,000 × (F + FA) + CI + O&M × Findex",
    "gas_shipment": "CTUNG ÷ 1,000 × CEM + CI + O&M × Findex",
}


class ContractPrices:
    """Prices a case's offers as contracts, from its index, quotations and shipments."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.index = ContractIndex(case)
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
        return offer.id in self._bids and offer.contract != "SP"

    def months(self, offer: Offer) -> tuple[str, ...]:
        """Its months of supply. A late starter's own last month may lie past the tender's."""
        header = self.case.header
        return months_between(max(offer.start or "", header.start), offer.end or header.end)

    def first_year(self, offer: Offer) -> int:
        return seasonal_year(max(offer.start or "", self.case.header.start))

    def so_far(self, offer: Offer) -> Iterator[ContractPrice]:
        """Its prices from its first month, until a table that they need comes to its end."""
        for month in self.months(offer):
            try:
                yield from self.in_month(offer, month)
            except NotYetKnownError:
                return

    def in_month(self, offer: Offer, month: str) -> list[ContractPrice]:
        """One price, or one for each plant of an offer that combines technologies."""
        return [self.of(offer, month, energy) for energy in self.energies(offer, month)]

    def energies(self, offer: Offer, month: str) -> dict[str, Plant | Source]:
        suppliers = (self._pricing.supplier(offer, month, hour) for hour in HOURS)
        return {each.id if isinstance(each, Plant) else each: each for each in suppliers}

    def of(self, offer: Offer, month: str, energy: str) -> ContractPrice:
        read, bid = self._read, self._bids[offer.id]
        supplier, index = self.energies(offer, month)[energy], self._index(offer, month)
        if supplier == "fuel":
            formula, price = self._thermal(offer, bid, month, index)
        else:
            row = supplier if isinstance(supplier, Plant) else bid
            om = read.or_zero(row, renewable_om_column(offer, bid) if row is bid else "om")
            base = read.required(row, "energy_price", "renewable energy")
            formula, price = "renewable", prices.renewable_price(base, om, index)
        return ContractPrice(offer, month, energy, formula, index, quantity(price))

    def _index(self, offer: Offer, month: str) -> Quantity:
        """As one number, so that a price's working does not repeat every year of the index."""
        years = self.first_year(offer), seasonal_year(month)
        if years not in self._indices:
            steps = self.index.steps(*years)
            label = msg("invoices.index_of", year=years[1])
            whole = steps[-1].accumulated if steps else None
            self._indices[years] = Computed(label, whole.range, (whole,)) if whole else quantity(1)
        return self._indices[years]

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
        for row in (*shipments, bid):
            if row.ci is not None:
                return row.ci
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
        days = [self._quotes[each].henry_hub_days or _calendar_days(each) for each in months]
        mean = total(quote * count for quote, count in zip(quotes, days, strict=True)) / total(days)
        return prices.gas_on_henry_hub(mean, adjustment)

    def _quote(self, fuel: str, month: str) -> Number:
        file, what = self.case.file_of(FuelQuote.table), f"the quotation of {fuel}"
        quoted = {key: row for key, row in self._quotes.items() if getattr(row, fuel) is not None}
        if month in self._quotes and any(key > month for key in quoted):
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
