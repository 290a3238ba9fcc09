"""Holds each listed contract against its siblings, and adds the list up."""

from collections.abc import Iterator, Sequence

from cotejo.audit.check import Check
from cotejo.cases.case import Case
from cotejo.cases.labels import label
from cotejo.cases.missing import Need, is_listed
from cotejo.cases.tables.settlement import ListedContract
from cotejo.figures import Figure, Quantity, total
from cotejo.messages import Words, msg


def lots(rows: Sequence[ListedContract]) -> list[list[ListedContract]]:
    """Siblings: the contracts in which one plant sells on the same terms to several buyers."""
    groups: dict[tuple[str, ...], list[ListedContract]] = {}
    for row in rows:
        groups.setdefault((row.seller, row.plant, row.contract, row.lot), []).append(row)
    return list(groups.values())


def capacity_kw(rows: Sequence[ListedContract]) -> Quantity:
    return total(row.kw for row in rows)


def monthly_payment_usd(rows: Sequence[ListedContract]) -> Quantity:
    return total(row.kw * row.capacity_price for row in rows)


def sibling_checks(case: Case) -> Iterator[Check]:
    for siblings in lots(case.rows(ListedContract)):
        for column in ("energy_price", "capacity_price"):
            prices = {row.id: price for row in siblings if (price := getattr(row, column))}
            if len(prices) > 1:
                yield from _against_the_usual(case, column, prices)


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


def _against_the_usual(case: Case, column: str, prices: dict[str, Figure]) -> Iterator[Check]:
    """The usual price is the one that most siblings share, in its most precise printing."""

    def support(id: str) -> tuple[bool, int, int]:
        own = prices[id]
        alike = sum(Check("", "", own, other).agrees for other in prices.values())
        return own.origin.published, alike, own.decimals

    usual = max(prices, key=support)
    for id, price in prices.items():
        if id != usual and price is not prices[usual]:
            yield Check(
                f"settlement.{column}.{id}",
                msg(f"settlement.sibling.{column}", contract=_name(case, id)),
                price,
                prices[usual],
                unit=price.unit,
                detail=msg("settlement.sibling.detail", sibling=_name(case, usual)),
            )


def _name(case: Case, id: str) -> Words:
    return label(case, ListedContract.table, id)
