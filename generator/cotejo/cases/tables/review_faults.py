"""What can be wrong in the names by which a case directs its audit and its report."""

from collections.abc import Iterator

from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.cases.reading.spelling import suggestion
from cotejo.cases.tables import constraints, outcome, readers, review
from cotejo.errors import Problem


def faults(case: Case) -> Iterator[Problem]:
    yield from _missing(case)
    yield from _outline(case)
    yield from _highlights(case)


def overstated(case: Case, row: review.Explanation) -> Problem | None:
    """Why a finding cannot bear its claim to change the award. It is a warning, and no fault."""
    if row.changes_award not in ("possibly", "yes"):
        return None
    lacking = [name for name in ("mechanism", "size") if not getattr(row, name)]
    if row.cause == "scan":
        why, remedy = "a scanning error is in our copy alone", "Write no, or correct the cause."
    elif not case.rows(outcome.Award) and not case.rows(outcome.AwardedMw):
        why, remedy = "the case holds no award", "Write unknown, or add the award."
    elif lacking:
        why = f"it states no {' and no '.join(lacking)}"
        remedy = f"Fill in {' and '.join(f'{name}_en' for name in lacking)}, or write unknown."
    else:
        return None
    cause = f"{row.id} says {row.changes_award}, but {why}. It is shown as not assessed."
    return row.problem("changes_award", cause, remedy)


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
