"""The tender's own inputs to its formulas: fuel prices, their forecast, the index."""

from collections.abc import Iterator
from typing import Annotated, ClassVar, get_args

from cotejo.cases.case import Case
from cotejo.cases.columns import Column, Row
from cotejo.cases.tables.record import Parameter
from cotejo.cases.tables.tender import Fuel
from cotejo.errors import Problem
from cotejo.figures import Figure

PARAMETERS = {
    "bunker_price": Column("Bunker's price (F0).", "precio_bunker", "US$/bbl", True),
    "diesel_price": Column("Diesel's price (F0).", "precio_diesel", "US$/bbl", True),
    "coal_price": Column("Coal's price (F0).", "precio_carbon", "US$/t", True),
    "petcoke_price": Column("Petcoke's price (F0).", "precio_coque", "US$/t", True),
    "gas_brent_price": Column("Brent's price (F0).", "precio_brent", "US$/bbl", True),
    "gas_henry_hub_price": Column("Henry Hub's price (F0).", "precio_henry_hub", "US$/MMBTU", True),
    "coal_heat_content": Column("The heat in a tonne of coal.", "calor_carbon", "MMBTU/t"),
    "petcoke_heat_content": Column("The heat in a tonne of petcoke.", "calor_coque", "MMBTU/t"),
    "coal_transport": Column("Coal's standard import cost (CITT).", "citt_carbon", "US$/MWh", True),
    "petcoke_transport": Column("The same for petcoke.", "citt_coque", "US$/MWh", True),
    "transport_distance": Column("The road that CITT includes.", "distancia_citt", "km", True),
    "transport_per_km": Column("CITT for each km more or less.", "citt_por_km", "US$/MWh/km", True),
    "index_growth": Column(
        "The price index's yearly growth (PPI).", "crecimiento_ppi", "%", exact=True, signed=True
    ),
    "om_cap": Column("The most that O&M may be, as a share of PEO.", "tope_oym", "%", True),
    "min_annual_load_factor": Column(
        "The least yearly load factor of a DCC.", "factor_carga_anual", "%", True
    ),
    "min_monthly_load_factor": Column(
        "The least monthly load factor of a DCC.", "factor_carga_mensual", "%", True
    ),
    "demand_load_factor": Column(
        "The load factor in a fuel-burning offer's monómico.", "factor_carga_demanda"
    ),
    "reference_capacity_price": Column(
        "The capacity price in an EG offer's monómico.", "precio_referencia", "US$/kW-month", True
    ),
}
_DIVISORS = ("coal_heat_content", "petcoke_heat_content", "demand_load_factor")

QUOTED_FUELS = tuple(fuel for fuel in get_args(Fuel) if f"{fuel}_price" in PARAMETERS)
"""The fuels whose price the tender sets."""


class FuelFactor(Row):
    """The forecast (k) that multiplies each fuel's price, by seasonal year. Without it, 1."""

    table: ClassVar = "fuel_factors"
    key_columns: ClassVar = ("year",)

    year: Annotated[int, Column("The year in which the seasonal year starts.", "año")]
    values: Annotated[dict[Fuel, Figure], Column("A column per fuel.", "", exact=True)]

    def faults(self) -> Iterator[Problem]:
        for fuel in self.values:
            if fuel not in QUOTED_FUELS:
                remedy = f"Use one of: {', '.join(QUOTED_FUELS)}."
                yield self.problem(fuel, "This is not a fuel with a price.", remedy)


def faults(case: Case) -> Iterator[Problem]:
    for row in case.rows(Parameter):
        value = float(row.value)
        if row.name in _DIVISORS and value <= 0:
            yield row.problem("value", f"{row.name} must be above zero.", "Correct it.")
        elif row.name == "index_growth" and value <= -100:
            yield row.problem("value", "An index cannot fall by 100% or more.", "Correct it.")
        elif row.name in PARAMETERS and value < 0 and not PARAMETERS[row.name].signed:
            yield row.problem("value", f"{row.name} cannot be negative.", "Correct it.")
