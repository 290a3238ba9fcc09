"""A tender's inputs as intervals. The award model's are points; an incomplete record's are not."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from cotejo.award.tender import Array, Limit, Offer, Tender, VirtualOffer
from cotejo.cases.contracts import Traits


@dataclass(frozen=True, eq=False)
class Span:
    """Numbers by month or by hour, each anywhere from `low` to `high`. `inf` is no bound."""

    low: Array
    high: Array
    digits: Array
    """The value as printed. It is `nan` where the doubt is more than a figure's rounding."""

    @classmethod
    def of(cls, values: ArrayLike, shape: tuple[int, ...]) -> "Span":
        point = np.broadcast_to(np.asarray(values, float), shape)
        return cls(point, point, point)

    @classmethod
    def between(cls, low: ArrayLike, high: ArrayLike, shape: tuple[int, ...]) -> "Span":
        least, most = (np.broadcast_to(np.asarray(end, float), shape) for end in (low, high))
        return cls(least, most, np.where(least == most, least, np.nan))

    @property
    def exact(self) -> bool:
        return bool((self.low == self.high).all())

    @property
    def printed(self) -> bool:
        """True if nothing but rounding is in doubt."""
        return not np.isnan(self.digits).any()

    def at_digits(self) -> "Span":
        """Without the doubt that is only rounding."""
        unknown = np.isnan(self.digits)
        low, high = (np.where(unknown, end, self.digits) for end in (self.low, self.high))
        return Span(low, high, self.digits)

    def with_values(self, values: ArrayLike, where: ArrayLike) -> "Span":
        mask = np.asarray(where, bool)
        parts = self.low, self.high, self.digits
        return Span(*(np.where(mask, np.asarray(values, float), part) for part in parts))


@dataclass(frozen=True, eq=False)
class Source:
    """An offer, real or virtual. A month in which `max_mw` may be 0 may not be on offer."""

    like: Offer | VirtualOffer
    """It gives the id and the type; its numbers are not read."""
    min_mw: Span
    """By month, if it is on offer then."""
    max_mw: Span
    unit: Span
    """The energy of one MW, by hour. It is infinite where energy is sold apart from the MW."""
    capacity_price: Span
    energy_price: Span
    monthly_energy: Span

    @classmethod
    def of(cls, offer: Offer | VirtualOffer, shape: tuple[int, ...]) -> "Source":
        months = shape[:1]
        least: ArrayLike
        most: ArrayLike
        unit: ArrayLike
        limit: ArrayLike
        if isinstance(offer, VirtualOffer):
            sells = offer.traits.sells_energy
            least, most, limit = 0, np.inf, np.inf
            unit = 1 if offer.traits.energy_within_mw else np.inf if sells else 0
        else:
            least, most = offer.min_mw, offer.max_mw
            unit = offer.profile / np.where(most > 0, most, np.inf)[:, None]
            limit = np.inf if offer.monthly_energy is None else offer.monthly_energy
        unpaid = isinstance(offer, VirtualOffer) and not offer.traits.firm
        return cls(
            offer,
            Span.of(least, months),
            Span.of(most, months),
            Span.of(unit, shape),
            Span.of(0 if unpaid else offer.capacity_price, months),
            Span.of(offer.energy_price, shape),
            Span.of(limit, months),
        )

    @property
    def id(self) -> str:
        return self.like.id

    @property
    def virtual(self) -> bool:
        return isinstance(self.like, VirtualOffer)

    @property
    def traits(self) -> Traits:
        """A virtual offer's energy is an option."""
        if isinstance(self.like, Offer):
            return self.like.traits
        own = self.like.traits
        return Traits(firm=own.firm, must_take=False, dispatchable=own.sells_energy)

    @property
    def months(self) -> list[int]:
        """Those in which it may be on offer."""
        return [int(m) for m in np.flatnonzero(self.max_mw.high > 0)]

    @property
    def priced(self) -> bool:
        """True if none of its prices is without a bound."""
        prices = self.capacity_price, self.energy_price
        return all(np.isfinite(price.high).all() for price in prices)

    @property
    def spans(self) -> dict[str, Span]:
        return {name: span for name, span in vars(self).items() if isinstance(span, Span)}

    def mapped(self, change: Callable[[Span], Span]) -> "Source":
        return Source(self.like, **{name: change(span) for name, span in self.spans.items()})


@dataclass(frozen=True, eq=False)
class Quota:
    """A limit on the MW of a set of sources."""

    id: str
    members: frozenset[str]
    sense: Literal["equal", "at_most", "at_least"]
    mw: Span
    """By month; infinite at both ends where it does not apply."""
    doubtful: frozenset[str] = frozenset()
    """Those that may count towards it, or may not."""

    @classmethod
    def of(cls, limit: Limit) -> "Quota":
        mw = Span.of(np.where(np.isnan(limit.mw), np.inf, limit.mw), limit.mw.shape)
        return cls(limit.id, limit.members, limit.sense, mw)

    def applies(self, month: int) -> bool:
        return bool(np.isfinite(self.mw.low[month]))

    def survives(self, giver: str, taker: str) -> bool:
        """Whether it surely still holds once MW have moved from one source to another."""
        gains = (taker in self.members) - (giver in self.members)
        harmless = "at_least" if gains > 0 else "at_most"
        return self.doubtful.isdisjoint((giver, taker)) and (not gains or self.sense == harmless)


@dataclass(frozen=True, eq=False)
class Terms:
    """All that an award must keep to."""

    rules: Tender
    """It gives the calendar and the rules; its offers, limits and demand are not read."""
    demand: Span
    sources: tuple[Source, ...]
    quotas: tuple[Quota, ...]

    @classmethod
    def of(cls, tender: Tender) -> "Terms":
        shape = tender.demand.shape
        everyone: list[Offer | VirtualOffer] = [*sorted(tender.offers, key=lambda each: each.id)]
        everyone += sorted(tender.virtual_offers, key=lambda each: each.id)
        return cls(
            tender,
            Span.of(tender.demand, shape),
            tuple(Source.of(offer, shape) for offer in everyone),
            tuple(map(Quota.of, sorted(tender.limits, key=lambda limit: limit.id))),
        )

    def resells(self, source: Source) -> bool:
        return self.rules.surplus == "resold" and source.traits.must_take

    def forced(self, source: Source) -> bool:
        """Whether its whole profile is paid for. What can be resold at cost is an option."""
        return source.traits.must_take and not self.resells(source)

    def spans(self) -> Iterator[Span]:
        yield self.demand
        yield from (quota.mw for quota in self.quotas)
        yield from (span for source in self.sources for span in source.spans.values())

    def at_digits(self) -> "Terms":
        return Terms(
            self.rules,
            self.demand.at_digits(),
            tuple(source.mapped(Span.at_digits) for source in self.sources),
            tuple(replace(quota, mw=quota.mw.at_digits()) for quota in self.quotas),
        )
