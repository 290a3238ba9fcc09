import pytest

from cotejo.audit.result import Result
from cotejo.cases.catalogue import find_cases
from support.cases import audited

CASES = [path.name for path in find_cases(None)]


@pytest.mark.parametrize("case", CASES)
def test_families_give_only_the_declared_kinds_of_result(case):
    assert [each for each in audited(case).exhibits if not isinstance(each, Result)] == []


@pytest.mark.parametrize("case", CASES)
def test_every_consistent_check_shows_a_range(case):
    consistent = [check for check in audited(case).checks if check.verdict == "consistent"]
    assert [check.id for check in consistent if not check.implied] == []
