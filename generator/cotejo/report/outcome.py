"""Who offered what, and who won: from the official award, or from ours where there is none."""

from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from statistics import fmean

from cotejo.audit.cheapest.answer import Cheapest
from cotejo.audit.record import Record
from cotejo.audit.resolve.official import mw_of
from cotejo.audit.run import Audit
from cotejo.audit.solved import Solved
from cotejo.cases.case import Case
from cotejo.cases.columns import Month
from cotejo.cases.contracts import Contract
from cotejo.cases.tables.outcome import Award, AwardedMw
from cotejo.cases.tables.tender import Bid, Offer
from cotejo.errors import InputError
from cotejo.figures import Figure, Number, quantity, total
from cotejo.market.demand import HOURS
from cotejo.market.pricing import Pricing


@dataclass(frozen=True)
class Price:
    value: float
    published: bool


@dataclass(frozen=True)
class Lot:
    """One offer and what became of it. Prices are those of its first year."""

    id: str
    name: str
    company: str
    contract: Contract | None
    fuel: str | None
    """`mixed` for an offer with two sources."""
    won: bool
    mw: float | None
    """Awarded, as a mean over the months in which it supplies."""
    overall_mw: float | None
    """The same over all the tender's months, where the record gives them; otherwise `mw`."""
    offered_mw: float | None
    """Its maximum, if that is published."""
    energy_price: Price | None
    capacity_price: Price | None


@dataclass(frozen=True)
class Standings:
    official: bool
    """False if no award is on record, so that any winners are those of `run`."""
    lots: tuple[Lot, ...]
    run: Solved | None
    """Of our solves, the one nearest to the official award."""
    fitted: bool
    """True if `run` stands for a real award on inputs that we chose. It then names no company."""

    @property
    def winners(self) -> tuple[Lot, ...]:
        return tuple(lot for lot in self.lots if lot.won)


@lru_cache(maxsize=2)
def outcome(audit: Audit) -> Standings:
    case, runs = audit.case, audit.results(Solved)
    awarded = _official_mw(case)
    official = bool(awarded or audit.results(Cheapest))  # a void award has no winners
    run = min(runs, key=lambda run: _distance(run, awarded), default=None)
    if run and not official:
        awarded = {offer.id: offer.mean_mw for offer in run.solution.offers if offer.awarded}
    pricing, bids = Pricing(case), case.by_key(Bid)
    lots = (_lot(pricing, offer, bids.get(offer.id), awarded) for offer in case.rows(Offer))
    guessed = run is not None and not run.origin.published and not case.header.synthetic
    return Standings(official, tuple(lots), run, official and guessed)


def on_record(figure: Figure | None) -> float | None:
    return float(figure) if figure is not None and figure.origin.published else None


def published_mw(case: Case, offer_id: str) -> list[float] | None:
    """An offer's official MW in each month, if the record gives them."""
    record, offer = Record(case), case.by_key(Offer).get(offer_id)
    found = None
    with suppress(InputError):  # its months may be illegible
        found = mw_of(record, offer) if offer and record.has_mw_by_period(offer) else None
    return list(map(float, found.mw)) if found and found.complete else None


def _official_mw(case: Case) -> dict[str, float | None]:
    awarded = {award.offer: on_record(award.mean_mw) for award in case.rows(Award) if award.won}
    for row in case.rows(AwardedMw):
        supplied = [mw for mw in published_mw(case, row.offer) or () if mw]
        if supplied and awarded.get(row.offer) is None:
            awarded[row.offer] = fmean(supplied)
    return awarded


def _distance(run: Solved, awarded: dict[str, float | None]) -> tuple[int, float]:
    if not awarded:
        return 0, 0.0
    apart = sum(abs(o.mean_mw - (awarded.get(o.id) or 0)) for o in run.solution.offers)
    return len(run.solution.winners ^ set(awarded)), apart


def _lot(pricing: Pricing, offer: Offer, bid: Bid | None, awarded: dict[str, float | None]) -> Lot:
    case, mixed = pricing.case, False
    with suppress(InputError):  # its hours or its months may be illegible
        mixed = offer.mixed

    def first_year() -> list[Month]:
        return [month for month in case.months if month >= (offer.start or "")][:12]

    def price(column: str, formula: Callable[[Bid], Number]) -> Price | None:
        printed = (case.figure(f"{table}/{offer.id}/{column}") for table in ("awards", "rejected"))
        found: Number | None = next((figure for figure in printed if figure is not None), None)
        if bid is not None and (found is None or (mixed and column == "energy_price")):
            with suppress(InputError):  # the record may lack part of the formula
                found = formula(bid)
        return None if found is None else Price(float(found), quantity(found).origin.published)

    def energy(bid: Bid) -> Number:
        year = first_year()
        hours = HOURS if pricing.varies_by_hour(offer) else HOURS[:1]
        used = [pricing.supplier(offer, month, hour) for month in year for hour in hours]
        named = {str(supplier): supplier for supplier in used}
        return total(
            pricing.price_of(offer, bid, named[name], year[0]) * count / len(used)
            for name, count in Counter(map(str, used)).items()
        )

    def capacity(bid: Bid) -> Number:
        return pricing.capacity_price(offer, bid, first_year()[0])

    return Lot(
        offer.id,
        offer.label,
        offer.company or offer.label,
        offer.contract,
        "mixed" if mixed else offer.fuel,
        offer.id in awarded,
        awarded.get(offer.id),
        fmean(monthly) if (monthly := published_mw(case, offer.id)) else awarded.get(offer.id),
        on_record(offer.max_mw),
        price("energy_price", energy) if offer.possibly.sells_energy else None,
        price("capacity_price", capacity) if offer.possibly.firm else None,
    )
