"""A case, stated as the numbers that the award model takes, with what that had to assume."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from cotejo.award import tender as model
from cotejo.award.stated_offers import StatedOffers
from cotejo.cases.case import Case
from cotejo.cases.periods import days_in, for_month
from cotejo.cases.tables.admission import rejected_offers
from cotejo.cases.tables.pricing import QUOTED_FUELS
from cotejo.cases.tables.tender import Bid, Limit, Offer, VirtualOffer
from cotejo.errors import InputError, Problem
from cotejo.figures import Figure, Origin
from cotejo.market.demand import typical_day
from cotejo.market.reading import Reading
from cotejo.messages import Words, msg

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Statement:
    """A tender's numbers, and how far they rest on the record."""

    tender: model.Tender
    inputs: tuple[Figure, ...]
    """The case's figures that went into it."""
    origin: Origin
    """The weakest origin among those figures, the given values and the defaults."""
    assumptions: tuple[Words, ...]
    """A sentence for each input that is not in the record, and for each offer left out."""
    fuel_prices: Mapping[str, float]
    """The price (F0) of each fuel that some offer follows."""
    defaulted: bool
    """True if a default stands in for part of some technical offer."""
    left_out: tuple[str, ...]
    """The offers that have no final bid."""


def state_tender(
    case: Case,
    given: Mapping[str, float] | None = None,
    *,
    published_only: bool = False,
    bids: Mapping[str, Bid] | None = None,
) -> Statement:
    """The case's tender. Raises `InputError` with all that is missing.

    `given` replaces or supplies cells by ref, as `{"parameters/bunker_price": 60}`.
    `published_only` ignores inferred and assumed availability and profiles. `bids` stands for
    the case's own, as in a round of an auction. An offer that was not admitted takes no part.
    """
    bids = case.by_key(Bid) if bids is None else bids
    unsound = rejected_offers(case)
    offers = [offer for offer in case.rows(Offer) if offer.id in bids and offer.id not in unsound]
    if not offers:
        remedy = "Fill in the offers and bids tables; `cotejo example` writes a tender with both."
        cause = f"{case.name} has no bids, so there is nothing to solve."
        raise InputError(Problem(case.file_of("bids"), cause, remedy))
    stated = StatedOffers(case, given or {}, published_only=published_only)
    read, rules = stated.pricing.read, case.header.rules
    problems: list[Problem] = []

    def attempt(step: Callable[..., T], *arguments: object) -> Iterator[T]:
        try:
            yield step(*arguments)
        except InputError as error:
            problems.extend(error.problems)

    demand = list(attempt(_demand, read))
    numbers = [done for o in offers for done in attempt(stated.offer, o, bids[o.id])]
    virtual = [done for row in case.rows(VirtualOffer) for done in attempt(_virtual, read, row)]
    limits = [done for row in case.rows(Limit) for done in attempt(_limit, read, row, offers)]
    if problems:
        raise InputError(*dict.fromkeys(problems))
    tender = model.Tender(
        months=case.months,
        days=np.array([days_in(month) for month in case.months], dtype=float),
        demand=demand[0],
        offers=tuple(numbers),
        limits=tuple(limits),
        virtual_offers=tuple(virtual),
        capacity_step=rules.capacity_step,
        energy_balance=rules.energy_balance,
        surplus=rules.surplus,
        energy_within_mw=rules.energy_within_mw,
        min_annual_load_factor=_fraction(read, "min_annual_load_factor"),
        min_monthly_load_factor=_fraction(read, "min_monthly_load_factor"),
    )
    left_out = [o.id for o in case.rows(Offer) if o.id not in bids and o.id not in unsound]
    return _statement(tender, read, stated.defaults(), left_out)


def _statement(
    tender: model.Tender, read: Reading, defaults: list[Words], left_out: list[str]
) -> Statement:
    inputs = tuple(dict.fromkeys(v for v in read.used.values() if isinstance(v, Figure)))
    given = [
        msg("statement.given", ref=ref, value=f"{float(value):,.6g}")
        for ref, value in read.given.items()
        if ref in read.used
    ]
    unpublished = dict.fromkeys((f.origin, f.reason) for f in inputs if not f.origin.published)
    declared = [msg(f"statement.{origin}", reason=reason or "") for origin, reason in unpublished]
    absent = [msg("statement.no_bid", offers=left_out, count=len(left_out))] if left_out else []
    origins = {figure.origin for figure in inputs} | (
        {Origin.ASSUMED} if given + defaults else set()
    )
    return Statement(
        tender=tender,
        inputs=inputs,
        origin=Origin.weakest(origins),
        assumptions=(*declared, *given, *defaults, *absent),
        fuel_prices={
            fuel: float(read.used[ref])
            for fuel in QUOTED_FUELS
            if (ref := f"parameters/{fuel}_price") in read.used
        },
        defaulted=bool(defaults),
        left_out=tuple(left_out),
    )


def _demand(read: Reading) -> model.Array:
    return np.array([typical_day(read, month) for month in read.case.months], dtype=float)


def _virtual(read: Reading, row: VirtualOffer) -> model.VirtualOffer:
    purpose = f"a virtual offer of the kind `{row.kind}`"
    capacity = read.required(row, "capacity_price", purpose) if row.traits.firm else 0
    energy = read.required(row, "energy_price", purpose) if row.traits.sells_energy else 0
    return model.VirtualOffer(row.id, row.kind, float(capacity), float(energy))


def _limit(read: Reading, row: Limit, offers: list[Offer]) -> model.Limit:
    members = {o.id for o in offers if any(o.named_by(selector) for selector in row.applies_to)}
    members |= read.case.by_key(VirtualOffer).keys() & set(row.applies_to)
    cells = (for_month(row.values, month) for month in read.case.months)
    mw = [np.nan if cell is None else read.figure(cell) for cell in cells]
    return model.Limit(row.id, frozenset(members), row.sense, np.array(mw, dtype=float))


def _fraction(read: Reading, name: str) -> float:
    return float(read.optional_parameter(name) or 0) / 100
