"""Proves the range of an official award's overcost, from the one statement of its record."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, cached_property, lru_cache, partial

import numpy as np

from cotejo.audit.cheapest import ceiling as top
from cotejo.audit.cheapest import premises
from cotejo.audit.cheapest.answer import Cheapest, Condition, Premise
from cotejo.audit.cheapest.conditions import Conditions
from cotejo.audit.cheapest.conflict import Part, conflict, is_possible
from cotejo.audit.cheapest.floor import floor
from cotejo.audit.cheapest.premises import Taken, under
from cotejo.audit.cheapest.program import GAP, Program
from cotejo.audit.cheapest.settled import Settled, settled
from cotejo.audit.cheapest.statement import Reader, Statement
from cotejo.audit.cheapest.tenders import most_favourable
from cotejo.audit.cheapest.witness import Witness, witness
from cotejo.audit.record import Record
from cotejo.audit.solved import slack
from cotejo.audit.verified import cheapest
from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.cases.tables.tender import Offer
from cotejo.errors import InputError, illegible_cells
from cotejo.messages import msg

STEP = 0.01
"""A bound is rounded outward by at most this share, so that it reads the same on any machine."""
UNREAD = Cheapest(0, None, open=(Need.ORIGINAL,))
"""The range if no interval can stand for an illegible cell, such as a limit's sense."""
_COST_GAP = 1e-4


def prove(case: Case) -> Cheapest | None:
    """None if the case has no official award."""
    try:
        proof = Proof.of(case)
        return proof.cheapest if proof else None
    except InputError as error:
        illegible_cells(error)
        return UNREAD


def outward(value: float, *, up: bool, width: float = math.inf) -> float:
    """To a power of ten that is a hundredth or less of the value, and of the range's `width`.

    >>> outward(1_771_234, up=True), outward(2_016_719.8, up=False, width=31_000)
    (1780000.0, 2016700.0)
    """
    if value <= 0:
        return 0.0
    step = 10 ** max(math.floor(math.log10(STEP * max(min(value, width), 1))), 0)
    return float((math.ceil if up else math.floor)(value / step) * step)


