"""All that is said of one case. Cases are independent, so each can have a process of its own."""

from dataclasses import dataclass

from cotejo.audit.gate.dangling import dangling
from cotejo.audit.mutation import unpinned
from cotejo.audit.run import Audit
from cotejo.errors import Problem
from cotejo.report.annex import annex
from cotejo.report.case_pages import case_pages
from cotejo.report.document import Annex, Page
from cotejo.report.exhibits import exhibits
from cotejo.report.findings import accounts
from cotejo.report.outline import absent_parts
from cotejo.report.summary import Summary, summarise


@dataclass(frozen=True)
class CaseReport:
    pages: tuple[Page, ...]
    annex: Annex
    summary: Summary
    warnings: tuple[Problem, ...]
    """What the case asks to show, and there is none of."""


def report_case(audit: Audit) -> CaseReport:
    """The pages and the annex are made of the same blocks, so they carry the same figures."""
    shown, found = exhibits(audit), accounts(audit)
    loose = unpinned(audit)
    return CaseReport(
        case_pages(audit, shown, found, loose),
        annex(audit, shown, found),
        summarise(audit, found, loose),
        (*dangling(audit), *absent_parts(audit, {section.id for section in shown.all})),
    )
