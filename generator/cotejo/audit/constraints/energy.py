"""Constraints on energy.

Reports publish each winner's energy over the whole period, never hour by hour. So these checks
test what the hourly constraint implies for that total, and leave the hours marked as untested.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from cotejo.audit.check import Check, Sense, Verdict
from cotejo.audit.constraints.limits import members
from cotejo.audit.constraints.spans import spans
from cotejo.audit.constraints.statement import Findings, Gap, Statement, on_every_month, on_our_step
from cotejo.audit.record import NOTHING, Record, published
from cotejo.cases import gaps
from cotejo.cases.columns import Month
from cotejo.cases.missing import Need
from cotejo.cases.periods import days_in, seasonal_year
from cotejo.cases.tables.outcome import AwardedEnergy
from cotejo.cases.tables.tender import Offer
from cotejo.figures import Figure, Quantity, quantity, total
from cotejo.messages import msg


def energy_balance(statement: Statement) -> Findings:
    """Where purchases must equal demand, the winners' energy cannot add up to more."""
    record, case = statement.record, statement.record.case
    rules = case.header.rules
    sellers = [offer for offer in record.winners if offer.possibly.sells_energy]
    yield Gap(gaps.demand(case), map(_hours, sellers))
    if rules.energy_balance != "equal":
        return
    counted = {o.id: o for o in sellers if rules.surplus == "paid" or o.surely.dispatchable}
    energies = list(filter(None, map(record.energy_mwh, counted.values())))
    demand = list(filter(None, map(record.demand_mwh, case.months))) if energies else []
    if len(demand) == len(case.months):
        title = msg("constraints.energy_balance")
        yield statement.check(("total",), title, (total(energies), "at_most", total(demand)), "MWh")
    for id, month, inside, energy in _printed_months(record):
        if inside <= counted.keys() and (wanted := record.demand_mwh(month)):
            title = msg("constraints.energy_balance.month", set=id, month=month)
            yield statement.check(("total", id, month), title, (energy, "at_most", wanted), "MWh")


def must_take(statement: Statement) -> Findings:
    """A DCC or EG delivers its profile, scaled by awarded ÷ maximum MW."""
    # A report may give the energy net of the surplus that is resold.
    sense: Sense = "equal" if statement.record.case.header.rules.surplus == "paid" else "at_most"
    return statement.each(partial(_by_profile, statement, sense))


def energy_within_profile(statement: Statement) -> Findings:
    return statement.each(partial(_by_profile, statement, "at_most"))


def _by_profile(statement: Statement, sense: Sense, offer: Offer) -> Findings:
    record, case = statement.record, statement.record.case
    most = gaps.bound(case, offer, "max_mw", record.months_on_offer(offer))
    yield Gap([_hours(offer)], gaps.profile(case, offer), most, _unprinted_mw(record, offer))

    def mwh_per_mw(month: Month) -> Quantity | None:
        day, most = record.profile(offer, month), record.bound(offer, "max_mw", month)
        return days_in(month) * total(day) / most if day and most else None

    exact = _scaled_profile_mwh(record, offer)
    yield from _energy_against(statement, offer, sense, exact, mwh_per_mw)


def energy_within_mw(statement: Statement) -> Findings:
    """No hour's energy is above the MW awarded or, for an EG, installed."""
    record = statement.record

    def test(offer: Offer) -> Findings:
        yield Gap([_hours(offer)], _unprinted_mw(record, offer))
        most = _full_output_mwh(record, offer, maximum_will_do=True)
        yield from _energy_against(statement, offer, "at_most", most, _month_hours)

    yield from statement.each(test)
    bound = {offer.id: offer for offer in record.winners if statement.binds(offer)}
    for id, month, inside, energy in _printed_months(record):
        if inside <= bound.keys():
            mw = [_most_mw(record, offer, month) for offer in bound.values() if offer.id in inside]
            if None not in mw:
                most = _month_hours(month) * total(filter(None, mw))
                title = msg("constraints.energy_within_mw.month", set=id, month=month)
                yield statement.check(("total", id, month), title, (energy, "at_most", most), "MWh")


