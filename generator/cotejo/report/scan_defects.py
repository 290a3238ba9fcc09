"""The defects of our copy of a text. They stand apart from the findings, and have no weight."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from cotejo.audit.check import Check
from cotejo.audit.run import Audit
from cotejo.cases.tables.review import Explanation
from cotejo.messages import Words, msg
from cotejo.report import wording
from cotejo.report.checks import check_list
from cotejo.report.document import Action, Actions, Block, Paragraph, Section
from cotejo.report.findings import card_anchor
from cotejo.report.naming import names
from cotejo.report.places import finding_link


@dataclass(frozen=True)
class ScanDefect:
    """As much of one as the page of all cases needs."""

    case: str
    id: str
    title: Words


def scan_defects(audit: Audit) -> tuple[ScanDefect, ...]:
    return tuple(ScanDefect(audit.case.id, row.id, row.title) for row, _ in _by_cause(audit))


def of_case(audit: Audit) -> Iterator[Section]:
    """A table for each. Its link is like a finding's, so it outlasts a change of cause."""
    told = []
    for row, checks in _by_cause(audit):
        anchor = finding_link(audit.case.id, row.id).anchor
        listed = check_list(audit, checks, anchor, row.title)
        cited = [citation for check in checks for citation in check.sources[:1]]
        notes = (row.explanation, listed.source, names(audit.case).cited(cited, document=True))
        told.append(replace(listed, source=wording.joined(notes)))
    return _apart(told)


def across(defects: Sequence[ScanDefect], case_names: Mapping[str, Words]) -> Iterator[Section]:
    return _apart(
        [
            Section(
                card_anchor(each.case, each.id),
                each.title,
                (Actions((Action(case_names[each.case], finding_link(each.case, each.id)),)),),
            )
            for each in defects
        ]
    )


def _apart(told: Sequence[Block]) -> Iterator[Section]:
    if told:
        about = Paragraph(msg("report.scan.about"))
        yield Section("scan-defects", msg("report.scan.section"), (about, *told))


def _by_cause(audit: Audit) -> list[tuple[Explanation, list[Check]]]:
    groups: dict[str, tuple[Explanation, list[Check]]] = {}
    for check in audit.checks:
        if check.scan_defect and (row := audit.explanation(check)):
            groups.setdefault(row.id, (row, []))[1].append(check)
    return list(groups.values())
