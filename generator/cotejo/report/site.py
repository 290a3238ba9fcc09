"""The pages that span all cases. A synthetic case is listed, and counts in no total."""

from collections.abc import Iterable, Iterator, Sequence

from cotejo import bundle
from cotejo.audit.run import family_names
from cotejo.messages import LANGUAGES, Words, msg
from cotejo.report import findings, places, scan_defects
from cotejo.report.across.companies import company_blocks
from cotejo.report.across.home import case_list, home_blocks
from cotejo.report.across.prices import price_blocks
from cotejo.report.across.requests import request_blocks
from cotejo.report.across.verifiability import verifiability_blocks
from cotejo.report.document import (
    Action,
    Actions,
    Block,
    Download,
    File,
    Note,
    Page,
    Paragraph,
    Section,
    Written,
)
from cotejo.report.draft import marked_across
from cotejo.report.glossary import glossary_page
from cotejo.report.summary import Summary, case_cell

_CASES, _FINDINGS, _COMPARE, _DATA, _ABOUT = MENU = tuple(
    msg(f"report.menu.{name}") for name in ("cases", "findings", "compare", "data", "about")
)
"""The navigation's top level, in order."""


def in_order(summaries: Iterable[Summary]) -> list[Summary]:
    """Awards first, the newest at the top; synthetic cases last."""
    return sorted(summaries, key=lambda s: (s.header.synthetic, not s.winners, -s.year, s.id))


def site_pages(summaries: Iterable[Summary], downloads: Sequence[Download]) -> tuple[Page, ...]:
    every = in_order(summaries)
    real = [summary for summary in every if not summary.header.synthetic]
    home = Page(
        "", msg("report.page.home"), tuple(home_blocks(every)), (), msg("report.page.home.about")
    )
    pages = (
        home,
        _page(places.CASES, "cases", case_list(every), _CASES),
        _page(places.FINDINGS, "all_findings", _findings(real), _FINDINGS),
        _page(places.PRICES, "prices", price_blocks(real), _COMPARE, labelled=True),
        _page(places.COMPANIES, "companies", company_blocks(real), _COMPARE, labelled=True),
        _page(
            places.VERIFIABILITY,
            "verifiability",
            verifiability_blocks(real),
            _COMPARE,
            labelled=True,
        ),
        _page(places.DOWNLOADS, "downloads", _downloads(every, downloads), _DATA, labelled=True),
        _page(places.REQUESTS, "requests", request_blocks(real), _DATA, labelled=True),
    )
    return (
        *(marked_across(page, _drafts(page, every)) for page in pages),
        _page(places.METHOD, "method", _method(), _ABOUT, labelled=True),
        glossary_page(),
    )


def _drafts(page: Page, every: list[Summary]) -> list[str]:
    lists_all = page.path in (places.CASES, places.DOWNLOADS)
    headers = (s.header for s in every if s.draft and (lists_all or not s.header.synthetic))
    return [header.name or header.id for header in headers]


def _page(
    path: str, name: str, blocks: Iterable[Block], menu: Words, labelled: bool = False
) -> Page:
    key = f"report.page.{name}"
    trail = (menu, msg(f"{key}.label")) if labelled else (menu,)
    made = tuple(blocks) or (Paragraph(msg("report.page.empty")),)
    return Page(path, msg(key), made, trail, msg(f"{key}.about"))


def _findings(real: list[Summary]) -> Iterator[Block]:
    cases = {summary.id: case_cell(summary) for summary in real}
    found = findings.ranked(account for summary in real for account in summary.findings)
    if found:
        yield Paragraph(msg("report.findings.about", count=len(found)))
        yield Note(msg("report.findings.fairness"))
        yield from (findings.card(account, cases[account.case]) for account in found)
        yield Section("weight", msg("report.findings.weight"), (Paragraph(findings.weighing()),))
    else:
        yield Paragraph(msg("report.standing.clean"))
    ours = [each for summary in real for each in summary.scan_defects]
    yield from scan_defects.across(ours, {summary.id: summary.name for summary in real})
    yield from findings.withdrawn([each for s in real for each in s.withdrawn], across=True)


def _downloads(every: list[Summary], downloads: Sequence[Download]) -> Iterator[Block]:
    def files(case_id: str) -> list[Action]:
        return [Action(d.title, File(d.path), d.about) for d in downloads if d.case == case_id]

    yield Paragraph(msg("report.downloads.about"))
    if shared := files(""):
        yield Section("files", msg("report.downloads.all"), (Actions(tuple(shared)),))
    for summary in every:
        own = [action for action in files(summary.id) if not _is_annex(action)]
        annex = Action(
            msg("report.action.annex"), places.annex_file(summary.id), msg("report.downloads.annex")
        )
        mark = [Note(msg("report.synthetic"), "synthetic")] if summary.header.synthetic else []
        yield Section(f"files-{summary.id}", summary.name, (*mark, Actions((annex, *own))))


def _is_annex(action: Action) -> bool:
    return isinstance(action.target, File) and action.target.path.endswith(".pdf")


def _method() -> Iterator[Block]:
    yield Written("how", "method/index")
    for family in dict.fromkeys(("cheapest", *family_names())):
        if all((bundle.DOCS / "method" / f"{family}.{code}.md").is_file() for code in LANGUAGES):
            yield Written(places.method_link(family).anchor, f"method/{family}")
