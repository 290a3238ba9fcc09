"""What no printed figure speaks of, the official award buys at least cost.

A ceiling seeks the dearest award, so least cost cannot be left to the objective. It is stated as
conditions that some cheapest completion always meets: options run in order of price, and a
virtual offer has no MW beyond those that are needed.
"""

import math
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from cotejo.audit.cheapest.bands import Banded
from cotejo.audit.cheapest.claims import Claim
from cotejo.audit.cheapest.program import ZERO, Linear, Program, added
from cotejo.audit.cheapest.statement import Statement
from cotejo.audit.cheapest.variables import declare_energy, on_hand
from cotejo.award import rules
from cotejo.award.rules import Award
from cotejo.award.terms import Quota, Source


@dataclass(frozen=True, eq=False)
class Completion:
    program: Program
    award: Award
    statement: Statement
    banded: Banded
    sources: list[Source]
    _on_hand: dict[str, dict[tuple[int, int], Linear]] = field(default_factory=dict)
    _wanted: dict[str, dict[tuple[int, int], Linear]] = field(default_factory=dict)
    """By virtual offer and hour, the demand that is left once all that is cheaper has run."""

    def complete(self) -> dict[str, dict[tuple[int, int], Linear]]:
        """Declares the energy. Returns what each profile gives, where a rival must share it."""
        program, award = self.program, self.award
        virtual = [source for source in self.sources if source.virtual]
        for source in virtual:
            self._bound_mw(source)
        program.tighten()
        for source in self.sources:
            if source in self._ordered or source.id in self.statement.idle:
                award.energy[source.id], award.resold[source.id] = {}, {}
            else:
                declare_energy(program, award, source)
                if source.traits.must_take:
                    self._on_hand[source.id] = award.energy[source.id]
        for m, h in award.demand:
            self._dispatch(m, h)
        for source in self._ordered:
            if source.traits.must_take:
                program.keep(rules.on_energy(award, source))
        for source in virtual:
            self._only_as_needed(source)
        return self._on_hand

    @cached_property
    def _ordered(self) -> list[Source]:
        """The options whose energy no printed figure binds, and no monthly limit rations."""
        metered = {id for claim in self.statement.claims if claim.on_energy for id in claim.named}
        if self.statement.in_order:
            metered.clear()
        return [
            source
            for source in self.sources
            if source.traits.sells_energy
            and not self.award.terms.forced(source)
            and source.id not in metered | self.statement.idle
            and np.isinf(source.monthly_energy.low).all()
        ]

    @cached_property
    def _apart(self) -> bool:
        """True if nothing ties one hour to another, so that hours of one band are the same."""
        terms, tender = self.award.terms, self.award.terms.rules
        factors = tender.min_annual_load_factor or tender.min_monthly_load_factor
        return not (
            self.banded.is_averaged
            or any(claim.on_energy for claim in self.statement.claims)
            or any(np.isfinite(source.monthly_energy.low).any() for source in terms.sources)
            or any(factors and s.traits.load_curve and not s.unit.exact for s in terms.sources)
        )

    @cached_property
    def _wasteful(self) -> bool:
        """True if options may have been bought beyond the demand, to meet printed figures."""
        printed = any(claim.on_energy for claim in self.statement.claims)
        may_exceed = self.award.terms.rules.energy_balance != "equal"
        return printed and may_exceed and self.statement.wasteful and not self.statement.in_order

    def _exact(self, m: int, h: int) -> bool:
        return self._apart or self.award.bands[m][h] == 1

    def _dispatch(self, m: int, h: int) -> None:
        program, award, at = self.program, self.award, (m, h)
        others = [s for s in self.sources if s not in self._ordered and at in award.energy[s.id]]
        forced = [source for source in others if award.terms.forced(source)]
        rest = [source for source in others if source not in forced]
        short = award.demand[at] - added(award.energy[source.id][at] for source in forced)
        bought = added(award.energy[s.id][at] - award.resold[s.id].get(at, ZERO) for s in rest)
        if award.terms.rules.energy_balance == "equal":
            left = short = short - bought
        elif self._wasteful:
            short = short - bought
            left = self._positive(short, at, others)
        else:
            left = short = self._positive(short, at, forced) - bought
        program.require(left, "at_least", 0)

        options = [source for source in self._ordered if m in award.mw[source.id]]
        waiting = [source for source in options if source.virtual]
        for tier in self._tiers(options, at):
            price = max(source.energy_price.high[at] for source in tier)
            for each in [w for w in waiting if w in tier or w.energy_price.low[at] < price]:
                self._wanted.setdefault(each.id, {})[at] = left
                waiting.remove(each)
            others += tier
            offered = {s: self._offered(s, m, h) for s in tier if not _unlimited(s, at)}
            short = short - added(offered.values()) if len(offered) == len(tier) else ZERO
            wanted = (left.terms or left.constant) and len(offered) == len(tier)
            after = self._positive(short, at, others) if wanted else ZERO
            self._share(tier, at, left - after, offered)
            left = after

    def _tiers(self, options: list[Source], at: tuple[int, int]) -> list[list[Source]]:
        """In order of price. Any order bounds a cost, but printed MWh may need any true one."""
        if not self.statement.in_order:
            ranked = sorted(options, key=lambda s: (s.energy_price.high[at], s.virtual))
            return [[source] for source in ranked]
        tiers: list[list[Source]] = []
        for source in sorted(options, key=lambda source: source.energy_price.low[at]):
            if tiers and source.energy_price.low[at] <= max(
                s.energy_price.high[at] for s in tiers[-1]
            ):
                tiers[-1].append(source)
            else:
                tiers.append([source])
        return tiers

    def _offered(self, source: Source, m: int, h: int) -> Linear:
        rule = self.award.terms.rules.energy_within_mw and source.traits.dispatchable
        if rule and source.unit.low[m, h] >= 1:
            return self.award.mw[source.id][m]  # type: ignore[no-any-return]
        offered = on_hand(self.program, self.award, source, m, h)
        if rule and source.unit.high[m, h] > 1:
            self.program.require(offered, "at_most", self.award.mw[source.id][m])
        else:
            self._on_hand.setdefault(source.id, {})[m, h] = offered
        return offered

    def _share(
        self, tier: list[Source], at: tuple[int, int], used: Linear, offered: dict[Source, Linear]
    ) -> None:
        program, award = self.program, self.award
        shares = [program.variable(0, max(program.bounds(used)[1], 0)) for _ in tier[1:]]
        for source, share in zip(tier, [used - added(shares), *shares], strict=True):
            program.require(share, "at_least", 0)
            if source in offered:
                program.require(share, "at_most", offered[source])
            if source.traits.must_take:
                award.energy[source.id][at] = offered[source]
                award.resold[source.id][at] = offered[source] - share
            else:
                award.energy[source.id][at] = share

    def _positive(self, short: Linear, at: tuple[int, int], supplied: list[Source]) -> Linear:
        """What is still wanted, given the demand less the energy of those `supplied`."""
        if not self.banded.is_averaged:
            return self.program.positive_part(short, exact=self._exact(*at))
        m, hourly = at[0], self.banded.hourly
        most = 0.0
        for source in hourly.sources:
            if any(each.id == source.id for each in supplied):
                mw, unit = self.program.bounds(self.award.mw[source.id][m])[1], source.unit.high[m]
                most += math.inf if np.isinf(unit).any() else mw * unit.max() if unit.any() else 0
        within = float(hourly.demand.low[m].min() - most), float(hourly.demand.high[m].max())
        return self.program.positive_part(short, exact=False, within=within)

    def _needs(self, source: Source, m: int) -> list[Quota] | None:
        """The requirements for which a virtual offer may hold MW; None if it may hold any."""
        quotas = [quota for quota in self.award.terms.quotas if quota.applies(m)]
        if any(self._stands_in(other, source, m, quotas) for other in self.sources):
            return []
        own = [quota for quota in quotas if source.id in quota.members | quota.doubtful]
        printed = any(source.id in claim.named and m in claim.months for claim in self._printed_mw)
        if printed or not source.traits.firm or any(quota.sense == "equal" for quota in own):
            return None
        return [quota for quota in own if quota.sense == "at_least"]

    @cached_property
    def _printed_mw(self) -> list[Claim]:
        virtual = {source.id for source in self.sources if source.virtual}
        return [
            claim
            for claim in self.statement.claims
            if claim.named & virtual and claim.kind != "energy"
        ]

    def _stands_in(self, other: Source, source: Source, m: int, quotas: list[Quota]) -> bool:
        """Whether another virtual offer's MW cost no more, and count wherever this one's do."""
        own, others = source.capacity_price, other.capacity_price
        if not other.virtual or (others.high[m], other.id) >= (own.low[m], source.id):
            return False
        return all(quota.survives(source.id, other.id) for quota in quotas) and all(
            claim.kind == "mw" and {other.id, source.id} <= claim.members
            for claim in self._printed_mw
            if m in claim.months and {other.id, source.id} & claim.named
        )

    def _bound_mw(self, source: Source) -> None:
        """First by the inputs alone, so that the dispatch has finite bounds to work with."""
        hourly, coupled = self.banded.hourly, np.isfinite(source.unit.high).all()
        for m, mw in self.award.mw[source.id].items():
            needs = self._needs(source, m)
            peak = hourly.demand.high[m].max() if coupled and source.traits.sells_energy else 0
            caps = [q for q in self.award.terms.quotas if source.id in q.members and q.applies(m)]
            if needs is not None and not (peak and self._wasteful and source not in self._ordered):
                most = max([peak, *(quota.mw.high[m] for quota in needs)])
                if math.isfinite(most):
                    self.program.require(mw, "at_most", most)
            elif not source.traits.firm and not any(source.id in c.named for c in self._printed_mw):
                self._all_that_is_free(source, m, caps, float(peak))

    def _all_that_is_free(self, source: Source, m: int, caps: list[Quota], peak: float) -> None:
        """MW that cost nothing go up to the day's peak, or to the room that a cap leaves."""
        virtual = {each.id for each in self.sources if each.virtual} - {source.id}
        own = all(q.sense == "at_most" and not (q.doubtful or q.members & virtual) for q in caps)
        if own and math.isfinite(peak):
            mw = self.award.mw[source.id][m]
            self.program.require(mw, "at_most", peak)
            spare = [self.award.mw_of(q.members, m) - q.mw.low[m] for q in caps]
            self.program.at_most_one_of(ZERO, [mw - peak, *spare])

    def _only_as_needed(self, source: Source) -> None:
        award, coupled = self.award, np.isfinite(source.unit.high).all()
        runs = coupled and source.traits.sells_energy
        for m, mw in award.mw[source.id].items():
            needs = self._needs(source, m)
            if needs is None or any(math.isinf(quota.mw.high[m]) for quota in needs):
                continue
            ceilings = [mw - award.mw_of(q.members, m) + q.mw.high[m] for q in needs]
            if runs:
                wanted, day = self._wanted.get(source.id, award.energy[source.id]), award.bands[m]
                # One hour of a band may hold all its energy.
                ceilings += [wanted[m, h] * (1 if self._exact(m, h) else n) for h, n in day.items()]
            self.program.at_most_one_of(mw, [ZERO, *ceilings])


def _unlimited(source: Source, at: tuple[int, int]) -> bool:
    return source.virtual and math.isinf(source.unit.high[at])
