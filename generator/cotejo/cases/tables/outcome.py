"""Tables that state a tender's official outcome."""

from typing import Annotated, ClassVar

from cotejo.cases.columns import Column, Period, Row
from cotejo.cases.tables.tender import OFFER
from cotejo.figures import Figure


class Award(Row):
    """The offers that were awarded. One that is not listed lost."""

    table: ClassVar = "awards"
    key_columns: ClassVar = ("offer",)

    offer: Annotated[str, OFFER]
    energy_price: Annotated[
        Figure | None, Column("The evaluated price of energy.", "precio_energia", "US$/MWh")
    ] = None
    capacity_price: Annotated[
        Figure | None, Column("The price of capacity.", "precio_potencia", "US$/kW-month")
    ] = None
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
