"""The split of the awarded contracts among the distributors (CNEE-275-2025, section 6)."""

from collections.abc import Iterator

from cotejo.audit.check import Check
from cotejo.audit.record import Record
from cotejo.audit.split import equality, shares
from cotejo.audit.split.awarded import awarded
from cotejo.audit.split.official import Split
from cotejo.award.split.from_case import Requests
from cotejo.cases.case import Case
from cotejo.cases.missing import Need, is_listed
from cotejo.cases.tables.split import Distributor, SplitResult
from cotejo.errors import InputError, NoOptimumError
from cotejo.messages import msg


def run(case: Case) -> Iterator[Check | Split]:
    if not case.rows(Distributor):
        return
    requests = Requests(case)
    requests.shares(case.months[0])  # a faulty curve is bad input, whatever else the record lacks
    try:
        split = Split(requests, awarded(requests))
    except (InputError, NoOptimumError):  # other families report what is lacking or broken
        split = Split(requests, None)
    yield from shares.checks(split)
    yield from equality.checks(split)
    yield from _untested(split)
    yield split


def _untested(split: Split) -> Iterator[Check]:
    """What the official split should hold, where the case says that it is not published."""
    items = ["capacity", "energy", "monomic"]
    if any(not offer.possibly.sells_energy for offer in Record(split.case).winners):
        items.append("capacity_only")
    given = {row.item for row in split.case.rows(SplitResult) if row.values}
    for item in items:
        if item not in given and is_listed(split.case, Need.SPLIT):
            title = msg(f"split.untested.{item}")
            yield Check(f"split.{item}.untested", title, missing=(Need.SPLIT,))
