"""What to ask for about one case, ranked by how far it would narrow the range of the overcost."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from cotejo.audit.cheapest.answer import Cheapest, Narrowing
from cotejo.audit.check import Verdict, tally
from cotejo.audit.run import Audit
from cotejo.cases.missing import described
from cotejo.messages import Words, msg
from cotejo.report import wording
from cotejo.report.checks import by_attention, headings
from cotejo.report.document import Cell, Link, Table
from cotejo.report.places import check_link


@dataclass(frozen=True)
class Request:
    """Something to ask for, and what waits on it."""

    id: str
    holder: str
    what: Words
    settles: Words
    unverifiable: int
    first_check: Link | None
    ceiling: float | None
    """An estimate of the overcost's ceiling if it were published."""
    opens: bool
    """True if its absence is among what leaves the overcost with no ceiling."""


def requests(audit: Audit) -> tuple[Request, ...]:
    """The lowest ceiling first; then what leaves the range open; then by the checks that wait."""
    ceilings = {n.need: n.high for n in audit.results(Narrowing) if not (n.offer or n.month)}
    answers = audit.results(Cheapest)
    opening = [need for answer in answers for need in answer.open]
    named = [*(row.id for row in audit.missing), *ceilings, *opening]
    named += (condition.need for answer in answers for condition in answer.conditions)
    found = []
    for row in described(audit.case, named):
        waiting = by_attention(check for check in audit.checks if row.id in check.missing)
        link = check_link(audit.case.id, waiting[0].id) if waiting else None
        count = tally(waiting)[Verdict.UNVERIFIABLE]
        ceiling, opens = ceilings.get(row.id), row.id in opening
        found.append(
            Request(row.id, row.holder, row.what, row.settles, count, link, ceiling, opens)
        )

    def rank(request: Request) -> tuple[float, int, int]:
        ceiling = math.inf if request.ceiling is None else request.ceiling
        return ceiling, [*opening, request.id].index(request.id), -request.unverifiable

    return tuple(sorted(found, key=rank))


def ceiling_words(request: Request) -> Words:
    if request.ceiling is None:
        return msg("report.requests.opens") if request.opens else wording.NONE
    return wording.dollars(wording.at_most(request.ceiling))


def request_table(id: str, title: Words, asked: Sequence[Request], keys: Sequence[str]) -> Table:
    """The columns `keys`, less any that would be empty."""
    rows: list[dict[str, Cell | Words]] = [
        {
            "what": request.what,
            "holder": request.holder,
            "settles": request.settles,
            "ceiling": ceiling_words(request),
            "waiting": Cell(f"{request.unverifiable:,}", link=request.first_check)
            if request.unverifiable
            else wording.NONE,
        }
        for request in asked
    ]
    kept = [key for key in keys if any(row[key] != wording.NONE for row in rows)]
    estimated = "ceiling" in kept and any(request.ceiling is not None for request in asked)
    return Table(
        id,
        title,
        headings(*kept, numeric=["waiting"]),
        tuple(tuple(row[key] for key in kept) for row in rows),
        msg("report.requests.estimate") if estimated else None,
    )
