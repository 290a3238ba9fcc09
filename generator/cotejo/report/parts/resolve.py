"""The award solved again: how far the printed bids lead, and the one witness that a case fits."""

from collections.abc import Iterator
from dataclasses import replace

from cotejo.audit.check import Verdict
from cotejo.audit.record import Record
from cotejo.audit.run import Audit
from cotejo.audit.solved import Solved
from cotejo.cases.tables.tender import Offer
from cotejo.messages import msg
from cotejo.report import wording
from cotejo.report.checks import check_list
from cotejo.report.document import Block, Bullets, Chart, Note, Paragraph, Section, Series
from cotejo.report.naming import names


def parts(audit: Audit) -> Iterator[Section]:
    shown = {"printed": _printed, "inferred": _witness}
    runs = [run for run in audit.results(Solved) if run.id in shown]
    blocks: list[Block] = [Paragraph(msg("resolve.part.intro"))]
    for run in runs:
        own = list(shown[run.id](audit, run))
        if run.assumptions:
            own += Paragraph(msg("resolve.part.assumptions")), Bullets(run.assumptions)
        blocks.append(Section(f"resolve-{run.id}", run.label, tuple(own)))
    if losers := audit.matching("resolve.loses.*"):
        title = msg("resolve.part.losers")
        listed = check_list(audit, losers, "resolve-losers-checks", title)
        intro = Paragraph(msg("resolve.part.losers.intro"))
        blocks.append(Section("resolve-losers", title, (intro, listed)))
    if runs or losers:
        yield Section("resolve", msg("resolve.part.title"), tuple(blocks))


def _printed(audit: Audit, run: Solved) -> Iterator[Block]:
    checks = audit.matching("resolve.printed.*")
    if not all(check.agrees for check in checks):
        yield Paragraph(msg("resolve.part.no_fault"))
    yield _chart(audit, run)
    listed = check_list(audit, checks, "resolve-printed-checks", msg("resolve.part.checks"))
    yield replace(listed, source=wording.joined((msg("resolve.part.counts"), listed.source)))


def _chart(audit: Audit, run: Solved) -> Chart:
    record, by_id = Record(audit.case), audit.case.by_key(Offer)

    def printed(offer: Offer) -> float | None:
        mean = record.mean_mw(offer)
        return float(mean) if mean else None if offer in record.winners else 0

    offers = tuple(names(audit.case).offer(each.id) for each in run.solution.offers)
    official = tuple(printed(by_id[each.id]) for each in run.solution.offers)
    means = tuple(round(each.mean_mw, 3) for each in run.solution.offers)
    series = (
        Series(msg("resolve.part.official"), "bar", offers, official, "official"),
        Series(run.label, "bar", offers, means, "recomputed", inferred=True),
    )
    title, axis = msg("resolve.part.chart"), msg("resolve.part.offer")
    return Chart("resolve-means", title, axis, "MW", series, horizontal=True, decimals=3)


def _witness(audit: Audit, run: Solved) -> Iterator[Block]:
    """All its checks come from one fit, so they are told as one piece of evidence."""
    checks = audit.matching(f"resolve.{run.id}.*")
    found = all(check.verdict is Verdict.CONSISTENT for check in checks)
    yield Note(msg("resolve.part.found" if found else "resolve.part.not_found"))
