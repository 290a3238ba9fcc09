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
NOISE = 1e-6
"""How far solvers and their versions differ on one MW or one price."""


def around(low: float, high: float | None = None) -> Interval:
    """A solver's value, rounded outward so that it reads the same on every machine.

    >>> around(2.5000004) == Interval.of("2.499999", "2.500001")
    True
    """
    ends = round(low, 6) - NOISE, round(low if high is None else high, 6) + NOISE
    return Interval.of(*(f"{end:.6f}" for end in ends))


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
