"""Runs every family of checks on a case."""

import importlib
import pkgutil
from collections import Counter
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cached_property
from typing import TYPE_CHECKING, TypeVar

from cotejo.audit import families, lacking
from cotejo.audit.check import Check, Defect, Verdict, tally
from cotejo.audit.evaluated import PRICING_FAMILIES, allowing_for_withheld
from cotejo.audit.illegible import held_open
from cotejo.audit.kinds import kind_of
from cotejo.cases.case import Case
from cotejo.cases.missing import Need, described
from cotejo.cases.tables.review import Explanation, Missing
from cotejo.errors import InputError, Problem
from cotejo.messages import msg

if TYPE_CHECKING:  # it imports every family's modules, which most commands never need
    from cotejo.audit.result import Result

T = TypeVar("T", bound="Result")


@dataclass(frozen=True, eq=False)
class Audit:
    """A case with its checks, and what else the families worked out on the way."""

    case: Case
    checks: tuple[Check, ...]
    exhibits: tuple["Result", ...] = ()
    draft: bool = False
    """Set by a build, if the gate does not pass it."""

    def results(self, kind: type[T]) -> tuple[T, ...]:
        return tuple(exhibit for exhibit in self.exhibits if isinstance(exhibit, kind))

    def matching(self, *patterns: str) -> tuple[Check, ...]:
        """The checks whose id fits a pattern, in which `*` stands for any text."""
        return tuple(c for c in self.checks if any(fnmatchcase(c.id, p) for p in patterns))

    def explanation(self, check: Check) -> Explanation | None:
        """The case's account of a discrepancy."""
        return _explanation(check, self.case)

    @cached_property
    def missing(self) -> tuple[Missing, ...]:
        """What the case lists as unpublished, and what else its checks wait on."""
        return described(self.case, (id for check in self.checks for id in check.missing))

    @property
    def counts(self) -> dict[Verdict, int]:
        """By verdict, as programs get it: the discrepancies include the defects of our scan."""
        found = tally(self.checks)
        found[Verdict.DISCREPANCY] += found[Defect.SCAN]
        return {verdict: found[verdict] for verdict in Verdict}


def family_names() -> list[str]:
    return sorted(module.name for module in pkgutil.iter_modules(families.__path__))


def run_family(name: str, case: Case) -> list["Check | Result"]:
    found = held_open(name, importlib.import_module(f"{families.__name__}.{name}").run(case))
    if name in PRICING_FAMILIES:
        found = (allowing_for_withheld(case, c) if isinstance(c, Check) else c for c in found)
    return [
        _weighed(_asking(item, case), case) if isinstance(item, Check) else item for item in found
    ]


def audit(case: Case) -> Audit:
    """Every check that the case's tables allow."""
    found = [item for name in family_names() for item in run_family(name, case)]
    checks = tuple(item for item in found if isinstance(item, Check))
    repeated = [name for name, count in Counter(c.id for c in checks).items() if count > 1]
    if repeated:
        cause = f"Two checks have the id {repeated[0]}."
        raise InputError(Problem(str(case.path), cause, "Rename one of the rows that make them."))
    return Audit(case, checks, tuple(item for item in found if not isinstance(item, Check)))


def _explanation(check: Check, case: Case) -> Explanation | None:
    if check.verdict is not Verdict.DISCREPANCY:
        return None
    rows = case.rows(Explanation)
    return next((r for r in rows if any(fnmatchcase(check.id, p) for p in r.checks)), None)


def _weighed(check: Check, case: Case) -> Check:
    explanation, kind = _explanation(check, case), kind_of(check, case)
    ours = explanation is not None and explanation.cause == "scan"
    if (kind, ours) == (check.kind, check.scan_defect):
        return check  # a copy would have to work its verdict out again
    return replace(check, kind=kind, scan_defect=ours)


def _asking(check: Check, case: Case) -> Check:
    """An open check always names what would settle it, and a reproduced one nothing.

    A consistent one always shows a range.
    """
    if check.verdict is Verdict.CONSISTENT:
        check = check.with_ranges()
    if check.verdict is Verdict.REPRODUCED:
        return replace(check, missing=()) if check.missing else check
    if check.against_itself:
        check = replace(check, detail=msg("missing.against_itself"))
    if check.verdict is not Verdict.DISCREPANCY and not check.missing:
        check = replace(check, missing=lacking.behind(case, check.figures) or (Need.ORIGINAL,))
    if check.verdict is Verdict.UNVERIFIABLE:
        check = replace(check, gaps=lacking.cells(case, check))
    return check