def annual_load_factor(statement: Statement) -> Findings:
    years: dict[int, list[Month]] = {}
    for month in statement.record.case.months:
        years.setdefault(seasonal_year(month), []).append(month)
    return _load_factor(statement, list(years.values()))


def monthly_load_factor(statement: Statement) -> Findings:
    return _load_factor(statement, [[month] for month in statement.record.case.months])


def fuel_by_month(statement: Statement) -> Findings:
    """Only the hourly purchases by source could show which fuel each month's energy was."""
    mixed = [offer for offer in statement.record.winners if offer.mixed]
    yield Gap(_hours(offer) for offer in mixed if statement.binds(offer) is not False)


def _hours(offer: Offer) -> str:
    return f"{Need.DISPATCH}/{offer.id}"


def _month_hours(month: Month) -> Quantity:
    return quantity(24 * days_in(month))


def _unprinted_mw(record: Record, offer: Offer) -> Iterator[str]:
    if any(record.mw(offer, month) is None for month in record.case.months):
        yield from gaps.awarded_mw(record.case, offer)


def _most_mw(record: Record, offer: Offer, month: Month) -> Quantity | None:
    """The month's MW or, if those are not printed, its maximum."""
    mw = record.mw(offer, month)
    ours = mw is record.mean_mw(offer) and not record.step_is_stated
    return record.bound(offer, "max_mw", month) if mw is None or ours else mw


def _printed_months(record: Record) -> Iterator[tuple[str, Month, set[str], Figure]]:
    """Each month's printed energy of a set whose members are certain, with its sellers."""
    sellers = {offer.id for offer in record.winners if offer.possibly.sells_energy}
    idle = {offer.id for offer in record.winners} - sellers
    for row in record.case.rows(AwardedEnergy):
        sure, doubtful = members(record, row.applies_to)
        for month in record.case.months if sure - idle and not doubtful else ():
            if energy := published(record.case.figure(f"{row.table}/{row.id}/{month}")):
                yield row.id, month, sure - idle, energy


def _energy_against(
    statement: Statement,
    offer: Offer,
    sense: Sense,
    bound: Quantity | None,
    mwh_per_mw: Callable[[Month], Quantity | None],
) -> Findings:
    """The winner's whole energy against `bound`, and against what its mean MW alone allow."""
    record = statement.record
    energy, mean = record.energy_mwh(offer), record.mean_mw(offer)
    if energy is None:
        return
    rule = "load_factor" if statement.row.rule.endswith("load_factor") else statement.row.rule
    title = msg(f"constraints.{rule}.total", offer=offer.label)
    check = bound and statement.check((offer.id, "total"), title, (energy, sense, bound), "MWh")
    months = record.months_on_offer(offer)
    by_mean = bool(check and mean in check.figures)
    if check and by_mean and not check.agrees:
        if (check.shortfall or 0) < 0 and (unsure := record.may_be_off(offer, months)):
            check = on_every_month(check, unsure)
        elif not record.step_is_stated and len(months) > 1:
            loose = _beyond_the_mean(statement, offer, sense, mwh_per_mw)
            check = replace(loose, id=check.id) if loose else on_our_step(check)
    yield from [check] if check else ()
    failed = check and check.verdict is Verdict.DISCREPANCY
    if not failed and not by_mean and any(_unprinted_mw(record, offer)):
        loose = _beyond_the_mean(statement, offer, sense, mwh_per_mw)
        yield from [loose] if loose else ()


