"""Tables that state a tender's official outcome."""

from typing import Annotated, ClassVar, Literal

from cotejo.cases.columns import Column, Period, Row
from cotejo.cases.tables.tender import OFFER
from cotejo.figures import Figure
from cotejo.messages import Text

_ENERGY_PRICE = Column("The first year's price of energy.", "precio_energia", "US$/MWh")
_CAPACITY_PRICE = Column("The price of capacity.", "precio_potencia", "US$/kW-month")
_APPLIES_TO = Column("The offers that it covers, named as in `limits`.", "aplica_a")


class Award(Row):
    """The offers that were awarded. One that is not listed lost."""

    table: ClassVar = "awards"
    key_columns: ClassVar = ("offer",)

    offer: Annotated[str, OFFER]
    energy_price: Annotated[Figure | None, _ENERGY_PRICE] = None
    capacity_price: Annotated[Figure | None, _CAPACITY_PRICE] = None
    mean_mw: Annotated[
        Figure | None,
        Column("MW awarded, as a mean over the months on offer.", "potencia_media", "MW"),
    ] = None
    energy_mwh: Annotated[
        Figure | None, Column("Energy assigned over the whole period.", "energia", "MWh")
    ] = None
    monomic: Annotated[
        Figure | None, Column("The resulting all-in price (monómico).", "monomico", "US$/MWh")
    ] = None
    mean_capacity_price: Annotated[
        Figure | None,
        Column("The indexed price of capacity, as a mean.", "precio_resultante", "US$/kW-month"),
    ] = None


class AwardedMw(Row):
    """The MW awarded to each offer by period, where they are published."""

    table: ClassVar = "awarded_mw"
    key_columns: ClassVar = ("offer",)

    offer: Annotated[str, OFFER]
    values: Annotated[dict[Period, Figure], Column("A column per period.", "", "MW")]


class AwardedEnergy(Row):
    """The energy assigned to a set of offers together, by month, where that is published."""

    table: ClassVar = "awarded_energy"

    id: Annotated[str, Column("A short name.", "id")]
    applies_to: Annotated[tuple[str, ...], _APPLIES_TO]
    values: Annotated[dict[Period, Figure], Column("A column per month.", "", "MWh")]


class Rejected(Row):
    """The evaluated prices of offers that lost, where the report gives them."""

    table: ClassVar = "rejected"
    key_columns: ClassVar = ("offer",)

    offer: Annotated[str, OFFER]
    energy_price: Annotated[Figure | None, _ENERGY_PRICE] = None
    capacity_price: Annotated[Figure | None, _CAPACITY_PRICE] = None


class Indicator(Row):
    """A figure that sums up the award, or part of it, over the whole period."""

    table: ClassVar = "indicators"

    id: Annotated[str, Column("Its check is `indicators.KIND.ID`.", "id")]
    kind: Annotated[
        Literal["monomic", "plant_factor", "capacity_price"],
        Column(
            "Cost over energy, energy over MW-hours, or the price of capacity weighted by MW.",
            "tipo",
        ),
    ]
    applies_to: Annotated[tuple[str, ...], _APPLIES_TO]
    value: Annotated[Figure, Column("The official figure.", "valor")]
    energy_mwh: Annotated[
        Figure | None,
        Column("The energy behind it, if `awards` does not give each offer's.", "energia", "MWh"),
    ] = None
    title: Annotated[Text, Column("Its name for readers.", "titulo")] = Text()
