"""What makes an inferred input admissible, and what the official award costs under it."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from cotejo.audit.resolve.matches import Match
from cotejo.award import tender as model
from cotejo.award.rounds.selection import only
from cotejo.award.solve import cheapest
from cotejo.cases.case import Case
from cotejo.cases.periods import for_month
from cotejo.cases.tables.outcome import AwardedMw
from cotejo.cases.tables.tender import Availability, Profile


def has_inferred_supply(case: Case) -> bool:
    """True if the case supplies availability or profiles that the record does not print."""
    cells = [row.max_mw for row in case.rows(Availability)]
    cells += [cell for row in case.rows(Profile) for cell in row.values.values()]
    return not all(cell.origin.published for cell in cells)


def within_printed_limits(printed: model.Tender, inferred: model.Tender) -> Iterator[Match]:
    """An offer may lose months or MW, but it reaches its printed maximum and keeps its minimum."""
    for nominal, offer in zip(printed.offers, inferred.offers, strict=True):
        active = offer.max_mw > 0
        yield Match(
            offer.id,
            bool(
                (offer.max_mw <= nominal.max_mw).all()
                and offer.max_mw.max() == nominal.max_mw.max()
                and (offer.min_mw >= nominal.min_mw)[active].all()
                and (offer.profile.max(axis=1) <= offer.max_mw).all()
            ),
        )


def listed_mw(case: Case) -> dict[str, model.Array]:
    """The MW by month in `awarded_mw`, printed or inferred."""
    return {
        row.offer: np.array([float(for_month(row.values, month) or 0) for month in case.months])
        for row in case.rows(AwardedMw)
    }


def held_to(tender: model.Tender, mw: Mapping[str, model.Array]) -> model.Tender:
    """The tender with no real offers but those of `mw`, each held to its MW."""
    awarded = only(tender, frozenset(mw))
    held = [model.Limit(f"held_{id}", frozenset({id}), "equal", mw[id]) for id in mw]
    return replace(awarded, limits=(*awarded.limits, *held))


def cost_at(tender: model.Tender, mw: Mapping[str, model.Array]) -> float | None:
    """The least cost in US$ with each offer held to `mw`; None if that is not feasible."""
    if not {offer.id for offer in tender.offers} >= mw.keys():
        return None
    solution = cheapest(held_to(tender, mw))
    return None if solution is None else solution.objective
