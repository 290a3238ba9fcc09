"""A synthetic tender's header and tables: a real tender's rules and demand, with drawn offers."""

from collections.abc import Iterable, Iterator
from functools import cache
from random import Random
from typing import Any

from cotejo.award.example.in_force import draw_in_force
from cotejo.award.example.offers import Record, draw_offers
from cotejo.cases.case import Case, Table
from cotejo.cases.catalogue import find_cases
from cotejo.cases.columns import field_specs
from cotejo.cases.header import FORMAT
from cotejo.cases.load import load_case
from cotejo.cases.periods import months_between, seasonal_year
from cotejo.cases.tables import known_tables
from cotejo.cases.tables.pricing import FuelFactor
from cotejo.cases.tables.record import Parameter, TableNote
from cotejo.cases.tables.tender import Limit, Offer
from cotejo.errors import InputError, Problem
from cotejo.figures import Figure
from cotejo.messages import LANGUAGES, Words, msg, say

# The rules print neither the virtual offer nor the quotas, so these are invented too.
_VIRTUAL = {"id": "virtual", "kind": "decoupled", "capacity_price": "24", "energy_price": "150"}
_RENEWABLE_QUOTA_MW, _NON_RENEWABLE_QUOTA_MW = "60.00", "115.00"
_RULE_TABLES = ("admission_rules", "hourly_bands", "round_rules")
_FUELS = ("bunker", "coal", "petcoke", "gas_brent", "gas_henry_hub")


@cache
def rules_case() -> Case:
    """The bundled case that publishes a tender's limits and has no offers of its own."""
    for path in find_cases():
        if (path / f"{Limit.table}.csv").exists() and not (path / f"{Offer.table}.csv").exists():
            return load_case(path)
    cause = "No bundled case holds a tender's rules."
    raise InputError(Problem("", cause, "Reinstall Cotejo, or restore its data folder."))


def draw_tender(
    case_id: str, offers: int, years: int, seed: int
) -> tuple[dict[str, Any], dict[str, list[list[str]]]]:
    """The header and tables, as `write_case` takes them. The same arguments give the same cells."""
    rules = rules_case()
    end = f"{seasonal_year(rules.header.start) + years}-04"
    months = months_between(rules.header.start, end)
    drawn = list(draw_offers(Random(f"offers {seed}"), offers, months))
    offer_rows = [row for table, row in drawn if table == Offer.table]
    summary = msg("example.summary", rules=rules.name, offers=offers, years=years, seed=seed)
    header = {
        "format": FORMAT,
        "id": case_id,
        "name": f"{rules.name} · demo",
        "synthetic": True,
        "summary": {language: say(summary, language) for language in LANGUAGES},
        "start": rules.header.start,
        "end": end,
        "rules": rules.header.rules.model_dump(mode="json", exclude_defaults=True),
    }
    records = [
        *drawn,
        *_demand(rules),
        *(r for name in _RULE_TABLES if name in rules.tables for r in _copied(rules.tables[name])),
        *_limits(rules),
        *_fuel_factors(rules, range(seasonal_year(months[0]), seasonal_year(end) + 1)),
        *(
            (Parameter.table, {"name": p.name, "value": p.value.digits})
            for p in rules.rows(Parameter)
        ),
        *draw_in_force(Random(f"in force {seed}"), rules, months, offer_rows),
    ]
    return header, tabulate(records)


def tabulate(records: Iterable[Record]) -> dict[str, list[list[str]]]:
    """Rows by column as tables with a header row, in the format's order of columns."""
    by_table: dict[str, list[dict[str, str]]] = {}
    for table, row in records:
        by_table.setdefault(table, []).append(row)
    tables = {}
    for name, rows in by_table.items():
        model = known_tables().get(name)
        order = [spec.name for spec in field_specs(model)] if model else []
        used = dict.fromkeys(column for row in rows for column, cell in row.items() if cell)
        columns = list(dict.fromkeys([*(column for column in order if column in used), *used]))
        tables[name] = [columns, *([row.get(column, "") for column in columns] for row in rows)]
    return tables


def _worded(column: str, words: Words) -> dict[str, str]:
    return {f"{column}_{language}": say(words, language) for language in LANGUAGES}


def _demand(rules: Case) -> Iterator[Record]:
    settings, notes = rules.header.rules, rules.by_key(TableNote)
    for name in (*settings.demand_tables, settings.demand_energy.partition("/")[0]):
        note = notes[name]
        yield TableNote.table, {"id": name, "unit": note.unit} | _worded("title", note.title)
        yield from _copied(rules.tables[name])


def _copied(table: Table) -> Iterator[Record]:
    model = known_tables().get(table.name)
    key_column = model.key_columns[0] if model else "id"
    for key, row in table.rows.items():
        cells = {
            c: cell.digits if isinstance(cell, Figure) else cell for c, cell in row.cells.items()
        }
        yield table.name, {key_column: key} | cells


def _limits(rules: Case) -> Iterator[Record]:
    def limit(name: str, members: Iterable[str], sense: str, title: Words, mw: str) -> Record:
        row = {"id": name, "applies_to": " ".join(members), "sense": sense}
        return Limit.table, row | _worded("title", title) | {"all": mw}

    virtual = _VIRTUAL["id"]
    yield "virtual_offers", _VIRTUAL | _worded("title", msg("example.virtual"))
    for row in rules.rows(Limit):
        mw = next(iter(row.values.values())).digits
        # "Up to" so many MW: what real offers leave uncovered falls to the virtual offer.
        if {"DCC", "OC"} <= set(row.applies_to):
            yield limit(row.id, (*row.applies_to, virtual), "equal", row.title, mw)
        else:
            yield limit(row.id, row.applies_to, row.sense, row.title, mw)
    renewable = ("new+renewable+DCC", "new+renewable+OC", virtual)
    title = msg("example.renewable_quota")
    yield limit("renewable_quota", renewable, "at_least", title, _RENEWABLE_QUOTA_MW)
    burning, title = [f"new+{fuel}" for fuel in _FUELS], msg("example.non_renewable_quota")
    yield limit("non_renewable_quota", burning, "at_most", title, _NON_RENEWABLE_QUOTA_MW)


def _fuel_factors(rules: Case, years: range) -> Iterator[Record]:
    """Beyond the published forecast, its last year stands."""
    rows = {row.year: row for row in rules.rows(FuelFactor)}
    for year in years:
        factors = rows[min(year, max(rows))].values
        yield FuelFactor.table, {"year": str(year)} | {f: k.digits for f, k in factors.items()}
