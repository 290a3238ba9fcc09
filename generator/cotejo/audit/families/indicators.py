"""Monómicos, plant factors, averages, and the months over which each mean MW is taken."""

from collections.abc import Callable, Iterator
from functools import partial

from cotejo.audit.check import Check, Implied
from cotejo.audit.indicators import formulas
from cotejo.audit.indicators.totals import named
from cotejo.audit.indicators.volumes import Group, UnpublishedError, Volumes
from cotejo.audit.record import Record
from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.cases.tables.evaluation import TheoreticalPrice
from cotejo.cases.tables.outcome import Indicator
from cotejo.cases.tables.tender import Offer
from cotejo.figures import Figure, Quantity, Unknown, total
from cotejo.figures.ranges import implied_range
from cotejo.messages import Words, msg

_UNITS = {"monomic": "US$/MWh", "plant_factor": "", "capacity_price": "US$/kW-month"}
_FITTED = (formulas.MEAN_ENERGY_PRICE, "mw_hours")
"""The unknowns that stand for a whole unpublished table, and so can fit almost any figure."""


def run(case: Case) -> Iterator[Check]:
    record = Record(case)
    if not record.winners:
        return
    volumes = Volumes(record)
    for group in volumes.groups:
        yield _active_months(volumes, group)
    for offer in record.winners:
        yield from _mean_mw(volumes, offer)
        yield from _own_monomic(volumes, offer)
    for row in case.rows(Indicator):
        check = _indicator(volumes, row)
        priced = row.kind != "plant_factor"
        yield volumes.prices.allowing_for_drift(check, _offers(volumes, row)) if priced else check


def _active_months(volumes: Volumes, group: Group) -> Check:
    months = list(map(volumes.counted, group.offers, group.fit.months))
    means = [mean for offer in group.offers if (mean := volumes.record.mean_mw(offer))]
    unknowns = [each for each in months if isinstance(each, Unknown)]
    count = group.fit.count
    outcome = "untried" if count is None else "fits" if count else "none"
    return Check(
        f"indicators.active_months.{group.id}",
        msg("indicators.active_months", group=group.id),
        group.mw_months,
        total(mean * number for mean, number in zip(means, months, strict=True)),
        unit="MW-months",
        implied=tuple(Implied.of(each, each.bounds) for each in unknowns) if count else (),
        missing=(Need.TECHNICAL_OFFERS, Need.AWARD) if unknowns else (),
        detail=msg(f"indicators.months.{outcome}", count=count) if unknowns else None,
    )


def _mean_mw(volumes: Volumes, offer: Offer) -> Iterator[Check]:
    mean, months = volumes.record.mean_mw(offer), volumes.active_months[offer.id]
    if mean and volumes.record.has_mw_by_period(offer) and volumes.by_month(offer):
        computed = volumes.mw_months(offer) / months if float(months) else None
        if computed and mean not in computed.figures:
            title = msg("indicators.mean_mw", offer=offer.id)
            yield Check(f"indicators.mean_mw.{offer.id}", title, mean, computed, unit="MW")


def _own_monomic(volumes: Volumes, offer: Offer) -> Iterator[Check]:
    case, award = volumes.case, volumes.record.awards.get(offer.id)
    growth = case.parameter("index_growth")
    # Where the index is not published, the family that works it back tests the monómicos.
    if (growth and not growth.origin.published) or offer.id in case.by_key(TheoreticalPrice):
        return
    if award and award.monomic:
        check = _check(
            f"indicators.offer_monomic.{offer.id}",
            msg("indicators.offer_monomic", offer=offer.id),
            award.monomic,
            partial(formulas.monomic, volumes, [offer], None),
            "monomic",
        )
        yield volumes.prices.allowing_for_drift(check, [offer])


def _indicator(volumes: Volumes, row: Indicator) -> Check:
    id = f"indicators.{row.kind}.{row.id}"
    title = row.title or msg(f"indicators.kind.{row.kind}", offers=list(row.applies_to))
    offers = _offers(volumes, row)
    formula = partial(formulas.BY_KIND[row.kind], volumes, offers, row.energy_mwh)
    direct = _check(id, title, row.value, formula, row.kind)
    if direct.could_fail or row.kind == "capacity_price":
        return direct
    for base in volumes.case.rows(Indicator):
        own = _offers(volumes, base)
        added = [offer for offer in offers if offer.id not in {each.id for each in own}]
        extends = own and added and len(own) + len(added) == len(offers)
        if base.kind == row.kind and extends and not any(o.possibly.sells_energy for o in added):
            formula = partial(formulas.with_capacity_added, volumes, base, own, added)
            detail = msg("indicators.from_base", value=base.value.digits)
            return _check(id, title, row.value, formula, row.kind, detail)
    return direct


def _offers(volumes: Volumes, row: Indicator) -> list[Offer]:
    members = named(volumes.record, row.applies_to) or frozenset()
    return [offer for offer in volumes.record.winners if offer.id in members]


def _check(
    id: str,
    title: Words,
    official: Figure,
    formula: Callable[[], Quantity],
    kind: str,
    detail: Words | None = None,
) -> Check:
    missing = (Need.DISPATCH, Need.AWARD) if kind == "monomic" else (Need.AWARD,)
    try:
        computed = 100 * formula() if official.unit == "%" else formula()
        computed.range  # noqa: B018 - raises if a divisor may be zero
    except (UnpublishedError, ZeroDivisionError):
        detail = msg("indicators.unpublished")
        return Check(
            id, title, official, unit=_UNITS[kind] or official.unit, missing=missing, detail=detail
        )
    fitted = [unknown for unknown in computed.unknowns if unknown.name in _FITTED]
    ranges = {u: implied_range(computed, u, official.range) for u in fitted}
    return Check(
        id,
        title,
        official,
        computed,
        unit=_UNITS[kind] or official.unit,
        implied=tuple(
            Implied.of(unknown, values)
            for unknown in computed.unknowns
            if (values := ranges.get(unknown, unknown.bounds if not fitted else None))
        ),
        missing=missing if computed.unknowns else (),
        detail=detail or (msg("indicators.fitted") if fitted else None),
    )
