"""Constraints on each winner's MW."""

from functools import partial
from typing import Literal

from cotejo.audit.check import Sense
from cotejo.audit.constraints.limits import published_totals
from cotejo.audit.constraints.spans import spans
from cotejo.audit.constraints.statement import Findings, Statement
from cotejo.audit.record import NOTHING, Record, published
from cotejo.cases.columns import Month
from cotejo.cases.periods import seasonal_year
from cotejo.cases.tables.tender import Offer
from cotejo.figures import Figure, Quantity, total
from cotejo.messages import msg

Side = Literal["min_mw", "max_mw"]
_SENSES: dict[Side, Sense] = {"min_mw": "at_least", "max_mw": "at_most"}


def min_mw(statement: Statement) -> Findings:
    for offer in statement.winners():
        yield from _bounded(statement, offer, "min_mw") if offer else [None]


def max_mw(statement: Statement) -> Findings:
    for offer in statement.winners():
        yield from _bounded(statement, offer, "max_mw") if offer else [None]
    yield from _totals_within_maxima(statement)


def _bounded(statement: Statement, offer: Offer, side: Side) -> Findings:
    """The winner's MW in each period or, failing those, their mean."""
    record, sense, name = statement.record, _SENSES[side], offer.label
    periods = spans(record.case, lambda m: (record.mw(offer, m), record.bound(offer, side, m)))
    for span, (mw, bound) in periods:
        if mw is None or bound is None:
            yield None
        elif mw is not NOTHING or (side == "min_mw" and float(bound) > 0):
            title = msg(f"constraints.{side}.period", offer=name, when=span.words)
            yield statement.check((offer.id, span.key), title, (mw, sense, bound), "MW")
    mean, mean_bound = record.mean_mw(offer), _mean_bound(record, offer, side)
    if mean and mean_bound and any(mw is None for _, (mw, _) in periods):
        title = msg(f"constraints.{side}.mean", offer=name)
        yield statement.check((offer.id, "mean"), title, (mean, sense, mean_bound), "MW")


def _mean_bound(record: Record, offer: Offer, side: Side) -> Quantity | None:
    """The mean of a limit over the months on offer; the nominal limit if some are unpublished."""
    months = [month for month in record.case.months if record.on_offer(offer, month)]
    periods = spans(record.case, partial(record.bound, offer, side), months)
    known = [(len(span.months), bound) for span, bound in periods if bound is not None]
    if not known or len(known) < len(periods):
        return published(getattr(offer, side))
    return known[0][1] if len(known) == 1 else total(n * mw for n, mw in known) / len(months)


def _totals_within_maxima(statement: Statement) -> Findings:
    """Where only a set's MW are published, they cannot pass the sum of its winners' maxima."""
    record = statement.record
    offers = {offer.id: offer for offer in statement.winners() if offer}
    claims: dict[str, dict[Month, tuple[Figure, tuple[Quantity, ...]]]] = {}
    for month in record.case.months:
        for id, inside, figure in published_totals(record, month):
            own = [offer for offer in offers.values() if offer.id in inside]
            maxima = [record.bound(o, "max_mw", month) or published(o.max_mw) for o in own]
            known = tuple(filter(None, maxima))
            if len(known) == len(inside) and any(record.mw(o, month) is None for o in own):
                claims.setdefault(id, {})[month] = (figure, known)
    for id, by_month in claims.items():
        for span, (figure, known) in spans(record.case, by_month.__getitem__, by_month):
            title = msg("constraints.max_mw.total", set=id, when=span.words)
            claim: tuple[Quantity, Sense, Quantity] = (figure, "at_most", total(known))
            yield statement.check(("total", id, span.key), title, claim, "MW")


def steady_mw(statement: Statement) -> Findings:
    """Within a seasonal year, or the whole contract, a winner's MW do not change."""
    record = statement.record
    step = record.case.header.rules.capacity_step
    for offer in statement.winners() if step != "month" else ():
        if offer is None or not record.has_mw_by_period(offer):
            yield None
            continue
        blocks: dict[int, list[Month]] = {}
        for month in record.case.months:
            if record.on_offer(offer, month):
                blocks.setdefault(seasonal_year(month) if step == "year" else 0, []).append(month)
        for months in blocks.values():
            (_, first), *later = spans(record.case, partial(record.mw, offer), months)
            for span, mw in later:
                if first is None or mw is None:
                    yield None
                    continue
                title = msg(f"constraints.steady_mw.{step}", offer=offer.label, when=span.words)
                yield statement.check((offer.id, span.key), title, (mw, "equal", first), "MW")


def no_capacity(statement: Statement) -> Findings:
    """A contract for energy as generated guarantees no MW (CNEE-102-2014, equation 10)."""
    record = statement.record
    for offer in statement.winners(lambda traits: not traits.firm):
        if offer is None or not record.has_mw_by_period(offer):
            yield None
            continue
        for span, mw in spans(record.case, partial(record.listed_mw, offer)):
            title = msg("constraints.no_capacity", offer=offer.label, when=span.words)
            parts = (offer.id, span.key)
            yield statement.check(parts, title, (mw, "at_most", NOTHING), "MW") if mw else None
