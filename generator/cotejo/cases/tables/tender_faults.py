"""What can be wrong between the tables that state a tender."""

from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from itertools import chain, combinations
from typing import get_args

from cotejo.cases.case import ILLEGIBLE, Case
from cotejo.cases.columns import Row
from cotejo.cases.contracts import Contract
from cotejo.cases.periods import covers
from cotejo.cases.tables.tender import (
    Demand,
    Fuel,
    Limit,
    Offer,
    Plant,
    Profile,
    Resource,
    VirtualOffer,
)
from cotejo.errors import Problem, while_legible


def faults(case: Case) -> Iterator[Problem]:
    yield from _offers(case)
    yield from _selectors(case)
    yield from _limits(case)
    for id in sorted(set(case.header.premises.idle_virtual) - case.by_key(VirtualOffer).keys()):
        cause = f"premises.idle_virtual names {id}, which is no virtual offer."
        yield Problem(case.file_of(VirtualOffer.table), cause, "Correct the setting, or add it.")
    yield from while_legible(_overlapping_plants, case)
    if demand := case.rows(Demand):
        yield from _absent_hours(demand, "The demand")
        periods = case.tables[Demand.table].columns
        if uncovered := [month for month in case.months if not covers(periods, month)]:
            remedy = "Add a column for that month, its month of every year, its year, or `all`."
            yield demand[0].problem(None, f"No column covers {uncovered[0]}.", remedy)
    profiles: dict[str, list[Profile]] = {}
    for row in case.rows(Profile):
        profiles.setdefault(row.offer, []).append(row)
    for offer, rows in profiles.items():
        yield from _absent_hours(rows, f"Offer {offer}")


def _offers(case: Case) -> Iterator[Problem]:
    first, last = case.header.start, case.header.end
    virtual = case.by_key(VirtualOffer)
    for offer in case.rows(Offer):
        if offer.id in virtual:
            yield offer.problem("id", f"A virtual offer is also named {offer.id}.", "Rename one.")
        if (start := offer.legible("start")) and start > last:
            cause = f"{offer.start} is after the tender's last month ({last})."
            yield offer.problem("start", cause, "Correct one of them.")
        if (end := offer.legible("end")) and end < first:
            cause = f"{offer.end} is before the tender's first month ({first})."
            yield offer.problem("end", cause, "Correct one of them.")


def _selectors(case: Case) -> Iterator[Problem]:
    """In any table: a mistyped word would leave its offers out of the set, in silence."""
    offers = case.rows(Offer)
    if not offers or any(ILLEGIBLE in offer.groups for offer in offers):
        return  # until the offers' groups are known, any word may be one
    known = {*get_args(Contract), *get_args(Fuel), *get_args(Resource), *case.by_key(VirtualOffer)}
    known |= {word for offer in offers for word in (offer.id, *offer.groups)}
    selecting = (rows for rows in case.typed.values() if rows and _selects(rows[0]))
    for row in chain.from_iterable(selecting):
        selectors = row.legible("applies_to") or ()
        for word in dict.fromkeys(word for each in selectors for word in each.split("+")):
            if word not in known:
                close = get_close_matches(word.lower(), {name.lower() for name in known}, n=1)
                meant = next((name for name in sorted(known) if name.lower() in close), None)
                remedy = (
                    f"Did you mean `{meant}`?" if meant else "Correct it, or add it to `groups`."
                )
                cause = (
                    f"`{word}` is no contract type, fuel, resource, group or offer of this case."
                )
                yield row.problem("applies_to", cause, remedy)


def _selects(row: Row) -> bool:
    return "applies_to" in type(row).model_fields


def _limits(case: Case) -> Iterator[Problem]:
    for limit in case.rows(Limit):
        if limit.values and not any(covers(limit.values, month) for month in case.months):
            cause = f"No column of {limit.id} falls within the tender's months."
            yield limit.problem(None, cause, "Correct the headers, or use a column `all`.")


def _overlapping_plants(case: Case) -> Iterator[Problem]:
    by_offer: dict[str, list[Plant]] = {}
    for plant in case.rows(Plant):
        by_offer.setdefault(plant.offer, []).append(plant)
    for plants in by_offer.values():
        for first, second in combinations(plants, 2):
            hours = set(first.hours) & set(second.hours)
            if hours and any(first.runs_in(m) and second.runs_in(m) for m in case.months):
                cause = f"Plant {first.id} already supplies hour {min(hours)}."
                yield second.problem("hours", cause, "Give each hour to one plant.")


def _absent_hours(rows: Sequence[Demand | Profile], subject: str) -> Iterator[Problem]:
    if absent := sorted(set(range(24)) - {row.hour for row in rows}):
        cause = f"{subject} has no row for hour {', '.join(map(str, absent))} (counting from 0)."
        yield rows[0].problem("hour", cause, "Give all 24 hours, with 0 where there is no energy.")
