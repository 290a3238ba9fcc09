"""Discrepancies gathered by cause, weighed and ranked."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from cotejo.audit.check import Check, Verdict
from cotejo.audit.run import Audit
from cotejo.cases.case import Case
from cotejo.cases.tables.retired import RetiredCheck
from cotejo.cases.tables.review_faults import overstated
from cotejo.messages import Words, msg
from cotejo.report import values, wording
from cotejo.report.checks import group_of, headings
from cotejo.report.document import Block, Cell, Facts, Finding, Note, Paragraph, Row, Section, Table
from cotejo.report.naming import names
from cotejo.report.places import check_link, finding_link

EFFECT_POINTS = {"yes": 20, "possibly": 10, "unassessed": 10, "unknown": 0, "no": 0, "no_award": 0}
CAUSE_POINTS = {"unexplained": 6, "misprint": 3}
SIZE_STEPS = (0.01, 0.10)
"""A point for each of these shares that the largest difference reaches."""
_COLUMNS = ("check", "official", "recomputed", "difference", "source")


@dataclass(frozen=True)
class Account:
    """One finding, without its checks: small enough for the pages that span all cases."""

    case: str
    id: str
    title: Words
    text: Words
    cause: str
    effect: str
    """Whether it could change the award."""
    size: Words
    share: float
    """The largest difference, as a share of the recomputed value."""
    source: Words
    checks: tuple[str, ...]
    mechanism: Words = ""
    effect_size: Words = ""
    """How it would change the award, and by how much."""

    @property
    def bears_on_award(self) -> bool:
        """False in a settlement, which awards nothing."""
        return self.effect != "no_award"

    @property
    def weight(self) -> int:
        size = sum(self.share >= step for step in SIZE_STEPS)
        return EFFECT_POINTS[self.effect] + CAUSE_POINTS[self.cause] + size


@dataclass(frozen=True)
class Withdrawal:
    """A finding that we took back. It counts nowhere, and keeps its links."""

    case: str
    id: str
    title: Words
    why: Words


def withdrawals(case: Case) -> tuple[Withdrawal, ...]:
    rows = case.rows(RetiredCheck)
    return tuple(Withdrawal(case.id, row.id, row.finding, row.why) for row in rows if row.finding)


def withdrawn(taken_back: Sequence[Withdrawal], *, across: bool = False) -> Iterator[Section]:
    """Each under the anchor that it had on its case's page, or on the page of all cases."""
    notices = tuple(
        Section(
            card_anchor(each.case, each.id) if across else finding_link(each.case, each.id).anchor,
            msg("report.findings.withdrawn.title", title=each.title),
            (Paragraph(each.why),),
        )
        for each in taken_back
    )
    if notices:
        about = Paragraph(msg("report.findings.withdrawn.about"))
        yield Section("withdrawn", msg("report.findings.withdrawn"), (about, *notices))


def card_anchor(case: str, id: str) -> str:
    return f"finding-{case}-{id}"


def finding_id(audit: Audit, check: Check) -> str:
    explanation = audit.explanation(check)
    return explanation.id if explanation else group_of(check)


def accounts(audit: Audit) -> tuple[Account, ...]:
    """A case's findings, the weightiest first. No discrepancy is left out for want of a cause.

    A defect of our scan is no finding.
    """
    grouped: dict[str, list[Check]] = {}
    for check in audit.checks:
        if check.standing is Verdict.DISCREPANCY:
            grouped.setdefault(finding_id(audit, check), []).append(check)
    return ranked(_account(audit, id, checks) for id, checks in grouped.items())


def ranked(found: Iterable[Account]) -> tuple[Account, ...]:
    return tuple(sorted(found, key=lambda a: (-a.weight, -a.share, a.case, a.id)))


def weighing() -> Words:
    """The rule of the ranking, in words."""
    small, large = (wording.percent(step) for step in SIZE_STEPS)
    return msg(
        "report.findings.weighing", **EFFECT_POINTS, **CAUSE_POINTS, small=small, large=large
    )


def weighing_note(found: Iterable[Account]) -> tuple[Note, ...]:
    """The rule, for a case whose findings show their weights."""
    return (Note(weighing()),) if any(account.bears_on_award for account in found) else ()


