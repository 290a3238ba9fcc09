"""The most that the official award can cost beyond a rival under the same inputs."""

import math
from dataclasses import dataclass, replace

from cotejo.audit.cheapest.bands import Banded
from cotejo.audit.cheapest.claims import Claim, sides
from cotejo.audit.cheapest.official import Official, banded_for, official
from cotejo.audit.cheapest.program import GAP, Greatest, total
from cotejo.audit.cheapest.purchases import greatest_excess, purchases
from cotejo.audit.cheapest.rival import rival
from cotejo.audit.cheapest.statement import Statement
from cotejo.audit.cheapest.tenders import most_favourable
from cotejo.audit.solved import PRECISION, slack
from cotejo.audit.verified import cheapest
from cotejo.award.terms import Terms

_MOST_CELLS = 8_000
"""Sources times bands of hours. Beyond so many, the two awards are bounded apart."""


@dataclass(frozen=True, eq=False)
class Admitted:
    """The cheapest official award that the record admits."""

    official: Official
    found: Greatest

    @property
    def cost(self) -> float:
        """No admitted award costs less. It is infinite if none is admitted."""
        return -self.found.bound


def admitted(statement: Statement, gap: float = PRECISION) -> Admitted:
    own = official(statement, banded_for(statement), completed=False)
    cost = total((amount, price.low) for price, amount in purchases(own.award).items())
    return Admitted(own, own.program.maximise(cost * -1, gap=gap))


def dearest(statement: Statement, gap: float = PRECISION) -> Greatest:
    """The most that an admitted award costs."""
    own = official(statement, banded_for(statement), completed=True)
    cost = greatest_excess(own.program, purchases(own.award), {})
    return Greatest(math.inf) if cost is None else own.program.maximise(cost, gap=gap)


def least_cost(terms: Terms) -> float:
    """No award costs less, under any of the inputs."""
    tender = most_favourable(terms)
    optimum = tender and cheapest(tender)
    return optimum.objective * (1 - optimum.gap) if optimum else 0.0


def is_small(statement: Statement) -> bool:
    return _jointly(statement) is not None


def _jointly(statement: Statement) -> Banded | None:
    sources = statement.terms.sources
    banded = Banded.of(statement.terms, list(sources))
    return banded if banded.count * len(sources) <= _MOST_CELLS else None


def ceiling(
    statement: Statement, noise: float, *, gap: float = GAP, enough: float = math.inf
) -> Greatest:
    """It is sought to within `noise` or `gap`, or until it is known to be above `enough`."""
    if statement.unlisted:
        return Greatest(math.inf)
    if (banded := _jointly(statement)) is None:
        most, least = dearest(statement), least_cost(statement.terms)
        return Greatest(most.bound - least, most.reached - least)
    own = official(statement, banded, completed=True)
    excess = greatest_excess(own.program, purchases(own.award), purchases(rival(own)))
    if excess is None:
        return Greatest(math.inf)
    return own.program.maximise(excess, within=noise, gap=gap, enough=enough)


def as_read(statement: Statement, reading: Admitted) -> Statement:
    """With no rounding left: each figure is what it comes to in that reading of the record."""

    def pinned(claim: Claim) -> Claim:
        *ends, whole = sides(reading.official.award, claim)
        if ends[0] is None or ends[1] is None or (over := reading.found.value(whole)) <= 0:
            return claim
        least, most = (reading.found.value(end) / over for end in (ends[0], ends[1]))
        value = min(max((claim.low + claim.high) / 2, least), most)
        return replace(claim, low=value - slack(value) / 100, high=value + slack(value) / 100)

    return replace(statement, claims=tuple(map(pinned, statement.claims)))
