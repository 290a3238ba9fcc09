"""The official award's MW, as the model can take them."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TypeAlias

import numpy as np

from cotejo.audit.record import Record
from cotejo.award.solution import Solution
from cotejo.award.tender import Array, Limit, Tender

OfficialMw: TypeAlias = Mapping[str, Array]
"""By month, for each offer in the model but EG winners, whose award has no MW."""

_SAME_MW = 1e-5


def official_mw(record: Record, tender: Tender) -> OfficialMw | None:
    """None unless the model holds every winner, and all their MW are published."""
    found = {offer.id: np.zeros(len(tender.months)) for offer in tender.offers}
    for winner in record.winners:
        mw = [record.mw(winner, month) for month in record.case.months]
        if winner.contract == "EG":
            found.pop(winner.id, None)
        elif winner.id not in found or None in mw:
            return None
        else:
            found[winner.id] = np.array([float(each or 0) for each in mw])
    return found


def held_at(tender: Tender, mw: OfficialMw) -> Tender:
    """The tender with only the dispatch, EG and the virtual offers left to choose."""
    held = (Limit(f"official_{id}", frozenset({id}), "equal", values) for id, values in mw.items())
    return replace(tender, limits=(*tender.limits, *held))


def same_award(solution: Solution, mw: OfficialMw) -> bool:
    return all(np.abs(solution.of(id).mw - values).max() < _SAME_MW for id, values in mw.items())