def _beyond_the_mean(
    statement: Statement, offer: Offer, sense: Sense, mwh_per_mw: Callable[[Month], Quantity | None]
) -> Check | None:
    """The discrepancy, if no way of spreading its mean MW over the months gives its energy."""
    record = statement.record
    energy, mean = record.energy_mwh(offer), record.mean_mw(offer)
    months = record.months_on_offer(offer)
    rates = list(filter(None, map(mwh_per_mw, months)))
    if not (energy and rates) or len(rates) < len(months):
        return None
    claims: list[tuple[Sense, Quantity]] = []
    if sense != "at_least":
        claims += [("at_most", len(months) * mean * max(rates, key=float))] if mean else []
        maxima = list(filter(None, (record.bound(offer, "max_mw", month) for month in months)))
        if len(maxima) == len(months):
            claims.append(("at_most", total(mw * r for mw, r in zip(maxima, rates, strict=True))))
    if sense != "at_most" and mean and not record.may_be_off(offer, months):
        claims.append(("at_least", len(months) * mean * min(rates, key=float)))
    for side, bound in claims:
        title = msg(f"constraints.energy.{side}", offer=offer.label)
        check = statement.check((offer.id, "any_months"), title, (energy, side, bound), "MWh")
        if not check.agrees:
            return check
    return None


def _load_factor(statement: Statement, periods: list[list[Month]]) -> Findings:
    """The lowest load factor of each winner's profile; failing that, of its whole energy."""
    record, case, percent = statement.record, statement.record.case, statement.row.percent
    assert percent is not None

    def test(offer: Offer) -> Findings:
        factors = list(_profile_factors(record, offer, periods))
        known = list(filter(None, factors))
        if known and len(known) == len(factors):
            title = msg(f"constraints.{statement.row.rule}", offer=offer.label)
            lowest = min(known, key=float)
            yield statement.check((offer.id, "lowest"), title, (percent, "at_most", lowest), "%")
            return
        most = gaps.bound(case, offer, "max_mw", record.months_on_offer(offer))
        yield Gap(gaps.profile(case, offer), most)
        full = _full_output_mwh(record, offer, maximum_will_do=False)
        least = full and percent / 100 * full
        net = case.header.rules.surplus == "resold" and offer.possibly.must_take
        for found in _energy_against(
            statement, offer, "at_least", least, lambda month: percent / 100 * _month_hours(month)
        ):
            if net and isinstance(found, Check) and not found.agrees:
                yield found.left_open(msg("constraints.net_of_resale"), Need.DISPATCH)
            else:
                yield found

    if published(percent):
        yield from statement.each(test)
    else:
        yield Gap([percent.ref])


def _profile_factors(
    record: Record, offer: Offer, periods: list[list[Month]]
) -> Iterator[Quantity | None]:
    """The profile's load factor, in per cent, in each period in which it is on offer."""

    def figures(month: Month) -> tuple[tuple[Figure, ...] | None, Quantity | None]:
        return record.profile(offer, month), record.bound(offer, "max_mw", month)

    for period in periods:
        parts = spans(record.case, figures, [m for m in period if record.on_offer(offer, m)])
        known = [(span.days, day, most) for span, (day, most) in parts if day and most]
        if len(known) < len(parts):
            yield None
        elif known:
            energy = total(days * total(day) / most for days, day, most in known)
            yield 100 * energy / (24 * sum(days for days, _, _ in known))


def _scaled_profile_mwh(record: Record, offer: Offer) -> Quantity | None:
    def figures(m: Month) -> tuple[Quantity | None, Quantity | None, tuple[Figure, ...] | None]:
        return record.mw(offer, m), record.bound(offer, "max_mw", m), record.profile(offer, m)

    terms = []
    for span, (mw, most, day) in spans(record.case, figures):
        if mw is NOTHING:
            continue
        if most is not None and float(most) == 0:
            continue
        if mw is None or most is None or day is None:
            return None
        terms.append(span.days * mw / most * total(day))
    return total(terms)


def _full_output_mwh(record: Record, offer: Offer, *, maximum_will_do: bool) -> Quantity | None:
    """The energy of the awarded MW in every hour. As an upper bound, the maximum serves too."""

    def capacity(month: Month) -> Quantity | None:
        mw = record.mw(offer, month)
        return record.bound(offer, "max_mw", month) if mw is None and maximum_will_do else mw

    periods = [(span, mw) for span, mw in spans(record.case, capacity) if mw is not NOTHING]
    terms = [24 * span.days * mw for span, mw in periods if mw is not None]
    return total(terms) if len(terms) == len(periods) else None
