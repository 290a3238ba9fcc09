"""A tender whose bids and profiles are all published, solved, and its award held to the optimum."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from cotejo.audit import lacking
from cotejo.audit.check import Check
from cotejo.audit.checker import Violation
from cotejo.audit.record import Record
from cotejo.audit.resolve.broken import as_printed, told
from cotejo.audit.resolve.comparison import Comparison, as_awarded, ours
from cotejo.audit.resolve.inferred import has_inferred_supply
from cotejo.audit.resolve.official import Official, cheapest_reading, figures_of, official_mw
from cotejo.audit.resolve.rounding import within_rounding
from cotejo.audit.solved import Solved, around
from cotejo.award.from_case import Statement, state_tender
from cotejo.award.solution import InfeasibleError
from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.cases.periods import seasonal_year
from cotejo.cases.tables.pricing import FuelFactor
from cotejo.cases.tables.tender import Bid, Offer
from cotejo.errors import InputError
from cotejo.figures import Interval, Origin, quantity
from cotejo.messages import Words, msg

_TOLD = 5


def run(case: Case) -> Iterator[Check | Solved]:
    record = Record(case)
    if record.winners:
        yield from _audit_award(record)
    elif case.rows(Bid) and all(name in case.tables for name in case.header.rules.demand_tables):
        found = Comparison.solving(record, state_tender(case))
        yield found.solved("optimum", msg("optimality.run"))


def _audit_award(record: Record) -> Iterator[Check | Solved]:
    case, official = record.case, official_mw(record)
    try:
        statement = as_awarded(case)
    except InputError as error:
        if not lacking.virtual_prices_are_guessed(case):
            yield _untested(lacking.for_the_model(case, error))
        return
    missing = _lacking(record, statement, official)
    if not statement.origin.published:
        # The families `scenario` and `resolve` go as far as guessed inputs allow.
        if not lacking.virtual_prices_are_guessed(case) and not has_inferred_supply(case):
            yield _untested(missing)
        return
    found = None
    with suppress(InfeasibleError):  # then the official award must break something too
        found = Comparison.solving(record, statement)
    if found:
        solved = found.solved("optimum", msg("optimality.run"))
        yield replace(solved, origin=Origin.ASSUMED) if missing else solved
    yield from [_untested(missing)] if missing else _checks(statement, official, found)


def _lacking(record: Record, statement: Statement, official: Official) -> tuple[Need, ...]:
    found = list(lacking.for_the_model(record.case, statement))
    if not {offer.id for offer in statement.tender.offers} >= official.keys():
        found.append(Need.BIDS)
    # An award is bound to fit limits that were copied from it.
    if {*figures_of(official), *map(record.mean_mw, record.winners)} & set(statement.inputs):
        found.append(Need.TECHNICAL_OFFERS)
    return tuple(dict.fromkeys(found))


def _untested(missing: tuple[Need, ...]) -> Check:
    title, detail = msg("optimality.award"), msg("optimality.untested")
    return Check("optimality.cost", title, unit="US$", missing=missing, detail=detail)


def _checks(statement: Statement, official: Official, found: Comparison | None) -> Iterator[Check]:
    reading = found and cheapest_reading(statement.tender, official, found.solution)
    cost, broken = (reading.objective, None) if reading else as_printed(statement.tender, official)
    exact = all(each.complete for each in official.values())
    if exact or not reading:
        yield _feasible(statement, official, cost, broken)
    if found:
        check, amounts = _cost(found, official, cost, exact), list(_means(found, official))
        if reading and check.agrees:
            amounts += _energies(found)
        yield from within_rounding(statement, check, amounts) if reading else (check, *amounts)


def _feasible(
    statement: Statement, official: Official, cost: float, broken: list[Violation] | None
) -> Check:
    """`broken` is None for a feasible award, and empty if no one rule takes the blame."""
    count, detail = 0, None
    if broken is not None:
        key = "optimality.broken" if broken else "optimality.infeasible"
        count = max(len(broken), 1)
        detail = msg(key, broken=list(map(told, broken[:_TOLD])), cost=cost)
    found = ours(statement, "optimality.count", Interval.of(count), *figures_of(official))
    return Check(
        "optimality.feasible", msg("optimality.feasible"), quantity(0), found, detail=detail
    )


def _cost(found: Comparison, official: Official, cost: float, exact: bool) -> Check:
    """Without all its MW, the award's cost is the least that its winners allow."""
    optimum, title = found.solution, "optimality.award" if exact else "optimality.winners"
    check = found.cost_check("optimality.cost", msg(title), cost, *figures_of(official))
    result = msg("optimality.tied" if optimum.ties else "optimality.unique")
    if not check.agrees:
        others, extra = sorted(optimum.winners ^ set(official)), cost - optimum.objective
        how = msg("optimality.other_winners", offers=others) if others else None
        key = f"{title}.dearer" if extra > 0 else "optimality.cheaper"
        result = msg(
            key, cost=cost, difference=abs(extra), how=how or msg("optimality.same_winners")
        )
    return replace(check, detail=msg("optimality.taking", result=result, premises=_premises(found)))


def _premises(found: Comparison) -> list[Words]:
    """What is read into the case's silence."""
    case = found.record.case
    years = len({seasonal_year(month) for month in case.months})
    absent = {
        "steady_mw": len(case.months) > 1
        and "capacity_step" not in case.header.rules.model_fields_set,
        "no_virtual": not found.tender.virtual_offers,
        "no_index": years > 1 and case.parameter("index_growth") is None,
        "no_forecast": years > 1 and found.statement.fuel_prices and not case.rows(FuelFactor),
    }
    return [
        msg("optimality.premise.offers", count=len(found.tender.offers)),
        *(msg(f"optimality.premise.{name}") for name, holds in absent.items() if holds),
    ]


def _means(found: Comparison, official: Official) -> Iterator[Check]:
    offers, means = found.record.case.by_key(Offer), list(found.mean_mw())
    # Each mean may lie in its own range and yet belong to no one optimum.
    shown_together = all(
        official[mean.subject].complete
        or mean.official.range.overlaps(around(found.solution.of(mean.subject).mean_mw))
        for mean in means
        if mean.official
    )
    for mean in means:
        title = msg("optimality.mean_mw", offer=offers[mean.subject].label)
        check = found.mean_check("optimality", title, mean)
        open_tie = mean.agrees is None and not shown_together and check.agrees
        yield check.left_open(msg("optimality.open_tie"), Need.AWARD) if open_tie else check


def _energies(found: Comparison) -> Iterator[Check]:
    """A report may count the energy that is resold, or leave it out."""
    for offer, got in found.dispatched():
        if energy := found.record.energy_mwh(offer):
            bought = float(found.tender.days @ got.energy.sum(axis=1))
            nearer = min(got.energy_mwh, bought, key=lambda mwh: abs(mwh - float(energy)))
            solved = ours(found.statement, "optimality.solved_energy", around(nearer))
            title = msg("optimality.energy", offer=offer.label)
            yield Check(f"optimality.energy.{offer.id}", title, energy, solved, unit="MWh")
