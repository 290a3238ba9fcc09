"""Figures that a case may hold, but that look typed in the wrong unit or under the wrong year.

They are warnings: the figure is used as it stands. So are a finding that claims more than it
shows, and a row of `missing` that looks stale.
"""

from collections.abc import Iterator

from cotejo.cases import gaps
from cotejo.cases.case import Case
from cotejo.cases.columns import field_specs
from cotejo.cases.missing import Need, cells_of, is_supplied
from cotejo.cases.periods import covers
from cotejo.cases.tables.outcome import Award, AwardedMw
from cotejo.cases.tables.record import Parameter
from cotejo.cases.tables.review import Explanation, Missing
from cotejo.cases.tables.review_faults import overstated
from cotejo.cases.tables.split import SplitResult
from cotejo.cases.tables.tender import Bid, Limit, Offer, Profile
from cotejo.errors import Problem, while_legible
from cotejo.figures import Figure

_MOST_MW = 3_000
"""Above the whole country's peak demand."""
_LEAST_ENERGY_PRICE, _MOST_CAPACITY_PRICE = 1, 500
_MOST_BARRELS, _LEAST_BTU = 10, 1_000
_LEAST_GROWTH, _LEAST_SHARE = 0.1, 1


def doubts(case: Case) -> Iterator[Problem]:
    for find in (_kilowatts, _bids, _fractions):
        yield from while_legible(find, case)
    yield from _idle_periods(case)
    yield from filter(None, (overstated(case, row) for row in case.rows(Explanation)))
    yield from _stale_rows(case)


def _kilowatts(case: Case) -> Iterator[Problem]:
    """Only the first of each table, since a slip of units tends to run through it."""
    for rows in filter(None, case.typed.values()):
        specs = [spec for spec in field_specs(type(rows[0])) if spec.column.unit == "MW"]
        large = (
            row.problem(
                column,
                f"{cell.digits} MW is more than the whole country's demand.",
                "If this table is in kW, divide by 1,000.",
            )
            for row in rows
            for spec in specs
            for value in [row.legible(spec.name)]
            for column, cell in (value if spec.wide else {spec.name: value}).items()
            if isinstance(cell, Figure) and float(cell) > _MOST_MW
        )
        if first := next(large, None):
            yield first


def _bids(case: Case) -> Iterator[Problem]:
    offers = case.by_key(Offer)
    for bid in case.rows(Bid):
        if bid.energy_price and 0 < float(bid.energy_price) < _LEAST_ENERGY_PRICE:
            cause = f"{bid.energy_price.digits} US$/MWh is nearly nothing."
            yield bid.problem("energy_price", cause, "If it is per kWh, multiply by 1,000.")
        if bid.capacity_price and float(bid.capacity_price) > _MOST_CAPACITY_PRICE:
            cause = f"{bid.capacity_price.digits} US$/kW-month is far above any plant's cost."
            yield bid.problem("capacity_price", cause, "If it is per MW, divide by 1,000.")
        fuel = offers[bid.offer].fuel
        if bid.ctung and fuel not in (None, "renewable"):
            use, oil = float(bid.ctung), fuel in ("bunker", "diesel")
            if use > _MOST_BARRELS if oil else 0 < use < _LEAST_BTU:
                unit = "barrels per MWh, about 1.5" if oil else "BTU per kWh, about 10,000"
                cause = f"{bid.ctung.digits} is no likely use of {fuel}."
                yield bid.problem("ctung", cause, f"Give it in {unit}.")


def _fractions(case: Case) -> Iterator[Problem]:
    for row in case.rows(Parameter):
        least = _LEAST_GROWTH if row.name.startswith("index_") else _LEAST_SHARE
        if row.value.unit == "%" and 0 < abs(float(row.value)) < least:
            cause = f"{row.name} is read as {row.value.digits}%."
            yield row.problem("value", cause, "If it is a fraction, multiply by 100.")


def _idle_periods(case: Case) -> Iterator[Problem]:
    """A limit that misses some month, while one of its columns falls outside the tender."""
    for limit in case.rows(Limit):
        idle = [key for key in limit.values if not any(covers([key], m) for m in case.months)]
        unbound = [month for month in case.months if not covers(limit.values, month)]
        if idle and unbound:
            cause = f"It is outside the tender, and {limit.id} has no value for {unbound[0]}."
            remedy = "A year runs from May to April, and is named after its May."
            yield limit.problem(idle[0], cause, remedy)


def _stale_rows(case: Case) -> Iterator[Problem]:
    for row in case.rows(Missing):
        if is_supplied(case, row.id):
            cause = f"The row {row.id} looks stale: the case now holds all of it, and it is used."
            yield row.problem("id", cause, "Remove the row.")
        elif _looks_supplied(case, row.id):
            cause = f"The row {row.id} looks stale: the case now holds such data."
            remedy = "Remove it if they are complete; until then, checks may wait on the rest."
            yield row.problem("id", cause, remedy)


def _looks_supplied(case: Case, need: str) -> bool:
    offers = case.rows(Offer)
    left = {ref.partition("/")[0] for ref in cells_of(case, need, offers)}
    if need == Need.TECHNICAL_OFFERS:
        # Limits may be the same in every month, and an option may have no profile.
        optional = {"availability", "profiles"}
        given = {name for name in optional - left if case.typed.get(name)}
        profiled = {key.partition(":")[0] for key in case.by_key(Profile)}
        needed = {offer.id for offer in offers if offer.possibly.must_take}
        guessed = any(gaps.in_tables(case, optional))
        return bool(given) and left < optional and needed <= profiled and not guessed
    if need == Need.BIDS:
        # With the winners' bids alone, the row stands for the losers'.
        won = {row.offer for row in case.rows(Award) if row.won}
        won = won or {row.offer for row in case.rows(AwardedMw)}
        return not left and any(offer.id not in won for offer in offers)
    if need == Need.SPLIT:
        # A row with its own words may ask for workings, for which the format has no table.
        items = {row.item for row in case.rows(SplitResult)}
        usual = not case.by_key(Missing)[need].what
        return usual and not left and items >= {"capacity", "energy", "monomic"}
    return not left and need not in (Need.AWARD, Need.DISPATCH)
