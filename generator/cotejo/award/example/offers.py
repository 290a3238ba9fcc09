"""Draws the offers and final bids of a synthetic tender."""

import math
from collections.abc import Iterator
from decimal import Decimal
from random import Random
from typing import TypeAlias

from cotejo.award.example.plants import DAY_HOURS, KINDS, Kind, Shape, Span
from cotejo.cases.contracts import TRAITS
from cotejo.cases.periods import MONTH_NAMES, days_in, seasonal_year
from cotejo.market.demand import HOURS

Record: TypeAlias = tuple[str, dict[str, str]]
"""A table's name, and one of its rows by column."""

_SEASONAL_MONTHS = (*MONTH_NAMES[4:], *MONTH_NAMES[:4])
_TRADES = ("Generadora Ficticia", "Eléctrica Imaginaria", "Energética Inventada")
_LETTERS = ("Alfa", "Beta", "Gamma", "Delta", "Épsilon", "Zeta", "Theta", "Iota", "Kappa", "Lambda")
_LATEST_START = 2
"""Supply may start up to two years late (CNEE-146-2023, section 6.1.2)."""
_SHORT_CONTRACT_YEARS = 4


def draw_offers(random: Random, count: int, months: tuple[str, ...]) -> Iterator[Record]:
    """The kinds take turns, so that any sixteen offers hold them all."""
    for number in range(count):
        kind = KINDS[number % len(KINDS)]
        offer_id = f"{number + 1:0{max(2, len(str(count)))}d}"
        most = round(random.uniform(*kind.max_mw), 1)
        indivisible = random.random() < 0.15
        least = most if indivisible else round(most * random.uniform(0.1, 0.6), 1)
        # The first two are new, so that both quotas have an offer to bind.
        new = number < 2 or (kind.cells["fuel"] != "bunker" and random.random() < 0.55)
        burns_coal = kind.cells["fuel"] in ("coal", "petcoke")
        offer = {
            "id": offer_id,
            "name": f"{offer_id}_{kind.contract}_{kind.name.upper()}",
            "company": _company(int(random.random() * math.ceil(0.7 * count))),
            "contract": kind.contract,
            **kind.cells,
            "min_mw": f"{least:.2f}",
            "max_mw": f"{most:.2f}",
            **_dates(random, months, new=new, whole_term=not TRAITS[kind.contract].firm),
            "distance_km": f"{random.uniform(5, 90):.0f}" if burns_coal else "",
            "groups": "new" if new else "",
        }
        yield "offers", offer
        yield "bids", {"offer": offer_id} | {c: _cell(random, span) for c, span in kind.bid.items()}
        if kind.shape:
            yield from _energy(offer_id, most, kind.shape, random.random())
        yield from _further_plant(random, offer_id, kind)


def _company(number: int) -> str:
    turn, letter = divmod(number, len(_LETTERS))
    suffix = f" {turn + 1}" if turn else ""
    return f"{_TRADES[number % len(_TRADES)]} {_LETTERS[letter]}{suffix}, S.A."


def _dates(
    random: Random, months: tuple[str, ...], *, new: bool, whole_term: bool
) -> dict[str, str]:
    """A new plant may start late, and one in operation may offer a short contract."""
    first_year, unusual = seasonal_year(months[0]), random.random() < 0.3
    delay = 1 + int(random.random() * _LATEST_START)
    start, end = f"{first_year + delay}-05", f"{first_year + _SHORT_CONTRACT_YEARS}-04"
    return {
        "start": start if unusual and new and start in months else "",
        "end": end if unusual and not (new or whole_term) and end in months[:-1] else "",
    }


def _cell(random: Random, span: Span) -> str:
    decimals = 0 if span[0] > 1_000 else 3 if span[1] < 2 else 2
    return f"{random.uniform(*span):.{decimals}f}"


def _energy(offer_id: str, most: float, shape: Shape, quality: float) -> Iterator[Record]:
    """The typical day of each month (table 3), and the month's energy that it adds up to."""
    days = {
        month: [f"{most * shape(hour, _season(month), quality):.2f}" for hour in HOURS]
        for month in _SEASONAL_MONTHS
    }
    for hour in HOURS:
        cells = {month: day[hour] for month, day in days.items()}
        yield "profiles", {"offer": offer_id, "hour": str(hour)} | cells
    totals = {month: str(days_in(month) * sum(map(Decimal, day))) for month, day in days.items()}
    yield "monthly_energy", {"offer": offer_id} | totals


def _season(month: str) -> float:
    return (1 - math.cos(math.pi * (MONTH_NAMES.index(month) - MONTH_NAMES.index("mar")) / 6)) / 2


def _further_plant(random: Random, offer_id: str, kind: Kind) -> Iterator[Record]:
    if kind.solar_price:
        hours = " ".join(map(str, DAY_HOURS[2:-2]))
        prices = {"energy_price": _cell(random, kind.solar_price), "om": _cell(random, (2, 4))}
        yield "plants", {"offer": offer_id, "id": "solar", "hours": hours} | prices
