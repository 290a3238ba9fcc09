"""Tables for the admission of technical offers: the rules, the guarantees and the decisions."""

import datetime
import re
from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal, get_args

from cotejo.cases.case import Case
from cotejo.cases.columns import Column, Row
from cotejo.cases.contracts import Contract
from cotejo.cases.tables.tender import OFFER, Fuel
from cotejo.errors import Problem
from cotejo.figures import Figure

RuleWithChoices = Literal["contract", "fuel", "start", "end", "guarantee_form"]
RuleWithValue = Literal[
    "term",
    "mw_decimals",
    "energy_decimals",
    "guarantee",
    "guarantee_months",
    "annual_load_factor",
    "monthly_load_factor",
    "intermediate_band",
    "valley_band",
    "renewable_months",
    "fuel_share",
]
PlainRule = Literal[
    "stated",
    "distance",
    "energy_tables",
    "no_energy_tables",
    "hourly_max",
    "peak_band",
    "fuel_in_peak",
    "full_output",
    "coherent_energy",
]
Rule = Literal[RuleWithChoices, RuleWithValue, PlainRule]
Technology = Literal[
    "renewable",
    "non_renewable",
    "two_fuels",
    "renewable_mix",
    "combined",
    "hydro",
    "geothermal",
    "biomass",
    "wind",
    "solar",
    "distributed",
    "coal",
    "petcoke",
]
Band = Literal["peak", "intermediate", "valley"]
GuaranteeForm = Literal["letter_of_credit", "deposit", "other"]

_CHOICES = {
    "contract": get_args(Contract),
    "fuel": get_args(Fuel),
    "guarantee_form": get_args(GuaranteeForm),
}
_MONTH = re.compile(r"\d{4}-(0[1-9]|1[0-2])")


class AdmissionRule(Row):
    """A rule that a technical offer must meet to be admitted, and the clause that states it."""

    table: ClassVar = "admission_rules"
    transcribed: ClassVar = True

    id: Annotated[str, Column("A short name.", "id")]
    rule: Annotated[Rule, Column("The kind of rule.", "regla")]
    technologies: Annotated[
        tuple[Technology, ...],
        Column(
            "Those that it binds; all, if empty. `two_fuels` changes fuel by month, `combined` by "
            "hour, and `renewable_mix` has several renewable sources or storage.",
            "tecnologias",
        ),
    ] = ()
    contracts: Annotated[
        tuple[Contract, ...], Column("The contracts that it binds; all, if empty.", "contratos")
    ] = ()
    allowed: Annotated[
        tuple[str, ...],
        Column("The contracts, fuels, months or forms of guarantee allowed.", "permitido"),
    ] = ()
    value: Annotated[
        Figure | None,
        Column("Its constant: a percentage, US$ per MW, or a count.", "valor", exact=True),
    ] = None
    section: Annotated[str, Column("The clause, as the official text numbers it.", "seccion")]

    def faults(self) -> Iterator[Problem]:
        if self.rule in get_args(RuleWithValue) and self.value is None:
            yield self.problem("value", f"The rule {self.rule} needs a constant.", "Fill it in.")
        if self.rule in get_args(RuleWithChoices) and not self.allowed:
            yield self.problem("allowed", "Nothing is allowed.", "List the choices, with spaces.")
        for choice in self.allowed:
            if self.rule in ("start", "end") and not _MONTH.fullmatch(choice):
                yield self.problem("allowed", f"{choice} is not a month.", "Write it as 2026-05.")
            elif choice not in _CHOICES.get(self.rule, (choice,)):
                remedy = f"Choose among {', '.join(_CHOICES[self.rule])}."
                yield self.problem("allowed", f"{choice} is not known.", remedy)


class HourlyBand(Row):
    """The market's hourly bands (bandas horarias). A band may take several rows."""

    table: ClassVar = "hourly_bands"
    transcribed: ClassVar = True

    id: Annotated[str, Column("A short name.", "id")]
    band: Annotated[Band, Column("Which band.", "banda")]
    start: Annotated[Figure, Column("The hour at which it starts, 0 to 23.", "desde", "h", True)]
    end: Annotated[Figure, Column("The hour at which it ends, 1 to 24.", "hasta", "h", True)]

    @property
    def hours(self) -> tuple[int, ...]:
        """A band that ends before it starts runs through midnight."""
        start, end = int(float(self.start)), int(float(self.end))
        return tuple(hour % 24 for hour in range(start, end if start < end else end + 24))

    def faults(self) -> Iterator[Problem]:
        for column, figure in (("start", self.start), ("end", self.end)):
            if float(figure) not in range(25):
                cause = f"{figure.digits} is not an hour."
                yield self.problem(column, cause, "Give a whole number from 0 to 24.")


class Guarantee(Row):
    """The bid guarantees (garantía de sostenimiento de la oferta)."""

    table: ClassVar = "guarantees"
    transcribed: ClassVar = True
    key_columns: ClassVar = ("offer",)

    offer: Annotated[str, OFFER]
    amount: Annotated[
        Figure, Column("In US$, or in quetzales if there is a rate.", "monto", exact=True)
    ]
    exchange_rate: Annotated[
        Figure | None,
        Column("The central bank's rate on the day of issue.", "tipo_de_cambio", "GTQ/US$"),
    ] = None
    form: Annotated[
        GuaranteeForm | None, Column("How it was given; a transfer is a deposit.", "forma")
    ] = None
    submitted: Annotated[
        datetime.date | None, Column("The day the offer was submitted.", "presentacion")
    ] = None
    expires: Annotated[datetime.date | None, Column("Its last day in force.", "vencimiento")] = None

    def faults(self) -> Iterator[Problem]:
        if self.exchange_rate is not None and float(self.exchange_rate) == 0:
            remedy = "Give the quetzales in a dollar, or leave it empty for a guarantee in US$."
            yield self.problem("exchange_rate", "A rate cannot be zero.", remedy)


class Admission(Row):
    """The board's decision on each technical offer. One that is not listed was admitted."""

    table: ClassVar = "admissions"
    transcribed: ClassVar = True
    key_columns: ClassVar = ("offer",)

    offer: Annotated[str, OFFER]
    admitted: Annotated[bool, Column("Yes if it was found technically sound.", "solvente")]


def rejected_offers(case: Case) -> set[str]:
    return {row.offer for row in case.rows(Admission) if not row.admitted}


def faults(case: Case) -> Iterator[Problem]:
    bands = case.rows(HourlyBand)
    taken: set[int] = set()
    for row in bands:
        if shared := taken.intersection(row.hours):
            cause = f"Hour {min(shared)} is in an earlier band too."
            yield row.problem(None, cause, "Give each hour to one band.")
        taken.update(row.hours)
    if bands and (free := set(range(24)) - taken):
        yield bands[-1].problem(None, f"Hour {min(free)} is in no band.", "Cover all 24 hours.")
