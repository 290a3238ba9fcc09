"""Constraints on each winner's MW."""

from functools import partial
from typing import Literal

from cotejo.audit.check import Sense
from cotejo.audit.constraints.limits import firm_mw, published_totals
from cotejo.audit.constraints.spans import spans
from cotejo.audit.constraints.statement import Findings, Gap, Statement, on_every_month, on_our_step
from cotejo.audit.record import NOTHING, Record, published
from cotejo.cases import gaps
from cotejo.cases.columns import Month
from cotejo.cases.periods import seasonal_year
from cotejo.cases.tables.constraints import AwardedTotal
from cotejo.cases.tables.outcome import AwardedMw
from cotejo.cases.tables.tender import Offer
from cotejo.figures import Figure, Quantity, total
from cotejo.messages import msg

Side = Literal["min_mw", "max_mw"]
_SENSES: dict[Side, Sense] = {"min_mw": "at_least", "max_mw": "at_most"}


def min_mw(statement: Statement) -> Findings:
    return statement.each(partial(_bounded, statement, "min_mw"))


def max_mw(statement: Statement) -> Findings:
    yield from statement.each(partial(_bounded, statement, "max_mw"))
    yield from _totals_within_maxima(statement)


def _bounded(statement: Statement, side: Side, offer: Offer) -> Findings:
    """The winner's MW in each period or, failing those, their mean."""
    record, sense, name = statement.record, _SENSES[side], offer.label
    case, mean = record.case, record.mean_mw(offer)
    periods = spans(case, lambda m: (record.mw(offer, m), record.bound(offer, side, m)))
    by_mean = any(mw is None for _, (mw, _) in periods)
    for span, (mw, bound) in periods:
        if mw is None or bound is None:
            yield Gap(
                gaps.awarded_mw(case, offer) if mw is None else (),
                gaps.bound(case, offer, side, span.months) if bound is None else (),
            )
        elif mw is not NOTHING or (side == "min_mw" and float(bound) > 0):
            title = msg(f"constraints.{side}.period", offer=name, when=span.words)
            check = statement.check((offer.id, span.key), title, (mw, sense, bound), "MW")
            whole = len(span.months) == len(record.months_on_offer(offer))
            if check.agrees:
                yield check
            elif not float(mw) and (unsure := record.may_be_off(offer, span.months)):
                yield on_every_month(check, unsure)
            elif mw is mean and not whole and not record.step_is_stated:
                by_mean = True
                yield on_our_step(check)
            else:
                yield check
    if mean and by_mean and (mean_bound := _mean_bound(record, offer, side)):
        title = msg(f"constraints.{side}.mean", offer=name)
        yield statement.check((offer.id, "mean"), title, (mean, sense, mean_bound), "MW")


def _mean_bound(record: Record, offer: Offer, side: Side) -> Quantity | None:
    """The mean of a limit over the months on offer; the nominal limit if some are unpublished."""
    months = record.months_on_offer(offer)
    periods = spans(record.case, partial(record.bound, offer, side), months)
    known = [(len(span.months), bound) for span, bound in periods if bound is not None]
    if not known or len(known) < len(periods):
        return published(getattr(offer, side))
    return known[0][1] if len(known) == 1 else total(n * mw for n, mw in known) / len(months)


def _totals_within_maxima(statement: Statement) -> Findings:
    """Where only a set's MW are published, they cannot pass the sum of its winners' maxima."""
    record = statement.record
    bound = {offer.id for offer in record.winners if statement.binds(offer)}
    # A sum that the case's own rows cover only in part falls to the row that they leave it to.
    offers = {o.id: o for o in record.winners if o.id in bound or statement.only is not None}
    claims: dict[str, dict[Month, tuple[Figure, tuple[Quantity, ...]]]] = {}
    for month in record.case.months:
        for id, inside, figure in published_totals(record, month):
            own = [offer for offer in offers.values() if offer.id in inside]
            maxima = [record.bound(o, "max_mw", month) or published(o.max_mw) for o in own]
            known = tuple(filter(None, maxima))
            unlisted = any(record.mw(offer, month) is None for offer in own)
            if len(known) == len(inside) and inside & bound and unlisted:
                claims.setdefault(id, {})[month] = (figure, known)
    for id, by_month in claims.items():
        for span, (figure, known) in spans(record.case, by_month.__getitem__, by_month):
            title = msg("constraints.max_mw.total", set=id, when=span.words)
            claim: tuple[Quantity, Sense, Quantity] = (figure, "at_most", total(known))
            yield statement.check(("total", id, span.key), title, claim, "MW")


