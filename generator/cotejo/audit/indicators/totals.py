"""The monthly MW that a report publishes for sets of winners, as sharply as it allows."""

from itertools import permutations
from typing import TypeAlias

from cotejo.audit.record import Record, is_named, published
from cotejo.cases.periods import for_month
from cotejo.cases.tables.constraints import AwardedTotal
from cotejo.cases.tables.tender import VirtualOffer
from cotejo.figures import Quantity

Members: TypeAlias = frozenset[str]


def named(record: Record, selectors: tuple[str, ...]) -> Members | None:
    """The winners that `selectors` name; None if that hangs on an unpublished contract type."""
    answers = {offer.id: is_named(offer, selectors) for offer in record.winners}
    return None if None in answers.values() else frozenset(id for id in answers if answers[id])


def monthly_totals(record: Record) -> dict[Members, tuple[str, list[Quantity]]]:
    """For each set of winners with a total in every month: the row's id, and the totals.

    A total printed as `10` may be anything from 9.5 to 10.5, so where it is also the difference
    between two others with more decimals, and agrees with it, that difference is taken.
    """
    case, virtual = record.case, record.case.by_key(VirtualOffer)
    printed: dict[Members, tuple[str, list[Quantity]]] = {}
    for row in case.rows(AwardedTotal):
        members = named(record, row.applies_to)
        cells: list[Quantity] = [
            cell for month in case.months if (cell := published(for_month(row.values, month)))
        ]
        if members and len(cells) == len(case.months) and virtual.keys().isdisjoint(row.applies_to):
            printed.setdefault(members, (row.id, cells))
    sharpest = dict(printed)
    for whole, part in permutations(printed, 2):
        if part < whole and whole - part in printed:
            id, cells = sharpest[whole - part]
            rests = [a - b for a, b in zip(printed[whole][1], printed[part][1], strict=True)]
            sharpest[whole - part] = id, list(map(_sharper, cells, rests))
    return sharpest


def _sharper(own: Quantity, other: Quantity) -> Quantity:
    better = other.range.width < own.range.width and other.range.overlaps(own.range)
    return other if better else own
