"""Patterns of checks that a case names and that match none: a typing error, or a stale row."""

from collections.abc import Iterator

from cotejo.audit.check import Verdict
from cotejo.audit.run import Audit
from cotejo.cases.columns import Row
from cotejo.cases.tables.retired import RetiredCheck
from cotejo.cases.tables.review import Coverage, Explanation, OutlineSection
from cotejo.errors import Problem

_REMEDY = "Correct or remove it; `cotejo check --json` lists the ids."


def dangling(audit: Audit) -> Iterator[Problem]:
    """These are warnings: a mended figure may well leave an explanation with nothing to explain."""
    for row, column, pattern in _patterns(audit):
        found = audit.matching(pattern)
        if not found:
            yield row.problem(column, f"{pattern} matches no check.", _REMEDY)
        elif isinstance(row, Explanation) and all(
            check.verdict is not Verdict.DISCREPANCY for check in found
        ):
            yield row.problem(column, f"{pattern} matches no discrepancy.", _REMEDY)


def _patterns(audit: Audit) -> Iterator[tuple[Row, str, str]]:
    for item in audit.case.rows(Coverage):
        yield from ((item, "checks", pattern) for pattern in item.checks)
    for finding in audit.case.rows(Explanation):
        yield from ((finding, "checks", pattern) for pattern in finding.checks)
    for retired in audit.case.rows(RetiredCheck):
        yield from ((retired, "replaced_by", pattern) for pattern in retired.replaced_by)
    for section in audit.case.rows(OutlineSection):
        for shown in section.shows:
            kind, _, pattern = shown.partition(":")
            if kind == "checks":
                yield section, "shows", pattern
