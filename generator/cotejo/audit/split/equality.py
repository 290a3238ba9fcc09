"""Whether the distributors' monómicos add up to the award's, and are as equal as they can be.

The rule does not say over what time they are to be equal. It is met if they are as equal as
possible over the whole period, or in every month, and it is broken only if neither holds.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from cotejo.audit.check import Check
from cotejo.audit.split.official import Split
from cotejo.award.split.solve import least_gap
from cotejo.cases.missing import Need
from cotejo.figures import Computed, Interval, Quantity, quantity, total
from cotejo.messages import Words, msg

_UNIT = "US$/MWh"

Priced = dict[str, tuple[Quantity, Quantity]]
"""The official monómico and the MWh of each distributor that takes energy, by id."""


def checks(split: Split) -> Iterator[Check]:
    months = {at: found for at in range(len(split.case.months)) if (found := _priced(split, at))}
    yield from (_cost(split, at, priced) for at, priced in months.items())
    monthly = [_gap(split, at, priced) for at, priced in months.items() if len(priced) > 1]
    if not monthly:
        return
    whole = [_period(split, months)] if len(months) == len(split.case.months) else []
    doubt = _why_not_broken(split, monthly, whole)
    for check in (*monthly, *whole):
        yield check.left_open(doubt, Need.SPLIT) if check.shortfall and doubt else check


def _priced(split: Split, at: int) -> Priced:
    """Empty unless every distributor with energy has both figures."""
    month, found = split.case.months[at], Priced()
    for own, distributor in enumerate(split.requests.distributors):
        mwh: Quantity | None = split.official(distributor, "energy", month)
        if mwh is None and (award := split.awarded):
            due = float(award.months[at].mwh[own])
            leeway = min(award.leeway[at].mwh, due / 2)
            mwh = split.solved("split.hourly_energy", due, leeway) if due else quantity(0)
        if mwh is not None and not float(mwh):
            continue
        monomic = split.official(distributor, "monomic", month)
        if monomic is None or mwh is None:
            return {}
        found[distributor.id] = monomic, mwh
    return found


def _cost(split: Split, at: int, priced: Priced) -> Check:
    """However the contracts are divided, the distributors pay what the award costs."""
    month, computed = split.case.months[at], None
    if (award := split.awarded) and (mwh := float(award.months[at].mwh.sum())):
        usd, leeway = award.months[at].usd, award.leeway[at].usd
        computed = split.solved("split.award_monomic", usd / mwh, leeway / mwh)
    title, official = msg("split.check.cost", when=month), _mean(list(priced.values()))
    return _check(f"split.cost.{month}", title, official, computed)


def _gap(split: Split, at: int, priced: Priced) -> Check:
    month = split.case.months[at]
    official = _spread([monomic for monomic, _ in priced.values()])
    title = msg("split.check.gap", when=month)
    check = _check(f"split.gap.{month}", title, official, _least(split, [at]))
    return replace(check, sense="at_most")


def _period(split: Split, months: dict[int, Priced]) -> Check:
    ids = dict.fromkeys(id for priced in months.values() for id in priced)
    official = _spread([_mean([p[id] for p in months.values() if id in p]) for id in ids])
    # No split has a gap below zero, so equal monómicos need no dispatch.
    least = quantity(0) if official.range.low == 0 else _least(split, list(months))
    check = _check("split.equal", msg("split.check.equal"), official, least)
    return replace(check, sense="at_most")


def _least(split: Split, months: list[int]) -> Computed | None:
    if not (award := split.awarded):
        return None
    chosen = [award.months[at] for at in months]
    taken = [mwh for mwh in map(sum, zip(*(m.mwh for m in chosen), strict=True)) if mwh]
    if not taken:
        return None
    leeway = sum(award.leeway[at].usd for at in months) / float(min(taken))
    return split.solved("split.least_gap", least_gap(chosen), leeway)


def _why_not_broken(split: Split, monthly: list[Check], whole: list[Check]) -> Words | None:
    """Why a more equal split of ours does not show the rule to be broken; None if it does."""
    if any(check.agrees for check in whole):
        return msg("split.detail.period_holds")
    if not whole:
        return msg("split.detail.months_lacking")
    if all(check.agrees for check in monthly):
        return msg("split.detail.months_hold")
    if not (award := split.awarded) or not award.origin.published:
        return msg("split.detail.unpublished")
    if split.case.header.rules.capacity_step != "month" and len(award.months) > 1:
        return msg("split.detail.steady")
    if any(division.beyond_mwh for division in award.divisions):
        return msg("split.detail.beyond")
    return None


def _mean(weighted: Sequence[tuple[Quantity, Quantity]]) -> Quantity:
    return total(price * mwh for price, mwh in weighted) / total(mwh for _, mwh in weighted)


def _spread(monomics: list[Quantity]) -> Computed:
    """The highest less the lowest."""
    lows, highs = [each.range.low for each in monomics], [each.range.high for each in monomics]
    bounds = Interval(max(max(lows) - min(highs), Fraction(0)), max(highs) - min(lows))
    return Computed(msg("split.official_gap"), bounds, tuple(monomics))


def _check(id: str, title: Words, official: Quantity, computed: Quantity | None) -> Check:
    check = Check(id, title, official, computed, unit=_UNIT)
    if computed is not None and check.origin.published:
        return check
    return replace(check, missing=(Need.SPLIT, Need.AWARD, Need.DISPATCH))
