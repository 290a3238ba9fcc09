"""Which unpublished data a figure, or a whole tender, stands in for."""

from collections.abc import Iterable, Sequence

from cotejo.audit.check import Check
from cotejo.award.from_case import Statement
from cotejo.cases import gaps
from cotejo.cases.case import Case
from cotejo.cases.missing import Need, cells_of, is_listed, is_supplied
from cotejo.cases.tables.tender import Offer, VirtualOffer
from cotejo.errors import InputError
from cotejo.figures import Figure

_TABLES = {
    Need.TECHNICAL_OFFERS: ("offers", "availability", "profiles", "monthly_energy"),
    Need.BIDS: ("bids", "plants", "energy_prices"),
    Need.VIRTUAL_OFFERS: ("virtual_offers",),
    Need.EVALUATION_INPUTS: ("parameters", "fuel_factors", "limits"),
    Need.DEMAND: ("demand",),
    Need.AWARD: ("awards", "awarded_mw", "awarded_totals"),
}
_MODEL_INPUTS: tuple[Need, ...] = tuple(need for need in _TABLES if need is not Need.AWARD)


def behind(case: Case, figures: Iterable[Figure]) -> tuple[Need, ...]:
    """What would replace those of `figures` that are inferred or assumed."""
    tables = {figure.ref.partition("/")[0] for figure in figures if not figure.origin.published}
    return tuple(need for need, own in _tables(case).items() if tables.intersection(own))


def holding(case: Case, refs: Iterable[str], declared: Sequence[str] = ()) -> tuple[str, ...]:
    """The data that would fill `refs`: the case's word for them, less what it has supplied."""
    tables = {ref.partition("/")[0] for ref in refs}
    own = {**_tables(case), Need.DISPATCH: (Need.DISPATCH, "awarded_energy")}
    found = tuple(need for need, names in own.items() if tables.intersection(names))
    return tuple(need for need in declared if not is_supplied(case, need)) or found


def cells(case: Case, check: Check) -> tuple[str, ...]:
    """What an unverifiable check waits on.

    Unless its family says, these are its own unpublished figures, and then the empty cells of
    the data that it names: of the offer or the contract in its id, or else of all.
    """
    found = list(check.waits_on)
    offers, parts = case.rows(Offer), f"{check.id}."
    own = [o for o in offers if f".{o.id}." in parts or f".{o.contract}." in parts]
    for need in () if check.gaps else check.missing:
        if not (found and need == Need.ORIGINAL):
            found += list(cells_of(case, need, own or offers)) or [str(need)]
    return gaps.condensed(case, found)


def for_the_model(case: Case, stated: Statement | InputError) -> tuple[Need, ...]:
    """The award model's inputs that the record lacks, by what stating the tender came to."""
    found = {need for need in _MODEL_INPUTS if is_listed(case, need)}
    if isinstance(stated, InputError):
        files = {problem.file for problem in stated.problems}
        found |= {n for n, own in _tables(case).items() if files & set(map(case.file_of, own))}
    else:
        found.update(behind(case, stated.inputs))
        found.update([Need.TECHNICAL_OFFERS] if stated.defaulted else [])
        found.update([Need.BIDS] if stated.left_out else [])
    return tuple(need for need in _MODEL_INPUTS if need in found)


def virtual_prices_are_guessed(case: Case) -> bool:
    prices = (p for row in case.rows(VirtualOffer) for p in (row.capacity_price, row.energy_price))
    return any(price and not price.origin.published for price in prices)


def _tables(case: Case) -> dict[Need, tuple[str, ...]]:
    rules = case.header.rules
    return _TABLES | {Need.DEMAND: (*rules.demand_tables, rules.demand_energy.partition("/")[0])}