def card(account: Account, case_name: Cell) -> Finding:
    """A finding in brief, which leads to its full account."""
    link = finding_link(account.case, account.id)
    anchor = card_anchor(account.case, account.id)
    return Finding(
        anchor, account.title, _told(account, ((msg("report.head.case"), case_name),)), link
    )


def in_full(audit: Audit, account: Account) -> Finding:
    """A finding with each of its checks."""
    anchor, wanted = finding_link(account.case, account.id).anchor, set(account.checks)
    rows = tuple(_check_row(audit, check) for check in audit.checks if check.id in wanted)
    columns = headings(*_COLUMNS, numeric=_COLUMNS[1:4])
    omitted = () if account.bears_on_award else ("effect", "weight")
    if len(rows) == 1:
        # The size already says all of a date or of a formula's terms.
        shown = 3 if values.is_amount(audit.matching(*wanted)[0]) else 1
        own = tuple(
            (column.words, cell) for column, cell in zip(columns[:shown], rows[0], strict=False)
        )
        return Finding(anchor, account.title, _told(account, own, omitted))
    table = Table(f"{anchor}-checks", msg("report.findings.checks", count=len(rows)), columns, rows)
    return Finding(anchor, account.title, (*_told(account, (), omitted), table))


def _check_row(audit: Audit, check: Check) -> Row:
    gap = values.gap(check)
    return (
        Cell(check.title, link=check_link(audit.case.id, check.id)),
        values.official_words(check),
        values.computed_words(check),
        gap.words if gap else wording.NONE,
        names(audit.case).cited(check.sources[:1]) or wording.NONE,
    )


def brief_table(found: Sequence[Account], id: str, title: Words) -> Table:
    """A row for each finding, with its effect on the award if any has an award."""
    kept = 3 if any(account.bears_on_award for account in found) else 2
    rows = tuple(
        (
            Cell(account.title, link=finding_link(account.case, account.id)),
            msg(f"report.cause.{account.cause}"),
            msg(f"report.effect.{account.effect}"),
        )[:kept]
        for account in found
    )
    return Table(id, title, headings("finding", "cause", "effect")[:kept], rows)


def _told(
    account: Account, first: tuple[tuple[Words, Cell | Words], ...], omitted: tuple[str, ...] = ()
) -> tuple[Block, ...]:
    facts: dict[str, Words] = {
        "size": account.size,
        "cause": msg(f"report.cause.{account.cause}"),
        "effect": msg(f"report.effect.{account.effect}"),
        "mechanism": account.mechanism,
        "effect_size": account.effect_size,
        "weight": str(account.weight),
        "source": account.source,
    }
    listed = tuple(
        (msg(f"report.head.{key}"), value)
        for key, value in facts.items()
        if value and key not in omitted
    )
    return Paragraph(account.text), Facts((*first, *listed))


def _account(audit: Audit, id: str, checks: list[Check]) -> Account:
    explanation = audit.explanation(checks[0])
    gaps = [gap for check in checks if (gap := values.gap(check))]
    largest = max(gaps, key=lambda gap: gap.share)
    size: Words = msg("report.findings.size", gap=largest.size, count=len(checks))
    if checks[1:] and not largest.share:  # dates and formulas have no largest difference
        size = wording.joined(dict.fromkeys(wording.joined([gap.size]) for gap in gaps), "; ")
    assessed = None if explanation is None or overstated(audit.case, explanation) else explanation
    effect = assessed.changes_award if assessed else "unassessed"
    cited = [citation for check in checks for citation in check.sources[:1]]
    return Account(
        audit.case.id,
        id,
        explanation.title if explanation else msg("report.findings.fails", claim=checks[0].title),
        explanation.explanation if explanation else checks[0].detail or msg("report.findings.new"),
        explanation.cause if explanation else "unexplained",
        "no_award" if audit.case.header.kind == "settlement" else effect,
        size,
        largest.share,
        names(audit.case).cited(cited, document=True),
        tuple(check.id for check in checks),
        assessed.mechanism if assessed else "",
        assessed.size if assessed else "",
    )
