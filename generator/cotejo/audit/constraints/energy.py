"""Constraints on energy.

Reports publish each winner's energy over the whole period, never hour by hour. So these checks
test what the hourly constraint implies for that total, and leave the hours marked as untested.
"""

from collections.abc import Iterator

from cotejo.audit.check import Sense
from cotejo.audit.constraints.spans import spans
from cotejo.audit.constraints.statement import Findings, Statement
from cotejo.audit.record import NOTHING, Record
from cotejo.cases.columns import Month
from cotejo.cases.periods import seasonal_year
from cotejo.cases.tables.tender import Offer
from cotejo.figures import Figure, Quantity, total
from cotejo.messages import msg


def energy_balance(statement: Statement) -> Findings:
    """Where purchases must equal demand, the winners' energy cannot add up to more."""
    record = statement.record
    rules = record.case.header.rules
    yield None
    energies = [
        energy
        for offer in record.winners
        if (rules.surplus == "paid" or offer.surely.dispatchable)
        and (energy := record.energy_mwh(offer))
    ]
    if rules.energy_balance == "equal" and energies:
        demand = list(filter(None, map(record.demand_mwh, record.case.months)))
        if len(demand) == len(record.case.months):
            title = msg("constraints.energy_balance")
            yield statement.check(
                ("total",), title, (total(energies), "at_most", total(demand)), "MWh"
            )


def must_take(statement: Statement) -> Findings:
    """A DCC or EG delivers its profile, scaled by awarded ÷ maximum MW."""
    # A report may give the energy net of the surplus that is resold.
    sense: Sense = "equal" if statement.record.case.header.rules.surplus == "paid" else "at_most"
    for offer in statement.winners(lambda traits: traits.must_take):
        yield None
        if offer:
            scaled = _scaled_profile_mwh(statement.record, offer)
            yield from _energy_against(statement, offer, sense, scaled)


def energy_within_profile(statement: Statement) -> Findings:
    for offer in statement.winners(lambda traits: traits.dispatchable):
        yield None
        if offer:
            scaled = _scaled_profile_mwh(statement.record, offer)
            yield from _energy_against(statement, offer, "at_most", scaled)


def energy_within_mw(statement: Statement) -> Findings:
    """No hour's energy is above the MW awarded or, for an EG, installed."""
    for offer in statement.winners(lambda traits: traits.sells_energy):
        yield None
        if offer:
            most = _full_output_mwh(statement.record, offer, maximum_will_do=True)
            yield from _energy_against(statement, offer, "at_most", most)


def annual_load_factor(statement: Statement) -> Findings:
    years: dict[int, list[Month]] = {}
    for month in statement.record.case.months:
        years.setdefault(seasonal_year(month), []).append(month)
    return _load_factor(statement, list(years.values()))


def monthly_load_factor(statement: Statement) -> Findings:
    return _load_factor(statement, [[month] for month in statement.record.case.months])


def fuel_by_month(statement: Statement) -> Findings:
    """Only the hourly purchases by source could show which fuel each month's energy was."""
    return iter(())


def _energy_against(
    statement: Statement, offer: Offer, sense: Sense, bound: Quantity | None
) -> Findings:
    energy = statement.record.energy_mwh(offer)
    if energy and bound:
        rule = "load_factor" if statement.row.rule.endswith("load_factor") else statement.row.rule
        title = msg(f"constraints.{rule}.total", offer=offer.label)
        yield statement.check((offer.id, "total"), title, (energy, sense, bound), "MWh")


def _load_factor(statement: Statement, periods: list[list[Month]]) -> Findings:
    """The lowest load factor of each winner's profile; failing that, of its whole energy."""
    record, percent = statement.record, statement.row.percent
    for offer in statement.winners(lambda traits: traits.load_curve):
        factors = list(_profile_factors(record, offer, periods)) if offer else [None]
        known = list(filter(None, factors))
        if offer and percent and known and len(known) == len(factors):
            title = msg(f"constraints.{statement.row.rule}", offer=offer.label)
            lowest = min(known, key=float)
            yield statement.check((offer.id, "lowest"), title, (percent, "at_most", lowest), "%")
            continue
        yield None
        if offer and percent and (full := _full_output_mwh(record, offer, maximum_will_do=False)):
            yield from _energy_against(statement, offer, "at_least", percent / 100 * full)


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
