"""The official figures on which the range of an award's overcost really ran."""

from collections.abc import Iterator
from contextlib import suppress

from cotejo.audit.cheapest.prices import unpublished_cells
from cotejo.audit.cheapest.proof import Proof
from cotejo.audit.cheapest.statement import Statement
from cotejo.cases.case import Case
from cotejo.cases.periods import for_month, seasonal_year
from cotejo.cases.tables.tender import (
    Availability,
    Bid,
    EnergyPrice,
    Limit,
    MonthlyEnergy,
    Offer,
    Profile,
    VirtualOffer,
)
from cotejo.errors import InputError
from cotejo.figures import Figure
from cotejo.market.demand import typical_day
from cotejo.market.pricing import Pricing, energy_name

_LOAD_FACTORS = "min_annual_load_factor", "min_monthly_load_factor"


def figures_ranged(proof: Proof) -> frozenset[Figure]:
    """Those that bind the official award, so that a contradiction among them would show.

    Prices and the losers' offers contradict nothing, so they count only under a `yes` or a `no`.
    """
    case, statement, found = proof.case, proof.bare, proof.cheapest
    if found.cut_short:
        return frozenset()
    decided = found.answer in ("yes", "no")
    sources = statement.terms.sources if decided else statement.suppliers
    ids = {source.id for source in sources}
    pricing = Pricing(case, unpublished_cells(case))
    for month in case.months:
        with suppress(InputError):
            typical_day(pricing.read, month)
    if decided:
        _price(pricing, ids)
    cells = [*_claimed(statement), *_limits(case, ids), *pricing.read.used.values()]
    return frozenset(cell for cell in cells if isinstance(cell, Figure))


def _claimed(statement: Statement) -> Iterator[Figure]:
    """A cost binds nothing where some of the energy may have been resold."""
    terms = statement.terms
    resold = {source.id for source in terms.sources if terms.resells(source)}
    for claim in statement.claims:
        if claim.kind not in ("cost", "monomic") or resold.isdisjoint(claim.members):
            yield from claim.figures


def _limits(case: Case, ids: set[str]) -> Iterator[Figure | None]:
    offers = [offer for offer in case.rows(Offer) if offer.id in ids]
    by_period: list[Limit | MonthlyEnergy | Profile] = [*case.rows(Limit)]
    by_period += (row for row in case.rows(MonthlyEnergy) if row.offer in ids)
    by_period += (row for row in case.rows(Profile) if row.offer in ids)
    yield from (for_month(row.values, month) for row in by_period for month in case.months)
    for offer in offers:
        periods = {row.period: row for row in case.rows(Availability) if row.offer == offer.id}
        for month in case.months:
            row = for_month(periods, month) or offer
            yield from (row.max_mw, row.min_mw or offer.min_mw)
    if any(offer.surely.must_take and offer.surely.firm for offer in offers):
        yield from map(case.parameter, _LOAD_FACTORS)


def _price(pricing: Pricing, ids: set[str]) -> None:
    """Works out each price once, so that `pricing` notes the cells that it takes."""
    case = pricing.case
    offers, evaluated = case.by_key(Offer), {row.offer for row in case.rows(EnergyPrice)}
    for bid in (bid for bid in case.rows(Bid) if bid.offer in ids):
        offer = offers[bid.offer]
        moments = {
            (energy_name(supplier), month if offer.id in evaluated else seasonal_year(month)): (
                supplier,
                month,
            )
            for month in case.months
            for supplier in pricing.suppliers(offer, month)
        }
        for supplier, month in moments.values():
            with suppress(InputError, ZeroDivisionError):
                if offer.possibly.firm:
                    pricing.capacity_price(offer, bid, month)
                if offer.possibly.sells_energy:
                    pricing.price_of(offer, bid, supplier, month)
    for row in case.rows(VirtualOffer):
        for column in ("capacity_price", "energy_price"):
            pricing.read.optional(row, column)
