"""An official award whose MW, and whose winners' inputs, are all printed.

Only rounding is then in doubt, so the award's own solver prices it, however large the tender.
"""

import itertools
from collections import defaultdict
from dataclasses import dataclass, replace

import numpy as np

from cotejo.audit.cheapest.claims import Claim
from cotejo.audit.cheapest.statement import Statement
from cotejo.audit.cheapest.tenders import most_favourable
from cotejo.audit.verified import cheapest
from cotejo.award.rules import step_of
from cotejo.award.solution import Solution
from cotejo.award.tender import HOURS, KW_PER_MW, Array, Limit, Tender
from cotejo.award.terms import Source, Span


@dataclass(frozen=True, eq=False)
class Settled:
    reading: Solution
    """The cheapest award whose MW would be printed so, with the inputs at their digits."""
    slack: float
    """The most that the rounding of the MW and of the inputs can add to its cost."""
    energy_slack: float
    """What the rounding of the printed MWh can add."""


def settled(statement: Statement) -> Settled | None:
    suppliers = statement.suppliers
    own = statement.with_terms(sources=tuple(suppliers))
    if any(claim.doubtful & statement.winners for claim in statement.claims):
        return None
    if statement.undecided or replace(own, unlisted=(), hidden_rules=False).lacking:
        return None
    ids, alone = {source.id for source in suppliers}, defaultdict[str, list[Claim]](list)
    for claim in statement.claims:
        if len(members := claim.members & ids) == 1:
            alone[min(members)].append(claim)
    real = [source for source in suppliers if not source.virtual]
    boxes = {s.id: box for s in real if (box := _box(own.terms.rules, s, alone[s.id]))}
    tender = most_favourable(own.terms.at_digits())
    if tender is None or len(boxes) < len(real):
        return None
    held: dict[tuple[frozenset[str], str], Array] = {}
    for id, box in boxes.items():
        held[frozenset({id}), "at_least"], held[frozenset({id}), "at_most"] = box
    for claim in statement.claims:
        members = claim.members & ids
        if claim.kind == "mw" and not (len(members) == 1 and members <= boxes.keys()):
            m = claim.months[0]
            for sense, end, pick in (
                ("at_least", claim.low, np.fmax),
                ("at_most", claim.high, np.fmin),
            ):
                mw = held.setdefault((members, sense), np.full(len(tender.months), np.nan))
                mw[m] = pick(mw[m], max(end, 0))
    limits = (
        Limit(f"official {n}", members, "at_least" if sense == "at_least" else "at_most", mw)
        for n, ((members, sense), mw) in enumerate(held.items())
    )
    reading = cheapest(replace(tender, limits=(*tender.limits, *limits)))
    return _with_slack(statement, reading, _moves(reading, held)) if reading else None


def _moves(reading: Solution, held: dict[tuple[frozenset[str], str], Array]) -> dict[str, Array]:
    """By source and month, how far the printed MW let it lie from the reading.

    A virtual offer with no figure of its own can only follow the totals that it is in.
    """
    virtual, moves = {each.id for each in reading.virtual_offers}, dict[str, Array]()
    for members in sorted({members for members, _ in held if members}, key=len):
        mw = sum(reading.of(id).mw for id in members)
        move = np.maximum(held[members, "at_most"] - mw, mw - held[members, "at_least"])
        for id in members if len(members) == 1 else members & virtual:
            moves[id] = np.where(np.isnan(moves.get(id, np.nan)), move, moves.get(id, 0))
    return {id: np.nan_to_num(move) for id, move in moves.items()}


def _box(tender: Tender, source: Source, claims: list[Claim]) -> tuple[Array, Array] | None:
    """A winner's least and most MW by month, if figures or its own limits pin them all."""
    low, high = source.min_mw.digits.copy(), source.max_mw.digits.copy()
    pinned = low == high
    steps = [list(g) for _, g in itertools.groupby(source.months, lambda m: step_of(tender, m))]
    step_at = {m: step for step in steps for m in step}
    for claim in claims:
        if claim.kind == "mw" or (claim.kind == "mean_mw" and len(steps) == 1):
            months = step_at.get(claim.months[0], []) if claim.kind == "mw" else steps[0]
            low[months], high[months] = (
                low[months].clip(claim.low),
                high[months].clip(0, claim.high),
            )
            pinned[months] = True
    return (low, high) if pinned.all() else None


def _with_slack(statement: Statement, reading: Solution, moves: dict[str, Array]) -> Settled:
    """Each MW, MWh or dollar in doubt, at the most that it can cost."""
    terms, suppliers = statement.terms, statement.suppliers
    days = terms.rules.days
    # A MWh that is lacking comes from the dearest source, with the MW of a virtual offer behind it.
    per_mwh = np.max([source.energy_price.high.max(axis=1) for source in suppliers] or 0 * days, 0)
    per_mw = KW_PER_MW * sum(each.capacity_price.high for each in suppliers if each.virtual)
    per_day = HOURS * days * per_mwh + per_mw
    slack = _width(terms.demand).max(axis=1) @ per_day
    slack += sum(_width(quota.mw) @ per_day for quota in terms.quotas)
    for source in suppliers:
        got = reading.of(source.id)
        unit = np.where(np.isfinite(source.unit.high), source.unit.high, 0).max(axis=1)
        own = KW_PER_MW * source.capacity_price.high + np.maximum(unit, 1) * per_day
        slack += moves.get(source.id, 0 * days) @ own
        slack += (got.mw * _width(source.unit).max(axis=1)) @ per_day
        slack += KW_PER_MW * got.mw @ _width(source.capacity_price)
        slack += days @ (_width(source.energy_price) * (got.energy - got.resold)).sum(axis=1)
    mwh = sum(claim.high - claim.low for claim in statement.claims if claim.kind == "energy")
    return Settled(reading, float(slack), mwh * float(np.max(per_mwh)))


def _width(span: Span) -> Array:
    finite = np.isfinite(span.high)
    width: Array = np.where(finite, span.high, 0) - np.where(finite, span.low, 0)
    return width
