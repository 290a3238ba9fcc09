"""What a case publishes of its award. An inferred, assumed or illegible figure counts as absent."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, get_args

from cotejo.cases import gaps
from cotejo.cases.case import ILLEGIBLE, Case
from cotejo.cases.columns import Month
from cotejo.cases.contracts import Contract
from cotejo.cases.missing import Need, is_listed
from cotejo.cases.periods import covers, days_in, for_month, keys_for
from cotejo.cases.tables.auction import CAPACITY, NON_RENEWABLE_QUOTA, RENEWABLE_QUOTA, Round
from cotejo.cases.tables.constraints import AwardedTotal
from cotejo.cases.tables.outcome import Award, AwardedEnergy, AwardedMw
from cotejo.cases.tables.tender import Availability, Fuel, Limit, Offer, Profile
from cotejo.figures import Figure, Quantity, quantity, total

NOTHING = quantity(0)
"""The MW of an offer that lost, or that is not on offer in a month."""

_MWH_IN = {"kWh": 0.001, "GWh": 1_000}


def published(cell: Figure | str | None) -> Figure | None:
    return cell if isinstance(cell, Figure) and cell.origin.published else None


def is_named(offer: Offer, selectors: tuple[str, ...]) -> bool | None:
    """Whether `selectors` name the offer; None if that hangs on an unpublished contract or fuel."""
    words = {offer.id, offer.contract, offer.fuel, *offer.resources, *offer.groups}
    lacking = [set(selector.split("+")) - words for selector in selectors]
    if not all(lacking):
        return True
    unstated = set(get_args(Contract)) if offer.contract is None else set()
    if offer.fuel is None and offer.possibly.sells_energy:
        unstated.update(get_args(Fuel))
    if ILLEGIBLE in offer.groups:
        unstated.update(set().union(*lacking) - {*get_args(Contract), *get_args(Fuel)})
    return None if any(rest <= unstated for rest in lacking) else False


@dataclass(frozen=True, eq=False)
class Record:
    """A case's official award, month by month. None stands for a figure that is not published."""

    case: Case

    @cached_property
    def awards(self) -> Mapping[str, Award]:
        return {row.offer: row for row in self.case.rows(Award) if row.won}

    @cached_property
    def winners(self) -> tuple[Offer, ...]:
        awarded = {
            *self.awards,
            *(row.offer for row in self.case.rows(AwardedMw) if not row.is_zero),
        }
        return tuple(offer for offer in self.case.rows(Offer) if offer.id in awarded)

    @property
    def names_winners(self) -> bool:
        """An award to nobody names them too."""
        return bool(self.winners or self.case.rows(Award))

    @property
    def has_award(self) -> bool:
        parts = (AwardedMw.table, AwardedTotal.table, AwardedEnergy.table)
        return self.names_winners or any(map(self.case.typed.get, parts))

    @property
    def possible_winners(self) -> tuple[Offer, ...]:
        return self.winners if self.names_winners else self.case.rows(Offer)

    @property
    def step_is_stated(self) -> bool:
        """False if only the format's default says how long the MW stay the same."""
        return "capacity_step" in self.case.header.rules.model_fields_set

    @cached_property
    def limits_withheld(self) -> bool:
        """True if an offer's printed limits need not hold in every month."""
        guessed = any(not row.max_mw.origin.published for row in self.case.rows(Availability))
        return guessed or is_listed(self.case, Need.TECHNICAL_OFFERS)

    def may_be_off(self, offer: Offer, months: Iterable[Month]) -> list[str]:
        """The withheld cells that would say whether it is on offer in those months."""
        return list(gaps.availability(self.case, offer, months)) if self.limits_withheld else []

    def months_on_offer(self, offer: Offer) -> list[Month]:
        return [month for month in self.case.months if self.on_offer(offer, month)]

    @cached_property
    def _availability(self) -> Mapping[str, Availability]:
        return self.case.by_key(Availability)

    @cached_property
    def _by_period(self) -> Mapping[str, AwardedMw]:
        return self.case.by_key(AwardedMw)

    def cell(self, table: str, row: str, month: Month) -> Figure | str | None:
        """The cell that applies in `month`, in a table with a column per period."""
        rows = self.case.tables[table].rows if table in self.case.tables else {}
        return for_month(rows[row].cells, month) if row in rows else None

    def limit(self, id: str, month: Month) -> Figure | str | None:
        """A limit's cell. An auction may have changed it; unless it says how, that is unknown."""
        cell, rounds = self.cell(Limit.table, id, month), self.case.rows(Round)
        if cell is None or not rounds or id not in (CAPACITY, RENEWABLE_QUOTA, NON_RENEWABLE_QUOTA):
            return cell
        announced: list[Figure] = list(filter(None, (getattr(row, id) for row in rounds)))
        row = self.case.by_key(Limit)[id]
        steady = not row.illegible and len(set(map(float, row.values.values()))) == 1
        return announced[-1] if announced and steady else ILLEGIBLE

    def has_mw_by_period(self, offer: Offer) -> bool:
        return offer.id in self._by_period

    def mean_mw(self, offer: Offer) -> Figure | None:
        mean = published(self.awards[offer.id].mean_mw) if offer.id in self.awards else None
        return mean if mean and (float(mean) or offer.possibly.firm) else None

    def energy_mwh(self, offer: Offer) -> Figure | None:
        return published(self.awards[offer.id].energy_mwh) if offer.id in self.awards else None

    def mw(self, offer: Offer, month: Month) -> Quantity | None:
        """The MW awarded to a winner in `month`; for an EG, its equivalent MW."""
        # A report may list an EG offer with no MW, since it guarantees none.
        row = self._by_period.get(offer.id)
        if row and (offer.possibly.firm or not row.is_zero):
            return self.listed_mw(offer, month)
        if not self.on_offer(offer, month):
            return NOTHING
        return self.mean_mw(offer) if self.case.header.rules.capacity_step == "contract" else None

    def listed_mw(self, offer: Offer, month: Month) -> Quantity | None:
        """Its cell in `awarded_mw`. An empty one is none; a month with no column is unpublished."""
        cell = self.cell(AwardedMw.table, offer.id, month)
        if cell is not None:
            return published(cell)
        shown = covers(self.case.tables[AwardedMw.table].columns, month)
        return NOTHING if shown or not self.on_offer(offer, month) else None

    def on_offer(self, offer: Offer, month: Month) -> bool:
        most = self.bound(offer, "max_mw", month)
        return most is None or float(most) > 0

    def bound(
        self, offer: Offer, side: Literal["min_mw", "max_mw"], month: Month
    ) -> Quantity | None:
        """The least or the most MW that the offer allows in `month`."""
        if not (offer.start or month) <= month <= (offer.end or month):
            return NOTHING
        rows = (self._availability.get(f"{offer.id}:{key}") for key in keys_for(month))
        row = next((row for row in rows if row), None)
        if row is None:
            return published(getattr(offer, side))
        if row.max_mw.is_zero:
            return published(row.max_mw)
        if side == "min_mw" and row.min_mw is None:
            nominal = published(offer.min_mw)
            fits = nominal and published(row.max_mw) and float(nominal) <= float(row.max_mw)
            return nominal if fits else None
        return published(getattr(row, side))

    def profile(self, offer: Offer, month: Month) -> tuple[Figure, ...] | None:
        """The 24 hours that the offer delivers at its maximum MW."""
        return self._day(Profile.table, [f"{offer.id}:{hour}" for hour in range(24)], month)

    def demand_mwh(self, month: Month) -> Quantity | None:
        """The energy that the tender asks for in `month`."""
        rules = self.case.header.rules
        if rules.demand_energy:
            refs = (rules.demand_energy.replace("{month}", key) for key in keys_for(month))
            energy = published(next(filter(None, map(self.case.entry, refs)), None))
            return energy * _MWH_IN[energy.unit] if energy and energy.unit in _MWH_IN else energy
        hours: list[Figure] = []
        for name in rules.demand_tables:
            rows = list(self.case.tables[name].rows) if name in self.case.tables else []
            day = self._day(name, [key for key in rows if key.isdigit()], month)
            if day is None:
                return None
            hours += day
        return days_in(month) * total(hours)

    def _day(self, table: str, rows: list[str], month: Month) -> tuple[Figure, ...] | None:
        figures = tuple(filter(None, (published(self.cell(table, row, month)) for row in rows)))
        return figures if len(figures) == 24 else None
