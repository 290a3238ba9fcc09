"""One offer's forms, gathered from a case's tables (CNEE-146-2023, section 6.1.2)."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from math import fsum

from cotejo.cases.case import Case
from cotejo.cases.columns import Month
from cotejo.cases.periods import days_in, for_month, keys_for, month_name
from cotejo.cases.tables.admission import AdmissionRule, Band, Guarantee, HourlyBand
from cotejo.cases.tables.tender import Availability, MonthlyEnergy, Offer, Plant, Profile
from cotejo.figures import Figure, Number, Quantity, total


@dataclass(frozen=True)
class OfferedMonth:
    """What an offer puts up in a month: its MW (table 1), energy (2 or 4) and hours (3 or 3A)."""

    month: Month
    days: int
    max_mw: Number
    energy_mwh: Number | None
    hours: tuple[Number, ...]
    """Empty if the offer gives no typical day."""

    def daily_mwh(self, hours: Iterable[int] = range(24)) -> Number:
        terms = [self.hours[hour] for hour in hours]
        return total(terms) if isinstance(self.max_mw, Quantity) else fsum(map(float, terms))

    @property
    def offered_mwh(self) -> Number:
        return self.days * self.daily_mwh() if self.energy_mwh is None else self.energy_mwh

    @property
    def full_output_mwh(self) -> Number:
        """The energy "associated with" the maximum MW: those MW in every hour."""
        return self.max_mw * (24 * self.days)

    @cached_property
    def plain(self) -> "OfferedMonth":
        """The same in floats, for quickly finding the month that comes nearest to a limit."""
        energy = None if self.energy_mwh is None else float(self.energy_mwh)
        hours = tuple(map(float, self.hours))
        return replace(self, max_mw=float(self.max_mw), energy_mwh=energy, hours=hours)


@dataclass(frozen=True, eq=False)
class TechnicalOffer:
    case: Case
    row: Offer
    profile: tuple[Profile, ...]
    monthly_energy: MonthlyEnergy | None
    availability: Mapping[str, Availability]
    guarantee: Guarantee | None
    has_further_plants: bool

    @cached_property
    def technologies(self) -> frozenset[str]:
        """The words by which a rule names this offer."""
        offer = self.row
        if offer.fuel is None:
            offer.require_legible("fuel")
            return frozenset()
        if offer.fuel != "renewable":
            by_month = "two_fuels" if offer.renewable_months else "non_renewable"
            return frozenset({"combined" if offer.fuel_hours else by_month, offer.fuel})
        sources = set(offer.resources) - {"distributed"}
        if len(sources) > 1 or self.has_further_plants:
            return frozenset({"renewable", "renewable_mix", *set(offer.resources) - sources})
        return frozenset({"renewable", *offer.resources})

    def bound_by(self, rule: AdmissionRule) -> bool:
        if rule.technologies and self.technologies.isdisjoint(rule.technologies):
            return False
        if rule.contracts:
            self.row.require_legible("contract")
        return not rule.contracts or self.row.contract in rule.contracts

    @property
    def start(self) -> str:
        return self.row.start or self.case.header.start

    @property
    def max_mw(self) -> Figure | None:
        """The most that it offers in any month."""
        stated = [self.row.max_mw, *(row.max_mw for row in self.availability.values())]
        return max(filter(None, stated), key=float, default=None)

    @cached_property
    def calendar(self) -> Mapping[Month, OfferedMonth]:
        """Every month of supply. Those with the same figures share one object."""
        by_hour = {int(row.hour): row.values for row in self.profile}
        energies = self.monthly_energy.values if self.monthly_energy else {}
        periods = {*energies, *self.availability, *(p for day in by_hour.values() for p in day)}
        known: dict[tuple[str, ...], OfferedMonth] = {}
        months = {}
        for month in self.case.months:
            most = (for_month(self.availability, month) or self.row).max_mw
            if most and float(most) > 0 and self.start <= month <= (self.row.end or month):
                # The forms hold one typical year, whose February has 28 days.
                dated = month in periods
                name = (month_name(month), *(key for key in keys_for(month) if key in periods))
                if name not in known:
                    day = [for_month(by_hour.get(hour, {}), month) for hour in range(24)]
                    hours = tuple(filter(None, day)) if all(day) else ()
                    days = days_in(month if dated else month_name(month))
                    known[name] = OfferedMonth(month, days, most, for_month(energies, month), hours)
                months[month] = known[name]
        return months

    @cached_property
    def months(self) -> tuple[OfferedMonth, ...]:
        """The months that differ: usually the twelve of the first year."""
        return tuple(offered for month, offered in self.calendar.items() if offered.month == month)

    def band(self, band: Band) -> tuple[int, ...]:
        return tuple(h for row in self.case.rows(HourlyBand) if row.band == band for h in row.hours)

    @property
    def band_edges(self) -> tuple[Figure, ...]:
        return tuple(edge for row in self.case.rows(HourlyBand) for edge in (row.start, row.end))


def technical_offers(case: Case) -> Iterator[TechnicalOffer]:
    profiles: dict[str, list[Profile]] = {}
    for hour in case.rows(Profile):
        profiles.setdefault(hour.offer, []).append(hour)
    availability: dict[str, dict[str, Availability]] = {}
    for period in case.rows(Availability):
        availability.setdefault(period.offer, {})[period.period] = period
    energies, guarantees = case.by_key(MonthlyEnergy), case.by_key(Guarantee)
    with_plants = {plant.offer for plant in case.rows(Plant)}
    for offer in case.rows(Offer):
        yield TechnicalOffer(
            case,
            offer,
            tuple(profiles.get(offer.id, ())),
            energies.get(offer.id),
            availability.get(offer.id, {}),
            guarantees.get(offer.id),
            offer.id in with_plants,
        )
