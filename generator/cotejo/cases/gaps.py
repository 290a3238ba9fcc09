"""The cells that a case lacks, by ref: those that are absent, illegible, inferred or assumed.

A ref here is `table/row/column`, or `table/row` or `table` for all that is under it.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence

from cotejo.cases.case import ILLEGIBLE, Case
from cotejo.cases.columns import Month
from cotejo.cases.periods import keys_for, seasonal_year
from cotejo.cases.tables.pricing import QUOTED_FUELS
from cotejo.cases.tables.tender import Offer, VirtualOffer
from cotejo.figures import Figure

Refs = Iterator[str]
_MOST_NAMED = 2
"""More cells than this of one offer, or of a table by hours, are named together."""


def in_cell(case: Case, table: str, row: str, *columns: str) -> Refs:
    """Those of `columns` that hold nothing published."""
    cells = _cells(case, table, row)
    return (f"{table}/{row}/{c}" for c in columns if c not in cells or _unsure(cells[c]))


def in_periods(case: Case, table: str, row: str, months: Iterable[str]) -> Refs:
    """In a table with a column per period. An empty cell under a column is none, and no gap."""
    if table not in case.tables or row not in case.tables[table].rows:
        yield f"{table}/{row}"
        return
    cells = _cells(case, table, row)
    for month in months:
        if key := next((key for key in keys_for(month) if key in cells), None):
            yield from in_cell(case, table, row, key)
        elif set(keys_for(month)).isdisjoint(case.tables[table].columns):
            yield f"{table}/{row}/{month}"


def in_tables(case: Case, tables: Iterable[str], offer: Offer | None = None) -> Refs:
    """The cells that are filled with no published value; only an offer's rows, if one is given."""
    for table in filter(None, map(case.tables.get, tables)):
        for key, row in table.rows.items():
            if offer is None or key.partition(":")[0] == offer.id:
                yield from (f"{table.name}/{key}/{c}" for c, v in row.cells.items() if _unsure(v))


def whole_tables(case: Case, *tables: str) -> Refs:
    yield from (name for name in tables if name not in case.tables or not case.tables[name].rows)
    yield from in_tables(case, tables)


def months_of(case: Case, offer: Offer) -> list[Month]:
    """The months from its start to its end. An illegible one leaves that side open."""
    cells = _cells(case, offer.table, offer.id)
    start = None if cells.get("start") == ILLEGIBLE else offer.start
    end = None if cells.get("end") == ILLEGIBLE else offer.end
    return [month for month in case.months if (start or month) <= month <= (end or month)]


def availability(case: Case, offer: Offer, months: Iterable[str]) -> Refs:
    """Where the offer has no published maximum of that month's own."""
    for month in months:
        row = _availability_row(case, offer, month)
        yield from (
            in_cell(case, "availability", row, "max_mw") if row else [f"availability/{offer.id}"]
        )


def bound(case: Case, offer: Offer, side: str, months: Iterable[str]) -> Refs:
    """Where its least or its most MW would stand."""
    for month in months:
        row = _availability_row(case, offer, month)
        yield from in_cell(case, "availability", row, side) if row else ()
        if not (row and side in _cells(case, "availability", row)):
            yield from in_cell(case, offer.table, offer.id, side)


def profile(case: Case, offer: Offer) -> Refs:
    months = months_of(case, offer)
    for hour in range(24):
        yield from in_periods(case, "profiles", f"{offer.id}:{hour}", months)


def technical_offer(case: Case, offer: Offer, *, by_month: bool) -> Refs:
    """Unless `by_month`, its limits serve every month, and an option needs no profile."""
    yield from in_tables(case, ("offers", "availability", "profiles", "monthly_energy"), offer)
    yield from in_cell(case, offer.table, offer.id, "contract")
    months = months_of(case, offer)
    for side in ("min_mw", "max_mw"):
        if any(in_cell(case, offer.table, offer.id, side)):
            open_months = [month for month in months if not _is_off(case, offer, month)]
            yield from bound(case, offer, side, open_months)
    yield from availability(case, offer, months) if by_month else ()
    if offer.possibly.must_take or (by_month and offer.possibly.sells_energy):
        yield from profile(case, offer)


def bid(case: Case, offer: Offer, *, withheld: bool = False) -> Refs:
    """With `withheld`, a blank cost does not mean that none was bid."""
    yield from in_tables(case, ("bids", "plants", "energy_prices"), offer)
    bid = _cells(case, "bids", offer.id).values()
    if not any(
        cell == ILLEGIBLE or (isinstance(cell, Figure) and not _unsure(cell)) for cell in bid
    ):
        yield f"bids/{offer.id}"
        return
    yield from in_cell(case, "bids", offer.id, "capacity_price") if offer.surely.firm else ()
    if offer.surely.sells_energy:
        yield from in_cell(case, offer.table, offer.id, "fuel")
        price = "energy_price" if offer.fuel == "renewable" else "ctung"
        yield from in_cell(case, "bids", offer.id, price) if offer.fuel else ()
        yield from blank_costs(case, offer) if withheld else ()


