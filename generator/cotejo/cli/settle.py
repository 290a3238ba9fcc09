"""`cotejo settle`."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

from cotejo.cases.case import Case
from cotejo.cases.tables.settlement_faults import NEEDED
from cotejo.cli.arguments import CaseArgument, DataOption, JsonOption, open_case
from cotejo.errors import InputError, Problem
from cotejo.messages import msg, say

if TYPE_CHECKING:
    from cotejo.market.settlement.statement import SettledMonth, Settlement
    from cotejo.market.settlement.totals import Results, Totals

JSON_FORMAT = 1
_COLUMNS = {
    "epla": ("EPLA", ",.1f"),
    "dcla": ("DCLA", ",.1f"),
    "eexla": ("EEXLA", ",.1f"),
    "eula": ("EULA", ",.1f"),
    "pecla": ("PECLA", ",.2f"),
    "spot_share": ("Share", ".1%"),
    "spla": ("SPLA", ",.0f"),
    "cspla": ("CSPLA", ",.0f"),
    "charge_share": ("Share", ".1%"),
}


def command(case: CaseArgument, data: DataOption = None, as_json: JsonOption = False) -> None:
    """Settle the capacity-price balance charge hour by hour, and add it up by month."""
    from cotejo.market.settlement.statement import settle_case

    loaded = open_case(case, data)
    result = settle_case(loaded)
    if result is None:
        lacking = ", ".join(model.table for model in NEEDED if not loaded.rows(model))
        remedy = f"Add the tables {lacking}."
        raise InputError(Problem(str(loaded.path), "It has nothing to settle.", remedy))
    if as_json:
        print(json.dumps(_record(loaded, result), indent=1))
    else:
        print("\n".join(_lines(loaded, result)))


def _record(case: Case, result: Settlement) -> dict[str, Any]:
    months = []
    for month in result.months:
        own, *_ = month.totals.values()
        rejected = {str(name): _totals(t) for name, t in month.totals.items() if t is not own}
        months.append({"month": month.market.month, **_totals(own), "rejected": rejected})
    return {
        "format": JSON_FORMAT,
        "case": case.id,
        "synthetic": case.header.synthetic or result.seed is not None,
        "seed": result.seed,
        "assumptions": [
            {"id": each.id, "text": say(each.text, "en"), "affects": list(each.affects)}
            for each in result.assumptions
        ],
        "months": months,
    }


def _totals(totals: Totals) -> dict[str, Any]:
    def rounded(results: Results) -> dict[str, float]:
        return {name: round(value, 9) for name, value in results.items()}

    return {"total": rounded(totals.whole)} | {
        f"{level}s": [{"id": id, **rounded(results)} for id, results in rows.items()]
        for level, rows in totals.by.items()
    }


def _lines(case: Case, result: Settlement) -> Iterator[str]:
    if result.seed is not None:
        yield say(msg("settlement.synthetic", seed=result.seed), "en")
    elif case.header.synthetic:
        yield say(msg("report.synthetic"), "en")
    yield "Energy in MWh, PECLA in US$/MWh, SPLA and CSPLA in US$. * rests on an assumption."
    for month in result.months:
        synthetic = case.header.synthetic or result.seed is not None
        yield f"\n{month.market.month}{' (synthetic)' * synthetic}"
        yield from _month(result, month)
    yield "\nAssumptions:"
    for reading in result.assumptions:
        affected = ", ".join(name.upper() for name in reading.affects if "_" not in name)
        yield f"* {say(reading.text, 'en')} [{affected}]"


def _month(result: Settlement, month: SettledMonth) -> Iterator[str]:
    own, *_ = month.totals.values()
    for level, rows in own.by.items():
        yield from _table(result, level.capitalize(), rows)
    criteria = {
        say(msg(f"settlement.criterion.{name.name.lower()}"), "en"): totals.whole
        for name, totals in month.totals.items()
    }
    yield from _table(result, "Total", criteria)


def _table(result: Settlement, title: str, rows: Mapping[str, Results]) -> Iterator[str]:
    if not rows:
        return
    names = [name for name in _COLUMNS if name in next(iter(rows.values()))]
    grid = [
        [title, *(_COLUMNS[name][0] + "*" * bool(result.resting_on(name)) for name in names)],
        *([id, *(format(row[n], _COLUMNS[n][1]) for n in names)] for id, row in rows.items()),
    ]
    widths = [max(map(len, column)) for column in zip(*grid, strict=True)]
    yield ""
    for first, *cells in grid:
        yield "  ".join([first.ljust(widths[0]), *map(str.rjust, cells, widths[1:])])
