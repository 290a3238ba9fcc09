"""The contracts that there are to split: the official award's, or else the optimum's."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from cotejo.audit.record import Record
from cotejo.audit.resolve.comparison import as_awarded, bids_in
from cotejo.audit.resolve.inferred import fitted_supply, has_inferred_supply
from cotejo.audit.resolve.official import (
    OfficialMw,
    cheapest_reading,
    figures_of,
    held_at,
    official_mw,
)
from cotejo.audit.verified import solve
from cotejo.award.solution import Solution
from cotejo.award.split.from_case import Requests, months_to_split
from cotejo.award.split.month import Division, Month
from cotejo.award.split.solve import divide
from cotejo.award.tender import HOURS, KW_PER_MW, Tender
from cotejo.cases.tables.outcome import AwardedMw
from cotejo.cases.tables.tender import Bid
from cotejo.errors import InputError, NoOptimumError, Problem
from cotejo.figures import Origin, Quantity
from cotejo.messages import Words, msg


@dataclass(frozen=True)
class Leeway:
    """How far the rounding of the printed MW could move a month's totals, either way."""

    mwh: float
    usd: float
    """Beyond what that energy would cost at the month's monómico."""


@dataclass(frozen=True, eq=False)
class Awarded:
    """An award's contracts by month, and how far they rest on the record."""

    months: tuple[Month, ...]
    leeway: tuple[Leeway, ...]
    origin: Origin
    doubts: tuple[Words, ...]
    """What the split assumes of the award and of the requests."""
    assumptions: tuple[Words, ...]
    """What the tender's own statement assumes."""
    inputs: tuple[Quantity, ...]
    """The bids, the printed MW and any fit. With the profiles, a working would list thousands."""

    @cached_property
    def divisions(self) -> tuple[Division, ...]:
        return tuple(map(divide, self.months))


def awarded(requests: Requests) -> Awarded:
    """Raises `InputError` if a price is missing, `NoOptimumError` if the award is infeasible."""
    record = Record(requests.case)
    statement = as_awarded(record.case)
    tender, official = statement.tender, official_mw(record)
    if official:
        tender, solution, doubts = _dispatched(record, tender, statement.origin)
    else:
        solution, doubts = solve(tender), [msg("split.assumed.optimum")]
    months = tuple(months_to_split(requests, tender, solution))
    guessed = (figure.reason for figure in requests.figures if not figure.origin.published)
    doubts += [reason for reason in dict.fromkeys(guessed) if reason]
    listed = (mw for row in record.case.rows(AwardedMw) for mw in row.values.values())
    fitted = has_inferred_supply(record.case) or not all(mw.origin.published for mw in listed)
    fits = [fitted_supply(record.case)] if fitted else []
    return Awarded(
        months,
        tuple(
            _leeway(month, {id: float(mw.rounding[at]) for id, mw in official.items()})
            for at, month in enumerate(months)
        ),
        Origin.weakest([statement.origin, requests.origin, *[Origin.INFERRED] * bool(doubts)]),
        tuple(doubts),
        statement.assumptions,
        (*bids_in(statement), *figures_of(official), *fits),
    )


def _dispatched(
    record: Record, tender: Tender, origin: Origin
) -> tuple[Tender, Solution, list[Words]]:
    """The official MW with their least-cost dispatch, and what that had to assume."""
    official = official_mw(record)
    if unpriced := sorted(official.keys() - {offer.id for offer in tender.offers}):
        cause = f"Offer {', '.join(unpriced)} was awarded, and has no admitted bid."
        raise InputError(Problem(record.case.file_of(Bid.table), cause, "Add its final bid."))
    solution = cheapest_reading(tender, official_mw(record, inferred=True))
    if solution is None:
        raise NoOptimumError("The official MW do not meet the tender's requirements.")
    held = held_at(tender, {each.id: OfficialMw.exactly(each.mw) for each in solution.offers})
    if not all(mw.complete for mw in official.values()):
        return held, solution, [msg("split.assumed.mw")]
    tied = origin.published and solve(held, start=solution).tied_energy
    return held, solution, [msg("split.assumed.dispatch", offers=list(tied))] if tied else []


def _leeway(month: Month, rounding: dict[str, float]) -> Leeway:
    """A MW more or less brings its own energy in, and may push as much of another's out."""
    whole = float(month.mwh.sum())
    monomic = month.usd / whole if whole else 0.0
    with_energy = [each for each in month.contracts if each.traits.sells_energy]
    farthest = max((np.abs(c.energy_price - monomic).max() for c in with_energy), default=0.0)
    mwh = usd = 0.0
    for contract in with_energy:
        mw = 2 * rounding.get(contract.id, 0.0)  # the reading may lie at either end of the digit
        energy = mw * max(1.0, contract.energy.max() / contract.mw) * HOURS * month.days
        mwh += energy
        usd += mw * KW_PER_MW * contract.capacity_price + 2 * energy * farthest
    return Leeway(float(mwh), float(usd))
