"""A solved tender, as a family of checks hands it to the report and to the what-ifs."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from cotejo.award.from_case import Statement
from cotejo.award.solution import Solution
from cotejo.award.tender import Tender
from cotejo.figures import Interval, Origin
from cotejo.messages import Words

PRECISION = 1e-7
"""What a solver's tolerances leave open, as a share of a cost or of an amount."""


def slack(value: float) -> float:
    """How far a solver's `value` may be from the true one. Under 10, it shrinks no further."""
    return PRECISION * max(abs(value), 10)


NOISE = slack(0)
"""How far solvers and their versions differ on one MW or one price."""


def around(low: float, high: float | None = None) -> Interval:
    """A solver's value, or a range of them, widened by its slack and rounded below that.

    >>> around(2.50000004) == Interval.of("2.499999", "2.500001")
    True
    >>> around(200, 3_000) == Interval.of("199.99998", "3000.0003")
    True
    """
    high = low if high is None else high
    return Interval.of(f"{low - slack(low):.7f}", f"{high + slack(high):.7f}")


@dataclass(frozen=True, eq=False)
class Solved:
    """One run of the award model, and how far its inputs rest on the record."""

    id: str
    label: Words
    tender: Tender
    solution: Solution
    origin: Origin
    """The weakest origin among its inputs."""
    assumptions: tuple[Words, ...] = ()
    """A sentence for each input that was inferred or assumed."""
    what_ifs: bool = False
    """True if the bids are complete enough for "what if" to mean something."""
    fuel_prices: Mapping[str, float] = field(default_factory=dict)
    """The price of each fuel, to which the offers' `fuel_cost` is proportional."""

    @classmethod
    def of(
        cls, id: str, label: Words, statement: Statement, solution: Solution, *, what_ifs: bool
    ) -> "Solved":
        return cls(
            id,
            label,
            statement.tender,
            solution,
            statement.origin,
            statement.assumptions,
            what_ifs,
            statement.fuel_prices,
        )
