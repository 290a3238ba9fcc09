import re

import pytest

from cotejo.audit.result import Result
from cotejo.cases.catalogue import find_cases
from cotejo.report.checks import check_index, check_list
from support.cases import audited
from support.cli import run

CASES = [path.name for path in find_cases(None)]


@pytest.mark.parametrize("case", CASES)
def test_families_give_only_the_declared_kinds_of_result(case):
    assert [each for each in audited(case).exhibits if not isinstance(each, Result)] == []


@pytest.mark.parametrize("case", CASES)
def test_every_consistent_check_shows_a_range(case):
    consistent = [check for check in audited(case).checks if check.verdict == "consistent"]
    assert [check.id for check in consistent if not check.implied] == []


def test_in_2025_all_that_rests_on_the_fitted_supply_is_one_piece_of_evidence():
    audit = audited("la-1-2025-c")
    # The re-solve, and the split of its dispatch. The split's other gaps are not consistent.
    fitted = audit.matching("resolve.inferred.*", "split.cost.*", "split.gap.2026-01")
    assert tuple(c for c in audit.checks if c.shared_evidence == "fitted_supply") == fitted
    alone = sum(c.verdict == "consistent" and not c.shared_evidence for c in audit.checks)
    # The monómico, and the MWh, that the other printed figures bound are a piece each.
    assert audit.counts["consistent"] == alone + 3
    assert len(check_index(audit).rows) == sum(audit.counts.values())
    assert len(check_list(audit, fitted, "fit").rows) == 1
    printed = run("check", "la-1-2025-c").out
    assert sum(map(int, re.findall(r"(\d+) consistent, ", printed))) == audit.counts["consistent"]
    assert f"{len(fitted)} consistent checks rest on one fit" in printed
