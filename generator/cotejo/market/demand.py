"""The demand that a tender is to cover, from tables of MW or of each hour's share of the day."""

from cotejo.cases.case import Case, Table, TableRow
from cotejo.cases.periods import days_in, keys_for
from cotejo.errors import InputError, Problem
from cotejo.figures import Figure, Number
from cotejo.market.reading import Reading

HOURS = range(24)
_MWH_IN = {"kWh": 0.001, "GWh": 1_000}


def hourly_mw(share_percent: Number, month_mwh: Number, days: int) -> Number:
    """An hour of the typical day, from its share (CNEE-146-2023, section 5.3.2).

    >>> hourly_mw(5, 3_000, 30)
    5.0
    """
    return share_percent / 100 * month_mwh / days


def typical_day(read: Reading, month: str) -> list[Number]:
    """The MW wanted in each hour of the month's typical day."""
    case = read.case
    columns = [day_column(case, name, month) for name in case.header.rules.demand_tables]
    day = [sum(read.figure(column[hour]) for column in columns) for hour in HOURS]
    if not case.header.rules.demand_energy:
        return list(day)
    energy = _month_energy(case, month)
    mwh = read.figure(energy) * _MWH_IN.get(energy.unit, 1)
    return [hourly_mw(share, mwh, days_in(month)) for share in day]


def hour_rows(table: Table) -> dict[int, TableRow]:
    """A table's rows by hour from 0. Rows such as totals are left out."""
    numbered = {int(key): row for key, row in table.rows.items() if key.isdecimal()}
    first = 1 if len(HOURS) in numbered and 0 not in numbered else 0
    return {number - first: row for number, row in numbered.items()}


def day_column(case: Case, name: str, month: str) -> list[Figure]:
    """The 24 hours of `month` in the table `name`."""
    file = case.file_of(name)
    if name not in case.tables or not case.tables[name].rows:
        remedy = "Give the MW wanted in each of the 24 hours, with a column per period."
        raise InputError(Problem(file, "The case has no demand.", remedy))
    rows = hour_rows(case.tables[name])
    if absent := [str(hour) for hour in HOURS if hour not in rows]:
        cause = f"There is no row for hour {', '.join(absent)} (counting from 0)."
        raise InputError(Problem(file, cause, "Give all 24 hours, with 0 where none is wanted."))
    cells = [_cell(case, name, rows[hour], month) for hour in HOURS]
    figures = [cell for cell in cells if isinstance(cell, Figure)]
    if not any(cells):
        remedy = "Add a column for that month, its month of every year, its year, or `all`."
        raise InputError(Problem(file, f"No column covers {month}.", remedy))
    if len(figures) < len(HOURS):
        hour = next(hour for hour in HOURS if not isinstance(cells[hour], Figure))
        cause = f"Hour {hour} is empty in {month}."
        raise InputError(Problem(file, cause, "Give its value, or an assumed one."))
    return figures


def _cell(case: Case, table: str, row: TableRow, month: str) -> Figure | str | None:
    column = next((key for key in keys_for(month) if key in row.cells), None)
    return column and (case.entry(f"{table}/{row.key}/{column}") or row.cells[column])


def _month_energy(case: Case, month: str) -> Figure:
    pattern = case.header.rules.demand_energy
    for key in keys_for(month):
        if (figure := case.entry(pattern.replace("{month}", key))) is not None:
            return figure
    cause = f"rules.demand_energy ({pattern}) finds no energy for {month}."
    table = pattern.partition("/")[0]
    raise InputError(Problem(case.file_of(table), cause, "Add that month, or correct the ref."))
