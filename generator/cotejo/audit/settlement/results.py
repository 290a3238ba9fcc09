"""Holds a settlement's official results against ours. A synthetic month is never used."""

from collections.abc import Iterator, Sequence

from cotejo.audit.check import Check
from cotejo.audit.settlement.rounding import extremes
from cotejo.cases.case import Case
from cotejo.cases.labels import label
from cotejo.cases.missing import Need, is_listed
from cotejo.cases.tables.settlement import ListedContract, SettledResult
from cotejo.figures import Computed, Figure, Interval, Origin, Quantity
from cotejo.market.monomics import KW_PER_MW
from cotejo.market.settlement.from_case import energy_price
from cotejo.market.settlement.month import Criterion
from cotejo.market.settlement.statement import Settlement
from cotejo.market.settlement.totals import Totals
from cotejo.messages import LANGUAGES, Text, Words, msg, say

_AWAITED = {
    "epla": (Need.HOURLY_DATA, Need.SETTLEMENT_RESULTS),
    "dcla": (Need.HOURLY_DATA, Need.SETTLEMENT_RESULTS),
    "eexla": (Need.HOURLY_DATA, Need.SETTLEMENT_RESULTS),
    "eula": (Need.HOURLY_DATA, Need.SETTLEMENT_RESULTS, Need.SETTLEMENT_RULES),
    "pecla": (Need.CONTRACT_FORMS, Need.SETTLEMENT_RESULTS),
    "cspla": (
        Need.HOURLY_DATA,
        Need.SETTLEMENT_RESULTS,
        Need.CONTRACT_FORMS,
        Need.SETTLEMENT_RULES,
    ),
}
_NOISE = 1e-11
"""The relative error of adding a month of floats, with room to spare."""


def untested(case: Case) -> Iterator[Check]:
    """For a case that says it lacks the official results: one open check for each quantity."""
    if is_listed(case, Need.SETTLEMENT_RESULTS) and case.rows(ListedContract):
        given = {name for row in case.rows(SettledResult) for name in row.figures}
        for name, awaited in _AWAITED.items():
            if name not in given:
                yield Check(
                    f"settlement.untested.{name}",
                    msg(f"settlement.quantity.{name}"),
                    missing=awaited,
                    detail=msg("settlement.untested"),
                )


def result_checks(case: Case, settlement: Settlement | None) -> Iterator[Check]:
    recorded = settlement.months if settlement and settlement.seed is None else ()
    official = {row.month for row in case.rows(SettledResult)}
    months = [month for month in recorded if month.market.month in official]
    bounds = extremes(case, [month.market for month in months])
    runs = {
        month.market.month: (month.totals[Criterion.CNEE], *ends)
        for month, ends in zip(months, bounds, strict=True)
    }
    for row in case.rows(SettledResult):
        for name in row.figures:
            if name == "pecla":
                yield _price_check(case, row)
            elif settlement and (values := _ours(runs.get(row.month, ()), row, name)):
                yield _hourly_check(case, settlement, row, name, values)
            else:
                yield _check(case, row, name, None, msg("settlement.no_hours"), (Need.HOURLY_DATA,))


def _ours(runs: Sequence[Totals], row: SettledResult, name: str) -> list[float]:
    return [run.by[row.level][row.id][name] for run in runs if row.id in run.by[row.level]]


def _price_check(case: Case, row: SettledResult) -> Check:
    price = energy_price(case, case.by_key(ListedContract)[row.id], row.month)
    if price is None:
        return _check(case, row, "pecla", None, msg("settlement.no_price"), (Need.CONTRACT_FORMS,))
    return _check(case, row, "pecla", price * KW_PER_MW, None, (Need.CONTRACT_FORMS,))


def _hourly_check(
    case: Case, settlement: Settlement, row: SettledResult, name: str, values: list[float]
) -> Check:
    """With the hourly values as they stand; failing that, with the range of their rounding."""
    readings = settlement.resting_on(name)
    inputs = _guesses(case, row.month, name)
    detail = msg("settlement.rests_on", readings=_sentences([r.text for r in readings]))
    awaited = (Need.SETTLEMENT_RULES, Need.HOURLY_DATA) if readings else ()

    def against(low: float, high: float, origin: Origin, told: Words) -> Check:
        bounds = Interval.of(low * (1 - _NOISE), high * (1 + _NOISE))
        at_best = Origin.ASSUMED if readings else origin
        ours = Computed(msg(f"settlement.quantity.{name}"), bounds, inputs, at_best)
        words = _sentences([told, *([detail] if readings else [])])
        return _check(case, row, name, ours, words, awaited)

    as_given = against(values[0], values[0], Origin.PRINTED, msg("settlement.summed"))
    if as_given.agrees:
        return as_given
    rounded = against(min(values), max(values), Origin.INFERRED, msg("settlement.rounded"))
    return rounded if rounded.agrees else as_given


def _guesses(case: Case, month: str, name: str) -> tuple[Figure, ...]:
    """The figures behind a result that are not as printed: it inherits their origin."""
    rows = case.rows(ListedContract)
    figures: list[Figure | None] = [row.kw for row in rows]
    if name in ("spla", "cspla"):
        figures += [f for row in rows for f in (row.capacity_price, energy_price(case, row, month))]
    return tuple(dict.fromkeys(f for f in figures if f and f.origin is not Origin.PRINTED))


def _check(
    case: Case,
    row: SettledResult,
    name: str,
    ours: Quantity | None,
    detail: Words | None,
    awaited: tuple[str, ...],
) -> Check:
    official, quantity = row.figures[name], msg(f"settlement.quantity.{name}")
    who = label(case, ListedContract.table, row.id)
    open_ended = ours is None or not ours.origin.published
    return Check(
        f"settlement.{name}.{row.month}.{row.level}.{row.id}",
        msg("settlement.result", quantity=quantity, who=who, when=row.month),
        official,
        ours,
        unit=official.unit,
        missing=awaited if open_ended else (),
        detail=detail,
    )


def _sentences(parts: Sequence[Words]) -> Words:
    return Text(*(" ".join(say(part, code) for part in parts) for code in LANGUAGES))