def steady_mw(statement: Statement) -> Findings:
    """Within a seasonal year, or the whole contract, a winner's MW do not change."""
    if statement.record.case.header.rules.capacity_step != "month":
        yield from statement.each(partial(_steady, statement))


def _steady(statement: Statement, offer: Offer) -> Findings:
    record, case = statement.record, statement.record.case
    step = case.header.rules.capacity_step
    blocks: dict[int, list[Month]] = {}
    for month in record.months_on_offer(offer):
        blocks.setdefault(seasonal_year(month) if step == "year" else 0, []).append(month)
    for months in (months for months in blocks.values() if len(months) > 1):
        if not record.has_mw_by_period(offer):
            yield Gap(gaps.awarded_mw(case, offer))
            continue
        periods = spans(case, partial(record.mw, offer), months)
        known = []
        for span, mw in periods:
            if mw is None:
                yield Gap(gaps.awarded_mw(case, offer))
            elif not float(mw) and (unsure := record.may_be_off(offer, span.months)):
                yield from [Gap(unsure)] if len(periods) > 1 else ()
            else:
                known.append((span, mw))
        for span, mw in known[1:]:
            title = msg(f"constraints.steady_mw.{step}", offer=offer.label, when=span.words)
            yield statement.check((offer.id, span.key), title, (mw, "equal", known[0][1]), "MW")


def no_capacity(statement: Statement) -> Findings:
    """A contract for energy as generated guarantees no MW (CNEE-102-2014, equation 10).

    Its own MW are its size, so only a figure that is printed as guaranteed capacity can refute it.
    """
    if statement.row.guaranteed in ("", AwardedMw.table):
        return statement.each(partial(_listed_without_mw, statement))
    return _left_out_of_the_total(statement)


def _listed_without_mw(statement: Statement, offer: Offer) -> Findings:
    record = statement.record
    if not record.has_mw_by_period(offer):
        yield Gap(gaps.awarded_mw(record.case, offer))
        return
    periods = spans(record.case, partial(record.listed_mw, offer))
    if not statement.row.guaranteed and any(mw and float(mw) for _, mw in periods):
        yield Gap([f"{statement.row.table}/{statement.row.id}/guaranteed"])
        return
    for span, mw in periods:
        title = msg("constraints.no_capacity", offer=offer.label, when=span.words)
        if mw is None:
            yield Gap(gaps.awarded_mw(record.case, offer))
        else:
            yield statement.check((offer.id, span.key), title, (mw, "at_most", NOTHING), "MW")


def _left_out_of_the_total(statement: Statement) -> Findings:
    """The guaranteed capacity is no more than that of the other contracts (CNEE-275-2025, 5.1)."""
    record, id = statement.record, statement.row.guaranteed

    def figures(month: Month) -> tuple[Figure | None, tuple[Quantity, ...], tuple[str, ...]]:
        return published(record.cell(AwardedTotal.table, id, month)), *firm_mw(record, id, month)

    for span, (guaranteed, firm, unlisted) in spans(record.case, figures):
        if guaranteed is None or unlisted:
            yield Gap(gaps.in_periods(record.case, AwardedTotal.table, id, span.months), unlisted)
        else:
            title = msg("constraints.no_capacity.total", when=span.words)
            yield statement.check((span.key,), title, (guaranteed, "at_most", total(firm)), "MW")
