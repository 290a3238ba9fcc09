"""Tables of the split of the awarded contracts among the distributors."""

from collections.abc import Iterator, Sequence
from typing import Annotated, ClassVar, Literal

from cotejo.cases.case import Case
from cotejo.cases.columns import Column, Month, Period, Row
from cotejo.cases.periods import for_month
from cotejo.errors import Problem
from cotejo.figures import Figure, Interval

Product = Literal["capacity", "capacity_only", "energy"]

_DISTRIBUTOR = Column("Its id in `distributors`.", "distribuidora", refers_to="distributors")


class Distributor(Row):
    """The buyers among which the awarded contracts are split."""

    table: ClassVar = "distributors"
    transcribed: ClassVar = True

    id: Annotated[str, Column("A short name.", "id")]
    name: Annotated[str, Column("Its name for readers.", "nombre", may_be_unknown=True)] = ""
    curve: Annotated[
        str,
        Column(
            "A table of its demand in MW, hours by periods. It sets its share of each hour's "
            "energy, instead of a request for `energy`.",
            "curva",
        ),
    ] = ""


class Request(Row):
    """What each distributor asked for. Its share is its part of all the distributors' requests."""

    table: ClassVar = "distributor_requests"
    transcribed: ClassVar = True
    key_columns: ClassVar = ("distributor", "item")

    distributor: Annotated[str, _DISTRIBUTOR]
    item: Annotated[
        Product,
        Column(
            "The MW of OC and DCC contracts; the MW of SP contracts, if their share differs; "
            "or the month's energy.",
            "concepto",
        ),
    ]
    unit: Annotated[Literal["MW", "MWh", "%"], Column("Percentages must add up to 100.", "unidad")]
    values: Annotated[dict[Period, Figure], Column("A column per period.", "", exact=True)]


class SplitResult(Row):
    """The official split, where it is published."""

    table: ClassVar = "distributor_results"
    key_columns: ClassVar = ("distributor", "item")

    distributor: Annotated[str, _DISTRIBUTOR]
    item: Annotated[
        Literal["capacity", "capacity_only", "energy", "monomic"],
        Column(
            "Its MW of OC and DCC contracts, its MW of SP contracts, its MWh, or its all-in price "
            "without SP contracts in US$/MWh.",
            "concepto",
        ),
    ]
    values: Annotated[dict[Month, Figure], Column("A column per month.", "")]


def faults(case: Case) -> Iterator[Problem]:
    distributors = case.rows(Distributor)
    if not distributors:
        return
    hourly = any(each.curve for each in distributors)
    requests: dict[str, list[Request]] = {"capacity": []} | ({} if hourly else {"energy": []})
    for row in case.rows(Request):
        requests.setdefault(row.item, []).append(row)
    if hourly:
        yield from _curves(case)
        for row in requests.pop("energy", []):
            cause = "The distributors' curves already set the shares of energy."
            yield row.problem("item", cause, "Remove this row, or the curves.")
    for item, rows in requests.items():
        yield from _requests(case, item, rows)
    for result in case.rows(SplitResult):
        for month in [month for month in result.values if month not in case.months]:
            cause = f"The tender runs from {case.months[0]} to {case.months[-1]}."
            yield result.problem(month, cause, "Correct the header, or remove the column.")


def _curves(case: Case) -> Iterator[Problem]:
    for row in case.rows(Distributor):
        if not row.curve:
            cause = "The cell is empty, and another distributor has a curve."
            yield row.problem("curve", cause, "Give a curve to all of them, or to none.")
        elif row.curve not in case.tables:
            remedy = "Correct the name, or add the table and list it in `tables`."
            yield row.problem("curve", f"There is no table {row.curve}.", remedy)
        elif any(
            isinstance(cell, Figure) and cell.unit == "%"
            for hour, cells in case.tables[row.curve].rows.items()
            for cell in cells.cells.values()
            if hour.isdecimal()
        ):
            cause = f"{row.curve} holds percentages, which do not tell one demand from another."
            yield row.problem("curve", cause, "Give the curve in MW.")


def _requests(case: Case, item: str, rows: Sequence[Request]) -> Iterator[Problem]:
    listed = {row.distributor for row in rows}
    if absent := [each.id for each in case.rows(Distributor) if each.id not in listed]:
        cause = f"There is no request for {item} from {', '.join(absent)}."
        remedy = "Add a row for each distributor, with 0 where it asked for none."
        yield Problem(case.file_of(Request.table), cause, remedy)
        return
    found = []
    for row in rows:
        if row.unit != rows[0].unit:
            cause = f"Row {rows[0].number} gives {item} in {rows[0].unit}."
            found.append(row.problem("unit", cause, "Use one unit for all the distributors."))
        if gap := next((m for m in case.months if for_month(row.values, m) is None), None):
            remedy = "Fill in that month, or add a column `all`."
            found.append(row.problem(None, f"There is no request for {gap}.", remedy))
    yield from found or _sums(case, item, rows)


def _sums(case: Case, item: str, rows: Sequence[Request]) -> Iterator[Problem]:
    """The first month whose requests give no shares."""
    for month in case.months:
        cells = [cell for row in rows if (cell := for_month(row.values, month))]
        asked = sum(map(float, cells))
        if not asked and item == "capacity_only":
            continue
        rounded = sum((Interval.rounding_to(cell.digits) for cell in cells), Interval.of(0))
        if rows[0].unit == "%" and not rounded.low < 100 < rounded.high:
            cause = f"The shares of {item} add up to {asked:g}% in {month}, not 100%."
        elif not asked:
            cause = f"No distributor asks for any {item} in {month}."
        else:
            continue
        numbers = ", ".join(str(row.number) for row in rows)
        yield rows[0].problem(None, cause, f"Correct one of rows {numbers}.")
        return
