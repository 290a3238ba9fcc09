"""Unpublished inputs that several official figures share.

Each figure confines the input to a range. A figure is then tested with the range that the *other*
figures leave, so no figure vouches for itself.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction

from cotejo.audit.check import Implied
from cotejo.cases.case import Case
from cotejo.cases.tables import known_parameters
from cotejo.cases.tables.tender import Offer
from cotejo.figures import Computed, Figure, Interval, Number, Operation, Origin, Quantity, Unknown
from cotejo.figures.ranges import implied_range
from cotejo.market.pricing import Pricing
from cotejo.messages import msg

_ANY_FUEL_PRICE = Interval.of(0, 10_000)


@dataclass(frozen=True, eq=False)
class WorkedBack(Operation):
    """A formula over published figures whose result is an unpublished input."""

    @property
    def origin(self) -> Origin:
        return Origin.weakest([Origin.INFERRED, super().origin])


@dataclass(frozen=True)
class Evidence:
    """The values of an unknown that one official figure allows; None if it allows none."""

    values: Interval | None
    figures: tuple[Figure, ...]

    @classmethod
    def of(cls, official: Figure, formula: Quantity, unknown: Unknown) -> "Evidence":
        return cls(implied_range(formula, unknown, official.range), (official, *formula.figures))


class FixedPricing(Pricing):
    """Prices bids at one index and one price for each fuel, whatever the month."""

    def __init__(self, case: Case, index: Number, fuel_prices: Mapping[str, Number]) -> None:
        super().__init__(case)
        self._index, self._fuel_prices = index, fuel_prices

    def index(self, offer: Offer, month: str) -> Number:
        return self._index

    def fuel_price(self, fuel: str, month: str) -> Number:
        if fuel in self._fuel_prices:
            return self._fuel_prices[fuel]
        return super().fuel_price(fuel, month)


def unknown_fuel_price(case: Case, fuel: str | None, kind: str) -> Unknown | None:
    """The fuel's `first` or `mean` price; None if it is published, or the fuel has no quotation."""
    name = f"{fuel}_price"
    stated = case.parameter(name)
    if name not in known_parameters() or (stated and stated.origin.published):
        return None
    label = msg(f"unpublished.{kind}_fuel_price", fuel=msg(f"unpublished.fuel.{fuel}"))
    return Unknown(f"{kind}_{name}", label, _ANY_FUEL_PRICE, known_parameters()[name].unit)


def common(ranges: Iterable[Interval | None]) -> Interval | None:
    """What all the ranges hold; None if there is none, or they have nothing in common."""
    listed = list(ranges)
    known = [each for each in listed if each is not None]
    if not known or len(known) < len(listed):
        return None
    low: Fraction = max(each.low for each in known)
    high: Fraction = min(each.high for each in known)
    return Interval(low, high) if low <= high else None


def narrowed(
    unknown: Unknown, evidence: Iterable[Evidence], at_best: Origin = Origin.PRINTED
) -> Quantity:
    """`unknown` within what the evidence agrees on; `unknown` itself if it settles nothing."""
    usable = [each for each in evidence if each.values is not None]
    values = common(each.values for each in usable)
    if values is None:
        return unknown
    figures = dict.fromkeys(figure for each in usable for figure in each.figures)
    label = msg("unpublished.from_others", input=unknown.label)
    return Computed(label, values, (unknown, *figures), at_best)


def implied(unknown: Unknown, evidence: Iterable[Evidence]) -> tuple[Implied, ...]:
    values = common(each.values for each in evidence)
    return (Implied.of(unknown, values),) if values else ()
