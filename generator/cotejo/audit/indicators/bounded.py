"""A printed figure that no formula gives, held against the range that the others leave it."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from cotejo.audit.cheapest.claims import Claim, Kind, claims
from cotejo.audit.check import Check
from cotejo.audit.indicators.admitted import Bounds, Reading, admits, bounds, within_demand
from cotejo.audit.indicators.volumes import Volumes
from cotejo.audit.provenance import Fit
from cotejo.audit.record import Record
from cotejo.cases.tables.split import SplitResult
from cotejo.errors import while_legible
from cotejo.figures import Computed, Figure, Interval, Origin
from cotejo.messages import msg

_AS_PRINTED = Reading()
_MOST_CELLS = 400
"""Offers times months. Beyond it, a sum that others share in is only a ceiling."""
_NARROW = 0.1
"""Lying within a range is evidence only if it is no wider than this share of its middle."""


@dataclass(frozen=True, eq=False)
class Bounded:
    volumes: Volumes
    stated: Reading = _AS_PRINTED

    @cached_property
    def _claims(self) -> list[Claim]:
        """The split only divides these same totals, and has a family of its own."""
        case, winners = self.volumes.case, self.volumes.record.winners
        whole = Record(replace(case, typed={**case.typed, SplitResult.table: ()}))
        firm = {offer.id for offer in winners if offer.surely.firm}
        # A report may give no MW to offers that guarantee none.
        kept = (c for c in claims(whole) if c.kind != "mw" or c.low > 0 or c.members & firm)
        return [*kept, *while_legible(within_demand, self.volumes)]

    def check(
        self,
        blank: Check,
        kind: Kind,
        members: Iterable[str],
        months: Sequence[int] | None = None,
        own: Sequence[Claim] = (),
        ignoring: Iterable[Figure] = (),
    ) -> Check | None:
        """`blank` with our side, if anything bounds it. `own` are printed with the figure.

        Only stated rules can refute it. Our premises can narrow the range, and never accuse.
        """
        assert blank.official is not None
        every = range(len(self.volumes.case.months))
        figures = (*blank.official.figures, *ignoring)
        tested = Claim(kind, frozenset(members), months or every, 0, 0, figures)
        others = self._bearing_on(tested)
        sure = [claim for claim in others if not self._may_be_net(claim)]
        stated = bounds(self.volumes, tested, [*sure, *own], self.stated)
        if stated is None:
            # The others contradict each other, so none of them is evidence.
            alone = bounds(self.volumes, tested, [], self.stated)
            if alone and not (check := _held(blank, tested, alone, narrow=False)).agrees:
                return check
            return replace(blank, detail=msg("indicators.bounded.no_award"))
        check = _held(blank, tested, stated, narrow=_is_narrow(stated))
        if check.agrees and not check.could_fail:
            ours = bounds(
                self.volumes, tested, [*others, *own], replace(self.stated, premised=True)
            )
            if ours and _is_narrow(ours):
                premised = _held(blank, tested, ours, narrow=True, at_best=Origin.INFERRED)
                key = "premised" if premised.agrees else "beyond_premises"
                return replace(premised, detail=msg(f"indicators.bounded.{key}"))
        return None if (stated.low, stated.high) == (0, math.inf) else check

    def first_beyond(
        self, blank: Callable[[int], Check], members: frozenset[str], cells: Mapping[int, Figure]
    ) -> Check | None:
        """The first month whose MWh no award gives, together with those of the months before."""
        own = [energy_claim(cell, members, [m]) for m, cell in cells.items()]
        row = Claim("energy", members, (), 0, 0, tuple(cells.values()))
        sure = [claim for claim in self._bearing_on(row) if not self._may_be_net(claim)]

        def fails(at: int) -> bool:
            return not admits(self.volumes, [*sure, *own[: at + 1]], self.stated)

        if not fails(len(own) - 1):
            return None
        at = bisect_left(range(len(own)), True, key=fails)
        (m,) = own[at].months
        return self.check(blank(m), "energy", members, [m], own[:at], cells.values())

    def _bearing_on(self, tested: Claim) -> list[Claim]:
        """The ratios of its parts bound a ratio, never the reverse, so none counts twice."""
        others = [c for c in self._claims if set(c.figures).isdisjoint(tested.figures)]
        sharing = [c for c in others if c.kind == "energy" and c.named & tested.members]
        sharing *= tested.on_energy
        near = tested.members.union(*(claim.named for claim in sharing))

        def bears(claim: Claim) -> bool:
            if claim.kind == "mw" or (claim.kind == "energy" and tested.on_energy):
                return bool(claim.named & near)
            alike = claim.kind == tested.kind
            dispatch = (claim.kind, tested.kind) == ("plant_factor", "monomic")
            return (alike or dispatch) and bool(claim.members) and claim.members <= tested.members

        found = list(filter(bears, others))
        sources = tested.members.union(*(claim.named for claim in found))
        if len(sources) * len(self.volumes.case.months) <= _MOST_CELLS:
            return found
        return [_on_only(c, tested.members) for c in found if c.members & tested.members]

    def _may_be_net(self, claim: Claim) -> bool:
        """One figure may count the surplus that is resold, and another leave it out."""
        winners = self.volumes.record.winners
        resold = self.volumes.case.header.rules.surplus == "resold" and claim.on_energy
        return resold and any(o.possibly.must_take and o.id in claim.named for o in winners)


def energy_claim(energy: Figure, members: Iterable[str], months: Sequence[int]) -> Claim:
    low, high = float(energy.range.low), float(energy.range.high)
    return Claim("energy", frozenset(members), months, low, high, (energy,))


def _on_only(claim: Claim, members: frozenset[str]) -> Claim:
    if claim.named <= members:
        return claim
    return replace(claim, members=claim.members & members, doubtful=frozenset(), low=0)


def _is_narrow(found: Bounds) -> bool:
    return math.isfinite(found.high) and (
        found.high - found.low <= _NARROW * (found.low + found.high) / 2
    )


def _held(
    blank: Check, tested: Claim, found: Bounds, *, narrow: bool, at_best: Origin = Origin.PRINTED
) -> Check:
    official, closed = blank.official, math.isfinite(found.high)
    whole = 100 if isinstance(official, Figure) and official.unit == "%" else 1
    ends = Interval(
        *(whole * Fraction(e) for e in (found.low, found.high if closed else found.low))
    )
    # Figures of one kind bound each other, so together they are one piece of evidence.
    free = Fit(f"bounded_{tested.kind}", bounded_by=found.figures if narrow else ())
    label = msg("indicators.bounded.range" if closed else "indicators.bounded.least")
    ours = Computed(label, ends, (free, *found.figures), at_best)
    check = replace(blank, computed=ours, sense="equal" if closed else "at_least")
    key = "beyond" if not check.agrees else "within" if narrow else "wide"
    return replace(check, detail=msg(f"indicators.bounded.{key}"))
