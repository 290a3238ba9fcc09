"""What a reader meets first: what a case is, its key figures, and whether its numbers hold."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import fsum

from cotejo.audit.check import tally_by_kind
from cotejo.audit.run import Audit
from cotejo.cases.case import Case
from cotejo.cases.contracts import possibly
from cotejo.cases.tables.readers import Highlight
from cotejo.messages import Words, msg
from cotejo.report import wording
from cotejo.report.checks import headings
from cotejo.report.document import (
    Block,
    Cell,
    Facts,
    KeyFigure,
    Link,
    Note,
    Paragraph,
    Table,
    VerdictCounts,
)
from cotejo.report.findings import Account
from cotejo.report.naming import entry
from cotejo.report.official import figure_cell
from cotejo.report.outcome import Lot, Price, outcome
from cotejo.report.outline import paragraphs
from cotejo.report.parts.contract_list import key_figures

_MOST_WINNERS = 200


@dataclass(frozen=True)
class Headline:
    quantities: tuple[KeyFigure, ...]
    price: KeyFigure | None
    figures: tuple[KeyFigure, ...]


def synthetic_mark(case: Case) -> tuple[Note, ...]:
    return (Note(msg("report.synthetic"), "synthetic"),) if case.header.synthetic else ()


def period_words(start: str, end: str, short: bool = False) -> Words:
    key = "report.month" if short else "report.month.long"
    first, last = (msg(key, when=month) for month in (start, end))
    return first if start == end else msg("report.span", low=first, high=last)


def identity(case: Case) -> Facts:
    """What the case is, as a cover or a citation needs it."""
    header, document = case.header, case.header.document
    facts: dict[str, Words | None] = {
        "document": document.reference or document.id if document else None,
        "date": msg("report.date", day=document.date) if document and document.date else None,
        "buyers": msg("report.list", items=header.buyers) if header.buyers else None,
        "period": period_words(header.start, header.end),
        "case_id": case.id,
    }
    return Facts(tuple((msg(f"report.head.{key}"), fact) for key, fact in facts.items() if fact))


def introduction(audit: Audit) -> tuple[Paragraph, ...]:
    """The case's own summary, or one made from what it holds."""
    header, result = audit.case.header, outcome(audit)
    own = paragraphs(header.summary)
    period = period_words(header.start, header.end)
    made = (
        msg(f"report.intro.{header.kind}", name=audit.case.name, period=period),
        msg("report.intro.buyers", buyers=header.buyers, count=len(header.buyers))
        if header.buyers
        else None,
        msg("report.intro.offers", count=len(result.lots)) if result.lots else None,
    )
    return own or (Paragraph(wording.joined(made)),)


def whose_award(audit: Audit) -> Iterator[Note]:
    """A warning, where the winners shown are ours and not an official award's."""
    result = outcome(audit)
    if result.run and not result.official and not audit.case.header.synthetic:
        yield Note(msg("report.intro.no_award"), "caution")


def headline(audit: Audit) -> Headline:
    kinds = [*key_figures(audit.case), *_declared(audit.case)] or list(_derived(audit))
    return Headline(
        tuple(figure for kind, figure in kinds if kind == "quantity"),
        next((figure for kind, figure in kinds if kind == "price"), None),
        tuple(figure for _, figure in kinds),
    )


def conclusion(audit: Audit, found: Sequence[Account], link: Link | None = None) -> Iterator[Block]:
    """Whether the numbers hold: the verdicts of each kind of check, and what they come to."""
    if not audit.checks:
        yield Paragraph(msg("report.standing.none"))
        return
    yield VerdictCounts(tally_by_kind(audit.checks), link)
    invented = audit.case.header.synthetic
    yield Paragraph(msg("report.standing.synthetic") if invented else consequence(found))


def consequence(found: Sequence[Account]) -> Words:
    if not found:
        return msg("report.standing.clean")
    effects = Counter(account.effect for account in found)
    doubtful = effects["possibly"] + effects["unassessed"]
    harmless = effects["no"] and effects["no"] + effects["no_award"] == len(found)
    sentences = (
        msg("report.standing.findings", count=len(found)),
        msg("report.standing.decisive", count=effects["yes"]) if effects["yes"] else None,
        msg("report.standing.doubtful", count=doubtful) if doubtful else None,
        msg("report.standing.unknown", count=effects["unknown"]) if effects["unknown"] else None,
        msg("report.standing.harmless", count=len(found)) if harmless else None,
    )
    return wording.joined(sentences)


