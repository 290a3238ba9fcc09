"""Tables that state a tender's official outcome."""

from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal

from cotejo.cases.case import Case
from cotejo.cases.columns import Column, Period, Row
from cotejo.cases.tables.tender import OFFER, Offer
from cotejo.errors import Problem
from cotejo.figures import Figure
from cotejo.messages import Text

_ENERGY_PRICE = Column("The first year's price of energy.", "precio_energia", "US$/MWh")
_CAPACITY_PRICE = Column("The price of capacity.", "precio_potencia", "US$/kW-month")
_MOST_PLANT_FACTOR = 2
"""Energy as generated can lift a plant factor above 1, but not this far."""
_APPLIES_TO = Column("The offers that it covers, named as in `limits`.", "aplica_a")


class Award(Row):
    """The offers that were awarded. One that is not listed, or has 0 MW and no energy, lost."""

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

    @property
    def won(self) -> bool:
        if self.mean_mw is None or not self.mean_mw.is_zero:
            return True
        return self.energy_mwh is not None and not self.energy_mwh.is_zero


class AwardedMw(Row):
    """The MW awarded to each offer by period, where they are published."""

    table: ClassVar = "awarded_mw"
    key_columns: ClassVar = ("offer",)

    offer: Annotated[str, OFFER]
    values: Annotated[dict[Period, Figure], Column("A column per period.", "", "MW")]

    @property
    def is_zero(self) -> bool:
        return all(mw.is_zero for mw in self.values.values())


class AwardedEnergy(Row):
    """The energy assigned to a set of offers together, by month, where that is published."""

    table: ClassVar = "awarded_energy"
    transcribed: ClassVar = True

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
    transcribed: ClassVar = True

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

    def faults(self) -> Iterator[Problem]:
        as_percent = self.value.unit != "%" and float(self.value) > _MOST_PLANT_FACTOR
        if self.kind == "plant_factor" and as_percent:
            remedy = "Write 0.85 for 85%, or refer to a figure whose unit is %."
            yield self.problem("value", f"{self.value.digits} is too high for a fraction.", remedy)


def faults(case: Case) -> Iterator[Problem]:
    yield from _unclear_zeros(case)
    if "capacity_step" not in case.header.rules.model_fields_set:
        yield from _varying_mw(case)


def _varying_mw(case: Case) -> Iterator[Problem]:
    """An award must not be accused of breaking a rule that only a default set."""
    for row in case.rows(AwardedMw):
        if len({float(mw) for mw in row.legible("values").values()} - {0}) > 1:
            cause = f"The MW of offer {row.offer} vary, and the case does not say that they may."
            yield row.problem(None, cause, "Set rules.capacity_step: month, year or contract.")
            return


def _unclear_zeros(case: Case) -> Iterator[Problem]:
    offers = case.by_key(Offer)
    for row in case.rows(Award):
        if not row.won and row.energy_mwh is None and not offers[row.offer].possibly.firm:
            cause = "An EG offer guarantees no MW, so 0 does not say whether it won."
            remedy = "Empty the cell if it won, or remove the row if it lost."
            yield row.problem("mean_mw", cause, remedy)
