"""Tables from which the capacity-price balance charge is settled, and its official results."""

import datetime
from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal, TypeAlias

from cotejo.cases.columns import Column, Hour, Month, Period, Row
from cotejo.cases.contracts import TRAITS, Traits
from cotejo.cases.reading.spelling import read_key
from cotejo.errors import CellError, Problem
from cotejo.figures import Figure

Level: TypeAlias = Literal["contract", "distributor", "buyer"]


class ListedContract(Row):
    """A contract that bears the capacity-price balance charge. The list holds in every month."""

    table: ClassVar = "listed_contracts"
    transcribed: ClassVar = True

    id: Annotated[str, Column("A short name.", "id")]
    contract: Annotated[
        Literal["DCC", "OC"], Column("By differences with a load curve, or a call option.", "tipo")
    ]
    seller: Annotated[str, Column("The generator.", "vendedor")]
    plant: Annotated[str, Column("The id of its plant or unit.", "central")]
    lot: Annotated[
        str, Column("Tells apart a plant's contracts of one type but other prices.", "lote")
    ] = ""
    distributor: Annotated[str, Column("The id of the distributor that buys.", "distribuidora")]
    block: Annotated[str, Column("The distributor's tariff block.", "bloque")] = ""
    node: Annotated[str, Column("The id of its delivery node; by default, `plant`.", "nodo")] = ""
    kw: Annotated[Figure, Column("The capacity contracted (PC).", "potencia", "kW", exact=True)]
    energy_price: Annotated[
        Figure | None, Column("PECLA, for a DCC contract.", "precio_energia", "US$/kWh")
    ] = None
    capacity_price: Annotated[Figure, Column("PCLA.", "precio_potencia", "US$/kW-month")]

    @property
    def traits(self) -> Traits:
        return TRAITS[self.contract]

    @property
    def delivered_at(self) -> str:
        return self.node or self.plant

    def faults(self) -> Iterator[Problem]:
        for column in ("plant", "distributor", "node"):
            try:
                if name := getattr(self, column):
                    read_key(name)
            except CellError as error:
                yield error.at(self.file, self.number, column)
        if not float(self.kw):
            yield self.problem("kw", "A contract's capacity cannot be zero.", "Give its kW.")
        if self.traits.dispatchable and self.energy_price is not None:
            cause = "A call option is settled at the price in its contract form."
            yield self.problem("energy_price", cause, "Move the price to option_prices.")


class OptionPrice(Row):
    """The energy price (PECLA) of each call option, from its contract form (planilla)."""

    table: ClassVar = "option_prices"
    key_columns: ClassVar = ("contract",)

    contract: Annotated[str, Column("An OC contract.", "contrato", refers_to=ListedContract.table)]
    prices: Annotated[dict[Period, Figure], Column("Its price, by period.", "", "US$/kWh")]


class HourlyRow(Row):
    """One hour of the market. Its numbers are plain: they carry no citation."""

    key_columns: ClassVar = ("day", "hour")

    day: Annotated[datetime.date, Column("The date.", "fecha")]
    hour: Annotated[Hour, Column("The hour.", "hora")]
    values: dict[str, float]


class Generation(HourlyRow):
    """The energy that each plant of `listed_contracts` generated (EG), in every hour."""

    table: ClassVar = "hourly_generation"

    values: Annotated[dict[str, float], Column("One column for each plant.", "", "MWh")]


class TermMarket(HourlyRow):
    """Each listed contract's energy in the term market (Mercado a Término), which caps EPLA."""

    table: ClassVar = "hourly_term_market"

    values: Annotated[dict[str, float], Column("One column for each contract.", "", "MWh")]


class HourlyDemand(HourlyRow):
    """Each distributor's whole demand, in every hour."""

    table: ClassVar = "hourly_demand"

    values: Annotated[dict[str, float], Column("One column for each distributor.", "", "MWh")]


class OtherContracts(HourlyRow):
    """The energy that each distributor gets from contracts outside `listed_contracts`."""

    table: ClassVar = "hourly_other_contracts"

    values: Annotated[dict[str, float], Column("One column for each distributor.", "", "MWh")]


class SpotPrice(HourlyRow):
    """The spot price (Precio de Oportunidad de la Energía), in every hour."""

    table: ClassVar = "hourly_spot_prices"

    values: Annotated[dict[str, float], Column("One column, of any name.", "", "US$/MWh")]


class NodalFactors(HourlyRow):
    """The nodal loss factor of each delivery node, in every hour."""

    table: ClassVar = "hourly_nodal_factors"

    values: Annotated[dict[str, float], Column("One column for each node.", "")]


class SpotPurchases(HourlyRow):
    """What every buyer bought in the spot market. It shares the charge out among them."""

    table: ClassVar = "hourly_spot_purchases"

    values: Annotated[dict[str, float], Column("One column for each buyer.", "", "MWh")]


HOURLY_TABLES: tuple[type[HourlyRow], ...] = (
    Generation,
    TermMarket,
    HourlyDemand,
    OtherContracts,
    SpotPrice,
    NodalFactors,
    SpotPurchases,
)


class SettledResult(Row):
    """A month's official results of the settlement. Each figure given gets a verdict."""

    table: ClassVar = "settled"
    key_columns: ClassVar = ("month", "level", "id")

    month: Annotated[Month, Column("The month settled.", "mes")]
    level: Annotated[Level, Column("Whose results they are.", "nivel")]
    id: Annotated[str, Column("The id of the contract, distributor or spot buyer.", "id")]
    epla: Annotated[Figure | None, Column("Energy produced.", "epla", "MWh")] = None
    dcla: Annotated[Figure | None, Column("Demand left to cover.", "dcla", "MWh")] = None
    eexla: Annotated[Figure | None, Column("Surplus energy.", "eexla", "MWh")] = None
    eula: Annotated[Figure | None, Column("Surplus used by spot buyers.", "eula", "MWh")] = None
    pecla: Annotated[Figure | None, Column("A contract's energy price.", "pecla", "US$/MWh")] = None
    spla: Annotated[Figure | None, Column("The balance.", "spla", "US$")] = None
    cspla: Annotated[Figure | None, Column("The charge.", "cspla", "US$")] = None

    @property
    def figures(self) -> dict[str, Figure]:
        return {name: cell for name, cell in self if isinstance(cell, Figure)}

    def faults(self) -> Iterator[Problem]:
        for name in self.figures:
            if (self.level == "buyer" and name not in ("eula", "cspla")) or (
                self.level == "distributor" and name == "pecla"
            ):
                yield self.problem(name, f"A {self.level} has no {name.upper()}.", "Remove it.")
