"""Tests printed energy prices whose fuel price was not published.

Each offer implies a range for that price. Offers that burn one fuel must share a value, so each
is held against the range that the others leave.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from cotejo.audit.check import Check, Implied
from cotejo.cases.missing import Need
from cotejo.figures import Figure, Interval, Quantity, Unknown
from cotejo.figures.ranges import implied_range
from cotejo.messages import Words, msg

ANY_PRICE = Interval.of(0, 100_000)
UNIT = "US$/MWh"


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
    def fits(self) -> Interval | None:
        """The fuel prices that give the printed price."""
        return implied_range(self.formula(self.fuel_price), self.fuel_price, self.official.range)

    def at(self, prices: Interval) -> Quantity:
        own = self.fuel_price
        return self.formula(Unknown(own.name, own.label, prices, own.unit))

    def check(self, detail: Words, witnesses: Sequence["Burner"] = ()) -> Check:
        """Held against the price that `witnesses` share, or against any price."""
        return Check(
            self.id,
            self.title,
            self.official,
            self.at(_shared(witnesses)),
            unit=UNIT,
            could_fail=bool(witnesses),
            implied=(Implied.of(self.fuel_price, self.fits),) if self.fits else (),
            missing=(Need.EVALUATION_INPUTS,),
            detail=detail,
            cites=tuple(w.official.citation for w in witnesses if w.official.citation),
        )


def checks(conflict_id: str, burners: Sequence[Burner]) -> Iterator[Check]:
    """A check for each of `burners`, which share a fuel price, and one if no price fits most."""
    fitting = [burner for burner in burners if burner.fits]
    agreeing = _most_that_agree(fitting)
    # Without a majority the record cannot say which offer is the odd one, so none is singled out.
    majority = agreeing if len(agreeing) > max(1, len(fitting) / 2) else []
    for burner in burners:
        others = [other for other in majority if other is not burner]
        if others:
            shared = _shared(others)
            detail = msg(
                "prices.held_against",
                offers=[other.offer for other in others],
                count=len(others),
                low=float(shared.low),
                high=float(shared.high),
            )
        elif burner.fits is None:
            detail = msg("prices.no_fuel_price")
        else:
            detail = msg("prices.no_majority" if fitting[1:] else "prices.alone")
        yield burner.check(detail, others)
    if fitting[1:] and not majority:
        yield _conflict(conflict_id, fitting)


def _shared(burners: Sequence[Burner]) -> Interval:
    ranges = [ANY_PRICE, *(burner.fits for burner in burners if burner.fits)]
    return Interval(max(each.low for each in ranges), min(each.high for each in ranges))


def _most_that_agree(burners: Sequence[Burner]) -> list[Burner]:
    """The largest set that one price fits; none if two sets are as large."""
    ranges = {burner: _shared([burner]) for burner in burners}
    starts = {each.low for each in ranges.values()}
    sets = {tuple(b for b in burners if start in ranges[b]) for start in starts}
    most = max(map(len, sets), default=0)
    largest = [each for each in sets if len(each) == most]
    return list(largest[0]) if len(largest) == 1 else []


def _conflict(id: str, burners: Sequence[Burner]) -> Check:
    dearest = max(burners, key=lambda burner: _shared([burner]).low)
    cheapest = min(burners, key=lambda burner: _shared([burner]).high)
    price = _shared([cheapest]).intersection(_shared([dearest])) or _shared([cheapest])
    return Check(
        id,
        msg("prices.one_fuel_price", first=cheapest.offer, second=dearest.offer),
        dearest.official,
        dearest.at(price),
        unit=UNIT,
        could_fail=True,
        missing=(Need.EVALUATION_INPUTS,),
        detail=msg("prices.conflict", first=cheapest.offer, second=dearest.offer),
        cites=(cheapest.official.citation,) if cheapest.official.citation else (),
    )
