"""Monómicos, plant factors, averages, energies, and the months over which each mean MW is taken."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from cotejo.audit.cheapest.claims import Kind
from cotejo.audit.check import Check, Implied, Verdict
from cotejo.audit.illegible import held_open
from cotejo.audit.indicators import energies, formulas
from cotejo.audit.indicators.admitted import Reading
from cotejo.audit.indicators.bounded import Bounded, energy_claim
from cotejo.audit.indicators.legible import naming_bids, or_open
from cotejo.audit.indicators.totals import named
from cotejo.audit.indicators.volumes import Group, UnpublishedError, Volumes
from cotejo.audit.record import Record
from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.cases.tables.outcome import Indicator
from cotejo.cases.tables.tender import Offer
from cotejo.figures import Figure, Illegible, Quantity, Unknown, total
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
    bounded = Bounded(volumes)
    yield from held_open("indicators", _of_groups(volumes))
    for offer in record.winners:
        title: Words = msg("indicators.mean_mw", offer=offer.id)
        blank = Check(f"indicators.mean_mw.{offer.id}", title, record.mean_mw(offer), unit="MW")
        yield from or_open(blank, partial(_mean_mw, volumes, offer, blank))
        yield from _own_prices(bounded, offer)
    for row in case.rows(Indicator):
        title = row.title or msg(f"indicators.kind.{row.kind}", offers=list(row.applies_to))
        blank = Check(f"indicators.{row.kind}.{row.id}", title, row.value, unit=_UNITS[row.kind])
        yield from or_open(blank, partial(_of_row, bounded, row, blank))
    yield from energies.checks(bounded)


def _of_groups(volumes: Volumes) -> Iterator[Check]:
    for group in volumes.groups:
        yield _active_months(volumes, group)


def _active_months(volumes: Volumes, group: Group) -> Check:
    fit = group.premised if group.premised.count else group.fit
    months = list(map(volumes.counted, group.offers, fit.months))
    means = [mean for offer in group.offers if (mean := volumes.record.mean_mw(offer))]
    unknowns = [each for each in months if isinstance(each, Unknown)]
    outcome = "untried" if fit.count is None else "fits" if fit.count else "none"
    if fit.count != group.fit.count:
        outcome = "within_limits"
    detail = msg(f"indicators.months.{outcome}", count=fit.count, sums=group.fit.count)
    check = Check(
        f"indicators.active_months.{group.id}",
        msg("indicators.active_months", group=group.id),
        group.mw_months,
        total(mean * number for mean, number in zip(means, months, strict=True)),
        unit="MW-months",
        implied=tuple(Implied.of(each, each.bounds) for each in unknowns) if fit.count else (),
        missing=(Need.TECHNICAL_OFFERS, Need.AWARD) if unknowns else (),
        detail=detail if unknowns else None,
    )
    if group.fit.count and not group.premised.count:
        why = msg("indicators.months.beyond_limits")
        return check.left_open(why, Need.TECHNICAL_OFFERS, Need.AWARD)
    return check


def _mean_mw(volumes: Volumes, offer: Offer, blank: Check) -> Iterator[Check]:
    mean = volumes.record.mean_mw(offer)
    if mean and volumes.record.has_mw_by_period(offer) and volumes.by_month(offer):
        months = volumes.active_months[offer.id]
        computed = volumes.mw_months(offer) / months if float(months) else None
        if computed and mean not in volumes.mw_months(offer).figures:
            check = replace(blank, computed=computed)
            if isinstance(months, Unknown):
                why, implied = msg("indicators.idle_months"), (Implied.of(months, months.bounds),)
                check = replace(check.left_open(why, Need.TECHNICAL_OFFERS), implied=implied)
            yield check


def _own_prices(bounded: Bounded, offer: Offer) -> Iterator[Check]:
    award = bounded.volumes.record.awards.get(offer.id)
    if award is None:
        return
    printed: dict[Kind, Figure | None] = {
        "monomic": award.monomic,
        "capacity_price": award.mean_capacity_price,
    }
    for kind, official in printed.items():
        if official:
            id, title = f"indicators.offer_{kind}", msg(f"indicators.offer_{kind}", offer=offer.id)
            blank = Check(f"{id}.{offer.id}", title, official, unit=_UNITS[kind])
            yield from or_open(blank, partial(_own_price, bounded, offer, kind, blank, official))


def _own_price(
    bounded: Bounded, offer: Offer, kind: Kind, blank: Check, official: Figure
) -> Iterator[Check]:
    case = bounded.volumes.case
    formula = partial(formulas.BY_KIND[kind], bounded.volumes, [offer], None)
    check = _check(blank.id, blank.title, official, formula, kind)
    growth = case.parameter("index_growth")
    if not growth or growth.origin.published:
        yield naming_bids(case, _settled(bounded, check, kind, [offer], None), kind, [offer])
    # The family that works an unpublished index back tests them, but can only clear them.
    elif beyond := _beyond_drift(bounded, check, kind, [offer], None):
        yield beyond


def _of_row(bounded: Bounded, row: Indicator, blank: Check) -> Iterator[Check]:
    volumes, offers = bounded.volumes, _offers(bounded.volumes, row)
    check = _settled(bounded, _indicator(volumes, row, blank), row.kind, offers, row.energy_mwh)
    yield naming_bids(volumes.case, check, row.kind, offers)


def _settled(
    bounded: Bounded, check: Check, kind: Kind, offers: list[Offer], energy: Figure | None
) -> Check:
    """A miss that later prices may explain is left open, unless no index and no forecast could."""
    check = _or_bounded(bounded, check, kind, offers, energy)
    if kind == "plant_factor":
        return check
    allowed = bounded.volumes.prices.allowing_for_drift(check, offers)
    if allowed is check:
        return check
    return _beyond_drift(bounded, check, kind, offers, energy) or allowed


def _beyond_drift(
    bounded: Bounded, check: Check, kind: Kind, offers: list[Offer], energy: Figure | None
) -> Check | None:
    drifting = replace(bounded, stated=Reading(drifting=True))
    found = _or_bounded(drifting, replace(check, computed=None), kind, offers, energy)
    return found if found.verdict is Verdict.DISCREPANCY else None


def _or_bounded(
    bounded: Bounded, check: Check, kind: Kind, offers: list[Offer], energy: Figure | None
) -> Check:
    """Where its formula settles nothing, the range that the other figures leave may."""
    if check.verdict is not Verdict.UNVERIFIABLE or check.could_fail or check.official is None:
        return check
    ids, months = [offer.id for offer in offers], range(len(bounded.volumes.case.months))
    # A price of 0 stands for nothing bought, over which no price exists.
    sold = kind == "plant_factor" or float(check.official)
    if not sold or not any(o.possibly.sells_energy or kind == "capacity_price" for o in offers):
        return check
    own = [energy_claim(energy, ids, months)] if energy and energy.origin.published else []
    found = bounded.check(replace(check, implied=()), kind, ids, own=own)
    if found and (found.verdict is not Verdict.UNVERIFIABLE or check.computed is None):
        return found
    return check


def _indicator(volumes: Volumes, row: Indicator, blank: Check) -> Check:
    id, title = blank.id, blank.title
    offers = _offers(volumes, row)
    formula = partial(formulas.BY_KIND[row.kind], volumes, offers, row.energy_mwh)
    direct = _check(id, title, row.value, formula, row.kind)
    decided = direct.verdict in (Verdict.REPRODUCED, Verdict.DISCREPANCY)
    if (direct.could_fail and decided) or row.kind == "capacity_price":
        return direct
    for base in volumes.case.rows(Indicator):
        own = _offers(volumes, base)
        added = [offer for offer in offers if offer.id not in {each.id for each in own}]
        extends = own and added and len(own) + len(added) == len(offers)
        alike = base.kind == row.kind and not isinstance(base.value, Illegible)
        if alike and extends and not any(o.possibly.sells_energy for o in added):
            formula = partial(formulas.with_capacity_added, volumes, base, own, added)
            detail = msg("indicators.from_base", value=base.value.digits)
            derived = _check(id, title, row.value, formula, row.kind, detail)
            # The stronger of the two stands, or withholding a bid would improve the verdict.
            stronger = derived.verdict is Verdict.REPRODUCED or not direct.could_fail
            return derived if stronger else direct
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
