"""The kinds of plant that a synthetic tender draws from, with plausible sizes, prices and days."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

from cotejo.cases.contracts import Contract

Span: TypeAlias = tuple[float, float]
Shape: TypeAlias = Callable[[int, float, float], float]
"""The share of its MW that a plant gives, from the hour, the season and the site's quality.

The season runs from 0 in the dry March to 1 in the rainy September, and the quality from 0 to 1.
"""

PEAK_HOURS = range(18, 22)
DAY_HOURS = range(6, 18)
SUGAR_HARVEST = "nov dec jan feb mar apr"


def _banded(hour: int, day: float, night: float) -> float:
    return 1.0 if hour in PEAK_HOURS else day if hour in DAY_HOURS else night


def _hydro(hour: int, season: float, quality: float) -> float:
    day = 0.25 + 0.45 * season + 0.25 * quality
    return _banded(hour, day, 0.3 * day * season)


def _steam(hour: int, season: float, quality: float) -> float:
    return _banded(hour, 0.9 + 0.1 * quality - 0.05 * season, 0.45)


def _run_of_river(hour: int, season: float, quality: float) -> float:
    return (0.2 + 0.5 * season + 0.15 * quality) * (1.1 if hour in PEAK_HOURS else 1)


def _sun(hour: int, season: float, quality: float) -> float:
    height = math.sin(math.pi * (hour - 5.5) / 12) if hour in DAY_HOURS else 0
    return height * (0.85 + 0.15 * quality - 0.15 * season)


def _wind(hour: int, season: float, quality: float) -> float:
    evening = 1 + 0.2 * math.cos(math.pi * (hour - 20) / 12)
    return (0.55 + 0.2 * quality - 0.4 * season) * evening


def _firmed_sun(hour: int, season: float, quality: float) -> float:
    return _banded(hour, min(1, 1.3 * _sun(hour, season, quality)), 0)


def _hydro_and_sun(hour: int, season: float, quality: float) -> float:
    return max(_hydro(hour, season, quality), _firmed_sun(hour, season, quality))


@dataclass(frozen=True)
class Kind:
    """A technology under a type of contract. `bid` holds the range of each column of its bid."""

    name: str
    contract: Contract
    max_mw: Span
    bid: Mapping[str, Span]
    shape: Shape | None = None
    cells: Mapping[str, str] = field(default_factory=dict)
    """Its columns in `offers` that are the same for every plant of the kind."""
    solar_price: Span | None = None
    """For a second renewable plant, which supplies the hours of daylight."""


def _renewable(price: Span, capacity: Span | None = None) -> dict[str, Span]:
    bid = {"energy_price": price, "om": (0.04 * price[0], 0.1 * price[0])}
    return bid | ({"capacity_price": capacity} if capacity else {})


def _using(resources: str) -> dict[str, str]:
    return {"fuel": "renewable", "resources": resources}


_HYDRO = _renewable((48, 84), (7, 19))
_BUNKER = {"ctung": (1.38, 1.55), "om": (8, 18), "ci": (6, 14), "capacity_price": (5, 12)}
_COAL = {"ctung": (9_800, 12_000), "om": (4, 9), "capacity_price": (14, 26)}
_GAS = {"ctung": (7_600, 8_900), "om": (4, 9), "ci": (0.5, 2.5), "capacity_price": (11, 21)}
_HENRY_HUB = _GAS | {"fuel_adjustment": (6, 8.5)}

KINDS = (
    Kind("hydro", "DCC", (8, 40), _HYDRO, _hydro, _using("hydro")),
    Kind("gas", "OC", (30, 70), _HENRY_HUB, cells={"fuel": "gas_henry_hub"}),
    Kind("solar", "EG", (8, 30), _renewable((38, 62)), _sun, _using("solar")),
    Kind("bunker", "OC", (15, 50), _BUNKER, cells={"fuel": "bunker"}),
    Kind("hydro", "OC", (10, 45), _HYDRO, _hydro, _using("hydro")),
    Kind("coal", "OC", (25, 60), _COAL, cells={"fuel": "coal"}),
    Kind(
        "geothermal", "OC", (12, 30), _renewable((52, 74), (16, 28)), _steam, _using("geothermal")
    ),
    Kind(
        "biomass_bunker",
        "OC",
        (10, 40),
        _BUNKER | {"energy_price": (50, 75), "om_renewable": (2, 5), "capacity_price": (9, 18)},
        cells={"fuel": "bunker", "resources": "biomass", "renewable_months": SUGAR_HARVEST},
    ),
    Kind(
        "solar_storage",
        "DCC",
        (10, 35),
        _renewable((50, 76), (10, 21)),
        _firmed_sun,
        _using("solar storage"),
    ),
    Kind("petcoke", "OC", (25, 60), _COAL | {"petcoke_share": (30, 80)}, cells={"fuel": "petcoke"}),
    Kind("wind", "EG", (10, 30), _renewable((52, 80)), _wind, _using("wind")),
    Kind(
        "solar_gas",
        "DCC",
        (15, 45),
        _HENRY_HUB | {"energy_price": (42, 62), "om_renewable": (1.5, 4)},
        _firmed_sun,
        {"fuel": "gas_henry_hub", "resources": "solar", "fuel_hours": "18 19 20 21"},
    ),
    Kind(
        "gas", "OC", (30, 70), _GAS | {"fuel_adjustment": (0.12, 0.15)}, cells={"fuel": "gas_brent"}
    ),
    Kind("biomass", "DCC", (5, 20), _renewable((60, 88), (9, 18)), _steam, _using("biomass")),
    Kind("hydro_solar", "DCC", (10, 30), _HYDRO, _hydro_and_sun, _using("hydro solar"), (40, 60)),
    Kind(
        "small_hydro",
        "EG",
        (1, 5),
        _renewable((55, 85)),
        _run_of_river,
        _using("hydro distributed"),
    ),
)
