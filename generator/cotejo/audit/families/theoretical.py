"""The first year's prices and theoretical monómicos, from the bids (CNEE-114-2020, section 4)."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from cotejo.audit.check import Check
from cotejo.audit.record import Record
from cotejo.audit.unpublished.pricing import FixedPricing, unknown_fuel_price
from cotejo.audit.unpublished.shared import Burner, at_one_fuel_price
from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.cases.periods import MONTH_NAMES, covers, days_in, month_name
from cotejo.cases.tables.evaluation import TheoreticalPrice
from cotejo.cases.tables.tender import Bid, Offer, Source
from cotejo.errors import InputError
from cotejo.figures import Figure, Number, Quantity, quantity, total
from cotejo.market import monomics
from cotejo.messages import msg

_MISSING = (Need.EVALUATION_INPUTS, Need.BIDS)


@dataclass(frozen=True)
class _Priced:
    """One row of the table, with its offer and, if published, its bid."""

    case: Case
    offer: Offer
    bid: Bid | None
    row: TheoreticalPrice

    def check(self, kind: str, part: str, official: Figure, computed: Number | None) -> Check:
        key = f"theoretical.{kind}.{part}" if part else f"theoretical.{kind}"
        return Check(
            ".".join(filter(None, ("theoretical", kind, self.offer.id, part))),
            msg(key, offer=self.offer.label),
            official,
            None if computed is None else quantity(computed),
            unit=official.unit,
            missing=_MISSING if computed is None else (),
        )

    def price(self, source: Source, fuels: Mapping[str, Number]) -> Quantity | None:
        """The bid's price at an index of 1, or None if the record lacks one of its parts."""
        if self.bid is None:
            return None
        pricing = FixedPricing(self.case, 1, fuels)
        try:
            return quantity(pricing.energy_price(self.offer, self.bid, source, self.case.months[0]))
        except InputError:
            return None

    @property
    def own_price(self) -> Figure | None:
        """The printed price of the offer's only energy, or of a mixed offer's fuel."""
        return self.row.renewable_price if self.offer.fuel == "renewable" else self.row.fuel_price

    def burner(self) -> Burner | None:
        """Its thermal price in terms of the fuel's, if that is all that was not published."""
        fuel, official = str(self.offer.fuel), self.row.fuel_price
        unknown = unknown_fuel_price(self.case, fuel, "first")
        if unknown is None or official is None or not self.offer.possibly.sells_energy:
            return None
        price = self.price("fuel", {fuel: unknown})
        if price is None or unknown not in price.unknowns:
            return None
        return Burner(
            f"theoretical.price.{self.offer.id}.fuel",
            self.offer.id,
            msg("theoretical.price.fuel", offer=self.offer.label),
            official,
            unknown,
            lambda narrowed: self.price("fuel", {fuel: narrowed}) or price,
        )


def run(case: Case) -> Iterator[Check]:
    offers, bids = case.by_key(Offer), case.by_key(Bid)
    burners: dict[str, list[Burner]] = {}
    for row in case.rows(TheoreticalPrice):
        bid = bids.get(row.offer)
        priced = _Priced(case, offers[row.offer], bid, row)
        if row.capacity_price:
            offered = bid.capacity_price if bid else None
            yield priced.check("price", "capacity", row.capacity_price, offered)
        yield from _hours(priced)
        if not priced.offer.possibly.sells_energy:
            yield from _no_energy(priced)
            continue
        if burner := priced.burner():
            burners.setdefault(str(priced.offer.fuel), []).append(burner)
        elif row.fuel_price and priced.offer.fuel != "renewable":
            yield priced.check("price", "fuel", row.fuel_price, priced.price("fuel", {}))
        yield from _other_prices(priced)
        yield from _monomic(priced)
        yield from _factor(priced)
    for fuel, sharing in burners.items():
        yield from at_one_fuel_price(f"theoretical.fuel.{fuel}", sharing)


def _other_prices(priced: _Priced) -> Iterator[Check]:
    offer, row = priced.offer, priced.row
    if row.renewable_price and (offer.mixed or offer.fuel == "renewable"):
        yield priced.check("price", "renewable", row.renewable_price, priced.price("renewable", {}))
    if row.fuel_price and row.renewable_price and not offer.mixed:
        copy = row.fuel_price if offer.fuel == "renewable" else row.renewable_price
        yield priced.check("price", "repeated", copy, priced.own_price)


def _no_energy(priced: _Priced) -> Iterator[Check]:
    """A contract without energy has no price per MWh."""
    for column in ("fuel_price", "renewable_price", "monomic"):
        if official := getattr(priced.row, column):
            yield priced.check("no_energy", column, official, 0)


def _hours(priced: _Priced) -> Iterator[Check]:
    """The hours of a common year on each source. An offer with one source shows all under both."""
    offer, row = priced.offer, priced.row
    renewable = {
        month_name(m) for m in priced.case.months[:12] if covers(offer.renewable_months, m)
    }
    for column, official in (("fuel", row.fuel_hours), ("renewable", row.renewable_hours)):
        if official and not offer.fuel_hours:
            months = [
                name
                for name in MONTH_NAMES
                if not offer.mixed or (name in renewable) == (column == "renewable")
            ]
            yield priced.check("hours", column, official, 24 * total(map(days_in, months)))


def _monomic(priced: _Priced) -> Iterator[Check]:
    """From the row's own prices, by the formulas of CNEE-146-2023, manual, annex II."""
    row, computed = priced.row, None
    if row.monomic is None:
        return
    if row.capacity_price and row.plant_factor and priced.own_price:
        if not priced.offer.mixed:
            computed = monomics.reference_monomic(
                row.capacity_price, priced.own_price, row.plant_factor
            )
        elif row.renewable_price and row.renewable_hours and row.fuel_hours:
            computed = monomics.two_fuel_monomic(
                row.capacity_price,
                row.renewable_price,
                row.renewable_hours,
                priced.own_price,
                row.fuel_hours,
                row.plant_factor,
            )
    yield priced.check("monomic", "", row.monomic, computed)


def _factor(priced: _Priced) -> Iterator[Check]:
    """A DCC must be taken whole, so its assigned energy gives its plant factor."""
    case, offer, official = priced.case, priced.offer, priced.row.plant_factor
    record = Record(case)
    energy, mw = record.energy_mwh(offer), record.mean_mw(offer)
    steady = len({float(record.mw(offer, month) or 0) for month in case.months}) == 1
    whole = offer.surely.load_curve and case.header.rules.surplus == "paid"
    if whole and steady and official and energy and mw and 0 not in mw.range:
        hours = 24 * sum(map(days_in, case.months))
        yield priced.check("factor", "", official, monomics.plant_factor(energy, mw * hours))
