"""Requirements, caps and quotas on the MW of a set of offers."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction

from cotejo.audit.check import Check, Implied, Sense, Verdict
from cotejo.audit.constraints.spans import Span, spans
from cotejo.audit.constraints.statement import Findings, Gap, Statement, on_every_month, on_our_step
from cotejo.audit.record import NOTHING, Record, is_named, published
from cotejo.cases import gaps
from cotejo.cases.columns import Month
from cotejo.cases.contracts import having
from cotejo.cases.missing import Need, is_listed
from cotejo.cases.tables.auction import Round
from cotejo.cases.tables.constraints import AwardedTotal
from cotejo.cases.tables.tender import Limit, Offer, VirtualOffer
from cotejo.figures import Computed, Figure, Interval, Origin, Quantity, Unknown, total
from cotejo.messages import msg

_Totals = list[tuple[str, set[str], Figure]]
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
    unlisted: tuple[str, ...] = field(compare=False)
    """The offers and virtual offers that make up the rest."""


def limit(statement: Statement) -> Findings:
    """The set's MW against the limit, in each period that has figures of its own."""
    record = statement.record
    row = record.case.by_key(Limit)[statement.row.limit]
    # A virtual offer that the case knows of and does not list may have filled any requirement.
    unlisted = is_listed(record.case, Need.VIRTUAL_OFFERS) and not record.case.rows(VirtualOffer)
    unseen = unlisted and row.sense != "at_most"

    def figures(month: Month) -> tuple[Figure | str | None, _Sum, tuple[Quantity, ...]]:
        awarded = _awarded(record, row.applies_to, month, published_totals(record, month))
        awarded = replace(awarded, rest=None) if unseen else awarded
        ceilings_alone = row.sense == "at_most" and not awarded.terms
        return record.limit(row.id, month), awarded, awarded.ceilings if ceilings_alone else ()

    periods = [each for each in spans(record.case, figures) if each[1][0] is not None]
    for span, (cell, awarded, _) in periods:
        bound = published(cell)
        check = bound and _compare(statement, row, span, bound, awarded)
        if check:
            yield check if check.agrees else _fairly(record, check, span)
        elif bound and (presumed := _by_our_deduction(statement, row, span, bound)):
            yield presumed
        else:
            unread = list(gaps.in_periods(record.case, row.table, row.id, span.months))
            yield Gap(
                () if bound else unread or [Round.table],
                [VirtualOffer.table] * unseen,
                _unlisted(statement, awarded),
            )


def _by_our_deduction(statement: Statement, row: Limit, span: Span, bound: Figure) -> Check | None:
    """A cap on only the offers that the case deduces may count. It neither proves nor accuses."""
    record, only = statement.record, statement.row.applies_to
    if not only or row.sense != "at_most":
        return None
    month = span.months[0]
    awarded = _awarded(record, only, month, published_totals(record, month))
    check = _compare(statement, row, span, bound, awarded)
    if check is None or check.computed is None or check.verdict is not Verdict.REPRODUCED:
        return None
    ours = Computed(msg("missing.our_reading"), check.computed.range, (check.computed,))
    return replace(
        check,
        computed=replace(ours, at_best=Origin.ASSUMED),
        missing=statement.missing,
        detail=msg("constraints.limit.deduced"),
    )


def _unlisted(statement: Statement, awarded: _Sum) -> Iterator[str]:
    case = statement.record.case
    offers, limit = case.by_key(Offer), case.by_key(Limit)[statement.row.limit]
    for id in awarded.unlisted:
        if id not in offers:
            yield f"{AwardedTotal.table}/{id}"
            continue
        if is_named(offers[id], limit.applies_to) is None:
            yield from statement.kind_of(offers[id])
        if any(statement.record.mw(offers[id], month) is None for month in case.months):
            yield from gaps.awarded_mw(case, offers[id])