class Proof:
    def __init__(self, reader: Reader) -> None:
        self.reader, self.case = reader, reader.case
        self.bare = reader.statement()
        """The record, and nothing else."""
        self._under = cache(partial(under, self.bare))
        self._explained = cache(self._explain)

    @staticmethod
    @lru_cache(maxsize=1)
    def of(case: Case) -> "Proof | None":
        reader = Reader(Record(case))
        return Proof(reader) if reader.has_award else None

    @cached_property
    def _proposed(self) -> tuple[list[Taken], list[Taken]]:
        """The case format's own defaults, and all the premises, those included."""
        defaults = list(premises.defaults(self.reader, self.bare))
        taken = [*defaults, *premises.on_inputs(self.reader, self._under(tuple(defaults)))]
        statement = self._under(tuple(taken))
        if self._explained(statement) is None:
            taken += premises.on_dispatch(self.reader, statement)
        return defaults, taken

    @cached_property
    def _first_reading(self) -> top.Admitted:
        return top.admitted(self._under(tuple(self._proposed[1])), _COST_GAP)

    @cached_property
    def conflict(self) -> list[Part] | None:
        """None if some award fits the record."""
        if not self._first_reading.found.impossible or is_possible(self.bare):
            return None
        return conflict(self.reader, self.bare)

    @cached_property
    def taken(self) -> list[Taken]:
        """The premises, but for those that the record refutes."""
        proposed = self._proposed[1]
        if not self._first_reading.found.impossible:
            return proposed
        kept: list[Taken] = []
        for premise in proposed:
            kept += [premise] * is_possible(self._under((*kept, premise)))
        return kept

    @cached_property
    def statement(self) -> Statement:
        """The record under its premises."""
        return self._under(tuple(self.taken))

    @cached_property
    def reading(self) -> top.Admitted:
        first = self._first_reading
        return top.admitted(self.statement, _COST_GAP) if first.found.impossible else first

    @cached_property
    def noise(self) -> float:
        """What the solvers' tolerances leave open of a difference in cost, with a cent."""
        cost = self.reading.cost
        return 2 * slack(cost if math.isfinite(cost) else 0) + 0.01

    @cached_property
    def witness(self) -> Witness | None:
        return witness(self.case, self.statement, self.reading)

    @cached_property
    def floor(self) -> float:
        if any(p.id == "profile_within_mw" and p not in self.taken for p in self._proposed[1]):
            return 0.0  # more energy than an offer's MW can give is likelier a misprint
        return floor(self._under(tuple(self._defaults)), -self.reading.found.reached, self.noise)

    def _explain(self, statement: Statement) -> tuple[Settled, float] | None:
        """A settled award whose least-cost dispatch gives its printed energies, and its cost."""
        if (found := settled(statement)) is None:
            return None
        cost = found.reading.objective
        if not any(claim.on_energy for claim in statement.claims):
            return found, cost
        printed = top.admitted(statement.at_digits()).cost
        return (found, max(cost, printed)) if printed <= cost + found.slack else None

    def ceiling(self, statement: Statement, gap: float = GAP) -> float:
        """The least of the bounds that apply. It is infinite if none does."""
        if statement.unlisted:
            return math.inf
        explained = self._explained(statement)
        if explained is None:
            return self._found(statement, gap)
        found, cost = explained
        printed = cost - found.reading.objective + found.energy_slack
        in_order = replace(statement, claims=tuple(c for c in statement.claims if not c.on_energy))
        bounds = [
            cost + found.slack + found.energy_slack - top.least_cost(statement.terms),
            self._found(in_order, gap) + printed,
        ]
        if len(in_order.claims) < len(statement.claims) and top.is_small(statement):
            bounds.append(self._found(statement, gap))
        return min(bounds)

    def _found(self, statement: Statement, gap: float) -> float:
        found = top.ceiling(statement, self.noise, gap=gap)
        # An award is known to fit, so a program with none proves nothing.
        return math.inf if found.impossible else found.bound

    def _only_rounding(self) -> bool:
        """Whether the ceiling is 0 under one exact reading of the rounded figures."""
        at_digits = self.statement.at_digits()
        explained = self._explained(self.statement)
        if explained and explained[1] - top.least_cost(at_digits.terms) <= self.noise:
            return True
        if explained and not at_digits.lacking:
            return False
        reading, margin = top.admitted(at_digits), 10 * self.noise
        if reading.found.values is None:
            return False
        found = top.ceiling(top.as_read(at_digits, reading), self.noise, enough=margin)
        return not found.impossible and found.bound <= margin

    @property
    def lacking(self) -> tuple[str, ...]:
        """The inputs that the record does not give."""
        return self._under(tuple(self._defaults)).lacking

    @property
    def has_gaps(self) -> bool:
        """True if some input is unknown, or some premise is ours."""
        return bool(self.lacking) or len(self.taken) > len(self._defaults)

    @property
    def _defaults(self) -> list[Taken]:
        """Those of the format's own that the record does not refute."""
        proposed = self._proposed[0]
        return proposed if self.conflict is not None else [p for p in proposed if p in self.taken]

    @cached_property
    def cheapest(self) -> Cheapest:
        stopped = Program.stopped
        found = self._range()
        return replace(found, cut_short=Program.stopped > stopped)

    def _range(self) -> Cheapest:
        offers = self.case.by_key(Offer).keys()
        only_winners = bool(offers) and offers <= self.bare.winners
        if self.conflict is not None:
            figures = tuple(dict.fromkeys(f for part in self.conflict for f in part.figures))
            return Cheapest(0, None, open=(Need.ORIGINAL,), conflict=figures)
        low, high = self.floor - self.noise, self.ceiling(self.statement)
        if math.isinf(high):
            open_ = tuple(self._open()) or self.statement.lacking or (Need.AWARD,)
            return Cheapest(outward(low, up=False), None, open=open_, only_winners=only_winners)
        high = max(high, low, 0) + self.noise
        width = high - max(low, 0)
        shown = outward(high, up=True, width=width)
        conditions = () if low > 0 else self._conditions()
        # A wide range with a rival in sight is not worth the search for a `yes`.
        hopeless = low > 0 or (bool(conditions) and high > STEP * self.reading.cost)
        closed = not hopeless and self._only_rounding()
        cost = self._cost()
        return Cheapest(
            outward(low, up=False, width=width),
            shown,
            closed,
            cost,
            self._saved(cost),
            tuple(self._premises(shown, only_winners)),
            () if closed else conditions,
            only_winners=only_winners,
        )

    def _open(self) -> Iterator[str]:
        statement, found = self.statement, list[str](self.statement.unlisted)
        for source in statement.suppliers:
            if not source.priced:
                found += sorted(statement.price_needs[source.id])
        found += [Need.DEMAND] * bool(np.isinf(statement.terms.demand.high).any())
        yield from dict.fromkeys(found)

    def _cost(self) -> tuple[float, float] | None:
        least = self.reading.cost
        explained = self._explained(self.statement)
        if explained:
            most = explained[1] + explained[0].slack + explained[0].energy_slack
        else:
            most = top.dearest(self.statement, _COST_GAP).bound
        return (least, max(most, least)) if math.isfinite(most - least) else None

    def _saved(self, cost: tuple[float, float] | None) -> tuple[float, float] | None:
        terms = self.statement.terms.at_digits()
        caps = replace(terms, sources=tuple(source for source in terms.sources if source.virtual))
        known = caps.sources and all(span.printed for span in caps.spans())
        tender = most_favourable(caps) if cost and known else None
        if not (cost and tender and (at_caps := cheapest(tender))):
            return None
        return at_caps.objective - cost[1], at_caps.objective - cost[0]

    def _premises(self, high: float, only_winners: bool) -> Iterator[Premise]:
        if only_winners:
            yield Premise("only_winners", msg("cheapest.premise.only_winners"), None)
        if not any(source.virtual for source in self.bare.terms.sources):
            yield Premise("no_virtual", msg("cheapest.premise.no_virtual"), None)
        for premise in self.taken:
            others = [each for each in self.taken if each is not premise]
            without = self.ceiling(self._under(tuple(others)), STEP)
            bound = max(outward(without, up=True), high) if math.isfinite(without) else None
            yield Premise(premise.id, premise.words, bound)

    def _conditions(self) -> tuple[Condition, ...]:
        if self.witness is None:
            return ()
        return Conditions(self.statement, self.witness, self.reading.official, self.noise).found()
