"""Why each offer won or lost, and what each one saved."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from cotejo.audit.run import Audit
from cotejo.audit.solved import Solved
from cotejo.audit.whatifs import Questioned
from cotejo.award.tender import Offer
from cotejo.award.whatifs.answers import RISES, Alternative, Edge, FuelRange, WhatIfs
from cotejo.cases.tables import known_parameters
from cotejo.messages import Words, msg
from cotejo.report import wording
from cotejo.report.document import (
    Block,
    Bullets,
    Cell,
    Heading,
    Note,
    Paragraph,
    Section,
    Table,
)
from cotejo.report.naming import Names, entry, names

_NAMED = 4
"""A longer list of offers is given as a count."""


def parts(audit: Audit) -> Iterator[Section]:
    for number, each in enumerate(audit.results(Questioned)):
        id = f"whatifs-{each.run.id}" if number else "whatifs"
        part = _Part(id, each.run, each.answers, names(audit.case), audit.case.header.synthetic)
        yield Section(id, msg("whatifs.title"), tuple(part.blocks()))


@dataclass(frozen=True)
class _Part:
    id: str
    run: Solved
    answers: WhatIfs
    names: Names
    synthetic: bool

    def blocks(self) -> Iterator[Block]:
        yield Paragraph(msg("whatifs.intro", cost=wording.dollars(self.run.solution.objective)))
        if self.synthetic:
            yield Note(msg("whatifs.synthetic"), "synthetic")
        if self.run.solution.ties:
            tied = self._offers(tie.offer for tie in self.run.solution.ties)
            yield Note(msg("whatifs.ties", offers=tied))
        if self.answers.sampled:
            counts = {"winners": len(self.answers.rises), "losers": len(self.answers.cuts)}
            yield Note(msg("whatifs.sampled", offers=len(self.run.tender.offers), **counts))
        if headlines := tuple(self._headlines()):
            yield Bullets(headlines)
        if self.answers.cuts:
            yield self._losers()
        if self.answers.rises:
            yield self._winners()
            yield from self._past_the_cap()
        if self.answers.without_company:
            yield self._companies()
        if self.answers.fuels:
            yield self._fuels()
        if self.run.assumptions and not self.synthetic:
            yield Paragraph(msg("whatifs.assumptions"))
            yield Bullets(self.run.assumptions)

    def _headlines(self) -> Iterator[Words]:
        answers, cost = self.answers, self.run.solution.objective
        if answers.virtual_only and answers.virtual_only.extra_cost > 0:
            saved = answers.virtual_only.extra_cost
            share = wording.percent(saved / (cost + saved), 1)
            yield msg("whatifs.saving", saved=wording.dollars(saved), share=share)
        if answers.sampled:
            return  # the rest are superlatives, which take every offer
        if second := answers.second_best:
            yield msg(
                "whatifs.second_best" if second.extra_cost >= 0.5 else "whatifs.second_ties",
                extra=wording.dollars(second.extra_cost),
                share=self._share(second.extra_cost),
                change=self._change(second),
            )
        else:
            yield msg("whatifs.no_second_best")
        if cuts := {name: cut for name, cut in answers.cuts.items() if cut is not None}:
            name = min(cuts, key=cuts.__getitem__)
            cut = wording.percent(cuts[name], 2)
            yield msg("whatifs.nearest_loser", offer=self.names.offer(name), cut=cut)
        if rises := {name: rise for name, rise in answers.rises.items() if rise is not None}:
            name = min(rises, key=rises.__getitem__)
            rise = wording.percent(rises[name], 2)
            yield msg("whatifs.nearest_winner", offer=self.names.offer(name), rise=rise)

    def _losers(self) -> Table:
        cuts, rows = self.answers.cuts, []
        cells: tuple[Cell | Words, ...]
        for offer in self._ranked(cuts):
            cut = cuts[offer.id]
            if cut is None:
                cells = (self._cell(msg("whatifs.never")), wording.NONE, wording.NONE)
            else:
                cells = (self._cell(wording.percent(cut, 2)), *_prices(offer, 1 - cut))
            rows.append((self.names.offer(offer.id), *cells))
        return self._table("losers", ["offer"], ["cut", "capacity_price", "energy_price"], [], rows)

    def _winners(self) -> Table:
        rows = []
        for offer in self._ranked(self.answers.rises):
            rise = self.answers.rises[offer.id]
            margin = msg("whatifs.no_limit") if rise is None else wording.percent(rise, 2)
            absent = self.answers.without_offer[offer.id]
            rows.append((self.names.offer(offer.id), self._cell(margin), *self._without(absent)))
        return self._table("winners", ["offer"], ["rise", "extra", "share"], ["instead"], rows)

    def _past_the_cap(self) -> Iterator[Note]:
        """A virtual EG offer that may not supply holds no price down in the model."""
        caps = [v.energy_price for v in self.run.tender.virtual_offers if not v.traits.firm]
        cap = min(caps, default=float("inf"))
        past = [
            offer.id
            for offer in self.run.tender.offers
            if not offer.traits.firm
            and (rise := self.answers.rises.get(offer.id))
            and offer.energy_price.max() * (1 + rise) > cap * 1.001
        ]
        if past:
            offers = self._offers(past)
            yield Note(msg("whatifs.past_cap", offers=offers, cap=wording.number(cap)), "caution")

    def _companies(self) -> Table:
        absent = self.answers.without_company
        extra = {name: each.extra_cost for name, each in absent.items() if each}
        ranked = sorted(absent, key=lambda name: -extra.get(name, float("inf")))
        rows = [(name, *self._without(absent[name])) for name in ranked]
        return self._table("companies", ["company"], ["extra", "share"], ["instead"], rows)

    def _fuels(self) -> Table:
        rows = [
            (
                _fuel_name(each),
                self._cell(self._edge(each, each.low, msg("whatifs.fuel.no_low"))),
                self._cell(
                    self._edge(each, each.high, msg("whatifs.fuel.no_high", most=RISES[-1]))
                ),
                self._change(each.low) if each.low else wording.NONE,
                self._change(each.high) if each.high else wording.NONE,
            )
            for each in self.answers.fuels
        ]
        return self._table("fuels", ["fuel"], ["falls", "rises"], ["below", "above"], rows)

    def _edge(self, moving: FuelRange, edge: Edge | None, otherwise: Words) -> Words:
        if edge is None:
            return otherwise
        change = wording.percent(abs(edge.factor - 1), 1)
        fuel = moving.fuels[0]
        if moving.fuels[1:] or fuel not in self.run.fuel_prices:
            return change
        base = self.run.fuel_prices[fuel]
        unit = known_parameters()[f"{fuel}_price"].unit
        price = wording.with_unit(wording.number(base * edge.factor), unit)
        return msg("whatifs.fuel.edge", change=change, base=wording.number(base), price=price)

    def _without(self, absent: Alternative | None) -> tuple[Cell | Words, ...]:
        if absent is None:
            return self._cell(msg("whatifs.infeasible")), wording.NONE, wording.NONE
        return (
            self._cell(wording.number(absent.extra_cost, 0)),
            self._share(absent.extra_cost),
            self._offers(absent.joins) if absent.joins else msg("whatifs.no_newcomer"),
        )

    def _change(self, change: Alternative | Edge) -> Words:
        sides = (("whatifs.joins", change.joins), ("whatifs.leaves", change.leaves))
        said = (msg(key, offers=self._offers(ids), count=len(ids)) for key, ids in sides if ids)
        return wording.joined(said, "; ")

    def _offers(self, ids: Iterable[str]) -> Words:
        listed = [self.names.offer(each) for each in ids]
        if len(listed) > _NAMED:
            return msg("whatifs.many", count=len(listed))
        return msg("whatifs.list", offers=listed)

    def _ranked(self, margins: Mapping[str, float | None]) -> list[Offer]:
        """The closest calls first."""
        offers = {offer.id: offer for offer in self.run.tender.offers}
        known = sorted((round(m, 9), name) for name, m in margins.items() if m is not None)
        unbounded = [name for name, margin in margins.items() if margin is None]
        return [offers[name] for name in [name for _, name in known] + unbounded]

    def _share(self, extra: float) -> str:
        cost = self.run.solution.objective
        return wording.percent(extra / cost if extra >= 0.5 else 0.0, 2) if cost else wording.NONE

    def _cell(self, words: Words) -> Cell:
        return Cell(words, origin=None if self.synthetic else self.run.origin)

    def _source(self) -> Words:
        origin = "synthetic" if self.synthetic else self.run.origin
        return msg("whatifs.source", run=self.run.label, inputs=msg(f"whatifs.inputs.{origin}"))

    def _table(
        self,
        name: str,
        first: list[str],
        numeric: list[str],
        last: list[str],
        rows: Iterable[tuple[Cell | Words, ...]],
    ) -> Table:
        return Table(
            f"{self.id}-{name}",
            msg(f"whatifs.{name}"),
            tuple(
                Heading(msg(f"whatifs.column.{key}"), numeric=key in numeric)
                for key in first + numeric + last
            ),
            tuple(rows),
            wording.joined((msg(f"whatifs.{name}.how"), self._source())),
        )


def _prices(offer: Offer, factor: float) -> tuple[Words, Words]:
    """Its mean evaluated prices of capacity and of energy, as bid and at `factor`."""
    months = offer.max_mw > 0
    weights = offer.profile[months] * offer.traits.sells_energy
    capacity = float(offer.capacity_price[months].mean())
    energy = float((offer.energy_price[months] * weights).sum() / (weights.sum() or 1))

    def change(price: float) -> Words:
        before, after = wording.number(price), wording.number(price * factor)
        return msg("whatifs.price", before=before, after=after) if price else wording.NONE

    return change(capacity), change(energy)


def _fuel_name(moving: FuelRange) -> Words:
    fuel = "all" if moving.fuels[1:] else moving.fuels[0]
    return entry(f"whatifs.fuel.{fuel}", fuel)
