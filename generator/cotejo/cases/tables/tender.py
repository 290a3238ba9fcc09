"""Tables that state a tender: who offers what at which price, and what is wanted."""

from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal, get_args

from cotejo.cases.columns import Column, Hour, Month, Period, Row
from cotejo.cases.contracts import (
    VIRTUAL_TRAITS,
    Contract,
    Traits,
    VirtualKind,
    VirtualTraits,
    possibly,
    surely,
)
from cotejo.cases.periods import covers
from cotejo.errors import Problem
from cotejo.figures import Figure
from cotejo.messages import Text

Fuel = Literal[
    "renewable",
    "bunker",
    "diesel",
    "coal",
    "coal_shipment",
    "petcoke",
    "gas_brent",
    "gas_henry_hub",
]
Source = Literal["renewable", "fuel"]
Resource = Literal["hydro", "geothermal", "biomass", "wind", "solar", "distributed", "storage"]

OFFER = Column("The offer's id in `offers`.", "oferta", refers_to="offers")
HOUR = Column("The hour of the typical day, 0 to 23.", "hora")
_MIN_MW = Column(
    "The least that may be awarded; for all or nothing, max_mw.",
    "potencia_minima",
    "MW",
    exact=True,
)
_MAX_MW = Column("The most that may be awarded.", "potencia_maxima", "MW", exact=True)
_CAPACITY_PRICE = Column("Price of capacity (PPG).", "precio_potencia", "US$/kW-month", exact=True)


def _reversed_limits(row: "Offer | Availability") -> Iterator[Problem]:
    if row.min_mw and row.max_mw and float(row.min_mw) > float(row.max_mw):
        cause = f"{row.min_mw.digits} is above max_mw ({row.max_mw.digits})."
        yield row.problem("min_mw", cause, "Swap them or correct one.")


class Offer(Row):
    """The technical offers."""

    table: ClassVar = "offers"
    transcribed: ClassVar = True

    id: Annotated[str, Column("A short name: letters, digits, `_`, `-` and `.`.", "id")]
    name: Annotated[
        str, Column("The offer's name in the report.", "nombre", may_be_unknown=True)
    ] = ""
    company: Annotated[
        str, Column("The company that makes it.", "empresa", may_be_unknown=True)
    ] = ""
    contract: Annotated[
        Contract | None, Column("The type of contract.", "contrato", may_be_unknown=True)
    ] = None
    fuel: Annotated[
        Fuel | None, Column("What its energy price follows.", "combustible", may_be_unknown=True)
    ] = None
    min_mw: Annotated[Figure | None, _MIN_MW] = None
    max_mw: Annotated[Figure | None, _MAX_MW] = None
    start: Annotated[Month | None, Column("First month, if later than the tender's.", "inicio")] = (
        None
    )
    end: Annotated[Month | None, Column("Last month, if before the tender's.", "fin")] = None
    resources: Annotated[
        tuple[Resource, ...],
        Column("Its renewable sources; `distributed` is a small generator (GDR).", "recursos"),
    ] = ()
    renewable_months: Annotated[
        tuple[Period, ...],
        Column("Months in which it uses a renewable source instead.", "meses_renovables"),
    ] = ()
    fuel_hours: Annotated[
        tuple[Hour, ...],
        Column("If it burns its fuel only in some hours of the day, those.", "horas_combustible"),
    ] = ()
    distance_km: Annotated[
        Figure | None, Column("For coal, the road from port to plant.", "distancia", "km", True)
    ] = None
    groups: Annotated[
        tuple[str, ...],
        Column("Words by which limits select it, such as `new`.", "grupos", may_be_unknown=True),
    ] = ()

    @property
    def label(self) -> str:
        """What readers call it."""
        return self.name or self.id

    @property
    def surely(self) -> Traits:
        """The traits that its contract is known to have."""
        return surely(self.contract)

    @property
    def possibly(self) -> Traits:
        """The traits that its contract is not known to lack."""
        return possibly(self.contract)

    @property
    def mixed(self) -> bool:
        """True if it has both a fuel and a renewable source."""
        return self.fuel != "renewable" and bool(self.renewable_months or self.fuel_hours)

    def source_in(self, month: str, hour: int) -> Source:
        """Which of its energies it sells then."""
        renewable = (
            self.fuel == "renewable"
            or (bool(self.fuel_hours) and hour not in self.fuel_hours)
            or covers(self.renewable_months, month)
        )
        return "renewable" if renewable else "fuel"

    def named_by(self, selector: str) -> bool:
        """True if every word of a limit's `a+b` describes this offer."""
        words = {self.id, self.contract, self.fuel, *self.resources, *self.groups}
        lacking = set(selector.split("+")) - words
        if lacking and self.illegible:
            kinds = {"contract": get_args(Contract), "fuel": get_args(Fuel)}
            columns = {next((c for c in kinds if w in kinds[c]), "groups") for w in lacking}
            if columns <= {cell.ref.rpartition("/")[2] for cell in self.illegible}:
                self.require_legible(*columns)
        return not lacking

    def faults(self) -> Iterator[Problem]:
        yield from _reversed_limits(self)
        if self.id.lower() in ("total", "totales"):
            yield self.problem("id", "A row of totals is not an offer.", "Remove the row.")
        if self.start and self.end and self.start > self.end:
            cause = f"{self.end} is before start ({self.start})."
            yield self.problem("end", cause, "Swap them or correct one.")
        if self.fuel == "renewable" and self.fuel_hours:
            remedy = "Name the fuel that it burns in those hours, or empty the cell."
            yield self.problem("fuel_hours", "A renewable offer burns no fuel.", remedy)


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
    fuel_adjustment: Annotated[
        Figure | None,
        Column(
            "The fuel's adjustment (FA): barrels per MMBTU on Brent, US$/MMBTU on Henry Hub, "
            "US$ per tonne for coal.",
            "valor_ajuste",
            exact=True,
            signed=True,
        ),
    ] = None
    petcoke_share: Annotated[
        Figure | None, Column("Petcoke's share of a blend with coal.", "mezcla_coque", "%", True)
    ] = None
    transport: Annotated[
        Figure | None, Column("Coal's transport, where it is bid (CTT).", "ctt", "US$/MWh", True)
    ] = None
    shipment_cost: Annotated[
        Figure | None, Column("For `coal_shipment`, the coal's cost (CEM).", "cem", "US$/t", True)
    ] = None
    shipment_transport: Annotated[
        Figure | None, Column("For `coal_shipment`, its transport (CTE).", "cte", "US$/t", True)
    ] = None
    heat_content: Annotated[
        Figure | None, Column("For `coal_shipment`, its heat (PCAL).", "pcal", "MMBTU/t", True)
    ] = None

    def faults(self) -> Iterator[Problem]:
        if self.petcoke_share is not None and float(self.petcoke_share) > 100:
            cause = f"{self.petcoke_share.digits} is above 100%."
            yield self.problem("petcoke_share", cause, "Give a share from 0 to 100.")
        if self.heat_content is not None and float(self.heat_content) == 0:
            remedy = "Give the MMBTU in a tonne, about 24 for coal."
            yield self.problem("heat_content", "A fuel's heat cannot be zero.", remedy)


