"""Whether each distributor got its share of the MW and of the energy."""

from collections.abc import Iterator
from dataclasses import replace

from cotejo.audit.check import Check
from cotejo.audit.constraints.limits import members, published_totals
from cotejo.audit.record import Record, published
from cotejo.audit.split.official import Split
from cotejo.cases.columns import Month
from cotejo.cases.contracts import Contract, having
from cotejo.cases.missing import Need
from cotejo.cases.periods import days_in, for_month
from cotejo.cases.tables.outcome import AwardedEnergy
from cotejo.cases.tables.split import Product
from cotejo.figures import Computed, Interval, Origin, Quantity, total
from cotejo.figures.interval import exact
from cotejo.messages import msg

_CONTRACTS: dict[Product, tuple[Contract, ...]] = {
    "capacity": having(lambda traits: traits.firm_energy),
    "capacity_only": having(lambda traits: not traits.sells_energy),
    "energy": having(lambda traits: traits.sells_energy),
}


def checks(split: Split) -> Iterator[Check]:
    record = Record(split.case)
    for item in _CONTRACTS:
        for at, month in enumerate(split.case.months):
            yield from _month(split, record, item, at, month)


def _month(split: Split, record: Record, item: Product, at: int, month: Month) -> Iterator[Check]:
    distributors = split.requests.distributors
    officials = [split.official(each, item, month) for each in distributors]
    if not any(officials):
        return
    whole = _energy(split, record, at, month) if item == "energy" else _mw(record, item, month)
    if whole is None and len(parts := split.of_all(item, month)) > 1:
        whole = total(parts)
    asked = split.requests.asked(item, month)
    for own, (distributor, official) in enumerate(zip(distributors, officials, strict=True)):
        if official is None:
            continue
        check = Check(
            f"split.{item}.{distributor.id}.{month}",
            msg(f"split.check.{item}", distributor=distributor.name or distributor.id, when=month),
            official,
            None if whole is None else whole * (asked[own] / total(asked)),
            unit="MWh" if item == "energy" else "MW",
        )
        if item == "energy" and split.requests.curves and whole is not None and not check.agrees:
            check = _by_hour(split, check, whole, own, at)
        settled = check.computed is not None and check.origin.published
        yield check if settled else replace(check, missing=(Need.SPLIT, Need.DISPATCH))


def _mw(record: Record, item: Product, month: Month) -> Quantity | None:
    """The MW that there were to share, where they are published."""
    ids, _ = members(record, _CONTRACTS[item])
    known = [record.mw(offer, month) for offer in record.winners if offer.id in ids]
    if known and all(known) and all(offer.contract for offer in record.winners):
        return total(mw for mw in known if mw)
    totals = published_totals(record, month) if ids else []
    return next((figure for _, named, figure in totals if named == ids), None)


def _energy(split: Split, record: Record, at: int, month: Month) -> Quantity | None:
    """The MWh that there were to share, where they are published or follow from what is."""
    ids, _ = members(record, _CONTRACTS["energy"])
    for row in split.case.rows(AwardedEnergy):
        figure = published(for_month(row.values, month))
        if figure and members(record, row.applies_to)[0] == ids:
            return figure
    if (award := split.awarded) and award.origin.published:
        mwh = float(award.months[at].mwh.sum())
        return split.solved("split.awarded_energy", mwh, award.leeway[at].mwh)
    return None


def _by_hour(split: Split, check: Check, whole: Quantity, own: int, at: int) -> Check:
    """A share kept in every hour need not give the month's, since supply is not like demand."""
    if (award := split.awarded) and award.origin.published:
        mwh = float(award.months[at].mwh[own])
        computed = split.solved("split.hourly_energy", mwh, award.leeway[at].mwh)
        return replace(check, computed=computed, detail=msg("split.detail.hourly"))
    month = split.case.months[at]
    curves = split.requests.curves[month]
    hours = [
        (float(mws[own]) / demand, demand * days_in(month))
        for mws in zip(*curves, strict=True)
        if (demand := sum(map(float, mws)))
    ]
    bounds = Interval(
        exact(round(_filled(sorted(hours), float(whole.range.low)), 6)),
        exact(round(_filled(sorted(hours, reverse=True), float(whole.range.high)), 6)),
    )
    inputs = (whole, *(mw for day in curves for mw in day))
    computed = Computed(msg("split.possible_energy"), bounds, inputs, Origin.INFERRED)
    return replace(check, computed=computed, detail=msg("split.detail.unknown"))


def _filled(hours: list[tuple[float, float]], mwh: float) -> float:
    """A distributor's MWh if supply meets each hour's demand in turn, and the last takes the rest.

    Each hour is its share and the MWh that all the distributors ask for.

    >>> _filled([(0.25, 100), (0.5, 100)], 140)
    45.0
    """
    own = 0.0
    for share, demand in hours[:-1]:
        own += share * min(demand, mwh)
        mwh -= min(demand, mwh)
    return own + hours[-1][0] * mwh
