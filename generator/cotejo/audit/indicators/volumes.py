"""What the winners supply and are paid, as formulas over the published figures."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from cotejo.audit.cheapest.offers import Offers
from cotejo.audit.evaluated import Evaluated, months_of
from cotejo.audit.indicators.active_months import Fit, Supply, fit_months, within_limits
from cotejo.audit.indicators.totals import Members, monthly_totals
from cotejo.audit.record import Record
from cotejo.cases.columns import Month
from cotejo.cases.missing import Need, is_listed
from cotejo.cases.periods import days_in
from cotejo.cases.tables.tender import Availability, Offer, Profile
from cotejo.figures import Figure, Interval, Number, Quantity, Unknown, quantity, total
from cotejo.market.demand import HOURS
from cotejo.market.monomics import capacity_cost
from cotejo.messages import Words, msg


class UnpublishedError(Exception):
    """The record lacks a figure that a formula needs, and gives no bounds for it."""


@dataclass(frozen=True, eq=False)
class Group:
    """Winners whose MW are printed together by month, and the months that their means imply."""

    id: str
    offers: tuple[Offer, ...]
    mw_months: Quantity
    fit: Fit
    premised: Fit
    """What is left of `fit` within the printed limits. It can accuse nobody."""


def between(name: str, label: Words, values: Iterable[Number], unit: str) -> Quantity:
    """A weighted mean of `values` whose weights are not published."""
    known = [quantity(value) for value in values]
    if not known:
        raise UnpublishedError
    ranges = {each.range for each in known}
    if len(ranges) == 1:
        return known[0]
    bounds = Interval(min(each.low for each in ranges), max(each.high for each in ranges))
    return Unknown(name, label, bounds, unit, total(known).figures)


class Volumes:
    """Each method raises `UnpublishedError` where the record cannot even bound its result."""

    def __init__(self, record: Record) -> None:
        self.record, self.case = record, record.case
        self.prices = Evaluated(record.case)
        self._totals = monthly_totals(record)
        self._offers = Offers(record)
        self._months: dict[str, list[str]] = {}
        self._profiled = {row.offer for row in self.case.rows(Profile)}

    @cached_property
    def months_are_published(self) -> bool:
        """False if the case infers availability, or lists it among what was not published."""
        rows = self.case.rows(Availability)
        return not is_listed(self.case, Need.TECHNICAL_OFFERS) and all(
            row.max_mw.origin.published for row in rows
        )

    def months(self, offer: Offer) -> list[str]:
        """The months in which it may supply."""
        if offer.id not in self._months:
            inside = months_of(self.case, offer)
            self._months[offer.id] = [m for m in inside if self.record.on_offer(offer, Month(m))]
        return self._months[offer.id]

    def profile(self, offer: Offer, month: Month) -> tuple[Figure, ...] | None:
        return self.record.profile(offer, month) if offer.id in self._profiled else None

    def most_mw(self, offer: Offer) -> list[float]:
        """Its printed maximum in each month; infinite where there is none."""
        return list(map(float, self._offers.limits(offer)[1].high))

    def by_month(self, offer: Offer) -> dict[str, Quantity] | None:
        """Its MW in each month in which it has any, if those are published."""
        if not self.record.has_mw_by_period(offer) and not self.months_are_published:
            return None
        cells = {str(month): self.record.mw(offer, month) for month in self.case.months}
        if None in cells.values():
            return None
        return {month: mw for month, mw in cells.items() if mw is not None and float(mw)}

    @cached_property
    def groups(self) -> tuple[Group, ...]:
        """The smallest sets with monthly totals, where each member's mean is printed."""
        smallest = [s for s in self._totals if not any(other < s for other in self._totals)]
        return tuple(group for members in smallest for group in self._group(members))

    @cached_property
    def active_months(self) -> dict[str, Quantity]:
        """By winner: a plain number where it is published, else an unknown."""
        return self._counts(lambda group: group.fit)

    @cached_property
    def premised_months(self) -> dict[str, Quantity]:
        """The same, if each printed minimum holds in every month on offer."""
        return self._counts(lambda group: group.premised if group.premised.count else group.fit)

    def _counts(self, fit_of: Callable[[Group], Fit]) -> dict[str, Quantity]:
        fitted = {
            offer.id: months
            for group in self.groups
            if fit_of(group).count
            for offer, months in zip(group.offers, fit_of(group).months, strict=True)
        }
        return {o.id: self.counted(o, fitted.get(o.id)) for o in self.record.winners}

    def counted(self, offer: Offer, fitted: Interval | None) -> Quantity:
        choices = self._choices(offer)
        if len(choices) == 1 and not self._has_idle_months(offer):
            return quantity(choices[0])
        label = msg("indicators.months_of", offer=offer.id)
        bounds = fitted or Interval.of(choices[0], choices[-1])
        # Months are whole, so the printed mean may leave only one number of them.
        mean = None if bounds.width else self.record.mean_mw(offer)
        return Unknown(
            f"active_months.{offer.id}", label, bounds, "months", (mean,) if mean else ()
        )

    def mw_months(self, offer: Offer) -> Quantity:
        if (monthly := self.by_month(offer)) is not None:
            return total(monthly.values())
        if (mean := self.record.mean_mw(offer)) is None:
            raise UnpublishedError
        return mean * self.active_months[offer.id]

    def mw_hours(self, offers: list[Offer]) -> Quantity:
        """From the monthly totals as far as they go, then offer by offer."""
        rest, terms = {offer.id: offer for offer in offers}, []
        for members in sorted(self._totals, key=len, reverse=True):
            if members <= rest.keys():
                cells = zip(self._totals[members][1], self.case.months, strict=True)
                terms += [mw * hours_in(month) for mw, month in cells]
                rest = {id: offer for id, offer in rest.items() if id not in members}
        own = [
            self._weighted(offer, "hours", "h", lambda months: map(hours_in, months))
            for offer in rest.values()
        ]
        if any(term.unknowns for term in own):
            label = msg("indicators.mw_hours_of", offers=list(rest), count=len(rest))
            own = [Unknown("mw_hours", label, total(own).range, "MWh")]
        return total([*terms, *own])

    def priced_mw(self, offer: Offer) -> Quantity:
        """Its MW times its price in US$/kW-month, added over the months."""
        return self._weighted(
            offer, "capacity_price", "US$/kW-month", lambda m: self.prices.capacity(offer, m)
        )

    def capacity_usd(self, offers: list[Offer]) -> Quantity:
        paid = [offer for offer in offers if offer.possibly.firm]
        return quantity(capacity_cost(total(map(self.priced_mw, paid)), 1))

    def energy_mwh(self, offer: Offer) -> Quantity:
        if (energy := self.record.energy_mwh(offer)) is None:
            raise UnpublishedError
        return energy

    def energy_prices(self, offer: Offer) -> list[Quantity]:
        if not (prices := self.prices.energy(offer, self.months(offer))):
            raise UnpublishedError
        return prices

    def energy_usd(self, offer: Offer) -> Quantity:
        label = msg("indicators.mean.energy_price", offer=offer.id)
        price = between(f"energy_price.{offer.id}", label, self.energy_prices(offer), "US$/MWh")
        return self.energy_mwh(offer) * price

    def _weighted(
        self, offer: Offer, name: str, unit: str, values: Callable[[list[str]], Iterable[Number]]
    ) -> Quantity:
        label = msg(f"indicators.mean.{name}", offer=offer.id)

        def mean(months: list[str]) -> Quantity:
            return between(f"{name}.{offer.id}", label, values(months), unit)

        monthly = self.by_month(offer)
        if monthly is not None and not monthly:
            return quantity(0)
        overall = mean(list(monthly or self.months(offer)))
        if monthly and overall.unknowns:
            return total(mw * mean([month]) for month, mw in monthly.items())
        return self.mw_months(offer) * overall

    def _choices(self, offer: Offer) -> range:
        most = len(self.months(offer))
        if self.months_are_published or most == 0:
            return range(most, most + 1)
        if (monthly := self.by_month(offer)) is not None:
            # A month with no MW may have been on offer, and then counts towards the mean.
            supplied, mean = len(monthly), self.record.mean_mw(offer)
            mw_months = total(monthly.values()).range
            fitting = [
                count
                for count in range(supplied, most + 1)
                if mean and (mean.range * Interval.of(count)).overlaps(mw_months)
            ]
            if fitting and supplied not in fitting:
                return range(fitting[0], fitting[-1] + 1)
            return range(supplied, supplied + 1)
        return range(1, most + 1)

    def _has_idle_months(self, offer: Offer) -> bool:
        """True if only its mean says that it was on offer in a month with no MW."""
        monthly = None if self.months_are_published else self.by_month(offer)
        return monthly is not None and self._choices(offer)[0] > len(monthly)

    def _supply(self, offer: Offer, mean: Quantity) -> Supply:
        least = self._offers.stated(offer.min_mw)
        return Supply(mean.range, float(least.range.low) if least else 0, self.most_mw(offer))

    def _group(self, members: Members) -> Iterator[Group]:
        offers = tuple(offer for offer in self.record.winners if offer.id in members)
        means = [mean for offer in offers if (mean := self.record.mean_mw(offer))]
        if len(means) == len(offers):
            id, cells = self._totals[members]
            mw_months = total(cells)
            fit = fit_months(means, [self._choices(offer) for offer in offers], mw_months.range)
            supplies = list(map(self._supply, offers, means))
            known = all(self.by_month(offer) is not None for offer in offers)
            premised = (
                fit
                if known or self.months_are_published
                else within_limits(fit, supplies, [cell.range for cell in cells])
            )
            yield Group(id, offers, mw_months, fit, premised)


def hours_in(month: str) -> int:
    return len(HOURS) * days_in(month)
