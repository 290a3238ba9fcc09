"""What can be wrong between a settlement's tables: a missing hour, an unknown plant, no price."""

import datetime
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from itertools import chain

from cotejo.cases.case import Case
from cotejo.cases.periods import days_in, for_month
from cotejo.cases.reading.spelling import quoted, suggestion
from cotejo.cases.tables.settlement import (
    HOURLY_TABLES,
    Generation,
    HourlyDemand,
    HourlyRow,
    ListedContract,
    NodalFactors,
    OptionPrice,
    OtherContracts,
    SettledResult,
    SpotPrice,
    SpotPurchases,
    TermMarket,
)
from cotejo.errors import Problem

NEEDED = (ListedContract, Generation, HourlyDemand, OtherContracts, SpotPrice, NodalFactors)


def has_hours(case: Case) -> bool:
    return any(case.rows(model) for model in HOURLY_TABLES)


def hour_count(row: HourlyRow) -> int:
    """The hours since the calendar began. Guatemala keeps no summer time."""
    return row.day.toordinal() * 24 + row.hour


def faults(case: Case) -> Iterator[Problem]:
    yield from _result_faults(case)
    contracts = case.by_key(ListedContract)
    for row in case.rows(OptionPrice):
        if not contracts[row.contract].traits.dispatchable:
            remedy = "Give its price as energy_price in listed_contracts."
            yield row.problem("contract", f"{row.contract} is not a call option.", remedy)
    if not has_hours(case):
        return
    for lacking in (model for model in NEEDED if not case.rows(model)):
        cause = "The case has hourly tables, and a settlement needs this one too."
        yield Problem(case.file_of(lacking.table), cause, f"Add it. {lacking.__doc__}")
    yield from _price_faults(case)
    for model in HOURLY_TABLES:
        if contracts and case.rows(model):
            yield from _hour_faults(case, case.rows(model))
            yield from _column_faults(case, model)


def _price_faults(case: Case) -> Iterator[Problem]:
    options = case.by_key(OptionPrice)
    for row in case.rows(ListedContract):
        if row.traits.must_take:
            if row.energy_price is None:
                yield row.problem("energy_price", "A DCC contract needs its price.", "Fill it in.")
            continue
        prices = options[row.id].prices if row.id in options else {}
        if month := next((m for m in case.months if for_month(prices, m) is None), None):
            cause = f"The call option {row.id} has no price for {month}."
            yield row.problem("contract", cause, "Add it to option_prices.")


def _hour_faults(case: Case, rows: Sequence[HourlyRow]) -> Iterator[Problem]:
    """Every hour of the case's months must be there, in any order."""
    start, end = case.header.start, case.header.end
    first, last = (datetime.date(max(int(m[:4]), 1), int(m[5:]), 1) for m in (start, end))
    due, stop = first.toordinal() * 24, (last.toordinal() + days_in(end)) * 24
    by_hour = {hour_count(row): row for row in rows}
    inside = sorted(count for count in by_hour if due <= count < stop)
    if outside := [row for count, row in by_hour.items() if not due <= count < stop]:
        cause = f"{outside[0].day} is outside the case's months, {start} to {end}."
        remedy = f"Remove such rows ({len(outside):,}), or change the case's start and end."
        yield outside[0].problem("day", cause, remedy)
    for count in inside:
        if count > due:
            yield _gap(by_hour[count], due, count, "before")
        due = count + 1
    if inside and due < stop:
        yield _gap(by_hour[inside[-1]], due, stop, "after")


def _gap(row: HourlyRow, first: int, stop: int, side: str) -> Problem:
    since, until = (
        f"{datetime.date.fromordinal(count // 24)} {count % 24:02d}:00"
        for count in (first, stop - 1)
    )
    what = f"The hour from {since} is"
    if stop - first > 1:
        what = f"The {stop - first:,} hours from {since} to {until} are"
    return row.problem("hour", f"{what} missing {side} this row.", "Give every hour a row.")


def _column_faults(case: Case, model: type[HourlyRow]) -> Iterator[Problem]:
    rows, file = case.rows(model), case.file_of(model.table)
    if any(row.illegible for row in rows):
        return  # nothing is settled with this table until it is legible
    filled = Counter(chain.from_iterable(row.values for row in rows))
    kind, wanted = _wanted(case.rows(ListedContract), model) or ("", list(filled))
    if not filled:
        yield rows[0].problem(None, "No row has a value.", "Fill them in.")
        return
    if model is SpotPrice and len(filled) > 1:
        cause = f"It has {len(filled)} columns of prices, and an hour has one spot price."
        yield Problem(file, cause, "Keep one. Nodal factors go in hourly_nodal_factors.")
    for name in filled:
        if name not in wanted:
            holder = next(row for row in rows if name in row.values)
            cause = f"{quoted(name)} is not a {kind} of listed_contracts."
            yield holder.problem(name, cause, suggestion(name, wanted))
        elif empty := len(rows) - filled[name]:
            blank = next(row for row in rows if name not in row.values)
            more = f" Nor have {empty - 1:,} later rows." * (empty > 1)
            yield blank.problem(name, f"It has no value.{more}", "Give every hour one, even 0.")
    for name in wanted:
        if name not in filled:
            yield Problem(file, f"It has no values for the {kind} {name}.", "Add that column.")


def _wanted(
    contracts: Sequence[ListedContract], model: type[HourlyRow]
) -> tuple[str, Collection[str]] | None:
    """What a table's columns must name, if the list of contracts decides it."""
    kinds: dict[type[HourlyRow], tuple[str, str]] = {
        Generation: ("plant", "plant"),
        TermMarket: ("contract", "id"),
        HourlyDemand: ("distributor", "distributor"),
        OtherContracts: ("distributor", "distributor"),
        NodalFactors: ("node", "delivered_at"),
    }
    if model not in kinds:
        return None
    kind, field = kinds[model]
    return kind, dict.fromkeys(getattr(row, field) for row in contracts)


def _result_faults(case: Case) -> Iterator[Problem]:
    contracts, purchases = case.rows(ListedContract), case.rows(SpotPurchases)
    known = {
        "contract": [row.id for row in contracts],
        "distributor": list(dict.fromkeys(row.distributor for row in contracts)),
        "buyer": list(purchases[0].values) if purchases else [],
    }
    for row in case.rows(SettledResult):
        if row.month not in case.months:
            cause = f"{row.month} is outside the case's months."
            yield row.problem("month", cause, "Correct it, or the case's start and end.")
        # With no purchases on record, a buyer's result is left unverifiable.
        if row.id not in known[row.level] and (purchases or row.level != "buyer"):
            table = SpotPurchases.table if row.level == "buyer" else ListedContract.table
            cause = f"{quoted(row.id)} is not a {row.level} of {table}."
            yield row.problem("id", cause, suggestion(row.id, known[row.level]))
