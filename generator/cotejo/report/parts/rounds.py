"""An auction's prices and competition by round, and its breaches."""

from collections.abc import Iterator
from statistics import median

from cotejo.audit.run import Audit
from cotejo.award.rounds.outcome import Replay, RoundResult
from cotejo.cases.contracts import possibly
from cotejo.cases.tables.auction import RoundRule
from cotejo.cases.tables.tender import Offer
from cotejo.messages import Words, msg
from cotejo.report import wording
from cotejo.report.checks import check_list
from cotejo.report.document import (
    Block,
    Cell,
    Chart,
    Heading,
    Note,
    Paragraph,
    Section,
    Series,
    Table,
)
from cotejo.report.places import check_link


def parts(audit: Audit) -> Iterator[Section]:
    for replay in audit.results(Replay):
        blocks: list[Block] = [Paragraph(_summary(replay))]
        if audit.case.header.synthetic:
            blocks.insert(0, Note(msg("rounds.synthetic"), "synthetic"))
        blocks += [Note(words, "caution") for words in replay.assumptions]
        if replay.breaches:
            blocks.append(_breaches(audit, replay))
        blocks += [_prices(audit, replay), _competition(replay), _table(replay)]
        blocks.append(check_list(audit, audit.matching("rounds.*"), "rounds-checks"))
        if replay.idle_rules:
            rules = [
                msg("rounds.part.quoted", rule=msg(f"rounds.rule.{rule}"))
                for rule in replay.idle_rules
            ]
            blocks.append(Note(msg("rounds.part.idle", rules=rules)))
        yield Section("rounds", msg("rounds.part.title"), tuple(blocks))


def _summary(replay: Replay) -> Words:
    first, last = replay.rounds[0], replay.rounds[-1]
    counts = {"opened": len(first.bids), "closed": len(last.bids), "selected": len(last.selected)}
    sentences = [msg("rounds.part.summary", count=len(replay.rounds), **counts)]
    if first is not last and first.monomic and last.monomic:
        sentences.append(msg("rounds.part.price_moved", first=first.monomic, last=last.monomic))
    if not replay.finished:
        sentences.append(msg("rounds.part.unfinished"))
    breaches = len(replay.breaches)
    sentences.append(
        msg("rounds.part.breached" if breaches else "rounds.part.clean", count=breaches)
    )
    return wording.joined(sentences)


def _prices(audit: Audit, replay: Replay) -> Chart:
    # An offer with no energy is compared by its price of capacity, which is another unit.
    with_energy = {o.id for o in audit.case.rows(Offer) if possibly(o.contract).sells_energy}
    bids = [[m for id, m in each.monomics.items() if id in with_energy] for each in replay.rounds]
    x = tuple(each.number for each in replay.rounds)
    joint = tuple(each.monomic for each in replay.rounds)
    middle = tuple(median(prices) if prices else None for prices in bids)
    lowest = tuple(min(prices, default=None) for prices in bids)
    return Chart(
        "rounds-prices",
        msg("rounds.part.prices"),
        msg("rounds.head.round"),
        "US$/MWh",
        (
            Series(msg("rounds.series.joint"), "line", x, joint, "recomputed"),
            Series(msg("rounds.series.median"), "line", x, middle, "demand"),
            Series(msg("rounds.series.lowest"), "line", x, lowest, "minimum"),
        ),
        subtitle=msg("rounds.part.prices.subtitle"),
        source=msg("rounds.part.prices.source"),
        from_zero=False,
    )


def _competition(replay: Replay) -> Chart:
    """The final round has no index: offers that had left are called back for it."""
    rounds = [each for each in replay.rounds if not each.row.final]
    x = tuple(each.number for each in rounds)
    index = tuple(float(each.index) for each in rounds)
    series = [Series(msg("rounds.head.index"), "line", x, index, "recomputed")]
    if factor := replay.factor:
        name, inferred = msg("rounds.series.factor"), not factor.origin.published
        series.append(Series(name, "line", x, (float(factor),) * len(x), "demand", inferred))
    return Chart(
        "rounds-competition",
        msg("rounds.part.competition"),
        msg("rounds.head.round"),
        msg("rounds.head.index"),
        tuple(series),
        subtitle=msg("rounds.part.competition.subtitle"),
    )


def _table(replay: Replay) -> Table:
    def cells(each: RoundResult) -> tuple[Words, ...]:
        return (
            msg("rounds.part.final", round=each.number) if each.row.final else str(each.number),
            wording.printed(each.row.reduction) if each.row.reduction else wording.NONE,
            str(len(each.bids)),
            str(len(each.selected)),
            wording.NONE if each.row.final else wording.number(float(each.index), 3),
            wording.NONE if each.monomic is None else wording.number(each.monomic),
            wording.number(each.cost / 1e6, 1),
        )

    keys = ("round", "reduction", "offers", "selected", "index", "monomic", "cost")
    columns = tuple(Heading(msg(f"rounds.head.{key}"), key != "round") for key in keys)
    return Table(
        "rounds-results", msg("rounds.part.table"), columns, tuple(map(cells, replay.rounds))
    )


def _breaches(audit: Audit, replay: Replay) -> Table:
    clauses = audit.case.by_key(RoundRule)
    rows = tuple(
        (
            breach.told,
            Cell(
                msg(f"rounds.rule.{breach.rule}"),
                link=check_link(audit.case.id, f"rounds.{breach.rule}"),
            ),
            clauses[breach.rule].section if breach.rule in clauses else wording.NONE,
        )
        for breach in replay.breaches
    )
    columns = tuple(Heading(msg(f"rounds.head.{key}")) for key in ("what", "rule", "clause"))
    return Table("rounds-breaches", msg("rounds.part.breaches"), columns, rows)
