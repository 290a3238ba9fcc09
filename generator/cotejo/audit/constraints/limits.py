"""Requirements, caps and quotas on the MW of a set of offers."""

from dataclasses import dataclass, field, replace
from fractions import Fraction

from cotejo.audit.check import Check, Implied, Sense
from cotejo.audit.constraints.spans import Span, spans
from cotejo.audit.constraints.statement import Findings, Statement
from cotejo.audit.record import NOTHING, Record, is_named, published
from cotejo.cases.columns import Month
from cotejo.cases.missing import Need, is_listed
from cotejo.cases.tables.constraints import AwardedTotal
from cotejo.cases.tables.tender import Limit, VirtualOffer
from cotejo.figures import Figure, Interval, Quantity, Unknown, total
from cotejo.messages import msg

_SEEN_FROM_THE_LIMIT: dict[Sense, Sense] = {
    "equal": "equal",
    "at_most": "at_least",
    "at_least": "at_most",
}


@dataclass(frozen=True)
class _Sum:
    """A set's MW: published terms, and an unpublished rest from zero to `rest` (None: no bound)."""

    terms: tuple[Quantity, ...]
    rest: Fraction | None
    ceilings: tuple[Quantity, ...] = field(compare=False)
    """What bounds the rest from above."""


def limit(statement: Statement) -> Findings:
    """The set's MW against the limit, in each period that has figures of its own."""
    record = statement.record
    row = record.case.by_key(Limit)[statement.row.limit]
    # A virtual offer that the case knows of and does not list may have filled any requirement.
    unlisted = is_listed(record.case, Need.VIRTUAL_OFFERS) and not record.case.rows(VirtualOffer)
    unseen = unlisted and row.sense != "at_most"

    def figures(month: Month) -> tuple[Figure | str | None, _Sum]:
        awarded = _awarded(record, row.applies_to, month)
        return record.limit(row.id, month), replace(awarded, rest=None) if unseen else awarded

    for span, (cell, awarded) in spans(record.case, figures):
        if cell is not None:
            bound = published(cell)
            yield _compare(statement, row, span, bound, awarded) if bound else None


def _compare(
    statement: Statement, row: Limit, span: Span, bound: Figure, awarded: _Sum
) -> Check | None:
    known, sense = total(awarded.terms), _SEEN_FROM_THE_LIMIT[row.sense]
    title = msg(f"constraints.limit.{row.sense}", limit=row.title or row.id, when=span.words)
    if awarded.rest == 0:
        return statement.check((span.key,), title, (bound, sense, known), "MW")
    can_exceed = row.sense != "at_least" and bool(awarded.terms)
    can_fall_short = row.sense != "at_most" and awarded.rest is not None
    if not (can_exceed or can_fall_short):
        return None
    # More than the limit itself is never needed to meet it.
    most = bound.range.high if awarded.rest is None else awarded.rest
    confining = total([*awarded.terms, *(awarded.ceilings if can_fall_short else ())]).figures
    label = msg("constraints.limit.rest")
    rest = Unknown("unpublished_mw", label, Interval.of(0, most), "MW", confining)
    room = bound.range - known.range
    low = 0 if row.sense == "at_most" else max(room.low, Fraction(0))
    high = awarded.rest if row.sense == "at_least" else min(room.high, most)
    fits = high is None or low <= high
    implied = Implied(
        rest.name, rest.label, float(low), None if high is None else float(high), "MW"
    )
    return Check(
        statement.id(span.key),
        title,
        bound,
        total([*awarded.terms, rest]),
        sense,
        "MW",
        implied=(implied,) if fits else (),
        missing=statement.row.missing or (Need.AWARD, Need.VIRTUAL_OFFERS),
        cites=statement.cites,
    )


def members(record: Record, selectors: tuple[str, ...]) -> tuple[set[str], set[str]]:
    """The ids of the winners and virtual offers that `selectors` name, and of those they may."""
    named = {offer.id: is_named(offer, selectors) for offer in record.winners}
    virtual = {row.id for row in record.case.rows(VirtualOffer) if row.id in selectors}
    sure = {id for id, answer in named.items() if answer}
    return sure | virtual, {id for id, answer in named.items() if answer is None}


def published_totals(record: Record, month: Month) -> list[tuple[str, set[str], Figure]]:
    """The month's published sums whose members are certain: id, members and MW, largest first."""
    found = []
    for row in record.case.rows(AwardedTotal):
        sure, doubtful = members(record, row.applies_to)
        figure = published(record.cell(AwardedTotal.table, row.id, month))
        if figure and sure and not doubtful:
            found.append((row.id, sure, figure))
    return sorted(found, key=lambda entry: -len(entry[1]))


def _awarded(record: Record, selectors: tuple[str, ...], month: Month) -> _Sum:
    sure, doubtful = members(record, selectors)
    offers = {offer.id: offer for offer in record.winners}
    own = {id: record.mw(offer, month) for id, offer in offers.items() if id in sure | doubtful}
    totals = published_totals(record, month)
    terms: list[Quantity] = []
    for _, inside, figure in totals:
        if inside <= sure and any(own.get(id) is None for id in inside):
            terms.append(figure)
            sure -= inside
    terms += [mw for id, mw in own.items() if id in sure and mw is not None and mw is not NOTHING]
    open_ids = {id for id in sure if own.get(id) is None} | doubtful

    ceilings: list[Quantity | None] = []
    for _, inside, figure in totals:
        if inside & open_ids:
            ceilings.append(figure)
            open_ids -= inside
    for id in open_ids:
        ceilings.append(
            (own[id] or record.bound(offers[id], "max_mw", month)) if id in own else None
        )
    known = tuple(ceiling for ceiling in ceilings if ceiling is not None)
    rest = sum((ceiling.range.high for ceiling in known), Fraction(0))
    return _Sum(tuple(terms), rest if len(known) == len(ceilings) else None, known)
