"""Which constraints bind an award: those that the case lists, and those that its settings state."""

from collections.abc import Callable, Iterator
from typing import get_args

from cotejo.audit.constraints.statement import BINDS, Statement
from cotejo.audit.record import Record, is_named, published
from cotejo.cases import gaps
from cotejo.cases.contracts import TRAITS, Contract
from cotejo.cases.tables.constraints import ConstraintRule, StatedConstraint
from cotejo.cases.tables.tender import Availability, Limit, Offer, Profile
from cotejo.errors import InputError, illegible_cells
from cotejo.figures import Figure, Origin


def statements(record: Record) -> Iterator[Statement]:
    """A row of `constraints` speaks for its own rule and offers, and turns nothing else off."""
    case = record.case
    stated = case.rows(StatedConstraint)
    yield from (Statement(row, record) for row in stated)
    if not record.has_award:
        return
    taken = {row.id for row in stated}

    def unstated(id: str, **cells: object) -> StatedConstraint:
        while id in taken:
            id += "_rest"
        return StatedConstraint.model_validate({"id": id, **cells})

    named = {row.limit for row in stated if row.rule == "limit"}
    for limit in case.rows(Limit):
        if limit.id not in named and not _is_ours(record, limit):
            row = unstated(f"limit.{limit.id}", rule="limit", limit=limit.id)
            yield Statement(row, record, only=frozenset())
    for rule, applies in _APPLIES.items():
        own = [row for row in stated if row.rule == rule]
        rest = [o.id for o in record.possible_winners if _is_left(record, o, rule, applies, own)]
        if rest and not (own and rule == "energy_balance"):
            row = unstated(rule, rule=rule, percent=case.parameter(f"min_{rule}"))
            yield Statement(row, record, only=frozenset(rest))


def _is_ours(record: Record, limit: Limit) -> bool:
    """True if every figure of it is our own assumption."""
    cells = filter(None, (record.cell(limit.table, limit.id, m) for m in record.case.months))
    return all(isinstance(cell, Figure) and cell.origin is Origin.ASSUMED for cell in cells)


def _is_left(
    record: Record,
    offer: Offer,
    rule: ConstraintRule,
    applies: Callable[[Record, Offer], bool],
    rows: list[StatedConstraint],
) -> bool:
    """True if, under some contract that it may have, the rule binds it and no row names it."""
    trait = BINDS.get(rule)
    for contract in [offer.contract] if offer.contract else get_args(Contract):
        typed = offer.model_copy(update={"contract": contract})
        if (trait is None or trait(TRAITS[contract])) and _may_apply(applies, record, typed):
            named = (not row.applies_to or is_named(typed, row.applies_to) for row in rows)
            if not any(named):
                return True
    return False


def _may_apply(applies: Callable[[Record, Offer], bool], record: Record, offer: Offer) -> bool:
    """If an illegible cell would say, the rule's own test meets it too, and names it."""
    try:
        return applies(record, offer)
    except InputError as error:
        return bool(illegible_cells(error))


def _has_limits(record: Record, offer: Offer) -> bool:
    """An offer that guarantees no MW has limits only where the tender gives it some."""
    cells = record.case.tables[offer.table].rows[offer.id].cells
    rows = (row for row in record.case.rows(Availability) if row.offer == offer.id)
    listed = "min_mw" in cells or "max_mw" in cells
    return offer.surely.firm or listed or any(published(row.max_mw) for row in rows)


def _has_profile(record: Record, offer: Offer) -> bool:
    """Without one, an option is bound by its MW alone."""
    table = record.case.tables.get(Profile.table)
    rows = (
        (row for key, row in table.rows.items() if key.startswith(f"{offer.id}:")) if table else ()
    )
    cells = (cell for row in rows for cell in row.cells.values())
    return any(not isinstance(cell, Figure) or published(cell) for cell in cells)


def _is_within_mw(record: Record, offer: Offer) -> bool:
    """An option is on its MW, unless its own profile tops them. Other profiles need the rule."""
    if record.case.header.rules.energy_within_mw:
        return offer.surely.firm
    return offer.surely.dispatchable and not any(
        float(hour) > float(most) > 0
        for month in gaps.months_of(record.case, offer)
        if (day := record.profile(offer, month)) and (most := record.bound(offer, "max_mw", month))
        for hour in day
    )


def _is_steady(record: Record, offer: Offer) -> bool:
    step = record.case.header.rules.capacity_step
    return record.step_is_stated and step != "month" and _has_limits(record, offer)


def _has_parameter(name: str) -> Callable[[Record, Offer], bool]:
    return lambda record, _: record.case.parameter(name) is not None


_APPLIES: dict[ConstraintRule, Callable[[Record, Offer], bool]] = {
    "max_mw": _has_limits,
    "min_mw": _has_limits,
    "steady_mw": _is_steady,
    "energy_balance": lambda _, offer: offer.surely.sells_energy,
    "must_take": lambda *_: True,
    "energy_within_profile": _has_profile,
    "energy_within_mw": _is_within_mw,
    "annual_load_factor": _has_parameter("min_annual_load_factor"),
    "monthly_load_factor": _has_parameter("min_monthly_load_factor"),
}
"""When each rule binds an offer that has its trait, though no row of `constraints` says so."""
