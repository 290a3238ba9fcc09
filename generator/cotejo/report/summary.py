"""The little that the pages across cases need to know of each case."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from cotejo.audit.cheapest.answer import Cheapest
from cotejo.audit.check import Kind, Standing, Verdict, tally, tally_by_kind
from cotejo.audit.mutation import official_figures
from cotejo.audit.run import Audit
from cotejo.cases.header import Header
from cotejo.cases.tables.readers import Spelling
from cotejo.cases.tables.review import Coverage
from cotejo.figures import Figure
from cotejo.messages import Words, msg
from cotejo.report import values, wording
from cotejo.report.answer import cheapest, in_brief, lead
from cotejo.report.checks import by_family
from cotejo.report.disclosure import Disclosure, disclosure
from cotejo.report.document import Cell, Lead, Link
from cotejo.report.draft import marked_name
from cotejo.report.findings import Account, Withdrawal, withdrawals
from cotejo.report.headline import Headline, headline, introduction
from cotejo.report.outcome import Lot, outcome
from cotejo.report.places import case_path
from cotejo.report.requests import Request, requests
from cotejo.report.scan_defects import ScanDefect, scan_defects


@dataclass(frozen=True)
class Point:
    """An official figure, and the single value that we recompute for it."""

    title: Words
    official: float
    computed: float
    verdict: Verdict


@dataclass(frozen=True)
class Summary:
    header: Header
    name: Words
    """With the mark of a draft, if it is one."""
    draft: bool
    introduction: Words
    headline: Headline
    kinds: dict[Kind, dict[Standing, int]]
    cheapest: Cheapest | None
    lead: Lead | None
    """Both are None if no official award is on record."""
    families: dict[str, dict[Standing, int]]
    findings: tuple[Account, ...]
    scan_defects: tuple[ScanDefect, ...]
    withdrawn: tuple[Withdrawal, ...]
    winners: tuple[Lot, ...]
    """Of the official award alone."""
    spellings: tuple[tuple[str, str], ...]
    """A company, and another way in which the text writes it."""
    points: tuple[Point, ...]
    requests: tuple[Request, ...]
    disclosure: dict[str, Disclosure]
    tested: tuple[int, int]
    """How many of the text's tables, equations and constraints some check can test, of how many."""
    pinned: tuple[int, int]
    """How many of the official figures some check pins down, of how many."""

    @property
    def id(self) -> str:
        return self.header.id

    @property
    def reference(self) -> Words:
        """The official text's number, or else the case's name."""
        return (self.header.document and self.header.document.reference) or self.name

    @property
    def year(self) -> int:
        """Of the official text, or else of the start of supply."""
        document = self.header.document
        return document.date.year if document and document.date else int(self.header.start[:4])


def summarise(audit: Audit, found: Sequence[Account], unpinned: tuple[Figure, ...]) -> Summary:
    case, result = audit.case, outcome(audit)
    covered = [tally(audit.matching(*item.checks)) for item in case.rows(Coverage)]
    tested = sum(sum(counts.values()) > counts[Verdict.UNVERIFIABLE] for counts in covered)
    official = len(official_figures(audit))
    return Summary(
        case.header,
        marked_name(audit),
        audit.draft,
        introduction(audit)[0].words,
        headline(audit),
        tally_by_kind(audit.checks),
        cheapest(audit),
        next(lead(audit), None),
        {family: tally(checks) for family, checks in by_family(audit.checks).items()},
        tuple(found),
        scan_defects(audit),
        withdrawals(case),
        result.winners if result.official else (),
        tuple((row.company, row.printed) for row in case.rows(Spelling)),
        tuple(_points(audit)),
        requests(audit),
        disclosure(audit),
        (tested, len(covered)),
        (official - len(unpinned), official),
    )


def case_cell(summary: Summary) -> Cell:
    return Cell(summary.name, link=Link(case_path(summary.id)))


def cheapest_cell(summary: Summary) -> Cell:
    if summary.cheapest is None:
        return Cell(wording.NONE)
    return Cell(in_brief(summary.cheapest), link=Link(case_path(summary.id), "cheapest"))


def sources_of(summaries: Iterable[Summary]) -> Words:
    """The line under a chart or table that draws on several cases."""
    references = [summary.reference for summary in summaries]
    return msg("report.source.across", sources=references)


def _points(audit: Audit) -> Iterator[Point]:
    """Figures that are really recomputed, and that a logarithmic axis can show."""
    for check in audit.checks:
        official, computed = check.official, check.computed
        if not isinstance(official, Figure) or computed is None or check.sense != "equal":
            continue
        left_out = values.is_second_printing(check) or check.scan_defect
        if left_out or check.verdict is Verdict.UNVERIFIABLE or values.is_range(computed):
            continue
        if values.is_amount(check) and min(float(official), float(computed)) > 0:
            yield Point(check.title, float(official), float(computed), check.verdict)
