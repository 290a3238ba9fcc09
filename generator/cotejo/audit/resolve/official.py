"""The official award's MW, and the tender held at them."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import TypeAlias

import numpy as np

from cotejo.audit.record import Record
from cotejo.audit.verified import cheapest
from cotejo.award.rounds.selection import only
from cotejo.award.solution import Solution
from cotejo.award.tender import Array, Limit, Tender
from cotejo.cases.periods import for_month
from cotejo.cases.tables.outcome import AwardedMw
from cotejo.cases.tables.tender import Offer
from cotejo.figures import Figure


@dataclass(frozen=True, eq=False)
class OfficialMw:
    """A winner's MW by month, and half their last printed digit. `nan` is not known."""

    mw: Array
    rounding: Array
    figures: tuple[Figure, ...] = ()

    @classmethod
    def exactly(cls, mw: Array) -> "OfficialMw":
        return cls(mw, np.zeros(len(mw)))

    @property
    def complete(self) -> bool:
        return not np.isnan(self.mw).any()


Official: TypeAlias = Mapping[str, OfficialMw]
"""By winner. Any other offer lost."""


def mw_of(record: Record, offer: Offer, *, inferred: bool = False) -> OfficialMw:
    """As published. With `inferred`, the case's own figures in `awarded_mw` fill the gaps."""
    months = record.case.months
    cells = [record.mw(offer, month) for month in months]
    mw = np.array([np.nan if cell is None else float(cell) for cell in cells])
    row = record.case.by_key(AwardedMw).get(offer.id) if inferred else None
    if row and any(map(float, row.values.values())):
        mw = np.where(np.isnan(mw), [float(for_month(row.values, m) or 0) for m in months], mw)
    return OfficialMw(
        mw,
        np.array([0 if cell is None else float(cell.range.width) / 2 for cell in cells]),
        tuple(dict.fromkeys(cell for cell in cells if isinstance(cell, Figure))),
    )


def official_mw(record: Record, *, inferred: bool = False) -> Official:
    return {offer.id: mw_of(record, offer, inferred=inferred) for offer in record.winners}


def figures_of(official: Official) -> tuple[Figure, ...]:
    return tuple(figure for each in official.values() for figure in each.figures)


def held_at(tender: Tender, official: Official) -> Tender:
    """The tender with only the winners, each within the rounding of those MW that are known."""
    awarded, held = only(tender, frozenset(official)), []
    for offer in awarded.offers:
        own, member = official[offer.id], frozenset({offer.id})
        least = np.where(np.isnan(own.mw), offer.min_mw, (own.mw - own.rounding).clip(0))
        held.append(Limit(f"official least {offer.id}", member, "at_least", least))
        held.append(Limit(f"official most {offer.id}", member, "at_most", own.mw + own.rounding))
    return replace(awarded, limits=(*awarded.limits, *held))


def cheapest_reading(
    tender: Tender, official: Official, start: Solution | None = None
) -> Solution | None:
    """The cheapest award that would be printed as the official one is. None if none is feasible."""
    has_every_bid = official.keys() <= {offer.id for offer in tender.offers}
    return cheapest(held_at(tender, official), start) if has_every_bid else None
