"""What can be wrong in the names by which a case directs its audit and its report."""

from collections.abc import Iterator

from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.cases.reading.spelling import suggestion
from cotejo.cases.tables import constraints, readers, review
from cotejo.errors import Problem


def faults(case: Case) -> Iterator[Problem]:
    yield from _missing(case)
    yield from _outline(case)
    yield from _highlights(case)


def _missing(case: Case) -> Iterator[Problem]:
    known = [need.value for need in Need]
    for own in case.rows(review.Missing):
        if own.id not in known and not (own.holder and own.what and own.settles):
            remedy = f"{suggestion(own.id, known)} Or fill in its holder, what and settles."
            yield own.problem("id", f"{own.id} is not a known kind of missing data.", remedy)
    known += case.by_key(review.Missing)
    asking: list[review.Relation | constraints.StatedConstraint] = [
        *case.rows(review.Relation),
        *case.rows(constraints.StatedConstraint),
    ]
    for row in asking:
        for id in row.missing:
            if id not in known:
                remedy = f"{suggestion(id, known)} Or add it to the table `missing`."
                yield row.problem("missing", f"{id} is not a known kind of missing data.", remedy)


def _outline(case: Case) -> Iterator[Problem]:
    names = {"table": list(case.tables), "equation": list(case.by_key(review.PrintedEquation))}
    for row in case.rows(review.OutlineSection):
        for item in row.shows:
            kind, _, name = item.partition(":")
            if kind not in (*names, "checks", "part") or not name:
                remedy = "Write table:NAME, equation:ID, checks:PATTERN or part:NAME."
                yield row.problem("shows", f"{item} names nothing to show.", remedy)
            elif kind in names and name not in names[kind]:
                cause = f"The case has no {kind} {name}."
                yield row.problem("shows", cause, suggestion(name, names[kind]))


def _highlights(case: Case) -> Iterator[Problem]:
    for row in case.rows(readers.Highlight):
        for ref in row.figures:
            if case.figure(ref) is None:
                yield row.problem("figures", f"{ref} is no figure.", "Write table/row/column.")
