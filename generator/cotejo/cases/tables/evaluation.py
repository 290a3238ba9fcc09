"""Tables about how a report evaluates prices: its first-year prices, and its printed formulas."""

import re
from collections.abc import Iterator
from typing import Annotated, ClassVar

from cotejo.cases.columns import Column, Row
from cotejo.cases.tables.tender import OFFER, Fuel
from cotejo.errors import Problem
from cotejo.figures import Figure
from cotejo.messages import Text

_PRODUCT = re.compile(r"[^*/=]+([*/][^*/=]+)*")


class TheoreticalPrice(Row):
    """An offer's prices in the first seasonal year, and the reference monómico that they give."""

    table: ClassVar = "theoretical_prices"
    key_columns: ClassVar = ("offer",)

    offer: Annotated[str, OFFER]
    fuel_price: Annotated[
        Figure | None, Column("Price of non-renewable energy.", "precio_no_renovable", "US$/MWh")
    ] = None
    renewable_price: Annotated[
        Figure | None, Column("Price of renewable energy.", "precio_renovable", "US$/MWh")
    ] = None
    capacity_price: Annotated[
        Figure | None, Column("Price of capacity.", "precio_potencia", "US$/kW-month")
    ] = None
    plant_factor: Annotated[
        Figure | None, Column("The theoretical plant factor.", "factor_planta")
    ] = None
    fuel_hours: Annotated[
        Figure | None, Column("Non-renewable hours in a year.", "horas_no_renovables", "h", True)
    ] = None
    renewable_hours: Annotated[
        Figure | None, Column("Renewable hours in a year.", "horas_renovables", "h", True)
    ] = None
    monomic: Annotated[
        Figure | None, Column("The theoretical all-in price (monómico).", "monomico", "US$/MWh")
    ] = None

    def faults(self) -> Iterator[Problem]:
        if self.plant_factor is not None and 0 in self.plant_factor.range:
            remedy = "Give a factor above 0, or empty the cell."
            yield self.problem("plant_factor", "A plant factor cannot be zero.", remedy)


class PresumedFuel(Row):
    """The fuel that an offer seems to burn, where the report does not name it."""

    table: ClassVar = "presumed_fuels"
    key_columns: ClassVar = ("offer",)

    offer: Annotated[str, OFFER]
    fuel: Annotated[Fuel, Column("The fuel that its prices suggest.", "combustible")]


class PrintedFormula(Row):
    """A formula as the report prints it, multiplied out, with the units that the report gives."""

    table: ClassVar = "formulas"

    id: Annotated[str, Column("Its checks are `formulas.units.ID` and `formulas.terms.ID`.", "id")]
    terms: Annotated[
        tuple[str, ...],
        Column("Both sides' terms, the result first, each a product such as `a*b/c`.", "terminos"),
    ]
    units: Annotated[
        tuple[str, ...],
        Column("Each symbol's unit, as `PE=US$/MWh`; `k=1` for a pure number.", "unidades"),
    ]
    needs: Annotated[
        tuple[str, ...],
        Column("Symbols that the report's own definitions say belong in it.", "requiere"),
    ] = ()
    title: Annotated[Text, Column("The formula's name.", "titulo")] = Text()

    @property
    def unit_of(self) -> dict[str, str]:
        return {symbol: unit for symbol, _, unit in (u.partition("=") for u in self.units)}

    @property
    def symbols(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(s for term in self.terms for s in re.split(r"[*/]", term)))

    def faults(self) -> Iterator[Problem]:
        if len(self.terms) < 2:
            remedy = "Give the result, then each term, separated by spaces."
            yield self.problem("terms", "A formula needs two sides.", remedy)
        for term in self.terms:
            if not _PRODUCT.fullmatch(term):
                yield self.problem("terms", f"{term} is not a product.", "Write it as a*b/c.")
        for symbol in filter(None, self.symbols):
            if not _PRODUCT.fullmatch(self.unit_of.get(symbol, "")):
                remedy = f"Add it, as in {symbol}=US$/MWh."
                yield self.problem("units", f"{symbol} has no readable unit.", remedy)