class Plant(Row):
    """A further renewable plant of an offer that combines technologies, with its own price."""

    table: ClassVar = "plants"
    transcribed: ClassVar = True
    key_columns: ClassVar = ("offer", "id")

    offer: Annotated[str, OFFER]
    id: Annotated[str, Column("A short name.", "id")]
    hours: Annotated[tuple[Hour, ...], Column("The hours of the day that it supplies.", "horas")]
    months: Annotated[tuple[Period, ...], Column("Its months, if not all.", "meses")] = ()
    energy_price: Annotated[
        Figure, Column("Price of its energy before O&M (PEO).", "precio_energia", "US$/MWh", True)
    ]
    om: Annotated[
        Figure | None, Column("Operation and maintenance.", "oym", "US$/MWh", exact=True)
    ] = None

    def faults(self) -> Iterator[Problem]:
        if self.id in get_args(Source):
            cause = f"`{self.id}` names one of the bid's own energies."
            yield self.problem("id", cause, "Give the plant another name.")

    def runs_in(self, month: str) -> bool:
        return not self.months or covers(self.months, month)


class EnergyPrice(Row):
    """Evaluated energy prices, for offers whose bid is not known. They replace the formula."""

    table: ClassVar = "energy_prices"
    key_columns: ClassVar = ("offer", "source")

    offer: Annotated[str, OFFER]
    source: Annotated[Source, Column("Which of its energies.", "fuente")]
    values: Annotated[dict[Period, Figure], Column("A column per period.", "", "US$/MWh")]


class MonthlyEnergy(Row):
    """The most energy that an offer sells in a month, whatever its MW."""

    table: ClassVar = "monthly_energy"
    key_columns: ClassVar = ("offer",)

    offer: Annotated[str, OFFER]
    values: Annotated[dict[Period, Figure], Column("A column per period.", "", "MWh", exact=True)]


class Availability(Row):
    """An offer's limits in a period, where they differ from `offers`. 0 is not on offer."""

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
    transcribed: ClassVar = True

    id: Annotated[str, Column("The constraint's name.", "id")]
    applies_to: Annotated[
        tuple[str, ...],
        Column(
            "Contract types, fuels, resources, groups, and ids of offers or virtual offers. "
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
    """The regulator's fictitious offers (oferente virtual): price caps, and the model's slack."""

    table: ClassVar = "virtual_offers"
    transcribed: ClassVar = True

    id: Annotated[str, Column("A short name.", "id")]
    kind: Annotated[
        VirtualKind,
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

    @property
    def traits(self) -> VirtualTraits:
        return VIRTUAL_TRAITS[self.kind]
