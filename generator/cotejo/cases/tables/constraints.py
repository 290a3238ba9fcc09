"""Tables that hold an official award against the constraints that its report states."""

from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal

from cotejo.cases.case import Case
from cotejo.cases.columns import Column, Period, Row
from cotejo.cases.contracts import having
from cotejo.cases.tables.tender import Offer
from cotejo.errors import Problem
from cotejo.figures import Figure
from cotejo.messages import Text

ConstraintRule = Literal[
    "limit",
    "max_mw",
    "min_mw",
    "steady_mw",
    "no_capacity",
    "energy_balance",
    "must_take",
    "energy_within_profile",
    "energy_within_mw",
    "annual_load_factor",
    "monthly_load_factor",
    "fuel_by_month",
]


class StatedConstraint(Row):
    """A constraint that the official report states, to be tested on its award."""

    table: ClassVar = "constraints"

    id: Annotated[str, Column("Its checks are `constraints.ID.…`.", "id")]
    rule: Annotated[ConstraintRule, Column("The kind of constraint.", "regla")]
    limit: Annotated[
        str, Column("For the rule `limit`: its id in `limits`.", "limite", refers_to="limits")
    ] = ""
    applies_to: Annotated[
        tuple[str, ...],
        Column("The offers that it binds, named as in `limits`; all, if empty.", "aplica_a"),
    ] = ()
    percent: Annotated[
        Figure | None, Column("For a load factor: the least allowed.", "porcentaje", "%", True)
    ] = None
    guaranteed: Annotated[
        str,
        Column(
            "For `no_capacity`: where the report prints guaranteed capacity. It is `awarded_mw`, "
            "or the id in `awarded_totals` of all the guaranteed capacity, a row whose "
            "`applies_to` names only contracts that guarantee MW, never EG.",
            "garantizada",
        ),
    ] = ""
    missing: Annotated[
        tuple[str, ...],
        Column("The ids of the data that a full test needs, if not the usual.", "faltantes"),
    ] = ()
    title: Annotated[Text, Column("What the constraint says.", "titulo")] = Text()

    def faults(self) -> Iterator[Problem]:
        if self.rule == "limit" and not self.limit:
            yield self.problem("limit", "No limit is named.", "Give an id from the limits table.")
        if self.rule.endswith("load_factor") and self.percent is None:
            yield self.problem("percent", "The load factor is missing.", "Give it, such as 40.")


class AwardedTotal(Row):
    """The MW awarded to a set of offers together, or to virtual offers, where that is published."""

    table: ClassVar = "awarded_totals"
    transcribed: ClassVar = True

    id: Annotated[str, Column("A short name.", "id")]
    applies_to: Annotated[
        tuple[str, ...], Column("The offers that it adds up, named as in `limits`.", "aplica_a")
    ]
    values: Annotated[dict[Period, Figure], Column("A column per period.", "", "MW")]


def faults(case: Case) -> Iterator[Problem]:
    known = ("awarded_mw", *case.by_key(AwardedTotal))
    for row in case.rows(StatedConstraint):
        if row.guaranteed and row.guaranteed not in known:
            cause = f"{row.guaranteed} is no id in awarded_totals."
            yield row.problem("guaranteed", cause, f"Use one of: {', '.join(known)}.")
        whole = case.by_key(AwardedTotal).get(row.guaranteed)
        if whole and (selector := _without_capacity(case, whole.applies_to)):
            cause = (
                f"The constraint {row.id} takes this row as guaranteed capacity, "
                f"but {selector} names a contract that guarantees none."
            )
            firm = " ".join(having(lambda traits: traits.firm))
            remedy = f"Name only contracts that guarantee MW, such as {firm}."
            yield whole.problem("applies_to", cause, remedy)


def _without_capacity(case: Case, selectors: tuple[str, ...]) -> str | None:
    """The first selector that names a contract, or an offer, with no guaranteed MW."""
    named: list[set[str | None]] = [{code} for code in having(lambda traits: not traits.firm)]
    named += [
        {offer.id, offer.contract, offer.fuel, *offer.resources, *offer.groups}
        for offer in case.rows(Offer)
        if not offer.possibly.firm
    ]
    return next((s for s in selectors if any(set(s.split("+")) <= own for own in named)), None)
