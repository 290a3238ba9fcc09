"""What the ceiling would be if each missing datum were published, at its value in the witness."""

import math
from collections.abc import Iterator
from dataclasses import astuple, replace
from functools import partial

import numpy as np

from cotejo.audit.cheapest.answer import Narrowing
from cotejo.audit.cheapest.proof import STEP, Proof, outward, prove
from cotejo.audit.cheapest.statement import Statement
from cotejo.audit.cheapest.witness import Witness
from cotejo.award.tender import Array
from cotejo.award.terms import Source
from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.kept import kept

_OFFERS, _MONTHS = 5, 12
"""So many offers are tried one by one, and so many months of the one that matters most."""
_HALF_A_DIGIT = {"mw": 0.005, "energy": 0.5}


def narrowings(case: Case) -> tuple[Narrowing, ...]:
    """The lowest ceiling first. None are given once the answer is `yes`."""
    found = prove(case)
    if found is None or found.answer == "yes":
        return ()
    proof = None if found.high is None else Proof.of(case)
    if proof is None or proof.witness is None:
        return tuple(Narrowing(need, None) for need in found.open)

    def compute() -> list[tuple[object, ...]]:
        assert found.high is not None and proof.witness is not None
        estimates = _Estimates(proof, proof.witness, found.high).all()
        return list(map(astuple, sorted(estimates, key=lambda each: each.high or 0)))

    inputs = [case.header.model_dump_json(), *(f"{f.ref} {f.digits}" for f in case.figures())]
    inputs += [f"{name} {digest}" for name, digest in sorted(case.digests.items())]
    return tuple(Narrowing(*each) for each in kept("narrows", inputs, compute))


class _Estimates:
    def __init__(self, proof: Proof, witness: Witness, high: float) -> None:
        self._proof, self._witness, self._high = proof, witness, high
        self._statement = proof.statement

    def all(self) -> Iterator[Narrowing]:
        statement, witness = self._statement, self._witness
        real = [source for source in statement.terms.sources if not source.virtual]
        unpriced = [source for source in real if not source.priced]
        if unpriced:
            # In the witness, an offer whose bid is unknown is too dear to matter.
            rest = tuple(source for source in statement.terms.sources if source not in unpriced)
            yield Narrowing(Need.BIDS, self._ceiling(statement.with_terms(sources=rest)))
        for need, kind in ((Need.AWARD, "mw"), (Need.DISPATCH, "energy")):
            claims = (*statement.claims, *witness.claims(kind, _HALF_A_DIGIT[kind]))
            if (high := self._ceiling(replace(statement, claims=claims))) < self._high:
                yield Narrowing(need, high)
        withheld = [
            s for s in real if not (s.max_mw.printed and s.min_mw.printed and s.unit.printed)
        ]
        if withheld:
            parts = list(self._parts(withheld))
            whole = self._ceiling(statement.changed(witness.disclosing))
            yield Narrowing(Need.TECHNICAL_OFFERS, min([whole, *(p.high or 0 for p in parts)]))
            yield from parts

    def _parts(self, withheld: list[Source]) -> Iterator[Narrowing]:
        """The offers that rivals would draw on most are tried first, then the largest."""
        first = [condition.offer for condition in self._proof.cheapest.conditions]
        withheld.sort(key=lambda s: ([*first, s.id].index(s.id), -s.max_mw.high.sum()))
        highs = {source.id: self._disclosed(source.id, True) for source in withheld[:_OFFERS]}
        narrower = {id: high for id, high in highs.items() if high < self._high}
        yield from (Narrowing(Need.TECHNICAL_OFFERS, high, id) for id, high in narrower.items())
        months = self._statement.terms.rules.months
        if narrower and 1 < len(months) <= _MONTHS:
            id = min(narrower, key=narrower.__getitem__)
            for m, month in enumerate(months):
                if (high := self._disclosed(id, np.arange(len(months)) == m)) < self._high:
                    yield Narrowing(Need.TECHNICAL_OFFERS, high, id, month)

    def _disclosed(self, id: str, months: Array | bool) -> float:
        show = partial(self._witness.disclosing, months=months)
        return self._ceiling(self._statement.changed(lambda s: show(s) if s.id == id else s))

    def _ceiling(self, statement: Statement) -> float:
        found = self._proof.ceiling(statement, STEP)
        if math.isinf(found):
            # A fit made at its own prices may miss a printed cost by a few dollars.
            found = self._proof.ceiling(statement.without_costs(), STEP)
        return min(outward(found, up=True), self._high) if math.isfinite(found) else self._high