def blank_costs(case: Case, offer: Offer) -> Refs:
    """The bid's empty cells, under columns that the table has, which its formula reads as 0."""
    rules, cells = case.header.rules, _cells(case, "bids", offer.id)
    used = ["om"]
    if offer.fuel == "renewable":
        used = [] if "om_renewable" in cells else used
    elif offer.fuel in ("bunker", "diesel"):
        used += ["ci"] if rules.oil_inland_cost else []
    elif offer.fuel in ("coal", "petcoke"):
        used += ["ci", "transport", "fuel_adjustment"] if rules.coal_transport == "bid" else []
    elif offer.fuel:
        used += ["ci"]
    used += ["om_renewable"] if offer.mixed else []
    columns = case.tables["bids"].columns if cells else ()
    return (f"bids/{offer.id}/{c}" for c in used if c in columns and c not in cells)


def awarded_mw(case: Case, offer: Offer) -> Refs:
    yield from in_tables(case, ("awards",), offer)
    yield from in_periods(case, "awarded_mw", offer.id, months_of(case, offer))
    cells = _cells(case, "awarded_mw", offer.id).values()
    if not offer.possibly.firm and not any(_unsure(cell) or float(cell) for cell in cells):
        yield f"awarded_mw/{offer.id}"  # it is listed with no MW, which hides its size


def virtual_prices(case: Case) -> Refs:
    yield from whole_tables(case, VirtualOffer.table)
    for row in case.rows(VirtualOffer):
        if _cells(case, row.table, row.id).get("kind") != ILLEGIBLE:
            sold = {"capacity_price": row.traits.firm, "energy_price": row.traits.sells_energy}
            yield from in_cell(case, row.table, row.id, *filter(sold.get, sold))


def evaluation_inputs(case: Case, offers: Sequence[Offer], *, forecasts: bool) -> Refs:
    """With `forecasts`, the lack of limits, an index or fuel factors does not mean none."""
    yield from in_tables(case, ("parameters", "fuel_factors", "limits"))
    fuels = [
        f for f in QUOTED_FUELS if any(o.fuel == f and o.possibly.sells_energy for o in offers)
    ]
    for fuel in fuels:
        yield from in_cell(case, "parameters", f"{fuel}_price", "value")
    yield from whole_tables(case, "limits") if forecasts else ()
    if forecasts and seasonal_year(case.header.start) < seasonal_year(case.header.end):
        yield from in_cell(case, "parameters", "index_growth", "value")
    if forecasts:
        unsaid = any(offer.fuel is None and offer.possibly.sells_energy for offer in offers)
        yield from whole_tables(case, "fuel_factors") if fuels or unsaid else ()


def demand(case: Case) -> Refs:
    rules = case.header.rules
    for name in rules.demand_tables:
        hours = (
            [key for key in case.tables[name].rows if key.isdigit()] if name in case.tables else []
        )
        yield from [name] if len(hours) < 24 else ()
        for hour in hours:
            yield from in_periods(case, name, hour, case.months)
    for month in case.months if rules.demand_energy else ():
        refs = [rules.demand_energy.replace("{month}", key) for key in keys_for(month)]
        figure = next(filter(None, map(case.figure, refs)), None)
        if figure is None or _unsure(figure):
            yield figure.ref if figure else refs[0]


def condensed(case: Case, refs: Iterable[str]) -> tuple[str, ...]:
    """Each illegible cell by itself, and first; then the rest, many of a kind under one ref."""
    every = dict.fromkeys(refs)
    by_time = ("fuel_factors", *case.header.rules.demand_tables)

    def is_illegible(ref: str) -> bool:
        table, row, column, *_ = (*ref.split("/"), "value", "")
        return _cells(case, table, row).get(column) == ILLEGIBLE

    def holder(ref: str) -> str:
        table, row, *_ = (*ref.split("/"), "")
        head = row.partition(":")[0]
        return f"{table}/{head}" if head and table not in by_time else table

    rest = [ref for ref in every if not is_illegible(ref)]
    counts = Counter(map(holder, rest))
    named = (
        holder(ref) if counts[holder(ref)] > _MOST_NAMED or holder(ref) in every else ref
        for ref in rest
    )
    return tuple(dict.fromkeys([*filter(is_illegible, every), *named]))


def _cells(case: Case, table: str, row: str) -> Mapping[str, Figure | str]:
    found = case.tables[table].rows.get(row) if table in case.tables else None
    return found.cells if found else {}


def _unsure(cell: Figure | str) -> bool:
    return not cell.origin.published if isinstance(cell, Figure) else cell == ILLEGIBLE


def _availability_row(case: Case, offer: Offer, month: str) -> str | None:
    rows = (f"{offer.id}:{key}" for key in keys_for(month))
    return next((row for row in rows if _cells(case, "availability", row)), None)


def _is_off(case: Case, offer: Offer, month: str) -> bool:
    most = _cells(case, "availability", _availability_row(case, offer, month) or "").get("max_mw")
    return isinstance(most, Figure) and not _unsure(most) and float(most) == 0
