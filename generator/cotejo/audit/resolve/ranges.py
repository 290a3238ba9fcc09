"""The values of the undisclosed prices at which the official MW are the cheapest award."""

import bisect
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial

from cotejo.audit.check import Implied
from cotejo.audit.resolve.comparison import Comparison, gives
from cotejo.audit.verified import cheapest
from cotejo.award.from_case import state_tender
from cotejo.award.tender import Array, Tender
from cotejo.cases.tables.tender import VirtualOffer
from cotejo.figures import Figure
from cotejo.messages import Words, msg

REACH = 10
"""A range is sought from zero to so many times the value that the case assumes."""
_STEPS_IN_ONE = 100


@dataclass(frozen=True)
class Range:
    """Where an input may lie, the others staying as the case assumes."""

    assumed: Figure
    implied: Implied


@dataclass(frozen=True, eq=False)
class Search:
    """A run whose optimum is the official award."""

    run: Comparison
    official: Mapping[str, Array]

    def ranges(self) -> Iterator[Range]:
        for figure, name, label, tender_at in self._inputs():
            if not figure.origin.published and float(figure) > 0:
                low = self._edge(tender_at, float(figure), 0)
                high = self._edge(tender_at, float(figure), REACH * float(figure))
                yield Range(figure, Implied(name, label, low or 0.0, high, figure.unit))

    def _inputs(self) -> Iterator[tuple[Figure, str, Words, Callable[[float], Tender]]]:
        case, statement, tender = self.run.record.case, self.run.statement, self.run.tender
        used = set(statement.inputs)
        for row in case.rows(VirtualOffer):
            for field in ("capacity_price", "energy_price"):
                if (figure := getattr(row, field)) in used:
                    label = msg(f"scenario.input.{field}", offer=row.title or row.id)
                    at = partial(_with_price, tender, row.id, field)
                    yield figure, f"{row.id}_{field}", label, at
        if (growth := case.parameter("index_growth")) and growth in used:
            yield growth, "index_growth", msg("scenario.input.index_growth"), self._with_growth
        for fuel, base in statement.fuel_prices.items():
            if figure := case.parameter(f"{fuel}_price"):
                label = msg("unpublished.first_fuel_price", fuel=msg(f"unpublished.fuel.{fuel}"))
                yield figure, f"{fuel}_price", label, partial(_with_fuel, tender, fuel, base)

    def _with_growth(self, percent: float) -> Tender:
        return state_tender(self.run.record.case, {"parameters/index_growth": percent}).tender

    def _holds(self, tender: Tender) -> bool:
        found = cheapest(tender, self.run.solution)
        return found is not None and gives(found, self.official)

    def _edge(self, tender_at: Callable[[float], Tender], start: float, end: float) -> float | None:
        """The last hundredth towards `end` at which the award holds; None if it holds at `end`."""
        if self._holds(tender_at(end)):
            return None
        first, last = round(start * _STEPS_IN_ONE), round(end * _STEPS_IN_ONE)
        steps = range(first, last, 1 if last > first else -1)

        def fails(step: int) -> bool:
            return not self._holds(tender_at(step / _STEPS_IN_ONE))

        lost = bisect.bisect_left(steps, True, key=fails)
        return steps[lost - 1] / _STEPS_IN_ONE if lost else start


def _with_price(tender: Tender, name: str, field: str, price: float) -> Tender:
    offers = tuple(
        replace(each, **{field: price}) if each.id == name else each  # type: ignore[arg-type]
        for each in tender.virtual_offers
    )
    return replace(tender, virtual_offers=offers)


def _with_fuel(tender: Tender, fuel: str, base: float, price: float) -> Tender:
    offers = tuple(
        replace(o, energy_price=o.energy_price + (price / base - 1) * o.fuel_cost.get(fuel, 0.0))
        for o in tender.offers
    )
    return replace(tender, offers=offers)
