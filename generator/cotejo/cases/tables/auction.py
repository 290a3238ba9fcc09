"""Tables that log an auction by successive rounds (rondas sucesivas)."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated, ClassVar, Literal

from cotejo.cases.case import Case
from cotejo.cases.columns import Column, Row
from cotejo.cases.tables.tender import Bid, Limit, Offer, VirtualOffer
from cotejo.errors import Problem
from cotejo.figures import Figure

AuctionRule = Literal[
    "admitted_only",
    "opening_bid",
    "quotas",
    "first_round_cut",
    "competition_index",
    "competition",
    "selection",
    "reduction",
    "stall",
    "no_increase",
    "fixed_parameter",
    "withdrawal",
    "no_return",
    "final_round",
    "final_bids",
]

CAPACITY, RENEWABLE_QUOTA, NON_RENEWABLE_QUOTA = (
    "capacity",
    "renewable_quota",
    "non_renewable_quota",
)
"""The ids, in `limits`, of the three limits that an auction may change."""

PARAMETERS = {
    "competition_factor": Column(
        "The competition index below which the rounds end.", "factor_competencia", exact=True
    ),
    "quota_factor": Column(
        "How many times a quota its offers must add up to.", "factor_cuotas", exact=True
    ),
}

_REDUCTION = Column("The cut in monómico that was asked for.", "reduccion", "%", exact=True)


def _impossible_reduction(row: "Round | RoundBid") -> Iterator[Problem]:
    if row.reduction is not None and float(row.reduction) >= 100:
        cause = f"A price cannot fall by {row.reduction.digits}%."
        yield row.problem("reduction", cause, "Give a percentage below 100.")


class RoundRule(Row):
    """The clause that states each rule of the auction, which a breach then cites."""

    table: ClassVar = "round_rules"

    id: Annotated[AuctionRule, Column("The rule.", "id")]
    value: Annotated[
        Figure | None,
        Column("For `stall`: the least fall in the selected offers' monómico.", "valor", "%", True),
    ] = None
    section: Annotated[str, Column("The clause, as the official text numbers it.", "seccion")]


class Round(Row):
    """Each round of the auction, in order, with whatever the board announced in it."""

    table: ClassVar = "rounds"
    transcribed: ClassVar = True
    key_columns: ClassVar = ("round",)

    round: Annotated[int, Column("Its number, from 1.", "ronda")]
    final: Annotated[bool, Column("Yes for the final evaluation.", "final")] = False
    reduction: Annotated[Figure | None, _REDUCTION] = None
    capacity: Annotated[
        Figure | None, Column("The limit `capacity` from this round on.", "potencia", "MW")
    ] = None
    renewable_quota: Annotated[
        Figure | None, Column("The same for the limit `renewable_quota`.", "cuota_renovable", "MW")
    ] = None
    non_renewable_quota: Annotated[
        Figure | None, Column("The same for `non_renewable_quota`.", "cuota_no_renovable", "MW")
    ] = None
    virtual_capacity_price: Annotated[
        Figure | None,
        Column(
            "The virtual offer's price of capacity in this round, if not its usual one.",
            "precio_potencia_virtual",
            "US$/kW-month",
            exact=True,
        ),
    ] = None
    virtual_energy_price: Annotated[
        Figure | None, Column("The same for energy.", "precio_energia_virtual", "US$/MWh", True)
    ] = None
    competition_index: Annotated[
        Figure | None, Column("The competition index after its bids.", "indice_competencia")
    ] = None
    monomic: Annotated[
        Figure | None, Column("The selected offers' joint monómico.", "monomico", "US$/MWh")
    ] = None
    selected: Annotated[
        tuple[str, ...], Column("The offers that it selected.", "seleccionadas")
    ] = ()

    def faults(self) -> Iterator[Problem]:
        yield from _impossible_reduction(self)
        if self.capacity is not None and float(self.capacity) == 0:
            yield self.problem("capacity", "An auction cannot buy 0 MW.", "Give its MW.")


class RoundBid(Bid):
    """Every bid (puja), in order of round. An empty cell repeats the offer's previous bid."""

    table: ClassVar = "round_bids"
    transcribed: ClassVar = True
    key_columns: ClassVar = ("round", "offer")  # type: ignore[assignment]

    round: Annotated[int, Column("The round's number in `rounds`.", "ronda")]
    withdraws: Annotated[bool, Column("Yes if it leaves instead of bidding.", "se_retira")] = False
    reduction: Annotated[Figure | None, _REDUCTION] = None

    def faults(self) -> Iterator[Problem]:
        yield from super().faults()
        yield from _impossible_reduction(self)
        if self.withdraws and any(getattr(self, name) is not None for name in BID_PARTS):
            remedy = "Empty its prices, or empty this cell."
            yield self.problem("withdraws", "The row both bids and withdraws.", remedy)