def winners_table(audit: Audit) -> Iterator[Table]:
    result = outcome(audit)
    winners = sorted(result.winners, key=lambda lot: -(lot.mw or 0))
    if not winners:
        return
    columns = ("offer", "company", "contract", "fuel", "mw", "energy_price", "capacity_price")
    rows = [_winner(audit, lot) for lot in winners[:_MOST_WINNERS]]
    kept = [n for n in range(len(columns)) if any(row[n] != wording.NONE for row in rows)]
    head = headings(*columns, numeric=columns[4:])
    cut = len(winners) > len(rows)
    notes = (
        msg("report.winners.about"),
        msg("report.bidders.largest", count=len(rows), of=len(winners)) if cut else None,
    )
    yield Table(
        "winners-table",
        msg("report.winners.official" if result.official else "report.winners.ours"),
        tuple(head[n] for n in kept),
        tuple(tuple(row[n] for n in kept) for row in rows),
        wording.joined(notes),
    )


def _winner(audit: Audit, lot: Lot) -> tuple[Cell | Words, ...]:
    def number(column: str, value: float | None) -> Cell | Words:
        figure = audit.case.figure(f"awards/{lot.id}/{column}")
        if figure is not None and float(figure) == value:
            return Cell(wording.printed(figure), link=figure_cell(audit, figure).link)
        return wording.NONE if value is None else wording.number(value)

    def price(column: str, found: Price | None) -> Cell | Words:
        shown = found and (found.published or not outcome(audit).official)
        return number(column, found.value if found and shown else None)

    return (
        lot.name,
        lot.company if lot.company != lot.name else wording.NONE,
        lot.contract or wording.NONE,
        entry(f"report.fuel.{lot.fuel}", wording.NONE),
        number("mean_mw", lot.mw),
        price("energy_price", lot.energy_price),
        price("capacity_price", lot.capacity_price),
    )


def _declared(case: Case) -> Iterator[tuple[str, KeyFigure]]:
    for row in case.rows(Highlight):
        figures = [figure for ref in row.figures if (figure := case.figure(ref)) is not None]
        if figures:
            amounts = [float(figure) for figure in figures]
            ends = [fsum(amounts)] if row.add else [min(amounts), max(amounts)]
            decimals = 0 if all(e.is_integer() for e in ends) else max(f.decimals for f in figures)
            value = "–".join(dict.fromkeys(wording.number(end, decimals) for end in ends))
            yield row.kind, KeyFigure(value, row.label, wording.unit(figures[0].unit))


def _derived(audit: Audit) -> Iterator[tuple[str, KeyFigure]]:
    result = outcome(audit)
    whose = "official" if result.official else "ours"
    if result.winners:
        share = msg("report.key.of", part=len(result.winners), whole=len(result.lots))
        yield "other", KeyFigure(share, msg(f"report.key.offers.{whose}"))
    if result.run and not result.official:
        tender, solution = result.run.tender, result.run.solution
        firm = [
            won.mw
            for offer, won in zip(tender.offers, solution.offers, strict=True)
            if offer.traits.firm
        ]
        peak = max(map(sum, zip(*firm, strict=True)), default=0.0)
        yield "quantity", KeyFigure(wording.number(peak, 1), msg("report.key.peak"), "MW")
        cost = sum(offer.cost for offer in solution.offers)
        if energy := sum(offer.energy_mwh for offer in solution.offers):
            yield (
                "price",
                KeyFigure(wording.number(cost / energy), msg("report.key.all_in"), "US$/MWh"),
            )
        yield (
            "other",
            KeyFigure(
                wording.number(cost / 1e6), msg("report.key.cost"), msg("report.key.millions")
            ),
        )
    else:
        means = [lot.mw for lot in result.winners if possibly(lot.contract).firm]
        if means and None not in means:
            summed = wording.number(fsum(filter(None, means)), 1)
            yield "quantity", KeyFigure(summed, msg("report.key.summed"), "MW")
        prices = [p.value for lot in result.winners if (p := lot.energy_price) and p.published]
        if prices:
            value = "–".join(dict.fromkeys(wording.number(pick(prices)) for pick in (min, max)))
            yield "price", KeyFigure(value, msg("report.key.energy_prices"), "US$/MWh")
    months = len(audit.case.months)
    yield "other", KeyFigure(str(months), msg("report.key.months", count=months))
