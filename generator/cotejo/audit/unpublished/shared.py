"""An unpublished input that several official figures share.

Each figure confines the input to a range. A figure is then tested with the range that the *other*
figures leave, so no figure vouches for itself.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from cotejo.audit.check import Check, Implied
from cotejo.cases.missing import Need
from cotejo.figures import Figure, Interval, Quantity, Unknown
from cotejo.figures.ranges import implied_range
from cotejo.messages import Words, msg


@dataclass(frozen=True)
class Evidence:
    """The values of an unknown that one official figure allows; None if it allows none."""

    values: Interval | None
    figures: tuple[Figure, ...]

    @classmethod
    def of(cls, official: Figure, formula: Quantity, unknown: Unknown) -> "Evidence":
        return cls(implied_range(formula, unknown, official.range), (official, *formula.figures))


def common(ranges: Iterable[Interval | None]) -> Interval | None:
    """What all the ranges hold; None if there is none, or they have nothing in common."""
    listed = list(ranges)
    known = [each for each in listed if each is not None]
    if not known or len(known) < len(listed):
        return None
    low, high = max(each.low for each in known), min(each.high for each in known)
    return Interval(low, high) if low <= high else None


def narrowed(unknown: Unknown, evidence: Iterable[Evidence]) -> Unknown:
    """`unknown` within what the evidence agrees on; `unknown` itself if it settles nothing."""
    usable = [each for each in evidence if each.values is not None]
    values = common(each.values for each in usable)
    if values is None:
        return unknown
    figures = dict.fromkeys(figure for each in usable for figure in each.figures)
    label = msg("unpublished.from_others", input=unknown.label)
    return replace(unknown, label=label, bounds=values, bounded_by=tuple(figures))


def implied(unknown: Unknown, evidence: Iterable[Evidence]) -> tuple[Implied, ...]:
    values = common(each.values for each in evidence)
    return (Implied.of(unknown, values),) if values else ()


@dataclass(frozen=True, eq=False)
class Burner:
    """An offer's printed energy price, and its formula in terms of one unpublished price."""

    id: str
    """Its check's."""
    offer: str
    title: Words
    official: Figure
    fuel_price: Unknown
    formula: Callable[[Unknown], Quantity]

    @cached_property
    def evidence(self) -> Evidence:
        return Evidence.of(self.official, self.formula(self.fuel_price), self.fuel_price)

    def price_by(self, witnesses: Iterable["Burner"]) -> Unknown:
        return narrowed(self.fuel_price, (witness.evidence for witness in witnesses))

    def check(self, price: Unknown, detail: Words) -> Check:
        return Check(
            self.id,
            self.title,
            self.official,
            self.formula(price),
            unit="US$/MWh",
            implied=implied(self.fuel_price, [self.evidence]),
            missing=(Need.EVALUATION_INPUTS,),
            detail=detail,
        )


def at_one_fuel_price(conflict_id: str, burners: Sequence[Burner]) -> Iterator[Check]:
    """A check for each of `burners`, which share a fuel price, and one if no price fits most."""
    fits = {burner: values for burner in burners if (values := burner.evidence.values)}
    majority = _majority(fits)
    for burner in burners:
        others = [other for other in majority if other is not burner]
        price = burner.price_by(others)
        if others:
            offers, low, high = [o.offer for o in others], price.bounds.low, price.bounds.high
            told = {"offers": offers, "count": len(others), "low": float(low), "high": float(high)}
            detail = msg("prices.held_against", **told)
        elif burner not in fits:
            detail = msg("prices.no_fuel_price")
        else:
            detail = msg("prices.no_majority" if len(fits) > 1 else "prices.alone")
        yield burner.check(price, detail)
    if len(fits) > 1 and not majority:
        dearest = max(fits, key=lambda burner: fits[burner].low)
        cheapest = min(fits, key=lambda burner: fits[burner].high)
        pair = {"first": cheapest.offer, "second": dearest.offer}
        check = dearest.check(dearest.price_by([cheapest]), msg("prices.conflict", **pair))
        yield replace(check, id=conflict_id, title=msg("prices.one_fuel_price", **pair), implied=())


def _majority(fits: dict[Burner, Interval]) -> list[Burner]:
    """The largest set that one price fits. Short of a majority, no offer is the odd one."""
    sets = {tuple(b for b in fits if each.low in fits[b]) for each in fits.values()}
    most = max(map(len, sets), default=0)
    largest = [each for each in sets if len(each) == most]
    return list(largest[0]) if len(largest) == 1 and most > max(1, len(fits) / 2) else []
