"""`cotejo check`, as one test for each case, so that a fault runs only the cases that reach it."""

import pytest

from cotejo.cases.catalogue import find_cases
from support.cli import run


@pytest.mark.parametrize("case", find_cases(), ids=lambda path: path.name)
def test_the_case_passes_the_gate(case):
    assert run("check", case).code == 0
