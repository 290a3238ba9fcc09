"""The prices printed with the result, recomputed from each offer's bid."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from cotejo.audit.check import Check, Implied
from cotejo.audit.evaluated import Evaluated, legible_bids, months_of
from cotejo.audit.record import published
from cotejo.audit.unpublished.shared import Burner, at_one_fuel_price
from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.cases.periods import seasonal_year
from cotejo.cases.tables import known_parameters
from cotejo.cases.tables.evaluation import TheoreticalPrice
from cotejo.cases.tables.tender import Bid, EnergyPrice, Offer
from cotejo.errors import InputError
from cotejo.figures import Figure, Interval, Quantity, Unknown, greatest, least, quantity
from cotejo.market import prices
from cotejo.market.pricing import Pricing, energy_name
from cotejo.messages import Words, msg

_ANY_PRICE = Interval.of(0, 100_000)


def run(case: Case) -> Iterator[Check]:
    results, bids, legible = Evaluated(case).results, case.by_key(Bid), legible_bids(case)
    # Other families test prices that are printed by year, or with a theoretical monómico.
    by_year = {row.offer for row in case.rows(EnergyPrice)}
    elsewhere = case.by_key(TheoreticalPrice)
    by_formula = replace(case, typed={**case.typed, EnergyPrice.table: ()})
    groups: dict[str, list[Burner]] = {}
    for offer in case.rows(Offer):
        result, bid = results.get(offer.id), bids.get(offer.id)
        if result is None or offer.id in elsewhere or not months_of(case, offer):
            continue
        if bid and _differs(result.capacity_price, bid.capacity_price):
            title = msg("prices.capacity", offer=offer.id)
            yield Check(
                f"prices.capacity.{offer.id}",
                title,
                result.capacity_price,
                bid.capacity_price,
                unit="US$/kW-month",
            )
        has_parts = bid is not None and bool(bid.ctung or bid.energy_price)
        official = published(result.energy_price)
        if official is None or (offer.id in by_year and not has_parts):
            continue
        found = _energy(by_formula, offer, legible.get(offer.id), official)
        if isinstance(found, Check):
            yield found
        else:
            groups.setdefault(found[0], []).append(found[1])
    for name, burners in groups.items():
        yield from at_one_fuel_price(f"prices.fuel.{name}", burners)


def _differs(printed: Figure | None, bid: Figure | None) -> bool:
    """True if both are there, and the result does not merely refer to the bid's cell."""
    return printed is not None and bid is not None and printed.ref != bid.ref


def _energy(
    case: Case, offer: Offer, bid: Bid | None, official: Figure
) -> Check | tuple[str, Burner]:
    """The offer's check, or its place among the offers that share an unpublished fuel price."""
    id, title = f"prices.energy.{offer.id}", msg("prices.energy", offer=offer.id)
    if bid is None:
        detail = msg("prices.no_bid")
        missing: tuple[Need, ...] = (Need.BIDS,)
        if offer.fuel not in (None, "renewable") and not _has_fuel_price(case, offer):
            missing += (Need.EVALUATION_INPUTS,)
        return Check(id, title, official, missing=missing, detail=detail)
    months, pricing = months_of(case, offer), Pricing(case)
    year = seasonal_year(months[0])
    moments = {
        energy_name(supplier): (supplier, month)
        for month in months
        if seasonal_year(month) == year
        for supplier in pricing.suppliers(offer, month)
    }
    try:
        terms = [quantity(pricing.price_of(offer, bid, *at)) for at in moments.values()]
    except InputError:
        terms = []
    guessed = [f for term in terms for f in term.figures if not f.origin.published]
    if terms and all(figure.ref.startswith(f"{Bid.table}/") for figure in guessed):
        return _from_the_bid(id, title, official, terms, guessed)
    if list(moments) == ["fuel"] and (burn := _burning(case, offer, bid, months[0])):
        group, unknown, formula = burn
        return f"{group}.{year}", Burner(id, offer.id, title, official, unknown, formula)
    detail = msg("prices.incomplete")
    return Check(id, title, official, missing=(Need.BIDS, Need.EVALUATION_INPUTS), detail=detail)


def _has_fuel_price(case: Case, offer: Offer) -> bool:
    return published(case.parameter(f"{offer.fuel}_price")) is not None


def _from_the_bid(
    id: str, title: Words, official: Figure, terms: list[Quantity], guessed: list[Figure]
) -> Check:
    computed, detail = terms[0], msg("prices.guessed") if guessed else None
    if terms[1:]:
        spread = greatest(terms) - least(terms)
        share = Unknown("share", msg("prices.share"), Interval.of(0, 1), "", spread.figures)
        computed = least(terms) + share * spread
        detail = detail or msg("prices.several")
    return Check(
        id,
        title,
        official,
        computed,
        unit="US$/MWh",
        implied=tuple(
            Implied(f.ref, msg("prices.bid_part"), float(f), float(f), f.unit) for f in guessed
        ),
        missing=(Need.BIDS, Need.ORIGINAL) if guessed else (Need.DISPATCH,),
        detail=detail,
    )


def _burning(
    case: Case, offer: Offer, bid: Bid, month: str
) -> tuple[str, Unknown, Callable[[Unknown], Quantity]] | None:
    """What the offer shares with others, its one unknown, and its price in terms of that."""
    name = f"{offer.fuel}_price"

    def at_fuel_price(price: Unknown) -> Quantity:
        pricing = Pricing(case, {f"parameters/{name}": price})
        return quantity(pricing.energy_price(offer, bid, "fuel", month))

    if name in known_parameters():
        label = msg(f"prices.fuel.{offer.fuel}")
        unknown = Unknown(name, label, _ANY_PRICE, known_parameters()[name].unit)
        if _otherwise_published(at_fuel_price, unknown):
            return str(offer.fuel), unknown, at_fuel_price
    if bid.ctung is None or offer.fuel in (None, "bunker", "diesel"):
        return None
    heat_rate = bid.ctung

    # With more than the fuel's price unpublished, only its cost at the plant can be worked back.
    def at_heat_price(price: Unknown) -> Quantity:
        fuel = prices.mmbtu_per_mwh(heat_rate) * price
        return quantity(prices.delivered_price(fuel, bid.ci or 0, bid.om or 0, 1))

    unknown = Unknown("delivered_fuel", msg("prices.delivered"), _ANY_PRICE, "US$/MMBTU")
    if _otherwise_published(at_heat_price, unknown):
        return f"offer.{offer.id}", unknown, at_heat_price
    return None


def _otherwise_published(formula: Callable[[Unknown], Quantity], unknown: Unknown) -> bool:
    try:
        return all(figure.origin.published for figure in formula(unknown).figures)
    except InputError:
        return False