BID_PARTS = tuple(name for name in Bid.model_fields if name not in (*Row.model_fields, "offer"))


def faults(case: Case) -> Iterator[Problem]:
    if Round.table in case.tables or RoundBid.table in case.tables:
        yield from _order(case)
        yield from _settings(case)


def _order(case: Case) -> Iterator[Problem]:
    rounds, bids = case.rows(Round), case.rows(RoundBid)
    for due, row in enumerate(rounds, 1):
        if row.round != due:
            cause = f"Round {row.round} is out of order: round {due} comes here."
            yield row.problem("round", cause, "List every round once, from 1.")
            break
        if row.final and due in (1, *range(len(rounds))):
            cause = "The first round cannot be final." if due == 1 else "More rounds follow it."
            yield row.problem("final", cause, "Mark only the last round, after at least one other.")
    listed = {row.round for row in rounds}
    for bid in bids:
        if bid.round not in listed:
            cause = f"There is no round {bid.round} in the rounds table."
            yield bid.problem("round", cause, "Add that round, or correct the number.")
            listed.add(bid.round)
    for earlier, bid in pairwise(bids):
        if bid.round < earlier.round:
            cause = f"Round {bid.round} is out of order: it follows round {earlier.round}."
            yield bid.problem("round", cause, "Correct the number, or sort the bids by round.")
    if rounds and not any(bid.round == 1 and not bid.withdraws for bid in bids):
        remedy = "Give every offer's opening bid in the round_bids table."
        yield rounds[0].problem(None, "The first round has no bids.", remedy)


def _settings(case: Case) -> Iterator[Problem]:
    limits = case.by_key(Limit)
    if CAPACITY not in limits or not any(map(float, limits[CAPACITY].values.values())):
        cause = f"An auction needs the MW to contract, as a limit with the id {CAPACITY}."
        yield Problem(case.file_of(Limit.table), cause, "Add that limit, or rename it.")
    offers = case.by_key(Offer)
    for row in case.rows(Round):
        for unknown in (id for id in row.selected if id not in offers):
            remedy = "Give the offers' ids, with spaces between them."
            yield row.problem("selected", f"{unknown} is not in offers.", remedy)
        for name in (RENEWABLE_QUOTA, NON_RENEWABLE_QUOTA):
            if getattr(row, name) is not None and name not in limits:
                yield row.problem(name, f"No limit has the id {name}.", "Add it to limits.")
        priced = row.virtual_capacity_price or row.virtual_energy_price
        if priced and len(case.rows(VirtualOffer)) != 1:
            cause = "It prices the virtual offer, and the case does not have exactly one."
            yield row.problem(None, cause, "Empty those cells, or correct virtual_offers.")
    for name in PARAMETERS:
        if (factor := case.parameter(name)) is not None and float(factor) <= 0:
            cause = f"{name} is {factor.digits}."
            yield Problem(case.file_of("parameters"), cause, "Give a factor above 0, such as 1.5.")
