"""What makes an input that was worked back from the outcome admissible."""

from collections.abc import Iterator
from contextlib import suppress

from cotejo.audit.provenance import FITTED_SUPPLY, Fit
from cotejo.audit.resolve.comparison import Match
from cotejo.award.from_case import state_tender
from cotejo.award.tender import Tender
from cotejo.cases.case import Case
from cotejo.cases.tables.tender import Availability, Offer, Profile
from cotejo.errors import InputError
from cotejo.figures import Figure


def has_inferred_supply(case: Case) -> bool:
    """True if the case supplies availability or profiles that the record does not print."""
    cells = [row.max_mw for row in case.rows(Availability)]
    cells += [cell for row in case.rows(Profile) for cell in row.values.values()]
    return not all(cell.origin.published for cell in cells)


def fitted_supply(case: Case) -> Fit:
    """The case's unpublished inputs as one fit. Beyond the printed limits, nothing bounds it."""
    chosen = frozenset(figure for figure in case.figures() if not figure.origin.published)
    limits: tuple[Figure, ...] = ()
    with suppress(InputError):
        printed = state_tender(case, published_only=True)
        if all(m.agrees for m in within_printed_limits(printed.tender, state_tender(case).tender)):
            tables = f"{Offer.table}/", f"{Availability.table}/"
            limits = tuple(
                f for f in printed.inputs if f.ref.startswith(tables) and f not in chosen
            )
    return Fit(FITTED_SUPPLY, chosen, limits)


def within_printed_limits(printed: Tender, inferred: Tender) -> Iterator[Match]:
    """An offer may lose months or MW, but it reaches its printed maximum and keeps its minimum."""
    for nominal, offer in zip(printed.offers, inferred.offers, strict=True):
        active = offer.max_mw > 0
        yield Match(
            offer.id,
            bool(
                (offer.max_mw <= nominal.max_mw).all()
                and offer.max_mw.max() == nominal.max_mw.max()
                and (offer.min_mw >= nominal.min_mw)[active].all()
                and (offer.profile.max(axis=1) <= offer.max_mw).all()
            ),
        )
