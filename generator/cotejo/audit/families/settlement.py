"""A settlement's list of contracts added up, and its official results against ours."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from cotejo.audit.check import Check
from cotejo.audit.settlement.contract_list import total_checks
from cotejo.cases.case import Case
from cotejo.cases.tables.settlement import ListedContract, SettledResult

if TYPE_CHECKING:
    from cotejo.market.settlement.statement import Settlement


def run(case: Case) -> Iterator["Check | Settlement"]:
    if not case.rows(ListedContract) and not case.rows(SettledResult):
        return
    from cotejo.audit.settlement.results import result_checks, untested  # these load numpy
    from cotejo.market.settlement.statement import settle_case

    yield from total_checks(case)
    settlement = settle_case(case)
    if settlement:
        yield settlement
    yield from result_checks(case, settlement)
    yield from untested(case)
