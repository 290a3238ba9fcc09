"""A case's annex: the conclusion, the official report retold, and all that an auditor must see."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from importlib.metadata import version

from cotejo.audit.run import Audit
from cotejo.audit.solved import Solved
from cotejo.cases.tables.review import OutlineSection
from cotejo.messages import msg
from cotejo.report import findings, record, scan_defects, wording
from cotejo.report.answer import lead
from cotejo.report.checks import by_family, check_list, family_table, headings
from cotejo.report.document import (
    Annex,
    Block,
    Facts,
    Formula,
    KeyFigures,
    Paragraph,
    Section,
    Table,
)
from cotejo.report.draft import draft_mark
from cotejo.report.exhibits import Exhibits
from cotejo.report.findings import Account
from cotejo.report.headline import (
    conclusion,
    headline,
    identity,
    introduction,
    synthetic_mark,
    whose_award,
    winners_table,
)
from cotejo.report.naming import family_name
from cotejo.report.outcome import outcome
from cotejo.report.outline import how_to_read, retold

_FINDINGS_SHOWN = 4
_BIDDERS_UNASKED = 6
"""Up to so many winners, each has its charts even if the outline does not place them."""


def annex(audit: Audit, shown: Exhibits, found: Sequence[Account]) -> Annex:
    case, document = audit.case, audit.case.header.document
    kind = "synthetic" if case.header.synthetic else case.header.kind
    made_by = (msg("report.head.version"), f"Cotejo {version('cotejo')}")
    closing = (
        *_findings(audit, found),
        *scan_defects.of_case(audit),
        *_checks(audit, shown),
        *_readings(audit),
        *record.coverage_section(audit),
        *record.missing_section(audit),
        _reproduction(audit),
    )
    report, unplaced = _report(audit, shown)
    # Our own sections take letters, so that the numbers stay the official report's.
    ours = (replace(s, number=_letter(n)) for n, s in enumerate((*unplaced, *closing)))
    return Annex(
        case.id,
        case.name,
        msg(f"report.annex.{kind}"),
        Facts((*identity(case).items, made_by)),
        msg("report.synthetic") if case.header.synthetic else msg("report.independence"),
        Section("conclusion", msg("report.annex.conclusion"), tuple(_conclusion(audit, found))),
        (*report, *ours),
        document.date if document else None,
        case.header.synthetic,
        audit.draft,
    )


def _letter(position: int) -> str:
    return chr(ord("A") + position % 26) * (position // 26 + 1)


def _conclusion(audit: Audit, found: Sequence[Account]) -> Iterator[Block]:
    yield from synthetic_mark(audit.case)
    yield from draft_mark(audit)
    yield from lead(audit)
    yield introduction(audit)[0]
    yield from whose_award(audit)
    yield KeyFigures(headline(audit).figures[:4])
    yield from conclusion(audit, found)
    if found:
        yield findings.brief_table(
            found[:_FINDINGS_SHOWN], "top-findings", msg("report.findings.top")
        )


def _report(audit: Audit, shown: Exhibits) -> tuple[tuple[Section, ...], list[Section]]:
    """The official sections, and ours: the exhibits that none of those places."""
    left = {section.id: section for section in shown.all}
    report = retold(audit, lambda id: [left.pop(id)] if id in left else [])
    if report:
        report = (replace(report[0], blocks=(how_to_read(audit), *report[0].blocks)), *report[1:])
    few = len(outcome(audit).winners) <= _BIDDERS_UNASKED
    charts = [left.pop(s.id) for s in (*shown.charts, *shown.bidders) if s.id in left]
    pictures: list[Block] = [s for s in charts if few or s not in shown.bidders]
    if not outcome(audit).official:
        pictures[:0] = winners_table(audit)
    overview = [Section("charts", msg("report.annex.charts"), tuple(pictures))] if pictures else []
    if audit.case.rows(OutlineSection):
        return report, [*overview, *left.values()]
    # With no report to follow, results come before tables; invented ones stay in the downloads.
    return (), [*overview, *left.values(), *(() if audit.case.header.synthetic else report)]


def _findings(audit: Audit, found: Sequence[Account]) -> Iterator[Section]:
    if found:
        about = (msg("report.findings.about", count=len(found)), msg("report.findings.fairness"))
        cards = (findings.in_full(audit, account) for account in found)
        blocks: tuple[Block, ...] = (
            Paragraph(wording.joined(about)),
            *cards,
            *findings.weighing_note(found),
        )
        yield Section("findings", msg("report.page.findings"), blocks)


def _checks(audit: Audit, shown: Exhibits) -> Iterator[Section]:
    if audit.checks:
        blocks: list[Block] = [
            Paragraph(msg("report.annex.checks")),
            family_table(audit),
        ]
        # An outline puts each check in its section, and a family's own exhibit lists its checks.
        families = {} if audit.case.rows(OutlineSection) else by_family(audit.checks)
        exhibited = {section.id for section in shown.analyses}
        blocks += (
            check_list(audit, checks, f"family-{family}", family_name(family))
            for family, checks in families.items()
            if family not in exhibited
        )
        yield Section("checks", msg("report.page.checks"), tuple(blocks))


def _readings(audit: Audit) -> Iterator[Section]:
    inner = (
        *record.folded_corrections_section(audit),
        *record.assumptions_section(audit),
        *record.implied_section(audit),
    )
    if inner:
        yield Section("readings", msg("report.annex.readings"), inner)


def _reproduction(audit: Audit) -> Section:
    case = audit.case
    blocks: list[Block] = [
        Paragraph(msg("report.reproduce.about", version=version("cotejo"))),
        Formula((f"cotejo check {case.id}", "cotejo build")),
    ]
    if runs := audit.results(Solved):
        rows = tuple(
            (
                run.label,
                run.solution.solver,
                msg(f"report.reproduce.{run.solution.status}"),
                wording.number(run.solution.objective, 0),
                f"{run.solution.gap:.0e}" if run.solution.gap >= 1e-9 else "< 1e-09",
            )
            for run in runs
        )
        columns = headings("run", "solver", "status", "cost", "gap", numeric=("cost", "gap"))
        blocks.append(Table("runs", msg("report.reproduce.runs"), columns, rows))
    digests = tuple((name, case.digests[name]) for name in sorted(case.digests))
    columns = headings("file", "sha256")
    blocks.append(Table("digests", msg("report.reproduce.digests"), columns, digests))
    return Section("reproduce", msg("report.reproduce.section"), tuple(blocks))
