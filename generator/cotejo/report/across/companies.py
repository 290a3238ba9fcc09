"""Each company's awards under all the spellings of its name, and how concentrated each award is."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from cotejo.messages import msg
from cotejo.report import wording
from cotejo.report.checks import headings
from cotejo.report.document import Block, Chart, Heading, Paragraph, Section, Series, Table
from cotejo.report.summary import Summary, case_cell, sources_of

_LEGAL_FORM = re.compile(r"\b(sociedad anonima|s ?a|limitada|ltda|s de r ?l|llc)\s*$")
_CHARTED = 15


@dataclass(frozen=True)
class Company:
    name: str
    """As the latest tender writes it."""
    spellings: tuple[str, ...]
    mw: dict[str, float]
    """Awarded, by case."""


@cache
def name_key(name: str) -> str:
    """A company's name without accents, capitals, punctuation or legal form.

    >>> name_key("Térmica, S. A.") == name_key("TERMICA Sociedad Anónima")
    True
    """
    plain = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    words = " ".join(re.findall(r"\w+", plain.casefold()))
    return _LEGAL_FORM.sub("", words).replace(" ", "") or name


def companies(real: Sequence[Summary]) -> list[Company]:
    """The winners, the largest first. Two names are one company if any spelling joins them."""
    latest = sorted(real, key=lambda summary: (-summary.year, summary.id))
    aliases = dict.fromkeys((lot.company,) for summary in latest for lot in summary.winners)
    groups: list[list[str]] = []
    for alike in (*aliases, *(pair for summary in latest for pair in summary.spellings)):
        keys = set(map(name_key, alike))
        joined = [group for group in groups if keys & set(map(name_key, group))]
        groups = [group for group in groups if group not in joined]
        groups.append(list(dict.fromkeys([*(name for g in joined for name in g), *alike])))
    found = []
    for group in groups:
        won = [(s.id, lot) for s in latest for lot in s.winners if lot.company in group]
        mw = {id: sum(lot.overall_mw or 0 for case, lot in won if case == id) for id, _ in won}
        if won:
            name = won[0][1].company
            found.append(Company(name, tuple(other for other in group if other != name), mw))
    return sorted(found, key=lambda company: (-sum(company.mw.values()), company.name))


def shares(found: Sequence[Company], case_id: str) -> list[tuple[str, float]]:
    """Each company's share of a tender's awarded MW, the largest first."""
    won = [(company.name, company.mw[case_id]) for company in found if company.mw.get(case_id)]
    whole = sum(mw for _, mw in won)
    return sorted(((name, mw / whole) for name, mw in won), key=lambda pair: -pair[1])


def company_blocks(real: Sequence[Summary]) -> Iterator[Block]:
    found = companies(real)
    tenders = sorted((s for s in real if shares(found, s.id)), key=lambda s: (s.year, s.id))
    if not tenders:
        return
    yield Paragraph(msg("report.companies.about"))
    awards = (_chart(found[:_CHARTED], tenders), _awards(found, tenders))
    yield Section("awards", msg("report.companies.awards"), awards)
    concentration = (Paragraph(msg("report.concentration.about")), _concentration(found, tenders))
    yield Section("concentration", msg("report.concentration.section"), concentration)


def _chart(largest: Sequence[Company], tenders: Sequence[Summary]) -> Chart:
    x = tuple(company.name for company in largest)
    return Chart(
        "largest-winners",
        msg("report.companies.chart", count=len(largest)),
        msg("report.head.company"),
        "MW",
        tuple(Series(s.name, "bar", x, tuple(c.mw.get(s.id) for c in largest)) for s in tenders),
        msg("report.companies.chart.about"),
        sources_of(tenders),
        stacked=True,
        horizontal=True,
    )


def _awards(found: Sequence[Company], tenders: Sequence[Summary]) -> Table:
    by_tender = (Heading(wording.titled(s.name, "MW"), numeric=True) for s in tenders)
    rows = tuple(
        (
            company.name,
            *(
                wording.number(mw) if (mw := company.mw.get(s.id)) else wording.NONE
                for s in tenders
            ),
            "; ".join(company.spellings) or wording.NONE,
        )
        for company in found
    )
    columns = (*headings("company"), *by_tender, *headings("spellings"))
    title = msg("report.companies.table")
    return Table("company-awards", title, columns, rows, sources_of(tenders), searchable=True)


def _concentration(found: Sequence[Company], tenders: Sequence[Summary]) -> Table:
    rows = []
    for summary in tenders:
        parts = shares(found, summary.id)
        rows.append(
            (
                case_cell(summary),
                parts[0][0],
                wording.percent(parts[0][1]),
                wording.percent(sum(share for _, share in parts[:3])),
                str(len(parts)),
                wording.number(sum((100 * share) ** 2 for _, share in parts), 0),
            )
        )
    columns = ("tender", "largest", "its_share", "top_three", "companies", "hhi")
    title, head = msg("report.concentration.table"), headings(*columns, numeric=columns[2:])
    return Table("concentration-table", title, head, tuple(rows), sources_of(tenders))
