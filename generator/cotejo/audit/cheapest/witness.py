"""One award that the record admits, with a value for each unknown under which it is feasible.

It is the case's own fit, if that gives the printed MW and MWh. Otherwise each offer of unknown size
is taken to have offered just what it was awarded.
"""

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from cotejo.audit.cheapest.ceiling import Admitted
from cotejo.audit.cheapest.claims import Claim
from cotejo.audit.cheapest.conflict import is_possible
from cotejo.audit.cheapest.statement import Statement
from cotejo.audit.resolve.inferred import has_inferred_supply
from cotejo.audit.solved import NOISE, slack
from cotejo.audit.verified import cheapest
from cotejo.award.from_case import state_tender
from cotejo.award.tender import Array
from cotejo.award.terms import Source, Span, Terms
from cotejo.cases.case import Case
from cotejo.errors import InputError

_TECHNICAL = ("min_mw", "max_mw", "unit", "monthly_energy")


@dataclass(frozen=True, eq=False)
class Witness:
    sources: dict[str, Source]
    """Each real offer, with its MW limits and its profile as points."""
    mw: dict[str, Array]
    """By source and month."""
    mwh: dict[str, Array]

    def disclosing(self, source: Source, months: Array | bool = True) -> Source:
        """The source with its technical offer as here, in `months`."""
        if (own := self.sources.get(source.id)) is None:
            return source
        spans, where = source.spans, np.broadcast_to(months, source.max_mw.low.shape)
        for name in _TECHNICAL:
            shown = where[:, None] if name == "unit" else where
            unknown = np.isnan(spans[name].digits)
            spans[name] = spans[name].with_values(own.spans[name].digits, shown & unknown)
        return Source(source.like, **spans)

    def claims(self, kind: str, within: float) -> tuple[Claim, ...]:
        """Each source's `mw` or `energy` by month, as if it were printed."""
        return tuple(
            Claim("mw" if kind == "mw" else "energy", frozenset({id}), (m,), v - within, v + within)
            for id, values in (self.mw if kind == "mw" else self.mwh).items()
            for m, v in enumerate(values.tolist())
        )


def witness(case: Case, statement: Statement, reading: Admitted) -> Witness | None:
    return _fitted(case, statement) or _closed_down(statement, reading)


def _fitted(case: Case, statement: Statement) -> Witness | None:
    if not has_inferred_supply(case):
        return None
    with suppress(InputError):
        tender = state_tender(case).tender
        if solution := cheapest(tender):
            given = solution.offers + solution.virtual_offers
            sources = {s.id: s for s in Terms.of(tender).sources if not s.virtual}
            mwh = {each.id: tender.days * (each.energy - each.resold).sum(axis=1) for each in given}
            fit = Witness(sources, {each.id: each.mw for each in given}, mwh)
            held = replace(statement, claims=(*statement.claims, *fit.claims("mw", 10 * NOISE)))
            held = held.without_costs()
            return fit if is_possible(held.changed(fit.disclosing)) else None
    return None


def _closed_down(statement: Statement, reading: Admitted) -> Witness | None:
    found, award = reading.found, reading.official.award
    if found.values is None:
        return None
    count, alike = len(award.bands), reading.official.banded.alike
    sources, mws, mwhs = {}, {}, {}
    for source in statement.terms.sources:
        id = source.id
        mw = np.array([found.value(award.mw_of([id], m)) for m in range(count)])
        mws[id] = mw = np.where(mw > slack(0), mw, 0)
        mwhs[id] = np.array([found.value(award.mwh(id, m, net=True)) for m in range(count)])
        if source.virtual:
            continue
        most = np.where(source.max_mw.low > NOISE, source.max_mw.low, mw)
        unit = np.maximum(source.unit.high.clip(0, 1), source.unit.low)
        if source.traits.must_take and not source.unit.exact:
            for (m, h), energy in award.energy.get(id, {}).items():
                unit[m, alike[m] == h] = found.value(energy) / mw[m] if mw[m] else unit[m, h]
        values = np.minimum(source.min_mw.low, most), most, unit, source.monthly_energy.high
        points = {n: Span.of(v, v.shape) for n, v in zip(_TECHNICAL, values, strict=True)}
        sources[id] = Source(source.like, **source.spans | points)
    return Witness(sources, mws, mwhs)
