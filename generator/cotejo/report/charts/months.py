"""The firm capacity awarded over time, and what was left to the virtual offer."""

from collections.abc import Iterator, Sequence

import numpy as np

from cotejo.audit.run import Audit
from cotejo.audit.solved import Solved
from cotejo.cases.case import Case
from cotejo.cases.contracts import possibly
from cotejo.cases.periods import for_month
from cotejo.cases.tables.constraints import AwardedTotal
from cotejo.cases.tables.tender import Offer, VirtualOffer
from cotejo.messages import Words, msg
from cotejo.report import wording
from cotejo.report.charts.axes import CONTRACT_SLOTS, Timeline, record_source, run_source
from cotejo.report.document import Chart, Series
from cotejo.report.outcome import on_record, outcome, published_mw

_VIRTUAL = "virtual"
_FIRM = ("OC", "DCC", "unstated", "SP", _VIRTUAL)

_ByKind = list[tuple[str, Sequence[float]]]


def award_by_month(audit: Audit) -> Iterator[Chart]:
    case, run = audit.case, outcome(audit).run
    totals = _printed_totals(case)
    supplied = _printed_by_offer(audit) or [row for row in totals if row[0] != _VIRTUAL]
    if supplied:
        virtual = [row for row in totals if row[0] == _VIRTUAL]
        yield _chart(case, supplied + virtual, "official", False, record_source(case))
    elif run and run.solution.winners:
        yield _chart(case, _solved(run), "ours", not run.origin.published, run_source(case, run))


def _printed_by_offer(audit: Audit) -> _ByKind:
    """Nothing unless the record gives every winner's MW: a part would pass for the whole."""
    result, case = outcome(audit), audit.case
    steady = case.header.rules.capacity_step == "contract" and result.run is None
    offers, rows = case.by_key(Offer), _ByKind()
    for lot in result.winners if result.official else ():
        monthly = published_mw(case, lot.id)
        if monthly is None and steady and lot.mw:
            offer = offers[lot.id]
            first, last = offer.start or case.header.start, offer.end or case.header.end
            monthly = [lot.mw if first <= month <= last else 0.0 for month in case.months]
        if not possibly(lot.contract).firm:
            continue
        if monthly is None:
            return []
        rows.append((lot.contract or "unstated", monthly))
    return rows


def _printed_totals(case: Case) -> _ByKind:
    virtual, rows = set(case.by_key(VirtualOffer)), _ByKind()
    for row in case.rows(AwardedTotal):
        monthly = [on_record(for_month(row.values, month)) for month in case.months]
        kind = _VIRTUAL if virtual.issuperset(row.applies_to) else " ".join(row.applies_to)
        if kind in _FIRM and None not in monthly:
            rows.append((kind, [mw or 0.0 for mw in monthly]))
    return rows


def _solved(run: Solved) -> _ByKind:
    tender, solution = run.tender, run.solution
    mw = {offer.id: list(offer.mw) for offer in (*solution.offers, *solution.virtual_offers)}
    real = [(str(offer.contract), mw[offer.id]) for offer in tender.offers]
    return [*real, *((_VIRTUAL, mw[o.id]) for o in tender.virtual_offers if o.traits.firm)]


def _chart(case: Case, rows: _ByKind, whose: str, inferred: bool, source: Words) -> Chart:
    timeline = Timeline.of(case.months)
    summed = {kind: np.sum([mw for k, mw in rows if k == kind], axis=0) for kind in _FIRM}
    series = tuple(
        Series(
            msg(f"report.kind.{kind}"),
            "bar",
            timeline.labels,
            timeline.means(list(mw)),
            "virtual" if kind == _VIRTUAL else "other",
            inferred,
            slot=CONTRACT_SLOTS.get(kind),
        )
        for kind, mw in summed.items()
        if mw.max() > 1e-6
    )
    virtual = any(one.role == "virtual" for one in series)
    generated = any(not offer.possibly.firm for offer in case.rows(Offer))
    about = (
        msg("report.months.about_virtual") if virtual else None,
        msg("report.months.about") if generated else None,
    )
    return Chart(
        "award-months-chart",
        msg(f"report.months.{whose}"),
        timeline.title,
        "MW",
        series,
        wording.joined(about),
        source,
        stacked=True,
    )
