"""An offer's evaluated prices, by the formula and the inputs that its case declares."""

from collections.abc import Mapping
from functools import cached_property

from cotejo.cases.case import Case
from cotejo.cases.periods import for_month, seasonal_year
from cotejo.cases.tables.pricing import FuelFactor
from cotejo.cases.tables.tender import Bid, EnergyPrice, Fuel, Offer, Plant, Source
from cotejo.errors import InputError
from cotejo.figures import Number
from cotejo.market import prices
from cotejo.market.demand import HOURS
from cotejo.market.reading import Reading


def renewable_om_column(offer: Offer, bid: Bid) -> str:
    """Only an offer with two energies has two O&M costs to tell apart."""
    return "om_renewable" if offer.mixed or bid.om is None else "om"


def energy_name(supplier: Plant | Source) -> str:
    """`renewable`, `fuel`, or a further plant's id."""
    return supplier if isinstance(supplier, str) else supplier.id


def fuel_of(offer: Offer) -> Fuel:
    if offer.fuel is None:
        offer.require_legible("fuel")
        cause = "The cell is empty, and the energy's price needs it."
        raise InputError(offer.problem("fuel", cause, "Give its fuel, or `renewable`."))
    return offer.fuel


class Pricing:
    """Prices a case's bids. `given` and `traced` are those of a `Reading`.

    A price that the case cannot give raises `InputError`, naming what is missing.
    """

    def __init__(
        self, case: Case, given: Mapping[str, Number] | None = None, *, traced: bool = True
    ) -> None:
        self.case = case
        self.rules = case.header.rules
        self.read = Reading(case, given or {}, traced)
        self._evaluated = case.by_key(EnergyPrice)
        self._factors = {row.year: row for row in case.rows(FuelFactor)}

    def capacity_price(self, offer: Offer, bid: Bid, month: str) -> Number:
        """In US$/kW-month."""
        price = self.read.required(bid, "capacity_price", f"its {offer.contract} contract")
        return price * self.index(offer, month) if "capacity" in self.rules.indexed else price

    def energy_price(self, offer: Offer, bid: Bid, source: Source, month: str) -> Number:
        """The price of the offer's renewable energy, or of what it makes from fuel, in US$/MWh."""
        evaluated = self._evaluated.get(f"{offer.id}:{source}")
        if evaluated is not None:
            figure = for_month(evaluated.values, month)
            if figure is None:
                cause = f"No column covers {month}."
                raise InputError(evaluated.problem(None, cause, "Add its price for that period."))
            return self.read.figure(figure)
        if source == "renewable":
            return self._renewable(offer, bid, renewable_om_column(offer, bid), month)
        return self._thermal(offer, bid, month)

    def plant_price(self, offer: Offer, plant: Plant, month: str) -> Number:
        """The energy price of a combined offer's further plant, in US$/MWh."""
        return self._renewable(offer, plant, "om", month)

    def supplier(self, offer: Offer, month: str, hour: int) -> Plant | Source:
        """Whose price applies then: a further plant's, or that of one of the bid's energies."""
        for plant in self._plants.get(offer.id, ()):
            if hour in plant.hours and plant.runs_in(month):
                return plant
        return offer.source_in(month, hour)

    def suppliers(self, offer: Offer, month: str) -> list[Plant | Source]:
        """The supplier of each hour of the month's typical day."""
        if self.varies_by_hour(offer):
            return [self.supplier(offer, month, hour) for hour in HOURS]
        return [self.supplier(offer, month, 0)] * len(HOURS)

    def varies_by_hour(self, offer: Offer) -> bool:
        return bool(offer.fuel_hours) or offer.id in self._plants

    def price_of(self, offer: Offer, bid: Bid, supplier: Plant | Source, month: str) -> Number:
        if isinstance(supplier, Plant):
            return self.plant_price(offer, supplier, month)
        return self.energy_price(offer, bid, supplier, month)

    def index(self, offer: Offer, month: str) -> Number:
        """PPI over its base: 1 in the first seasonal year, and in a case with no index."""
        own_start = offer.start if self.rules.index_from == "offer" else None
        years = seasonal_year(month) - seasonal_year(own_start or self.case.header.start)
        growth = self.read.optional_parameter("index_growth") if years > 0 else None
        return 1 if growth is None else prices.evaluation_index(growth, years)

    def fuel_price(self, fuel: str, month: str) -> Number:
        """The fuel's price in the month's seasonal year, in its own unit."""
        base = self.read.parameter(f"{fuel}_price", f"an offer that burns {fuel}")
        listing = next((row for row in self._factors.values() if fuel in row.values), None)
        if listing is None:
            return base
        price, last = base, seasonal_year(month)
        first = min(last, *self._factors) if self.rules.fuel_factors == "chained" else last
        for year in range(first, last + 1):
            row = self._factors.get(year)
            if row is None or fuel not in row.values:
                years = "of supply" if first == last else f"from {first} on"
                cause, remedy = (
                    f"There is no factor for {year}.",
                    f"Give one for every year {years}.",
                )
                raise InputError((row or listing).problem(fuel, cause, remedy))
            price = prices.forecast_price(price, self.read.figure(row.values[fuel]))
        return price

    @cached_property
    def _plants(self) -> dict[str, list[Plant]]:
        by_offer: dict[str, list[Plant]] = {}
        for plant in self.case.rows(Plant):
            by_offer.setdefault(plant.offer, []).append(plant)
        return by_offer

    def _om_index(self, offer: Offer, month: str) -> Number:
        return self.index(offer, month) if "om" in self.rules.indexed else 1

    def _renewable(self, offer: Offer, row: Bid | Plant, om_column: str, month: str) -> Number:
        price = self.read.required(row, "energy_price", "renewable energy")
        om = self.read.or_zero(row, om_column)
        if not offer.possibly.firm and "eg_energy" in self.rules.indexed:
            return (price + om) * self.index(offer, month)
        return prices.renewable_price(price, om, self._om_index(offer, month))

    def _thermal(self, offer: Offer, bid: Bid, month: str) -> Number:
        read, fuel = self.read, fuel_of(offer)
        purpose = f"the price of energy from {fuel}"
        ctung = read.required(bid, "ctung", purpose)
        om, index = read.or_zero(bid, "om"), self._om_index(offer, month)
        match fuel:
            case "bunker" | "diesel":
                ci = read.or_zero(bid, "ci") if self.rules.oil_inland_cost else 0
                return prices.oil_price(ctung, self.fuel_price(fuel, month), ci, om, index)
            case "coal":
                return prices.coal_price(self._solid(offer, bid, ctung, fuel, month), om, index)
            case "petcoke":
                share = read.required(bid, "petcoke_share", purpose)
                coal, petcoke = (self._solid(offer, bid, ctung, f, month) for f in ("coal", fuel))
                return prices.coal_price(prices.blend(coal, petcoke, share), om, index)
            case "coal_shipment":
                columns = ("shipment_cost", "shipment_transport", "heat_content")
                cost = prices.shipment_cost(
                    ctung, *(read.required(bid, c, purpose) for c in columns)
                )
                return prices.delivered_price(cost, read.or_zero(bid, "ci"), om, index)
            case _:
                adjust = prices.gas_on_brent if fuel == "gas_brent" else prices.gas_on_henry_hub
                adjustment = read.required(bid, "fuel_adjustment", purpose)
                gas = adjust(self.fuel_price(fuel, month), adjustment)
                return prices.gas_price(ctung, gas, read.or_zero(bid, "ci"), om, index)

    def _solid(self, offer: Offer, bid: Bid, ctung: Number, fuel: str, month: str) -> Number:
        read, purpose = self.read, f"an offer that burns {fuel}"
        heat, price = read.parameter(f"{fuel}_heat_content", purpose), self.fuel_price(fuel, month)
        if self.rules.coal_transport == "bid":
            price = price + read.or_zero(bid, "fuel_adjustment")
            transport = read.or_zero(bid, "transport") + read.or_zero(bid, "ci")
        else:
            transport = read.parameter(f"{fuel}_transport", purpose)
            km = read.optional(offer, "distance_km")
            if km is not None:
                standard_km = read.parameter("transport_distance", purpose)
                per_km = read.parameter("transport_per_km", purpose)
                transport = prices.inland_transport(transport, km, standard_km, per_km)
        return prices.solid_fuel_cost(ctung, heat, price, transport)
