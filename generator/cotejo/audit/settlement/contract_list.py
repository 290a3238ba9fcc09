"""Adds up a list of contracts. Each is a contract of its own: no rule ties one to another."""

from collections.abc import Iterator, Sequence

from cotejo.audit.check import Check
from cotejo.cases.case import Case
from cotejo.cases.missing import Need, is_listed
from cotejo.cases.tables.settlement import ListedContract
from cotejo.figures import Quantity, total
from cotejo.messages import msg


def capacity_kw(rows: Sequence[ListedContract]) -> Quantity:
    return total(row.kw for row in rows)


def monthly_payment_usd(rows: Sequence[ListedContract]) -> Quantity:
    return total(row.kw * row.capacity_price for row in rows)


def total_checks(case: Case) -> Iterator[Check]:
    """The list prints no total, so nothing shows whether the scan lost a row. The sums are ours."""
    rows = case.rows(ListedContract)
    if rows and is_listed(case, Need.CONTRACT_LIST):
        sums = {
            "capacity": (capacity_kw(rows), "kW"),
            "payment": (monthly_payment_usd(rows), "US$"),
        }
        for name, (value, unit) in sums.items():
            yield Check(
                f"settlement.total.{name}",
                msg(f"settlement.total.{name}"),
                computed=value,
                unit=unit,
                missing=(Need.CONTRACT_LIST,),
                detail=msg("settlement.total.detail", count=len(rows)),
            )
