"""The pages of one case."""

from collections.abc import Iterable, Iterator, Sequence

from cotejo.audit.check import tally_by_kind
from cotejo.audit.run import Audit
from cotejo.figures import Figure
from cotejo.messages import Words, msg
from cotejo.report import findings, places, record, scan_defects, wording
from cotejo.report.answer import lead
from cotejo.report.checks import by_attention, by_family, check_index, family_table
from cotejo.report.document import (
    Action,
    Actions,
    Block,
    KeyFigures,
    Link,
    Note,
    Page,
    Paragraph,
    Section,
    VerdictCounts,
)
from cotejo.report.draft import draft_mark, marked_name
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
from cotejo.report.outline import how_to_read, retold
from cotejo.report.retired import retired_sections
from cotejo.report.working import working

_FINDINGS_SHOWN = 3


def case_pages(
    audit: Audit, shown: Exhibits, found: Sequence[Account], unpinned: tuple[Figure, ...]
) -> tuple[Page, ...]:
    """The overview, then each page that the case has something for."""
    contents = {
        "findings": _findings(audit, found),
        "offers": (block for section in shown.bidders for block in section.blocks),
        "analysis": shown.analyses,
        "tables": _tables(audit, shown),
        "checks": _checks(audit),
        "record": _record(audit, unpinned),
    }
    overview = _page(
        audit, "", audit.case.name, msg("report.page.overview"), _overview(audit, shown, found)
    )
    pages = [overview]
    for name, content in contents.items():
        if blocks := tuple(content):
            invented = name == "tables" and audit.case.header.synthetic
            label = msg("report.page.inputs" if invented else f"report.page.{name}")
            pages.append(_page(audit, name, _titled(audit, label), label, blocks))
    return (*pages, *_family_pages(audit))


def _page(
    audit: Audit, path: str, title: Words, label: Words | None, blocks: Iterable[Block]
) -> Page:
    case = audit.case
    topic = path.partition("/")[0] or "overview"
    return Page(
        places.case_path(case.id, *filter(None, [path])),
        title,
        (*synthetic_mark(case), *draft_mark(audit), *blocks),
        (msg("report.menu.cases"), marked_name(audit), label) if label else (),
        msg(f"report.page.{topic}.about", name=marked_name(audit)),
        case.header.synthetic,
        msg("draft.mark") if audit.draft else None,
    )


def _titled(audit: Audit, label: Words) -> Words:
    return wording.joined((label, audit.case.name), " · ")


def _overview(audit: Audit, shown: Exhibits, found: Sequence[Account]) -> Iterator[Block]:
    case = audit.case
    yield from lead(audit)
    yield from introduction(audit)
    yield from whose_award(audit)
    yield KeyFigures(headline(audit).figures)
    yield Actions(
        (
            Action(msg("report.action.annex"), places.annex_file(case.id)),
            Action(msg("report.action.data"), Link(places.DOWNLOADS, f"files-{case.id}")),
        ),
        buttons=True,
    )
    verdict: list[Block] = [*conclusion(audit, found, Link(places.case_path(case.id, "checks")))]
    if found:
        verdict.append(
            findings.brief_table(
                found[:_FINDINGS_SHOWN], "top-findings", msg("report.findings.top")
            )
        )
    if found[_FINDINGS_SHOWN:]:
        every = msg("report.action.findings", count=len(found))
        verdict.append(Actions((Action(every, Link(places.case_path(case.id, "findings"))),)))
    yield Section("standing", msg("report.standing.section"), tuple(verdict))
    yield from shown.charts
    for table in winners_table(audit):
        yield Section("winners", msg("report.winners.section"), (table,))
    yield Section("identity", msg("report.identity.section"), (identity(case),))


def _findings(audit: Audit, found: Sequence[Account]) -> Iterator[Block]:
    if found:
        yield Paragraph(msg("report.findings.about", count=len(found)))
        yield Note(msg("report.findings.fairness"))
        yield from (findings.in_full(audit, account) for account in found)
        yield from findings.weighing_note(found)
    elif any(check.scan_defect for check in audit.checks):
        yield Paragraph(msg("report.standing.clean"))
    yield from scan_defects.of_case(audit)
    yield from findings.withdrawn(findings.withdrawals(audit.case))


def _tables(audit: Audit, shown: Exhibits) -> Iterator[Block]:
    path = places.case_path(audit.case.id)
    links = {
        **{s.id: Action(s.title, Link(path, s.id)) for s in shown.charts},
        **{s.id: Action(s.title, Link(f"{path}/offers")) for s in shown.bidders},
        **{s.id: Action(s.title, Link(f"{path}/analysis", s.id)) for s in shown.analyses},
    }
    if sections := retold(audit, lambda id: [Actions((links[id],))] if id in links else []):
        yield how_to_read(audit)
        yield from sections


def _checks(audit: Audit) -> Iterator[Block]:
    if audit.checks:
        yield VerdictCounts(tally_by_kind(audit.checks))
        yield Paragraph(msg("report.checks.about"))
        yield family_table(audit)
        yield check_index(audit)


def _record(audit: Audit, unpinned: tuple[Figure, ...]) -> Iterator[Block]:
    yield from record.missing_section(audit)
    yield from record.implied_section(audit)
    yield from record.assumptions_section(audit)
    yield from record.coverage_section(audit)
    yield from record.corrections_section(audit)
    yield from record.unpinned_section(audit, unpinned)


def _family_pages(audit: Audit) -> Iterator[Page]:
    index = Action(msg("report.checks.all"), Link(places.case_path(audit.case.id, "checks")))
    families, retired = by_family(audit.checks), retired_sections(audit)
    for family in dict.fromkeys([*families, *retired]):
        blocks: list[Block] = []
        if checks := families.get(family):
            method = Action(msg("report.action.method"), places.method_link(family))
            blocks += [VerdictCounts(tally_by_kind(checks)), Actions((index, method))]
            blocks += [working(audit, check) for check in by_attention(checks)]
        if family in retired:
            blocks.append(retired[family])
        yield _page(audit, f"checks/{family}", _titled(audit, family_name(family)), None, blocks)
