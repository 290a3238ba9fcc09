"""What a ceiling takes for granted beyond the record. Each premise narrows the statement."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial, reduce

import numpy as np

from cotejo.audit.cheapest.prices import Priced
from cotejo.audit.cheapest.statement import UNLISTED, Reader, Statement
from cotejo.award.terms import Source, Span
from cotejo.cases.periods import for_month, seasonal_year
from cotejo.cases.tables.tender import Limit, Offer, VirtualOffer
from cotejo.figures import Illegible, Origin
from cotejo.messages import Words, msg


@dataclass(frozen=True, eq=False)
class Taken:
    """A premise, and what it does to a statement."""

    id: str
    words: Words
    apply: Callable[[Statement], Statement]


def under(statement: Statement, premises: Iterable[Taken]) -> Statement:
    return reduce(lambda so_far, premise: premise.apply(so_far), premises, statement)


def _taken(name: str, apply: Callable[[Statement], Statement]) -> Taken:
    return Taken(name, msg(f"cheapest.premise.{name}"), apply)


def defaults(reader: Reader, statement: Statement) -> Iterator[Taken]:
    """What the case format reads into an absent setting. The case's author chose to leave it."""
    case = reader.case
    if len(case.months) > 1 and "capacity_step" not in case.header.rules.model_fields_set:
        rules = replace(statement.terms.rules, capacity_step="contract")
        yield _taken("steady_mw", lambda each: each.with_terms(rules=rules))
    if seasonal_year(case.header.start) < seasonal_year(case.header.end):
        prices = reader.prices(steady=True)
        if any(prices[id].needs < statement.price_needs[id] for id in prices):
            yield _taken("steady_prices", partial(_priced, prices, case.by_key(Offer)))


def _priced(prices: dict[str, Priced], rows: dict[str, Offer], statement: Statement) -> Statement:
    def priced(source: Source) -> Source:
        if source.virtual or rows[source.id].contract is None:
            return source
        own = prices[source.id]
        return replace(source, capacity_price=own.capacity, energy_price=own.energy)

    needs = {id: own.needs for id, own in prices.items() if rows[id].contract}
    return replace(statement.changed(priced), price_needs={**statement.price_needs, **needs})


def on_inputs(reader: Reader, statement: Statement) -> Iterator[Taken]:
    """Ours, and so never the ground of a floor or of a contradiction."""
    case, terms = reader.case, statement.terms
    for row in case.rows(Limit):
        listed = (for_month(row.values, month) for month in case.months)
        cells = [None if isinstance(cell, Illegible) else cell for cell in listed]
        assumed = [cell is not None and cell.origin is Origin.ASSUMED for cell in cells]
        if any(assumed):
            values = [float(cell or 0) for cell in cells]
            words = msg("cheapest.premise.limit", limit=row.title or row.id, sense=_bound(row))
            yield Taken(f"limit.{row.id}", words, partial(_limited, row.id, values, assumed))
    if case.rows(VirtualOffer) and any(source.id == UNLISTED for source in terms.sources):
        yield _taken("no_other_virtual", _without_unlisted)
    real = [source for source in terms.sources if not source.virtual]
    if any(np.isinf(each.unit.high).any() for each in real):
        yield _taken("profile_within_mw", lambda each: each.changed(_within_mw))
    minimums = {o.id: float(mw) for o in case.rows(Offer) if (mw := reader.offers.stated(o.min_mw))}
    if any(minimums.get(each.id) and (each.max_mw.low[each.months] == 0).any() for each in real):
        yield _taken("minimum", lambda each: each.changed(partial(_at_least, minimums)))
    metered = {id for claim in statement.claims if claim.on_energy for id in claim.named}
    if any(not s.monthly_energy.printed and s.id not in metered for s in statement.suppliers):
        yield _taken("no_monthly_energy", lambda each: each.changed(_unrationed))


def _bound(row: Limit) -> Words:
    mw = sorted({float(cell) for cell in row.values.values()})
    span = " – ".join(dict.fromkeys(f"{end:,g}" for end in (mw[0], mw[-1])))
    return msg(f"cheapest.sense.{row.sense}", mw=span)


def _limited(id: str, values: list[float], where: list[bool], statement: Statement) -> Statement:
    quotas = tuple(
        replace(quota, mw=quota.mw.with_values(values, where)) if quota.id == id else quota
        for quota in statement.terms.quotas
    )
    return statement.with_terms(quotas=quotas)


def _without_unlisted(statement: Statement) -> Statement:
    terms = statement.terms
    return statement.with_terms(
        sources=tuple(source for source in terms.sources if source.id != UNLISTED),
        quotas=tuple(replace(q, doubtful=q.doubtful - {UNLISTED}) for q in terms.quotas),
    )


def _within_mw(source: Source) -> Source:
    if source.virtual:
        return source
    unit = source.unit
    high = np.where(np.isinf(unit.high), np.maximum(unit.low, 1), unit.high)
    return replace(source, unit=Span(unit.low, high, unit.digits))


def _at_least(minimums: dict[str, float], source: Source) -> Source:
    least, most = source.min_mw, source.max_mw
    low = np.where(most.low == 0, np.minimum(minimums.get(source.id, 0), most.high), least.low)
    return replace(source, min_mw=Span(low, least.high, least.digits))


def _unrationed(source: Source) -> Source:
    limit = source.monthly_energy
    return replace(source, monthly_energy=limit.with_values(np.inf, np.isnan(limit.digits)))


def on_dispatch(reader: Reader, statement: Statement) -> Iterator[Taken]:
    """For an award whose dispatch the record does not settle."""
    declared = reader.case.header.premises
    if any(claim.on_energy for claim in statement.claims):
        if declared.in_order:
            yield _taken("in_order", lambda each: replace(each.changed(_unrationed), in_order=True))
        if statement.terms.rules.energy_balance != "equal":
            yield _taken("no_waste", lambda each: replace(each, wasteful=False))
    for row in reader.case.rows(VirtualOffer):
        if row.id in declared.idle_virtual:
            words = msg("cheapest.premise.idle", offer=row.title or row.id)
            yield Taken(f"idle.{row.id}", words, partial(_idle, row.id))


def _idle(id: str, statement: Statement) -> Statement:
    return replace(statement, idle=statement.idle | {id})
