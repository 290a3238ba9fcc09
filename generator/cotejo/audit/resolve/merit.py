"""Where the virtual offer must stand in the merit order, for the official energies to be possible.

The must-take profiles are unknown, but lie between nothing and the awarded MW. The more they
give, the less any option sells. So two dispatches bound each option's energy.
"""

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from cotejo.audit.check import Check, Implied
from cotejo.audit.record import Record, published
from cotejo.award.tender import Array, Offer, Tender
from cotejo.cases.missing import Need
from cotejo.cases.tables.constraints import AwardedTotal
from cotejo.cases.tables.tender import VirtualOffer
from cotejo.figures import Computed, Figure, Interval, Origin, Unknown
from cotejo.messages import msg

_YEAR = 12


@dataclass(frozen=True)
class Slot:
    """A gap between the options' prices, and their MWh if the virtual offer's price lies in it."""

    low: float | None
    high: float | None
    energy: Mapping[str, Interval]


def dispatch_checks(record: Record, tender: Tender, mw: Mapping[str, Array]) -> list[Check]:
    """Each option's official MWh against all that some must-take profile could give it."""
    options = {option.id for option in _options(tender, mw)}
    energies = {
        offer.id: mwh
        for offer in record.winners
        if offer.id in options and (mwh := record.energy_mwh(offer))
    }
    if not energies or (sole := _sole_virtual(record)) is None:
        return []
    virtual, cells = sole
    every = list(slots(tender, mw, np.array([float(cell) for cell in cells])))

    def misses(slot: Slot) -> int:
        return sum(not slot.energy[id].overlaps(mwh.range) for id, mwh in energies.items())

    fitting, nearest, placed = [s for s in every if not misses(s)], min(every, key=misses), None
    if fitting:
        label = msg("scenario.input.energy_price", offer=virtual.title or virtual.id)
        low, high = fitting[0].low, fitting[-1].high
        placed = Implied(f"{virtual.id}_energy_price", label, low, high, "US$/MWh")
    inputs, offers = tuple(dict.fromkeys(cells)), {offer.id: offer for offer in record.winners}

    def bounds(id: str) -> Computed:
        """The virtual offer's place is worked back from the energies, so the others' bound it."""
        others = tuple(mwh for other, mwh in energies.items() if other != id and placed)
        label, span = msg("scenario.result.bounds"), nearest.energy[id]
        return Computed(
            label, span, (*inputs, Unknown(id, label, span, "MWh", others)), Origin.INFERRED
        )

    return [
        Check(
            f"scenario.dispatch.{id}",
            msg("scenario.dispatch", offer=offers[id].label),
            mwh,
            bounds(id),
            unit=mwh.unit,
            implied=(placed,) if placed else (),
            missing=(Need.VIRTUAL_OFFERS, Need.TECHNICAL_OFFERS),
            detail=msg("scenario.dispatch.detail"),
        )
        for id, mwh in energies.items()
    ]


def _options(tender: Tender, mw: Mapping[str, Array]) -> list[Offer]:
    return [offer for offer in tender.offers if offer.traits.dispatchable and mw[offer.id].any()]


def _sole_virtual(record: Record) -> tuple[VirtualOffer, list[Figure]] | None:
    """The only virtual offer with energy, if that is bound by MW published for every month."""
    case = record.case
    sellers = [row for row in case.rows(VirtualOffer) if row.traits.sells_energy]
    if len(sellers) != 1 or not (sellers[0].traits.firm and sellers[0].traits.energy_within_mw):
        return None
    for row in case.rows(AwardedTotal):
        cells = [published(record.cell(row.table, row.id, month)) for month in case.months]
        if row.applies_to == (sellers[0].id,) and all(cells):
            return sellers[0], list(filter(None, cells))
    return None


def slots(tender: Tender, mw: Mapping[str, Array], virtual_mw: Array) -> Iterator[Slot]:
    """The gaps that keep the virtual offer behind the same options in every seasonal year."""
    options = _options(tender, mw)
    most_taken = sum(
        (
            np.where(np.isnan(mw[o.id]), o.max_mw, mw[o.id])
            for o in tender.offers
            if o.traits.must_take
        ),
        np.zeros(len(tender.months)),
    )[:, None]
    prices = sorted({float(p) for o in options for p in o.energy_price[mw[o.id] > 0].flat})
    for low, high in itertools.pairwise([None, *prices, None]):
        ahead = -np.inf if low is None else low
        before_it = np.array([option.energy_price <= ahead for option in options])
        if (before_it[:, _YEAR:] == before_it[:, :-_YEAR]).all():
            energy = {}
            for option in options:
                virtual = virtual_mw[:, None] * (option.energy_price > ahead)
                surely = virtual + _cheaper(option, options, mw, np.less)
                at_worst = virtual + _cheaper(option, options, mw, np.less_equal) + most_taken
                energy[option.id] = Interval.of(
                    _sold(tender, at_worst, mw[option.id]), _sold(tender, surely, mw[option.id])
                )
            yield Slot(low, high, energy)


def _cheaper(
    option: Offer, options: list[Offer], mw: Mapping[str, Array], compare: np.ufunc
) -> Array:
    """The MW of the other options that go before it, by hour."""
    cheaper = np.zeros(option.energy_price.shape)
    for other in options:
        if other is not option:
            cheaper += mw[other.id][:, None] * compare(other.energy_price, option.energy_price)
    return cheaper


def _sold(tender: Tender, before: Array, mw: Array) -> float:
    hourly = np.clip(tender.demand - before, 0, mw[:, None])
    return round(float(tender.days @ hourly.sum(axis=1)), 3)
