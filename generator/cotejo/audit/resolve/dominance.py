"""Proves that an offer loses whatever the availability, the profiles and the other bids.

Take any award that includes the offer, and hand its MW and its energy to a virtual offer that is
cheaper in both. If every limit still holds, the new award is feasible and costs less, so the first
was not the optimum.
"""

from collections.abc import Iterator

from cotejo.audit.check import Check
from cotejo.audit.constraints.record import NOTHING, Record, is_named, published
from cotejo.audit.evaluated import Evaluated, months_of
from cotejo.cases.tables.tender import Limit, Offer, VirtualOffer
from cotejo.figures import Computed, Figure, Interval, Quantity, total
from cotejo.messages import msg

_STANDS_IN = {
    "OC": ("coupled", "decoupled"),
    "DCC": ("coupled", "decoupled"),
    "SP": ("capacity", "coupled", "decoupled"),
    "EG": ("energy",),
}


def checks(record: Record) -> Iterator[Check]:
    """One for each offer that a virtual one undercuts. It fails if that offer was awarded."""
    case = record.case
    prices, winners = Evaluated(case), {offer.id for offer in record.winners}
    for offer in case.rows(Offer):
        for virtual in case.rows(VirtualOffer):
            evidence = _undercut(prices, offer, virtual)
            if evidence and _can_stand_in(record, offer, virtual):
                official = _awarded(record, offer) if offer.id in winners else NOTHING
                yield Check(
                    f"resolve.loses.{offer.id}",
                    msg("resolve.loses", offer=offer.id),
                    official,
                    Computed(msg("resolve.loses.mw"), Interval.of(0), evidence),
                    unit="MW",
                    detail=msg("resolve.loses.proof", virtual=virtual.title or virtual.id),
                )
                break


def _undercut(prices: Evaluated, offer: Offer, virtual: VirtualOffer) -> tuple[Quantity, ...]:
    """The prices that show the virtual offer to be cheaper in all that the offer sells, if any."""
    if virtual.kind not in _STANDS_IN.get(offer.contract or "", ()):
        return ()
    months = months_of(prices.case, offer)
    products = [
        (prices.capacity, virtual.capacity_price, "EG"),
        (prices.energy, virtual.energy_price, "SP"),
    ]
    evidence: list[Quantity] = []
    for own_prices, cell, not_sold_by in products:
        if offer.contract != not_sold_by:
            own, ceiling = own_prices(offer, months), published(cell)
            if not own or not ceiling or min(p.range.low for p in own) <= ceiling.range.high:
                return ()
            evidence += [*own, ceiling]
    return tuple(evidence)


def _can_stand_in(record: Record, offer: Offer, virtual: VirtualOffer) -> bool:
    for limit in record.case.rows(Limit):
        counts_offer = is_named(offer, limit.applies_to)
        counts_virtual = virtual.id in limit.applies_to
        harmless = "at_most" if counts_offer else "at_least"
        if counts_offer != counts_virtual and limit.sense != harmless:
            return False
    # A virtual offer gives no more energy in an hour than its MW.
    return not any(
        float(mw) > float(most)
        for month in record.case.months
        if (most := record.bound(offer, "max_mw", month))
        for mw in record.profile(offer, month) or ()
    )


def _awarded(record: Record, offer: Offer) -> Quantity | None:
    monthly = [mw for m in record.case.months if isinstance(mw := record.mw(offer, m), Figure)]
    return record.mean_mw(offer) or (total(monthly) / len(monthly) if monthly else None)
