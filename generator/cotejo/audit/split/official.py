"""The official split, beside the requests and the award that it should follow from."""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from cotejo.audit.record import published
from cotejo.audit.solved import around
from cotejo.audit.split.awarded import Awarded
from cotejo.award.split.from_case import Requests
from cotejo.cases.case import Case
from cotejo.cases.periods import for_month
from cotejo.cases.tables.split import Distributor, SplitResult
from cotejo.figures import Computed, Figure, Origin
from cotejo.messages import msg


@dataclass(frozen=True, eq=False)
class Split:
    """What the checks and the report know of a case's split."""

    requests: Requests
    awarded: Awarded | None
    """None if the record is too thin to price the award."""

    @property
    def case(self) -> Case:
        return self.requests.case

    @cached_property
    def _results(self) -> dict[str, SplitResult]:
        return self.case.by_key(SplitResult)

    def official(self, distributor: Distributor, item: str, month: str) -> Figure | None:
        row = self._results.get(f"{distributor.id}:{item}")
        return published(for_month(row.values, month)) if row else None

    def of_all(self, item: str, month: str) -> list[Figure]:
        """Every distributor's official figure; none if one is lacking."""
        cells = [self.official(each, item, month) for each in self.requests.distributors]
        return [cell for cell in cells if cell] if all(cells) else []

    def solved(self, label: str, value: float, leeway: float = 0.0) -> Computed:
        """A result that rests on the award's dispatch."""
        inputs = self.awarded.inputs if self.awarded else ()
        origin = self.awarded.origin if self.awarded else Origin.ASSUMED
        bounds = around(value - leeway, value + leeway)
        bounds = replace(bounds, low=max(bounds.low, Fraction(0)))
        return Computed(msg(label), bounds, inputs, origin)
