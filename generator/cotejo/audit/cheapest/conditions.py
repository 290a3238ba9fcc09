"""What must have been so, for the official award to be the cheapest.

One offer at a time is put at its nominal value, the others staying as in the witness. If a rival
then beats the award, the condition is the bound on that offer which rules the rival out. The MW in
a condition come from the printed figures, and not from the witness.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from cotejo.audit.cheapest.answer import Condition
from cotejo.audit.cheapest.official import Official
from cotejo.audit.cheapest.statement import Statement
from cotejo.audit.cheapest.tenders import most_favourable
from cotejo.audit.cheapest.witness import Witness
from cotejo.audit.solved import NOISE
from cotejo.audit.verified import cheapest
from cotejo.award.fast.decisions import Mask
from cotejo.award.solution import Solution
from cotejo.award.tender import KW_PER_MW, Array
from cotejo.award.terms import Source, Span
from cotejo.cases.missing import Need
from cotejo.messages import Words, msg

_STEP = 0.01
"""The MW by which offers are made."""
_EFFORT = 400_000
"""Offers tried, times offers, times months. A larger tender has only its largest offers tried."""


@dataclass(frozen=True, eq=False)
class Conditions:
    statement: Statement
    witness: Witness
    official: Official
    noise: float

    def found(self) -> tuple[Condition, ...]:
        """Those that rule out the most saving come first."""
        real = [source for source in self.statement.terms.sources if not source.virtual]
        open_ = [s for s in real if not all(span.printed for span in s.spans.values())]
        open_ = [source for source in open_ if np.isfinite(source.max_mw.high).all()]
        if not open_ or (base := self._solve(None)) is None:
            return ()
        tender = self.statement.terms.rules
        steps = len(tender.months) if tender.capacity_step == "month" else 1
        most = _EFFORT // (len(real) * len(tender.months) * steps)
        tried = sorted(open_, key=lambda source: -source.max_mw.high.sum())[:most]
        found = [pair for source in tried for pair in self._of(source, base)]
        return tuple(condition for _, condition in sorted(found, key=lambda pair: -round(pair[0])))

    def _solve(self, opened: Source | None, start: Solution | None = None) -> Solution | None:
        """An offer whose price is unknown takes part only as the one that is opened."""
        terms = self.statement.terms.at_digits()
        sources = [
            opened if opened and opened.id == source.id else self.witness.disclosing(source)
            for source in terms.sources
            if source.priced or source.id in (*self.statement.winners, opened and opened.id)
        ]
        tender = most_favourable(replace(terms, sources=tuple(sources)))
        return cheapest(tender, start) if tender else None

    def _opened(self, source: Source, most: Array) -> Source:
        """On offer with `most`; and at full output, but where the witness has a profile for it."""
        own, got = self.witness.disclosing(source), self.witness.mw.get(source.id, 0 * most)
        full = np.maximum(source.unit.high.clip(0, 1), source.unit.low)
        keeps = (got > 0)[:, None] & (most > got + NOISE).any() & ~np.isnan(own.unit.digits)
        unit = np.where(keeps, own.unit.digits, full)
        limits = source.min_mw.low, most, source.monthly_energy.high
        least, top, energy = (Span.of(each, most.shape) for each in limits)
        return replace(
            source, min_mw=least, max_mw=top, unit=Span.of(unit, unit.shape), monthly_energy=energy
        ).mapped(Span.at_digits)

    def _of(self, source: Source, base: Solution) -> Iterator[tuple[float, Condition]]:
        rival = self._solve(self._opened(source, source.max_mw.high), base)
        if rival is None or (saving := base.objective - rival.objective) <= self.noise:
            return
        if not source.priced:
            lost = source.id not in self.statement.winners
            no_bid = self.statement.price_needs[source.id] <= {Need.BIDS, Need.EVALUATION_INPUTS}
            if lost and no_bid and rival.of(source.id).awarded:
                yield saving, Condition(source.id, _price(source, rival, saving), Need.BIDS)
            return
        got = self.witness.mw.get(source.id, 0 * source.max_mw.high)
        more = rival.of(source.id).mw > got + _STEP
        if source.max_mw.printed or not more.any():
            words: Words = msg("cheapest.condition.profile", offer=source.id)
        else:
            words = self._size(source, base, rival.of(source.id).mw, more)
        yield saving, Condition(source.id, words, Need.TECHNICAL_OFFERS)

    def _size(self, source: Source, base: Solution, wanted: Array, more: Mask) -> Words:
        id, printed, tender = source.id, source.max_mw.high, self.statement.terms.rules
        program, award = self.official.program, self.official.award
        awarded = np.array([program.bounds(award.mw_of([id], m))[1] for m in range(len(printed))])
        bound = np.ceil(np.round(awarded / _STEP, 3)) * _STEP
        fields = {"offer": id, "printed": float(printed.max())}
        short = more & (bound + _STEP < wanted)
        just_more = np.where(short, np.maximum(bound + _STEP, source.min_mw.low), printed)
        nearest = self._solve(self._opened(source, just_more), base) if short.any() else None
        if nearest and (nearest.of(id).mw > bound + NOISE)[short].all():
            months = [(round(bound[m], 2), tender.months[m]) for m in np.flatnonzero(short)]
            if tender.capacity_step == "month":
                return msg("cheapest.condition.months", bounds=list(_by_month(months)), **fields)
            key = "some_month" if max(months)[0] else "absent"
            return msg(f"cheapest.condition.{key}", mw=max(months)[0], **fields)
        means = [c for c in self.statement.claims if c.kind == "mean_mw" and id in c.members]
        at_most = (wanted > printed - NOISE).all() and tender.capacity_step == "month"
        if at_most and means and means[0].figures and means[0].high < printed.max():
            return msg("cheapest.condition.mean", mean=means[0].figures[0].digits, **fields)
        return msg("cheapest.condition.less", **fields)


def _by_month(bounds: list[tuple[float, str]]) -> Iterator[Words]:
    for mw, group in groupby(bounds, lambda pair: pair[0]):
        months = [msg("cheapest.month", month=month) for _, month in group]
        yield msg("cheapest.condition.month", mw=mw, months=months)


def _price(source: Source, rival: Solution, saving: float) -> Words:
    """At its lowest prices it would have saved so much. Its true ones must have undone that."""
    got = rival.of(source.id)
    due = got.cost + saving
    if got.energy_mwh:
        price = np.floor(100 * due / got.energy_mwh) / 100
        return msg("cheapest.condition.price", offer=source.id, price=price, mwh=got.energy_mwh)
    price = np.floor(100 * due / (KW_PER_MW * got.mw.sum())) / 100
    return msg("cheapest.condition.capacity_price", offer=source.id, price=price)
