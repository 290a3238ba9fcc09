"""An illegible cell stops only the indicator that needs it, which then names the cell."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from cotejo.audit import lacking
from cotejo.audit.check import Check, Verdict
from cotejo.audit.illegible import waiting
from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.cases.tables.tender import Bid, Offer
from cotejo.errors import InputError, illegible_cells
from cotejo.figures import Illegible


def or_open(blank: Check, test: Callable[[], Iterable[Check]]) -> Iterator[Check]:
    """The checks of `test`, or `blank` if it needs an illegible cell."""
    try:
        yield from list(test())
    except InputError as error:
        yield waiting(blank, illegible_cells(error))


def naming_bids(case: Case, check: Check, kind: str, offers: list[Offer]) -> Check:
    """A price with an illegible part counts as unpublished, so an open check must name the part."""
    bids = case.by_key(Bid)
    refs = [
        value.cell.ref
        for offer in offers
        for column, value in bids.get(offer.id) or ()
        if isinstance(value, Illegible) and kind in ("monomic", column)
    ]
    if not refs or check.verdict is not Verdict.UNVERIFIABLE:
        return check
    gaps = tuple(dict.fromkeys([*refs, *lacking.cells(case, check)]))
    return replace(check, gaps=gaps, missing=tuple(dict.fromkeys([Need.ORIGINAL, *check.missing])))
