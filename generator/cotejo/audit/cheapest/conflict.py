"""The fewest figures of a record that cannot all hold."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial, reduce

import numpy as np

from cotejo.audit.cheapest.official import banded_for, official
from cotejo.audit.cheapest.program import ZERO
from cotejo.audit.cheapest.statement import Reader, Statement
from cotejo.award.terms import Source, Span
from cotejo.cases.periods import for_month
from cotejo.cases.tables.tender import Availability, Limit, MonthlyEnergy, Offer
from cotejo.figures import Figure
from cotejo.messages import Words, msg


@dataclass(frozen=True, eq=False)
class Part:
    """Something that the record states, and how a statement does without it."""

    words: Words
    figures: tuple[Figure, ...]
    drop: Callable[[Statement], Statement]


def is_possible(statement: Statement) -> bool:
    """False only if it is proven that no award and no inputs fit."""
    own = official(statement, banded_for(statement), completed=False)
    return not own.program.maximise(ZERO).impossible


def conflict(reader: Reader, statement: Statement) -> list[Part]:
    """Of an impossible statement, parts that still conflict, and no longer do without any one."""

    def needed(so_far: Statement, parts: Sequence[Part]) -> tuple[Statement, list[Part]]:
        eased = reduce(lambda each, part: part.drop(each), parts, so_far)
        if not is_possible(eased):
            return eased, []
        if len(parts) < 2:
            return so_far, list(parts)
        so_far, first = needed(so_far, parts[: len(parts) // 2])
        so_far, second = needed(so_far, parts[len(parts) // 2 :])
        return so_far, first + second

    # What comes first is dropped first, so another order may leave fewer.
    inputs, outcome = list(_inputs(reader, statement)), list(_outcome(statement))
    found = (needed(statement, order)[1] for order in (inputs + outcome, outcome + inputs))
    fewest = min(found, key=len)
    return sorted(fewest, key=[*outcome[::-1], *inputs].index)


def _outcome(statement: Statement) -> Iterator[Part]:
    claims = sorted(statement.claims, key=lambda claim: (not claim.on_energy, -len(claim.named)))
    for figures in dict.fromkeys(claim.figures for claim in claims):
        told = [msg("cheapest.part.figure", ref=each.ref, digits=each.digits) for each in figures]
        words = msg("cheapest.part.figures", figures=told) if told else msg("cheapest.part.blank")
        yield Part(words, figures, partial(_without_figures, figures))


def _without_figures(figures: tuple[Figure, ...], statement: Statement) -> Statement:
    return replace(statement, claims=tuple(c for c in statement.claims if c.figures != figures))


def _inputs(reader: Reader, statement: Statement) -> Iterator[Part]:
    case, terms = reader.case, statement.terms
    any_demand = Span.between(0, np.inf, terms.demand.low.shape)
    yield Part(msg("cheapest.part.demand"), (), lambda each: each.with_terms(demand=any_demand))
    for row in case.rows(Limit):
        cells = [for_month(row.values, month) for month in case.months]
        for cell in dict.fromkeys(filter(None, cells)):
            words = msg("cheapest.part.limit", limit=row.title or row.id, digits=cell.digits)
            where = [each is cell for each in cells]
            yield Part(words, (cell,), partial(_without_limit, row.id, where))
    ids = statement.winners | statement.undecided
    for offer in (offer for offer in case.rows(Offer) if offer.id in ids):
        own = [row for row in case.rows(Availability) if row.offer == offer.id]
        rationed = [row for row in case.rows(MonthlyEnergy) if row.offer == offer.id]
        for name in ("unit", "monthly_energy", "min_mw", "max_mw"):
            cells = [getattr(row, name, None) for row in (offer, *own)]
            cells += [
                c for row in rationed for c in row.values.values() if name == "monthly_energy"
            ]
            figures = tuple(cell for cell in cells if cell and cell.origin.published)
            words = msg(f"cheapest.part.{name}", offer=offer.label)
            yield Part(words, figures, partial(_without_input, offer.id, name))


def _without_limit(id: str, where: list[bool], statement: Statement) -> Statement:
    quotas = tuple(
        replace(quota, mw=quota.mw.with_values(np.inf, where)) if quota.id == id else quota
        for quota in statement.terms.quotas
    )
    return statement.with_terms(quotas=quotas)


def _without_input(id: str, name: str, statement: Statement) -> Statement:
    def eased(source: Source) -> Source:
        if source.id != id:
            return source
        span = source.spans[name]
        least = span.low if name == "max_mw" else 0
        free = Span.between(least, np.where(span.high > 0, np.inf, 0), span.low.shape)
        return Source(source.like, **source.spans | {name: free})

    return statement.changed(eased)
