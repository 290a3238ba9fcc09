"""What a check bears on: the award's optimality, a rule, a price, or only the arithmetic."""

from cotejo.audit.check import Check, Kind
from cotejo.cases.case import Case
from cotejo.cases.tables.outcome import Award, AwardedMw
from cotejo.cases.tables.review import Relation
from cotejo.cases.tables.tender import Bid, EnergyPrice
from cotejo.figures import Figure

_STARTS = {
    Kind.OPTIMALITY: ("optimality", "resolve", "scenario"),
    Kind.CONSTRAINT: ("admission", "constraints", "optimality.feasible", "rounds", "split"),
    Kind.PRICE: (
        "indexation",
        "indicators.capacity_price",
        "indicators.monomic",
        "indicators.offer_capacity_price",
        "indicators.offer_monomic",
        "invoices",
        "prices",
        "settlement",
        "theoretical.fuel",
        "theoretical.monomic",
        "theoretical.price",
    ),
    Kind.ARITHMETIC: ("settlement.total", "split.cost"),
}
_BY_START = {start: kind for kind, starts in _STARTS.items() for start in starts}
"""By the start of a check's id, the longer first. What is not here is arithmetic."""
_OF_AN_OFFER = (Bid.table, EnergyPrice.table, Award.table, AwardedMw.table)


def kind_of(check: Check, case: Case) -> Kind:
    if check.family == Relation.table:
        return Kind.CONSTRAINT if _limits_an_offer(check, case) else Kind.ARITHMETIC
    group = ".".join(check.id.split(".")[:2])
    kind = _BY_START.get(group) or _BY_START.get(check.family, Kind.ARITHMETIC)
    return Kind.ARITHMETIC if kind is Kind.PRICE and _needs_no_formula(check) else kind


def _limits_an_offer(check: Check, case: Case) -> bool:
    """True of a bid or an award held under a cap or over a floor, but not of dates in order."""
    if check.sense == "equal":
        return False
    tables = (case.tables[name] for name in _OF_AN_OFFER if name in case.tables)
    cells = (cell for t in tables for row in t.rows.values() for cell in row.cells.values())
    return not set(check.figures).isdisjoint(c for c in cells if isinstance(c, Figure))


def _needs_no_formula(check: Check) -> bool:
    """True of a price that is only printed twice, even if a factor of 1 stands between the two."""
    official, ours = check.official, check.computed
    if official is None or ours is None or check.sense != "equal":
        return False
    return (
        isinstance(official, Figure)
        and len(ours.figures) == 1
        and (ours.range == ours.figures[0].range)
    )
