"""Tables that state a tender: who offers what at which price, and what is wanted."""

from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal

from cotejo.cases.columns import Column, Hour, Month, Period, Row
from cotejo.errors import Problem
from cotejo.figures import Figure
from cotejo.messages import Text

Contract = Literal["DCC", "OC", "EG", "SP"]
Fuel = Literal["renewable", "bunker", "diesel", "coal", "petcoke", "gas_brent", "gas_henry_hub"]

OFFER = Column("The offer's id in `offers`.", "oferta", refers_to="offers")
HOUR = Column("The hour of the typical day, 0 to 23.", "hora")
_MIN_MW = Column("The least that may be awarded.", "potencia_minima", "MW", exact=True)
_MAX_MW = Column("The most that may be awarded.", "potencia_maxima", "MW", exact=True)
_CAPACITY_PRICE = Column("Price of capacity (PPG).", "precio_potencia", "US$/kW-month", exact=True)


def _reversed_limits(row: "Offer | Availability") -> Iterator[Problem]:
    if row.min_mw and row.max_mw and float(row.min_mw) > float(row.max_mw):
        cause = f"{row.min_mw.digits} is above max_mw ({row.max_mw.digits})."
        yield row.problem("min_mw", cause, "Swap them or correct one.")


class Offer(Row):
    """The technical offers."""

    table: ClassVar = "offers"

    id: Annotated[str, Column("A short name: letters, digits, `_`, `-` and `.`.", "id")]
    name: Annotated[str, Column("The offer's name in the report.", "nombre")] = ""
    company: Annotated[str, Column("The company that makes it.", "empresa")] = ""
    contract: Annotated[Contract | None, Column("The type of contract.", "contrato")] = None
    fuel: Annotated[Fuel | None, Column("What its energy price follows.", "combustible")] = None
    min_mw: Annotated[Figure | None, _MIN_MW] = None
    max_mw: Annotated[Figure | None, _MAX_MW] = None
    start: Annotated[Month | None, Column("First month, if later than the tender's.", "inicio")] = (
        None
    )
    renewable_months: Annotated[
        tuple[Period, ...],
        Column("Months in which it uses a renewable source instead.", "meses_renovables"),
    ] = ()
    groups: Annotated[
        tuple[str, ...], Column("Words by which limits select it, such as `geothermal`.", "grupos")
    ] = ()

    def faults(self) -> Iterator[Problem]:
        yield from _reversed_limits(self)


class Bid(Row):
    """The final economic offers."""

    table: ClassVar = "bids"
    key_columns: ClassVar = ("offer",)

    offer: Annotated[str, OFFER]
    ctung: Annotated[
        Figure | None,
        Column("Fuel use: barrels per MWh for oil, else BTU per kWh.", "ctung", exact=True),
    ] = None
    om: Annotated[
        Figure | None, Column("Operation and maintenance.", "oym", "US$/MWh", exact=True)
    ] = None
    ci: Annotated[Figure | None, Column("The fuel's inland cost.", "ci", "US$/MWh", exact=True)] = (
        None
    )
    energy_price: Annotated[
        Figure | None,
        Column("Price of renewable energy before O&M (PEO).", "precio_energia", "US$/MWh", True),
    ] = None
    om_renewable: Annotated[
        Figure | None,
        Column("O&M of a mixed offer's renewable energy.", "oym_renovable", "US$/MWh", True),
    ] = None
    capacity_price: Annotated[Figure | None, _CAPACITY_PRICE] = None


class Availability(Row):
    """An offer's limits in a period, where they differ from those in `offers`. 0 is not on offer."""

    table: ClassVar = "availability"
    key_columns: ClassVar = ("offer", "period")

    offer: Annotated[str, OFFER]
    period: Annotated[Period, Column("A month, a month of every year, or a year.", "periodo")]
    min_mw: Annotated[Figure | None, _MIN_MW] = None
    max_mw: Annotated[Figure, _MAX_MW]

    def faults(self) -> Iterator[Problem]:
        yield from _reversed_limits(self)


class Profile(Row):
    """The energy that an offer delivers in each hour of a typical day, at its maximum MW."""

    table: ClassVar = "profiles"
    key_columns: ClassVar = ("offer", "hour")

    offer: Annotated[str, OFFER]
    hour: Annotated[Hour, HOUR]
    values: Annotated[dict[Period, Figure], Column("A column per period.", "", "MW", exact=True)]


class Demand(Row):
    """The demand to cover in each hour of a typical day."""

    table: ClassVar = "demand"
    key_columns: ClassVar = ("hour",)

    hour: Annotated[Hour, HOUR]
    values: Annotated[dict[Period, Figure], Column("A column per period.", "", "MW", exact=True)]


class Limit(Row):
    """A requirement, cap or quota on the MW awarded to a set of offers."""

    table: ClassVar = "limits"

    id: Annotated[str, Column("The constraint's name.", "id")]
    applies_to: Annotated[
        tuple[str, ...],
        Column(
            "Contract types, fuels, groups, and ids of offers or virtual offers. "
            "An offer that any of them names counts; `a+b` needs both.",
            "aplica_a",
        ),
    ]
    sense: Annotated[
        Literal["equal", "at_most", "at_least"], Column("How their sum is bound.", "sentido")
    ]
    title: Annotated[Text, Column("What the limit is.", "titulo")] = Text()
    values: Annotated[dict[Period, Figure], Column("A column per period.", "", "MW", exact=True)]


class VirtualOffer(Row):
    """The regulator's fictitious offers (oferente virtual): price caps that keep a tender feasible."""

    table: ClassVar = "virtual_offers"

    id: Annotated[str, Column("A short name.", "id")]
    kind: Annotated[
        Literal["decoupled", "coupled", "capacity", "energy"],
        Column(
            "`decoupled` sells capacity and energy apart; `coupled` sells energy up to its MW, "
            "as an OC does; the other two sell one product.",
            "tipo",
        ),
    ]
    capacity_price: Annotated[Figure | None, _CAPACITY_PRICE] = None
    energy_price: Annotated[
        Figure | None, Column("Price of energy.", "precio_energia", "US$/MWh", exact=True)
    ] = None
    title: Annotated[Text, Column("Its name for readers.", "titulo")] = Text()
