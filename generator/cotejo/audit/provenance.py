"""Whether agreement means anything: it does unless an input was free to follow the figure."""

from collections.abc import Iterator
from dataclasses import dataclass

from cotejo.cases.tables.contracts import Invoice
from cotejo.figures import Figure, Origin, Quantity, Unknown
from cotejo.figures.ranges import leaves

FITTED_SUPPLY = "fitted_supply"
"""The name of the availability, profiles and MW that a case fits to its outcome."""


@dataclass(frozen=True, eq=False)
class Fit(Quantity):
    """An input of a solver's result: unpublished data, chosen together with the outcome in view.

    Within printed bounds no such data need have existed, so finding some is evidence. But it is
    one piece, however many official figures it then meets.
    """

    name: str
    """What was chosen."""
    chosen: frozenset[Figure] = frozenset()
    """The case's figures that it accounts for."""
    bounded_by: tuple[Figure, ...] = ()
    """The printed figures that the choice keeps within."""

    @property
    def origin(self) -> Origin:
        return Origin.INFERRED


def free_inputs(official: Quantity, computed: Quantity) -> Iterator[Quantity]:
    """The unpublished inputs that could have been made to agree with any official value."""
    tested = set(official.figures)
    parts = dict.fromkeys([*official.walk(), *computed.walk()])
    fitted = {figure for part in parts if isinstance(part, Fit) for figure in part.chosen}
    # A term of a formula can be solved for, and whoever assumed it had read the report. An
    # invoice is no part of the report.
    invoiced = any(figure.ref.startswith(f"{Invoice.table}/") for figure in tested)
    terms = {*leaves(official), *(() if invoiced else leaves(computed))}
    for part in parts:
        if isinstance(part, Unknown):
            free = not part.bounded_by or not tested.isdisjoint(part.bounded_by)
        elif isinstance(part, Fit):
            free = not part.bounded_by
        elif isinstance(part, Figure) and not part.origin.published:
            free = part in terms or (part.origin is Origin.INFERRED and part not in fitted)
        else:
            free = False
        if free:
            yield part
