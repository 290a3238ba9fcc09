"""Each offer's MW and profile, as intervals. What is not published has the bounds of the rules."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from cotejo.audit.cheapest.prices import ANY, Ends, Priced, ends, span
from cotejo.audit.record import Record, published
from cotejo.award import tender as model
from cotejo.award.stated_offers import binding_energy, month_mwh
from cotejo.award.terms import Source, Span
from cotejo.cases.columns import Month
from cotejo.cases.periods import days_in, for_month
from cotejo.cases.tables.outcome import Award, AwardedMw
from cotejo.cases.tables.tender import Availability, MonthlyEnergy, Offer, Profile
from cotejo.figures import Figure, Illegible

_NONE: Ends = (0.0, 0.0, 0.0)
_NO_LIMIT: Ends = (math.inf, math.inf, math.inf)


@dataclass(frozen=True, eq=False)
class Offers:
    record: Record

    @cached_property
    def _availability(self) -> dict[str, dict[str, Availability]]:
        found: dict[str, dict[str, Availability]] = {}
        for row in self.record.case.rows(Availability):
            found.setdefault(row.offer, {})[row.period] = row
        return found

    @cached_property
    def _profiled(self) -> set[str]:
        return {row.offer for row in self.record.case.rows(Profile)}

    @cached_property
    def _awarded(self) -> set[Figure]:
        case = self.record.case
        means = (row.mean_mw for row in case.rows(Award) if row.mean_mw)
        return {*means, *(mw for row in case.rows(AwardedMw) for mw in row.values.values())}

    def stated(self, figure: Figure | None) -> Figure | None:
        """A limit that is published. One copied from the award is bound to fit it, and is not."""
        return None if figure in self._awarded else published(figure)

    def limits(self, offer: Offer) -> tuple[Span, Span]:
        """Its least and its most MW, by month."""
        rows = self._availability.get(offer.id, {})
        inside = [m for m in self.record.case.months if (offer.start or m) <= m <= (offer.end or m)]
        found = {m: self._limits(offer, for_month(rows, m)) for m in inside}
        both = np.array([found.get(m, (_NONE, _NONE)) for m in self.record.case.months])
        return span(both[:, 0]), span(both[:, 1])

    def _limits(self, offer: Offer, row: Availability | None) -> tuple[Ends, Ends]:
        own = self.stated(row.max_mw) if row else None
        if row and isinstance(row.max_mw, Illegible):
            return ANY, ANY  # a month's own maximum may be above the usual one
        printed = own or self.stated(offer.max_mw)
        most = ends(printed) if printed else ANY
        if own is None and self.record.limits_withheld:
            most = (0.0, most[1], math.nan) if most[1] else _NONE
        elif printed is None:
            # It is on offer, though the record does not say with how much.
            most = (math.ulp(0), math.inf, math.nan)
        least = self.stated(row.min_mw if row and own and row.min_mw else offer.min_mw)
        if least is None or most[0] == 0:
            return (0.0, most[1], math.nan) if most[1] else _NONE, most
        low, high, digits = ends(least)
        return (min(low, most[1]), min(high, most[1]), min(digits, most[1])), most

    def source(self, offer: Offer, limits: tuple[Span, Span], prices: Priced) -> Source:
        case, (least, most) = self.record.case, limits
        days = [self._unit(offer, month, most, m) for m, month in enumerate(case.months)]
        unit, capacity = span(days), prices.capacity
        if offer.contract is None:
            # Its MW may be unpaid, or its energy a burden that nothing bounds.
            capacity = Span.between(0, np.where(most.high > 0, np.inf, 0), most.high.shape)
        none = np.zeros(0)
        like = model.Offer(offer.id, "", offer.contract or "OC", none, none, none, none, none)
        energy = self._monthly_energy(offer, unit, most)
        return Source(like, least, most, unit, capacity, prices.energy, energy)

    def _unit(self, offer: Offer, month: Month, most: Span, m: int) -> list[Ends]:
        """An option is on its MW. Another profile may top them, unless a rule forbids it."""
        if not offer.possibly.sells_energy or not most.high[m]:
            return [_NONE] * model.HOURS
        option, by_rule = offer.surely.dispatchable, self.record.case.header.rules.energy_within_mw
        capped = option or (by_rule and offer.surely.firm)
        anything = (0.0, 1.0, math.nan) if capped else ANY
        if offer.id not in self._profiled:
            return [
                (1.0, 1.0, 1.0) if option and not self.record.limits_withheld else anything
            ] * model.HOURS
        day = []
        for hour in range(model.HOURS):
            cell = published(self.record.cell(Profile.table, f"{offer.id}:{hour}", month))
            if cell is None:
                day.append(anything)
                continue
            low, high, digits = ends(cell)
            if math.isnan(most.digits[m]):
                top = max(anything[1], high / most.high[m])
                day.append((low / most.high[m], top, math.nan) if high else _NONE)
            else:
                day.append((low / most.high[m], high / most.low[m], digits / most.digits[m]))
        return day

    def _monthly_energy(self, offer: Offer, unit: Span, most: Span) -> Span:
        case = self.record.case
        row = case.by_key(MonthlyEnergy).get(offer.id)
        if row is None:
            # Of a profile that must be taken, a limit on energy is only one on MW.
            unseen = (
                self.record.limits_withheld
                and offer.id not in self._profiled
                and offer.possibly.dispatchable
            )
            return span([ANY if unseen else _NO_LIMIT] * len(case.months))
        cells = [for_month(row.values, month) for month in case.months]
        mwh = np.array([month_mwh(row, m, lambda c: published(c) or math.inf) for m in case.months])
        if unit.printed and most.printed:
            days = np.array([days_in(month) for month in case.months])
            mwh = binding_energy(mwh, unit.digits * most.digits[:, None], days)
        unread = [bool(cell and not published(cell)) for cell in cells]
        return span([ANY if gap else (v, v, v) for v, gap in zip(mwh, unread, strict=True)])
