"""A typical day: who supplies each hour's demand."""

from collections.abc import Iterator

import numpy as np

from cotejo.audit.run import Audit
from cotejo.audit.solved import Solved
from cotejo.cases.case import Case
from cotejo.cases.contracts import TRAITS
from cotejo.errors import InputError
from cotejo.market.demand import typical_day
from cotejo.market.pricing import Pricing
from cotejo.messages import Words, msg
from cotejo.report import wording
from cotejo.report.charts.axes import CONTRACT_SLOTS, HOUR_AXIS, plotted, record_source, run_source
from cotejo.report.document import Chart, Role, Series
from cotejo.report.naming import names
from cotejo.report.official import figures_in
from cotejo.report.outcome import outcome

_MOST_NAMED = 6


def dispatch_charts(audit: Audit) -> Iterator[Chart]:
    """The months in which real offers cover the most and the least; or the demand alone."""
    run = outcome(audit).run
    if run is None:
        yield from _demand_chart(audit.case)
    elif run.tender.demand.any():
        daily = np.sum([(o.energy - o.resold).sum(axis=1) for o in run.solution.offers], axis=0)
        covered = np.round(daily / np.maximum(run.tender.demand.sum(axis=1), 1e-9), 6)
        best, worst = int(covered.argmax()), int(covered.argmin())
        if covered[best] - covered[worst] < 0.05:
            yield _dispatch(audit, run, best, "typical")
        else:
            yield _dispatch(audit, run, best, "most")
            yield _dispatch(audit, run, worst, "least")


def _layers(audit: Audit, run: Solved, at: int) -> Iterator[Series]:
    """Must-take energy at the bottom, then what the buyer dispatches, then the virtual offer's."""
    supplies = {o.id: o.energy[at] for o in (*run.solution.offers, *run.solution.virtual_offers)}

    def layer(name: Words, ids: list[str], role: Role, slot: int | None) -> Iterator[Series]:
        mw = plotted(sum(supplies[id][hour] for id in ids) for hour in HOUR_AXIS)
        if max(mw) > 1e-6:
            yield Series(name, "bar", HOUR_AXIS, mw, role, not run.origin.published, slot=slot)

    sellers = {offer.id for offer in run.solution.offers if offer.energy.any()}
    selling = [offer for offer in run.tender.offers if offer.id in sellers]
    energetic = (contract for contract, traits in TRAITS.items() if traits.sells_energy)
    for contract in sorted(energetic, key=lambda contract: TRAITS[contract].dispatchable):
        ids = [offer.id for offer in selling if offer.contract == contract]
        if len(selling) > _MOST_NAMED or outcome(audit).fitted:
            yield from layer(msg(f"report.kind.{contract}"), ids, "other", CONTRACT_SLOTS[contract])
        else:
            yield from (
                one for id in ids for one in layer(names(audit.case).offer(id), [id], "other", None)
            )
    virtual = [offer.id for offer in run.tender.virtual_offers]
    yield from layer(msg("report.kind.virtual"), virtual, "virtual", None)


def _dispatch(audit: Audit, run: Solved, at: int, which: str) -> Chart:
    case, tender, bars = audit.case, run.tender, _layers(audit, run, at)
    demand = plotted(tender.demand[at])
    assumed = not _demand_is_published(case)
    return Chart(
        f"dispatch-{which}",
        msg("report.dispatch.title", when=tender.months[at]),
        msg("report.chart.hour"),
        "MW",
        (*bars, Series(msg("report.chart.demand"), "line", HOUR_AXIS, demand, "demand", assumed)),
        msg("report.dispatch.illustration" if assumed else f"report.dispatch.{which}"),
        run_source(case, run),
        stacked=True,
    )


def _demand_is_published(case: Case) -> bool:
    tables = (case.tables.get(name) for name in case.header.rules.demand_tables)
    return any(figure.origin.published for table in tables for figure in figures_in(table))


def _demand_chart(case: Case) -> Iterator[Chart]:
    if not _demand_is_published(case):
        return
    read = Pricing(case, traced=False).read
    try:
        days = {month: [float(mw) for mw in typical_day(read, month)] for month in case.months[:12]}
    except InputError:
        return  # part of it is missing, which only a solve must refuse
    shown = dict.fromkeys(pick(days, key=lambda month: sum(days[month])) for pick in (max, min))
    yield Chart(
        "dispatch-demand",
        msg("report.demand.title"),
        msg("report.chart.hour"),
        "MW",
        tuple(
            Series(wording.month(month), "line", HOUR_AXIS, tuple(days[month])) for month in shown
        ),
        msg("report.demand.about"),
        record_source(case),
    )
