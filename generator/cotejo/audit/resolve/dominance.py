"""Proves that an offer loses whatever the availability and the other offers.

Take any award that includes the offer, and hand its MW and its energy to a virtual offer that is
cheaper in both. If every limit still holds, the new award is feasible and costs less, so the first
was not the optimum. The swap needs the offer's energy to stay within its MW in every hour; where
the record does not show that, it is an assumption.
"""

from collections.abc import Iterator

from cotejo.audit.check import Check
from cotejo.audit.evaluated import Evaluated, months_of
from cotejo.audit.record import NOTHING, Record, is_named, published
from cotejo.cases.missing import Need
from cotejo.cases.tables.auction import Round
from cotejo.cases.tables.tender import Bid, Limit, Offer, VirtualOffer
from cotejo.figures import Computed, Figure, Interval, Origin, Quantity, total
from cotejo.messages import msg


def checks(record: Record) -> Iterator[Check]:
    """One for each offer that a virtual one undercuts. It fails if that offer was awarded."""
    case, prices = record.case, Evaluated(record.case)
    if any(row.virtual_capacity_price or row.virtual_energy_price for row in case.rows(Round)):
        return  # the award was not made at the prices in `virtual_offers`
    for offer in case.rows(Offer):
        for virtual in case.rows(VirtualOffer):
            evidence = _undercut(prices, offer, virtual)
            if evidence and _can_stand_in(record, offer, virtual):
                check = _loses(record, offer, virtual, evidence)
                yield prices.allowing_for_drift(check, [offer])
                break


def _loses(
    record: Record, offer: Offer, virtual: VirtualOffer, evidence: tuple[Quantity, ...]
) -> Check:
    proven = _energy_is_within_mw(record, offer)
    proof = msg("resolve.loses.proof", virtual=virtual.title or virtual.id)
    detail = proof if proven else msg("resolve.loses.proviso", proof=proof)
    if offer.id not in record.case.by_key(Bid) and offer not in record.winners:
        detail = msg("resolve.loses.no_bid", proof=detail)
    awarded = _awarded(record, offer) if offer in record.winners else NOTHING
    origin = Origin.PRINTED if proven else Origin.ASSUMED
    return Check(
        f"resolve.loses.{offer.id}",
        msg("resolve.loses", offer=offer.id),
        awarded,
        Computed(msg("resolve.loses.mw"), Interval.of(0), evidence, origin),
        unit="MW",
        missing=(Need.AWARD,) if awarded is None else () if proven else (Need.TECHNICAL_OFFERS,),
        detail=detail,
    )


def _undercut(prices: Evaluated, offer: Offer, virtual: VirtualOffer) -> tuple[Quantity, ...]:
    """The prices that show the virtual offer to be cheaper in all that the offer sells, if any."""
    sells, rival = offer.surely, virtual.traits
    if not offer.contract or sells.firm != rival.firm or sells.sells_energy > rival.sells_energy:
        return ()
    months = months_of(prices.case, offer)
    products = [
        (prices.capacity, virtual.capacity_price, sells.firm),
        (prices.energy, virtual.energy_price, sells.sells_energy),
    ]
    evidence: list[Quantity] = []
    for own_prices, cell, sold in products:
        if sold:
            own, ceiling = own_prices(offer, months), published(cell)
            if not own or not ceiling or min(p.range.low for p in own) <= ceiling.range.high:
                return ()
            evidence += [*own, ceiling]
    return tuple(evidence)


def _can_stand_in(record: Record, offer: Offer, virtual: VirtualOffer) -> bool:
    if not offer.possibly.firm and record.case.header.rules.surplus == "resold":
        return False  # with all its energy resold, it costs nothing
    for limit in record.case.rows(Limit):
        counts_offer = is_named(offer, limit.applies_to)
        counts_virtual = virtual.id in limit.applies_to
        harmless = "at_most" if counts_offer else "at_least"
        if counts_offer is None:
            return False
        if counts_offer != counts_virtual and limit.sense != harmless:
            return False
    # A virtual offer gives no more energy in an hour than its MW.
    return not any(
        float(mw) > float(most)
        for month in record.case.months
        if (most := record.bound(offer, "max_mw", month))
        for mw in record.profile(offer, month) or ()
    )


def _energy_is_within_mw(record: Record, offer: Offer) -> bool:
    """Whether the record shows it. An OC is an option on its MW; a DCC's curve may top them."""
    case = record.case
    if not offer.possibly.must_take or (offer.surely.firm and case.header.rules.energy_within_mw):
        return True
    return all(
        record.profile(offer, month) and record.bound(offer, "max_mw", month)
        for month in case.months
        if record.on_offer(offer, month)
    )


def _awarded(record: Record, offer: Offer) -> Quantity | None:
    monthly = [mw for m in record.case.months if isinstance(mw := record.mw(offer, m), Figure)]
    return record.mean_mw(offer) or (total(monthly) / len(monthly) if monthly else None)
