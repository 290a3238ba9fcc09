"""Draws the first years of a synthetic tender's contracts: the index, quotations and shipments."""

from collections.abc import Iterator, Sequence
from random import Random

from cotejo.award.example.offers import Record
from cotejo.cases.case import Case
from cotejo.cases.periods import days_in, months_between, seasonal_year

_YEARS = 4
"""Enough for the index to accumulate, and for gas to pass from its quotation to shipments."""
_INFLATION = (0.012, 0.045, -0.006, 0.02)
"""One year is above the contract's cap, and one is a fall."""
_QUOTED = ("bunker", "gas_brent", "gas_henry_hub")


def draw_in_force(
    random: Random, rules: Case, months: tuple[str, ...], offers: Sequence[dict[str, str]]
) -> Iterator[Record]:
    first = seasonal_year(months[0])
    years = range(first, min(first + _YEARS, seasonal_year(months[-1]) + 1))
    index = 250.0
    for year, inflation in zip(years[:-1] or years, _INFLATION, strict=False):
        for month in months_between(f"{year}-01", f"{year}-12"):
            index *= 1 + inflation / 12 + random.uniform(-0.001, 0.001)
            yield "ppi", {"period": month, "value": f"{index:.3f}"}
    drift = dict.fromkeys(_QUOTED, 1.0)
    for month in months_between(f"{first}-02", f"{years[-1] + 1}-03"):
        drift = {fuel: 0.1 + 0.9 * d + random.uniform(-0.06, 0.06) for fuel, d in drift.items()}
        quotes = {f: f"{_parameter(rules, f'{f}_price') * d:.3f}" for f, d in drift.items()}
        yield "fuel_quotes", {"month": month, **quotes, "henry_hub_days": str(days_in(month))}
    for offer in offers:
        for year in years:
            if year >= seasonal_year(offer["start"] or months[0]):
                yield from _shipments(random, rules, offer, year)


def _shipments(random: Random, rules: Case, offer: dict[str, str], year: int) -> Iterator[Record]:
    def row(fuel: str) -> dict[str, str]:
        return {"offer": offer["id"], "fuel": fuel, "period": str(year)}

    for fuel in {"coal": ["coal"], "petcoke": ["coal", "petcoke"]}.get(offer["fuel"], []):
        cost = _parameter(rules, f"{fuel}_price") * random.uniform(0.85, 1.15)
        heat = _parameter(rules, f"{fuel}_heat_content") * random.uniform(0.97, 1.03)
        cells = {
            "cost": f"{cost:.2f}",
            "transport": f"{random.uniform(28, 42):.2f}",
            "heat_content": f"{heat:.2f}",
            "ci": f"{random.uniform(5, 9):.2f}" if fuel == offer["fuel"] else "",
        }
        yield "shipments", row(fuel) | cells
    if offer["fuel"].startswith("gas") and year >= _parameter(rules, "gas_quote_last_year"):
        yield "shipments", row("gas") | {"gas_cost": f"{random.uniform(8.5, 11):.3f}"}


def _parameter(rules: Case, name: str) -> float:
    return float(rules.parameter(name) or 0)
