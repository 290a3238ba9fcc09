"""What each offer puts up in a month: its MW limits and its typical day."""

from collections.abc import Iterable
from typing import TypeVar

from cotejo.cases.periods import for_month, keys_for
from cotejo.cases.tables.tender import Availability, Offer, Profile
from cotejo.errors import InputError
from cotejo.figures import Figure, Illegible, Number
from cotejo.market.demand import HOURS
from cotejo.market.reading import Reading

R = TypeVar("R", Availability, Profile)


class Supply:
    """The offers' quantities. With `published_only`, inferred and assumed rows are ignored."""

    def __init__(self, read: Reading, *, published_only: bool = False) -> None:
        self.read = read
        self.ignored: set[str] = set()
        """The offers that lost rows to `published_only`."""
        self._published_only = published_only
        self.without_minimum: set[str] = set()
        """The offers that were taken as all or nothing for want of a minimum."""
        self._availability = {
            offer: {row.period: row for row in rows}
            for offer, rows in self._by_offer(read.case.rows(Availability)).items()
        }
        self._profiles = self._by_offer(read.case.rows(Profile))
        self._periods = {
            offer: {period for row in rows for period in row.values}
            for offer, rows in self._profiles.items()
        }
        self._days: dict[tuple[str, ...], list[Number]] = {}

    def limits(self, offer: Offer, month: str) -> tuple[Number, Number]:
        """The least and the most MW that may be awarded; zeros where it is not on offer.

        An offer with no minimum is all or nothing (CNEE-146-2023, section 6.1.2).
        """
        if not (offer.start or month) <= month <= (offer.end or month):
            return 0, 0
        row = for_month(self._availability.get(offer.id, {}), month)
        most = self.read.required(row or offer, "max_mw", f"the award in {month}")
        least = self.read.optional(row, "min_mw") if row else None
        if least is None:
            least = self.read.optional(offer, "min_mw")
        if least is None and float(most):
            self.without_minimum.add(offer.id)
        return (most if least is None or float(least) > float(most) else least), most

    def has_profile(self, offer: Offer) -> bool:
        return offer.id in self._profiles

    def profile(self, offer: Offer, month: str) -> list[Number]:
        """The MW in each hour at the month's maximum, which is all that it gives without rows."""
        if not self.has_profile(offer):
            return [self.limits(offer, month)[1]] * len(HOURS)
        name = (offer.id, *(key for key in keys_for(month) if key in self._periods[offer.id]))
        if name not in self._days:
            self._days[name] = [self.read.figure(cell) for cell in self._day(offer, month)]
        return self._days[name]

    def _day(self, offer: Offer, month: str) -> list[Figure]:
        rows = {int(row.hour): row for row in self._profiles[offer.id]}
        day = []
        for hour in HOURS:
            cell = for_month(rows[hour].values, month) if hour in rows else None
            if cell is None:
                cause = f"Offer {offer.id} has no value at hour {hour} in {month}."
                remedy = "Give one for every month on offer, or a column `all`."
                raise InputError(
                    rows.get(hour, self._profiles[offer.id][0]).problem(None, cause, remedy)
                )
            day.append(cell)
        return day

    def _by_offer(self, rows: Iterable[R]) -> dict[str, list[R]]:
        by_offer: dict[str, list[R]] = {}
        for row in rows:
            cells = row.values.values() if isinstance(row, Profile) else [row.max_mw]
            guessed = not all(c.origin.published or isinstance(c, Illegible) for c in cells)
            if self._published_only and guessed:
                self.ignored.add(row.offer)
            else:
                by_offer.setdefault(row.offer, []).append(row)
        return by_offer
