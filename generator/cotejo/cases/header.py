"""`case.yaml`: what a case is, and the rules that its tables cannot state."""

import datetime
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from cotejo.messages import Text

FORMAT = 1
_MONTH = r"^\d{4}-(0[1-9]|1[0-2])$"
_NAME = r"^[A-Za-z0-9][A-Za-z0-9_-]{0,79}$"


class _Settings(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", coerce_numbers_to_str=True)


class Document(_Settings):
    """The official text that a case transcribes."""

    id: str = Field(
        pattern=_NAME,
        description="A short name; for `--sources`, the text's file name without `.txt`.",
    )
    reference: str = Field("", description="Its official number.")
    date: datetime.date | None = Field(None, description="The day it was issued.")


class Rules(_Settings):
    """How the tender's model is set up."""

    capacity_step: Literal["month", "year", "contract"] = Field(
        "contract", description="How long an offer's awarded MW stay the same."
    )
    energy_balance: Literal["equal", "at_least"] = Field(
        "at_least", description="Whether each hour's purchases may exceed demand."
    )
    surplus: Literal["paid", "resold"] = Field(
        "paid", description="Whether must-take energy above demand is lost or resold at cost."
    )
    energy_within_mw: bool = Field(
        False, description="Whether an hour's energy is also bound by the offer's awarded MW."
    )
    demand_tables: tuple[str, ...] = Field(
        ("demand",),
        description="The tables, of hours by periods, that add up to the demand. They hold MW, "
        "or each hour's percentage of the day if `demand_energy` is set.",
    )
    demand_energy: str = Field(
        "", description="The ref of each month's energy, with `{month}` for its key."
    )
    indexed: tuple[Literal["om", "capacity", "eg_energy"], ...] = Field(
        ("om",),
        description="What the price index raises each seasonal year: O&M, the price of capacity, "
        "or the whole energy price of an EG contract.",
    )
    index_from: Literal["tender", "offer"] = Field(
        "tender", description="Whose first seasonal year has an index of 1."
    )
    fuel_factors: Literal["level", "chained"] = Field(
        "level",
        description="Whether a year's factor multiplies the fuel's base price, or the price of the "
        "year before, from the table's first year on.",
    )
    oil_inland_cost: bool = Field(
        True, description="Whether the price of bunker and diesel energy adds the bid's `ci`."
    )
    coal_transport: Literal["standard", "bid"] = Field(
        "standard",
        description="Whether coal and petcoke carry the tender's import cost by distance (CITT), "
        "or the bid's own `transport` and `ci`.",
    )


class Premises(_Settings):
    """What the ceiling on the overcost may take for granted, though the text does not state it."""

    in_order: bool = Field(
        False, description="Whether energy that a printed total covers was taken in order of price."
    )
    idle_virtual: tuple[str, ...] = Field(
        (), description="The virtual offers that supply the official award no energy."
    )


class Numbers(_Settings):
    """How numbers are written, for files where that is ambiguous."""

    decimal: Literal[".", ","] | None = Field(
        None, description="The decimal mark. It settles a number such as `1,385`."
    )
    first_hour: Literal["0", "1"] | None = Field(
        None, description="The number of the day's first hour, for a table with neither 0 nor 24."
    )


class Header(_Settings):
    """The contents of `case.yaml`, or of a workbook's `case` sheet."""

    format: int = Field(description="The version of the case format.")
    id: str = Field(pattern=_NAME, description="The case's name in commands and addresses.")
    kind: Literal["tender", "settlement"] = Field("tender", description="What the case is.")
    name: str = Field("", description="Its name for readers.")
    synthetic: bool = Field(False, description="Yes if its bids are invented.")
    summary: Text = Field(Text(), description="A few plain sentences on what was bought.")
    document: Document | None = Field(None, description="The official text.")
    buyers: tuple[str, ...] = Field((), description="The distributors that buy.")
    start: str = Field(pattern=_MONTH, description="The first month of supply, as `2026-05`.")
    end: str = Field(pattern=_MONTH, description="The last month of supply.")
    example_seed: int | None = Field(
        None,
        ge=0,
        description="For a settlement with no hourly tables: the seed of a synthetic month, "
        "which illustrates the rules and gets no verdict.",
    )
    rules: Rules = Rules()
    premises: Premises = Premises()
    numbers: Numbers = Numbers()
