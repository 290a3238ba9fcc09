"""Re-solves a tender whose virtual offer was not published, on the case's declared assumptions.

The inputs are ours, so agreement proves little.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from cotejo.audit import lacking
from cotejo.audit.check import Check
from cotejo.audit.provenance import Fit
from cotejo.audit.record import Record, published
from cotejo.audit.resolve.comparison import Comparison, bids_in, gives, ours
from cotejo.audit.resolve.merit import dispatch_checks
from cotejo.audit.resolve.official import Official, OfficialMw, cheapest_reading, official_mw
from cotejo.audit.resolve.ranges import Range, Search
from cotejo.audit.solved import Solved
from cotejo.award.from_case import state_tender
from cotejo.award.solution import InfeasibleError
from cotejo.award.tender import Array
from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.cases.periods import seasonal_year
from cotejo.cases.tables.tender import Offer
from cotejo.errors import InputError
from cotejo.figures import Computed, Interval, Origin
from cotejo.messages import msg

_SHOWN = 4
"""The decimals to which a result is reported."""


@dataclass(frozen=True)
class YearMw:
    """An offer's mean MW in a seasonal year."""

    offer: Offer
    year: int
    official: float
    solved: float

    @property
    def gap(self) -> float:
        return round(abs(self.solved - self.official), _SHOWN)


@dataclass(frozen=True, eq=False)
class Scenario:
    """The re-solve, and how it compares with the official award."""

    run: Solved
    mw: tuple[YearMw, ...]
    extra_cost: float | None
    """Of the official MW over the optimum, in US$; None if they are infeasible in the scenario."""
    ranges: tuple[Range, ...]


def run(case: Case) -> Iterator[Check | Solved | Scenario]:
    record = Record(case)
    if not lacking.virtual_prices_are_guessed(case) or not record.winners or case.header.synthetic:
        return
    try:
        statement = state_tender(case)
    except InputError as error:
        yield _unsettled("unsolved", (Need.VIRTUAL_OFFERS, *lacking.for_the_model(case, error)))
        return
    missing = lacking.for_the_model(case, statement)
    origin = Origin.weakest([Origin.INFERRED, statement.origin])
    try:
        found = Comparison.solving(record, replace(statement, origin=origin), Fit("virtual_offers"))
    except InfeasibleError:
        yield _unsettled("unsolved", missing)
        return
    real_bids = all(figure.origin.published for figure in bids_in(statement))
    solved = found.solved("scenario", msg("scenario.run"), what_ifs=real_bids)
    yield solved
    if (official := _firm_mw(found)) is None:
        yield _unsettled("no_mw", (*missing, Need.AWARD))
    else:
        yield from _compared(found, solved, official, missing)


def _firm_mw(found: Comparison) -> Official | None:
    """None unless each firm winner has a bid and all its MW. The other winners' MW stay free."""
    stated, published_mw, held = {o.id for o in found.tender.offers}, official_mw(found.record), {}
    for offer in found.record.winners:
        own, firm = published_mw[offer.id], offer.possibly.firm
        if firm and not (offer.id in stated and own.complete):
            return None
        if offer.id in stated:
            held[offer.id] = OfficialMw.exactly(np.where(firm, own.mw, np.nan))
    return held


def _compared(
    found: Comparison, solved: Solved, official: Official, missing: tuple[Need, ...]
) -> Iterator[Check | Scenario]:
    tender, optimum = found.tender, found.solution
    mw = {offer.id: np.zeros(len(tender.months)) for offer in tender.offers}
    mw |= {id: each.mw for id, each in official.items()}
    same = gives(optimum, mw)
    held = optimum if same else cheapest_reading(tender, official, optimum)
    # Around invented bids, a range would only describe our own numbers.
    meaningful = same and solved.what_ifs and not optimum.ties
    ranges = tuple(Search(found, mw).ranges()) if meaningful else ()
    cost, yearly = held.objective if held else None, tuple(_yearly(found, mw))
    yield replace(
        found.cost_check("scenario.optimal", msg("scenario.optimal"), cost, decimals=_SHOWN),
        sense="at_most",
        implied=tuple(each.implied for each in ranges),
        missing=missing,
        detail=msg("scenario.optimal.ranges" if ranges else "scenario.optimal.detail"),
    )
    amounts = (*_farthest(found, yearly), *_energies(found, official))
    yield from (replace(check, missing=missing) for check in amounts)
    yield from dispatch_checks(found.record, tender, mw)
    yield Scenario(solved, yearly, None if cost is None else cost - optimum.objective, ranges)


def _yearly(found: Comparison, mw: Mapping[str, Array]) -> Iterator[YearMw]:
    years = np.array([seasonal_year(month) for month in found.tender.months])
    offers = found.record.case.by_key(Offer)
    for id in (id for id in mw if not np.isnan(mw[id]).any()):
        for year in np.unique(years):
            means = (
                float(side[years == year].mean()) for side in (mw[id], found.solution.of(id).mw)
            )
            if (each := YearMw(offers[id], int(year), *means)).official or each.gap:
                yield each


def _farthest(found: Comparison, yearly: tuple[YearMw, ...]) -> Iterator[Check]:
    """One check stands for the whole table: the MW that the re-solve misses by most."""
    tied = {tie.offer for tie in found.solution.ties}
    if unique := [each for each in yearly if each.offer.id not in tied]:
        worst = max(unique, key=lambda each: each.gap)
        key = "scenario.mw.differ" if worst.gap or tied else "scenario.mw.same"
        detail = msg(key, year=str(worst.year))
        sides = _result(found, "official_mw", worst.official), _result(found, "mw", worst.solved)
        yield Check("scenario.mw", msg("scenario.mw"), *sides, unit="MW", detail=detail)


def _energies(found: Comparison, official: Official) -> Iterator[Check]:
    for offer, got in found.dispatched():
        if (award := found.record.awards.get(offer.id)) and official[offer.id].complete:
            results = [("energy", published(award.energy_mwh), got.energy_mwh)]
            if got.energy_mwh:
                results.append(("monomic", published(award.monomic), got.cost / got.energy_mwh))
            for kind, figure, value in results:
                if figure:
                    id, title = f"scenario.{kind}", msg(f"scenario.{kind}", offer=offer.label)
                    sides, why = (figure, _result(found, kind, value)), msg("scenario.fitted")
                    yield Check(f"{id}.{offer.id}", title, *sides, unit=figure.unit, detail=why)


def _result(found: Comparison, name: str, value: float) -> Computed:
    bounds = Interval.of(round(value, _SHOWN))
    return ours(found.statement, f"scenario.result.{name}", bounds, *found.fits)


def _unsettled(reason: str, missing: tuple[Need, ...]) -> Check:
    return Check(
        "scenario.optimal",
        msg("scenario.optimal"),
        missing=tuple(dict.fromkeys(missing)),
        detail=msg(f"scenario.optimal.{reason}"),
    )
