"""Tables from which a contract's monthly price is worked out, and the prices invoiced."""

from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal

from cotejo.cases.case import Case
from cotejo.cases.columns import Column, Month, Period, Row
from cotejo.cases.tables.tender import OFFER
from cotejo.errors import Problem
from cotejo.figures import Figure

PARAMETERS = {
    "index_cap": Column(
        "The most that a contract's index may rise or fall in a year.", "tope_indice", "%", True
    ),
    "gas_quote_years": Column(
        "A contract's first years, in which gas follows its quotation.", "anios_gas", "years", True
    ),
    "gas_quote_last_year": Column(
        "The year in whose April gas may stop following it.", "ultimo_anio_gas", exact=True
    ),
}


class PriceIndex(Row):
    """The United States' producer price index (PPI, series WPU03T15M05)."""

    table: ClassVar = "ppi"
    key_columns: ClassVar = ("period",)

    period: Annotated[
        Period, Column("A month, or a calendar year for its published mean.", "periodo")
    ]
    value: Annotated[Figure, Column("The index.", "valor")]

    def faults(self) -> Iterator[Problem]:
        if not self.period[0].isdigit():
            yield self.problem("period", f"{self.period} has no year.", "Write 2026-04, or 2026.")
        if 0 in self.value.range:
            yield self.problem("value", "An index cannot be zero.", "Give its value.")


class FuelQuote(Row):
    """The mean of each fuel's daily quotations, by the month in which they were published."""

    table: ClassVar = "fuel_quotes"
    key_columns: ClassVar = ("month",)

    month: Annotated[Month, Column("The month quoted, not the month of supply.", "mes")]
    bunker: Annotated[Figure | None, Column("USGC HSFO.", "bunker", "US$/bbl")] = None
    diesel: Annotated[Figure | None, Column("Diesel.", "diesel", "US$/bbl")] = None
    gas_brent: Annotated[Figure | None, Column("Brent Dated.", "brent", "US$/bbl")] = None
    gas_henry_hub: Annotated[Figure | None, Column("Henry Hub.", "henry_hub", "US$/MMBTU")] = None
    henry_hub_days: Annotated[
        Figure | None,
        Column("Its days quoted, to weigh a mean of three months.", "dias_henry_hub", "days", True),
    ] = None

    def faults(self) -> Iterator[Problem]:
        if self.henry_hub_days is not None and not 1 <= float(self.henry_hub_days) <= 31:
            cause = f"A month does not have {self.henry_hub_days.digits} days."
            yield self.problem("henry_hub_days", cause, "Give a count from 1 to 31.")


class Shipment(Row):
    """What the coal, petcoke or gas burnt under a contract cost."""

    table: ClassVar = "shipments"
    key_columns: ClassVar = ("offer", "fuel", "period")

    offer: Annotated[str, OFFER]
    fuel: Annotated[Literal["coal", "petcoke", "gas"], Column("What was shipped.", "combustible")]
    period: Annotated[Period, Column("The month or seasonal year that it supplies.", "periodo")]
    cost: Annotated[Figure | None, Column("Coal or petcoke (CEM).", "cem", "US$/t")] = None
    transport: Annotated[Figure | None, Column("Its transport (CTE).", "cte", "US$/t")] = None
    heat_content: Annotated[Figure | None, Column("Its heat (PCAL).", "pcal", "MMBTU/t")] = None
    gas_cost: Annotated[Figure | None, Column("Gas, delivered (CEM).", "cem_gas", "US$/MMBTU")] = (
        None
    )
    ci: Annotated[Figure | None, Column("Inland cost, if not the bid's.", "ci", "US$/MWh")] = None

    def faults(self) -> Iterator[Problem]:
        needed = ("gas_cost",) if self.fuel == "gas" else ("cost", "transport", "heat_content")
        for column in needed:
            if getattr(self, column) is None:
                yield self.problem(column, f"A shipment of {self.fuel} needs it.", "Fill it in.")
        if self.heat_content is not None and 0 in self.heat_content.range:
            remedy = "Give the MMBTU in a tonne, about 24 for coal."
            yield self.problem("heat_content", "A fuel's heat cannot be zero.", remedy)


class Invoice(Row):
    """The energy price that a contract was invoiced at in a month."""

    table: ClassVar = "invoices"
    key_columns: ClassVar = ("offer", "month", "energy")

    offer: Annotated[str, OFFER]
    month: Annotated[Month, Column("The month of supply.", "mes")]
    energy: Annotated[str, Column("`renewable`, `fuel`, or an id in `plants`.", "energia")]
    price: Annotated[Figure, Column("The price, before VAT.", "precio", "US$/MWh")]


def has_prices_in_force(case: Case) -> bool:
    """True if the case has any of the tables that a contract's price moves with."""
    return any(case.rows(table) for table in (PriceIndex, FuelQuote, Shipment))