def _fairly(record: Record, check: Check, span: Span) -> Check:
    """A failure stands unless it needs a winner's mean to be its MW in each of those months."""
    by_mean = [offer for offer in record.winners if record.mean_mw(offer) in check.figures]
    whole = all(len(record.months_on_offer(offer)) == len(span.months) for offer in by_mean)
    if not whole and not record.step_is_stated:
        return on_our_step(check)
    # Months off offer could undo an excess, but never a shortfall.
    unsure = [ref for offer in by_mean for ref in record.may_be_off(offer, span.months)]
    excess = (check.shortfall or 0) < 0
    too_large = whole and any(
        mean.range.low > check.official.range.high
        for offer in by_mean
        if check.official and (mean := record.mean_mw(offer))
    )
    several = len(record.case.months) > 1
    return (
        on_every_month(check, unsure) if unsure and excess and several and not too_large else check
    )


def _compare(
    statement: Statement, row: Limit, span: Span, bound: Figure, awarded: _Sum
) -> Check | None:
    known, sense = total(awarded.terms), _SEEN_FROM_THE_LIMIT[row.sense]
    title = msg(f"constraints.limit.{row.sense}", limit=row.title or row.id, when=span.words)
    if awarded.rest == 0:
        return statement.check((span.key,), title, (bound, sense, known), "MW")
    if row.sense == "at_most" and awarded.rest is not None:
        # If all that may count is within the cap, what is not published cannot matter.
        at_most = total([*awarded.terms, *awarded.ceilings])
        check = statement.check((span.key,), title, (bound, sense, at_most), "MW")
        if check.verdict is Verdict.REPRODUCED:
            return replace(check, detail=msg("constraints.limit.at_worst"))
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


def published_totals(record: Record, month: Month) -> _Totals:
    """The month's published sums whose members are certain: id, members and MW, largest first."""
    found = []
    for row in record.case.rows(AwardedTotal):
        sure, doubtful = members(record, row.applies_to)
        figure = published(record.cell(AwardedTotal.table, row.id, month))
        if figure and sure and not doubtful:
            found.append((row.id, sure, figure))
    return sorted(found, key=lambda entry: -len(entry[1]))


def firm_mw(record: Record, but: str, month: Month) -> tuple[tuple[Quantity, ...], tuple[str, ...]]:
    """The winners' guaranteed MW, without the total `but`, and the refs of any not printed."""
    totals = [entry for entry in published_totals(record, month) if entry[0] != but]
    firm = having(lambda traits: traits.firm)
    # The smallest parts first, since a report prints those beside their total.
    sums = (_awarded(record, firm, month, order) for order in (totals[::-1], totals))
    found = min(sums, key=lambda each: len(each.unlisted))
    offers = [offer for offer in record.winners if offer.id in found.unlisted]
    refs = [
        ref
        for offer in offers
        for ref in (
            *gaps.in_cell(record.case, offer.table, offer.id, "contract"),
            *gaps.awarded_mw(record.case, offer),
        )
    ]
    return found.terms, tuple(refs)


def _awarded(record: Record, selectors: tuple[str, ...], month: Month, totals: _Totals) -> _Sum:
    sure, doubtful = members(record, selectors)
    offers = {offer.id: offer for offer in record.winners}
    own = {id: record.mw(offer, month) for id, offer in offers.items() if id in sure | doubtful}
    terms: list[Quantity] = []
    for _, inside, figure in totals:
        if inside <= sure and any(own.get(id) is None for id in inside):
            terms.append(figure)
            sure -= inside
    terms += [mw for id, mw in own.items() if id in sure and mw is not None and mw is not NOTHING]
    open_ids = {id for id in sure if own.get(id) is None} | doubtful
    unlisted = tuple(sorted(open_ids))

    ceilings: list[Quantity | None] = []
    for _, inside, figure in totals:
        if inside & open_ids:
            ceilings.append(figure)
            open_ids -= inside
    for id in sorted(open_ids):
        ceilings.append(
            (own[id] or record.bound(offers[id], "max_mw", month)) if id in own else None
        )
    known = tuple(ceiling for ceiling in ceilings if ceiling is not None)
    rest = sum((ceiling.range.high for ceiling in known), Fraction(0))
    return _Sum(tuple(terms), rest if len(known) == len(ceilings) else None, known, unlisted)
